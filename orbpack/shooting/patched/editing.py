"""Changes to a converged path: a burn more, a burn fewer, or a turn of the whole."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import APSE, APSE_COSTATE, COSTATE, DELTA_V, LONGITUDE, TIME, wrapped
from orbpack_kernels.primer import switching_function

from .path import PatchedPath
from .switching import Violation

CUTS = 15  # places along a burn at which it might be cut
SPROUT = 0.05  # of the mean delta-v: a new burn starts small, so that the path stays near


def leaving_at_zero(path: PatchedPath) -> PatchedPath:
    """Turn a path between coplanar circles, where any turn is as good, to depart on the x axis."""
    angle, turned = path.arcs[0, LONGITUDE], np.array([path.arcs, path.ends])
    turned[..., LONGITUDE] -= angle
    for columns in (APSE, APSE_COSTATE):
        turned[..., columns].view(complex)[:] *= np.exp(-1j * angle)
    return replace(path, arcs=turned[0], known_ends=turned[1], blocks=None)


def with_burn_at(path: PatchedPath, violation: Violation) -> PatchedPath:
    arc = violation.arc.copy()
    arc[DELTA_V] = SPROUT * path.delta_v / len(path)
    arc[LONGITUDE] -= (path.propagate(arc[None])[0, LONGITUDE] - arc[LONGITUDE]) / 2
    return path.through(np.insert(path.arcs, violation.index, arc, axis=0))


def with_burn_divided(
    path: PatchedPath, index: int, first: float = 0, last: float = 1
) -> PatchedPath:
    """Return the path with one burn cut where it thrusts to no purpose, or else spread in two.

    The cut lies between the ``first`` and the ``last`` share of the burn's delta-v.
    """
    parts = np.repeat(path.arcs[index, None], CUTS, axis=0)
    parts[:, DELTA_V] *= np.linspace(first, last, CUTS + 2)[1:-1]
    points = path.propagate(parts, 1e-7)
    values = switching_function(points, points[:, LONGITUDE, None])
    wasteful = values.min() < 0
    cut = int(values.argmin()) if wasteful else CUTS // 2
    halves = np.array([parts[cut], points[cut]])
    halves[1, DELTA_V] = path.arcs[index, DELTA_V] - parts[cut, DELTA_V]
    halves[:, TIME] = 0
    if not wasteful:
        halves[:, COSTATE + LONGITUDE] = 0
        halves[:, LONGITUDE] = path.arcs[index, LONGITUDE] + path.sweeps[index] / 4
    return path.through(np.concatenate([path.arcs[:index], halves, path.arcs[index + 1 :]]))


def without_burn(path: PatchedPath, index: int) -> PatchedPath:
    """Return the path with one burn's delta-v given to the neighbour nearest in longitude."""
    arcs, middles = path.arcs.copy(), path.arcs[:, LONGITUDE] + path.sweeps / 2
    neighbours = np.array([j for j in (index - 1, index + 1) if 0 <= j < len(arcs)])
    heir = neighbours[np.abs(wrapped(middles[neighbours] - middles[index])).argmin()]
    growth = arcs[index, DELTA_V] / arcs[heir, DELTA_V]
    if heir > index:
        arcs[heir, :LONGITUDE] = arcs[index, :LONGITUDE]
        arcs[heir, COSTATE:DELTA_V] = arcs[index, COSTATE:DELTA_V]
    arcs[heir, DELTA_V] *= 1 + growth
    arcs[heir, LONGITUDE] -= growth * path.sweeps[heir] / 2
    return path.through(np.delete(arcs, index, axis=0))
