"""A transfer's arcs as the checks fly them: their times and stored points, in scaled units."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from orbpack.model import Transfer
from orbpack.model.transfer import last_cut_off
from orbpack.model.vectors import Array

from .eclipses import TOUCH
from .equations import Motion
from .flight import POSITION, STATE, Arc, Arcs, lengths, period
from .shadow import Shadow
from .tolerances import TIME_ROUNDING
from .units import Units

DEPARTURE_COAST = -1  # arcs are numbered so that burn j is 2 j, and the coast after it 2 j + 1
LONG_BURN = 100  # revolutions, beyond which an error of timing grows faster than the time


@dataclass(frozen=True, eq=False)
class Schedule:
    """The ``starts`` and ``durations`` of the arcs, whose numbers rise by one from ``first``."""

    units: Units
    motion: Motion
    shadow: Shadow | None
    first: int
    starts: Array
    durations: Array
    departure: Array | None
    ignitions: Array  # as the transfer stores them
    growth: float  # see `error_growth`

    @classmethod
    def of(cls, transfer: Transfer) -> "Schedule":
        """Return the arcs of a transfer whose burns are in order."""
        problem, units = transfer.problem, Units.of(transfer.problem)
        first, times = _times(transfer)
        starts, durations = np.array(times).T / units.time
        departure = np.array(transfer.departure) / units.point if first else None
        points = [burn.state + burn.costate for burn in transfer.burns]
        ignitions = np.reshape(points, (-1, len(units.point))) / units.point
        models = Motion.of(problem, units), Shadow.of(problem, units)
        growth = error_growth(transfer)
        return cls(units, *models, first, starts, durations, departure, ignitions, growth)

    @property
    def numbers(self) -> range:
        return range(self.first, self.first + len(self.starts))

    def places(self, numbers: range) -> slice:
        """Return where some arcs are in the arrays that have an item for each."""
        return slice(numbers.start - self.first, numbers.stop - self.first, numbers.step)

    def arc(self, number: int, sampled: bool = True) -> Arc:
        k, motion = number - self.first, self.motion.coasting if number % 2 else self.motion
        return Arc(self.starts.item(k), self.durations.item(k), motion, sampled)

    def arcs(self, numbers: range) -> Arcs:
        """Return some arcs, all burns or all coasts."""
        at, motion = self.places(numbers), self.arc(numbers.start).motion
        return Arcs(self.starts[at], self.durations[at], motion)

    def touches(self, coasts: range) -> NDArray[np.bool_]:
        """Return whether each coast lies between two burns, and takes no time to speak of."""
        numbers = np.array(coasts)
        between = (numbers > self.first) & (numbers < self.numbers[-1])
        return between & (self.durations[self.places(coasts)] < TOUCH)

    def stretches(self, revolutions: float) -> list[range]:
        """Divide the arcs, at ignitions, into parts of about so many revolutions."""
        numbers = self.numbers
        if not len(self.ignitions):
            return [numbers]
        # The period is rough, but it only shares out the work.
        span = revolutions * math.tau * lengths(self.ignitions[:, POSITION]).mean() ** 1.5
        if (arrival := self.starts[-1] + self.durations[-1]) < span:
            return [numbers]
        ignited = self.starts[-self.first :: 2]
        marks = np.append(ignited[1:], arrival) // span
        cuts = 2 * np.flatnonzero(np.diff(marks, prepend=0))
        edges = sorted({numbers.start, *cuts.tolist(), numbers.stop})
        return [range(*pair) for pair in pairwise(edges)]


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


def _times(transfer: Transfer) -> tuple[int, list[tuple[float, float]]]:
    """Return the first arc's number, and each arc's start and duration.

    A coast at either end counts if it outlasts rounding.
    """
    burns, total = transfer.burns, flight_time(transfer)
    ignition = burns[0].start if burns else total
    waits = bool(transfer.departure) and ignition > TIME_ROUNDING * total
    times = [(0.0, ignition)] if waits else []
    for j, burn in enumerate(burns):
        times.append((burn.start, burn.duration))
        cut_off = burn.start + burn.duration
        if j + 1 < len(burns):
            times.append((cut_off, max(burns[j + 1].start - cut_off, 0.0)))
        elif transfer.final_coast > TIME_ROUNDING * total:
            times.append((cut_off, transfer.final_coast))
    return DEPARTURE_COAST if waits else 0, times
