"""`orbpack plot`."""

import os
import re
from pathlib import Path

import click

from . import console
from .extras import require_extra
from .pictures import KINDS
from .signals import uninterrupted

SUFFIXES = ("png", "svg", "pdf")


def _parse_burns(_: click.Context, __: click.Parameter, text: str | None) -> range | None:
    if text is None:
        return None
    match = re.fullmatch(r"\s*(\d{1,9})\s*(?:[-:]\s*(\d{1,9})\s*)?", text)
    if not (match and 1 <= int(match[1]) <= int(match[2] or match[1])):
        raise click.BadParameter("expected a burn's number, or the first and last as in 3-7.")
    return range(int(match[1]), int(match[2] or match[1]) + 1)


@click.command()
@click.argument("path", metavar="FILE")
@click.option("-o", "--output", metavar="OUT", help="A .png, .svg or .pdf; by default FILE's .png.")
@click.option(
    "-k",
    "--kind",
    metavar="KIND",
    type=click.Choice([kind for kinds in KINDS.values() for kind in kinds], case_sensitive=False),
    help="The picture, from those above.",
)
@click.option("--burns", metavar="N[-M]", callback=_parse_burns, help="Only these of a result.")
@click.option("--result", metavar="COLUMN", help="What a study shows, such as delta_v.")
@click.option("--against", metavar="COLUMN", help="What lies across the page in a study.")
@click.option("--where", metavar="KEY=VALUE", multiple=True, help="Only these cases of a study.")
@click.option("--title", metavar="TEXT", help="The title, in place of a summary.")
def plot(
    path: str,
    output: str | None,
    kind: str | None,
    burns: range | None,
    result: str | None,
    against: str | None,
    where: tuple[str, ...],
    title: str | None,
) -> int:
    """Draw a result, a study or guidance dispersions.

    No display is needed. The kinds of picture, each file's usual one first:

    \b
      a result    overview, trajectory, 3d, switching, elements, mass,
                  steering, primer
      an estimate overview, elements, mass
      a study     curves, map
      guidance    dispersion

    \b
    Example:
      orbpack plot leo-to-geo.h5 -o leo-to-geo.png
      orbpack plot leo-to-geo.h5 --kind steering --burns 1-3 -o steering.pdf
      orbpack plot study.h5 --result delta_v -o study.svg
    """
    require_extra("plot")
    os.environ.pop("MPLBACKEND", None)  # none is used, and a wrong one would stop the import

    from orbpack.formats.atomic import write_atomically
    from orbpack.model import InputError
    from orbpack.plots.style import render

    from .drawings import Choices, drawing
    from .outputs import require_usable

    draw, source = drawing(path, Choices(kind, burns, result, against, where))
    target = output if output is not None else f"{source.stem}{f'-{kind}' if kind else ''}.png"
    suffix = Path(target).suffix.lower()[1:]
    if suffix not in SUFFIXES:
        raise InputError(f"{target}: the name shows no format. End it in .png, .svg or .pdf.")
    require_usable(target, source, "input")
    try:
        picture = render(draw, suffix, title)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    with uninterrupted():
        write_atomically(target, picture)
    if output is None:
        console.print_result(f"Wrote {target}")
    return console.SOLVED
