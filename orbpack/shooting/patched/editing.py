"""Changes to a converged chain: a burn more, a burn fewer, or a turn of the whole."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import APSE, APSE_COSTATE, COSTATE, DELTA_V, LONGITUDE, TIME, wrapped
from orbpack.model.vectors import Array
from orbpack_kernels.primer import switching_function

from .solver import Chain
from .switching import Opening

CUTS = 15  # places along a burn at which it might be cut
SPROUT = 0.05  # of the mean delta-v: a new burn starts small, so that the chain stays near


def leaving_at_zero(chain: Chain) -> Chain:
    """Turn a chain between coplanar circles, where any turn is as good, to depart on the x axis."""
    angle, turned = chain.arcs[0, LONGITUDE], np.array([chain.arcs, chain.ends])
    turned[..., LONGITUDE] -= angle
    for columns in (APSE, APSE_COSTATE):
        turned[..., columns].view(complex)[:] *= np.exp(-1j * angle)
    return replace(chain, arcs=turned[0], ends=turned[1], blocks=None)


def with_burn_at(chain: Chain, opening: Opening) -> Array:
    arc = opening.arc.copy()
    arc[DELTA_V] = SPROUT * chain.delta_v / len(chain)
    arc[LONGITUDE] -= (chain.setting.fly(arc[None])[0, LONGITUDE] - arc[LONGITUDE]) / 2
    return np.insert(chain.arcs, opening.index, arc, axis=0)


def with_burn_divided(chain: Chain, index: int, first: float = 0, last: float = 1) -> Array:
    """Return the chain with one burn cut where it thrusts to no purpose, or else spread in two.

    The cut lies between the ``first`` and the ``last`` share of the burn's delta-v.
    """
    parts = np.repeat(chain.arcs[index, None], CUTS, axis=0)
    parts[:, DELTA_V] *= np.linspace(first, last, CUTS + 2)[1:-1]
    points = chain.setting.fly(parts, 1e-7)
    values = switching_function(points, points[:, LONGITUDE, None])
    wasteful = values.min() < 0
    cut = int(values.argmin()) if wasteful else CUTS // 2
    halves = np.array([parts[cut], points[cut]])
    halves[1, DELTA_V] = chain.arcs[index, DELTA_V] - parts[cut, DELTA_V]
    halves[:, TIME] = 0
    if not wasteful:
        halves[:, COSTATE + LONGITUDE] = 0
        halves[:, LONGITUDE] = chain.arcs[index, LONGITUDE] + chain.sweeps[index] / 4
    return np.concatenate([chain.arcs[:index], halves, chain.arcs[index + 1 :]])


def without_burn(chain: Chain, index: int) -> Array:
    """Return the chain with one burn's delta-v given to the neighbour nearest in longitude."""
    arcs, middles = chain.arcs.copy(), chain.arcs[:, LONGITUDE] + chain.sweeps / 2
    neighbours = np.array([j for j in (index - 1, index + 1) if 0 <= j < len(arcs)])
    heir = neighbours[np.abs(wrapped(middles[neighbours] - middles[index])).argmin()]
    growth = arcs[index, DELTA_V] / arcs[heir, DELTA_V]
    if heir > index:
        arcs[heir, :LONGITUDE] = arcs[index, :LONGITUDE]
        arcs[heir, COSTATE:DELTA_V] = arcs[index, COSTATE:DELTA_V]
    arcs[heir, DELTA_V] *= 1 + growth
    arcs[heir, LONGITUDE] -= growth * chain.sweeps[heir] / 2
    return np.delete(arcs, index, axis=0)
