"""A flight's passes through the shadow: where they are, and the jumps at their switches."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from orbpack.model.vectors import Array

from .equations import Motion
from .events import located
from .flight import (
    EXPLICIT,
    MASS,
    MASS_COSTATE,
    POINT,
    POSITION,
    POSITION_COSTATE,
    PRIMER,
    TIME,
    VELOCITY,
    Arc,
    Propagator,
    slack,
)
from .shadow import Edge, Shadow
from .tolerances import TOLERANCE

SUNLIT = 2  # tolerances of psi: a coast is tested from here outward, just clear of the edge
TOUCH = 1e-9  # a coast this short, in scaled time, is a path that only touches the shadow


@dataclass(frozen=True, eq=False)
class Jump:
    """What a switch on the shadow's edge adds to the position's costate and the Hamiltonian.

    ``size`` is what an error in the first is measured against. It grows as the pass nears
    grazing, since the jump is inversely proportional to the rate of psi.
    """

    costate: Array
    hamiltonian: float
    size: float

    @classmethod
    def across(cls, edge: Edge, multiplier: float, rate: float = 1.0) -> "Jump":
        costate = multiplier * edge.gradient
        return cls(costate, -multiplier * edge.drift, math.hypot(*costate) / min(abs(rate), 1.0))


def jump_at(
    shadow: Shadow | None, motion: Motion, point: Array, time: float, elapsed: float
) -> Jump | None:
    """Return the jump if the engine is switched at a point, or nothing if it is off the edge."""
    edge = _edge(shadow, point, time, elapsed)
    if not edge:
        return None
    rate = edge.rate * math.hypot(*point[POSITION]) ** 1.5
    return Jump.across(edge, edge.multiplier(_power(point, motion)), rate)


def _power(point: Array, motion: Motion) -> float:
    """Return the engine's term in the Hamiltonian: the thrust times the switching function."""
    threshold = point[MASS_COSTATE] * motion.inverse_exhaust
    return float(motion.thrust * (math.hypot(*point[PRIMER]) / point[MASS] - threshold))


def _edge(shadow: Shadow | None, point: Array, time: float, elapsed: float) -> Edge | None:
    if not shadow:
        return None
    within = TOLERANCE * slack(point[None], elapsed)[0]
    return shadow.edge(point[POSITION], point[VELOCITY], time, within)


@dataclass
class Switches:
    """Collects a flight's ``jumps``, by the number of the arc that starts with each."""

    shadow: Shadow | None
    motion: Motion
    arcs: dict[int, Arc]
    growth: float
    jumps: dict[int, Jump]

    def cut_off(self, coast: int, point: Array) -> Array | float:
        """Return what the position's costate gains as a coast starts."""
        start, elapsed = self.arcs[coast].start, self.growth * self.arcs[coast - 1].duration
        if self._touches(coast):
            if _edge(self.shadow, point, start, elapsed):
                self.jumps[coast] = Jump(np.zeros(3), -_power(point, self.motion), 0.0)
        elif jump := jump_at(self.shadow, self.motion, point, start, elapsed):
            self.jumps[coast] = jump
            return jump.costate
        return 0.0

    def ignition(self, burn: int, before: Array, point: Array) -> None:
        """Note the jump that should lead from the end of a coast to an ignition ``point``."""
        start = self.arcs[burn].start
        if self._touches(burn - 1):
            # A path that touches the shadow presses on it, with a force that is not known ahead.
            if edge := _edge(self.shadow, point, start, 0.0):
                gain = (point[POSITION_COSTATE] - before[POSITION_COSTATE]) @ edge.gradient
                multiplier = min(float(gain / (edge.gradient @ edge.gradient)), 0.0)
                push, power = Jump.across(edge, multiplier), _power(point, self.motion)
                self.jumps[burn] = replace(push, hamiltonian=push.hamiltonian + power)
        elif jump := jump_at(self.shadow, self.motion, point, start, 0.0):
            self.jumps[burn] = jump

    def _touches(self, coast: int) -> bool:
        """Return whether a coast between two burns takes no time to speak of."""
        between = coast - 1 in self.arcs and coast + 1 in self.arcs
        return between and self.arcs[coast].duration < TOUCH


def with_shadow_events(
    rows: Array,
    numbers: NDArray[np.intp],
    shadow: Shadow,
    motion: Motion,
    propagate: Propagator,
) -> tuple[Array, NDArray[np.intp]]:
    """Return a flight's rows and their arcs' numbers in order of time, with more rows.

    These are at each minimum of psi, which finds a pass however short, and on coasts at each
    edge, where the switching function may be at its highest in the sunlight.
    """

    def rate(rows: Array) -> Array:
        return shadow.light_rate(rows[:, POSITION], rows[:, VELOCITY], rows[:, TIME])

    def light(rows: Array) -> Array:
        return shadow.light(rows[:, POSITION], rows[:, TIME]) - SUNLIT * TOLERANCE

    def hop(start: Array, number: int, duration: float) -> Array:
        forces = motion.coasting if number % 2 else motion
        row = np.array(propagate(start[POINT], Arc(start[TIME], duration, forces, False))[-1])
        row[[TIME, EXPLICIT]] += start[[TIME, EXPLICIT]]
        return row

    def insert(
        event: Callable[[Array], Array], wanted: NDArray[np.bool_]
    ) -> tuple[Array, NDArray[np.intp]]:
        at = np.flatnonzero(wanted & (np.diff(numbers) == 0))
        if not len(at):
            return rows, numbers
        lows, arcs = rows[at], numbers[at]
        found = located(
            event, lows, rows[at + 1], lambda spans: np.array(list(map(hop, lows, arcs, spans)))
        )
        return np.insert(rows, at + 1, found, axis=0), np.insert(numbers, at + 1, arcs)

    ends = np.diff(numbers, append=numbers[-1] + 1) > 0
    rows = rows[np.lexsort((rows[:, TIME], ends, numbers))]
    rows, numbers = insert(rate, np.diff((rate(rows) > 0).astype(int)) > 0)
    return insert(light, np.diff(light(rows) > 0) & (numbers[1:] % 2 == 1))
