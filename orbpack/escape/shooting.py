"""The exact problem: a search for every good extremal, by shooting."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .departure import slide
from .descent import CONVERGED, FINE, ROUGH, Accuracy, Model, descend
from .seeds import averaged, everywhere, neighbours, scattered, tangential_place
from .shots import Family, Shot
from .spiral import ANGLE, Path, Spiral

PATIENCE = 1.25  # times the tangential time: a slower flight is of no interest
# A short flight is cheap and has local optima of any shape; a long one only near the average.
SCANNED_REVOLUTIONS, FEWEST_SEEDS, MOST_SEEDS = 2000, 16, 300
DESCENDED_REVOLUTIONS, FEWEST_DESCENTS, MOST_DESCENTS = 150, 3, 10
NEIGHBOURS, MOST_HOPS = 32, 8  # each phase of the last revolution may have its own extremal
MOST_KEPT = 5
SAME, ALIKE = 0.02, 0.7  # radians between the ends of one extremal, and of two seeds for it


def extremals(
    spiral: Spiral,
    baseline: Path,
    guess: tuple[float, Array] | None,
    progress: Callable[[str], None],
) -> list[Shot]:
    """Return the extremals found, best first. A ``guess`` is an anomaly and a costate there.

    If the propellant runs out first, they are those of the most energy.
    """
    bounded = replace(spiral, most_angle=2 * baseline.swept + 4 * math.tau)
    family = Family(bounded, min(PATIENCE * baseline.time, spiral.endurance))
    search, revolutions = _Search(family, progress), baseline.swept / math.tau
    if guess:
        search.descend(family.place(*guess))
    count = int(np.clip(SCANNED_REVOLUTIONS / revolutions, FEWEST_SEEDS, MOST_SEEDS))
    plain, mean = tangential_place(family, baseline.anomaly), averaged(family)
    places = [plain, *mean, *scattered(family, mean[0], count), *everywhere(family, count)]
    progress(f"{len(places)} first flights of about {revolutions:.1f} revolutions")
    descents = int(np.clip(DESCENDED_REVOLUTIONS / revolutions, FEWEST_DESCENTS, MOST_DESCENTS))
    search.explore(places, descents)
    for _ in range(MOST_HOPS if search.found else 0):
        best = search.found[0]
        search.explore(map(best.moved, neighbours(NEIGHBOURS)), FEWEST_DESCENTS)
        if _same(search.found[0].shot, best.shot):
            break
    return search.polished()


def _unlike(shots: Iterable[Shot], known: list[Shot]) -> Iterator[Shot]:
    """Yield the shots, best first, without those that are like a known or a better one."""
    for shot in sorted(shots, key=lambda shot: shot.cost):
        if all(_apart(shot, other) > ALIKE for other in known):
            known.append(shot)
            yield shot


@dataclass
class _Search:
    family: Family
    progress: Callable[[str], None]
    found: list[Model] = field(default_factory=list)

    def explore(self, places: Iterable[Array], descents: int) -> None:
        """Propagate from every place, and descend from the best few that differ."""
        shots = filter(None, map(self.family.attempt, places))
        for shot in islice(_unlike(shots, [known.shot for known in self.found]), descents):
            self.descend(shot.place)

    def descend(self, place: Array) -> None:
        best_cost = self.found[0].shot.cost if self.found else math.inf
        if self.family.spiral.anomaly is None:
            best_cost += self.family.spiral.a**1.5  # about what a better start can save
        with suppress(NumericalError):
            self._keep(self._converged(place, ROUGH, best_cost))

    def polished(self) -> list[Shot]:
        """Return the best point met, and the next extremals, all at the final tolerance."""
        others = [model for model in self.found[1:] if self._is_extremal(model)]
        shots: list[Shot] = []
        for model in [*self.found[:1], *others][:MOST_KEPT]:
            with suppress(NumericalError):
                shot = self._converged(model.shot.place, FINE).shot
                if not any(_same(shot, known) for known in shots):
                    shots.append(shot)
        return sorted(shots, key=lambda shot: shot.cost)

    def _converged(self, place: Array, accuracy: Accuracy, best_cost: float = math.inf) -> Model:
        model = descend(self.family, place, accuracy, best_cost)
        if self.family.spiral.anomaly is None and model.error < CONVERGED:
            return slide(self.family, model, accuracy)
        return model

    def _is_extremal(self, model: Model) -> bool:
        """A slide may run out of strides, short of the best point of departure."""
        along = abs(model.shot.place[1]) if self.family.spiral.anomaly is None else 0.0
        return max(model.error, along * self.family.spiral.e) < CONVERGED

    def _keep(self, model: Model) -> None:
        twins = [known for known in self.found if _same(known.shot, model.shot)]
        if all(model.error < twin.error for twin in twins):
            self.found = [known for known in self.found if known not in twins] + [model]
            self.found.sort(key=lambda known: known.shot.cost)
        if not twins and self._is_extremal(model):
            self.progress(f"an extremal of {model.shot.swept / math.tau:.2f} revolutions")


def _apart(first: Shot, second: Shot) -> float:
    """Return the larger of the angles between the departures and between the arrivals."""
    departures = math.remainder(first.start[ANGLE] - second.start[ANGLE], math.tau)
    return max(abs(departures), abs(departures + first.swept - second.swept))


def _same(first: Shot, second: Shot) -> bool:
    return _apart(first, second) < SAME and math.isclose(first.cost, second.cost, rel_tol=1e-5)
