"""An escape in scaled polar coordinates, and its flight by a table of steering angles.

Thrust out of the plane changes neither the radius nor the speed, so it is never used. The unit of
length is the initial orbit's semi-latus rectum, and the polar angle counts from its periapsis.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.model import Problem
from orbpack.model.vectors import Array
from orbpack.physics.engines import engine_of
from orbpack.physics.scale import Scale
from orbpack_kernels.spiral import steer

RADIUS, ANGLE, RADIAL, TRANSVERSE, MASS = range(5)
MOTION = [RADIUS, RADIAL, TRANSVERSE]  # all that the energy and its rate depend on
STEERING, STEERED, TIME = 5, 6, 12  # in a row of a steered flight, whose costates start at 6

SEARCH_TOLERANCE = 1e-10
FINAL_TOLERANCE = 1e-14
MOST_REVOLUTIONS = 10_000  # beyond this, rounding alone moves the end by more than the checks allow
LEAST_MASS = 1e-6  # of the initial mass: the acceleration grows without bound as the mass runs out
CIRCULAR = 1e-10  # below this eccentricity every point of the orbit is as good as any other
SAMPLES_PER_RADIAN = 5
LEAST_SAMPLES = 200


@dataclass(frozen=True)
class Spiral:
    """The constants of an escape. ``anomaly``, in radians, is None if the start is free."""

    e: float
    anomaly: float | None
    thrust: float
    inverse_exhaust: float
    energy: float
    endurance: float  # the time in which the propellant is gone
    surface: float
    most_angle: float = 2 * math.tau * MOST_REVOLUTIONS

    @classmethod
    def of(cls, problem: Problem) -> "Spiral":
        scale, orbit, spacecraft = Scale.of(problem), problem.initial, problem.spacecraft
        engine = engine_of(problem, scale)
        anomaly = orbit.true_anomaly
        if anomaly is None and orbit.e < CIRCULAR:
            anomaly = 0.0
        flow = engine.thrust * engine.inverse_exhaust
        propellant = 1 - max(spacecraft.dry_mass / spacecraft.mass, LEAST_MASS)
        return cls(
            orbit.e,
            None if anomaly is None else math.radians(anomaly % 360),
            engine.thrust,
            engine.inverse_exhaust,
            (problem.final_energy or 0.0) / scale.speed**2,
            propellant / flow if flow else math.inf,
            (problem.body.radius or 0.0) / scale.length,
        )

    @property
    def a(self) -> float:
        return 1 / (1 - self.e**2)

    @property
    def gain(self) -> float:
        """The energy to be added."""
        return self.energy + 0.5 / self.a

    @property
    def weight(self) -> float:
        """The first acceleration, over gravity at the distance of the semi-major axis."""
        return self.thrust * self.a**2

    @property
    def revolutions(self) -> float:
        """About how many the flight takes: the mean motion, summed as the circular speed falls."""
        speeds = np.linspace(1, math.sqrt(max(-2 * self.energy * self.a, 0)), 1001)
        masses = np.exp((speeds - 1) * self.inverse_exhaust / math.sqrt(self.a))
        fuelled = (1 - masses) / self.endurance <= self.thrust * self.inverse_exhaust
        turned = (speeds**3 * masses * fuelled).mean() * (1 - speeds[-1]) / self.weight
        return float(turned / math.tau)

    @cached_property
    def parameters(self) -> Array:
        return np.array([self.thrust, self.inverse_exhaust, 0.0, self.energy, self.most_angle])

    def start(self, anomaly: float) -> list[float]:
        """Return the state at a true anomaly of the initial orbit."""
        transverse = 1 + self.e * math.cos(anomaly)
        return [1 / transverse, anomaly, self.e * math.sin(anomaly), transverse, 1.0]

    def cost(self, time: float, end: Array, reached: bool) -> float:
        """Return a flight's time, lengthened by the share of the gain that its end lacks."""
        return time if reached else time * (1 + (self.energy - energy_of(end)) / self.gain)

    def clears(self, lowest: float) -> bool:
        return lowest >= self.surface * (1 - 1e-12)


def energy_of(state: Array) -> float:
    return float((state[RADIAL] ** 2 + state[TRANSVERSE] ** 2) / 2 - 1 / state[RADIUS])


def energy_rounding(end: Array, lowest: float) -> float:
    """Return the noise in a flight's final energy, whose terms are largest at its lowest point."""
    return float(FINAL_TOLERANCE * (end[RADIAL] ** 2 + end[TRANSVERSE] ** 2 + 3 / lowest))


def power_of(spiral: Spiral, state: Array) -> float:
    """Return the energy's rate under tangential thrust."""
    return float(spiral.thrust / state[MASS] * math.hypot(state[RADIAL], state[TRANSVERSE]))


def energy_gradient(state: Array) -> Array:
    """Return the energy's derivatives by the three variables of ``MOTION``."""
    return np.array([state[RADIUS] ** -2, state[RADIAL], state[TRANSVERSE]])


def drift(anomaly: float, e: float) -> Array:
    """Return the change of ``MOTION`` with the true anomaly, over e so that a circle has one."""
    sine, cosine = math.sin(anomaly), math.cos(anomaly)
    return np.array([sine / (1 + e * cosine) ** 2, cosine, -sine])


@dataclass(frozen=True, eq=False)
class Path:
    """A steered flight, which ends at the energy or else with its table or its propellant."""

    rows: Array
    lowest: float
    reached: bool
    cost: float

    @property
    def anomaly(self) -> float:
        return float(self.rows[0, ANGLE])

    @property
    def time(self) -> float:
        return float(self.rows[-1, TIME])

    @property
    def end(self) -> Array:
        end: Array = self.rows[-1]
        return end

    @property
    def swept(self) -> float:
        return float(self.end[ANGLE]) - self.anomaly


def propagate_table(
    spiral: Spiral,
    anomaly: float,
    times: Array,
    angles: Array,
    tolerance: float = SEARCH_TOLERANCE,
    every_step: bool = False,
) -> Path:
    """Propagate a table of steering angles. Raise NumericalError if the flight is lost."""
    if times[-1] > spiral.endurance:
        kept = np.append(times[times < spiral.endurance], spiral.endurance)
        times, angles = kept, np.interp(kept, times, angles)
    start = np.array([*spiral.start(anomaly), *[0.0] * 7])
    lowest, rows = steer(start, times, angles, spiral.parameters, tolerance, every_step)
    time = float(rows[-1, TIME])
    reached = bool(time < times[-1])
    return Path(rows, lowest, reached, spiral.cost(time, rows[-1], reached))


def propagate_to_energy(spiral: Spiral, anomaly: float, times: Array, angles: Array) -> Path:
    """Propagate a table to the final tolerance, holding its last angle until the energy is met."""
    # Half a step out of time, so that no sample falls right beside the expected end.
    later = times[-1] + (times[-1] - times[-2]) * (np.arange(len(times) + LEAST_SAMPLES) - 0.5)
    nodes = np.append(times[:-1], later)
    return propagate_table(spiral, anomaly, nodes, np.interp(nodes, times, angles), FINAL_TOLERANCE)


def sample_times(path: Path) -> Array:
    """Return times that resolve both each revolution and the whole of a path of every step."""
    time, pace = path.rows[:, TIME], path.rows[:, RADIUS] ** -1.5
    turned = np.append(0, np.cumsum(np.diff(time) * (pace[1:] + pace[:-1]) / 2))
    count = SAMPLES_PER_RADIAN * turned + LEAST_SAMPLES * time / path.time
    times: Array = np.interp(np.linspace(0, count[-1], math.ceil(count[-1])), count, time)
    return times
