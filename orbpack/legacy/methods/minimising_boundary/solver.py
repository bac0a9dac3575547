"""Solving the programme by reduced gradients.

With one condition released the solutions form a curve, which is far easier to hit than a point.
The first phase finds the curve by least-norm Newton steps. The second follows it downhill: a
Gauss-Newton step along the tangent, then a return to the constraints.
"""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from orbpack.legacy.guesses import Mesh
from orbpack.numerics.broyden import (
    LEAST_RESTRAINT,
    LONGEST_STEP,
    Limits,
    Step,
    error_of,
    find_root,
    refine,
)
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
from ..conditions import MASS, Conditions
from .programme import NO_BURN, Shot

# A return to the constraints that needs more than this came from too long a step.
RETURN_ITERATIONS, RETURN_RELAXATION = 12, 0.05
MOST_NOISE = 1e-6  # the checks would refuse a flight that rounding moves further


def solve_minimising_boundary(
    guess: Mesh, limits: Limits, observe: Observer = unobserved
) -> Attempt:
    """Solve the guess's problem from its first node and its duration. Its switches are ignored.

    Once within the tolerance, the solution is refined to rounding. Under two-body gravity, a
    fixed time that is longer than the best one gives the best transfer, which arrives early.
    """
    run = _Run(replace(limits, tolerance=max(limits.tolerance, FINEST_TOLERANCE)), observe)
    with strict_arithmetic():
        try:
            shot = _first_shot(guess)
        except (NumericalError, np.linalg.LinAlgError) as error:
            return Attempt(None, 0, f"the guess cannot be propagated: {error}")
        try:
            shot = run.descend(run.reach_constraints(shot))
            if shot.idles:
                shot = run.descend(run.reach_constraints(shot.trimmed()))
            shot = refine(replace(shot, whole=True), Shot.moved)
        except NumericalError as error:
            return gave_up(run.last, str(error))
        except _OutOfIterations:
            return out_of_iterations(run.last)
    if shot.idles:
        why = "the solution starts or ends with a coast, which a transfer cannot hold"
        return Attempt(None, run.last.number, why)
    return Attempt(shot.mesh(), run.last.number)


def _first_shot(guess: Mesh) -> Shot:
    conditions = Conditions.of(guess.problem)
    scale = conditions.scale
    shot = Shot.of(guess.points[0] / scale.point, guess.duration / scale.time, conditions)
    shots = [shot]
    # Burning through a wait would spoil a guess that has one, and a typed guess is off its orbit.
    for mended in (shot.trimmed, shot.on_departure):
        with suppress(NumericalError):
            shots.append(mended())
    if not any(arc.burning for arc in shot.arcs):
        raise NumericalError(NO_BURN)
    return min(shots, key=error_of)


class _OutOfIterations(Exception):
    pass


@dataclass
class _Run:
    """The two phases, which share one count of iterations. A failure is a NumericalError."""

    limits: Limits
    observe: Observer
    history: Iteration | None = None

    @property
    def last(self) -> Iteration:
        assert self.history is not None  # the guess is reported before anything can fail
        return self.history

    def reach_constraints(self, shot: Shot) -> Shot:
        left = self.limits.iterations - (self.history.number if self.history else 0)
        limits = replace(self.limits, iterations=left, tolerance=self._tolerance(shot))
        end, stop = find_root(shot, Shot.moved, limits, self._report)
        if stop != "converged" and error_of(end.at) < end.at.noise > MOST_NOISE:
            raise NumericalError(
                "one shot magnifies rounding too much over these burns (multiple shooting does not)"
            )
        if stop == "iterations":
            raise _OutOfIterations
        if stop == "relaxation" and error_of(end.at) > max(NOISE, self._tolerance(end.at)):
            raise NumericalError("no step brings the flight nearer to the boundary conditions")
        return end.at

    def descend(self, shot: Shot) -> Shot:
        relaxation = 1.0
        while abs((shot := _unhurried(shot)).released[0]) > self.limits.tolerance:
            if self.last.number >= self.limits.iterations:
                raise _OutOfIterations
            step = self._downhill(shot, min(1.0, 2 * relaxation))
            if step is None:
                if abs(shot.released[0]) < NOISE:
                    break
                raise NumericalError("no step along the constraints lowers the objective")
            self._report(step)
            shot, relaxation = step.at, step.relaxation
        return shot

    def _downhill(self, shot: Shot, relaxation: float) -> Step[Shot] | None:
        value, gradient = shot.released
        tangent = gradient - shot.inverse(LEAST_RESTRAINT)(shot.jacobian @ gradient)
        if not gradient @ tangent > 0:
            return None
        correction = -value / (gradient @ tangent) * tangent
        size = float(np.abs(correction).max())
        relaxation = min(relaxation, LONGEST_STEP / size)
        back = Limits(self._tolerance(shot), RETURN_ITERATIONS, RETURN_RELAXATION)
        while relaxation >= self.limits.least_relaxation:
            with suppress(NumericalError):
                end, _ = find_root(
                    shot.moved(relaxation * correction), Shot.moved, back, unobserved
                )
                feasible = error_of(end.at) <= max(back.tolerance, NOISE)
                if feasible and abs(end.at.released[0]) < abs(value):
                    return Step(1, end.at, size, relaxation)
            relaxation /= 3
        return None

    def _tolerance(self, shot: Shot) -> float:
        return max(self.limits.tolerance, min(shot.noise, MOST_NOISE))

    def _report(self, step: Step[Shot]) -> None:
        if self.history and not step.number:
            return
        shot, scale = step.at, step.at.conditions.scale
        errors = shot.boundary_errors()
        worst = max(errors, key=lambda name: abs(errors[name]))
        self.history = Iteration(
            self.history.number + 1 if self.history else 0,
            abs(errors[worst]),
            worst,
            errors,
            shot.duration * scale.time,
            float(shot.arcs[-1].last[MASS] * scale.mass),
            len(shot.arcs) - 1,
            shot.mesh(),
            step.correction,
            step.relaxation,
            step.updates,
        )
        self.observe(self.history)


def _unhurried(shot: Shot) -> Shot:
    """Free the time once more of it would save nothing, if the rest can be spent waiting."""
    conditions = shot.conditions
    if conditions.time is None or conditions.dynamics.perturbed:
        return shot
    if shot.duration < conditions.time and shot.hamiltonian[0] < NOISE:
        return replace(shot, conditions=replace(conditions, time=None))
    return shot
