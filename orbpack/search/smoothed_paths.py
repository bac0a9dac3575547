"""The search among paths with a smoothed throttle.

The orbit-averaged problem says how many revolutions to fly. The smoothed problem has a local
optimum for each number of them and for each phase at which the flight may start or end, so
neighbours are tried until none is better.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

from orbpack.control.elements import LONGITUDE, TURN
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.path import AVERAGED, SMOOTHED
from orbpack.shooting.multi_arc.retargeting import retargeted
from orbpack.shooting.multi_arc.smoothing import sharpened, smoothed, smoothing_of
from orbpack.shooting.multi_arc.solver import ROUGH, converge
from orbpack.shooting.multi_arc.spirals import mean_period, respun, straight_guess

from .aim import Aim

MANY = 6  # revolutions: from here the average is a good guess
VERY_MANY = 60  # and from here the phases matter little
FEWEST_AVERAGED = 1.5  # revolutions: with fewer there is nothing to average
THIRD = TURN / 3  # between trial phases: the cost has at most two valleys in a revolution
NEAR = 0.7  # radians: a start this near to a known one leads to the same optimum
NEAR_SHARE = 0.2  # of the angle: the same for a flight of less than a revolution
ALIKE = 1e-7  # relative: roughly converged costs this close are of one path
RANKING, FINE_RANKING = 0.15, 0.05  # the smoothing at which paths are compared, at full duty
SHARPEST_AVERAGE = 0.02  # a sharper throttle needs more points on a revolution than it is worth
# In least time a smoothed throttle flies other revolutions than the exact one, the more so the more
# mass it uses. Continuation cannot change their number, so a long spiral starts this near to exact.
FULL_THRUST = 0.004
SHARP, SMOOTH = 0.3, 0.5  # a first guess that fails under the one is tried again at the other
PROBES = 5  # if so many starts fail, the rest will too
MOST_SHARPENED = 6  # of those starts: both valleys of the three best counts
TRIALS, FEW_TRIALS = 20, 8  # of neighbours; fewer where each has very many revolutions
SHORTEST = 0.01  # radians: a guess that a fixed point would leave shorter gets a revolution more
WORK_PER_TURN = 2e4  # enough for a thousand revolutions to converge several times over
AVERAGE_TURNS = 20  # the average costs no more than so many, whatever their number
BUSIEST = 0.8  # of the time: a guess with the engine on for more leaves the throttle no room
SLACK = 1.3  # times the burn time of impulses: about the least time, with its gravity losses


@dataclass(frozen=True)
class Pace:
    """A first estimate: the share of the time with the engine on, and the angle that is flown."""

    duty: float
    angle: float

    @classmethod
    def of(cls, aim: Aim) -> "Pace":
        control = aim.control
        burning = float(control.engine.burn_time(aim.delta_v))
        time = SLACK * burning if control.time_weight else control.deadline or 0.0
        return cls(min(burning / time, BUSIEST), TURN * time / mean_period(control))

    @property
    def turns(self) -> float:
        return self.angle / TURN


class SmoothedPaths:
    """``found`` has the local optima so far, cheapest first."""

    def __init__(self, aim: Aim) -> None:
        control, self.pace, self.trace = aim.control, Pace.of(aim), aim.trace
        self.control = control if control.time_weight else replace(control, time=control.deadline)
        ranking = FINE_RANKING if self.pace.turns > MANY else RANKING
        self.smoothing = ranking * math.sqrt(self.pace.duty)
        self.averaged_smoothing = max(self.smoothing, SHARPEST_AVERAGE)
        if control.time_weight and self.pace.turns > MANY and not control.dynamics.outages:
            self.smoothing = self.averaged_smoothing = FULL_THRUST
        self.found: list[MultiArcPath] = []
        self.tried: list[tuple[float, float]] = []
        self.turns = self.pace.turns

    def start(self, angle: float | None = None) -> None:
        """Find a first path near an ``angle``, or else near the one that the average gives."""
        average, budget = None, self.control.budget
        if angle is None:
            budget.left += WORK_PER_TURN * self.turns
            with budget.at_most(WORK_PER_TURN * min(self.turns, AVERAGE_TURNS)):
                average = self._averaged() if self.turns > FEWEST_AVERAGED else None
        self.turns = (average.angle if average else angle or self.pace.angle) / TURN
        self.trace.remark(f"about {self.turns:.4g} revolutions")
        if average and self.turns > MANY:
            for offset in (0, THIRD, -THIRD):
                if not self.found:
                    self._try(partial(self._from, average), 0.0, average.angle + offset)
            if not self.found:
                self._retarget(average)
        if not self.found:
            self._survey(self.turns * TURN)

    def descend(self) -> None:
        """Try the best path's neighbours until none is better."""
        done: list[MultiArcPath] = []
        most = len(self.tried) + (FEW_TRIALS if self.turns > VERY_MANY else TRIALS)
        while self.found and self.found[0] not in done:
            done.append(best := self.found[0])
            for early, late in self._shifts():
                if len(self.tried) < most and self.found[0] is best:
                    first = best.corners[0, LONGITUDE]
                    self._try(partial(self._from, best), first + early, best.angle + late - early)

    def _averaged(self) -> MultiArcPath | None:
        initial, final = (end.anywhere() for end in self.control.ends)
        control = smoothed(replace(self.control, initial=initial, final=final), 1.0)
        with suppress(NumericalError):
            path = converge(
                straight_guess(control, 0, self.pace.angle, AVERAGED, self._primer), ROUGH
            )
            return path and (sharpened(path, self.averaged_smoothing) or path)
        return None

    @property
    def _primer(self) -> float:
        return self.pace.duty / math.sqrt(1 - self.pace.duty**2)

    def _retarget(self, average: MultiArcPath) -> None:
        initial = self.control.initial
        longitude = 0.0 if initial.point_is_free else initial.place[LONGITUDE]
        with suppress(NumericalError):
            self._keep(retargeted(self._from(average, longitude, average.angle)))

    def _survey(self, centre: float) -> None:
        """Start with no guess at all from several phases and angles, and sharpen the best."""
        leaves, arrives = (end.point_is_free for end in self.control.ends)
        step = min(THIRD, centre / 3) if leaves or arrives else TURN
        angles = [centre + step * n for n in (0, 1, -1, 2, -2)]
        phases = (0, THIRD, -THIRD) if leaves and arrives else (0,)
        for angle, phase in product(angles, phases):
            if self.found or len(self.tried) < PROBES * (1 + bool(self.control.time_weight)):
                self._try(self._straight, phase, angle)
        rough, self.found, self.tried = self.found, [], []
        for path in rough[:MOST_SHARPENED]:
            self._keep(sharpened(path, self.smoothing))

    def _straight(self, longitude: float, angle: float) -> MultiArcPath:
        return straight_guess(smoothed(self.control, 1.0), longitude, angle, SMOOTHED, self._primer)

    def _from(self, known: MultiArcPath, longitude: float, angle: float) -> MultiArcPath:
        control = smoothed(self.control, smoothing_of(known.control))
        # As a guess, unlike a solution, it stops being propagated when the time is up.
        return respun(known.posed(known.control), control, longitude, angle, SMOOTHED)

    def _shifts(self) -> Iterator[tuple[float, float]]:
        """Yield shifts of the start and of the end."""
        leaves, arrives = (end.point_is_free for end in self.control.ends)
        for sign in (1, -1):
            yield from [(0, sign * THIRD)] * arrives + [(sign * THIRD, 0)] * leaves
            if leaves and arrives:
                yield from ((sign * THIRD, sign * THIRD), (sign * math.pi, sign * math.pi))
        yield from ((0, TURN), (0, -TURN))

    def _try(
        self, guess: Callable[[float, float], MultiArcPath], longitude: float, angle: float
    ) -> None:
        """Converge a guess over about that angle, moved to meet any fixed points."""
        initial, final = self.control.ends
        if not initial.point_is_free:
            longitude = initial.place[LONGITUDE]
        with suppress(NumericalError):
            if not final.point_is_free and angle > 0:
                gap = arrival_gap(guess(longitude, angle))
                if initial.point_is_free:
                    longitude += gap
                else:
                    angle += gap if angle + gap > SHORTEST else gap + TURN
            if angle <= 0 or self._is_known(longitude, angle):
                return
            self.tried.append((longitude, angle))
            # A revolution too many leaves only a slight mismatch at each of very many nodes.
            tolerance = ROUGH * min(1, VERY_MANY / 2 * TURN / angle)
            path = converge(first := guess(longitude, angle), tolerance)
            if path is None and smoothing_of(first.control) < SHARP and not self.found:
                path = converge(first.posed(smoothed(first.control, SMOOTH)), tolerance)
            if path and self.smoothing < smoothing_of(path.control) and guess != self._straight:
                path = sharpened(path, self.smoothing)
            self._keep(path)

    def _is_known(self, longitude: float, angle: float) -> bool:
        known = [(path.corners[0, LONGITUDE], path.angle) for path in self.found] + self.tried
        near = min(NEAR, NEAR_SHARE * angle)
        return any(
            abs(math.remainder(longitude - x, TURN)) < NEAR and abs(angle - y) < near
            for x, y in known
        )

    def _keep(self, path: MultiArcPath | None) -> None:
        if path and not any(math.isclose(path.cost, p.cost, rel_tol=ALIKE) for p in self.found):
            self.found = sorted([*self.found, path], key=lambda each: each.cost)
            self.trace.remark(
                f"smoothed, {path.angle / TURN:.2f} revolutions: cost {path.cost:.7g}"
            )


def arrival_gap(guess: MultiArcPath) -> float:
    """Return the angle by which a guess falls short of its fixed point of arrival."""
    final = guess.control.final
    return float(final.place_at(guess.corners[1], final.time)[LONGITUDE] - guess.arrival[LONGITUDE])
