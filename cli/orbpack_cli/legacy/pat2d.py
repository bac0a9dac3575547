"""`orbpack pat2d`."""

import time
from dataclasses import replace
from pathlib import Path

import click

from orbpack.legacy.formats.tolerances import Tolerances, read_tolerances
from orbpack.legacy.methods.modified_patched import vanished
from orbpack.legacy.methods.patched import Controls, optimise_orbits
from orbpack.legacy.methods.sampling import transfer_of
from orbpack.numerics.errors import NumericalError
from orbpack.propagation.compiled import checked

from .. import console
from .common import find_input, saving_on_stop, solver_options, start_run
from .pat2d_log import BEST, FILES, Log
from .patched_input import load_patched

METHOD = "patched"
TOLERANCES = "PATCH2D.TOLS"
ENDINGS = {
    "gradient": "Converged: the gradient is within GTOL.",
    "cost": "Converged: a line search saved less than FTOL.",
    "iterations": "Not converged: the limit of ITMX iterations is reached.",
    "stall": "Not converged: no step saves time. A burn vanishes, or has no solution nearby.",
}


@click.command()
@solver_options("PATCH2D.GUESS")
@click.option("--tols", metavar="FILE", help=f"Read the tolerances here, not in {TOLERANCES}.")
def pat2d(
    path: str,
    as_json: bool,
    output: str | None,
    solution: str | None,
    folder: str,
    tols: str | None,
) -> int:
    """Improve a planar guess by the Patched Method.

    Reads PATCH2D.TOLS and PATCH2D.GUESS, or FILE, which may also be another guess, an HDF5 result
    or a YAML problem. Writes PATCH2D.SOL, PATCH2D.h5 and the manual's status files. PATCH2D.BEST
    always holds the best transfer so far.

    \b
    Example:
      orbpack pat2d && orbpack mpmm2d PATCH2D.SOL
    """
    run = start_run(
        path,
        "PATCH2D.SOL",
        as_json=as_json,
        output=output,
        solution=solution,
        folder=folder,
        also=FILES,
    )
    given = load_patched(path, 2)
    controls = _controls(_tolerances(tols, run.source), given.tolerance)
    log = Log(run, given, controls)

    def stop() -> None:
        log.close("Stopped.")
        if log.best is None:  # until a transfer is solved, the guess is the best
            log.store(run.folder / BEST, given.itinerary)
        console.print_message(f"Stopped. The best transfer so far is in {run.folder / BEST}.")

    with saving_on_stop(stop):
        try:
            ending = optimise_orbits(given.itinerary, controls, log.add)
            itinerary = ending.best.itinerary()
            transfer = transfer_of(itinerary, METHOD)
        except NumericalError as error:
            log.close(f"No solution: {error}.")
            return run.fail(str(error), given.itinerary.problem)
        seconds, verdict = time.perf_counter() - run.started, ENDINGS[ending.cause]
        notes = (verdict, *vanished(given.itinerary, transfer))
        transfer = checked(replace(transfer, notes=notes, solve_seconds=seconds))
        log.close(verdict)
        if transfer.status != "failed":
            log.store(run.solution, itinerary)
    run.say(f" {verdict}")
    return run.conclude(transfer)


def _tolerances(named: str | None, source: Path) -> Tolerances:
    """Read the file that is named, or else the one in this folder, or else beside the guess."""
    places = (find_input(each) for each in (TOLERANCES, source.parent / TOLERANCES))
    path = named if named is not None else next((each for each in places if each.exists()), None)
    if path is None:
        console.print_warnings([f"there is no {TOLERANCES}, so the tutorial's values are used."])
        return Tolerances()
    tolerances = read_tolerances(path)
    console.print_warnings(tolerances.warnings)
    return tolerances


def _controls(tolerances: Tolerances, shooting_tolerance: float) -> Controls:
    return Controls(
        cost_tolerance=tolerances.cost,
        line_tolerance=tolerances.line_search,
        gradient_tolerance=tolerances.gradient,
        collocation_tolerance=tolerances.collocation,
        shooting_tolerance=shooting_tolerance,
        outer_iterations=tolerances.iterations,
        collocation_calls=tolerances.collocation_evaluations,
        collocation_iterations=tolerances.collocation_iterations,
        shooting_iterations=tolerances.shooting_iterations,
    )
