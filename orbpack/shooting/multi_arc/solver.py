"""Converging a path, and carrying it from one problem to another."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.accuracy import Sharpening
from orbpack.numerics.budget import Budget
from orbpack.numerics.continuation import follow
from orbpack.numerics.errors import NumericalError
from orbpack.numerics.newton import maximise
from orbpack_kernels.junctions import Junctions

from .editing import without_arcs
from .equations import Chords, Equations, attainable
from .path import AVERAGED, BURN, MultiArcPath

ROUGH = 1e-3  # enough for a step on the way
CLOSE = 1e-6  # enough to rank transfers, since the error in the cost is of second order
JOINED = 1e-9  # enough for the checks
STALLED = 3e-8  # more than rounding leaves on the longest flight
EXACT = 1e-12
FINEST = 3e-14  # of the integrator's tolerances
HOLDING = 0.1  # a damping that keeps a step from following a valley
VANISHING = 3e-3  # of its first length, or of its like: an arc cut to this is on its way out
LONG = 300.0  # radians
SELDOM = 0.04  # of the time
MOST_CHORDS = 5
MOST_RESTARTS = 40  # each after some arcs have vanished


def converge(
    guess: MultiArcPath,
    tolerance: float = CLOSE,
    patience: int = 15,
    damping: float = 1e-2,
) -> MultiArcPath | None:
    """Return the local optimum that a guess leads to, without the arcs that vanish, or None."""
    path = _iterate(guess, tolerance, patience, damping)
    return path if path and path.error <= attainable(tolerance, guess) else None


def approach(guess: MultiArcPath) -> MultiArcPath | None:
    """Converge a guess only as far as a step of continuation needs."""
    return converge(guess, ROUGH, 8)


def polish(path: MultiArcPath) -> MultiArcPath:
    """Return the path converged as far as rounding allows."""
    if path.control.spiral:
        return _spiral_polished(path)
    polished = _iterate(path.under(budget=Budget(math.inf)), EXACT, 3, 1e-7)
    if not (polished and polished.error < path.error):
        polished = replace(path, control=replace(path.control, budget=Budget(math.inf)))
    if polished.error > attainable(JOINED, path):
        with suppress(NumericalError):
            polished = _joined(polished)
    return replace(polished, control=path.control)


def carry(
    path: MultiArcPath,
    changed: Callable[[MultiArcPath, float], MultiArcPath],
    start: float,
    end: float,
    step: float,
    attempts: int = 25,
) -> MultiArcPath | None:
    """Carry a path by continuation. ``changed`` makes it a guess at another parameter."""

    def solve(known: MultiArcPath, parameter: float) -> MultiArcPath | None:
        return approach(changed(known, parameter))

    return follow(solve, path, start, end, step, attempts)


def _spiral_polished(path: MultiArcPath) -> MultiArcPath:
    """On a long flight the departure is held: the cost is too level along its orbit to tell."""
    initial = path.control.initial.pinned() if path.angle > LONG else path.control.initial
    polished = _by_chords(path.under(budget=Budget(math.inf), initial=initial))
    if polished.error > attainable(STALLED, path):
        polished = _closed(_by_chords(polished))
    return replace(polished, control=path.control)


def _by_chords(path: MultiArcPath) -> MultiArcPath:
    """Polish with one set of derivatives, which on a long flight cost most of the time."""
    equations = Chords(path, np.zeros(len(path)))
    best = at = equations.at(FINEST, equations.start)
    for _ in range(MOST_CHORDS):
        if at.error < attainable(JOINED, path):
            break
        at.factorise(1e-8)
        at, before = equations.at(FINEST, at.moved(at.solve(at.residual)[0])), best
        best = at if at.error < best.error else best
        if at.error > before.error / 3:
            break
    return equations.path_at(best)


def _joined(path: MultiArcPath) -> MultiArcPath:
    """Close the gaps between arcs, where a flat valley keeps Newton's method from doing so."""
    free = path.control.initial
    if free.point_is_free and not path.has_switches:
        held = _iterate(path.under(initial=free.pinned()), EXACT, 3, 1e-7)
        if held and held.error <= attainable(JOINED, path):
            return replace(held, control=path.control)
    return _closed(path)


def _closed(path: MultiArcPath) -> MultiArcPath:
    equations = Equations(path, np.zeros(len(path)))
    at = equations.at(FINEST, equations.start)
    for _ in range(3):
        at.factorise(HOLDING)
        at = equations.at(FINEST, at.moved(at.solve(at.residual)[0]))
    return equations.path_at(at) if at.error < 3 * path.error else path


def iterated(
    equations: Equations, guess: MultiArcPath, tolerance: float, patience: int, damping: float
) -> tuple[Junctions, float]:
    """Return the best point that Newton's method reaches, converged or not, and its damping."""
    # Errors are weighed against one revolution's change, which is less the more there are.
    accuracy = max(min(1e-7, 1e-3 * tolerance) / max(1, guess.angle / 30), FINEST)
    if guess.modes[0] == AVERAGED and guess.control.spiral:
        accuracy = _averaged_accuracy(guess.control, tolerance)
        accuracy *= max(busyness(guess.control) ** 4, 1e-3)
    goal = attainable(tolerance, guess)
    linearise = Sharpening(equations.at, accuracy, goal, damping > 1e-6)
    outcome = maximise(linearise, equations.start, goal, patience, damping, guess.control.spiral)
    return outcome.at, outcome.damping


def busyness(control: ControlProblem) -> float:
    """Return 1, or less in proportion if the engine is so seldom on that errors could hide it."""
    if not (control.time and control.change < 1):
        return 1.0
    return min(control.engine.burn_time(control.change / 2) / control.time / SELDOM, 1.0)


def _averaged_accuracy(control: ControlProblem, tolerance: float) -> float:
    """The integrator does not control the derivatives, which a low orbit's seasons make sharp."""
    if control.change < 1 and control.dynamics.outages:
        return 1e-8 if control.throttle_smoothing in (0, 1) else 1e-7
    return min(1e-7, 3e-3 * tolerance) if control.change < 1 else 3e-3 * tolerance


def _iterate(
    guess: MultiArcPath, tolerance: float, patience: int, damping: float
) -> MultiArcPath | None:
    """Return the best point reached, converged or not."""
    for _ in range(MOST_RESTARTS):
        equations = Equations(guess, _shortest(guess))
        try:
            at, damping = iterated(equations, guess, tolerance, patience, damping)
        except NumericalError:
            return None
        path = equations.path_at(at)
        if at.error <= attainable(tolerance, guess) or not at.on_boundary:
            return path
        if not (fewer := without_arcs(path, at.vanishing)):
            return None
        guess = fewer
    return None


def _shortest(path: MultiArcPath) -> Array:
    lengths, burning = path.lengths, path.modes == BURN
    usual = np.where(burning, lengths[burning].mean() if burning.any() else 1, 1)
    shortest = VANISHING * np.minimum(lengths, usual)
    # The last of several arcs in one mode is not vanishing: they only need cutting afresh.
    return np.where(np.append(False, path.modes[1:] == path.modes[:-1]), 0.15 * lengths, shortest)
