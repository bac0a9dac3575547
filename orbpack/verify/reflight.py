"""Propagating a transfer again from its burns, in Cartesian coordinates and scaled units."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from orbpack.model import Transfer
from orbpack.model.vectors import Array
from orbpack.numerics.threads import shared_out

from .carrying import carried_on
from .eclipses import Jumps, jumps_at, with_shadow_events
from .equations import Motion
from .flight import (
    EXPLICIT,
    MASS,
    MASS_COSTATE,
    POINT,
    POSITION_COSTATE,
    PRIMER,
    TIME,
    Batching,
    Propagator,
    last_rows,
    lengths,
    propagate_each,
    slack,
)
from .schedule import DEPARTURE_COAST, Schedule
from .shadow import Shadow
from .units import Units


@dataclass(frozen=True, eq=False)
class Flight:
    """Each burn and the coast after it, propagated from the burn's own state and costate.

    ``arrival`` is the end of a second flight, which carries one state from departure through
    every arc and takes from the burns only their places, lengths and steering. To keep to those
    places it has run ahead of the clock by ``lead``.
    """

    schedule: Schedule
    arrival: Array
    lead: float
    rows: Array
    arc: NDArray[np.intp]  # the number of each row's arc
    light: Array | None  # the shadow function at each row, if there are eclipses
    jumps: Jumps | None  # and then those at the start of each arc

    @property
    def units(self) -> Units:
        return self.schedule.units

    @property
    def motion(self) -> Motion:
        return self.schedule.motion

    @property
    def shadow(self) -> Shadow | None:
        return self.schedule.shadow

    @property
    def growth(self) -> float:
        return self.schedule.growth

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


class Stretch(NamedTuple):
    """The rows of some arcs in a row. With eclipses, also psi and the jumps at the cut-offs."""

    rows: Array
    arc: NDArray[np.intp]
    light: Array | None
    cut_offs: Jumps | None


def propagate_transfer(transfer: Transfer, propagate: Propagator) -> Flight:
    """Propagate a transfer whose burns are in order. Raise NumericalError if that is impossible."""
    schedule = Schedule.of(transfer)
    carried: list[tuple[Array, float]] = []

    def fly(numbers: range) -> Stretch:
        stretch = _stretch(schedule, propagate, numbers)
        if numbers.start == schedule.first:
            # The two flights are one until the first ignition that follows a coast.
            parting = 0 if schedule.first == DEPARTURE_COAST else 2
            point = stretch.rows[stretch.arc.searchsorted(parting) - 1, POINT].copy()
            rest = range(parting, schedule.numbers.stop)
            carried.append(carried_on(schedule, propagate, point, rest))
        return stretch

    divisions = schedule.stretches(
        propagate.stretch if isinstance(propagate, Batching) else math.inf
    )
    stretches = shared_out(fly, divisions)
    rows, arc = (
        _joined([each.rows for each in stretches]),
        _joined([each.arc for each in stretches]),
    )
    light = jumps = None
    if schedule.motion.perturbed or schedule.shadow:
        ends = rows[arc.searchsorted(schedule.numbers, "right") - 1]
        rows[:, EXPLICIT] += np.append(0.0, np.cumsum(ends[:, EXPLICIT]))[arc - schedule.first]
    if schedule.shadow:
        light = _joined([each.light for each in stretches if each.light is not None])
        jumps = _ignition_jumps(schedule, schedule.shadow, ends)
        for numbers, stretch in zip(divisions, stretches, strict=True):
            if stretch.cut_offs:
                jumps.put(schedule.places(_burns_and_coasts(numbers)[1]), stretch.cut_offs)
    return Flight(schedule, *carried[0], rows, arc, light, jumps)


def _joined(parts: list[NDArray[Any]]) -> NDArray[Any]:
    return np.concatenate(parts) if len(parts) > 1 else parts[0]


def _burns_and_coasts(numbers: range) -> tuple[range, range]:
    """Return the numbers of the burns among some arcs, and of the coasts that follow them."""
    first = max(numbers.start, 0)
    return range(first, numbers.stop, 2), range(first + 1, numbers.stop, 2)


def _stretch(schedule: Schedule, propagate: Propagator, numbers: range) -> Stretch:
    """Propagate some arcs: all the burns at once, and then all the coasts."""
    shadow, motion = schedule.shadow, schedule.motion
    burns, coasts = _burns_and_coasts(numbers)
    flown: dict[int, Array] = {}
    cut_offs = light = None
    if DEPARTURE_COAST in numbers and schedule.departure is not None:
        flown[DEPARTURE_COAST] = propagate(schedule.departure, schedule.arc(DEPARTURE_COAST))
    if burns:
        points = schedule.ignitions[burns.start // 2 :][: len(burns)]
        parts = propagate_each(propagate, points, schedule.arcs(burns))
        flown.update(zip(burns, parts, strict=True))
    if coasts:
        points, arcs = last_rows(parts[: len(coasts)])[:, POINT], schedule.arcs(coasts)
        if shadow:
            elapsed = schedule.growth * schedule.arcs(burns).durations[: len(coasts)]
            touches = schedule.touches(coasts)
            cut_offs = jumps_at(shadow, motion, points, arcs.starts, elapsed, touches)
            points[:, POSITION_COSTATE] += cut_offs.costate
        flown.update(zip(coasts, propagate_each(propagate, points, arcs), strict=True))
    # An arc of no length still needs a row for each end, or its join would go unchecked.
    parts = [flown[n] if len(flown[n]) > 1 else flown[n].repeat(2, axis=0) for n in numbers]
    counts = [len(part) for part in parts]
    rows, arc = np.concatenate(parts), np.arange(numbers.start, numbers.stop).repeat(counts)
    rows[:, TIME] += schedule.starts[schedule.places(numbers)].repeat(counts)
    if shadow:
        rows, arc, light = with_shadow_events(rows, arc, shadow, motion, propagate)
    return Stretch(rows, arc, light, cut_offs)


def _ignition_jumps(schedule: Schedule, shadow: Shadow, ends: Array) -> Jumps:
    """Return a jump for each arc: what should lead to its ignition from the ``ends`` of coasts."""
    jumps = Jumps.none(len(ends))
    if burns := range(0 if schedule.first else 2, schedule.numbers.stop, 2):
        coasts = range(burns.start - 1, burns.stop - 1, 2)
        points, times = schedule.ignitions[burns.start // 2 :], schedule.arcs(burns).starts
        touches, before = schedule.touches(coasts), ends[schedule.places(coasts)]
        found = jumps_at(shadow, schedule.motion, points, times, 0.0, touches, before)
        jumps.put(schedule.places(burns), found)
    return jumps
