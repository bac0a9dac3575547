"""A one-burn transfer by multiple shooting.

The unknowns are the state and costate at the start of each interval, and the burn's length.
The flights must join. Each end lies on its orbit, and is free there, so the costates do no work
along the orbit: the Hamiltonian of a coast is zero. The length is free, so the switching
function is zero at ignition. The mass is given at ignition, and its costate is 1 at cut-off.
"""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.cartesian import linearised_rates, propagate_arc

from .one_burn import (
    MASS,
    MASS_COSTATE,
    MOTION,
    PRIMER,
    VECTORS,
    Nodes,
    OneBurn,
    orbit_and_gradient,
    turned,
)

PLANE = np.array([0, 1, 3, 4, 6, 7, 8, 10, 11, 13])  # the variables of a planar point
SIZE = len(PLANE)
IN_PLANE = np.ix_(PLANE, PLANE)
LONGEST_STEP = 0.7  # in radians, or in a variable's own size
SHORTEST_SHARE = 0.02  # of a Newton step: the guess is too far if less must be taken
ROUND = 1e-9  # of e, and of the singular values: between circles a rotated solution is a solution


@dataclass(frozen=True, eq=False)
class Shot:
    """The scaled equations at one set of nodes, whose last is where the last flight ends."""

    nodes: Nodes
    residual: Array
    jacobian: Array


def shoot(burn: OneBurn, guess: Nodes, tolerance: float, iterations: int) -> Nodes | None:
    """Return the extremal that damped Newton steps reach from ``guess``, or None."""
    units = guess.units
    try:
        here = linearise(burn, guess, units, tolerance)
        for _ in range(iterations):
            if np.abs(here.residual).max() <= tolerance:
                break
            here = _damped_step(burn, here, units, tolerance)
    except (NumericalError, np.linalg.LinAlgError):
        return None
    return here.nodes if np.abs(here.residual).max() <= tolerance else None


def moved(nodes: Nodes, step: Array, units: Array) -> Nodes:
    """Return nodes after a scaled step, taken around the body rather than along a tangent.

    The length moves by its logarithm, to stay positive.
    """
    before, after = nodes.points, nodes.points.copy()
    after[:-1, PLANE] += step[:-1].reshape(-1, SIZE) * units[PLANE]
    (x, y), xs = before[:, :2].T, np.array(VECTORS)
    angles = ((x * after[:, 1] - y * after[:, 0]) / (x * x + y * y))[:, None]
    after[:, xs] += angles * before[:, xs + 1]
    after[:, xs + 1] -= angles * before[:, xs]
    return Nodes(turned(after, angles), nodes.duration * math.exp(step[-1]))


def linearise(burn: OneBurn, nodes: Nodes, units: Array, tolerance: float) -> Shot:
    """Return the residual and its Jacobian, or raise NumericalError."""
    count, points, scale = nodes.intervals, nodes.points.copy(), units[PLANE]
    interval, parameters = nodes.duration / count, burn.dynamics.parameters
    if not points[:-1, MASS].min() > burn.mass_flow * interval:
        raise NumericalError("the burn uses the whole mass")
    residual, jacobian = np.empty(SIZE * count + 1), np.zeros((SIZE * count + 1,) * 2)
    residual[:6], jacobian[:6, :SIZE] = _at_ignition(burn, points[0], units)
    for n in range(count):
        _, end, transition = propagate_arc(points[n], interval, parameters, 1e-2 * tolerance)
        by_start = transition[IN_PLANE] * scale / scale[:, None]
        by_length = linearised_rates(end, parameters)[1][PLANE] * interval / scale
        rows, columns = slice(6 + SIZE * n, 6 + SIZE * (n + 1)), slice(SIZE * n, SIZE * (n + 1))
        if n + 1 < count:
            residual[rows], by_end = (end - points[n + 1])[PLANE] / scale, np.eye(SIZE)
            jacobian[rows, columns.stop : columns.stop + SIZE] = -by_end
        else:
            points[-1] = end
            residual[rows], by_end = _at_cut_off(burn, end, units)
        jacobian[rows, columns], jacobian[rows, -1] = by_end @ by_start, by_end @ by_length
    if not math.isfinite(residual.sum() + jacobian.sum()):
        raise NumericalError("the equations are not finite")
    return Shot(Nodes(points, nodes.duration), residual, jacobian)


def _damped_step(burn: OneBurn, here: Shot, units: Array, tolerance: float) -> Shot:
    """Take as much of Newton's step as leaves a smaller correction still to make."""
    circles = max(np.abs(burn.initial[1:]).max(), np.abs(burn.final[1:]).max()) < ROUND
    inverse = np.linalg.pinv(here.jacobian, ROUND) if circles else np.linalg.inv(here.jacobian)
    step = -inverse @ here.residual
    share = min(1.0, LONGEST_STEP / np.abs(step).max())
    while share >= SHORTEST_SHARE:
        try:
            there = linearise(burn, moved(here.nodes, share * step, units), units, tolerance)
        except NumericalError:
            share /= 2
            continue
        nearer = np.linalg.norm(inverse @ there.residual) < np.linalg.norm(step)
        if nearer or np.linalg.norm(there.residual) < np.linalg.norm(here.residual):
            return there
        share /= 2
    raise NumericalError("no step brings the solution nearer")


def _free_on_orbit(burn: OneBurn, orbit: Array, point: Array, units: Array) -> tuple[Array, Array]:
    """Return four conditions, with room for two more, and their derivatives by the 14 variables."""
    values, gradients = np.zeros(6), np.zeros((6, 14))
    osculating, gradient = orbit_and_gradient(point)
    sizes = np.array([orbit[0], 1, 1])
    values[:3], gradients[:3, MOTION] = (osculating - orbit) / sizes, gradient / sizes[:, None]
    hamiltonian, rates, _ = linearised_rates(point, burn.dynamics.coasting.parameters)
    size = units[PRIMER][0] / units[0] ** 2
    values[3], gradients[3] = hamiltonian / size, np.append(-rates[7:], rates[:7]) / size
    return values, gradients


def _at_ignition(burn: OneBurn, point: Array, units: Array) -> tuple[Array, Array]:
    values, gradients = _free_on_orbit(burn, burn.initial, point, units)
    values[4], gradients[4, MASS] = point[MASS] / burn.mass - 1, 1 / burn.mass
    primer, size = math.hypot(*point[PRIMER]), units[PRIMER][0]
    threshold = burn.mass * burn.dynamics.inverse_exhaust
    values[5] = (primer - threshold * point[MASS_COSTATE]) / size
    gradients[5, PRIMER] = point[PRIMER] / (primer * size)
    gradients[5, MASS_COSTATE] = -threshold / size
    return values, (gradients * units)[:, PLANE]


def _at_cut_off(burn: OneBurn, point: Array, units: Array) -> tuple[Array, Array]:
    values, gradients = _free_on_orbit(burn, burn.final, point, units)
    values[4], gradients[4, MASS_COSTATE] = point[MASS_COSTATE] - 1, 1
    return values[:5], (gradients * units)[:5, PLANE]
