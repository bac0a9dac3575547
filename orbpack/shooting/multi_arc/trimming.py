"""A small burn that tilts the plane about the line on which all the other burns lie.

Such burns cannot undo a drift of the plane about that line, so Newton's method has nothing to
work with. The tilt's costate must jump to the value at which a burn off the line pays.
"""

from collections.abc import Iterator

import numpy as np

from orbpack.control.elements import (
    COSTATE,
    LONGITUDE,
    PLACE,
    TIME,
    TURN,
    H,
    K,
    P,
    states_and_jacobians,
)

from .editing import groups, points_at
from .path import BURN, LENGTH, SWITCHING, MultiArcPath
from .structure import SPACING, accelerations, distinct, flipped

IN_LINE = 0.3  # the sine of the angle between burns
LONGEST = 2000  # revolutions: the samples of more would take gigabytes
TRIM = 2e-3  # of the delta-v


def trimmed(path: MultiArcPath) -> Iterator[MultiArcPath]:
    """Yield a guess for each sense of the tilt, if the burns lie on one line."""
    if path.angle > LONGEST * TURN:
        return
    edges, modes = groups(path)
    middles = points_at(path, (edges[:-1] + edges[1:])[modes == BURN] / 2)
    line = middles[0, LONGITUDE]
    if np.abs(np.sin(middles[:, LONGITUDE] - line)).max() > IN_LINE:
        return
    axis = states_and_jacobians(middles[:1, PLACE])[0][0, :3]
    axis /= np.linalg.norm(axis)
    # The gradient of the angular momentum about the axis is a costate, whose primer is axis x r.
    h, k = path.arcs[:, H], path.arcs[:, K]
    gradient = np.column_stack([-axis[1] - h * axis[2], axis[0] - k * axis[2]])
    gradient *= (2 * np.sqrt(path.arcs[:, P]) / (1 + h * h + k * k))[:, None]

    rows = distinct(path.samples(SPACING, 1e-7))
    levers = np.linalg.norm(np.cross(axis, states_and_jacobians(rows[:, PLACE])[0][:, :3]), axis=1)
    room = np.sqrt(np.maximum(1 - (1 + rows[:, SWITCHING]) ** 2, 0))
    aside = np.abs(np.sin(rows[:, LONGITUDE] - line)) >= 2 * IN_LINE
    sizes = np.divide(room, levers, out=np.full(len(rows), np.inf), where=aside)
    n = int(sizes.argmin())
    if not 0 < sizes[n] < np.inf:
        return
    pace = (np.gradient(rows[:, TIME], rows[:, LENGTH]) * accelerations(path, rows))[n]
    stretch = rows[n, LENGTH], rows[n, LENGTH] + min(TRIM * path.delta_v / pace, SPACING)
    for sense in (1, -1):
        arcs = path.arcs.copy()
        arcs[:, COSTATE + H : COSTATE + K + 1] += sense * sizes[n] * gradient
        yield flipped(path.through(arcs, path.modes), [stretch])
