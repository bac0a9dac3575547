"""Propagating a transfer again from its burns, in Cartesian coordinates and scaled units."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from orbpack.model import Transfer
from orbpack.model.transfer import last_cut_off
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .eclipses import Jump, Switches, with_shadow_events
from .equations import Motion, rates
from .flight import (
    COSTATE,
    EXPLICIT,
    HAMILTONIAN,
    MASS,
    MASS_COSTATE,
    PIECE,
    POINT,
    POSITION,
    POSITION_COSTATE,
    PRIMER,
    STATE,
    TIME,
    VELOCITY,
    Arc,
    Propagator,
    lengths,
    period,
    raise_hamiltonian,
    slack,
)
from .shadow import Shadow
from .tolerances import TIME_ROUNDING
from .units import Units

DEPARTURE_COAST = -1  # arcs are numbered so that burn j is 2 j, and the coast after it 2 j + 1
LONG_BURN = 100  # revolutions, beyond which an error of timing grows faster than the time


@dataclass(frozen=True, eq=False)
class Flight:
    """Each burn and the coast after it, propagated from the burn's own state and costate.

    ``arrival`` is the end of a second flight, which carries one state from departure through
    every arc and takes from the burns only their places, lengths and steering. To keep to those
    places it has run ahead of the clock by ``lead``.
    """

    units: Units
    motion: Motion
    shadow: Shadow | None
    arcs: dict[int, Arc]
    ignitions: Array  # as the transfer stores them
    jumps: dict[int, Jump]  # at the start of each arc that starts on the shadow's edge
    arrival: Array
    lead: float
    growth: float  # see `error_growth`
    rows: Array
    arc: NDArray[np.intp]  # the number of each row's arc

    @cached_property
    def burning(self) -> NDArray[np.bool_]:
        return np.equal(self.arc % 2, 0)

    @cached_property
    def edge(self) -> Array:
        """Of each row: -1 at the start of its arc, 1 at the end, otherwise 0."""
        changes = np.concatenate([[1.0], np.diff(self.arc), [1.0]])
        return np.diff(changes)

    @cached_property
    def joins(self) -> NDArray[np.intp]:
        """The rows at which a coast ends and a burn ignites."""
        return np.flatnonzero(((self.edge > 0) & ~self.burning)[:-1])

    @cached_property
    def primer(self) -> Array:
        return lengths(self.rows[:, PRIMER])

    @cached_property
    def threshold(self) -> Array:
        """The primer's length at which the switching function is zero."""
        return self.rows[:, MASS_COSTATE] * self.rows[:, MASS] * self.motion.inverse_exhaust

    @cached_property
    def slack(self) -> Array:
        """By how much the time since the last stored state magnifies rounding in each row."""
        stored = np.flatnonzero((self.edge < 0) & (self.burning | (self.arc == DEPARTURE_COAST)))
        since = stored[np.searchsorted(stored, np.arange(len(self.rows)), "right") - 1]
        return slack(self.rows, self.growth * (self.rows[:, TIME] - self.rows[since, TIME]))

    @cached_property
    def light(self) -> Array:
        """The shadow function at each row; 1 if there are no eclipses."""
        if not self.shadow:
            return np.ones(len(self.rows))
        return self.shadow.light(self.rows[:, POSITION], self.rows[:, TIME])


def flight_time(transfer: Transfer) -> float:
    """Return the time from departure to arrival, without any wait after it."""
    return (last_cut_off(transfer) if transfer.burns else 0.0) + transfer.final_coast


def error_growth(transfer: Transfer) -> float:
    """Return the factor by which the longest burn widens the allowance for errors of timing."""
    units = Units.of(transfer.problem)
    sizes, shortest = units.point[STATE], math.tau * LONG_BURN * units.time
    revolutions = [
        burn.duration / units.time / period(np.array(burn.state) / sizes)
        for burn in transfer.burns
        if burn.duration > shortest * (math.hypot(*burn.state[POSITION]) / units.length) ** 1.5
    ]
    return max([LONG_BURN, *revolutions]) / LONG_BURN


def propagate_transfer(transfer: Transfer, propagate: Propagator) -> Flight:
    """Propagate a transfer whose burns are in order. Raise NumericalError if that is impossible."""
    units = Units.of(transfer.problem)
    motion, shadow = Motion.of(transfer.problem, units), Shadow.of(transfer.problem, units)
    arcs = _arcs(transfer, units, motion)
    points = [burn.state + burn.costate for burn in transfer.burns]
    ignitions = np.reshape(points, (-1, len(units.point))) / units.point
    growth = error_growth(transfer)
    jumps: dict[int, Jump] = {}
    switches = Switches(shadow, motion, arcs, growth, jumps)

    parts: list[Array] = []
    for n, arc in arcs.items():
        if n == DEPARTURE_COAST:
            point = np.array(transfer.departure) / units.point
        elif n % 2:
            point = parts[-1][-1, POINT].copy()
            point[POSITION_COSTATE] += switches.cut_off(n, point)
        else:
            point = ignitions[n // 2]
            if parts:
                switches.ignition(n, parts[-1][-1], point)
        parts.append(propagate(point, arc))

    carried = _carry(parts, arcs, propagate)
    rows, numbers = np.concatenate(parts), np.repeat(list(arcs), [len(part) for part in parts])
    rows[:, TIME] += np.array([arc.start for arc in arcs.values()])[numbers - numbers[0]]
    if motion.perturbed:
        gains = np.cumsum([0.0, *(part[-1, EXPLICIT] for part in parts)])
        rows[:, EXPLICIT] += gains[numbers - numbers[0]]
    if shadow:
        rows, numbers = with_shadow_events(rows, numbers, shadow, motion, propagate)
    return Flight(units, motion, shadow, arcs, ignitions, jumps, *carried, growth, rows, numbers)


def _arcs(transfer: Transfer, units: Units, motion: Motion) -> dict[int, Arc]:
    """Return the arcs by their numbers. A coast at either end counts if it outlasts rounding."""
    burns, total = transfer.burns, flight_time(transfer)
    first = burns[0].start if burns else total
    times = {}
    if transfer.departure and first > TIME_ROUNDING * total:
        times[DEPARTURE_COAST] = 0.0, first
    for j, burn in enumerate(burns):
        times[2 * j] = burn.start, burn.duration
        cut_off = burn.start + burn.duration
        if j + 1 < len(burns):
            times[2 * j + 1] = cut_off, max(burns[j + 1].start - cut_off, 0.0)
        elif transfer.final_coast > TIME_ROUNDING * total:
            times[2 * j + 1] = cut_off, transfer.final_coast
    return {
        n: Arc(start / units.time, duration / units.time, motion.coasting if n % 2 else motion)
        for n, (start, duration) in times.items()
    }


def _carry(parts: list[Array], arcs: dict[int, Arc], propagate: Propagator) -> tuple[Array, float]:
    """Return the end of the flight that carries one state, and its lead on the clock."""
    carried, lead, strayed = parts[0][0, POINT].copy(), 0.0, False
    for part, (n, arc) in zip(parts, arcs.items(), strict=True):
        if n % 2 == 0 and part is not parts[0]:
            lead += _slide(carried, part[0, POSITION], arc)
            strayed = True
        carried[COSTATE] = part[0, COSTATE]
        if strayed and arc.motion.thrust and arc.duration > PIECE * period(carried):
            # The steering of a long burn is the stored one only with the stored Hamiltonian.
            own = float(carried[COSTATE] @ rates(carried, arc.motion, arc.start)[STATE])
            raise_hamiltonian(carried, part[0, HAMILTONIAN] - own)
        propagated = propagate(carried, Arc(*arc[:-1], sampled=False)) if strayed else part
        carried[STATE] = propagated[-1, STATE]
    return carried, lead


def _slide(point: Array, ignition: Array, arc: Arc) -> float:
    """Move a point along its orbit until it is abreast of an ignition. Return the instant taken.

    A flight that ignites by the clock alone is unstable on a long ellipse: each burn multiplies
    an error of timing, and twenty of them can turn rounding into a different orbit.
    """
    instant = _abreast(point, ignition)
    if arc.motion.perturbed:
        # The forces act for that instant too, or the energy would carry the timing's error on.
        gravity = -point[POSITION] / math.hypot(*point[POSITION]) ** 3
        point[VELOCITY] += instant * (
            rates(point, arc.motion.coasting, arc.start)[VELOCITY] - gravity
        )
    return instant


def _abreast(point: Array, place: Array) -> float:
    """Move a state along its conic to a place's direction. Return the time, to first order."""
    (x, y, z, u, v, w), (a, b, c) = point[: VELOCITY.stop].tolist(), place.tolist()
    hx, hy, hz, radius = y * w - z * v, z * u - x * w, x * v - y * u, math.hypot(x, y, z)
    if not (p := hx * hx + hy * hy + hz * hz) > 0:
        raise NumericalError("the orbit is a straight line")
    ex, ey, ez = (
        v * hz - w * hy - x / radius,
        w * hx - u * hz - y / radius,
        u * hy - v * hx - z / radius,
    )
    above = (a * hx + b * hy + c * hz) / p
    a, b, c = a - above * hx, b - above * hy, c - above * hz
    size = math.hypot(a, b, c)
    if not (reach := size + ex * a + ey * b + ez * c) > 0:
        raise NumericalError("the orbit does not pass that way")
    ex, ey, ez = (ex + a / size) / p, (ey + b / size) / p, (ez + c / size) / p
    a, b, c = a * p / reach, b * p / reach, c * p / reach
    u, v, w = hy * ez - hz * ey, hz * ex - hx * ez, hx * ey - hy * ex
    point[: VELOCITY.stop] = a, b, c, u, v, w
    return float(((a - x) * u + (b - y) * v + (c - z) * w) / (u * u + v * v + w * w))
