"""`orbpack escape`."""

from functools import partial
from typing import Any

import click

from . import console
from .planning import Request
from .progress import progress_options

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
def escape(method: str, **options: Any) -> int:
    """Reach an energy in the least time, with the engine always on.

    The problem ends with final: {energy: 0} for escape, or any energy above the initial orbit's.

    \b
    Example:
      orbpack init escape
      orbpack escape escape.yaml -o escape.h5
    """
    from orbpack.escape.planning import escape as plan

    return Request(**options).run(partial(plan, method=method), warn_of_notes=True)
