"""Straight-line code for an expression, with its gradient and its tangents.

Differentiating statement by statement keeps the code a few times the size of the Hamiltonian.
Differentiating the whole expression twice would make it hundreds of times larger.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import reduce

from sympy import (
    Add,
    Expr,
    Function,
    Max,
    Min,
    Mul,
    Pow,
    S,
    Symbol,
    atan,
    atan2,
    cos,
    default_sort_key,
    exp,
    floor,
    log,
    sin,
    sqrt,
)

Statement = tuple[Symbol, Expr]


class step(Function):  # type: ignore[misc]
    """1 if the argument is positive, else 0. These three classes have their names in the kernel."""


class fmax(Function):  # type: ignore[misc]
    def fdiff(self, argindex: int = 1) -> Expr:
        first = step(self.args[0] - self.args[1])
        return first if argindex == 1 else 1 - first


class fmin(Function):  # type: ignore[misc]
    def fdiff(self, argindex: int = 1) -> Expr:
        first = step(self.args[1] - self.args[0])
        return first if argindex == 1 else 1 - first


EXTREMES = {Max: fmax, Min: fmin}
FUNCTIONS = (atan, atan2, cos, exp, floor, fmax, fmin, log, sin, step)


class Tape:
    """Statements in order: each a polynomial, or one function, of earlier symbols."""

    def __init__(self) -> None:
        self._symbols: dict[Expr, Symbol] = {}

    @property
    def statements(self) -> list[Statement]:
        return [(symbol, value) for value, symbol in self._symbols.items()]

    def record(self, expression: Expr) -> Expr:
        """Record what computes ``expression``; return a number, or a number times a symbol."""
        number, rest = S(expression).as_coeff_Mul()
        if rest is S.ImaginaryUnit:
            raise ValueError("the kernel has no complex numbers")
        if rest.is_Atom:
            return number * rest
        if rest.is_Add:
            return number * self._define(Add(*map(self._monomial, _ordered(rest.args))))
        if rest.func in EXTREMES:
            return number * self.record(reduce(EXTREMES[rest.func], _ordered(rest.args)))
        if rest.func in FUNCTIONS:
            value = rest.func(*map(self.record, rest.args))
            # SymPy may take a sign out of a function, or turn it into another.
            return number * (self._define(value) if value.func is rest.func else self.record(value))
        if not (rest.is_Mul or rest.is_Pow):
            raise ValueError(f"the kernel has no function {rest.func}")
        return number * self._define(self._monomial(rest))

    def gradient(self, output: Symbol, inputs: Sequence[Symbol]) -> list[Expr]:
        """Record the derivatives of ``output`` by reverse accumulation."""
        adjoints: dict[Symbol, list[Expr]] = defaultdict(list, {output: [S.One]})
        for symbol, value in reversed(self.statements):
            adjoint = self.record(Add(*adjoints[symbol]))
            for argument in _ordered(value.free_symbols):
                adjoints[argument].append(adjoint * self._partial(symbol, value, argument))
        return [self.record(Add(*adjoints[symbol])) for symbol in inputs]

    def tangents(self, inputs: Sequence[Symbol]) -> list[Statement]:
        """Return statements for the first-order change of all that depends on ``inputs``."""
        varied, changes = set(inputs), []
        for symbol, value in self.statements:
            terms = [
                self.record(self._partial(symbol, value, argument)) * tangent(argument)
                for argument in _ordered(value.free_symbols & varied)
            ]
            if terms:
                varied.add(symbol)
                changes.append((tangent(symbol), Add(*terms)))
        return changes

    def _define(self, value: Expr) -> Symbol:
        if value.is_Atom:
            return value
        return self._symbols.setdefault(value, Symbol(f"t{len(self._symbols)}"))

    def _monomial(self, term: Expr) -> Expr:
        return Mul(*map(self._factor, _ordered(Mul.make_args(term))))

    def _factor(self, factor: Expr) -> Expr:
        if not factor.is_Pow:
            return self.record(factor)
        if not factor.exp.is_Rational:
            return self.record(exp(factor.exp * log(factor.base)))
        base, exponent = self.record(factor.base), factor.exp
        while exponent.q % 2 == 0:
            base, exponent = self._define(sqrt(base)), 2 * exponent
        if not exponent.is_Integer:
            raise ValueError(f"the kernel takes only square roots, not the power {factor.exp}")
        if exponent < 0:
            base, exponent = self._define(1 / base), -exponent
        return Pow(base, exponent)

    def _partial(self, symbol: Symbol, value: Expr, argument: Symbol) -> Expr:
        # Written in terms of the statement's own result, so no root or exponential repeats.
        if value.func is exp:
            return symbol * value.args[0].diff(argument)
        if value.is_Pow and value.exp == -1:
            return -(symbol**2)
        if value.is_Pow and value.exp == S.Half:
            return self._define(1 / symbol) / 2
        if value.func in (floor, step):
            return S.Zero
        return value.diff(argument)


def tangent(symbol: Symbol) -> Symbol:
    return Symbol(f"d_{symbol}")


def needed(statements: Sequence[Statement], outputs: Iterable[Expr]) -> list[Statement]:
    """Return, in order, the statements on which ``outputs`` depend."""
    live = set().union(*(output.free_symbols for output in outputs))
    kept = []
    for symbol, value in reversed(statements):
        if symbol in live:
            live |= value.free_symbols
            kept.append((symbol, value))
    return kept[::-1]


def _ordered(expressions: Iterable[Expr]) -> list[Expr]:
    # Sets of symbols have no stable order, and the generated file should not change by chance.
    return sorted(expressions, key=default_sort_key)
