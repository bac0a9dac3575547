"""Soft bounds on the orbits between burns: a ceiling on apoapsis and a floor under periapsis.

Each is a one-sided spring that adds to the delta-v, so it changes nothing until it is crossed.
Past it the costates jump on the coast, and the transfer is feasible but no extremal.
"""

from typing import Protocol

import numpy as np

from orbpack.model.vectors import Array

CEILING_GIVE = 0.1  # the share of its radius by which the ceiling yields to a typical push
BOTH = np.ones((2, 1))


class Bounds(Protocol):
    @property
    def ceiling(self) -> float: ...
    @property
    def floor(self) -> float: ...
    @property
    def floor_give(self) -> float: ...


def overshoots(orbits: Array, setting: Bounds) -> tuple[Array, Array]:
    """Return by how much each orbit is above the ceiling, and below the floor, relatively."""
    p, e = orbits[:, 0], np.hypot(orbits[:, 1], orbits[:, 2])
    # The apoapsis's reciprocal passes smoothly from ellipses to hyperbolas.
    return 1 - setting.ceiling * (1 - e) / p, 1 - p / ((1 + e) * setting.floor)


def bound_costs(
    orbits: Array, setting: Bounds, weights: Array = BOTH
) -> tuple[Array, Array] | None:
    """Return the cost's gradient (n, 3) and Hessian (n, 3, 3) in (p, f, g), or None if zero.

    The two rows of ``weights`` say on which orbits the ceiling acts, and the floor.
    """
    above, below = overshoots(orbits, setting)
    if max(above.max(initial=0), below.max(initial=0)) <= 0:
        return None
    p, e = orbits[:, 0], np.maximum(np.hypot(orbits[:, 1], orbits[:, 2]), 1e-9)
    ceiling, floor = setting.ceiling, setting.floor
    high = weights[0] * (above > 0) / (ceiling * CEILING_GIVE)
    low = weights[1] * (below > 0) / (floor**0.5 * setting.floor_give)
    # Derivatives by p and e of the overshoots (a above, b below), then of the cost.
    a_p, a_e = (1 - above) / p, ceiling / p
    b_p, b_e = (below - 1) / p, (1 - below) / (1 + e)
    by_p = high * above * a_p + low * below * b_p
    by_e = high * above * a_e + low * below * b_e
    by_pp = high * a_p * (a_p - 2 * above / p) + low * b_p**2
    by_pe = high * a_e * (a_p - above / p) + low * b_e * (b_p + below / p)
    by_ee = high * a_e**2 + low * b_e * (b_e - 2 * below / (1 + e))

    apse = orbits[:, 1:3] / e[:, None]
    along = apse[:, :, None] * apse[:, None, :]
    hessian = np.empty((len(p), 3, 3))
    hessian[:, 0, 0] = by_pp
    hessian[:, 0, 1:] = hessian[:, 1:, 0] = by_pe[:, None] * apse
    hessian[:, 1:, 1:] = by_ee[:, None, None] * along
    hessian[:, 1:, 1:] += (by_e / e)[:, None, None] * (np.eye(2) - along)
    return np.column_stack([by_p, by_e[:, None] * apse]), hessian
