"""Between a path and a transfer, which is Cartesian and in the user's units and frame."""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    LONGITUDE,
    PLACE,
    PLACE_COSTATE,
    SPENT,
    TIME,
    TURN,
    H,
    K,
    angular_rates,
    coast_time,
    period,
    place_of,
    states_and_jacobians,
)
from orbpack.control.problem import ControlProblem
from orbpack.model import Transfer
from orbpack.model.problem import is_rendezvous
from orbpack.model.transfer import burn_from
from orbpack.model.vectors import Array, cross
from orbpack.numerics.budget import Budget
from orbpack.physics.scale import Scale
from orbpack_kernels.cartesian import propagate_arc

from .editing import anchored, levelled, tidied
from .path import BURN, COAST, ENGINE, LENGTH, OWNER, MultiArcPath

NAME = "multi-arc"
TRACE = 1e-30  # a mass flow that changes nothing, yet makes the mass's costate accumulate


def transfer_of(path: MultiArcPath) -> Transfer:
    """Return the unchecked transfer that a path of burns and coasts flies."""
    control, scale, problem = path.control, path.control.scale, path.control.problem
    rows = path.samples(math.inf, 1e-14)
    changes = np.diff(np.concatenate([[0], rows[:, ENGINE], [0]]))
    ignitions, cut_offs = np.flatnonzero(changes > 0), np.flatnonzero(changes < 0)
    if control.spiral and len(ignitions):
        rows[ignitions, :COLUMNS] = _levelled_ignitions(path, rows[ignitions, :COLUMNS])
    wanted = np.concatenate([[0], ignitions, [-1]])
    points = cartesian(control, rows[wanted], _mass_costates(path, rows)[wanted]) * scale.point
    # Each arc keeps its own clock, so that a short burn late in the flight loses no digits.
    steps = np.diff(rows[:, TIME]) * (np.diff(rows[:, OWNER]) == 0) * scale.time
    times = np.append(0, steps.cumsum())
    ends = np.minimum(cut_offs, len(rows) - 1)
    burns = tuple(
        burn_from(problem.spacecraft, times[first], math.fsum(steps[first:last]), point)
        for first, last, point in zip(ignitions, ends, points[1:-1], strict=True)
    )
    transfer = Transfer(
        problem,
        burns,
        method=NAME,
        departure=None if rows[0, ENGINE] else tuple(points[0].tolist()),
        final_coast=math.fsum(steps[ends[-1] if burns else 0 :]),
    )
    forces = problem.forces
    if burns and is_rendezvous(problem) and not (problem.time or forces.drag or forces.eclipse):
        return replace(transfer, final_coast=0.0)  # which only keeps the target company
    if problem.time and control.time is None and transfer.transfer_time < problem.time:
        return _delayed(transfer, control, points[0], rows[0])
    return transfer


def _levelled_ignitions(path: MultiArcPath, ignitions: Array) -> Array:
    """Return the points without what rounding has left of their Hamiltonians.

    In longitude that is harmless. In time it turns the steering a little on every revolution.
    """
    sunlit = replace(path.control.dynamics, outages=())
    unhurried = path.under(dynamics=sunlit, budget=Budget(math.inf))
    return levelled(unhurried.through(ignitions, np.full(len(ignitions), BURN))).arcs


def ends_of(path: MultiArcPath) -> Array:
    """Return position and velocity at departure and at arrival, in the user's units and frame."""
    control = path.control
    states = states_and_jacobians(np.array([path.arcs[0, PLACE], path.arrival[PLACE]]))[0]
    return (states.reshape(-1, 3) @ control.axes).reshape(2, 6) * control.scale.point[:6]


def _delayed(transfer: Transfer, control: ControlProblem, point: Array, row: Array) -> Transfer:
    """Return the transfer with the time that it has to spare spent on the initial orbit."""
    scale, wait = control.scale, (transfer.problem.time or 0.0) - transfer.transfer_time
    coasting = Dynamics(control.engine).coasting.parameters
    back = wait / scale.time % float(period(row))
    start = propagate_arc(point / scale.point, -back, coasting, 1e-14)[1]
    burns = tuple(replace(burn, start=burn.start + wait) for burn in transfer.burns)
    return replace(transfer, burns=burns, departure=tuple((start * scale.point).tolist()))


def _mass_costates(path: MultiArcPath, rows: Array) -> Array:
    """Return the mass's costate, times the mass, in the units of the path's cost."""
    dynamics = path.control.dynamics
    if dynamics.inverse_exhaust:
        return -rows[:, COSTATE + SPENT] / dynamics.inverse_exhaust
    arcs = path.arcs.copy()
    arcs[:, COSTATE + SPENT] = 0
    traced = path.under(
        dynamics=replace(dynamics, engine=replace(dynamics.engine, inverse_exhaust=TRACE))
    ).through(arcs, path.modes)
    steps = np.diff(traced.samples(math.inf, 1e-14)[:, COSTATE + SPENT], append=0)
    steps *= np.diff(rows[:, OWNER], append=-1) == 0
    costates: Array = steps[::-1].cumsum()[::-1] / TRACE
    return costates


def cartesian(control: ControlProblem, rows: Array, mass_costates: Array) -> Array:
    """Return rows of seven states and their costates, scaled as in a ``Burn``."""
    inverse_exhaust = control.dynamics.inverse_exhaust
    states, jacobians = states_and_jacobians(rows[:, PLACE])
    costates = np.linalg.solve(jacobians, rows[:, PLACE_COSTATE, None])
    points = np.empty((len(rows), 14))
    points[:, :6] = (states.reshape(-1, 3) @ control.axes).reshape(-1, 6)
    points[:, 7:13] = (costates.reshape(-1, 3) @ control.axes).reshape(-1, 6)
    points[:, 6] = masses = np.exp(-rows[:, SPENT] * inverse_exhaust)
    points[:, 13] = mass_costates / masses
    points[:, 7:] *= (
        1 / control.time_weight if control.scale.least_time else masses[-1] * inverse_exhaust
    )
    return points


def path_of(transfer: Transfer, control: ControlProblem) -> MultiArcPath:
    """Return a transfer's burns and the coasts between them as a guess, with no coast at an end.

    The transfer may be of another problem. Raise NumericalError if its burns cannot be flown.
    """
    own = Scale.of(transfer.problem)
    units = replace(control.scale, mass=own.mass, least_time=own.least_time)
    points = np.array([burn.state + burn.costate for burn in transfer.burns]) / units.point
    times = np.array([(burn.start, burn.duration) for burn in transfer.burns]) / units.time
    return path_through(points, times[:, 0], times[:, 1], control)


def path_through(
    points: Array, starts: Array, durations: Array, control: ControlProblem
) -> MultiArcPath:
    """Return the guess whose burns ignite at scaled Cartesian points, at and for those times."""
    burns, rest = arcs_at(points, control), np.zeros((2, 6))
    burns[:, TIME] = starts - starts[0]
    modes = np.full(len(burns), BURN, np.int8)
    path = MultiArcPath(control, burns, modes, rest)
    burns[:, LENGTH] = _first_angles(points, burns, durations, control)
    for _ in range(8):
        ends = path.propagate(burns, modes, 1e-7)
        late = ends[:, TIME] - burns[:, TIME] - durations
        if (np.abs(late) < 1e-6 * durations).all():
            break
        change = np.clip(late * angular_rates(ends), -2 * burns[:, LENGTH], burns[:, LENGTH] / 2)
        burns[:, LENGTH] -= change
    arcs = np.empty((2 * len(burns) - 1, COLUMNS))
    arcs[::2], arcs[1::2] = burns, ends[:-1]
    for n in range(1, len(arcs), 2):
        coast, burn = arcs[n], arcs[n + 1]
        coast[LONGITUDE] += arcs[n - 1, LONGITUDE] - burns[n // 2, LONGITUDE]
        coast[LENGTH] = _coast_angle(coast, burn[LONGITUDE], burn[TIME] - coast[TIME])
        burn[LONGITUDE] = coast[LONGITUDE] + coast[LENGTH]
    return tidied(anchored(levelled(path.through(arcs, np.resize([BURN, COAST], len(arcs))))))


def arcs_at(points: Array, control: ControlProblem) -> Array:
    """Return arcs of no length that start at scaled Cartesian points."""
    states = (points[:, :6].reshape(-1, 3) @ control.axes.T).reshape(-1, 6)
    costates = (points[:, 7:13].reshape(-1, 3) @ control.axes.T).reshape(-1, 6, 1)
    arcs = np.zeros((len(points), COLUMNS))
    arcs[:, PLACE] = [place_of(state[:3], state[3:]) for state in states]
    arcs[:, PLACE_COSTATE] = (states_and_jacobians(arcs[:, PLACE])[1] @ costates)[..., 0]
    inverse_exhaust, primers = (
        control.dynamics.inverse_exhaust,
        np.hypot.reduce(points[:, 10:13], 1),
    )
    if inverse_exhaust:
        arcs[:, SPENT] = -np.log(points[:, 6]) / inverse_exhaust
    thresholds = points[:, 13] * points[:, 6] * inverse_exhaust
    arcs[:, COSTATE + SPENT] = -thresholds
    arcs[:, COSTATE:LENGTH] /= thresholds[-1] if thresholds[-1] > 0 else primers.mean()
    arcs[:, COSTATE + TIME] = -arcs[-1, COSTATE + LONGITUDE] * angular_rates(arcs[-1:])[0]
    if control.planar:
        arcs[:, [H, K, COSTATE + H, COSTATE + K]] = 0
    return arcs


def _first_angles(points: Array, burns: Array, durations: Array, control: ControlProblem) -> Array:
    """Estimate the angle of each burn, by a Cartesian flight if it lasts under half a period.

    A rate would mislead: a burn that brakes hard, or passes a low periapsis, changes it too much.
    """
    turns = durations / period(burns)
    angles: Array = np.minimum(durations * angular_rates(burns), TURN * turns + math.pi / 2)
    for n in np.flatnonzero(turns < 0.5):
        start, velocity = points[n, :3], points[n, 3:6]
        end = propagate_arc(points[n], durations[n], Dynamics(control.engine).parameters, 1e-8)[1]
        across = cross(start, end[:3])
        angles[n] = math.atan2(math.hypot(*across), start @ end[:3])
        if across @ cross(start, velocity) < 0 and across @ cross(end[:3], end[3:6]) < 0:
            angles[n] = TURN - angles[n]
    return angles


def _coast_angle(coast: Array, longitude: float, duration: float) -> float:
    angle = float(longitude - coast[LONGITUDE]) % TURN
    if math.isinf(turn := float(period(coast))):
        return angle
    spare = duration - coast_time(coast, coast[LONGITUDE], longitude)
    return max(angle + TURN * round(spare / turn), 1e-3)
