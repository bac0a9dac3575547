"""Propagating arcs in elements, and in position and velocity where the elements are singular.

A burn that reverses the direction of motion passes near zero angular momentum. Its two ends are
regular all the same, so it is propagated in Cartesian coordinates between two canonical changes of
variables.
"""

import numpy as np

from orbpack.control.elements import (
    DELTA_V,
    LONGITUDE,
    PLACE,
    PLACE_COSTATE,
    P,
    place_of,
    states_and_jacobians,
    wrapped,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.equinoctial import chart, propagate_burns

# Work is counted in burns propagated plus radians swept.
DETOUR_WORK = 30  # for a failed flight and its second attempt


def propagate_arcs(
    control: ControlProblem, arcs: Array, tolerance: float, varied: bool = False
) -> tuple[Array, Array]:
    """Return ends and blocks as the compiled ``propagate_burns`` does, or raise NumericalError.

    Only a ``varied`` flight has blocks, and counts as work: the others are cheap and few.
    """
    engine = control.engine.inertia, control.engine.inverse_exhaust
    ends, blocks, swept, whole = propagate_burns(arcs, *engine, tolerance, control.change, varied)
    if varied:
        control.budget.spend(len(arcs) + swept + (0 if whole else DETOUR_WORK))
    if whole:
        return ends, blocks
    if not arcs[:, P].min() > 0:
        raise NumericalError("an orbit has no angular momentum")
    try:
        for j in np.flatnonzero(~np.isfinite(ends[:, DELTA_V])):
            ends[j], block = _in_cartesian(arcs[j], *engine, tolerance)
            if varied:
                blocks[j] = block
    except np.linalg.LinAlgError as error:
        raise NumericalError("a burn starts or ends on a singular orbit") from error
    return ends, blocks


def ends_of(control: ControlProblem, arcs: Array, tolerance: float = 1e-9) -> Array:
    """Return the ends of the arcs, with their Hamiltonians in the last column."""
    return propagate_arcs(control, arcs, tolerance)[0]


def _in_cartesian(
    arc: Array, inertia: float, inverse_exhaust: float, tolerance: float
) -> tuple[Array, Array]:
    (state,), (jacobian,) = states_and_jacobians(arc[None, PLACE])
    start = arc.copy()
    start[PLACE], start[PLACE_COSTATE] = state, np.linalg.solve(jacobian, arc[PLACE_COSTATE])
    (end,), (block,), _, whole = propagate_burns(
        start[None], inertia, inverse_exhaust, tolerance, 1, True, True
    )
    if not whole:
        raise NumericalError("the integration failed")
    place = place_of(end[:3], end[3:6])
    place[LONGITUDE] = arc[LONGITUDE] + wrapped(place[LONGITUDE] - arc[LONGITUDE])
    _, at_start = _to_elements(arc[PLACE], start[PLACE_COSTATE])
    end[PLACE_COSTATE], at_end = _to_elements(place, end[PLACE_COSTATE])
    end[PLACE] = place
    transition, start_rate, end_rate = block[:-2], block[-2], block[-1]
    transition = at_end @ transition @ np.linalg.inv(at_start)
    return end, np.vstack([transition, at_start @ start_rate, at_end @ end_rate])


def _to_elements(place: Array, costate: Array) -> tuple[Array, Array]:
    """Return the elements' costates, and the derivatives of an arc by its Cartesian form."""
    (block,) = chart(np.concatenate([place, costate])[None])
    by_place, inverse = block[7:, :6], np.linalg.inv(block[1:7, :6])
    derivatives = np.eye(DELTA_V)
    derivatives[PLACE, PLACE] = inverse
    derivatives[PLACE_COSTATE, PLACE] = -by_place @ inverse
    derivatives[PLACE_COSTATE, PLACE_COSTATE] = -block[7:, 6:]
    return -block[0, 6:], derivatives
