"""The paths that a search has found, and the choice of the best that passes the checks."""

import math
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from orbpack.model import Alternative, Problem, Transfer
from orbpack.model.progress import Progress
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc.conversion import transfer_of
from orbpack.shooting.multi_arc.mission import Path
from orbpack.shooting.multi_arc.solver import carry, converge, polish
from orbpack.shooting.setting import FIRM_FLOOR, FLOOR_MARGIN, SOFT_FLOOR
from orbpack.verify.checks import checked

from .refinement import improvements, mended, recounted, within

SAME = 1e-9  # relative: costs this close are of one path
PROMISING = 1.25  # times the best cost: a dearer path will not win by a change of structure
CATCHING_UP = 12  # times its recent gains: a path that is further behind is given up
MOST_IMPROVED = 5
MOST_ALTERNATIVES = 5
MOST_CHECKED = 12
AFTERTHOUGHT = 1e5  # the work for a last look at the winner
LARGE = 200  # arcs: the rivals of a larger path are not worth the time that they take to check


class Contest:
    """Converged paths for one problem, cheapest first. If ``wary``, none that hits the body."""

    def __init__(self, problem: Problem, progress: Progress, wary: bool = False) -> None:
        self.problem, self.progress, self.wary = problem, progress, wary
        self.struck = False  # whether a path that led the others has hit the body
        self.limit = problem.burns or sys.maxsize
        self.paths: list[Path] = []
        self.thinned: int | None = None  # the burns of the leanest path that had too many
        self.counted: set[Path] = set()  # their numbers of revolutions have been searched
        self._reserves: list[Path] = []  # improved on, but needed if no better path passes
        self._visited: list[float] = []  # the costs of the paths that have been improved on

    @property
    def cost(self) -> float:
        return self.paths[0].cost if self.paths else math.inf

    def enter(self, source: str, find: Callable[[], Path | None]) -> Path | None:
        """Keep what ``find`` converges, if that is new, and return it."""
        path = None
        with suppress(NumericalError):
            path = find()
            if path and path.burns > self.limit:
                self.thinned = min(path.burns, self.thinned or path.burns)
                crowded, path = path, None
                path = within(crowded, self.limit, self.cost)
            if path and self.wary and path.hits_body:
                path = None
        self.keep(source, path)
        return path

    def keep(self, source: str, path: Path | None) -> None:
        self.progress(f"{source}: {self._summary(path)}")
        if path and not _among(path.cost, [other.cost for other in self.paths]):
            self.paths.append(path)
            self.paths.sort(key=lambda each: each.cost)

    def improve(self) -> None:
        """Give the leading paths the arcs that their switching functions ask for."""
        for path in self.paths[: 1 if self.paths and len(self.paths[0]) > LARGE else MOST_IMPROVED]:
            if path.cost < PROMISING * self.cost and (better := self._improved(path)) is not path:
                self.paths.remove(path)
                self._reserves.append(path)
                self.keep("burns rearranged", better)

    def reconsider(self) -> None:
        """Try the winner's less likely numbers of revolutions, since the estimates are rough."""
        if not self.paths:
            return
        path = best = self.paths[0]
        with path.mission.effort.at_most(AFTERTHOUGHT), suppress(NumericalError):
            while other := recounted(best, self.limit, best in self.counted):
                if self.wary and other.hits_body:
                    break
                best = self._improved(other)
        if best is not path:
            self._reserves.append(self.paths.pop(0))
            self.keep("revolutions recounted", best)

    def _improved(self, path: Path) -> Path:
        """Improve a path until it joins an earlier one's trail, or gains too slowly to win."""
        steps, gain = improvements(path, self.limit, path not in self.counted), math.inf
        pace = CATCHING_UP * path.mission.effort.breadth
        while not _among(path.cost, self._visited):
            self._visited.append(path.cost)
            if path.cost - self.cost > pace * gain or (better := next(steps, None)) is None:
                break
            if self.wary and better.hits_body:
                break
            gain = path.cost - better.cost + (gain / 3 if gain < math.inf else 0)
            path = better
        return path

    def verdict(self) -> tuple[Transfer, Path] | None:
        """Return the best transfer that passes the checks, or else the one that shows the fault."""
        passed: list[tuple[Transfer, Path]] = []
        failure, waiting = None, list(self.paths)
        reserves = sorted(self._reserves, key=lambda each: each.cost)
        for _ in range(MOST_CHECKED):
            if not (waiting or passed):
                waiting, reserves = reserves[:1], reserves[1:]
            if not waiting or (
                passed and (len(passed) > MOST_ALTERNATIVES or len(waiting[0]) > LARGE)
            ):
                break
            path = waiting.pop(0)
            try:
                transfer = checked(transfer_of(polish(path)))
            except NumericalError:
                continue
            self.progress(
                f"{len(transfer.burns)} burns checked: {transfer.reason or transfer.status}"
            )
            if transfer.status == "feasible" and not passed:
                transfer, path = self._mended(transfer, path)
            if transfer.status != "failed":
                passed.append((transfer, path))
            elif not passed:
                failure = failure or (transfer, path)
                self.struck |= any(c.name == "clearance" and not c.passed for c in transfer.checks)
                waiting = sorted(waiting + _lifted(path, transfer), key=lambda each: each.cost)
        if not passed:
            return failure
        others = tuple(
            Alternative(len(other.burns), other.final_mass, other.delta_v, other.transfer_time)
            for other, _ in passed[1:]
        )
        return replace(passed[0][0], alternatives=others), passed[0][1]

    def _mended(self, transfer: Transfer, path: Path) -> tuple[Transfer, Path]:
        with suppress(NumericalError):
            if (better := mended(path, self.limit)) is not path:
                again = checked(transfer_of(polish(better)))
                return (transfer, path) if again.status == "failed" else (again, better)
        return transfer, path

    def _summary(self, path: Path | None) -> str:
        if path is None:
            return "none"
        scale = path.mission.scale
        return (
            f"{path.burns} burns, delta-v {path.delta_v * scale.speed:.9g},"
            f" time {path.duration * scale.time:.9g}"
        )


def _among(cost: float, costs: list[float]) -> bool:
    return any(abs(cost - other) <= SAME * cost for other in costs)


def _lifted(path: Path, transfer: Transfer) -> list[Path]:
    """Return the path with a higher floor under its coasts, if it hit the body and there is one."""
    hit = next((c for c in transfer.checks if c.name == "clearance" and not c.passed), None)
    if hit is None:
        return []
    floor, surface = path.mission.floor, path.mission.surface
    # A burn dips below the orbits on either side of it, so one lift may not be enough.
    floor = floor + 1.2 * surface * (1 - hit.value / hit.limit) if floor > surface else surface
    floor += FLOOR_MARGIN * surface

    def stiffened(known: Path, logarithm: float) -> Path:
        return known.under(floor=floor, floor_give=math.exp(logarithm))

    lifted = carry(path, stiffened, math.log(SOFT_FLOOR), math.log(FIRM_FLOOR), 1.5)
    lifted = lifted and converge(lifted)
    return [lifted] if lifted and lifted.cost > path.cost * (1 + SAME) else []
