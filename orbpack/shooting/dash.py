"""Single shooting in position and velocity, for least time in one short burn.

At a thrust far above gravity the path is nearly straight, and its angular momentum may pass
through zero. No orbital elements can follow that. The unknowns are the costates at departure, the
time, and the ends' free coordinates. The path must meet the final end, and at both ends the
costates are normal to every free direction.
"""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from orbpack.control.boundaries import Boundary
from orbpack.control.elements import COLUMNS, LONGITUDE, TIME, states_and_jacobians
from orbpack.control.problem import ControlProblem
from orbpack.model import Transfer
from orbpack.model.transfer import burn_from
from orbpack.model.vectors import Array, cross
from orbpack.numerics.budget import Budget
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.cartesian import linearised_rates, propagate_arc, survey_arc

from .path import Method, Path

NAME = "single shooting"
STATE, MASS, COSTATES, MASS_COSTATE = slice(6), 6, slice(7, 13), 13
DURATION = 14  # an arc's last column
ROUGH, CLOSE = 1e-4, 1e-6  # of the misses: enough for a step on the way, and to rank paths
POLISHINGS, MEETING = 3, slice(7)  # Newton's steps on the misses that are not of transversality
ACCURACY = 1e-13  # of the integrator: the primer nearly vanishes where the thrust turns about
MOST_TRIALS = 40  # a guess that leads anywhere has done so by then
PROBE = 1e-6  # for the differences of the ends' charts, which are smooth
TRIAL_WORK = 30  # in the units of a Budget
SAMPLES = 16  # for a plain outage: a graze is left to the checks
ASTRAY = 1e3  # the miss of a trial that cannot be propagated


@dataclass(frozen=True, eq=False)
class DashPath(Path):
    """One arc: position, velocity and mass, their costates, and the time.

    Its ends are at the coordinates ``corners``.
    """

    corners: Array

    def posed(self, control: ControlProblem) -> "DashPath":
        return DashPath(control, self.arcs, self.corners)

    @property
    def burns(self) -> int:
        return 1

    @property
    def duration(self) -> float:
        return float(self.arcs[0, DURATION])

    @property
    def delta_v(self) -> float:
        return float(self.control.engine.delta_v_in(self.duration))

    @property
    def inner_coasts(self) -> Array:
        return np.empty((0, COLUMNS))

    @property
    def angle(self) -> float:
        """The change of longitude."""
        return float(self.corners[1, LONGITUDE] - self.corners[0, LONGITUDE])


def dash_with(control: ControlProblem, corners: Array, costates: Array, time: float) -> DashPath:
    """Return the guess that starts with those costates of position and velocity."""
    state = _chart(control.initial, corners[0], 0.0)[0]
    costates = costates / math.hypot(*costates[3:])
    return DashPath(control, np.array([[*state, 1.0, *costates, 0.0, time]]), corners)


def converge(guess: DashPath, tolerance: float = CLOSE) -> DashPath | None:
    """Return the extremal that Levenberg and Marquardt's method finds from a guess, or None."""
    from scipy.optimize import least_squares

    equations, stop = _Equations(guess), tolerance**2
    if not np.isfinite(equations.start).all():
        return None
    found = least_squares(
        equations.misses,
        equations.start,
        equations.jacobian,
        method="lm",
        ftol=stop,
        xtol=stop,
        gtol=stop,
        x_scale=1.0,
        max_nfev=MOST_TRIALS,
    )
    path, error = equations.path_at(found.x), float(np.abs(found.fun).max())
    cost = guess.control.time_weight * path.duration
    return replace(path, cost=cost, error=error) if error <= tolerance else None


def polish(path: DashPath) -> DashPath:
    """Meet the final end to rounding, although a flat valley may keep the costates from theirs."""
    equations = _Equations(path.under(budget=Budget(math.inf)))
    unknowns = equations.start
    for _ in range(POLISHINGS):
        misses, jacobian = equations.misses(unknowns), equations.jacobian(unknowns)
        unknowns = unknowns - np.linalg.lstsq(jacobian[MEETING], misses[MEETING], rcond=PROBE)[0]
    return replace(path, arcs=(met := equations.path_at(unknowns)).arcs, corners=met.corners)


def meets_an_outage(path: DashPath) -> bool:
    """Return whether the engine should be off on the way, which this method leaves out."""
    dynamics, start = path.control.dynamics, path.arcs[0, :DURATION]
    if not dynamics.outages:
        return False
    rows = survey_arc(start, path.duration, dynamics.parameters, CLOSE, SAMPLES)
    return not all(dynamics.allows_thrust(row[DURATION], row[:3]) for row in rows)


def transfer_of(path: DashPath) -> Transfer:
    """Return the unchecked transfer, with costates that make a unit of time cost one."""
    control, point = path.control, path.arcs[0, :DURATION].copy()
    arrival = _propagated(path)[0]
    point[MASS_COSTATE], arrival[MASS_COSTATE] = -arrival[MASS_COSTATE], 0.0
    drift = _chart(control.final, path.corners[1], path.duration)[1][TIME]
    hamiltonian = _rates(path, arrival)[: MASS + 1] @ arrival[MASS + 1 :]
    point[MASS + 1 :] /= hamiltonian - drift @ arrival[COSTATES]
    for part in (STATE, COSTATES):
        point[part] = (point[part].reshape(2, 3) @ control.axes).ravel()
    scale, problem = control.scale, control.problem
    burn = burn_from(problem.spacecraft, 0.0, path.duration * scale.time, point * scale.point)
    return Transfer(problem, (burn,), method=NAME)


class _Equations:
    """The misses near a guess, in unknowns and units that make all of them about one.

    Vectors are in each end's local axes, and a free point moves with the other and with the time.
    So between circles, where a turn of the whole path changes little, the valley is straight.
    """

    def __init__(self, guess: DashPath) -> None:
        self.guess, self.free = guess, np.array([end.free for end in guess.control.ends])
        self.sizes = guess.delta_v * np.repeat([guess.duration / 4, 1.0], 3)
        self.units = np.repeat([1 / guess.duration, 1.0], 3)
        charts = map(_chart, guess.control.ends, guess.corners, (0.0, guess.duration))
        levers = np.array(
            [np.hypot.reduce(moves[: LONGITUDE + 1] / self.sizes, 1) for _, moves in charts]
        )
        self.steps = np.minimum(1 / levers[self.free], 1.0)
        costates = _local(guess.arcs[0, STATE]) @ guess.arcs[0, COSTATES]
        self.start = np.array([*costates / self.units, 0.0, *0 * self.steps])

    def path_at(self, unknowns: Array) -> DashPath:
        control, corners = self.guess.control, self.guess.corners.copy()
        corners[self.free] += unknowns[7:] * self.steps
        # By way of the delta-v, so that no trial outlasts the mass.
        time = float(control.engine.burn_time(self.guess.delta_v * np.exp(unknowns[6])))
        further = self.guess.angle * (time / self.guess.duration - 1)
        if control.final.point_is_free:
            corners[1, LONGITUDE] += corners[0, LONGITUDE] - self.guess.corners[0, LONGITUDE]
            corners[1, LONGITUDE] += further
        elif control.initial.point_is_free:
            corners[0, LONGITUDE] -= further
        axes = _local(_chart(control.initial, corners[0], 0.0)[0])
        return dash_with(control, corners, unknowns[:6] * self.units @ axes, time)

    def misses(self, unknowns: Array) -> Array:
        self.guess.control.budget.spend(TRIAL_WORK)
        path = self.path_at(unknowns)
        try:
            misses = self._misses(unknowns, path, _propagated(path)[0])
        except NumericalError:
            misses = np.full(len(unknowns), math.nan)
        return np.nan_to_num(misses, nan=ASTRAY, posinf=ASTRAY, neginf=ASTRAY)

    def jacobian(self, unknowns: Array) -> Array:
        """Take differences of the ends, with the arc between them linearised."""
        path = self.path_at(unknowns)
        arrival, transition = _propagated(path)
        transition = np.column_stack([transition, _rates(path, arrival)])

        def misses(trial: Array) -> Array:
            near = self.path_at(trial)
            return self._misses(trial, near, arrival + transition @ (near.arcs - path.arcs)[0])

        shifts = PROBE * np.eye(len(unknowns))
        return np.array([misses(unknowns + d) - misses(unknowns - d) for d in shifts]).T / 2 / PROBE

    def _misses(self, unknowns: Array, path: DashPath, arrival: Array) -> Array:
        control = path.control
        leaving = _chart(control.initial, path.corners[0], 0.0)[1]
        target, arriving = _chart(control.final, path.corners[1], path.duration)
        pulls = np.array([leaving @ path.arcs[0, COSTATES], arriving @ arrival[COSTATES]])
        transversality = pulls[:, : LONGITUDE + 1][self.free] * self.steps / self.sizes[-1]
        primer = math.hypot(*unknowns[3:6]) - 1
        miss = _local(target) @ (arrival[STATE] - target)
        return np.array([*miss / self.sizes, primer, *transversality])


def _propagated(path: DashPath) -> tuple[Array, Array]:
    if not 0 < path.delta_v < math.inf:
        raise NumericalError("the burn outlasts the mass")
    parameters = path.control.dynamics.parameters
    return propagate_arc(path.arcs[0, :DURATION], path.duration, parameters, ACCURACY)[1:]


def _rates(path: DashPath, point: Array) -> Array:
    return linearised_rates(point, path.control.dynamics.parameters)[1]


def _local(state: Array) -> Array:
    """Return the matrix that turns two vectors into the radial, transverse and normal axes."""
    radial, normal = state[:3] / math.hypot(*state[:3]), cross(state[:3], state[3:])
    normal /= math.hypot(*normal)
    axes = np.zeros((6, 6))
    axes[:3, :3] = axes[3:, 3:] = radial, cross(normal, radial), normal
    return axes


def _chart(end: Boundary, coordinates: Array, time: float) -> tuple[Array, Array]:
    """Return an end's position and velocity, and a row of their derivatives by each coordinate."""
    place, slopes = end.tangents(coordinates, time)
    (state,), (jacobian,) = states_and_jacobians(place[None])
    return state, slopes.T @ jacobian


METHOD = Method(NAME, converge, partial(converge, tolerance=ROUGH), polish, transfer_of)
