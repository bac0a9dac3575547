"""The shadow function near a point, and the jump where a burn only touches the shadow."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import COSTATE
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels import longitude

from .mission import BURN, Mission

LIT = 3e-7  # on the edge as far as the checks can tell, and clear of it for the integrator


def sunlight(mission: Mission, point: Array) -> tuple[float, Array, Array]:
    """Return the shadow function, with its first and second derivatives by the eight states."""
    value, flow, derivatives = longitude.sunlight(point, mission.parameters)
    return value, -flow[COSTATE:], -derivatives[COSTATE:, :COSTATE]


def pressure(mission: Mission, force: float, light: float) -> float:
    """Return the force on a touching path: the last estimate of it, and the spring's."""
    return max(force + mission.firmness * (LIT - light), 0.0)


def press(
    mission: Mission, arcs: Array, ends: Array, blocks: Array, scales: tuple[float, float, float]
) -> None:
    """Fly the arcs beside each touch again with no shadow, and add the jump between them.

    A pass through the shadow loses thrust as the square root of its depth, so an optimum often
    just touches it. No derivative exists there, and the touch is a constraint instead.
    """
    problem = mission.problem
    unshaded = replace(
        mission, problem=replace(problem, forces=replace(problem.forces, eclipse=False))
    )
    burning = np.full(2, BURN, np.int8)
    for node, force in mission.touches:
        pair = slice(node - 1, node + 1)
        *flown, steps = longitude.fly(arcs[pair], burning, unshaded.parameters, *scales, True)
        if steps < 0:
            raise NumericalError("the integration failed")
        ends[pair], blocks[pair] = flown
        end, block = ends[node - 1], blocks[node - 1]
        light, gradient, bend = sunlight(mission, end)
        if push := pressure(mission, force, light):
            curvature = push * bend - mission.firmness * np.outer(gradient, gradient)
            end[COSTATE : 2 * COSTATE] -= push * gradient
            block[COSTATE : 2 * COSTATE] -= curvature @ block[:COSTATE]
            block[-1, COSTATE:] -= curvature @ block[-1, :COSTATE]
