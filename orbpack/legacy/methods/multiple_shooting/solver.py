"""Solving the multiple-shooting equations from a guess."""

from dataclasses import replace

import numpy as np

from orbpack.legacy.guesses import Mesh
from orbpack.model import InputError
from orbpack.numerics.broyden import Limits, Step, error_of, find_root, refine
from orbpack.numerics.errors import NumericalError, strict_arithmetic

from ..attempts import (
    FINEST_TOLERANCE,
    NOISE,
    Attempt,
    Iteration,
    Observer,
    gave_up,
    out_of_iterations,
    unobserved,
)
from ..conditions import MASS
from .equations import Shot

MOST_REVERSED = 12  # an arc of negative length for more iterates in a row is not coming back


class _ArcLost(Exception):
    pass


def solve_multiple_shooting(guess: Mesh, limits: Limits, observe: Observer = unobserved) -> Attempt:
    """Solve the guess's problem with the guess's count of switches, which it must list.

    The switching function is zero at each switch, but its sign between them is left to the
    checks. Once within the tolerance, the solution is refined to rounding.
    """
    limits = replace(limits, tolerance=max(limits.tolerance, FINEST_TOLERANCE))
    reversed_steps: list[Step[Shot]] = []

    def watch(step: Step[Shot]) -> None:
        observe(_described(step))
        if not step.at.reversed_arc():
            reversed_steps.clear()
            return
        reversed_steps.append(step)
        if len(reversed_steps) > MOST_REVERSED:
            raise _ArcLost

    with strict_arithmetic():
        try:
            start = Shot.of(_without_idle_end(guess))
            error_of(start)
        except NumericalError as error:
            return Attempt(None, 0, f"the guess cannot be propagated: {error}")
        try:
            last, stop = find_root(start, Shot.moved, limits, watch)
        except _ArcLost:
            why = f"{reversed_steps[-1].at.reversed_arc()} keeps a negative length"
            return gave_up(_described(reversed_steps[-1]), why)
        if stop == "iterations":
            return out_of_iterations(_described(last))
        if stop == "relaxation" and error_of(last.at) > NOISE:
            why = f"the relaxation factor fell to its least, {limits.least_relaxation:g}"
            return gave_up(_described(last), why)
        shot = refine(last.at, Shot.moved)
    if arc := shot.reversed_arc():
        return Attempt(
            None, last.number, f"the iteration converged, but {arc} has a negative length"
        )
    return Attempt(shot.mesh(), last.number)


def _without_idle_end(guess: Mesh) -> Mesh:
    """Drop a last coast whose length nothing would decide. In fixed time it is a wait."""
    if not guess.switches or len(guess.switches) % 2 == 0:
        return guess
    if guess.problem.forces:
        raise InputError(
            f"{len(guess.switches)} switching points end the flight with a coast, but under J2 or"
            " drag a transfer must end with a burn. Give an even number."
        )
    if guess.problem.time is not None:
        return guess
    *switches, end = guess.switches
    kept = guess.times <= end
    return Mesh(guess.problem, end, guess.times[kept], guess.points[kept], tuple(switches))


def _described(step: Step[Shot]) -> Iteration:
    shot, scale = step.at, step.at.conditions.scale
    return Iteration(
        step.number,
        error_of(shot),
        shot.name_of(int(np.abs(shot.residual).argmax())),
        shot.boundary_errors(),
        float(shot.times[-1] * scale.time),
        float(shot.nodes[-1, MASS] * scale.mass),
        len(shot.grid.switches),
        None if shot.reversed_arc() else shot.mesh(),
        step.correction,
        step.relaxation,
        step.updates,
    )
