"""What a formula is written with. It must work on numbers, and on the generator's symbols.

So it uses arithmetic, ``@`` and the functions here, and never branches on a value.
"""

from functools import singledispatch
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Scalar: TypeAlias = Any
Vector: TypeAlias = NDArray[Any]  # three scalars


class State(NamedTuple):
    """The spacecraft, in units with mu and the initial mass equal to 1."""

    position: Vector
    velocity: Vector
    mass: Scalar


class Elements(NamedTuple):
    """Modified equinoctial elements in the solver's frame, with the delta-v and the time spent."""

    p: Scalar
    f: Scalar
    g: Scalar
    h: Scalar
    k: Scalar
    longitude: Scalar
    delta_v: Scalar
    time: Scalar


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


def norm(vector: Vector) -> Scalar:
    return sqrt(vector @ vector)


def cross(u: Vector, v: Vector) -> Vector:
    return np.array([u[n - 2] * v[n - 1] - u[n - 1] * v[n - 2] for n in range(3)])
