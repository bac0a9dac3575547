"""A guess for a planar one-burn transfer: the best of many flights from random costates.

Each shot ignites at a random true anomaly with the switching function at zero. Half are steered
by random multipliers of the initial orbit. The others take the gradient of the energy for their
costates, and so start along the velocity, or against it if the orbit is to shrink.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.elements import TURN, states_and_jacobians
from orbpack.model import Problem, Transfer
from orbpack.model.orbit import orbit_vectors, osculating_vectors, perifocal_axes, semi_latus_rectum
from orbpack.model.transfer import burn_from
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.physics.scale import Scale
from orbpack_kernels.cartesian import propagate_arc, survey_arc

METHOD = "random shooting"
NOTE = "This is a guess from random shooting, not a solution. Give it to pat2d or mpmm2d."
MASS, PRIMER, MASS_COSTATE, TIME = 6, slice(10, 13), 13, 14
ACCURACY = 1e-10  # of the flights: far better than any guess needs
SMALL_MASS = 0.02  # of the initial mass
SMALL_RADIUS = 0.2  # of the lower periapsis
TURNING_COST = 0.35  # safely below the least delta-v, about 0.5 / sqrt(p), to change e by 1
STAGE_SAMPLES = 16
STAGE_SPEED = 0.2  # of the circular speed: the most delta-v between two looks at a flight
MOST_STAGES = 200  # a shot that has not arrived after some thirty revolutions guides nothing


@dataclass(frozen=True, eq=False)
class Shot:
    """A flight from the true ``anomaly``, in radians, and how it misses the final conditions.

    The ``errors`` are in angular momentum (relative), in the eccentricity vector's x and y, and
    in the switching function (relative to its terms).
    """

    transfer: Transfer
    anomaly: float
    errors: Array
    arrived: bool  # at the final semi-major axis

    @property
    def rank(self) -> tuple[bool, float]:
        """Less is better. An arrival comes first, or the shortest of burns might win."""
        return not self.arrived, math.hypot(*self.errors)


def shoot_at_random(
    problem: Problem,
    shots: int,
    longest: float | None,
    seed: int,
    improved: Callable[[Shot], None] = lambda _: None,
) -> Shot | None:
    """Return the best shot, whose transfer is unchecked, or None if none could be propagated.

    No burn lasts more than ``longest``. ``improved`` is shown each shot that is the best so far.
    """
    firing, best = _Range(problem, longest), None
    with np.errstate(all="ignore"):
        for anomaly, ignition in firing.ignitions(shots, np.random.default_rng(seed)):
            arrived, ends = firing.cut_offs(ignition)
            if not ends or (best and best.arrived and not arrived):
                continue
            end = min(ends, key=lambda row: math.hypot(*firing.errors(row)))
            shot = Shot(firing.transfer(ignition, end), anomaly, firing.errors(end), arrived)
            if best is None or shot.rank < best.rank:
                improved(best := shot)
    return best


class _Range:
    """The problem in scaled units, in the user's frame."""

    def __init__(self, problem: Problem, longest: float | None) -> None:
        self.problem, self.scale = problem, Scale.of(problem)
        self.dynamics = dynamics = Dynamics.of(problem, self.scale)
        initial, final, length = problem.initial, problem.final, self.scale.length
        self.longest = (1 - SMALL_MASS) / (dynamics.thrust * dynamics.inverse_exhaust)
        if longest:
            self.longest = min(self.longest, longest / self.scale.time)
        self.lowest = SMALL_RADIUS * min(initial.periapsis, final.periapsis) / length
        self.initial_p = semi_latus_rectum(initial) / length
        self.energy = -length / (2 * final.a)
        momentum, self.eccentricity = orbit_vectors(final, problem.body.mu)
        self.normal = momentum / np.linalg.norm(momentum)  # the scaled momentum's length is 1
        change = math.dist(self.eccentricity, orbit_vectors(initial, 1.0)[1])
        least_delta_v = TURNING_COST * change / math.sqrt(max(1, self.initial_p))
        self.heaviest = math.exp(-least_delta_v * dynamics.inverse_exhaust)

    def ignitions(self, shots: int, random: np.random.Generator) -> Iterator[tuple[float, Array]]:
        """Yield anomalies and points. Each half draws from equal sectors, to leave no wide gap."""
        orbit, axes = self.problem.initial, perifocal_axes(self.problem.initial)
        p = self.initial_p
        for tangential, count in ((True, shots - shots // 2), (False, shots // 2)):
            for sector in range(count):
                anomaly = TURN * (sector + random.random()) / count
                place = np.array([[p, orbit.e, 0, 0, 0, anomaly]])
                (state,), (jacobian,) = states_and_jacobians(place)
                if tangential:
                    sense = math.copysign(1, self.problem.final.a - orbit.a)
                    costate = sense * np.append(state[:3] / math.hypot(*state[:3]) ** 3, state[3:])
                else:
                    multipliers = np.append(random.normal(size=3) / [2 * p, 1, 1], np.zeros(3))
                    costate = np.linalg.solve(jacobian, multipliers)
                state, costate = ((each.reshape(2, 3) @ axes).ravel() for each in (state, costate))
                threshold = math.hypot(*costate[3:]) / self.dynamics.inverse_exhaust
                yield anomaly, np.concatenate([state, [1], costate, [threshold]])

    def cut_offs(self, ignition: Array) -> tuple[bool, list[Array]]:
        """Return whether the final semi-major axis is reached, and the row there or else all."""
        row, passed = np.append(ignition, [0, 0]), []
        try:
            for _ in range(MOST_STAGES):
                rows = self._stage(row)
                gaps = _energies(rows) - self.energy
                low = np.linalg.norm(rows[:, :3], axis=1) < self.lowest
                lost = np.flatnonzero(low | (_energies(rows) >= 0))
                # Between orbits of about one size, a burn too short to do the job is no arrival.
                crossed = np.flatnonzero(
                    (gaps[:-1] * gaps[1:] < 0) & (rows[1:, MASS] < self.heaviest)
                )
                if crossed.size and not (lost.size and lost[0] <= crossed[0]):
                    return True, [self._arrival(*rows[crossed[0] : crossed[0] + 2])]
                passed += list(rows[1 : lost[0] if lost.size else None])
                row = rows[-1]
                if lost.size or row[TIME] >= self.longest * (1 - ACCURACY):
                    break
        except NumericalError:
            pass  # what was propagated before the integration failed still counts
        return False, passed

    def _stage(self, row: Array) -> Array:
        """Return samples, in order of time, of about a radian of the flight on from a row."""
        radius = math.hypot(*row[:3])
        push = STAGE_SPEED * row[MASS] / (self.dynamics.thrust * math.sqrt(radius))
        duration = min(radius**1.5, push, self.longest - row[TIME])
        rows = survey_arc(row[:TIME], duration, self.dynamics.parameters, ACCURACY, STAGE_SAMPLES)
        rows = rows[np.argsort(rows[:, TIME], kind="stable"), : TIME + 2]  # to the Hamiltonian
        rows[:, TIME] += row[TIME]
        return rows

    def _arrival(self, before: Array, after: Array) -> Array:
        """Return the row between two at which the energy is the final one, by false position."""
        ends = np.array([before, after])
        for _ in range(4):
            gaps = _energies(ends) - self.energy
            step = (ends[1, TIME] - ends[0, TIME]) * gaps[0] / (gaps[0] - gaps[1])
            point = propagate_arc(ends[0, :TIME], step, self.dynamics.parameters, ACCURACY)[1]
            row = np.append(point, [ends[0, TIME] + step, 0])
            ends[int((_energies(row[None])[0] - self.energy) * gaps[0] <= 0)] = row
        return row

    def errors(self, end: Array) -> Array:
        momentum, eccentricity = osculating_vectors(end[:3], end[3:6], 1.0)
        primer = math.hypot(*end[PRIMER])
        threshold = end[MASS_COSTATE] * end[MASS] * self.dynamics.inverse_exhaust
        miss = (eccentricity - self.eccentricity)[:2]
        switching = (primer - threshold) / (primer + threshold)
        return np.array([momentum @ self.normal - 1, *miss, switching])

    def transfer(self, ignition: Array, end: Array) -> Transfer:
        point = ignition / np.repeat([1, end[MASS_COSTATE]], 7) * self.scale.point
        burn = burn_from(self.problem.spacecraft, 0, end[TIME] * self.scale.time, point)
        return Transfer(self.problem, (burn,), method=METHOD, notes=(NOTE,))


def _energies(rows: Array) -> Array:
    energies: Array = (rows[:, 3:6] ** 2).sum(axis=1) / 2 - 1 / np.linalg.norm(rows[:, :3], axis=1)
    return energies
