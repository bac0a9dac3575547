"""The first averaged path, whose throttle answers the primer almost linearly."""

import math
from dataclasses import replace

from orbpack.control.problem import ControlProblem
from orbpack.numerics.continuation import follow

from ..multi_arc.path import MultiArcPath
from ..multi_arc.solver import converge
from .guess import drifting_guess
from .reckoning import Reckoning

EASY = 0.35  # of the time: with the engine on for no more, the least energy is nearly linear
ROUGH, SETTLED = 3e-3, 2e-4  # for a step on the way, and for the answer
LIGHT_DAMPING = 1e-4  # a node may have to move by many times the change in the other elements
ROUND_POINTS, FEW_POINTS, MOST_POINTS = 16, 32, 64  # on a revolution
# Radians: a shadow whose half is shorter is faded out.
FIRST_SHADOW, MIDDLE_SHADOW, LAST_SHADOW = 0.3, 0.12, 0.05


def settled(guess: MultiArcPath) -> MultiArcPath | None:
    return guess if guess.error <= SETTLED else converge(guess, SETTLED, 8, LIGHT_DAMPING)


def approached(guess: MultiArcPath, patience: int = 7) -> MultiArcPath | None:
    return converge(guess, ROUGH, patience, LIGHT_DAMPING)


def least_energy(reckoning: Reckoning, control: ControlProblem) -> MultiArcPath | None:
    duty = reckoning.burn_time / reckoning.time
    easy = replace(
        control.at_thrust(control.dynamics.thrust * max(1.0, duty / EASY)),
        time=reckoning.time,
        fuel_weight=1.0,
        time_weight=0.0,
        throttle_smoothing=1.0,
        shadow_smoothing=FIRST_SHADOW,
    )
    return converge(drifting_guess(reckoning, easy, min(duty, EASY)), 5 * ROUGH, 15, LIGHT_DAMPING)


def weakened(path: MultiArcPath, control: ControlProblem) -> MultiArcPath | None:
    """Carry the least energy to the engine's true thrust."""

    def solve(known: MultiArcPath, logarithm: float) -> MultiArcPath | None:
        thrust = control.dynamics.thrust * math.exp(logarithm)
        return approached(known.posed(known.control.at_thrust(thrust)))

    excess = math.log(path.control.dynamics.thrust / control.dynamics.thrust)
    return follow(solve, path, excess, 0.0, 0.7, 8) if excess else path
