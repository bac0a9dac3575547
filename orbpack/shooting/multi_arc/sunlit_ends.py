"""The shadow's edges as inequality constraints on the ends of short burns.

A burn whose best place is in the shadow stops or starts on its edge. As an event within an arc,
that edge makes the equations discontinuous whenever a switch crosses it. As a constraint on the
switch it does not, and its multiplier gives the same jump of the costates.

This is the method of multipliers. Each point holds its own estimate of them, in the jumps of the
longitude's costate, so at a solution the penalty is zero and the constraints hold exactly.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from orbpack.control.elements import COSTATE, LONGITUDE, PLACE, PLACE_COSTATE, TIME, TURN
from orbpack.model.vectors import Array
from orbpack_kernels.junctions import Junctions, Terms, primer_size

from .path import LENGTH, MultiArcPath
from .shadows import burn_spans, passages
from .touches import LIT, sunlight

STIFFNESS = 3.0  # of the delta-v for a square radian: more would repel a step that meets an edge
GRIP = 1e-3  # radians: within this of its edge a switch is held as stiffly as it ever is
NEAR = 0.3  # radians: an edge moves less than this while a path converges
SETTLED = 1e-8  # radians: after such a step of Newton's method the edge is found to rounding
MOST_STEPS = 8  # of that method, from where the edge was last
EDGE_WORK = 1.5  # what finding an edge costs, in the units of a Budget
COSTATES = slice(COSTATE, LENGTH)
IGNITION, CUT_OFF = 1, -1  # the sign of the margin's slope at the edge that bounds each


@dataclass
class _Bound:
    """The ``edge`` that bounds the switch before an arc, and the ``slack`` of continuation."""

    node: int
    sign: int
    edge: float
    slack: float


class SunlitEnds:
    """Keeps each burn of a guess between the two passes of the shadow that its middle is."""

    def __init__(self, guess: MultiArcPath) -> None:
        control = self._control = guess.control
        self._shaded = replace(control, dynamics=replace(control.dynamics, outages=control.avoided))
        self._stiffness = STIFFNESS * primer_size(guess.arcs) * guess.delta_v
        points, (firsts, lasts) = np.vstack([guess.arcs, guess.arrival]), burn_spans(guess)
        nodes, signs = np.append(firsts, lasts), np.repeat([IGNITION, CUT_OFF], len(firsts))
        middles = np.tile(points[firsts, LONGITUDE] + points[lasts, LONGITUDE], 2) / 2
        fixed = [
            n for n, end in zip((0, len(guess)), control.ends, strict=True) if not end.point_is_free
        ]
        self._bounds = []
        for node, sign, middle, passage in zip(
            nodes.tolist(), signs.tolist(), middles, passages(control, points[nodes]), strict=True
        ):
            if passage and node not in fixed:
                beside = passage.after(middle - TURN * (sign == IGNITION))
                slack = (1 - control.shadow_share) * beside.half
                self._bounds.append(_Bound(node, sign, beside.middle + sign * beside.half, slack))

    def junctions(
        self, terms: Terms, point: Array, ends: Array, blocks: Array, charts: Sequence[Array]
    ) -> Junctions:
        """Return the equations with the jumps. Every row of the point is from after its jump."""
        departure = None
        for bound in self._bounds:
            if not (jump := self._jump(bound, point, ends)):
                continue
            change, curvature = jump
            if bound.node:
                block = blocks[bound.node - 1]
                ends[bound.node - 1, COSTATES] -= change
                block[COSTATES] -= curvature @ block[:COSTATE]
                block[-1, COSTATE:] -= curvature @ block[-1, :COSTATE]
            else:
                departure = jump
        if departure:
            return _FromTheEdge(terms, point, ends, blocks, charts, *departure)
        return Junctions(terms, point, ends, blocks, charts)

    def time_multiplier(self, path: MultiArcPath) -> float:
        """Return what a unit more of time would save, after any jump at arrival."""
        point = np.vstack([path.arcs, np.pad(path.corners, ((0, 0), (0, LENGTH + 1 - 6)))])
        ends = np.tile(path.arrival, (len(path), 1))
        jumps = (self._jump(each, point, ends) for each in self._bounds if each.node == len(path))
        return path.time_multiplier + sum(float(jump[0][TIME]) for jump in jumps if jump)

    def _jump(self, bound: _Bound, point: Array, ends: Array) -> tuple[Array, Array] | None:
        """Return what the costate loses at a switch, and its derivatives by the state."""
        state = ends[bound.node - 1] if bound.node else point[0]
        if bound.sign * (state[LONGITUDE] - bound.edge) + bound.slack > NEAR:
            return None
        if not (slopes := self._located(bound, state.copy())):
            return None
        gradient, bend = slopes
        gap = bound.sign * (state[LONGITUDE] - bound.edge) + bound.slack
        multiplier = max(self._multiplier(bound.node, point, ends, gradient), 0.0)
        stiffness = self._stiffness + multiplier / (2 * abs(gap) + GRIP)
        if (force := multiplier - stiffness * gap) <= 0:
            return None
        return force * gradient, force * bend - stiffness * np.outer(gradient, gradient)

    def _located(self, bound: _Bound, state: Array) -> tuple[Array, Array] | None:
        """Move the bound to the edge on the state's orbit, and return the gap's derivatives."""
        self._control.budget.left -= EDGE_WORK
        state[LONGITUDE] = bound.edge
        for _ in range(MOST_STEPS):
            light, gradient, bend = sunlight(self._shaded, state)
            if not (slope := bound.sign * gradient[LONGITUDE]) > 0:
                break
            step = bound.sign * (LIT - light) / slope
            state[LONGITUDE] += max(min(step, NEAR), -NEAR)
            if abs(step) < SETTLED:
                bound.edge = state[LONGITUDE]
                along = np.eye(COSTATE)
                along[LONGITUDE] -= gradient / gradient[LONGITUDE]
                return gradient / slope, along.T @ bend @ along / slope
        return None  # the orbit has left the shadow

    def _multiplier(self, node: int, point: Array, ends: Array, gradient: Array) -> float:
        """Return the jump that the point has. Beyond an end, transversality gives the costate."""
        if 0 < node < len(ends):
            jump = ends[node - 1, COSTATE + LONGITUDE] - point[node, COSTATE + LONGITUDE]
            return float(jump / gradient[LONGITUDE])
        side, row = (1, ends[-1]) if node else (0, point[0])
        along = self._control.ends[side].tangents(point[side - 2, PLACE], row[TIME])[1][
            :, LONGITUDE
        ]
        return math.copysign(1, side - 0.5) * float(
            row[PLACE_COSTATE] @ along / (gradient[PLACE] @ along)
        )


class _FromTheEdge(Junctions):
    """The equations of a path that departs on the edge, which see the costate before its jump."""

    __slots__ = ("_change", "_curvature", "point")

    def __init__(
        self,
        terms: Terms,
        point: Array,
        ends: Array,
        blocks: Array,
        charts: Sequence[Array],
        change: Array,
        curvature: Array,
    ) -> None:
        before, block = point.copy(), blocks[0]
        before[0, COSTATES] += change
        block[:LENGTH, :COSTATE] -= block[:LENGTH, COSTATE:] @ curvature
        block[LENGTH, COSTATE:] += curvature @ block[LENGTH, :COSTATE]
        super().__init__(terms, before, ends, blocks, charts)
        self.point, self._change, self._curvature = point, change, curvature

    def moved(self, step: Array) -> Array:
        point = super().moved(step)
        point[0, COSTATES] -= self._change + self._curvature @ step[0, :COSTATE]
        return point
