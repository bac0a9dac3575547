"""From one flight along the primer down to the nearest extremal.

At the end the costate must lie along the energy's gradient. Call the difference rho, and the
change of the end's state dx. The costate does no work on dx, so the time's gradient is rho . dx
over the power, and d(rho) . dx is its Hessian to first order in rho. One flight with sensitivities
therefore serves both a trust-region descent on the time and Newton's method on rho. The point of
departure stays where it is.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .shots import PRIMER, Family, Shot, local_sizes
from .spiral import ANGLE, MOTION, RADIUS, SEARCH_TOLERANCE, energy_gradient, energy_rounding

MOST_FLIGHTS = 80
WATCHED, HOPE = 4, 3  # so many flights must make up a third of the way to the best cost
NEAR = 0.03  # an error below this is a few steps from an extremal
FIRST_REACH, LEAST_REACH, MOST_REACH = 0.5, 1e-8, 4.0  # relative change of the two ends
NOISE = 100  # times the tolerance: what the choice of steps alone can do to the time
STALLED = 1e-6  # an error below this that Newton's method fails to halve is rounding
CONVERGED = 1e-4


class Accuracy(NamedTuple):
    """The integrator's tolerance, and the error at which to stop."""

    tolerance: float
    goal: float


ROUGH = Accuracy(SEARCH_TOLERANCE, 1e-5)
# Near rounding, since a long eccentric spiral turns a drift in energy into one of phase.
FINE = Accuracy(5e-16, 1e-12)


@dataclass(frozen=True, eq=False)
class Model:
    """A shot and its quadratic model, in coordinates where a unit step moves the ends by one."""

    shot: Shot
    axes: Array  # of those coordinates, as columns of changes of place
    residual: Array
    jacobian: Array
    gradient: Array
    hessian: Array
    noise: float  # a smaller change of cost means nothing
    by_anomaly: Array  # the residual's derivatives, in one column if the start is free

    @property
    def error(self) -> float:
        return math.hypot(*self.residual)

    def moved(self, step: Array) -> Array:
        place = self.shot.place.copy()
        place[:2] += self.axes @ step
        return place

    def cancelling(self, residual: Array) -> Array:
        """Return the step that takes away a residual, to first order."""
        return np.asarray(np.linalg.lstsq(self.jacobian, -residual, rcond=None)[0], dtype=float)


def descend(
    family: Family,
    place: Array,
    accuracy: Accuracy,
    best_cost: float = math.inf,
    flights: int = MOST_FLIGHTS,
) -> Model:
    """Return the best point met on the way to an extremal.

    Give up early on a slow descent from far above the ``best_cost`` so far.
    """
    tolerance, goal = accuracy
    here, reach = linearised(family, place, tolerance), FIRST_REACH
    costs = [math.inf] * WATCHED
    for _ in range(flights):
        costs.append(cost := here.shot.cost)
        hopeless = cost - best_cost > HOPE * (costs[-1 - WATCHED] - cost) and here.error > NEAR
        if here.error <= goal or reach < LEAST_REACH or hopeless:
            break
        step = _step(here, reach)
        length = math.hypot(*step)
        try:
            there = linearised(family, here.moved(step), tolerance)
        except NumericalError:
            reach = length / 4
            continue
        saved, noise = cost - there.shot.cost, here.noise
        halved = there.error < here.error / 2
        if here.error < STALLED and not halved:
            break
        promised = -(here.gradient + here.hessian @ step / 2) @ step
        if saved > noise or (saved > -noise and there.error < here.error):
            here = there
            if halved or saved > 0.6 * promised:
                reach = min(max(reach, 2 * length), MOST_REACH)
            elif saved < 0.2 * promised:
                reach = length / 2
        else:
            reach = length / 3
    return here


def linearised(family: Family, place: Array, tolerance: float) -> Model:
    shot = family.shoot(place, tolerance, varied=True)
    end, rate, fixed = shot.end, shot.rows[1], shot.rows[2:] @ family.tangents(place)
    normal, sizes = energy_gradient(end), local_sizes(end)
    if shot.reached:
        power = float(normal @ rate[MOTION])
        moved = fixed - np.outer(rate, normal @ fixed[MOTION]) / power
    else:
        power, moved = family.spiral.gain / shot.time, fixed
    bend = np.array([-2 * end[RADIUS] ** -3, 1, 1])
    wanted, wanted_change = _unit(normal * sizes, (bend * sizes)[:, None] * moved[MOTION])
    found, found_change = _unit(end[PRIMER] * sizes, sizes[:, None] * moved[PRIMER])
    residual, jacobian = found - wanted, found_change - wanted_change
    shift = fixed[MOTION] / sizes[:, None]
    motion = np.vstack([shift, found_change, fixed[ANGLE], np.eye(len(place))])
    if not np.isfinite(motion).all():
        raise NumericalError("the sensitivities overflow")
    axes = np.linalg.inv(np.linalg.qr(motion[:, :2], mode="r"))
    shift = shift[:, :2] @ axes * math.hypot(*normal * sizes) / power
    by_anomaly, jacobian = jacobian[:, 2:], jacobian[:, :2] @ axes
    hessian = shift.T @ jacobian
    hessian = (hessian + hessian.T) / 2
    noise = NOISE * tolerance * shot.cost + energy_rounding(end, shot.lowest) / abs(power)
    return Model(shot, axes, residual, jacobian, residual @ shift, hessian, noise, by_anomaly)


def _unit(vector: Array, changes: Array) -> tuple[Array, Array]:
    """Return a vector's direction, and that direction's changes."""
    length = math.hypot(*vector)
    unit = vector / length
    return unit, (changes - np.outer(unit, unit @ changes)) / length


def _step(model: Model, reach: float) -> Array:
    """Return Newton's step if it is short and leads downhill, or else the model's best in reach."""
    newton = model.cancelling(model.residual)
    if math.hypot(*newton) <= reach and (model.gradient @ newton < 0 or model.error < STALLED):
        return newton
    curvatures, directions = np.linalg.eigh(model.hessian)
    slopes = directions.T @ model.gradient
    # Levenberg's damping, from enough to stay in reach down to almost none.
    damping = math.hypot(*slopes) / reach * 0.8 ** np.arange(60)[:, None]
    steps = -slopes / (curvatures - min(curvatures[0], 0) + damping)
    within = np.flatnonzero(np.hypot(*steps.T) <= reach * (1 + 1e-9))
    if not len(within):
        raise NumericalError("the time does not depend on the steering")
    step: Array = directions @ steps[within[-1]]
    return step
