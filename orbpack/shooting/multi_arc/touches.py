"""The margin of sunlight near a point, and the jump at an end that is held on the shadow's edge."""

import numpy as np

from orbpack.control.clearance import Hold
from orbpack.control.elements import COSTATE
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack_kernels import longitude

from .flights import LENGTH

LIT = 4e-7  # on the edge as far as the checks can tell, and clear of it for the integrator
COSTATES = slice(COSTATE, LENGTH)


def sunlight(control: ControlProblem, point: Array) -> tuple[float, Array, Array]:
    """Return the margin, with its first and second derivatives by the eight states."""
    value, flow, derivatives = longitude.margin(point, control.parameters)
    return value, -flow[COSTATE:], -derivatives[COSTATE:, :COSTATE]


def pressed(control: ControlProblem, hold: Hold | None, point: Array) -> tuple[Array, Array]:
    """Return a point after a hold's jump in its costates, and that jump's derivatives."""
    point = point.copy()
    if hold:
        light, gradient, bend = sunlight(control, point)
        if force := hold.force(light):
            point[COSTATES] -= force * gradient
            return point, hold.stiffness * np.outer(gradient, gradient) - force * bend
    return point, np.zeros((COSTATE, COSTATE))


def departing(control: ControlProblem, arcs: Array) -> Array:
    """Return a path's arcs as they are flown, after any jump at departure."""
    if hold := control.clearance.ends[0]:
        return np.concatenate([pressed(control, hold, arcs[0])[0][None], arcs[1:]])
    return arcs


def press_ends(control: ControlProblem, arcs: Array, ends: Array, blocks: Array) -> None:
    """Add the jumps at both ends to the flight of the `departing` arcs."""
    first, last = control.clearance.ends
    if first:
        slopes, block = pressed(control, first, arcs[0])[1], blocks[0]
        block[:LENGTH, :COSTATE] += block[:LENGTH, COSTATES] @ slopes
        block[LENGTH, COSTATES] -= slopes @ block[LENGTH, :COSTATE]
    if last:
        ends[-1], slopes = pressed(control, last, ends[-1])
        blocks[-1, COSTATES] += slopes @ blocks[-1, :COSTATE]
