"""Between an averaged path and an averaged flight, which is in the user's units and frame."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import COSTATE, LONGITUDE, SPENT, TIME, TURN
from orbpack.control.problem import ControlProblem
from orbpack.model import Transfer
from orbpack.model.averaged import AveragedFlight
from orbpack.numerics.errors import NumericalError
from orbpack.physics.scale import Scale
from orbpack_kernels.averaging import averages

from ..multi_arc.conversion import arcs_at, cartesian
from ..multi_arc.path import AVERAGED, LENGTH, MultiArcPath
from ..multi_arc.structure import accelerations, distinct
from .guess import ARCS

SAMPLES = 300
SHARP, SHARP_POINTS = 1e-6, 128  # a smoothing that is as good as none, and enough points for it


def flight_of(path: MultiArcPath) -> AveragedFlight:
    control, scale = path.control, path.control.scale
    rows = distinct(path.samples(path.angle / SAMPLES, 1e-7))
    if control.throttle_smoothing:
        # A smoothed throttle is charged too little, by what it adds to the Hamiltonian.
        smooth = replace(control, points=SHARP_POINTS)
        gains = averages(rows, smooth.parameters)[:, LENGTH]
        gains -= averages(rows, replace(smooth, throttle_smoothing=SHARP).parameters)[:, LENGTH]
        rows[1:, SPENT] += ((gains[1:] + gains[:-1]) / 2 * np.diff(rows[:, LENGTH])).cumsum()
    rates = averages(rows, control.parameters)
    throttle = rates[:, SPENT] / rates[:, TIME] / accelerations(path, rows)
    exhaust = control.dynamics.inverse_exhaust
    mass_costates = -rows[:, COSTATE + SPENT] / exhaust if exhaust else np.zeros(len(rows))
    times = rows[:, TIME] * (control.time or rows[-1, TIME]) / rows[-1, TIME]
    return AveragedFlight(
        times * scale.time,
        rows[:, LENGTH] / TURN,
        np.maximum.accumulate(rows[:, SPENT]) * scale.speed,
        throttle.clip(0, 1),
        cartesian(control, rows, mass_costates) * scale.point,
    )


def guess_from(estimate: Transfer, control: ControlProblem) -> MultiArcPath:
    """Return an estimate's flight as a guess. It may be of another problem."""
    flight, own = estimate.averaged, Scale.of(estimate.problem)
    if flight is None or len(flight.time) <= ARCS:
        raise NumericalError("the estimate has too few samples")
    units = replace(control.scale, mass=own.mass, least_time=own.least_time)
    chosen = np.linspace(0, len(flight.time) - 1, ARCS + 1).round().astype(int)
    points = arcs_at(flight.points[chosen] / units.point, control)
    points[:, TIME], points[:, COSTATE + LONGITUDE] = flight.time[chosen] / units.time, 0
    points[:, LONGITUDE] = TURN * flight.revolutions[chosen]
    points[:-1, LENGTH] = np.diff(points[:, LONGITUDE])
    corners = np.array([end.coordinates for end in control.ends])
    corners[:, LONGITUDE] = points[[0, -1], LONGITUDE]
    return MultiArcPath(control, points[:-1], np.full(ARCS, AVERAGED, np.int8), corners)
