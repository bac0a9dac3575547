"""The backward sweep of the second variation, in the manner of Bryson and Ho.

From any point on, the best value is to second order the quadratic form of ``[[P, S], [S', V]]``
in the change x of state and clock, and the change n of the end constraints' multipliers. So the
costate changes by ``P x + S n``, and the constraints are missed by ``S' x + V n``.

Every choice that the sweep optimises, of steering or of an arc's length, is a pivot. The number of
independent ways to improve on the extremal is the number of pivots of the wrong sign, less the
number of negative eigenvalues of V. That count stays right where P alone passes through infinity.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.model.orbit import osculating_vectors
from orbpack.model.vectors import Array
from orbpack.verify.flight import MASS, POSITION, PRIMER, VELOCITY

from .extremal import Extremal, Leg, Step, step_from
from .local import CLOCK, MOTION, SIZE
from .surfaces import Surface, energy_surface, orbit_surface

# A penalty on missing the end changes nothing that meets it, and keeps P from being singular by
# symmetry. This is its weight over that of the steering.
AUGMENTATION = 10.0
NOISE = 1e-12  # of V's size: a smaller eigenvalue is rounding, and means no authority at all
ROUNDING = 3e-14  # of a pivot's terms: ten times the most at which its sign was seen to waver
BISECTIONS = 24  # of a step: they place a conjugate point to seven digits
X, N = slice(0, SIZE), slice(SIZE, None)
IDENTITY = np.eye(SIZE)


@dataclass(frozen=True, eq=False)
class Value:
    """The form at one point, the number of wrong pivots from there on, and if any is in doubt."""

    form: Array
    wrong: int = 0
    in_doubt: bool = False

    def before(self, step: Step, share: float = 0.0) -> "Value":
        """Return the value at a step's start, with ``share`` of the steering's cost forgiven."""
        form, wrong = self.form.copy(), self.wrong
        if step.reach.any():
            reach = step.reach / (1 - share)
            pivot = IDENTITY - reach @ form[X, X]
            wrong += int((np.linalg.eigvals(pivot).real < 0).sum())
            form += form[:, X] @ np.linalg.solve(pivot, reach) @ form[X]
        form[X] = step.carry.T @ form[X]
        form[:, X] = form[:, X] @ step.carry
        form[X, X] += step.bend
        return Value((form + form.T) / 2, wrong, self.in_doubt)

    def released(self, step: Step, damping: float = 0.0) -> tuple["Value", Array]:
        """Return the value at a step's start if its arc may end at any time.

        The row gives the best change of the time to go, from x and n, against any ``damping``.
        """
        coupling = self.form[:, X] @ step.rate
        coupling[X] -= step.costate_rate
        pivot = float(step.rate @ coupling[X]) - damping
        row = -coupling / pivot
        terms = np.abs(step.rate) @ np.abs(self.form[X, X]) @ np.abs(step.rate)
        in_doubt = self.in_doubt or bool(abs(pivot) < ROUNDING * terms)
        return Value(self.form + np.outer(coupling, row), self.wrong + (pivot > 0), in_doubt), row

    @cached_property
    def authority(self) -> tuple[Array, Array]:
        """The eigenvalues and eigenvectors of V."""
        values, vectors = np.linalg.eigh(self.form[N, N])
        return values, vectors

    @property
    def noise(self) -> float:
        return NOISE * float(np.abs(self.authority[0]).max(initial=0.0))

    @property
    def normality(self) -> float:
        """The least authority over the end's constraints, over the greatest."""
        sizes = np.abs(self.authority[0])
        return float(sizes.min() / sizes.max())

    @property
    def improvements(self) -> int:
        """The number of independent ways to do better from here on, and meet the constraints."""
        return self.wrong - int((self.authority[0] < -self.noise).sum())

    def closed(self, damping: float = 0.0) -> Array:
        """Return the matrix that takes x to x and n. ``damping`` leaves a share of each miss."""
        values, vectors = self.authority
        # It moves each eigenvalue away from zero, so that no gain grows or changes its sign.
        shifts = np.where(values < -self.noise, -damping, max(damping, self.noise))
        inverse = vectors / (values + shifts) @ vectors.T
        return np.vstack([IDENTITY, -inverse @ self.form[N, X]])


@dataclass(frozen=True, eq=False)
class Station:
    """A step's start on the way back. ``value`` has the arc's end free; ``later`` has not."""

    leg: Leg
    step: Step
    value: Value
    time_row: Array
    later: Value  # at the step's end


def sweep(
    value: Value, legs: Sequence[Leg], share: float = 0.0, stiffness: float = 0.0
) -> Iterator[Station]:
    """Yield a station for every step, from the last to the first.

    With ``stiffness``, stretching a burn by some share costs that many times as much as
    steering it off by as many radians.
    """
    for leg in reversed(legs):
        point, arc = leg.steps[0].point, leg.arc
        worth = math.hypot(*point[PRIMER]) * arc.dynamics.thrust / point[MASS]
        damping = stiffness * worth / arc.duration
        for step in reversed(leg.steps):
            later, value = value, value.before(step, share)
            station = Station(leg, step, *value.released(step, damping), later)
            yield station
        value = station.value


def arrival_surface(extremal: Extremal, slides: bool) -> Surface:
    problem, point = extremal.problem, extremal.legs[-1].steps[-1].end
    if problem.final_energy is not None:
        return energy_surface(point)
    return orbit_surface(point, problem.final, extremal.scale, slides)


def end_value(surface: Surface, legs: Sequence[Leg], timed: bool) -> Value:
    """Return the value at the end of ``legs``, which must reach the surface, and keep time."""
    constraints = np.zeros((len(surface.across) + timed, SIZE))
    constraints[: len(surface.across), MOTION] = surface.across
    if timed:
        duration = sum(leg.arc.duration for leg in legs)
        constraints[-1, CLOCK] = 1 / max(duration, math.hypot(*surface.point[POSITION]) ** 1.5)
    weight = AUGMENTATION / sum(leverage(leg, step) for leg in legs for step in leg.steps)
    form = np.zeros((SIZE + len(constraints),) * 2)
    form[X, X] = -weight * constraints.T @ constraints
    form[MOTION, MOTION] -= surface.along.T @ surface.curvature @ surface.along
    form[N, X], form[X, N] = constraints, constraints.T
    return Value(form)


def leverage(leg: Leg, step: Step) -> float:
    """Return the size of what a step's steering adds to V."""
    point = step.point
    momentum, _ = osculating_vectors(point[POSITION], point[VELOCITY], 1.0)
    delta_v = leg.arc.dynamics.thrust / point[MASS] * step.duration
    return float(delta_v * (momentum @ momentum) / math.hypot(*point[PRIMER]))


def conjugate_time(station: Station) -> float:
    """Return the latest time in a station's step from which the extremal can be improved."""
    step, dynamics = station.step, station.leg.arc.dynamics
    early, late = 0.0, step.duration
    for _ in range(BISECTIONS):
        middle = (early + late) / 2
        point = step_from(step.point, step.time, middle, dynamics).end
        rest = step_from(point, step.time + middle, step.duration - middle, dynamics)
        if station.later.before(rest).released(rest)[0].improvements > 0:
            early = middle
        else:
            late = middle
    return step.time + late
