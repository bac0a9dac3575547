"""`orbpack solve`."""

from functools import partial
from typing import Any

import click

from . import console
from .planning import Request, threads_option
from .progress import progress_options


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
@click.option(
    "--averaged", is_flag=True, help="Give only the orbit-averaged estimate, which is quick."
)
@threads_option("Threads for a long flight. By default, one for each allowed core, up to 8.")
@progress_options
def solve(time_limit: float | None, averaged: bool, threads: int | None, **options: Any) -> int:
    """Find the transfer that uses the least propellant, or the least time.

    The problem may also be the one in a legacy file or a result.

    \b
    Example:
      orbpack init leo-to-geo
      orbpack solve leo-to-geo.yaml -o leo-to-geo.h5
    """
    from orbpack import search

    plan = partial(search.solve, time_limit=time_limit, averaged=averaged, threads=threads)
    return Request(**options).run(plan, takes_estimate=True)
