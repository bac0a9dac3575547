"""The method's equations and their analytic linearisation.

The unknowns are each burn's arc: its orbit, ignition longitude, costates and delta-v. The orbit
and the costates at a cut-off must equal those at the next ignition, and the last orbit must be
the final one. A burn may sit anywhere, so the longitude's costate is zero at both its ends; it
may have any length, so its Hamiltonian is zero. Together these put the switching function at
zero at every switch. The costate of the delta-v spent ends at -1, which sets the scale.
"""

import math

import numpy as np

from orbpack.methods.arcs import fly_arcs
from orbpack.methods.elements import (
    COSTATE,
    DELTA_V,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    SPENT,
    TIME,
    F,
    G,
    H,
    K,
    P,
    turned,
)
from orbpack.methods.setting import Setting
from orbpack.model.vectors import Array
from orbpack_kernels.sweep import Sweep

from .bounds import bound_costs

PLANAR_STATES = (P, F, G, SPENT, LONGITUDE)
SPATIAL_STATES = (P, F, G, H, K, SPENT, LONGITUDE)

PINNED = 1e9  # a spring that nothing moves
PENALTY = 1e4  # large enough to stand for the target in the sweep, small enough to keep digits
# The target gives a little, so that a costate on which little depends cannot run away.
SLACK, LEAST_SLACK = 1e-4, 1e-13
LONGEST_SHIFT = 0.7  # radians that one step may move an ignition
LARGEST_TURN = 5.0  # of the costates in one step, relative to their size
LARGEST_CUT = 0.95  # of a burn's length in one step, which keeps every length positive

_NO_CURVATURE = np.zeros((0, 3, 3))


class Patches:
    """The equations at one set of arcs, as ``numerics.newton`` needs them.

    A burn that is shorter than its ``shortest`` and still wastes propellant is ``vanishing``.
    """

    def __init__(self, setting: Setting, tolerance: float, shortest: Array, arcs: Array) -> None:
        self.setting, self.point = setting, arcs
        self.ends, blocks = fly_arcs(
            arcs, setting.inertia, setting.exhaust_speed, tolerance, setting.change, setting.effort
        )
        self.residual = residual = self.ends.copy()
        residual[:-1, :DELTA_V] -= arcs[1:, :DELTA_V]
        residual[-1, ORBIT] -= setting.final
        residual[-1, ORBIT_COSTATE] = residual[-1, SPENT] = residual[:, TIME] = 0
        residual[-1, COSTATE + SPENT] += 1
        residual[:, LONGITUDE] = arcs[:, COSTATE + LONGITUDE]
        residual[:, COSTATE + LONGITUDE] = self.ends[:, COSTATE + LONGITUDE]
        bounds = bound_costs(arcs[1:], setting)
        if bounds:
            residual[:-1, COSTATE + P : COSTATE + G + 1] += bounds[0]
        states = PLANAR_STATES if setting.planar else SPATIAL_STATES
        self._sweep = Sweep(blocks, states, bounds[1] if bounds else _NO_CURVATURE)

        self._lengths = lengths = arcs[:, DELTA_V]
        self._total = float(lengths.sum())
        mean = self._total / len(arcs)
        self._weights = weights = np.ones_like(arcs)
        weights[:, ORBIT] = 1 / setting.change
        weights[:, ORBIT_COSTATE] = np.sqrt(arcs[:, P, None])
        weights[:, P] /= arcs[:, P]
        weights[:, COSTATE + P] *= arcs[:, P]
        weights[:, SPENT] = 1 / self._total
        weights[:, COSTATE + LONGITUDE] = weights[:, LONGITUDE] = 1 / mean
        self.error = float(np.abs(residual * weights).max())
        if not math.isfinite(self.error):
            raise ArithmeticError("the residual is not finite")
        weights[:, LONGITUDE], weights[:, DELTA_V] = 1, 1 / mean
        # Moving a burn costs in proportion to its size; resizing it, by the relative change.
        self._springs = lengths[:, None] ** (1, 1, -1) * (0.5, 0.5, 1)
        # A negative Hamiltonian says that the burn should shrink. As a spring (Coleman and Li's
        # scaling) it lets a useless burn vanish quickly without holding the others back.
        self._shrinking = np.maximum(-residual[:, DELTA_V], 0) / lengths
        self.vanishing = (lengths < shortest) & (residual[:, DELTA_V] < -0.3 * self.error)
        self.on_boundary = bool(self.vanishing.any())

    @property
    def cost(self) -> float:
        """The delta-v, corrected to first order for the mismatches that remain."""
        return self._total - float(np.vdot(self.residual[:, ORBIT], self.ends[:, ORBIT_COSTATE]))

    def factorise(self, stiffness: float) -> bool:
        springs = stiffness * self._springs
        springs[:, 2] += self._shrinking
        if self.setting.symmetric:
            # Between circles any rotation of a solution is a solution, so pin the first ignition.
            springs[0, 0] = PINNED
        slack = (SLACK * stiffness + LEAST_SLACK) * self._total
        rising = self._sweep.factorise(springs, min(PENALTY / self._total, 0.5 / slack), slack)
        return rising <= 0 or self.setting.saddles

    def solve(self, residual: Array) -> tuple[Array, Array]:
        return self._sweep.solve(residual)

    def moved(self, step: Array) -> Array:
        return turned(self.point, step)

    def size(self, step: Array) -> float:
        weighted = step * self._weights
        return math.sqrt(np.vdot(weighted, weighted))

    def reach(self, step: Array) -> float:
        largest = np.abs(step * self._weights).max(axis=0).tolist()
        stretch = step[:, DELTA_V] / self._lengths
        return 1 / max(
            largest[LONGITUDE] / LONGEST_SHIFT,
            max(largest[ORBIT_COSTATE]) / LARGEST_TURN,
            largest[DELTA_V],
            -float(stretch.min()) / LARGEST_CUT,
            1e-300,
        )
