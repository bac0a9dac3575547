"""`orbpack gshoot`."""

import json
import math
import time
from dataclasses import replace

import click
import numpy as np

from orbpack.formats.hdf5 import save_transfer
from orbpack.legacy.formats.fortran import exponential, writing
from orbpack.legacy.formats.ginput import GshootInput, read_ginput
from orbpack.legacy.formats.limits import (
    default_g0,
    require_computable,
    require_free_two_body,
    require_legacy_problem,
    require_planar,
)
from orbpack.legacy.formats.patched import PatchedFile, write_patched
from orbpack.legacy.guesses import Leg
from orbpack.legacy.methods.random_shooting import Shot, shoot_at_random
from orbpack.legacy.methods.sampling import itinerary_of
from orbpack.legacy.multipliers import multipliers_from
from orbpack.model.vectors import Array
from orbpack.propagation.compiled import checked

from .. import console
from ..inputs import load_any_problem
from .common import Run, recognise, saving_on_stop, solver_options, start_run, uninterrupted
from .patched_input import require_a_change

DIRECT, INDIRECT = "DIRECT.DAT", "INDIRECT.DAT"


@click.command()
@solver_options("GINPUT")
@click.option(
    "--seed",
    type=click.IntRange(min=0),
    default=0,
    show_default=True,
    help="Seed of the random numbers.",
)
def gshoot(
    path: str, as_json: bool, output: str | None, solution: str | None, folder: str, seed: int
) -> int:
    """Guess a planar one-burn transfer by random shooting.

    Reads GINPUT, or FILE, and writes INDIRECT.DAT and DIRECT.DAT. Join such files with cat to
    make a guess of several burns. A guess is no solution: --json gives it the status "guess",
    and HDF5 is written only if -o asks for it.

    \b
    Example:
      orbpack gshoot --seed 7
    """
    given = _read(path)
    run = start_run(
        path,
        INDIRECT,
        as_json=as_json,
        output=output,
        solution=solution,
        folder=folder,
        also=[DIRECT],
    )
    require_a_change(given.problem, run.source)
    shots: list[Shot] = []

    def save_best() -> None:
        if shots:
            _write(run, shots[-1], given)
            console.print_message(f"Stopped. The best guess so far is in {run.solution}.")

    with saving_on_stop(save_best):
        best = shoot_at_random(given.problem, given.guesses, given.longest_burn, seed, shots.append)
    if best is None:
        return run.fail(f"none of the {given.guesses} shots could be propagated", given.problem)
    _write(run, best, given)
    if output is not None:
        with uninterrupted():
            save_transfer(checked(best.transfer), run.result)
    if not best.arrived:
        console.print_warnings(["no shot reached the final semi-major axis; this came nearest."])
    console.print_result(_json(best, run) if as_json else _screen(best))
    return console.SOLVED


def _read(path: str) -> GshootInput:
    found, kind = recognise(path, "ginput")
    if kind == "ginput":
        given = read_ginput(found)
        with console.naming(found):
            require_computable(given.problem)
        console.print_warnings(given.warnings)
        return given
    problem = replace(load_any_problem(found), burns=1)
    with console.naming(found):
        require_legacy_problem(problem)
    with writing(INDIRECT):
        require_free_two_body(problem)
        require_planar(problem.initial, problem.final)
    return GshootInput(problem, default_g0(problem))


def _write(run: Run, shot: Shot, given: GshootInput) -> None:
    indirect = itinerary_of(shot.transfer, given.intervals)
    direct = replace(indirect, legs=tuple(map(_steered, indirect.legs)))
    with uninterrupted():
        for path, itinerary in ((run.solution, indirect), (run.folder / DIRECT, direct)):
            write_patched(path, PatchedFile(itinerary, dimensions=2, g0=given.g0))


def _steered(leg: Leg) -> Leg:
    """Return the leg with the thrust's directions in place of its costates."""
    primers = np.asarray(leg.costates)[:, 3:6]
    directions = primers / np.linalg.norm(primers, axis=1, keepdims=True)
    return replace(leg, costates=None, directions=directions, method="collocation")


def _multipliers(shot: Shot) -> Array:
    """Return the initial orbit's, with the plus sign and of unit length as the manual has them."""
    (burn,), mu = shot.transfer.burns, shot.transfer.problem.body.mu
    multipliers = multipliers_from(np.array(burn.costate), np.array(burn.state), mu, planar=True)
    return multipliers / math.hypot(*multipliers)


def _screen(shot: Shot) -> str:
    entries = (
        ("constant Lagrange multipliers (initial)", "C...", _multipliers(shot)),
        ("initial true anomaly", "vo=", [shot.anomaly]),
        ("transfer time", "tf=", [shot.transfer.burn_time]),
        ("relative errors (h,ex,ey,Hs)", "G...", shot.errors),
    )
    return "\n".join(
        f" Best {title}\n {label}{''.join(exponential(value, 13, 5) for value in values)}"
        for title, label, values in entries
    )


def _json(shot: Shot, run: Run) -> str:
    transfer = shot.transfer
    (burn,) = transfer.burns
    totals = ("final_mass", "delta_v", "transfer_time", "burn_time")
    members = {
        "status": "guess",
        **{name: getattr(transfer, name) for name in totals},
        "burns": [{name: getattr(burn, name) for name in ("start", "duration", "delta_v")}],
        "true_anomaly": math.degrees(shot.anomaly),
        "multipliers": _multipliers(shot).tolist(),
        "errors": dict(zip(("h", "ex", "ey", "switching"), shot.errors.tolist(), strict=True)),
        "notes": transfer.notes,
        "solve_seconds": time.perf_counter() - run.started,
    }
    return json.dumps(members, indent=2)
