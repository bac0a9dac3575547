"""Converging a path, and carrying it from one mission to another."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from orbpack.control.elements import PLACE
from orbpack.model.vectors import Array
from orbpack.numerics.accuracy import Sharpening
from orbpack.numerics.continuation import follow
from orbpack.numerics.effort import Effort
from orbpack.numerics.errors import NumericalError
from orbpack.numerics.newton import maximise
from orbpack_kernels.junctions import Junctions

from .editing import without_arcs
from .equations import Equations
from .mission import BURN, Path

ROUGH = 1e-3  # enough for a step on the way
CLOSE = 1e-6  # enough to rank transfers, since the error in the cost is of second order
JOINED = 1e-9  # enough for the checks
EXACT = 1e-12
FINEST = 3e-14  # of the integrator's tolerances
HOLDING = 0.1  # springs that keep a step from following a valley
VANISHING = 3e-3  # of its first length, or of its like: an arc cut to this is on its way out
MOST_RESTARTS = 40  # each after some arcs have vanished


def converge(
    guess: Path,
    tolerance: float = CLOSE,
    patience: int = 15,
    stiffness: float = 1e-2,
) -> Path | None:
    """Return the local optimum that a guess leads to, without the arcs that vanish, or None."""
    path = _iterate(guess, tolerance, patience, stiffness)
    return path if path and path.error <= _attainable(tolerance, guess) else None


def polish(path: Path) -> Path:
    """Return the path converged as far as rounding allows."""
    polished = _iterate(path.under(effort=Effort(math.inf)), EXACT, 3, 1e-7)
    if not (polished and polished.error < path.error):
        polished = replace(path, mission=replace(path.mission, effort=Effort(math.inf)))
    if polished.error > _attainable(JOINED, path):
        with suppress(NumericalError):
            polished = _joined(polished)
    return replace(polished, mission=path.mission)


def carry(
    path: Path,
    changed: Callable[[Path, float], Path],
    start: float,
    end: float,
    step: float,
    attempts: int = 25,
) -> Path | None:
    """Carry a path by continuation. ``changed`` makes it a guess at another parameter."""

    def solve(known: Path, parameter: float) -> Path | None:
        return converge(changed(known, parameter), ROUGH, 8)

    return follow(solve, path, start, end, step, attempts)


def _joined(path: Path) -> Path:
    """Close the gaps between arcs, where a flat valley keeps Newton's method from its floor."""
    equations = Equations(path, np.zeros(len(path)))
    at = equations.at(FINEST, equations.start)
    for _ in range(3):
        at.factorise(HOLDING)
        at = equations.at(FINEST, at.moved(at.solve(at.residual)[0]))
    return _path_at(at, path) if at.error < 3 * path.error else path


def _path_at(at: Junctions, guess: Path) -> Path:
    return Path(guess.mission, at.point[:-2], guess.modes, at.point[-2:, PLACE], at.cost, at.error)


def _attainable(tolerance: float, path: Path) -> float:
    return max(tolerance, 2e-15 * (1 / path.mission.change + path.angle))


def _iterate(guess: Path, tolerance: float, patience: int, stiffness: float) -> Path | None:
    """Return the best point reached, converged or not."""
    # Errors are weighed against one revolution's change, which is less the more there are.
    accuracy = max(min(1e-7, 1e-3 * tolerance) / max(1, guess.angle / 30), FINEST)
    goal = _attainable(tolerance, guess)
    for _ in range(MOST_RESTARTS):
        equations = Equations(guess, _shortest(guess))
        linearise = Sharpening(equations.at, accuracy, goal, stiffness > 1e-6)
        try:
            outcome = maximise(linearise, equations.start, goal, patience, stiffness)
        except NumericalError:
            return None
        at, stiffness = outcome.at, outcome.stiffness
        path = _path_at(at, guess)
        if at.error <= goal or not at.on_boundary:
            return path
        if not (fewer := without_arcs(path, at.vanishing)):
            return None
        guess = fewer
    return None


def _shortest(path: Path) -> Array:
    lengths, burning = path.lengths, path.modes == BURN
    usual = np.where(burning, lengths[burning].mean() if burning.any() else 1, 1)
    shortest = VANISHING * np.minimum(lengths, usual)
    # The last of several arcs in one mode is not vanishing: they only need cutting afresh.
    return np.where(np.append(False, path.modes[1:] == path.modes[:-1]), 0.15 * lengths, shortest)
