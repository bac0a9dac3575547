"""`orbpack mpmm2d` and `orbpack mpmm3d`."""

import time
from contextlib import suppress
from dataclasses import replace

import click

from orbpack.legacy.formats.patched import PatchedFile, write_patched
from orbpack.legacy.methods.modified_patched import solve_from_guess
from orbpack.legacy.methods.sampling import itinerary_of
from orbpack.model import InputError, Transfer
from orbpack.numerics.errors import NumericalError
from orbpack.propagation.compiled import checked

from .. import console
from .common import Run, saving_on_stop, solver_options, start_run, uninterrupted
from .mpmm_log import Log
from .patched_input import load_patched

HELP = """Solve a {kind} guess by the Modified Patched Method.

Reads {stem}.GUESS, or FILE, which may also be another guess, an HDF5 result or a YAML problem.
Writes {stem}.SOL, {stem}.h5, {stem}.ISTAT and {stem}.REPORT. A run that is stopped, or fails,
leaves its best iterate in {stem}.BEST.

\b
Example:
  orbpack {name}
"""


def _command(dimensions: int) -> click.Command:
    name, stem = f"mpmm{dimensions}d", f"MPM{dimensions}D"
    kind = "planar" if dimensions == 2 else "three-dimensional"

    @click.command(name, help=HELP.format(name=name, stem=stem, kind=kind))
    @solver_options(f"{stem}.GUESS")
    def command(
        path: str, as_json: bool, output: str | None, solution: str | None, folder: str
    ) -> int:
        also = [f"{stem}.{suffix}" for suffix in ("ISTAT", "REPORT", "BEST")]
        run = start_run(
            path,
            f"{stem}.SOL",
            as_json=as_json,
            output=output,
            solution=solution,
            folder=folder,
            also=also,
        )
        return _solve(run, load_patched(path, dimensions, from_multipliers=True), stem)

    return command


def _solve(run: Run, given: PatchedFile, stem: str) -> int:
    log, best = Log(run, given, stem), run.folder / f"{stem}.BEST"

    def save_best() -> None:
        record = given
        with suppress(NumericalError, InputError):  # an iterate that cannot be propagated
            record = _record(given, log.best_storable.transfer()) if log.best_storable else given
        with uninterrupted():
            write_patched(best, record)

    def stop() -> None:
        save_best()
        log.close(["STOPPED"])
        console.print_message(f"Stopped. The best iterate so far is in {best}.")

    with saving_on_stop(stop):
        try:
            transfer, last = solve_from_guess(given.itinerary, given.tolerance, log.add)
        except NumericalError as error:
            save_best()
            log.close([f"NO SOLUTION: {error}"])
            return run.fail(str(error), given.itinerary.problem)
        transfer = checked(replace(transfer, solve_seconds=time.perf_counter() - run.started))
        if transfer.status == "failed":
            save_best()
            log.close([f"NO SOLUTION: {transfer.reason}"], last)
        else:
            with uninterrupted():
                write_patched(run.solution, _record(given, transfer))
            log.summarise(transfer, last)
    return run.conclude(transfer)


def _record(given: PatchedFile, transfer: Transfer) -> PatchedFile:
    intervals = max(len(leg.states) for leg in given.itinerary.legs) - 1
    return replace(given, itinerary=itinerary_of(transfer, intervals))


mpmm2d, mpmm3d = _command(2), _command(3)
