"""The first guess for the averaged problem, from a reckoning."""

import math

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    SPENT,
    TIME,
    TURN,
    P,
    period,
)
from orbpack.control.problem import ControlProblem

from ..multi_arc.editing import levelled
from ..multi_arc.path import AVERAGED, LENGTH, PRIMER_SHARES, MultiArcPath
from .ends import turned
from .reckoning import WAY, Reckoning

ARCS, MOST_ARCS = 12, 200
SEASON = 0.7  # radians of drift in one arc, as the shadow comes and goes with it
FAINT = 0.02  # of the primer: a push along the track, so that it never vanishes


def drifting_guess(reckoning: Reckoning, control: ControlProblem, primer: float) -> MultiArcPath:
    """Return a guess that follows the reckoning, and steers along its way with such a primer."""
    way, time = reckoning.way, reckoning.time
    times = np.append(0, way.times.cumsum())
    angles = np.append(0, (TURN * time * way.times / period(way.middles)).cumsum())
    # Far out a few revolutions take much of the time, so the arcs are even in neither.
    marks = (times + angles / angles[-1]) / 2
    turning = max(abs(drift[-1]) for drift in way.drift(time))
    count = int(
        np.clip(turning / (SEASON if control.dynamics.outages else math.pi), ARCS, MOST_ARCS)
    )
    shares = np.interp(np.linspace(0, 1, count + 1), marks, WAY)
    nodes, apses = (
        np.interp(shares[:-1], WAY, drift + reckoning.gap * times) for drift in way.drift(time)
    )
    orbits = way.at(shares[:-1])
    heading = way.last - way.first
    heading[P] = way.growth(time)
    heading /= PRIMER_SHARES
    heading *= (
        float(way.delta_v_with(np.zeros(1), np.array([time]))[0])
        / reckoning.delta_v
        / (np.linalg.norm(heading) or 1.0)
    )
    heading[P] += math.copysign(FAINT, heading[P])
    costates = primer * heading / PRIMER_SHARES / np.sqrt(orbits[:, P, None])
    costates[:, P] /= orbits[:, P]

    arcs = np.zeros((count, COLUMNS))
    arcs[:, ORBIT], arcs[:, ORBIT_COSTATE] = (turned(x, nodes, apses) for x in (orbits, costates))
    arcs[:, COSTATE + SPENT], arcs[:, LENGTH] = -1, np.diff(np.interp(shares, WAY, angles))
    corners = np.array([end.coordinates for end in control.ends])
    path = MultiArcPath(control, arcs, np.full(count, AVERAGED, np.int8), corners)
    totals = path.propagate(arcs, path.modes, 1e-5)[:, LONGITUDE : TIME + 1].cumsum(axis=0)
    arcs[1:, LONGITUDE : TIME + 1], corners[:, LONGITUDE] = totals[:-1], (0, totals[-1, 0])
    return levelled(path)
