"""The shadow function near a point, and the jump where a burn only touches the shadow."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import COSTATE
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels import longitude

from .path import BURN

LIT = 3e-7  # on the edge as far as the checks can tell, and clear of it for the integrator


def sunlight(control: ControlProblem, point: Array) -> tuple[float, Array, Array]:
    """Return the shadow function, with its first and second derivatives by the eight states."""
    value, flow, derivatives = longitude.margin(point, control.parameters)
    return value, -flow[COSTATE:], -derivatives[COSTATE:, :COSTATE]


def pressure(control: ControlProblem, force: float, light: float) -> float:
    """Return the force on a touching path: the last estimate of it, and the penalty's."""
    return max(force + control.touch_stiffness * (LIT - light), 0.0)


def press(
    control: ControlProblem,
    arcs: Array,
    ends: Array,
    blocks: Array,
    scales: tuple[float, float, float],
) -> None:
    """Propagate the arcs beside each touch with no shadow, and add the jump between them.

    A pass through the shadow loses thrust as the square root of its depth, so an optimum often
    just touches it. No derivative exists there, and the touch is a constraint instead.
    """
    unshaded = replace(control, dynamics=replace(control.dynamics, outages=()))
    burning = np.full(2, BURN, np.int8)
    for node, force in control.touches:
        pair = slice(node - 1, node + 1)
        *flown, steps = longitude.propagate(arcs[pair], burning, unshaded.parameters, *scales, True)
        if steps < 0:
            raise NumericalError("the integration failed")
        ends[pair], blocks[pair] = flown
        end, block = ends[node - 1], blocks[node - 1]
        light, gradient, bend = sunlight(control, end)
        if push := pressure(control, force, light):
            curvature = push * bend - control.touch_stiffness * np.outer(gradient, gradient)
            end[COSTATE : 2 * COSTATE] -= push * gradient
            block[COSTATE : 2 * COSTATE] -= curvature @ block[:COSTATE]
            block[-1, COSTATE:] -= curvature @ block[-1, :COSTATE]
