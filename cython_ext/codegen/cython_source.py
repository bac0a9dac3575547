"""Cython text for a canonical system, and for the integrator's coefficients."""

import re
import textwrap
from collections.abc import Iterable

import numpy as np
from scipy.integrate import DOP853
from sympy import Expr, Float, Rational, Symbol, sstr

from .hamiltonians import System
from .tape import Statement, Tape, needed, tangent

LANES = 16  # as in integrator.pxd
LINE_LENGTH = 100
HEADER = "# Written by `make generate` from cython_ext/codegen. Do not edit.\n"


def rates_source(system: System) -> str:
    """Return a function of the integrator's type ``Rates`` for the system."""
    tape, variables, size = Tape(), system.variables, len(system.states)
    hamiltonian = tape.record(system.hamiltonian)
    gradient = tape.gradient(hamiltonian, variables)
    rates = [*gradient[size:], *(-part for part in gradient[:size])]
    followed = system.followed or variables
    changes = tape.tangents(followed)
    varied = {*map(tangent, followed), *dict(changes)}
    varied_rates = [_change(rates[variables.index(v)], varied) for v in followed]

    columns = [f"[{LANES + system.columns * row} + j]" for row in range(len(followed))]
    loads = [(tangent(v), Symbol(f"y{at}")) for v, at in zip(followed, columns, strict=True)]
    inner = needed([*loads, *changes], varied_rates)
    inputs = [(v, Symbol(f"y[{n}]")) for n, v in enumerate(variables)]
    inputs += [(v, Symbol(f"parameters[{n}]")) for n, v in enumerate(system.parameters)]
    scalars = [*inputs, *tape.statements]
    plain = needed(scalars, [hamiltonian, *rates])
    factors = needed(scalars, [value for _, value in inner])
    factors = [statement for statement in factors if statement not in plain]

    names = " ".join(str(symbol) for symbol, _ in [*plain, *factors, *inner])
    lines = [
        HEADER,
        f"cdef vectorised_double {system.name}_rates(",
        "    const double* parameters, input_row y, output_row rate, bint varied",
        ") noexcept nogil:",
        "    cdef int j",
        *(f"    cdef double {part.replace(' ', ', ')}" for part in textwrap.wrap(names, 60)),
        *_assignments(plain, 1),
        *_assignments(((Symbol(f"rate[{n}]"), rate) for n, rate in enumerate(rates)), 1),
        "    if not varied:",
        f"        return {hamiltonian}",
        *_assignments(factors, 1),
        f"    for j in range({system.columns}):",
        *_assignments(inner, 2),
        *_assignments(zip((Symbol(f"rate{at}") for at in columns), varied_rates, strict=True), 2),
        f"    return {hamiltonian}",
    ]
    return "\n".join(lines) + "\n"


def tableau_source() -> str:
    """Return the coefficients of Dormand and Prince's 8(5,3) method, as SciPy carries them."""
    stages = np.zeros((16, 16))
    stages[:12, :12], stages[12, :12], stages[13:] = DOP853.A, DOP853.B, DOP853.A_EXTRA
    tables = {"STAGES": stages, "ERROR5": DOP853.E5, "ERROR3": DOP853.E3, "DENSE": DOP853.D}
    lines = [HEADER]
    for name, table in tables.items():
        numbers = textwrap.wrap(", ".join(map(repr, table.ravel().tolist())), LINE_LENGTH - 4)
        lines += [f"cdef double[{table.size}] {name} = [", *(f"    {n}" for n in numbers), "]"]
    return "\n".join(lines) + "\n"


def _change(rate: Expr, varied: set[Symbol]) -> Expr:
    number, symbol = rate.as_coeff_Mul()
    return number * (tangent(symbol) if tangent(symbol) in varied else 0)


def _assignments(statements: Iterable[Statement], depth: int) -> list[str]:
    indent, lines = "    " * depth, []
    for symbol, value in statements:
        text = _expression(value)
        if len(line := f"{indent}{symbol} = {text}") <= LINE_LENGTH:
            lines.append(line)
        else:
            parts = textwrap.wrap(text, LINE_LENGTH - len(indent) - 4)
            lines += [f"{indent}{symbol} = (", *(f"{indent}    {p}" for p in parts), f"{indent})"]
    return lines


def _expression(value: Expr) -> str:
    # C would round a fraction down, and would call pow() for a power.
    fractions = {n: Float(n, 17) for n in value.atoms(Rational) if not n.is_Integer}
    text = sstr(value if value.is_Pow else value.xreplace(fractions), full_prec=False)
    text = re.sub(r"(\w+)\*\*(\d+)", lambda m: "*".join([m[1]] * int(m[2])), text)
    return text.replace("*", " * ").replace("/", " / ")
