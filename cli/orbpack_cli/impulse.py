"""`orbpack impulse`."""

from typing import Any

import click

from . import console
from .planning import Request
from .progress import progress_options


@click.command()
@click.argument("problem_path", metavar="PROBLEM.yaml")
@click.option("-o", "--output", metavar="OUT.h5", help="Write the transfer to this HDF5 file.")
@console.json_option
@click.option("--guess", "guess_path", metavar="FILE", help="Search from this result's ends too.")
@progress_options
def impulse(**options: Any) -> int:
    """Find the best transfer of two impulses.

    It has the least delta-v in free or fixed time, or the least time for a given delta-v.
    The problem needs no spacecraft.

    \b
    Example:
      orbpack init impulse
      orbpack impulse impulse.yaml -o impulse.h5
    """
    from orbpack import impulse as plan

    return Request(**options).run(plan)
