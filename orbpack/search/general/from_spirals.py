"""Seeds from a smoothed throttle, for burns that are long, and for least time.

The orbit-averaged problem says how many revolutions to fly. The smoothed problem has a local
optimum for each number of them and for each phase at which the flight may start or end, so
neighbours are tried until none is better. The best few are then made exact.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from orbpack.control.elements import COSTATE, LONGITUDE, TURN
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc.editing import recut, tidied
from orbpack.shooting.multi_arc.mission import (
    AVERAGED,
    BURN,
    LENGTH,
    SMOOTHED,
    SWITCHED,
    SWITCHING,
    Mission,
    Path,
)
from orbpack.shooting.multi_arc.shadow_edges import on_edges
from orbpack.shooting.multi_arc.solver import ROUGH, carry, converge
from orbpack.shooting.multi_arc.spirals import mean_period, respun, straight_guess
from orbpack.shooting.multi_arc.structure import as_humps, as_switched

from .contest import Contest
from .timing import in_time

MANY = 6  # revolutions: from here the average is a good guess
VERY_MANY = 60  # and from here the phases matter little
THIRD = TURN / 3  # between trial phases: the cost has at most two valleys in a revolution
NEAR = 0.7  # radians: a start this near to a known one leads to the same optimum
RANKING, FINE_RANKING = 0.15, 0.05  # the blur at which rivals are compared, at full duty
RIVAL = 1.08  # times the best smoothed cost: a dearer path does not win once it is exact
SHARPENINGS = 4
THRIFTIEST_DASH = 0.1  # the weight of delta-v at which a path is still nearly the fastest
PROBES = 5  # if so many starts fail, the rest will too
WORK_PER_TURN = 2e4  # enough for a thousand revolutions to converge several times over


class Spirals:
    """The search among smoothed paths. ``delta_v`` is a rough scaled figure for the transfer."""

    def __init__(self, contest: Contest, mission: Mission, delta_v: float) -> None:
        self.contest, self.delta_v, dynamics = contest, delta_v, mission.dynamics
        flow = dynamics.inverse_exhaust
        burning = (-math.expm1(-delta_v * flow) / flow if flow else delta_v) / dynamics.thrust
        if mission.scale.least_time:
            self.mission, time = replace(mission, haste=dynamics.thrust), 1.3 * burning
        else:
            self.mission, time = replace(mission, time=mission.deadline), mission.deadline or 0.0
        self.duty = min(burning / time, 0.8)
        self.angle = TURN * time / mean_period(mission)
        fine = self.angle > MANY * TURN
        self.blur = (FINE_RANKING if fine else RANKING) * math.sqrt(self.duty)
        self.found: list[Path] = []
        self.tried: list[tuple[float, float]] = []

    @property
    def turns(self) -> float:
        return self.angle / TURN

    def enter(self, angle: float | None = None) -> None:
        """Search near an ``angle``, or else near the one that the average gives."""
        average = None
        if angle is None:
            self.mission.effort.left += WORK_PER_TURN * self.turns
            with self.mission.effort.at_most(WORK_PER_TURN * min(self.turns, 20)):
                average = self._averaged() if self.turns > 1.5 else None
        turns = (average.angle if average else angle or self.angle) / TURN
        self.contest.progress(f"about {turns:.4g} revolutions")
        if average and turns > MANY:
            for offset in (0, THIRD, -THIRD):
                if not self.found:
                    self._try(partial(self._from, average), 0.0, average.angle + offset)
        if not self.found:
            self._survey(turns * TURN)
        done: list[Path] = []
        budget = len(self.tried) + (8 if turns > VERY_MANY else 20)
        while self.found and self.found[0] not in done:
            done.append(best := self.found[0])
            if len(done) == 1 and self.mission.effort.until < math.inf:
                self._finish(best)  # so that a time limit finds a transfer in hand
            for early, late in self._moves():
                if len(self.tried) < budget and self.found[0] is best:
                    first = best.corners[0, LONGITUDE]
                    self._try(partial(self._from, best), first + early, best.angle + late - early)
        for path in self.found[: 1 if turns > 3 * VERY_MANY else 2 if turns > VERY_MANY else 5]:
            if path.cost < RIVAL * self.found[0].cost or not self.contest.paths:
                self._finish(path)

    def _averaged(self) -> Path | None:
        start, finish = self.mission.start.anywhere(), self.mission.finish.anywhere()
        mission = _blurred(replace(self.mission, start=start, finish=finish), 1.0)
        with suppress(NumericalError):
            path = converge(straight_guess(mission, 0, self.angle, AVERAGED, self._primer), ROUGH)
            return path and (_sharpened(path, max(self.blur, 0.02)) or path)
        return None

    @property
    def _primer(self) -> float:
        return self.duty / math.sqrt(1 - self.duty**2)

    def _survey(self, centre: float) -> None:
        """Start with no guess at all from several phases and angles, and sharpen the best."""
        start, finish = self.mission.start.free[LONGITUDE], self.mission.finish.free[LONGITUDE]
        step = min(THIRD, centre / 3) if start or finish else TURN
        angles = [centre + step * n for n in (0, 1, -1, 2, -2)]
        phases = (0, THIRD, -THIRD) if start and finish else (0,)
        for angle, phase in product(angles, phases):
            if self.found or len(self.tried) < PROBES * (1 + bool(self.mission.haste)):
                self._try(self._straight, phase, angle)
        rough, self.found, self.tried = self.found, [], []
        for path in rough[:6]:
            self._keep(_sharpened(path, self.blur))

    def _straight(self, longitude: float, angle: float) -> Path:
        mission = _blurred(self.mission, 1.0)
        return straight_guess(mission, longitude, angle, SMOOTHED, self._primer)

    def _from(self, known: Path, longitude: float, angle: float) -> Path:
        blur = _blur(known.mission)
        return respun(known, _blurred(self.mission, blur), longitude, angle, SMOOTHED)

    def _moves(self) -> Iterator[tuple[float, float]]:
        """Yield shifts of the start and of the end."""
        start, finish = self.mission.start.free[LONGITUDE], self.mission.finish.free[LONGITUDE]
        for sign in (1, -1):
            yield from [(0, sign * THIRD)] * int(finish) + [(sign * THIRD, 0)] * int(start)
            yield from [(sign * THIRD, sign * THIRD), (sign * np.pi, sign * np.pi)] * int(
                start and finish
            )
        yield from ((0, TURN), (0, -TURN))

    def _try(self, guess: Callable[[float, float], Path], longitude: float, angle: float) -> None:
        """Converge a guess over about that angle, moved to meet any fixed points."""
        start, finish = self.mission.start, self.mission.finish
        if not start.free[LONGITUDE]:
            longitude = start.place[LONGITUDE]
        with suppress(NumericalError):
            if not finish.free[LONGITUDE] and angle > 0:
                rough = guess(longitude, angle)
                gap = rough.corners[1, LONGITUDE] - rough.arrival[LONGITUDE]
                if start.free[LONGITUDE]:
                    longitude += gap
                else:
                    angle += gap if angle + gap > 0.01 else gap + TURN
            known = [(path.corners[0, LONGITUDE], path.angle) for path in self.found] + self.tried
            near = min(NEAR, angle / 5)
            if angle <= 0 or any(
                abs(math.remainder(longitude - x, TURN)) < NEAR and abs(angle - y) < near
                for x, y in known
            ):
                return
            self.tried.append((longitude, angle))
            path = converge(first := guess(longitude, angle), ROUGH)
            if path is None and _blur(first.mission) < 0.3 and not self.found:
                path = converge(first.under(**_smoothing(self.mission, 0.5)), ROUGH)
            if path and self.blur < _blur(path.mission) and guess != self._straight:
                path = _sharpened(path, self.blur)
            self._keep(path)

    def _keep(self, path: Path | None) -> None:
        if path and not any(math.isclose(path.cost, p.cost, rel_tol=1e-7) for p in self.found):
            self.found = sorted([*self.found, path], key=lambda each: each.cost)
            self.contest.progress(
                f"smoothed, {path.angle / TURN:.2f} revolutions: cost {path.cost:.7g}"
            )

    def _finish(self, path: Path) -> None:
        found = self.contest.enter(f"{path.angle / TURN:.2f} revolutions", partial(exact, path))
        if found and path.angle > MANY * TURN and self.mission.effort.breadth == 1:
            self.contest.counted.add(found)


def exact(smoothed: Path) -> Path | None:
    """Sharpen a smoothed path until its burns can be read off, and converge them."""
    path: Path | None = smoothed
    for _ in range(SHARPENINGS):
        path = path and (_sharpened(path, 0.2 * _blur(path.mission)) or path)
        for read in (_switched, _humps):
            with suppress(NumericalError):
                if path and (result := read(path)):
                    return result
    return None


def _switched(path: Path) -> Path | None:
    if path.mission.haste:
        burn = path.through(path.arcs, np.full(len(path), BURN))
        guess = tidied(burn).under(thrift=0.0, dusk=0.0)
        return converge(guess) or (on_edges(guess) if path.mission.problem.forces.eclipse else None)
    if not path.samples(0.1, 1e-6)[:, SWITCHING].max() > path.mission.blur:
        return None
    guess = recut(
        path,
        np.array([0, path.angle]),
        np.array([SWITCHED], np.int8),
        path.angle / (len(path) - 0.5),
    )
    switched = converge(guess.under(dusk=0.0), patience=8)
    if switched is None or path.mission.problem.forces.eclipse:
        return switched
    return in_time(as_switched(switched), patient=False)


def _humps(path: Path) -> Path | None:
    return None if path.mission.haste else in_time(as_humps(path).under(dusk=0.0), patient=False)


def _blur(mission: Mission) -> float:
    return mission.thrift if mission.haste else mission.blur


def _smoothing(mission: Mission, blur: float) -> dict[str, Any]:
    """In least time the throttle opens fully as the price of delta-v falls, at any blur."""
    sharp = mission.problem.forces.eclipse or not mission.haste
    points = min(max(4 / blur, 32), 160) // 1 if sharp else 32
    return {"thrift" if mission.haste else "blur": blur, "dusk": 0.5 * blur, "points": points}


def _blurred(mission: Mission, blur: float) -> Mission:
    return replace(mission, **_smoothing(mission, blur))


def _sharpened(path: Path, blur: float) -> Path | None:
    def changed(known: Path, logarithm: float) -> Path:
        return known.under(**_smoothing(known.mission, math.exp(logarithm)))

    return carry(path, changed, math.log(_blur(path.mission)), math.log(blur), 1.0, 14)


def slowed(fastest: Path, mission: Mission) -> Path | None:
    """Carry the path of least time to a deadline a little later, by way of a smoothed throttle."""
    deadline, least = mission.deadline or 0.0, fastest.duration
    guess = fastest.through(fastest.arcs, np.full(len(fastest), SMOOTHED))
    path = converge(guess.under(**_smoothing(guess.mission, THRIFTIEST_DASH)), ROUGH)
    if path is None:
        return None
    # The same flight is the cheapest of its own duration, once delta-v is the unit of cost.
    arcs = path.arcs.copy()
    arcs[:, COSTATE:LENGTH] /= path.mission.thrift
    path = Path(replace(mission, dusk=path.mission.dusk), arcs, path.modes, path.corners)

    def delayed(known: Path, logarithm: float) -> Path:
        return known.under(time=least + math.exp(logarithm))

    spare = math.log(max(path.duration - least, 1e-9 * least)), math.log(deadline - least)
    path = carry(path, delayed, *spare, 0.7, 30)
    path = path and _sharpened(path.under(time=deadline), RANKING)
    return path and exact(path)
