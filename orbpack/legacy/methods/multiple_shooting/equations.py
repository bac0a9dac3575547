"""The equations of multiple shooting, and their Jacobian.

In order: the conditions at departure and a zero time; for each segment, continuity of the point
and the time, and either a zero of the switching function or an unchanged arc length; then the
conditions at arrival, and either the fixed time or a zero Hamiltonian.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.legacy.guesses import Mesh
from orbpack.model.vectors import Array
from orbpack.numerics.almost_block_diagonal import AlmostBlockDiagonal
from orbpack.numerics.broyden import Inverse
from orbpack.numerics.errors import NumericalError

from ..conditions import (
    ARRIVAL_CONDITIONS,
    DEPARTURE_CONDITIONS,
    MASS,
    POINT,
    Conditions,
    displaced,
)
from .grid import LENGTH, NODE, TIME, Grid, lay_out
from .segments import Segment

HALF = NODE // 2  # the count of equations at each end


@dataclass(frozen=True, eq=False)
class Shot:
    """The segments propagated from one set of nodes. ``sizes`` scale unknowns and defects."""

    conditions: Conditions
    grid: Grid
    sizes: Array
    nodes: Array
    segments: list[Segment]

    @classmethod
    def of(cls, guess: Mesh) -> "Shot":
        conditions = Conditions.of(guess.problem)
        grid, nodes = lay_out(guess, conditions)
        sizes = np.ones_like(nodes)
        sizes[:, :POINT], sizes[:, TIME] = conditions.sizes(nodes[:, :POINT]), nodes[-1, TIME]
        # A burn changes little in the time to turn a radian, or to gain the orbital speed.
        radius, arcs = sizes[:, 0], np.append(grid.arcs, grid.arcs[-1])
        pace = np.minimum(radius**1.5, nodes[:, MASS] / conditions.dynamics.thrust / radius**0.5)
        pace = np.where(arcs % 2, 1.0, np.abs(pace))
        sizes[:, LENGTH] = np.maximum(pace[np.searchsorted(arcs, arcs)], nodes[:, LENGTH] / np.pi)
        return cls._propagated(conditions, grid, sizes, nodes)

    def moved(self, step: Array) -> "Shot":
        nodes = displaced(self.nodes, self.sizes * step.reshape(-1, NODE))
        return self._propagated(self.conditions, self.grid, self.sizes, nodes)

    @classmethod
    def _propagated(cls, conditions: Conditions, grid: Grid, sizes: Array, nodes: Array) -> "Shot":
        if not nodes[:, MASS].min() > 0:
            raise NumericalError("the mass runs out")
        segments = [
            Segment.propagate(node[:POINT], share * node[LENGTH], conditions.arc(arc % 2 == 0))
            for node, arc, share in zip(nodes, grid.arcs.tolist(), grid.shares, strict=False)
        ]
        return cls(conditions, grid, sizes, nodes, segments)

    @cached_property
    def residual(self) -> Array:
        nodes, conditions = self.nodes, self.conditions
        defects = nodes[:-1] - nodes[1:]
        defects[:, :POINT] = np.array([each.end for each in self.segments]) - nodes[1:, :POINT]
        defects[:, TIME] += [each.duration for each in self.segments]
        defects /= self.sizes[1:]
        for node in self.grid.switches:
            defects[node - 1, LENGTH] = conditions.switching(nodes[node, :POINT])[0]
        return np.concatenate(
            [
                conditions.departure.residual(nodes[0, :POINT]),
                [nodes[0, TIME] / self.sizes[0, TIME]],
                defects.ravel(),
                conditions.arrival.residual(nodes[-1, :POINT]),
                [self._closing()[0]],
            ]
        )

    def jacobian(self) -> AlmostBlockDiagonal:
        nodes, sizes, conditions = self.nodes, self.sizes, self.conditions
        links = np.zeros((len(self.segments), NODE, 2 * NODE))
        flights = np.array([each.jacobian() for each in self.segments])
        links[:, :LENGTH, :POINT] = flights[:, :, :POINT]
        links[:, :LENGTH, LENGTH] = flights[:, :, POINT] * self.grid.shares[:, None]
        links[:, TIME, TIME] = links[:, LENGTH, LENGTH] = 1
        links[:, :, NODE:] = -np.eye(NODE)
        links /= sizes[1:, :, None]
        for node in self.grid.switches:
            row = links[node - 1, LENGTH]
            row[:], row[NODE : NODE + POINT] = 0, conditions.switching(nodes[node, :POINT])[1]
        links *= np.hstack([sizes[:-1], sizes[1:]])[:, None]

        first, last = np.zeros((2, HALF, NODE))
        first[:-1, :POINT] = conditions.departure.jacobian(nodes[0, :POINT])
        first[-1, TIME] = 1 / sizes[0, TIME]
        last[:-1, :POINT] = conditions.arrival.jacobian(nodes[-1, :POINT])
        last[-1] = self._closing()[1]
        return AlmostBlockDiagonal(first * sizes[0], links, last * sizes[-1])

    def inverse(self, restraint: float) -> Inverse:
        return self.jacobian().inverse(restraint)

    def _closing(self) -> tuple[float, Array]:
        """Return the condition that decides the time, and its gradient by the last node."""
        time, last, gradient = self.conditions.time, self.nodes[-1], np.zeros(NODE)
        if time is None:
            value, gradient[:POINT] = self.conditions.hamiltonian(last[:POINT], burning=True)
            return value, gradient
        gradient[TIME] = 1 / time
        return last[TIME] / time - 1, gradient

    @cached_property
    def times(self) -> Array:
        return np.cumsum([0.0, *(each.duration for each in self.segments)])

    def reversed_arc(self) -> str:
        """Name the first arc whose length is not positive, if there is one."""
        for arc, segment in zip(self.grid.arcs.tolist(), self.segments, strict=True):
            if not segment.duration > 0:
                return f"{'the coast after burn' if arc % 2 else 'burn'} {arc // 2 + 1}"
        return ""

    def mesh(self) -> Mesh:
        problem, scale = self.conditions.problem, self.conditions.scale
        times = self.times * scale.time
        switches = tuple(times[self.grid.switches].tolist())
        points = self.conditions.unscaled(self.nodes[:, :POINT])
        return Mesh(problem, float(times[-1]), times, points, switches)

    def name_of(self, equation: int) -> str:
        ends = self._end_names()
        if equation < HALF or equation >= len(self.residual) - HALF:
            return ends[equation if equation < HALF else equation - len(self.residual)]
        segment, part = divmod(equation - HALF, NODE)
        arc = int(self.grid.arcs[segment])
        if part == LENGTH and segment + 1 in self.grid.switches:
            return f"switching function at switch {arc + 1}"
        return f"continuity on {'coast' if arc % 2 else 'burn'} {arc // 2 + 1}"

    def boundary_errors(self) -> dict[str, float]:
        values = np.append(self.residual[:HALF], self.residual[-HALF:]).tolist()
        return dict(zip(self._end_names(), values, strict=True))

    def _end_names(self) -> tuple[str, ...]:
        closing = "Hamiltonian" if self.conditions.time is None else "final time"
        return (*DEPARTURE_CONDITIONS, "initial time", *ARRIVAL_CONDITIONS, closing)
