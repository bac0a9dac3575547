"""The nodes of multiple shooting: the guess's own, one at each switch, and more in wide gaps."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from orbpack.control.dynamics import Dynamics
from orbpack.legacy.guesses import Mesh
from orbpack.model.vectors import Array
from orbpack_kernels.cartesian import survey_arc

from ..conditions import MASS_COSTATE, POINT, POSITION, Conditions
from ..sampling import points_at
from ..switched_flight import TOLERANCE
from .segments import angle_between

# A node holds a point, then its time and the length of the arc that leaves it. With those two
# carried from node to node, every equation joins only neighbours.
TIME, LENGTH, NODE = POINT, POINT + 1, POINT + 2
WIDEST_ANGLE = 1.2  # radians between nodes; over more, the flight is far from linear
SAMPLES = 16  # in a gap, among which its extra nodes are chosen
COINCIDENT = 1e-6  # of an arc: a node this near a switch is that switch


@dataclass(frozen=True, eq=False)
class Grid:
    """For each segment, its arc (burn j is 2 j) and its fixed share of that arc's length."""

    arcs: NDArray[np.intp]
    shares: Array

    @property
    def switches(self) -> NDArray[np.intp]:
        """The nodes at which the engine goes off or on."""
        return np.flatnonzero(np.diff(self.arcs)) + 1


def lay_out(guess: Mesh, conditions: Conditions) -> tuple[Grid, Array]:
    """Return the grid and the nodes of a guess. Raise NumericalError if it cannot be propagated."""
    scale = conditions.scale
    times, points = guess.times / scale.time, guess.points / scale.point
    moments = [0.0, *(guess.switches or ()), guess.duration]
    edges, corners = np.array(moments) / scale.time, points_at(guess, moments) / scale.point
    nodes, arcs, shares = [], [], []
    for arc, (begin, end) in enumerate(pairwise(edges)):
        margin = COINCIDENT * (end - begin)
        inside = (times > begin + margin) & (times < end - margin)
        stops = [(begin, corners[arc]), *zip(times[inside], points[inside], strict=True)]
        rows = np.concatenate(
            [
                _fill(*one, *other, conditions.arc(arc % 2 == 0))
                for one, other in pairwise([*stops, (end, corners[arc + 1])])
            ]
        )
        length = rows[:, LENGTH].sum()
        shares.append(rows[:, LENGTH] / length if len(rows) > 1 else np.ones(1))
        rows[:, LENGTH] = length
        nodes.append(rows)
        arcs += [arc] * len(rows)
    result = np.vstack([*nodes, [*corners[-1], edges[-1], length]])
    if result[-1, MASS_COSTATE] > 0:
        result[:, POINT // 2 : POINT] /= result[-1, MASS_COSTATE]
    return Grid(np.array(arcs), np.concatenate(shares)), result


def _fill(begin: float, start: Array, end: float, target: Array, dynamics: Dynamics) -> Array:
    """Return the nodes from one point up to the next, each with its own segment's length."""
    rows = survey_arc(start.copy(), end - begin, dynamics.parameters, TOLERANCE, SAMPLES)
    rows = rows[np.argsort(rows[:, TIME], kind="stable")]
    before, after = rows[:-1, POSITION], rows[1:, POSITION]
    turns = np.arctan2(np.linalg.norm(np.cross(before, after), axis=1), (before * after).sum(1))
    swept = np.append(0.0, turns.cumsum())
    total = swept[-1] + (0 if dynamics.thrust else angle_between(rows[-1], target))
    marks = np.linspace(0, total, max(math.ceil(total / WIDEST_ANGLE), 1), endpoint=False)
    chosen = np.unique(np.abs(swept - marks[:, None]).argmin(axis=1))
    nodes: Array = rows[chosen, : LENGTH + 1]
    nodes[:, LENGTH] = (
        np.diff(nodes[:, TIME], append=end - begin)
        if dynamics.thrust
        else np.diff(swept[chosen], append=total)
    )
    nodes[:, TIME] += begin
    return nodes
