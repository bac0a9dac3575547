"""A one-burn transfer by direct collocation and nonlinear programming.

The variables are the orbit (p, f, g), the true longitude and the steering at each node, and the
burn's length, which is minimised. The constraints are Hermite-Simpson defects and the two orbits.
In elements the latter are linear, and a burn slides along its orbit in a straight line. The mass
is linear in time, so it needs no variables.

The steering is a vector no longer than 1, and the quickest burn uses all of it. An angle in its
place would have a false optimum for each way round that the thrust can turn.

The initial orbit's Lagrange multipliers give the costates at ignition, and so a guess for
multiple shooting.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import states_and_jacobians
from orbpack.model.vectors import Array
from orbpack.numerics.budget import Budget
from orbpack.numerics.errors import NumericalError

from .controls import Controls
from .one_burn import PRIMER, Nodes, OneBurn, orbit_and_gradient, propagated, turned

Complex = NDArray[np.complex128]

WIDTH, STATES = 6, 4  # a node's variables: the states, then the steering outward and forward
FEWEST_INTERVALS, MOST_INTERVALS, PER_REVOLUTION = 8, 32, 12  # the programme's cost is cubic
MOST_SPENT = 0.999  # of the mass: keeps the acceleration finite at every trial point
LEAST_SHARE = 0.05  # of the guess's length, or of the smaller p: trial points stay regular
GUESS_ACCURACY = 1e-8  # of the flight that turns the multipliers into nodes
SLOPE = 5.0  # the weight of the length, which brings its curvature near the 1 that SLSQP assumes
# f(x + ih) has the imaginary part h f'(x) with no cancellation, so derivatives are exact.
IMAGINARY_STEP = 1e-30


@dataclass(frozen=True, eq=False)
class Programme:
    """The constraints, of variables that are divided by ``sizes``."""

    burn: OneBurn
    sizes: Array

    @classmethod
    def around(cls, burn: OneBurn, guess: Nodes) -> tuple["Programme", Array]:
        """Return the programme on the guess's nodes, and the guess as its variables."""
        longitudes = guess.longitudes
        steering = turned(guess.points, -longitudes)[:, PRIMER]
        steering /= np.linalg.norm(steering, axis=1, keepdims=True)
        orbits = np.array([orbit_and_gradient(point)[0] for point in guess.points])
        shares = np.linspace(0, 1, len(orbits))[:, None]
        orbits += (1 - shares) * (burn.initial - orbits[0]) + shares * (burn.final - orbits[-1])
        p = math.sqrt(burn.initial[0] * burn.final[0])
        change = float(np.linalg.norm((burn.final - burn.initial) / [p, 1, 1]))
        sizes = np.append(
            np.tile([change * p, change, change, 1, 1, 1], len(orbits)), guess.duration
        )
        rows = np.column_stack([orbits, longitudes, steering])
        return cls(burn, sizes), np.append(rows, guess.duration) / sizes

    def values(self, variables: Array) -> Array:
        """Return the misses of both orbits, then the defects."""
        intervals = self._intervals(variables)
        misses = intervals[0, :3] - self.burn.initial, intervals[-1, WIDTH:][:3] - self.burn.final
        defects = self._defects(intervals.astype(complex)).real / self.sizes[:STATES]
        return np.append(misses / self.sizes[:3], defects)

    def jacobian(self, variables: Array) -> Array:
        intervals = self._intervals(variables)
        sizes = np.append(self.sizes[: 2 * WIDTH], self.sizes[-1])
        nudged = intervals + 1j * IMAGINARY_STEP * np.diag(sizes)[:, None, :]
        blocks = self._defects(nudged).imag / IMAGINARY_STEP / self.sizes[:STATES]
        jacobian = np.zeros((6 + STATES * len(intervals), len(variables)))
        jacobian[:3, :3] = jacobian[3:6, -1 - WIDTH : 2 - WIDTH] = np.eye(3)
        for n, block in enumerate(blocks.transpose(1, 2, 0)):
            rows = jacobian[6 + STATES * n : 6 + STATES * (n + 1)]
            rows[:, WIDTH * n : WIDTH * (n + 2)], rows[:, -1] = block[:, :-1], block[:, -1]
        return jacobian

    def _intervals(self, variables: Array) -> Array:
        """Return for each interval its two nodes and the burn's length."""
        values = variables * self.sizes
        nodes = values[:-1].reshape(-1, WIDTH)
        return np.column_stack([nodes[:-1], nodes[1:], np.full(len(nodes) - 1, values[-1])])

    def _defects(self, intervals: Complex) -> Complex:
        start, end = intervals[..., :WIDTH], intervals[..., WIDTH:-1]
        count, burn = intervals.shape[-2], self.burn
        step = intervals[..., -1] / count

        def change(nodes: Complex, part: float) -> Complex:
            mass = burn.mass - burn.mass_flow * step * (np.arange(count) + part)
            changes: Complex = step[..., None] * _rates(nodes, burn.dynamics.thrust / mass)
            return changes

        first, last, centre = change(start, 0), change(end, 1), (start + end) / 2
        centre[..., :STATES] += (first - last) / 8
        # The mean of two directions is short. This makes up the loss, but never beyond 1.
        centre[..., STATES:] *= 1 + ((end - start)[..., STATES:] ** 2).sum(-1, keepdims=True) / 8
        integral = (first + 4 * change(centre, 0.5) + last) / 6
        defects: Complex = (end - start)[..., :STATES] - integral
        return defects


def _rates(nodes: Complex, acceleration: Complex) -> Complex:
    """Return Gauss's equations in the plane."""
    p, f, g, longitude, radial, transverse = np.moveaxis(nodes, -1, 0)
    cosine, sine = np.cos(longitude), np.sin(longitude)
    w, push = 1 + f * cosine + g * sine, np.sqrt(p) * acceleration
    outward, forward = push * radial, push * transverse / w
    rates = (
        2 * p * forward,
        ((w + 1) * cosine + f) * forward + sine * outward,
        ((w + 1) * sine + g) * forward - cosine * outward,
        w * w / (p * np.sqrt(p)),
    )
    return np.stack(rates, axis=-1)


def spare_thrust(variables: Array) -> Array:
    """Return half of 1 less the square of each node's steering, which must not be negative."""
    steering = variables[:-1].reshape(-1, WIDTH)[:, STATES:]
    spare: Array = (1 - (steering**2).sum(axis=1)) / 2
    return spare


def spare_thrust_jacobian(variables: Array) -> Array:
    nodes = np.arange(len(variables) // WIDTH)[:, None]
    columns = WIDTH * nodes + np.arange(STATES, WIDTH)
    jacobian = np.zeros((len(nodes), len(variables)))
    jacobian[nodes, columns] = -variables[columns]
    return jacobian


def collocate(burn: OneBurn, guess: Nodes, controls: Controls) -> Nodes | None:
    """Return the flight of the costates that the optimum's multipliers give, or None."""
    from scipy.optimize import Bounds, minimize  # slow to load, and often not needed

    count = min(max(round(PER_REVOLUTION * guess.revolutions), FEWEST_INTERVALS), MOST_INTERVALS)
    programme, start = Programme.around(burn, guess.regridded(count))
    budget = Budget(controls.collocation_calls)
    slope = np.append(np.zeros(len(start) - 1), SLOPE)

    def length(variables: Array) -> float:
        budget.spend(1)
        return float(slope @ variables)

    def length_gradient(_: Array) -> Array:
        budget.left = controls.collocation_calls  # a new iteration starts
        return slope

    lower, upper = np.full(len(start), -np.inf), np.full(len(start), np.inf)
    lower[:-1:WIDTH] = LEAST_SHARE * min(burn.initial[0], burn.final[0]) / programme.sizes[0]
    lower[-1], upper[-1] = LEAST_SHARE, MOST_SPENT * burn.mass / (burn.mass_flow * guess.duration)
    options = {"ftol": controls.collocation_tolerance, "maxiter": controls.collocation_iterations}
    try:
        result = minimize(
            length,
            np.clip(start, lower, upper),
            jac=length_gradient,
            method="SLSQP",
            bounds=Bounds(lower, np.maximum(lower, upper)),
            constraints=[
                {"type": "eq", "fun": programme.values, "jac": programme.jacobian},
                {"type": "ineq", "fun": spare_thrust, "jac": spare_thrust_jacobian},
            ],
            options=options,
        )
        return _costated(programme, result.x, guess.intervals) if result.success else None
    except (NumericalError, np.linalg.LinAlgError):
        return None


def _costated(programme: Programme, variables: Array, intervals: int) -> Nodes:
    # The multipliers make the length's gradient a sum of the constraints' gradients.
    slope = np.eye(len(variables))[-1]
    gradients = np.vstack([programme.jacobian(variables), spare_thrust_jacobian(variables)])
    multipliers = np.linalg.lstsq(gradients.T, -slope, rcond=None)[0]
    burn, values = programme.burn, variables * programme.sizes
    (state,), (jacobian,) = states_and_jacobians(np.insert(values[:STATES], 3, [0, 0])[None])
    costate = np.linalg.solve(jacobian, np.append(multipliers[:3] / programme.sizes[:3], [0, 0, 0]))
    threshold = math.hypot(*costate[3:]) / (burn.mass * burn.dynamics.inverse_exhaust)
    ignition = np.concatenate([state, [burn.mass], costate, [threshold]])
    return propagated(burn.dynamics, ignition, float(values[-1]), intervals, GUESS_ACCURACY)
