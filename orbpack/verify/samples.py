"""The trajectory that is stored with a transfer."""

import math
from dataclasses import fields, replace

import numpy as np

from orbpack.model import Problem, Trajectory

from .flight import (
    BURN_SAMPLES,
    COAST_SAMPLES,
    HAMILTONIAN,
    MASS,
    POSITION,
    PRIMER,
    STATE,
    TIME,
    VELOCITY,
    lengths,
)
from .reflight import Flight
from .steering import steering_angle

FEW_SAMPLES = 10_000  # about 1 MB, which is not worth thinning


def sampled(flight: Flight, problem: Problem) -> Trajectory:
    """Return the samples in order and in the problem's units, with one row at each switch."""
    units, edge = flight.units, flight.edge
    time = flight.rows[:, TIME] * units.time
    # Rounding may bring a sample onto a switch, and then the switch's row must be the one kept.
    order = np.lexsort((flight.arc, edge < 0, time))
    order = order[(edge[order] < 1) | (order == len(time) - 1)]
    order = order[np.append(np.diff(time[order]) > 0, True)]
    # A few columns at a time, and scaled in place, since a long flight has a million rows.
    rows, direction = (flight.rows[:, part][order] for part in (STATE, PRIMER))
    throttle = flight.burning[order].astype(float)
    throttle[-1] = 0
    switching = (flight.primer - flight.threshold)[order] / rows[:, MASS] / units.speed
    direction /= flight.primer[order, None]
    rows *= units.point[STATE]
    path = Trajectory(
        time[order],
        rows[:, POSITION],
        rows[:, VELOCITY],
        rows[:, MASS],
        throttle,
        direction,
        switching * (units.cost / units.mass),
        flight.rows[order, HAMILTONIAN] * units.cost / units.time,
    )
    if problem.final_energy is None:
        return path
    angle = steering_angle(path.position, path.velocity, path.thrust_direction)
    return replace(path, steering_angle=angle)


def thinned(path: Trajectory) -> Trajectory:
    """Return a long trajectory with its ends, its switches, and about 64 samples a revolution.

    A burn that is too short to get a fair number in that way keeps all of its own.
    """
    if len(path.time) <= FEW_SAMPLES:
        return path
    # Steps in position relative to the radius are steps in angle, and also follow a radial flight.
    steps = lengths(np.diff(path.position, axis=0)) / lengths(path.position[1:])
    marks = np.floor(np.cumsum(steps) * COAST_SAMPLES / math.tau)
    switches = np.diff(path.throttle) != 0
    kept = np.append(True, (np.diff(marks, prepend=0) > 0) | switches)
    arcs = np.append(0, np.cumsum(switches))
    kept |= (path.throttle > 0) & (np.bincount(arcs, kept)[arcs] < BURN_SAMPLES)
    kept[-1] = True
    rows = np.flatnonzero(kept)
    columns = {each.name: getattr(path, each.name) for each in fields(path)}
    return replace(path, **{name: a[rows] for name, a in columns.items() if a is not None})
