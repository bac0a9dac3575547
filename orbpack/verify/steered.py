"""The checks of an escape that is steered by a rule or a table, and so has no costates.

The steering is propagated in Cartesian coordinates with SciPy's integrator and none of the compiled
core, so the same checks serve `verify`.
"""

import math
import warnings
from dataclasses import fields
from itertools import pairwise

import numpy as np

from orbpack.model import Check, Problem, Trajectory, Transfer
from orbpack.model.orbit import perifocal_axes
from orbpack.model.transfer import last_cut_off, law_of
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .boundaries import end_checks
from .equations import Motion
from .feasibility import dry_mass_check, transfer_time_check
from .flight import MASS, POSITION, STATE, VELOCITY, lengths
from .limits import Clearance
from .tolerances import TIME_ROUNDING, TIMING_SHARE, TOLERANCE, at_most
from .units import Units
from .verdicts import judged

INTEGRATION_TOLERANCE = 1e-14
MOST_STEPS = 100_000  # between two samples
NOT_OPTIMAL = "the steering is prescribed, with no costates to show that it is the fastest"


def checked_steered(transfer: Transfer) -> Transfer:
    """Return the transfer with its checks: ``feasible`` if its steering reaches the energy.

    A table is linear in time between the trajectory's samples. Its angle lies in the plane of the
    initial orbit.
    """
    problem, stored = transfer.problem, transfer.trajectory
    if fault := _form_fault(transfer):
        return judged(transfer, [Check("burn_lengths", math.nan, 0.0, False, fault)], stored)
    units, start = Units.of(problem), np.array(transfer.burns[0].state)
    times = (stored.time if stored else np.array([0, transfer.burn_time])) / units.time
    angles = np.zeros_like(times)
    if stored and stored.steering_angle is not None and law_of(transfer).by_table:
        angles = np.radians(stored.steering_angle)
    try:
        states, steps = propagate_steered(problem, start / units.point[STATE], times, angles)
    except NumericalError:
        failure = Check(
            "final_energy", math.inf, TOLERANCE, False, "the steering cannot be propagated"
        )
        return judged(transfer, [failure], stored)
    if stored is None:
        times, states, angles = steps[:, 0], steps[:, 1:], np.zeros(len(steps))
    propagated = steered_samples(problem, times, states, angles)
    end = states[-1] * units.point[STATE]
    checks = [
        *end_checks(problem, start, end, transfer.delta_v, transfer.burn_time),
        dry_mass_check(transfer),
        Clearance(problem).against(_least_radius(steps) * units.length),
        *transfer_time_check(transfer),
        *([_compare(stored, propagated, problem)] if stored else []),
        Check("stationarity", math.inf, TOLERANCE, False, NOT_OPTIMAL),
    ]
    return judged(transfer, checks, stored or propagated)


def steered_samples(problem: Problem, times: Array, states: Array, angles: Array) -> Trajectory:
    """Return the trajectory of scaled times and states, and steering angles in radians."""
    units, zero = Units.of(problem), np.zeros_like(times)
    along = states[:, VELOCITY] / lengths(states[:, VELOCITY])[:, None]
    across = np.cross(along, perifocal_axes(problem.initial)[2])
    states = states * units.point[STATE]
    return Trajectory(
        times * units.time,
        states[:, POSITION],
        states[:, VELOCITY],
        states[:, MASS],
        np.append(zero[1:] + 1, 0),
        np.cos(angles)[:, None] * along + np.sin(angles)[:, None] * across,
        switching_function=zero,
        hamiltonian=zero,
        steering_angle=np.degrees(angles),
    )


def _form_fault(transfer: Transfer) -> str:
    problem, stored = transfer.problem, transfer.trajectory
    if problem.final_energy is None or problem.forces:
        return "only an escape under two-body gravity is steered without costates"
    if len(transfer.burns) != 1 or not 0 < transfer.burn_time == last_cut_off(transfer):
        return "an escape is one burn of positive length, from time zero"
    if transfer.final_coast or not math.isclose(
        transfer.burns[0].state[MASS], problem.spacecraft.mass
    ):
        return "an escape starts with the spacecraft's mass, and ends at cut-off"
    if law_of(transfer).by_table and (stored is None or stored.steering_angle is None):
        return "the trajectory, which holds the steering, is missing"
    if stored and not (
        stored.time[0] == 0
        and math.isclose(stored.time[-1], transfer.burn_time, rel_tol=TIME_ROUNDING)
        and (np.diff(stored.time) > 0).all()
    ):
        return "the trajectory's times do not rise from ignition to cut-off"
    return ""


def propagate_steered(
    problem: Problem, start: Array, times: Array, angles: Array
) -> tuple[Array, Array]:
    """Return the scaled states at the times, and rows of time and state at every step."""
    from scipy.integrate import ode

    motion = Motion.of(problem, Units.of(problem))
    thrust, flow = motion.thrust, motion.thrust * motion.inverse_exhaust
    nx, ny, nz = perifocal_axes(problem.initial)[2].tolist()
    since = first = turn = 0.0

    def rates(time: float, state: Array) -> list[float]:
        x, y, z, vx, vy, vz, mass = state.tolist()
        angle, gravity = first + turn * time, (math.hypot(x, y, z) or math.nan) ** -3
        push = thrust / (mass * math.hypot(vx, vy, vz) or math.nan)
        along, across = push * math.cos(angle), push * math.sin(angle)
        ax = along * vx + across * (vy * nz - vz * ny) - gravity * x
        ay = along * vy + across * (vz * nx - vx * nz) - gravity * y
        az = along * vz + across * (vx * ny - vy * nx) - gravity * z
        return [vx, vy, vz, ax, ay, az, -flow]

    states, steps = [start], [[0.0, *start.tolist()]]
    # The table has a corner at each sample, and `ode` restarts far faster than `solve_ivp`.
    solver = ode(rates).set_integrator(
        "dop853", rtol=INTEGRATION_TOLERANCE, atol=0.01 * INTEGRATION_TOLERANCE, nsteps=MOST_STEPS
    )
    solver.set_solout(lambda time, state: steps.append([since + time, *state.tolist()]))
    with warnings.catch_warnings(action="ignore"):  # a failure is reported below
        for (since, first), (until, last) in pairwise(np.column_stack([times, angles]).tolist()):
            turn = (last - first) / (until - since)
            states.append(solver.set_initial_value(states[-1]).integrate(until - since).copy())
            if not (solver.successful() and states[-1][MASS] > 0):
                raise NumericalError("the integration failed")
    rows = np.array(steps)  # in which each sample's time comes twice
    return np.array(states), rows[np.append(True, np.diff(rows[:, 0]) > TIME_ROUNDING * times[-1])]


def _least_radius(steps: Array) -> float:
    """Return the least radius on or between rows of time and state."""
    from scipy.interpolate import CubicHermiteSpline

    times, position, velocity = steps[:, 0], steps[:, 1:][:, POSITION], steps[:, 1:][:, VELOCITY]
    radius = lengths(position)
    path = CubicHermiteSpline(times, radius, (position * velocity).sum(axis=1) / radius)
    return float(np.nanmin(path([*path.derivative().roots(extrapolate=False), *times])))


def _compare(stored: Trajectory, propagated: Trajectory, problem: Problem) -> Check:
    """Compare the samples, give or take a billionth of the time along the path."""
    turning = lengths(propagated.velocity) / lengths(propagated.position)
    turning += problem.body.mu / lengths(propagated.position) ** 2 / lengths(propagated.velocity)
    slack = 1 + TIMING_SHARE * turning * propagated.time
    errors = {}
    for name in (field.name for field in fields(Trajectory)):
        values, column = getattr(stored, name), getattr(propagated, name)
        if values is not None and column is not None:
            error = np.abs(values - column).T / slack / (np.abs(column).max() or 1)
            errors[name] = np.nan_to_num(error, nan=math.inf).max()
    worst = max(errors, key=errors.__getitem__)
    fault = f"the stored trajectory's {worst} differs from the flight's"
    return at_most("trajectory", errors[worst], TOLERANCE, fault)
