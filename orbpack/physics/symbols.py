"""What a formula is written with. It must work on numbers, and on the generator's symbols.

So it uses arithmetic, ``@``, the functions here and those of `numerics.functions`, and never
branches on a value.
"""

from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from orbpack.numerics.functions import Scalar, sqrt

__all__ = ["Elements", "Scalar", "State", "Vector", "cross", "norm"]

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


def norm(vector: Vector) -> Scalar:
    return sqrt(vector @ vector)


def cross(u: Vector, v: Vector) -> Vector:
    return np.array([u[n - 2] * v[n - 1] - u[n - 1] * v[n - 2] for n in range(3)])
