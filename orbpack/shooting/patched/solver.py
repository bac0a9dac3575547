"""Converging a path of burns, and carrying it to another thrust or maximum radius."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from orbpack.control.elements import DELTA_V, LONGITUDE, ORBIT, SPENT, apoapses
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.accuracy import Sharpening
from orbpack.numerics.budget import Budget
from orbpack.numerics.continuation import follow
from orbpack.numerics.errors import NumericalError
from orbpack.numerics.newton import maximise
from orbpack_kernels.patches import Patches

from .equations import patches_at
from .path import PatchedPath

ROUGH = 1e-4  # enough for a step on the way
CLOSE = 1e-7  # enough to rank transfers, since the error in delta-v is of second order
EXACT = 1e-12
FINEST = 1e-13  # of the integrator's tolerances
SLACK = 1e-8  # a damping that only settles a symmetry
VANISHING = 2e-3  # of its first length, or of the mean: a burn cut to this is on its way out

Watch = Callable[[Patches], None]  # is shown the equations at every point that is tried


def converge(
    guess: PatchedPath,
    tolerance: float = CLOSE,
    patience: int = 20,
    damping: float = 1e-2,
    watch: Watch | None = None,
) -> PatchedPath | None:
    """Return the local optimum that a guess leads to, without the burns that vanish, or None."""
    path = _iterate(guess.control, guess.arcs, tolerance, patience, damping, 2, watch)
    return path if path and path.error <= _attainable(tolerance, guess.control) else None


def polish(path: PatchedPath, watch: Watch | None = None) -> PatchedPath:
    """Return the path converged as far as rounding allows."""
    with suppress(NumericalError):
        if not watch and (corrected := _corrected(path)):
            return corrected
    unbounded = replace(path.control, budget=Budget(math.inf))
    polished = _iterate(unbounded, path.arcs, EXACT, 4, SLACK, 0, watch)
    return polished if polished and polished.error < max(path.error, CLOSE) else path


def change_thrust(
    path: PatchedPath, thrust: float, watch: Watch | None = None
) -> PatchedPath | None:
    """Carry a path by continuation to another thrust."""

    def solve(known: PatchedPath, logarithm: float) -> PatchedPath | None:
        there = thrust if logarithm == math.log(thrust) else math.exp(logarithm)
        arcs = known.arcs.copy()
        # Keep each burn's middle in place as the burn stretches.
        arcs[:, LONGITUDE] -= known.sweeps / 2 * (known.control.engine.thrust / there - 1)
        return converge(PatchedPath(known.control.at_thrust(there), arcs), ROUGH, 12, watch=watch)

    found = follow(solve, path, math.log(path.control.engine.thrust), math.log(thrust), 0.4, 30)
    return found and converge(found, damping=1e-4, watch=watch)


def raise_to(path: PatchedPath, radius: float) -> PatchedPath | None:
    """Carry a path by continuation to a higher maximum radius."""

    def solve(known: PatchedPath, logarithm: float) -> PatchedPath | None:
        return converge(known.posed(known.control.under(radius * math.exp(logarithm))))

    start = math.log(path.control.limits.highest / radius) if path.runs_away else 0.0
    return follow(solve, path, start, 0.0, 0.7, 12)


def shorten(path: PatchedPath, duration: float) -> PatchedPath:
    """Return the path under a maximum radius at which it takes about so long, if there is one."""
    lowest = max(apoapses(np.array([end.place for end in path.control.ends])))
    for _ in range(12):
        if path.duration < 1.15 * duration or len(path) < 3:
            break
        # The limit's level lies a little below the apoapsis that it holds.
        highest = min(apoapses(path.arcs[1:]).max(), path.control.limits.highest)
        radius = max(highest * max((duration / path.duration) ** (2 / 3), 0.5), lowest)
        if not (
            lower := radius < 0.97 * highest and converge(path.posed(path.control.under(radius)))
        ):
            break
        path = lower
    return path


def _corrected(path: PatchedPath) -> PatchedPath | None:
    """Polish with the sensitivities at hand, since they are two thirds of a flight's work."""
    control, arcs = path.control, path.arcs
    if path.blocks is None:
        return None
    for _ in range(3):
        at = Patches(control, arcs, path.propagate(arcs, FINEST), path.blocks, np.zeros(len(arcs)))
        if at.error <= _attainable(EXACT, control):
            return PatchedPath(control, arcs, at.ends, cost=at.cost, error=at.error)
        at.factorise(SLACK)
        step = at.solve(at.residual)[0]
        if at.size(step) > ROUGH:
            break
        arcs = at.moved(step)
    return None


def _chained(control: ControlProblem, arcs: Array) -> Array:
    """Return arcs that start from the initial orbit and count the delta-v spent before each."""
    arcs = arcs.copy()
    arcs[0, ORBIT] = control.initial.place[ORBIT]
    arcs[:, SPENT] = np.cumsum(arcs[:, DELTA_V]) - arcs[:, DELTA_V]
    return arcs


def _attainable(tolerance: float, control: ControlProblem) -> float:
    return max(tolerance, 2e-15 / control.change)


def _iterate(
    control: ControlProblem,
    arcs: Array,
    tolerance: float,
    patience: int,
    damping: float,
    reprieves: int,
    watch: Watch | None,
) -> PatchedPath | None:
    """Return the best point reached, converged or not."""
    shortest = VANISHING * np.minimum(arcs[:, DELTA_V], arcs[:, DELTA_V].mean())
    accuracy, goal = min(1e-8, max(1e-2 * tolerance, FINEST)), _attainable(tolerance, control)

    equations_at = partial(patches_at, control, shortest)
    linearise: Callable[[Array], Patches] = Sharpening(equations_at, accuracy, goal, damping > 1e-6)
    if watch:

        def linearise(point: Array) -> Patches:
            watch(patches := equations_at(accuracy, point))
            return patches

    try:
        outcome = maximise(linearise, _chained(control, arcs), goal, patience, damping)
    except NumericalError:
        return None
    at = outcome.at
    if at.error <= goal or not at.on_boundary or at.vanishing.all():
        return PatchedPath(control, at.point, at.ends, at.blocks, cost=at.cost, error=at.error)
    resume = partial(_iterate, control, tolerance=tolerance, patience=patience, watch=watch)
    fewer = resume(at.point[~at.vanishing], damping=outcome.damping, reprieves=0)
    if not reprieves or (fewer and fewer.error <= goal):
        return fewer
    # The burn may be needed after all, as a tiny one is between orbits that nearly touch.
    return resume(at.point, damping=outcome.damping, reprieves=reprieves - 1)
