"""Carrying a shooting solution from one problem to another, as a variable U falls from 1 to 0."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from orbpack.model import Problem
from orbpack.model.orbit import perifocal_axes

from ..guesses import Mesh
from .attempts import Attempt, unobserved
from .conditions import MASS

Solver = Callable[[Mesh], Attempt]

CUT = 0.25  # of a step that fails, as in the FORTRAN package
SHORTEST = 1e-3  # of the first step: by then the family has a fold, or has lost an arc
MOST_WASTED = 400  # iterations in steps that fail: a family that takes more is being lost by halves
LEAST_WASTED = 10  # counted for a step that fails at once
SYMMETRIC_BELOW = 1e-6  # an eccentricity or a tilt too small to decide where the burns lie
TURNS = 8  # every placing of the burns is then within 23 degrees of a trial


@dataclass(frozen=True, eq=False)
class Stage:
    """One solve along the way: its U, the change of U that led there, and how it ended."""

    variable: float
    step: float
    attempt: Attempt


def follow_homotopy(
    solve: Solver,
    guess: Mesh,
    problem_at: Callable[[float], Problem],
    steps: int,
    least: float = 0.0,
    report: Callable[[Stage], None] = unobserved,
) -> Attempt:
    """Go from the guess, at U = 1, to U = ``least``: in ``steps``, or in more if one fails."""
    done, share, iterations, wasted = 0.0, 1.0, 0, 0  # progress is counted in whole steps
    while True:
        ahead = min(done + share, steps)
        variable = least + (1 - least) * (1 - ahead / steps)
        attempt = _best_start(solve, guess, problem_at(variable))
        iterations += attempt.iterations
        report(Stage(variable, (least - 1) * (ahead - done) / steps, attempt))
        if attempt.mesh is None:
            share, wasted = CUT * (ahead - done), wasted + max(attempt.iterations, LEAST_WASTED)
            if share < SHORTEST or wasted > MOST_WASTED or least == 1:
                why = f"the homotopy stops at U = {variable:.4g}, where {attempt.reason}"
                return Attempt(None, iterations, why)
        elif ahead == steps or least == 1:
            return Attempt(attempt.mesh, iterations)
        else:
            guess, done, share = attempt.mesh, ahead, min(1.0, 2 * share)


def with_time_at(problem: Problem, first: float, last: float, variable: float) -> Problem:
    """Return the problem with a fixed time that is ``first`` at U = 1 and ``last`` at 0."""
    return replace(problem, time=last + variable * (first - last))


def _best_start(solve: Solver, known: Mesh, problem: Problem) -> Attempt:
    """Solve the next problem. If it breaks a symmetry, the burns may belong anywhere around."""
    guess = replace(known, problem=problem)
    if not _is_symmetric(known.problem) or _is_symmetric(problem):
        return solve(guess)
    attempts = [solve(_turned(guess, known.problem, math.tau * n / TURNS)) for n in range(TURNS)]
    return max(attempts, key=lambda each: each.mesh.points[-1, MASS] if each.mesh else 0.0)


def _is_symmetric(problem: Problem) -> bool:
    normal, other = (perifocal_axes(orbit)[2] for orbit in (problem.initial, problem.final))
    tilt = math.hypot(*np.cross(normal, other)) + problem.forces.j2 * math.hypot(*normal[:2])
    return max(problem.initial.e, problem.final.e, tilt) < SYMMETRIC_BELOW


def _turned(mesh: Mesh, symmetric: Problem, angle: float) -> Mesh:
    axes = perifocal_axes(symmetric.final)
    cosine, sine = math.cos(angle), math.sin(angle)
    rotation = axes.T @ np.array([[cosine, sine, 0], [-sine, cosine, 0], [0, 0, 1]]) @ axes
    # Position, velocity and their costates turn; the mass and its costate do not.
    half = np.eye(7)
    half[:3, :3] = half[3:6, 3:6] = rotation
    return replace(mesh, points=mesh.points @ np.kron(np.eye(2), half))
