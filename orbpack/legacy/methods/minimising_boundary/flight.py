"""A flight whose switches the integrator finds, and its sensitivities across them."""

from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.cartesian import propagate_arc

from ..conditions import Conditions, rates
from ..switched_flight import TOLERANCE, PropagatedArc, propagate_by_switching

ON_SWITCH = 1e-12  # a switching function this small has the sign of rounding: its slope decides
BRIEF = 0.5  # of the burn beside it: a shorter coast at either end is burnt through


def by_the_law(start: Array, duration: float, conditions: Conditions) -> list[PropagatedArc]:
    """Propagate with the engine on exactly where the switching function is positive."""
    burning = _starts_burning(start, conditions)
    return propagate_by_switching(start, duration, conditions.dynamics, burning=burning)


def from_burn_to_burn(start: Array, duration: float, conditions: Conditions) -> list[PropagatedArc]:
    """Propagate by the switching law, but burn through a brief coast at either end.

    In free time the switching function is zero at both ends of the solution. Were the law kept
    there, the equations would have a corner at the solution, and beyond it any wait on the
    initial or final orbit would be another solution.
    """
    burning = _starts_burning(start, conditions) or _ignites_soon(start, duration, conditions)
    arcs = propagate_by_switching(start, duration, conditions.dynamics, burning=burning)
    if len(arcs) > 1 and not arcs[-1].burning and arcs[-1].duration < BRIEF * arcs[-2].duration:
        burn = arcs[-2]
        with suppress(NumericalError):  # the mass may not last, and then the coast stays
            parameters = conditions.dynamics.parameters
            length, last, transition = propagate_arc(
                burn.first, duration - burn.start, parameters, TOLERANCE
            )
            arcs[-2:] = [replace(burn, duration=length, last=last, transition=transition)]
    return arcs


def end_sensitivities(arcs: list[PropagatedArc], conditions: Conditions) -> Array:
    """Return the derivatives (14, 15) of the last point by the first and by the duration.

    A change dz delays a switch by -S'.dz / (dS/dt), and for that long the old rates act in place
    of the new.
    """
    total = arcs[0].transition
    for old, new in pairwise(arcs):
        before, after = (rates(new.first, conditions.arc(arc.burning)) for arc in (old, new))
        gradient = conditions.switching(new.first)[1]
        delay = -(gradient @ total) / (gradient @ before)
        total = new.transition @ (total + np.outer(before - after, delay))
    return np.column_stack([total, rates(arcs[-1].last, conditions.arc(arcs[-1].burning))])


def _starts_burning(start: Array, conditions: Conditions) -> bool:
    value, gradient = conditions.switching(start)
    if abs(value) < ON_SWITCH:
        value = float(gradient @ rates(start, conditions.dynamics))
    return value > 0


def _ignites_soon(start: Array, duration: float, conditions: Conditions) -> bool:
    """Propagate only the first coast and burn: with a burn cut short, the rest may fail."""
    dynamics = conditions.dynamics
    wait, ignition, _ = propagate_arc(
        start, duration, dynamics.coasting.parameters, TOLERANCE, True
    )
    burn = propagate_arc(ignition, duration - wait, dynamics.parameters, TOLERANCE, True)[0]
    return wait < BRIEF * burn
