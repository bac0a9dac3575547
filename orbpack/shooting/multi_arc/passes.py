"""The passes of a path that only just meet the shadow.

A pass loses thrust as the square root of its depth, so an optimum often just touches the shadow.
The cost has a corner there, which Newton's method would step across for ever. So the engine ignores
a shallow pass, and a penalty with a multiplier draws the path out of it (the augmented Lagrangian
method). A pass that is not worth that is flown through after all.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import TIME, TURN
from orbpack.model.vectors import Array

from .flights import Flights
from .path import MultiArcPath
from .solver import FINEST
from .structure import accelerations
from .touches import LIT

IGNORED = -math.inf  # the clearing of a shadow that is neither obeyed nor pressed on
SETTLED = 2.5e-7  # of the margin, either side of LIT
LEEWAY, MOST_LEEWAY = 0.3, 0.07  # the margin's, at about the flight's whole cost: of the change
PASS_LOSS = 4.0  # radians of thrust, for the root of a shallow pass's depth
WORTHWHILE = 2.5  # times the force at which a touch costs what it saves, which is only rough
FIRMNESS = 4.0  # times that force, for the worst miss
STRICTER = 1e3  # for an arc that is held, since a penalty magnifies the error in its margin
SOFTEST_MISS, LEAST_MISS = 1e-4, 3e-6  # for the stiffness at the last, and the greatest before it


class Passes:
    """For each arc: its clearing, the depth of a pass when first ignored, and a ban on that.

    ``seen`` has each arc's least margin, and the switching function there.
    """

    def __init__(self, guess: MultiArcPath) -> None:
        count, leeway = len(guess), min(LEEWAY * guess.control.change, MOST_LEEWAY)
        self.shallow = (leeway**2 * TURN / guess.angle) ** (2 / 3)
        self.clearings, self.depths = np.full(count, np.nan), np.zeros(count)
        self.banned, self.seen = np.full(count, False), np.full((count, 2), np.inf)
        self.stiffness, self.ignores_last = 0.0, False

    @property
    def pairs(self) -> tuple[tuple[int, float], ...]:
        arcs = np.flatnonzero(~np.isnan(self.clearings))
        return tuple(zip(arcs.tolist(), self.clearings[arcs].tolist(), strict=True))

    def resize(self, side: int, count: int) -> None:
        """Add or drop arcs at one end, and forget what is known of those beside it."""
        order, kept = 1 if side else -1, min(count, len(self.clearings)) - 1
        for name, blank in (("clearings", np.nan), ("depths", 0.0), ("banned", False)):
            values = np.append(getattr(self, name)[::order][:kept], np.full(count - kept, blank))
            setattr(self, name, values[::order].copy())
        self.seen = np.full((count, 2), np.inf)

    def flown(self, flights: Flights, blocks: Array) -> tuple[Array, int]:
        """Fly the arcs, and then again any whose pass has become shallow or deep, or is held."""
        seen = self.seen = np.empty((len(blocks), 2))
        ends, steps = replace(flights, clearings=self.clearings).ends(blocks, seen)
        if steps < 0:
            return ends, steps
        (least, switching), obeyed = seen.T, np.isnan(self.clearings)
        wanted = np.where(obeyed, 1, 2) * self.shallow > -least
        wanted &= (least < 0) & (switching > 0) & ~self.banned
        wanted[-1] |= self.ignores_last
        clearings = np.where(wanted, IGNORED, np.nan)
        self.clearings = np.where(np.isfinite(self.clearings), self.clearings, clearings)
        changed = np.isnan(self.clearings) != obeyed
        changed[1:-1] &= (least < 0)[1:-1]
        changed |= np.isfinite(self.clearings)
        changed[-1] |= self.ignores_last
        if not len(again := np.flatnonzero(changed)):
            return ends, steps
        few = replace(flights, arcs=flights.arcs[again], modes=flights.modes[again])
        few = replace(few, tolerance=max(flights.tolerance / STRICTER, FINEST))
        own = blocks[again], seen[again]
        ends[again], more = replace(few, clearings=self.clearings[again]).ends(*own)
        blocks[again], seen[again] = own
        return ends, steps + more if more >= 0 else -steps

    @property
    def _forces(self) -> Array:
        forces: Array = np.fmax(self.clearings - self.stiffness * self.seen[:, 0], 0)
        return forces

    @property
    def _touching(self) -> NDArray[np.bool_]:
        near = (self._forces > 0) | (self.seen[:, 0] < LIT - SETTLED)
        touching: NDArray[np.bool_] = ~np.isnan(self.clearings) & near
        return touching

    @property
    def miss(self) -> float:
        """The worst of any touch, or infinity if there is none."""
        misses = np.abs(LIT - self.seen[self._touching, 0])
        return float(misses.max()) if len(misses) else math.inf

    def pressed(self, path: MultiArcPath) -> bool:
        """Update the multiplier of each touch. Return whether any needed it."""
        (least, switching), forces, touching = self.seen.T, self._forces, self._touching
        misses = np.where(touching, LIT - least, 0)
        self.depths = np.where(touching, np.maximum(self.depths, misses), 0)
        depths = np.maximum(self.depths, LEAST_MISS)
        pace = np.diff(path.arcs[:, TIME], append=path.duration) / path.lengths
        fair = PASS_LOSS * switching * accelerations(path, path.arcs) * pace / np.sqrt(depths)
        # The force so far has drawn a pass out by a share of its depth, which foretells the whole.
        drawn = np.clip(1 - misses / depths, 1e-3, 1)
        dear = touching & ((forces > WORTHWHILE * fair * drawn) | (switching <= 0))
        self.banned |= dear & (switching > 0)
        self.clearings[~np.isnan(self.clearings) & ~touching] = IGNORED
        self.clearings[dear], touching = np.nan, touching & ~dear
        worst = np.abs(misses[touching]).max(initial=0)
        settled = worst < SETTLED and not dear.any()
        if touching.any():
            # At the last, a soft penalty of the same force keeps rounding out of the costates.
            miss = SOFTEST_MISS if settled else max(worst, LEAST_MISS)
            self.stiffness = FIRMNESS * fair[touching].min() / miss
            level = least[touching] if settled else LIT
            self.clearings[touching] = forces[touching] + self.stiffness * level
        return not settled
