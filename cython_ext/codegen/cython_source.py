"""Cython text for a routine with sensitivities, and for the integrator's coefficients."""

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.integrate import DOP853
from sympy import Expr, Float, Rational, S, Symbol, sstr

from .formulas import exact
from .hamiltonians import System
from .tape import Statement, Tape, needed, tangent

LANES = 16  # as in integrator.pxd
LINE_LENGTH = 100
HEADER = "# Written by `make generate` from cython_ext/codegen. Do not edit.\n"
RATES = "const double* parameters, input_row y, output_row rate, bint varied"


@dataclass(frozen=True)
class Block:
    """An array laid out as a flight: a row of values, then one of sensitivities for each.

    If only some values are ``followed``, by their numbers, only those have such a row.
    """

    name: str
    values: Sequence[Expr]
    followed: Sequence[int] | None = None
    columns: int = LANES

    def places(self) -> list[tuple[Expr, Symbol]]:
        return [(value, Symbol(f"{self.name}[{n}]")) for n, value in enumerate(self.values)]

    def lanes(self) -> list[tuple[Expr, Symbol]]:
        numbers = range(len(self.values)) if self.followed is None else self.followed
        return [
            (self.values[n], Symbol(f"{self.name}[{LANES + self.columns * row} + j]"))
            for row, n in enumerate(numbers)
        ]


def routine(
    name: str,
    arguments: str,
    tape: Tape,
    constants: Mapping[Symbol, str],
    inputs: Sequence[Block],
    output: Block,
    result: Expr = S.Zero,
    operator: str = "=",
) -> str:
    """Return a function that sets the ``output``, whose values and ``result`` are on the tape.

    It reads all that it needs before it writes, so the output may be one of the ``inputs``.
    """
    loads = [(tangent(v), place) for block in inputs for v, place in block.lanes()]
    changes = tape.tangents([v for block in inputs for v, _ in block.lanes()])
    varied = {*dict(loads), *dict(changes)}
    stores = [(place, _change(value, varied)) for value, place in output.lanes()]
    inner = needed([*loads, *changes], [value for _, value in stores])
    reads = [place for block in inputs for place in block.places()]
    reads += [(symbol, Symbol(place)) for symbol, place in constants.items()]
    scalars = [*reads, *tape.statements]
    factors = needed(scalars, [value for _, value in inner])
    plain = needed(
        scalars, [result, *output.values, *(v for v in dict(reads) if v in dict(factors))]
    )
    factors = [statement for statement in factors if statement not in plain]
    values = [(place, value) for value, place in output.places()]
    if operator != "=":
        values, stores = ([each for each in group if each[1] != 0] for group in (values, stores))
    lines = [
        f"cdef vectorised_double {name}(",
        *(f"    {part}" for part in textwrap.wrap(arguments, LINE_LENGTH - 4)),
        ") noexcept nogil:",
        *["    cdef int j"] * bool(stores),
        *_declarations([*plain, *factors, *inner]),
        *_assignments(plain, 1),
        *_assignments(values, 1, operator),
    ]
    if stores:
        lines += [
            "    if not varied:",
            f"        return {_expression(result)}",
            *_assignments(factors, 1),
            f"    for j in range({output.columns}):",
            *_assignments(inner, 2),
            *_assignments(stores, 2, operator),
        ]
    lines.append(f"    return {_expression(result)}")
    return "\n".join(lines) + "\n"


def scalar_routine(name: str, arguments: str, reads: Mapping[Symbol, str], value: Expr) -> str:
    """Return a function of one value and no derivatives."""
    tape = Tape()
    result = tape.record(exact(value))
    loads = [(symbol, Symbol(place)) for symbol, place in reads.items()]
    statements = needed([*loads, *tape.statements], [result])
    lines = [
        f"cdef double {name}(",
        f"    {arguments}",
        ") noexcept nogil:",
        *_declarations(statements),
        *_assignments(statements, 1),
        f"    return {_expression(result)}",
    ]
    return "\n".join(lines) + "\n"


def rates_source(system: System) -> str:
    """Return a function of the integrator's type ``Rates`` for the system."""
    tape, variables = Tape(), system.variables
    hamiltonian = tape.record(exact(system.hamiltonian))
    followed = [variables.index(v) for v in system.followed or variables]
    inputs = Block("y", variables, followed, system.columns)
    rates = Block("rate", canonical(tape, hamiltonian, variables), followed, system.columns)
    return routine(
        f"{system.name}_rates", RATES, tape, system.constants, [inputs], rates, hamiltonian
    )


def canonical(tape: Tape, hamiltonian: Expr, variables: Sequence[Symbol]) -> list[Expr]:
    """Record the rates of the states, and then those of their costates."""
    gradient, size = tape.gradient(hamiltonian, variables), len(variables) // 2
    return [*gradient[size:], *(-part for part in gradient[:size])]


def tableau_source() -> str:
    """Return the coefficients of Dormand and Prince's 8(5,3) method, as SciPy carries them."""
    stages = np.zeros((16, 16))
    stages[:12, :12], stages[12, :12], stages[13:] = DOP853.A, DOP853.B, DOP853.A_EXTRA
    tables = {"STAGES": stages, "ERROR5": DOP853.E5, "ERROR3": DOP853.E3, "DENSE": DOP853.D}
    lines = []
    for name, table in tables.items():
        numbers = textwrap.wrap(", ".join(map(repr, table.ravel().tolist())), LINE_LENGTH - 4)
        lines += [f"cdef double[{table.size}] {name} = [", *(f"    {n}" for n in numbers), "]"]
    return "\n".join(lines) + "\n"


def _change(value: Expr, varied: set[Symbol]) -> Expr:
    number, symbol = S(value).as_coeff_Mul()
    return number * (tangent(symbol) if tangent(symbol) in varied else 0)


def _declarations(statements: Iterable[Statement]) -> list[str]:
    names = " ".join(str(symbol) for symbol, _ in statements)
    return [f"    cdef double {part.replace(' ', ', ')}" for part in textwrap.wrap(names, 60)]


def _assignments(statements: Iterable[Statement], depth: int, operator: str = "=") -> list[str]:
    indent, lines = "    " * depth, []
    for symbol, value in statements:
        text = _expression(value)
        if len(line := f"{indent}{symbol} {operator} {text}") <= LINE_LENGTH:
            lines.append(line)
        else:
            parts = textwrap.wrap(text, LINE_LENGTH - len(indent) - 4)
            body = (f"{indent}    {part}" for part in parts)
            lines += [f"{indent}{symbol} {operator} (", *body, f"{indent})"]
    return lines


def _expression(value: Expr) -> str:
    # C would round a fraction down, overflow on a long integer, and call pow() for a power.
    value = S(value)
    numbers = {n: Float(n, 17) for n in value.atoms(Rational) if not (n.q == 1 and abs(n) < 2**31)}
    text = sstr(value if value.is_Pow else value.xreplace(numbers), full_prec=False)
    text = re.sub(r"(\w+)\*\*(\d+)", lambda m: "*".join([m[1]] * int(m[2])), text)
    return text.replace("*", " * ").replace("/", " / ")
