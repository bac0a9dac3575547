"""A flight's passes through the shadow: where they are, and the jumps at their switches."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from orbpack.model.vectors import Array

from .equations import Motion
from .events import located
from .flight import (
    EXPLICIT,
    MASS,
    MASS_COSTATE,
    POINT,
    POSITION,
    POSITION_COSTATE,
    PRIMER,
    TIME,
    VELOCITY,
    Arcs,
    Propagator,
    dots,
    last_rows,
    lengths,
    propagate_each,
    slack,
)
from .shadow import Shadow
from .tolerances import TOLERANCE

Mask = NDArray[np.bool_]
Numbers = NDArray[np.intp]

SUNLIT = 2  # tolerances of psi: a coast is tested from here outward, just clear of the edge
TOUCH = 1e-9  # a coast this short, in scaled time, is a path that only touches the shadow


@dataclass(frozen=True, eq=False)
class Jumps:
    """What each of some switches adds to the position's costate and to the Hamiltonian.

    That is nothing unless it is ``on_edge`` of the shadow. ``size`` is what an error in the
    costate is measured against. It grows as the pass nears grazing, since the jump is inversely
    proportional to the rate of psi.
    """

    on_edge: Mask
    costate: Array
    hamiltonian: Array
    size: Array

    @classmethod
    def none(cls, count: int) -> "Jumps":
        return cls(np.zeros(count, bool), np.zeros((count, 3)), np.zeros(count), np.zeros(count))

    def put(self, places: Numbers | slice, others: "Jumps") -> None:
        for name, values in vars(self).items():
            values[places] = getattr(others, name)


def jumps_at(
    shadow: Shadow,
    motion: Motion,
    points: Array,
    times: Array,
    elapsed: Array | float = 0.0,
    touches: Mask | None = None,
    before: Array | None = None,
) -> Jumps:
    """Return the jumps where the engine is switched, ``elapsed`` after a stored state.

    The position's costate gains nu grad psi, and the Hamiltonian loses nu times the drift.
    Together they leave nu times the rate to make up for the engine's term in the Hamiltonian.

    Where the path only ``touches`` the shadow, it presses on it with a force that is not known
    ahead. A cut-off then has no nu, and an ignition has the one that leads to it from the point
    ``before``.
    """
    jumps = Jumps.none(len(points))
    light = shadow.light(points[:, POSITION], times)
    at = np.flatnonzero(np.abs(light) <= TOLERANCE * slack(points, elapsed))
    if not len(at):
        return jumps
    points, touching = points[at], np.zeros(len(at), bool) if touches is None else touches[at]
    edge = shadow.slopes(points[:, POSITION], points[:, VELOCITY], times[at])
    power, rate = _power(points, motion), np.where(touching, 1.0, np.abs(edge.rate))
    pressure, sign = np.zeros(len(at)), -1.0
    if before is not None:
        gain = dots(points[:, POSITION_COSTATE] - before[at, POSITION_COSTATE], edge.gradient)
        pressure, sign = np.minimum(gain / dots(edge.gradient, edge.gradient), 0.0), 1.0
    multiplier = np.where(touching, pressure, -np.maximum(power, 0.0) / rate)
    costate = multiplier[:, None] * edge.gradient
    hamiltonian = sign * power * touching - multiplier * edge.drift
    steepness = np.where(touching, 1.0, np.minimum(rate * lengths(points[:, POSITION]) ** 1.5, 1.0))
    jumps.put(at, Jumps(np.ones(len(at), bool), costate, hamiltonian, lengths(costate) / steepness))
    return jumps


def _power(points: Array, motion: Motion) -> Array:
    """Return the engine's term in the Hamiltonian: the thrust times the switching function."""
    threshold = points[:, MASS_COSTATE] * motion.inverse_exhaust
    return motion.thrust * (lengths(points[:, PRIMER]) / points[:, MASS] - threshold)


def with_shadow_events(
    rows: Array, numbers: Numbers, shadow: Shadow, motion: Motion, propagate: Propagator
) -> tuple[Array, Numbers, Array]:
    """Return a flight's rows in order of time, their arcs' numbers and their psi, with more rows.

    These are at each minimum of psi, which finds a pass however short, and on coasts at each
    edge, where the switching function may be at its highest in the sunlight.
    """

    def rate(rows: Array) -> Array:
        return shadow.slopes(rows[:, POSITION], rows[:, VELOCITY], rows[:, TIME]).rate

    def light(rows: Array) -> Array:
        return shadow.light(rows[:, POSITION], rows[:, TIME])

    def sunlight(rows: Array) -> Array:
        return light(rows) - SUNLIT * TOLERANCE

    def hop(starts: Array, coasting: Mask, spans: Array) -> Array:
        ends = np.empty_like(starts)
        for forces, some in ((motion, ~coasting), (motion.coasting, coasting)):
            if some.any():
                arcs = Arcs(starts[some, TIME], spans[some], forces, sampled=False)
                ends[some] = last_rows(propagate_each(propagate, starts[some, POINT], arcs))
        ends[:, [TIME, EXPLICIT]] += starts[:, [TIME, EXPLICIT]]
        return ends

    def insert(event: Callable[[Array], Array], wanted: Mask) -> tuple[Array, Numbers, Array]:
        at = np.flatnonzero(wanted & (np.diff(numbers) == 0))
        if not len(at):
            return rows, numbers, psi
        lows, arcs = rows[at], numbers[at]
        found = located(event, lows, rows[at + 1], lambda spans: hop(lows, arcs % 2 == 1, spans))
        return (
            np.insert(rows, at + 1, found, axis=0),
            np.insert(numbers, at + 1, arcs),
            np.insert(psi, at + 1, light(found)),
        )

    ends = np.diff(numbers, append=numbers[-1] + 1) > 0
    rows = rows.take(np.lexsort((rows[:, TIME], ends, numbers)), axis=0)
    psi = light(rows)
    rows, numbers, psi = insert(rate, np.diff((rate(rows) > 0).astype(int)) > 0)
    return insert(sunlight, np.diff(psi > SUNLIT * TOLERANCE) & (numbers[1:] % 2 == 1))
