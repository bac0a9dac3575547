"""What an end of the flight is to the checks."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal, Self

import numpy as np

from orbpack.model import Check, Orbit, Problem
from orbpack.model.orbit import orbit_vectors, osculating_vectors, separation
from orbpack.model.vectors import Array

from ..equations import STEP
from ..flight import POSITION, POSITION_COSTATE, PRIMER, TIME, VELOCITY, Propagator
from ..tolerances import TIMING_SHARE, TOLERANCE, at_most
from ..units import Units

Side = Literal["initial", "final"]
PLACES = {"initial": "departure", "final": "arrival"}


@dataclass(frozen=True)
class Passage:
    """A flight's ``state`` at one end, in the problem's units, and how far it may be trusted.

    An orbit may be missed by ``limit``, for a transfer that makes so much ``change``. Errors have
    had ``elapsed`` to grow, and the state is ``lead`` ahead of the clock, which reads ``time``.
    """

    state: Array
    limit: float
    change: float
    time: float = 0.0
    elapsed: float = 0.0
    lead: float = 0.0

    def on_time(self, mu: float) -> Array:
        """Return position and velocity as they are when the clock says."""
        position, velocity = self.state[POSITION], self.state[VELOCITY]
        rates = np.concatenate([velocity, -mu * position / math.hypot(*position) ** 3])
        state: Array = np.concatenate([position, velocity]) - self.lead * rates
        return state

    def point_limit(self, mu: float) -> float:
        """An error in the orbit grows into one along it, and timing is good to a billionth."""
        radius, speed = math.hypot(*self.state[POSITION]), math.hypot(*self.state[VELOCITY])
        angle = self.elapsed * max(speed, math.sqrt(mu / radius)) / radius
        return min(self.limit * (1 + angle), TOLERANCE) + TOLERANCE * TIMING_SHARE * angle


@dataclass(frozen=True)
class End(ABC):
    """One ``side`` of a ``problem``. ``keys`` are those of the problem file that it honours."""

    keys: ClassVar[tuple[str, ...]] = ()
    feels_timing: ClassVar[bool] = False  # whether an error in a long arc's time spoils `gains`

    problem: Problem
    side: Side
    propagate: Propagator | None = field(default=None, kw_only=True)  # for a target's coast

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem, side: Side) -> Self | None:
        """Return the end, if it is of this kind."""

    @abstractmethod
    def checks(self, passage: Passage) -> list[Check]:
        """Return whether the flight meets the end."""

    @abstractmethod
    def gains(self, row: Array, units: Units) -> dict[str, float]:
        """Return what moving the end could gain, in units of the primer, by the fault's words."""

    def time_gain(self, row: Array, units: Units) -> float:
        """Return what the end's own motion adds to the Hamiltonian."""
        return 0.0

    @property
    def orbit(self) -> Orbit:
        return self.problem.initial if self.side == "initial" else self.problem.final

    @property
    def holds_point(self) -> bool:
        """Whether meeting it can take effort although no element changes."""
        return self.orbit.true_anomaly is not None

    def orbit_at(self, state: Array) -> Orbit:
        """Return the orbit that stands for the end, which a flight passes at that state."""
        return self.orbit

    def change_from(self, initial: Orbit, state: Array) -> float:
        """Return how far the end lies from the initial orbit, as a miss is measured."""
        mu = self.problem.body.mu
        reached = osculating_vectors(state[POSITION], state[VELOCITY], mu)
        return separation(orbit_vectors(initial, mu), reached)


@dataclass(frozen=True)
class Surface(End):
    """An end that is given by its residuals alone. Transversality follows from their Jacobian.

    The costate must be a sum of its rows, so that it is normal to the null space.
    """

    feels_timing = True

    @abstractmethod
    def residuals(self, time: Any, position: Any, velocity: Any) -> Sequence[Any]:
        """Return relative errors that are zero on the end, from the problem's own units.

        The arguments are complex, for the derivatives, so use no ``abs`` and no ``norm``.
        """

    def checks(self, passage: Passage) -> list[Check]:
        mu = self.problem.body.mu
        miss = self.miss(passage.time, passage.on_time(mu))
        return [missed(f"{self.side}_orbit", miss, passage.point_limit(mu))]

    def miss(self, time: float, state: Array) -> float:
        return float(np.abs(self.residuals(time, state[POSITION], state[VELOCITY])).max())

    def gains(self, row: Array, units: Units) -> dict[str, float]:
        fault = f"the {PLACES[self.side]} is not the best that the {self.side} conditions allow"
        return {fault: self.fit(row, units)[1]}

    def time_gain(self, row: Array, units: Units) -> float:
        return float(self.fit(row, units)[0] @ self._jacobian(row, units)[:, -1])

    def fit(self, row: Array, units: Units) -> tuple[Array, float]:
        """Return the residuals' multipliers that best give a row's costate, and what is left."""
        weights = np.repeat([math.hypot(*row[POSITION]) ** 1.5, 1], 3)
        costate = np.append(row[POSITION_COSTATE], row[PRIMER]) * weights
        normals = (self._jacobian(row, units)[:, :-1] * weights).T
        multipliers: Array = np.linalg.lstsq(normals, costate, rcond=None)[0]
        return multipliers, math.dist(normals @ multipliers, costate)

    def _jacobian(self, row: Array, units: Units) -> Array:
        """Return the residuals' derivatives by the scaled position, velocity and time."""
        sizes = np.append(units.point[: VELOCITY.stop], units.time)
        probes = (np.append(row[: VELOCITY.stop], row[TIME]) + 1j * STEP * np.eye(7)) * sizes
        values = [self.residuals(each[-1], each[POSITION], each[VELOCITY]) for each in probes]
        jacobian: Array = np.imag(values).T / STEP
        return jacobian


def missed(name: str, miss: float, limit: float) -> Check:
    fault = f"the flight misses the {name.replace('_', ' ')} by {miss:.2g}, relative"
    return at_most(name, miss, limit, fault)
