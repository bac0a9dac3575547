"""`orbpack mbcm3d`."""

from dataclasses import replace
from functools import partial

import click

from orbpack.legacy.formats.mbcm_guess import POINT, MbcmFile, write_mbcm_guess
from orbpack.legacy.formats.parameters import MULTIPLIERS, end_multipliers
from orbpack.legacy.guesses import Mesh
from orbpack.legacy.methods.attempts import Iteration
from orbpack.legacy.methods.from_seed import solve_from_seed
from orbpack.legacy.methods.minimising_boundary import solve_minimising_boundary
from orbpack.model import InputError
from orbpack.numerics.broyden import Limits

from . import shooting
from .common import load_guess, saving_on_stop, solver_options, start_run

METHOD = "minimising boundary condition"
HEADING = "  IT          F     MAX |C|  RELAX. SWITCHES      FINAL TIME      FINAL MASS"


@click.command()
@solver_options("MBCM3D.GUESS")
@shooting.shooting_options
def mbcm3d(
    path: str,
    output: str | None,
    as_json: bool,
    solution: str | None,
    folder: str,
    time: float | str | None,
    tolerance: float | None,
    iterations: int | None,
) -> int:
    """Single shooting that finds its own switches, with J2 and drag.

    FILE is a guess (by default MBCM3D.GUESS), a YAML problem or an HDF5 result. A guess file
    cannot say that the time is fixed: use --time.

    \b
    Examples:
      orbpack mbcm3d
      orbpack mbcm3d --time 28.75
    """
    guess = load_guess(path, "mbcm3d")
    mesh = guess.content if isinstance(guess.content, Mesh) else guess.mesh()
    given = guess.record if isinstance(guess.record, MbcmFile) else MbcmFile(mesh)
    limits = shooting.chosen_limits(
        Limits(given.tolerance, given.iterations), tolerance, iterations
    )
    problem = replace(mesh.problem, time=shooting.chosen_time(time, mesh, mesh.problem.time))
    run = start_run(
        guess.path, "MBCM3D.SOL", as_json=as_json, output=output, solution=solution, folder=folder
    )
    if guess.kind != "mbcm3d" and run.solution.resolve() == guess.path.resolve():
        raise InputError(f"{run.solution}: this is the input file. Give --solution another path.")
    objective = f"(TF / {problem.time:.12g} - 1)" if problem.time else "H"
    run.say(f" MBCM3D: minimising F = {objective}^2 subject to C = 0, from {guess.path}")
    run.say(f" Tolerance = {limits.tolerance:g}, at most {limits.iterations} iterations")

    def write(best: Mesh) -> bool:
        record = replace(given, mesh=best, g0=guess.g0, spare=guess.spare)
        save = partial(write_mbcm_guess, run.solution, record)
        return shooting.write_if_possible(guess, problem, save)

    progress = shooting.Progress(run, HEADING, _rows)
    solve = partial(solve_minimising_boundary, limits=limits, observe=progress.iterate)
    start = replace(mesh, problem=problem)
    with saving_on_stop(lambda: progress.save(write, METHOD, problem)):
        attempt = solve(start)
        if attempt.mesh is None and not guess.record and (problem.time or problem.forces):
            # The search's answer is too far off for one shot, whose errors grow at every burn.
            run.say(f" That seed fails: {attempt.reason}. Multiple shooting now improves it.")
            if seed := _improved(start):
                attempt = solve(seed)
        if attempt.mesh is None:
            return run.fail(attempt.reason, problem)
        transfer = shooting.checked_transfer(attempt.mesh, METHOD)
        if transfer.status != "failed":
            write(attempt.mesh)
        elif any(check.name == "final_orbit" and not check.passed for check in transfer.checks):
            why = "one shot magnifies rounding too much over these burns, and bnd3d does not"
            transfer = replace(transfer, reason=f"{transfer.reason}: {why}")
    summary = shooting.summary(attempt.mesh, transfer, attempt.iterations)
    run.say("\n".join(["", *_variables(attempt.mesh), "", *summary]))
    return run.conclude(transfer)


def _improved(seed: Mesh) -> Mesh | None:
    from orbpack.legacy.methods.multiple_shooting import (
        solve_multiple_shooting,  # which loads SciPy
    )

    return solve_from_seed(partial(solve_multiple_shooting, limits=Limits()), seed).mesh


def _rows(each: Iteration) -> list[str]:
    *constraints, released = each.boundary_errors.values()
    return [
        f"{each.number:4}{shooting.short(released * released)} "
        f"{shooting.short(max(map(abs, constraints)))}{each.relaxation:8.4f}{each.switches:9}"
        f"{each.duration:#16.10g}{each.final_mass:#16.10g}"
    ]


def _variables(solution: Mesh) -> list[str]:
    first, last = solution.points[[0, -1]]
    values = *first, solution.duration, *end_multipliers(first, last, solution.problem.body.mu)
    labels = *POINT, "TF", *MULTIPLIERS
    return [f" {label:<6}={value:z22.14E}" for label, value in zip(labels, values, strict=True)]
