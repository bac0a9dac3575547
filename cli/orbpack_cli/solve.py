"""`orbpack solve`."""

from typing import TYPE_CHECKING

import click

from . import console
from .progress import progress_options, shown_progress
from .signals import uninterrupted

if TYPE_CHECKING:
    from orbpack.model import Problem, Transfer


def _seconds(_: click.Context, __: click.Parameter, text: str | None) -> float | None:
    if text is None:
        return None
    from orbpack.formats.units import parse_quantity, split_quantity
    from orbpack.model import InputError

    try:
        seconds = parse_quantity(text.strip(), "time", bool(split_quantity(text.strip())[1]))
    except InputError as error:
        raise click.BadParameter(error.reason) from None
    if seconds <= 0:
        raise click.BadParameter("expected a time above zero, as in 30 or 5min.")
    return seconds


@click.command()
@click.argument("problem_path", metavar="PROBLEM.yaml")
@click.option("-o", "--output", metavar="OUT.h5", help="Write the transfer to this HDF5 file.")
@console.json_option
@click.option(
    "--guess", "guess_path", metavar="FILE", help="Start from this result or legacy file."
)
@click.option(
    "--time-limit",
    metavar="SECONDS",
    callback=_seconds,
    help="Stop searching after this long (30, 30s, 5min), with the best checked transfer so far.",
)
@progress_options
def solve(
    problem_path: str,
    output: str | None,
    as_json: bool,
    guess_path: str | None,
    time_limit: float | None,
    verbose: bool,
    quiet: bool,
) -> int:
    """Find the transfer that uses the least propellant, or the least time.

    The problem may also be the one in a legacy file or a result.

    \b
    Example:
      orbpack init leo-to-geo
      orbpack solve leo-to-geo.yaml -o leo-to-geo.h5
    """
    from orbpack import planner
    from orbpack.formats.hdf5 import save_transfer

    from .outcome import conclude
    from .outputs import require_usable

    problem = _load_problem(problem_path)
    guess = None if guess_path is None else _load_guess(guess_path)
    if output is not None:
        require_usable(output, problem_path, "problem")
    with console.naming(problem_path), shown_progress(verbose, quiet) as progress:
        transfer = planner.solve(problem, guess=guess, progress=progress, time_limit=time_limit)
    solved = transfer.status != "failed"
    if solved and output is not None:
        with uninterrupted():
            save_transfer(transfer, output)
    return conclude(transfer, as_json, report=solved)


def _load_problem(path: str) -> "Problem":
    from orbpack.formats.problem_file import load_problem

    if path.lower().endswith((".yaml", ".yml")):  # the usual run need not import other readers
        return load_problem(path)

    from .inputs import load_any_problem

    return load_any_problem(path)


def _load_guess(path: str) -> "Transfer | None":
    from .stored import load_stored

    try:
        return load_stored(path).transfer()
    except console.NoSolutionError:
        console.print_warnings([f"the guess in {path} cannot be flown, and is not used."])
        return None
