"""The margin of sunlight near a point, and the jump at an arrival on the shadow's edge."""

import numpy as np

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


def press_arrival(control: ControlProblem, ends: Array, blocks: Array) -> None:
    """Add the jump of any hold to the last arc's end, and to its derivatives."""
    if hold := control.clearance.arrival:
        light, gradient, bend = sunlight(control, ends[-1])
        ends[-1, COSTATES] -= hold.force(light) * gradient
        slopes = hold.stiffness * np.outer(gradient, gradient) - hold.force(light) * bend
        blocks[-1, COSTATES] += slopes @ blocks[-1, :COSTATE]
