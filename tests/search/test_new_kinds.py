"""An end and a limit that the search has never seen, added as the architecture page says."""

import math
from dataclasses import dataclass, replace

import numpy as np
import pytest

import orbpack
from orbpack import Check, InputError, Orbit
from orbpack.control import boundaries, limits
from orbpack.control.boundaries.given_orbit import elements_in, only_point
from orbpack.control.elements import LONGITUDE, P
from orbpack.control.limits import radius
from orbpack.model.keys import key
from orbpack.model.orbit import state_at
from orbpack.search import solving
from orbpack.verify import boundaries as ends
from orbpack.verify import checks
from orbpack.verify import limits as bounds
from orbpack.verify.boundaries.end import Surface
from orbpack.verify.verification import verify
from support import failed_checks, problem

HOHMANN = (math.sqrt(1.2) - 1) + (1 - math.sqrt(0.8)) / math.sqrt(1.5)  # from radius 1 to 1.5


@dataclass(frozen=True)
class Target(Orbit):
    phase: float | None = key("angle", "A target's true anomaly at departure, on a circle.")


@dataclass(frozen=True, eq=False)
class Circling(boundaries.Boundary):
    keys = ("final.phase",)
    moves = True

    @classmethod
    def of(cls, problem, orbit, scale, axes):
        if not isinstance(orbit, Target):
            return None
        start = elements_in(replace(orbit, true_anomaly=orbit.phase), scale, axes)
        return cls(start, only_point(False))

    def places(self, coordinates, times):
        places = coordinates.copy()
        places[:, LONGITUDE] += times / coordinates[:, P] ** 1.5
        return places


@dataclass(frozen=True)
class Meeting(Surface):
    keys = ("final.phase",)

    @classmethod
    def of(cls, problem, side):
        return cls(problem, side) if isinstance(getattr(problem, side), Target) else None

    def residuals(self, time, position, velocity):
        a = self.orbit.a
        x, y = state_at(self.orbit, self.orbit.phase, 1.0).reshape(2, 3) / [[a], [a**-0.5]]
        c, s = np.cos(time / a**1.5), np.sin(time / a**1.5)
        return [*(position / a - c * x - s * y), *(velocity * a**0.5 + s * x - c * y)]


@pytest.fixture
def chase(monkeypatch):
    """A rendezvous for which Hohmann's transfer starts at time 4, and arrives at 8.39."""
    monkeypatch.setattr(boundaries, "BOUNDARIES", (Circling, *boundaries.BOUNDARIES))
    monkeypatch.setattr(ends, "ENDS", (Meeting, *ends.ENDS))
    for module in (solving, checks):
        monkeypatch.setattr(module, "KEYS", module.KEYS | {"final.phase"})
    phase = math.degrees(4 + math.pi - (4 + math.pi * 1.25**1.5) / 1.5**1.5)
    posed = problem((1,), (1.5,), 2, thrust=50)
    return replace(posed, initial=Orbit(1, true_anomaly=0), final=Target(1.5, phase=phase))


@pytest.mark.parametrize("limit", ["time", "max_time"])
def test_a_moving_target_is_met_by_hohmanns_transfer(chase, limit):
    transfer = verify(orbpack.solve(replace(chase, **{limit: 10.0})))
    assert transfer.status == "extremal"
    assert transfer.delta_v == pytest.approx(HOHMANN, rel=1e-5)
    assert transfer.burns[0].start == pytest.approx(4, abs=0.01)


def test_an_early_arrival_at_a_new_end_is_not_on_time(chase):
    early = orbpack.solve(replace(chase, max_time=10.0))
    early = replace(early, problem=replace(chase, time=10.0), final_coast=0.0, trajectory=None)
    assert "transfer_time" in failed_checks(verify(early))


@pytest.mark.parametrize(("name", "value"), [("true_anomaly", 5.0), ("free", frozenset({"i"}))])
def test_an_end_refuses_a_key_that_its_kind_would_ignore(chase, name, value):
    posed = replace(chase, final=replace(chase.final, **{name: value}), time=10.0)
    with pytest.raises(InputError, match=rf"^final\.{name}: cannot be combined with final\.phase"):
        orbpack.solve(posed)


@dataclass(frozen=True, eq=False)
class MaximumRadius(radius.MaximumRadius):
    """It borrows the compiled formula by its name, and holds the apoapsis below 1.3."""

    check, is_artificial, note = "apoapsis", False, "The apoapsis is held."

    @classmethod
    def of(cls, problem, scale):
        return cls(1.3 / scale.length, 1.3 / scale.length)

    @property
    def radii(self):
        return 0.0, math.inf


@dataclass(frozen=True)
class Farthest(bounds.Bound):
    @classmethod
    def of(cls, problem):
        return cls(problem)

    def check(self, samples):
        worst = float(np.linalg.norm(samples.position, axis=1).max())
        return Check("apoapsis", worst, 1.3, worst <= 1.3, "too far" * (worst > 1.3))


def test_a_new_limit_holds_a_turn_of_the_plane_below_its_best_apoapsis(monkeypatch):
    turn = problem((1, 0, 50), (1,), 3, thrust=50)
    free = orbpack.solve(turn)
    monkeypatch.setattr(limits, "LIMITS", (*limits.LIMITS, MaximumRadius))
    monkeypatch.setattr(bounds, "BOUNDS", (*bounds.BOUNDS, Farthest))
    held = verify(orbpack.solve(turn))
    assert (held.status, held.notes[0]) == ("feasible", "The apoapsis is held.")
    assert 1.29 < np.linalg.norm(held.trajectory.position, axis=1).max() <= 1.3
    assert free.delta_v < held.delta_v < 2 * math.sin(math.radians(25))
