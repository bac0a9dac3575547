"""Elementary functions of real or complex numbers, and of the generator's symbols."""

from functools import singledispatch
from typing import Any, TypeAlias

import numpy as np

Scalar: TypeAlias = Any


@singledispatch
def apply(first: Scalar, name: str, *others: Scalar) -> Scalar:
    """Return NumPy's function of that name. The generator registers its own, for symbols."""
    return getattr(np, name)(first, *others)


def exp(x: Scalar) -> Scalar:
    return apply(x, "exp")


def log(x: Scalar) -> Scalar:
    return apply(x, "log")


def sin(x: Scalar) -> Scalar:
    return apply(x, "sin")


def cos(x: Scalar) -> Scalar:
    return apply(x, "cos")


def floor(x: Scalar) -> Scalar:
    return apply(x, "floor")


def arctan2(y: Scalar, x: Scalar) -> Scalar:
    return apply(y, "arctan2", x)


def maximum(x: Scalar, y: Scalar) -> Scalar:
    return apply(x, "maximum", y)


def minimum(x: Scalar, y: Scalar) -> Scalar:
    return apply(x, "minimum", y)


def sqrt(x: Scalar) -> Scalar:
    return apply(x, "sqrt")
