"""Single shooting as a nonlinear programme in the first point and the duration.

The constraints are the fourteen conditions at departure and arrival. The objective is the square
of the one condition left: a zero Hamiltonian, or in fixed time the duration.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from orbpack.legacy.guesses import Mesh
from orbpack.model.vectors import Array
from orbpack.numerics.broyden import Inverse
from orbpack.numerics.errors import NumericalError

from ..conditions import (
    ARRIVAL_CONDITIONS,
    DEPARTURE_CONDITIONS,
    MASS_COSTATE,
    POINT,
    Conditions,
    displaced,
)
from ..switched_flight import PropagatedArc
from .flight import by_the_law, end_sensitivities, from_burn_to_burn

PROJECTIONS = 3  # Newton steps that take a second-order error to rounding
ROUNDING = 2e-15  # in the first point, which the Jacobian's largest entry magnifies
# Of the largest singular value: a smaller one is a symmetry, seen through that rounding.
SYMMETRY = 1e-12
NO_BURN = "the switching function is never positive, so nothing burns"


@dataclass(frozen=True, eq=False)
class Shot:
    """One flight. Its residual is the constraints, and if ``whole`` the released condition too."""

    conditions: Conditions
    sizes: Array
    unknowns: Array
    arcs: list[PropagatedArc]
    whole: bool = False

    @classmethod
    def of(cls, start: Array, duration: float, conditions: Conditions) -> "Shot":
        """Propagate a guess, whose costates may have any positive scale."""
        start = start.copy()
        mass_costate = from_burn_to_burn(start, duration, conditions)[-1].last[MASS_COSTATE]
        if mass_costate > 0:
            start[POINT // 2 :] /= mass_costate
        sizes = np.append(conditions.sizes(start[None]), duration / np.pi)
        arcs = from_burn_to_burn(start, duration, conditions)
        return cls(conditions, sizes, np.append(start, duration), arcs)

    def moved(self, step: Array) -> "Shot":
        unknowns = displaced(self.unknowns[None], (self.sizes * step)[None])[0]
        if not unknowns[POINT] > 0:
            raise NumericalError("the duration is not positive")
        # The flight magnifies a second-order error at departure as much as any other, and a
        # million-fold is usual. So the step is bent until those conditions change as predicted.
        values, gradients = self._at_departure(self.unknowns)
        return self._aimed(unknowns, values + gradients @ step[:POINT])

    def on_departure(self) -> "Shot":
        """Return the nearest flight that meets the conditions at departure."""
        aim = np.zeros(len(DEPARTURE_CONDITIONS) + 1)
        if self.conditions.time is not None:
            aim[-1] = self.hamiltonian[0]
        return self._aimed(self.unknowns.copy(), aim)

    def _aimed(self, unknowns: Array, aim: Array) -> "Shot":
        for _ in range(PROJECTIONS):
            values, gradients = self._at_departure(unknowns)
            unknowns[:POINT] += self.sizes[:POINT] * (np.linalg.pinv(gradients) @ (aim - values))
        arcs = from_burn_to_burn(unknowns[:POINT], unknowns[POINT], self.conditions)
        return replace(self, unknowns=unknowns, arcs=arcs)

    def _at_departure(self, unknowns: Array) -> tuple[Array, Array]:
        """Return the conditions at departure and the Hamiltonian, and their scaled gradients."""
        point, departure = unknowns[:POINT], self.conditions.departure
        value, gradient = self.conditions.hamiltonian(point, burning=True)
        gradients = np.vstack([departure.jacobian(point), gradient]) * self.sizes[:POINT]
        return np.append(departure.residual(point), value), gradients

    def trimmed(self) -> "Shot":
        """Return the flight from its first ignition by the switching law to its last cut-off."""
        arcs = by_the_law(self.unknowns[:POINT], self.duration, self.conditions)
        burns = [arc for arc in arcs if arc.burning]
        if not burns:
            raise NumericalError(NO_BURN)
        duration = burns[-1].start + burns[-1].duration - burns[0].start
        return self.of(burns[0].first, duration, self.conditions)

    @property
    def duration(self) -> float:
        return float(self.unknowns[POINT])

    @property
    def idles(self) -> bool:
        """Whether the flight starts or ends with a coast."""
        return not (self.arcs[0].burning and self.arcs[-1].burning)

    @cached_property
    def hamiltonian(self) -> tuple[float, Array]:
        """Its value and its gradient by the first point. It is the same all along the flight."""
        return self.conditions.hamiltonian(self.arcs[0].first, self.arcs[0].burning)

    @cached_property
    def released(self) -> tuple[float, Array]:
        """The condition whose square is minimised, and its gradient by the scaled unknowns."""
        time, gradient = self.conditions.time, np.zeros(POINT + 1)
        if time is None:
            value, gradient[:POINT] = self.hamiltonian
        else:
            value, gradient[POINT] = self.duration / time - 1, 1 / time
        return value, gradient * self.sizes

    @cached_property
    def residual(self) -> Array:
        departure = self.conditions.departure.residual(self.arcs[0].first)
        arrival = self.conditions.arrival.residual(self.arcs[-1].last)
        return np.concatenate([departure, arrival, [self.released[0]] if self.whole else []])

    @cached_property
    def jacobian(self) -> Array:
        conditions = self.conditions
        departure = conditions.departure.jacobian(self.arcs[0].first) @ np.eye(POINT, POINT + 1)
        arrival = conditions.arrival.jacobian(self.arcs[-1].last)
        rows = np.vstack([departure, arrival @ end_sensitivities(self.arcs, conditions)])
        rows *= self.sizes
        return np.vstack([rows, self.released[1]]) if self.whole else rows

    @property
    def noise(self) -> float:
        """The residual that rounding alone may leave."""
        return ROUNDING * float(np.abs(self.jacobian).max())

    def inverse(self, restraint: float) -> Inverse:
        if not np.isfinite(self.jacobian).all():
            raise NumericalError("the sensitivities overflow")
        left, values, right = np.linalg.svd(self.jacobian, full_matrices=False)
        restraint = max(restraint, SYMMETRY * values[0])
        matrix = (right.T * values / (values**2 + restraint**2)) @ left.T
        return lambda residual: matrix @ residual

    def boundary_errors(self) -> dict[str, float]:
        released = "Hamiltonian" if self.conditions.time is None else "final time"
        errors = zip(
            DEPARTURE_CONDITIONS + ARRIVAL_CONDITIONS, self.residual.tolist(), strict=False
        )
        return {**dict(errors), released: self.released[0]}

    def mesh(self) -> Mesh:
        """Return the flight with a node at each switch, which it lists unless it idles."""
        problem, scale = self.conditions.problem, self.conditions.scale
        times = np.array([*(arc.start for arc in self.arcs), self.duration]) * scale.time
        points = np.array([*(arc.first for arc in self.arcs), self.arcs[-1].last])
        switches = None if self.idles else tuple(times[1:-1].tolist())
        return Mesh(problem, float(times[-1]), times, self.conditions.unscaled(points), switches)
