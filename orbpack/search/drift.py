"""The steady turning of nodes and apse lines, which the two-body seeds leave out."""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.elements import COSTATE, TIME, H
from orbpack.model import Orbit, Problem
from orbpack.model.local_time import MEAN_SUN_RATE
from orbpack.model.orbit import bare, semi_latus_rectum
from orbpack.model.problem import final_moves
from orbpack.model.vectors import Array
from orbpack.physics.forces import forces_of
from orbpack.physics.scale import Scale
from orbpack.shooting.multi_arc.path import MultiArcPath


def precession(problem: Problem, orbit: Orbit) -> Array:
    """Return the mean rates of the node and of the argument of periapsis, in radians."""
    scale, cosine = Scale.of(problem), math.cos(math.radians(orbit.i))
    p, pace = semi_latus_rectum(orbit) / scale.length, math.sqrt(problem.body.mu / orbit.a**3)
    turns = [force.precession(p, cosine) for force in forces_of(problem, scale)]
    return np.array([pace * sum(turn[n] for turn in turns) for n in range(2)])


def final_motion(problem: Problem) -> Array:
    """Return the same two rates for the final end itself, as the arrival is put off."""
    if not final_moves(problem):
        return np.zeros(2)
    if problem.final.at == "departure":
        return precession(problem, problem.final)
    return np.array([math.radians(MEAN_SUN_RATE), 0.0])


def drifted(orbit: Orbit, angles: Array) -> Orbit:
    """Return an orbit's bare elements, with the node and the apse line turned by those radians."""
    node, apse = np.degrees(angles).tolist()
    return replace(bare(orbit), raan=orbit.raan + node, argp=orbit.argp + apse)


def scaled_precession(guess: MultiArcPath) -> Array:
    """Return the initial orbit's rates, in the units and the frame of a guess."""
    control = guess.control
    node, apse = precession(control.problem, control.problem.initial) * control.scale.time
    return np.array([node * control.axes[2, 2], apse])


def precessing(guess: MultiArcPath, delay: float = 0.0) -> MultiArcPath:
    """Return the guess whose planes turn as the initial one does, from ``delay`` before it."""
    arcs = guess.arcs.copy()
    turns = np.exp(1j * scaled_precession(guess)[0] * (delay + arcs[:, TIME, None]))
    for column in (H, COSTATE + H):
        arcs[:, column : column + 2].view(complex)[:] *= turns
    return guess.through(arcs, guess.modes)
