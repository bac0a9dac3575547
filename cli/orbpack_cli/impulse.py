"""`orbpack impulse`."""

import click

from . import console
from .progress import progress_options, shown_progress
from .signals import uninterrupted
from .solve import _load_guess, _load_problem


@click.command()
@click.argument("problem_path", metavar="PROBLEM.yaml")
@click.option("-o", "--output", metavar="OUT.h5", help="Write the transfer to this HDF5 file.")
@console.json_option
@click.option("--guess", "guess_path", metavar="FILE", help="Search from this result's ends too.")
@progress_options
def impulse(
    problem_path: str,
    output: str | None,
    as_json: bool,
    guess_path: str | None,
    verbose: bool,
    quiet: bool,
) -> int:
    """Find the best transfer of two impulses.

    It has the least delta-v in free or fixed time, or the least time for a given delta-v.
    The problem needs no spacecraft.

    \b
    Example:
      orbpack init impulse
      orbpack impulse impulse.yaml -o impulse.h5
    """
    from orbpack.formats.hdf5 import save_transfer
    from orbpack.planner import two_impulse

    from .outcome import conclude
    from .outputs import require_usable

    problem = _load_problem(problem_path)
    guess = None if guess_path is None else _load_guess(guess_path)
    if output is not None:
        require_usable(output, problem_path, "problem")
    with console.naming(problem_path), shown_progress(verbose, quiet) as progress:
        transfer = two_impulse.impulse(problem, guess=guess, progress=progress)
    solved = transfer.status != "failed"
    if solved and output is not None:
        with uninterrupted():
            save_transfer(transfer, output)
    return conclude(transfer, as_json, report=solved)
