"""The generator: its tape against SymPy's own derivatives, and the files that it wrote."""

import math

import pytest
from sympy import I, Max, Min, atan2, exp, symbols, tan

from codegen.files import FOLDER, generated
from codegen.tape import Tape, tangent

INPUTS = x, y, z = symbols("x y z", real=True)
KERNEL = {
    "Add": lambda *terms: sum(terms),
    "Mul": lambda *factors: math.prod(factors),
    "Pow": pow,
    "atan2": math.atan2,
    "fmin": min,
    "fmax": max,
    "step": lambda value: float(value > 0),
}
# Each variable is the least at one point and the greatest at another, in four quadrants of x, y.
POINTS = [(0.3, 0.8, 1.9), (1.7, -0.4, 0.6), (-0.9, 1.3, -1.6), (-1.2, -0.7, 0.2)]


def run(statements, values):
    for symbol, formula in statements:
        values[symbol] = value_of(formula, values)
    return values


def value_of(formula, values):
    if formula.is_Atom:
        return values[formula] if formula.is_Symbol else float(formula)
    return KERNEL[formula.func.__name__](*(value_of(each, values) for each in formula.args))


@pytest.mark.parametrize(
    "formula",
    [
        Min(x, y),
        Max(x, y),
        Min(x * y, y**2, 2 * z),
        Max(x, y, z**3, 0.25),
        atan2(y, x),
        atan2(-2 * y * z, x + z),
        z * Max(Min(x, y) ** 2, atan2(z, x)),
    ],
    ids=str,
)
def test_the_tape_keeps_every_argument_of_a_function(formula):
    tape = Tape()
    output = tape.record(formula)
    gradient, tangents = tape.gradient(output, INPUTS), tape.tangents(INPUTS)
    derivatives, direction = [formula.diff(each) for each in INPUTS], (0.5, -2.0, 3.0)
    for point in POINTS:
        place = dict(zip(INPUTS, point, strict=True))
        slopes = [float(each.subs(place)) for each in derivatives]
        given = place | dict(zip(map(tangent, INPUTS), direction, strict=True))
        values = run([*tape.statements, *tangents], given)
        assert values[output] == pytest.approx(float(formula.subs(place)))
        assert [value_of(each, values) for each in gradient] == pytest.approx(slopes)
        change = math.fsum(a * b for a, b in zip(slopes, direction, strict=True))
        assert values[tangent(output)] == pytest.approx(change)


def test_a_function_that_the_kernel_lacks_is_refused_by_name():
    with pytest.raises(ValueError, match="the kernel has no function tan"):
        Tape().record(x * tan(y))


def test_a_complex_formula_is_refused():
    with pytest.raises(ValueError, match="no complex numbers"):
        Tape().record(y * exp(I * x))


def test_the_generated_files_are_fresh():
    stored, fresh = {path.name: path.read_text() for path in FOLDER.glob("*.pxi")}, generated()
    stale = [name for name in sorted(stored | fresh) if stored.get(name) != fresh.get(name)]
    assert not stale, "run make generate"
