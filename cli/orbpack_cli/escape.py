"""`orbpack escape`."""

import click

from . import console
from .progress import progress_options, shown_progress
from .signals import uninterrupted
from .solve import _load_guess, _load_problem

METHODS = "shooting", "gradient", "analytic", "tangential"


@click.command()
@click.argument("problem_path", metavar="PROBLEM.yaml")
@click.option(
    "--method",
    type=click.Choice(METHODS, case_sensitive=False),
    default=METHODS[0],
    show_default=True,
    help="The exact optimum, a paper's method, or thrust along the velocity.",
)
@click.option("-o", "--output", metavar="OUT.h5", help="Write the transfer to this HDF5 file.")
@console.json_option
@click.option("--guess", "guess_path", metavar="FILE", help="Start from this result too.")
@progress_options
def escape(
    problem_path: str,
    method: str,
    output: str | None,
    as_json: bool,
    guess_path: str | None,
    verbose: bool,
    quiet: bool,
) -> int:
    """Reach an energy in the least time, with the engine always on.

    The problem ends with final: {energy: 0} for escape, or any energy above the initial orbit's.

    \b
    Example:
      orbpack init escape
      orbpack escape escape.yaml -o escape.h5
    """
    from orbpack.formats.hdf5 import save_transfer
    from orbpack.planner.escape import escape as plan

    from .outcome import conclude
    from .outputs import require_usable

    problem = _load_problem(problem_path)
    guess = None if guess_path is None else _load_guess(guess_path)
    if output is not None:
        require_usable(output, problem_path, "problem")
    with console.naming(problem_path), shown_progress(verbose, quiet) as progress:
        transfer = plan(problem, method=method, guess=guess, progress=progress)
    solved = transfer.status != "failed"
    if solved and output is not None:
        with uninterrupted():
            save_transfer(transfer, output)
    console.print_warnings(transfer.notes)
    return conclude(transfer, as_json, report=solved)
