"""A flight as rows of Cartesian state and costate in scaled units, and one arc's propagation."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .equations import Motion
from .tolerances import TIMING_SHARE

# A row is position, velocity and mass, their costates, the time and the Hamiltonian.
POSITION, VELOCITY, MASS = slice(0, 3), slice(3, 6), 6
POSITION_COSTATE, PRIMER, MASS_COSTATE, TIME = slice(7, 10), slice(10, 13), 13, 14
HAMILTONIAN = 15
EXPLICIT = 16  # what the Hamiltonian has gained so far from forces that read the time
STATE, COSTATE, POINT = slice(0, 7), slice(7, 14), slice(0, 14)

BURN_SAMPLES = 16
COAST_SAMPLES = 64  # in a revolution: smooth in a plot, and no peak of the primer slips between
PIECE = 5  # revolutions in one call of an integrator
MOST_PIECES = 2000  # bounds the work that a nonsensical arc can ask for
RETREAT = 8  # a piece that fails is tried this many times shorter


class Arc(NamedTuple):
    """A burn, or a coast if there is no thrust. Unless ``sampled``, only its end is wanted."""

    start: float
    duration: float
    motion: Motion
    sampled: bool = True


# Propagates an arc from a point. Its rows are timed from the arc's start: the start first, the end
# last, and between them samples, every apse and every extremum of the switching function.
Propagator = Callable[[Array, Arc], Array]


class Arcs(NamedTuple):
    """Arcs under the same motion that do not depend on one another."""

    starts: Array
    durations: Array
    motion: Motion
    sampled: bool = True

    def arc(self, k: int) -> Arc:
        return Arc(float(self.starts[k]), float(self.durations[k]), self.motion, self.sampled)


@dataclass(frozen=True)
class Batching:
    """A propagator that has a quicker way with many arcs.

    ``many`` returns the rows of one arc after another, and the count for each. It may leave any
    arc to ``one``, by giving it no rows. It is best given a ``stretch`` of so many revolutions.
    """

    one: Propagator
    many: Callable[[Array, Arcs], tuple[Array, NDArray[np.intp]]]
    stretch: int

    def __call__(self, point: Array, arc: Arc) -> Array:
        return self.one(point, arc)


def propagate_each(propagate: Propagator, points: Array, arcs: Arcs) -> list[Array]:
    """Return the rows of each arc, from its row of ``points``."""
    if not isinstance(propagate, Batching):
        return [propagate(point, arcs.arc(k)) for k, point in enumerate(points)]
    rows, counts = propagate.many(np.ascontiguousarray(points), arcs)
    parts, end = [], 0
    for k, count in enumerate(counts.tolist()):
        parts.append(rows[end : end + count] if count else propagate(points[k], arcs.arc(k)))
        end += count
    return parts


def last_rows(parts: list[Array]) -> Array:
    return np.array([part[-1] for part in parts])


def in_pieces(propagate: Propagator, point: Array, arc: Arc) -> Array:
    """Propagate an arc of any length with a propagator that is good for a few revolutions.

    Each piece starts with the Hamiltonian that the exact flight would have. At low thrust its drift
    is the error that matters: it turns the steering a little more on every revolution.
    """
    parts: list[Array] = []
    done, span = 0.0, PIECE * period(point)
    for _ in range(MOST_PIECES):
        left = arc.duration - done
        span = min(span, left)
        try:
            rows = propagate(point, Arc(arc.start + done, span, arc.motion, arc.sampled))
        except NumericalError:
            # A shrinking orbit may have fitted many more revolutions into the piece.
            span /= RETREAT
            if not span > period(point) / RETREAT:
                raise
            continue
        if span == arc.duration:
            return rows
        rows = np.array(rows if arc.sampled else rows[[0, -1]])
        rows[:, TIME] += done
        rows[:, EXPLICIT] += parts[-1][-1, EXPLICIT] if parts else 0.0
        parts.append(rows[1:] if done else rows)
        if span == left:
            return np.concatenate(parts)
        point = rows[-1, POINT].copy()
        raise_hamiltonian(
            point, parts[0][0, HAMILTONIAN] + rows[-1, EXPLICIT] - rows[-1, HAMILTONIAN]
        )
        done, span = done + span, PIECE * period(point)
    raise NumericalError("the arc has too many revolutions")


def raise_hamiltonian(point: Array, rise: float) -> None:
    """Change a point's Hamiltonian, by the least change in the position's costate."""
    point[POSITION_COSTATE] += rise * point[VELOCITY] / (point[VELOCITY] @ point[VELOCITY])


def period(point: Array) -> float:
    """Return the period of a circle at this radius, or the osculating one if that is longer."""
    values = point.tolist()
    radius = math.hypot(*values[POSITION])
    inverse_a = 2 / radius - math.hypot(*values[VELOCITY]) ** 2
    return float(math.tau * (max(radius, 1 / inverse_a) if inverse_a > 0 else radius) ** 1.5)


def dots(first: Array, second: Array) -> Array:
    products: Array = np.einsum("...i,...i->...", first, second)
    return products


def lengths(vectors: Array) -> Array:
    squares: Array = np.einsum("ij,ij->i", vectors, vectors)
    return np.sqrt(squares)


def slack(rows: Array, elapsed: Array | float) -> Array:
    """Return by how much a flight of some length magnifies rounding in the rows at its end."""
    return 1 + TIMING_SHARE * elapsed / lengths(rows[:, POSITION]) ** 1.5
