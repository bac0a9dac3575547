"""Each kind with symbols for its parameters, so that its formula gives an expression."""

import math
from collections.abc import Iterable
from dataclasses import fields
from typing import Any

import numpy as np
import sympy
from sympy import E, Expr, Float, Rational, S, Symbol

from orbpack.numerics.functions import apply
from orbpack.physics.symbols import Vector

from .tape import fmax, fmin

RENAMED = {"arctan2": sympy.atan2, "maximum": fmax, "minimum": fmin}


@apply.register(Expr)
def _(first: Expr, name: str, *others: Any) -> Expr:
    return (RENAMED.get(name) or getattr(sympy, name))(first, *others)


def layout(kind: Any) -> list[tuple[str, int]]:
    """Return the name of each of a kind's parameters, and how many numbers it has."""
    return [(each.name, 3 if each.type == Vector else 1) for each in fields(kind)]


def symbolic(kind: Any, prefix: str = "the_") -> tuple[Any, tuple[Symbol, ...]]:
    """Return an instance whose parameters are symbols, and those in the order of its layout.

    The prefix keeps them apart from the variables of the generated code.
    """
    values = {
        name: vector(Symbol(f"{prefix}{name}_{axis}") for axis in "xyz")
        if size > 1
        else Symbol(prefix + name)
        for name, size in layout(kind)
    }
    return kind(**values), tuple(np.hstack([*values.values(), vector(())]))


def vector(parts: Iterable[Any]) -> Vector:
    return np.array([S(part) for part in parts], dtype=object)


def exact(value: Any) -> Expr:
    """Return an expression with each float as the fraction that it is, so that no digit is lost."""
    expression = S(value)
    floats = {x: E if float(x) == math.e else Rational(x) for x in expression.atoms(Float)}
    return expression.xreplace(floats)
