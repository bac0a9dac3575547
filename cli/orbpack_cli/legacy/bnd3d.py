"""`orbpack bnd3d`."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import click
import numpy as np

from orbpack.legacy.formats.bnd3d_guess import Bnd3dFile, write_bnd3d_guess
from orbpack.legacy.formats.bnd3d_script import Bnd3dScript, Homotopy, guess_path, read_bnd3d_script
from orbpack.legacy.formats.reports_shooting import extra_lines, trajectory_lines
from orbpack.legacy.guesses import Mesh
from orbpack.legacy.methods.attempts import Iteration
from orbpack.legacy.methods.from_seed import solve_from_seed
from orbpack.legacy.methods.homotopy import follow_homotopy, with_time_at
from orbpack.legacy.methods.multiple_shooting import solve_multiple_shooting
from orbpack.legacy.methods.sampling import points_at
from orbpack.legacy.methods.tracing import traced
from orbpack.model import InputError, Problem, Transfer
from orbpack.model.vectors import Array
from orbpack.numerics.broyden import Limits

from .. import console
from ..inputs import with_inferred_time
from . import shooting
from .common import Guess, Run, load_guess, recognise, saving_on_stop, solver_options, start_run

METHOD = "multiple shooting"
REPORT, EXTRA, LAST = "BND3D.REPORT", "BND3D.EXTRA", "BND3D.LAST"
HEADING = "  IT   ABS.ERR. CORRECTION  RELAX. NEW      FINAL TIME      FINAL MASS  WORST CONDITION"
SAME_NODE = 1e-9  # of the transfer time: nodes this close would be one in the file's 15 decimals


@click.command()
@solver_options("BND3D.SCRIPT")
@shooting.shooting_options
def bnd3d(
    path: str,
    output: str | None,
    as_json: bool,
    solution: str | None,
    folder: str,
    time: float | str | None,
    tolerance: float | None,
    iterations: int | None,
) -> int:
    """Multiple shooting, with J2, drag, fixed time and homotopy.

    FILE is a script (by default BND3D.SCRIPT), whose guess file lies beside it. A guess file, a
    YAML problem or an HDF5 result may take the script's place.

    \b
    Examples:
      orbpack bnd3d
      orbpack init case-e-3-burns
      orbpack bnd3d case-e-3-burns.yaml --time 28.75
    """
    source, script, guess = _read(path)
    mesh = guess.mesh()
    limits = Limits(script.tolerance, script.iterations, script.least_relaxation)
    limits = shooting.chosen_limits(limits, tolerance, iterations)
    script = replace(script, time=shooting.chosen_time(time, mesh, script.time))
    problem_at = _family(source, script, guess, mesh.duration)
    problem = problem_at(script.homotopy.stop if script.homotopy else 0.0)
    others = [REPORT, *([EXTRA, script.trajectory] if script.trajectory else [])]
    run = start_run(
        source,
        script.solution,
        as_json=as_json,
        output=output,
        solution=solution,
        folder=folder,
        also=others,
    )
    _require_distinct(run, guess, others)
    run.say("\n".join(_heading(script, mesh, limits)))

    progress = shooting.Progress(run, HEADING, partial(_rows, script.show_errors), REPORT)
    solve = partial(solve_multiple_shooting, limits=limits, observe=progress.iterate)
    write = partial(_write_guess, run.solution, guess)
    posed = None if script.homotopy else problem
    with saving_on_stop(lambda: progress.save(write, METHOD, posed)):
        if homotopy := script.homotopy:
            steps, least = homotopy.steps, homotopy.stop
            attempt = follow_homotopy(solve, mesh, problem_at, steps, least, progress.stage)
        elif guess.record:
            attempt = solve(replace(mesh, problem=problem))
        else:
            attempt = solve_from_seed(solve, replace(mesh, problem=problem), progress.stage)
        if attempt.mesh is None:
            return _fail(run, guess, progress, attempt.reason, problem, bool(homotopy))
        transfer = shooting.checked_transfer(attempt.mesh, METHOD)
        ending = ["", *shooting.summary(attempt.mesh, transfer, attempt.iterations)]
        if transfer.status == "failed":
            ending.append(f" No solution: {transfer.reason}")
        else:
            write(_on_nodes(attempt.mesh, mesh.times / mesh.duration, script.switch_nodes))
    if transfer.status != "failed" and script.trajectory:
        _write_details(run, script.trajectory, attempt.mesh, transfer)
    progress.report(*ending)
    run.say("\n".join(ending))
    return run.conclude(transfer)


def _read(path: str) -> tuple[Path, Bnd3dScript, Guess]:
    """Return the script and its guess. A guess alone gets the tutorial's script."""
    source, kind = recognise(path, "script")
    if kind != "script":
        guess = with_inferred_time(load_guess(source))
        return source, Bnd3dScript(str(source), time=guess.problem.time), guess
    script = read_bnd3d_script(source)
    console.print_warnings(script.warnings)
    return source, script, load_guess(guess_path(source, script), "bnd3d")


def _family(
    source: Path, script: Bnd3dScript, guess: Guess, duration: float
) -> Callable[[float], Problem]:
    """Return the problem as a function of the homotopy variable, on which it need not depend."""
    start = replace(guess.problem, time=script.time)

    def problem_at(homotopy: Homotopy, variable: float) -> Problem:
        try:
            problem = homotopy.problem_at(variable, start, guess.g0)
            return with_time_at(problem, duration, start.time, variable) if start.time else problem
        except InputError as error:
            raise InputError(f"{source}: in the homotopy, at U = {variable:g}, {error}") from None

    return partial(problem_at, script.homotopy) if script.homotopy else lambda _: start


def _require_distinct(run: Run, guess: Guess, others: list[str]) -> None:
    """The script names its files, and only a result may replace a guess of its own kind."""
    taken = {run.source.resolve(), guess.path.resolve()}
    successor = {"bnd3d": run.solution, "hdf5": run.result}.get(guess.kind)
    for path in (run.solution, run.result, *(run.folder / name for name in others)):
        rerun = path is successor and path.resolve() == guess.path.resolve()
        if path.resolve() in taken and not rerun:
            raise InputError(f"{path}: the run reads or writes another file there. Rename one.")
        taken.add(path.resolve())


def _heading(script: Bnd3dScript, mesh: Mesh, limits: Limits) -> list[str]:
    time = "free" if script.time is None else f"fixed at {script.time:.12g}"
    homotopy = script.homotopy
    return [
        f" BND3D: {METHOD} from {script.guess}",
        f" Nodes = {len(mesh.times)}, switching points = {len(mesh.switches or ())}, time {time}",
        f" Tolerance = {limits.tolerance:g}, FCMIN = {limits.least_relaxation:g},"
        f" at most {limits.iterations} iterations",
        *([f" Homotopy to U = {homotopy.stop:g} in {homotopy.steps} steps"] if homotopy else []),
    ]


def _rows(show_errors: bool, each: Iteration) -> list[str]:
    errors = each.boundary_errors.items() if show_errors else ()
    return [
        f"{each.number:4}{shooting.short(each.error)}{shooting.short(each.correction)}"
        f"{each.relaxation:8.4f}{each.updates:4}{each.duration:#16.10g}{each.final_mass:#16.10g}"
        f"  {each.worst}",
        *(f"    {shooting.short(value)}  {name}" for name, value in errors),
    ]


def _fail(
    run: Run, guess: Guess, progress: shooting.Progress, reason: str, problem: Problem, keep: bool
) -> int:
    """Report a failure. A homotopy's last solution is worth keeping, but is not the one asked."""
    if keep and progress.reached and _write_guess(run.folder / LAST, guess, progress.reached):
        reason += f". The last solution on the way is in {run.folder / LAST}"
    progress.report("", f" No solution: {reason}")
    return run.fail(reason, problem)


def _write_guess(path: Path, guess: Guess, mesh: Mesh) -> bool:
    record = Bnd3dFile(mesh, g0=guess.g0, spare=guess.spare)
    return shooting.write_if_possible(guess, mesh.problem, lambda: write_bnd3d_guess(path, record))


def _on_nodes(solution: Mesh, shares: Array, switch_nodes: bool) -> Mesh:
    """Return the solution at the given shares of its duration, and if asked at its switches."""
    times = shares * solution.duration
    if switch_nodes and solution.switches:
        apart = np.abs(times[:, None] - solution.switches).min(axis=1) > SAME_NODE * times[-1]
        apart[[0, -1]] = True
        times = np.union1d(times[apart], solution.switches)
    return replace(solution, times=times, points=points_at(solution, times.tolist()))


def _write_details(run: Run, name: str, solution: Mesh, transfer: Transfer) -> None:
    if trajectory := transfer.trajectory and traced(transfer):
        run.write(EXTRA, extra_lines(trajectory, solution.duration))
        samples = _on_nodes(solution, trajectory.time / solution.duration, switch_nodes=False)
        run.write(name, trajectory_lines(samples))
