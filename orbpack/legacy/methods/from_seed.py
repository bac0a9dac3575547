"""From the answer in free time under two-body gravity to that in fixed time, with J2 and drag."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from orbpack.model import Forces, Problem
from orbpack.model.vectors import Array

from ..guesses import Mesh
from .attempts import Attempt, unobserved
from .homotopy import Solver, Stage, follow_homotopy, with_time_at

STEPS = 8
FADED = 0.3  # of a burn's length in the seed: a family that ends with less is losing that burn
MOST_DROPS = 3  # a problem that sheds more burns is better seeded with fewer


def solve_from_seed(
    solve: Solver, seed: Mesh, report: Callable[[Stage], None] = unobserved
) -> Attempt:
    """Solve the seed's problem directly, or else by continuation in the time, then the forces.

    The problem's count of burns is only a limit, so a burn that fades on the way is dropped.
    """
    reached: list[Mesh] = []

    def watch(stage: Stage) -> None:
        if stage.attempt.mesh:
            reached.append(stage.attempt.mesh)
        report(stage)

    for _ in range(MOST_DROPS + 1):
        reached.clear()
        attempt = _carried(solve, seed, watch)
        if attempt.mesh or not (reached and seed.switches):
            break
        shares = _burn_lengths(reached[-1]) / _burn_lengths(seed)
        burn, problem = int(shares.argmin()), seed.problem
        # An end burn takes its coast with it, and under forces no wait can make up that time.
        needed = problem.time and problem.forces and burn in (0, len(shares) - 1)
        if shares[burn] > FADED or needed:
            break
        seed = replace(_without_burn(reached[-1], burn), problem=problem)
    return attempt


def _carried(solve: Solver, seed: Mesh, report: Callable[[Stage], None]) -> Attempt:
    problem = seed.problem
    plain = replace(problem, time=None, forces=Forces())
    if problem.time and not problem.forces and seed.duration < problem.time:
        # No transfer of this family is cheaper than the free one, which can wait on arrival.
        free = solve(replace(seed, problem=plain))
        if free.mesh and free.mesh.duration <= problem.time:
            return replace(free, mesh=replace(free.mesh, problem=problem))
    attempt = solve(seed)
    if attempt.mesh or problem == plain:
        return attempt
    seed = replace(seed, problem=plain)
    attempt = Attempt(seed, 0)
    if problem.time:
        timed = partial(with_time_at, plain, seed.duration, problem.time)
        attempt = follow_homotopy(solve, seed, timed, STEPS, report=report)
    if problem.forces and attempt.mesh:
        forced = partial(_with_forces_at, problem)
        attempt = follow_homotopy(solve, attempt.mesh, forced, STEPS, report=report)
    return attempt


def _with_forces_at(problem: Problem, variable: float) -> Problem:
    """Return the problem with J2 and the air's density weakened, to nothing at U = 1."""
    body, forces = problem.body, problem.forces
    if forces.j2 and body.j2:
        body = replace(body, j2=(1 - variable) * body.j2)
    if air := forces.drag:
        forces = replace(forces, drag=replace(air, density=(1 - variable) * air.density))
    return replace(problem, body=body, forces=forces)


def _edges(mesh: Mesh) -> Array:
    return np.array([0.0, *(mesh.switches or ()), mesh.duration])


def _burn_lengths(mesh: Mesh) -> Array:
    return np.diff(_edges(mesh))[::2]


def _without_burn(mesh: Mesh, burn: int) -> Mesh:
    """Coast through a burn of a mesh that has nodes at its switches, or at an end leave it out."""
    edges = np.delete(_edges(mesh), [2 * burn, 2 * burn + 1])
    kept = (mesh.times >= edges[0]) & (mesh.times <= edges[-1])
    times, edges = mesh.times[kept] - edges[0], edges - edges[0]
    switches = tuple(edges[1:-1].tolist())
    return Mesh(mesh.problem, float(edges[-1]), times, mesh.points[kept], switches)
