"""`orbpack export`."""

from pathlib import Path
from typing import TYPE_CHECKING, cast

import click

from . import console
from .signals import uninterrupted

if TYPE_CHECKING:
    from orbpack.legacy.formats.recognition import Kind
    from orbpack.model import Problem

EXCHANGE = ("csv", "oem", "opm")
FORMATS = (*EXCHANGE, "hdf5", "yaml", "pat2d", "pat3d", "bnd3d", "mbcm3d", "ginput")


@click.command()
@click.argument("path", metavar="FILE")
@click.option("-o", "--output", metavar="OUT", required=True, help="The file to write.")
@click.option(
    "--format",
    "chosen",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="The format, if the name of OUT does not show it.",
)
@click.option("--time", metavar="TIME|free", help="Fix the problem's time at this, or free it.")
@click.option("--epoch", metavar="DATE", help="The date of departure, in place of the problem's.")
@click.option("--frame", metavar="NAME", help="The frame of the elements; for Earth, EME2000.")
@click.option("--center", metavar="NAME", help="The central body's name.")
@click.option("--name", metavar="NAME", help="The spacecraft's name; by default, that of FILE.")
@click.option("--object-id", metavar="ID", help="Its designator, as in 2030-001A.")
@click.option("--units", metavar="L,M,T", help="The sizes of a problem's own units.")
def export(
    path: str, output: str, chosen: str | None, time: str | None, **labels: str | None
) -> int:
    """Write a result or a legacy file in another format.

    OUT ends in .csv for a table of samples, .oem for a CCSDS ephemeris, or .opm for the state at
    departure and the manoeuvres. The options from --epoch on are for these three.

    Or OUT is named like a legacy file (MPM2D.GUESS, PATCH2D.SOL, MPM3D.GUESS, BND3D.GUESS,
    MBCM3D.GUESS, GINPUT), or ends in .h5, or in .yaml for the problem alone.

    \b
    Example:
      orbpack export leo-to-geo.h5 -o leo-to-geo.oem --epoch 2030-01-31T12:00:00Z
      orbpack export leo-to-geo.h5 -o BND3D.GUESS
    """
    from orbpack.legacy.formats.lines import find_input
    from orbpack.legacy.formats.recognition import kind_by_name
    from orbpack.model import InputError

    from .outputs import require_usable

    suffix = Path(output).suffix.lower()[1:]
    kind = chosen or (suffix if suffix in EXCHANGE else kind_by_name(output))
    if kind is None or kind not in FORMATS:
        raise InputError(
            f"{output}: the name shows no format. Give --format one of {', '.join(FORMATS)}."
        )
    require_usable(output, find_input(path), "input")
    for name, value in ({"time": time} if kind in EXCHANGE else labels).items():
        if value is not None:
            raise InputError(f"--{name.replace('_', '-')}: {kind} has no use for it. Leave it out.")
    if kind in EXCHANGE:
        from .exchange import export_exchange

        export_exchange(path, kind, output, labels)
    else:
        write = _export_problem if kind in ("yaml", "ginput") else _export_transfer
        write(path, cast("Kind", kind), output, time)
    return console.SOLVED


def _export_problem(path: str, kind: "Kind", output: str, time: str | None) -> None:
    from orbpack.formats.atomic import write_atomically
    from orbpack.formats.problem_writer import format_problem
    from orbpack.legacy.formats.ginput import GshootInput, write_ginput
    from orbpack.legacy.formats.limits import default_g0

    from .inputs import load_any_problem

    problem = _timed(load_any_problem(path, infer_time=time is None), time)
    with uninterrupted():
        if kind == "yaml":
            write_atomically(output, format_problem(problem).encode())
        else:
            write_ginput(output, GshootInput(problem, default_g0(problem)))


def _export_transfer(path: str, kind: "Kind", output: str, time: str | None) -> None:
    from orbpack.formats.hdf5 import save_transfer

    from .inputs import load_guess, with_inferred_time
    from .legacy_files import write_guess
    from .stored import judged

    guess = load_guess(path, or_estimate=kind == "hdf5")
    if time is not None:
        guess.require_exact("--time")
    guess = with_inferred_time(guess) if time is None else guess.posing(_timed(guess.problem, time))
    if kind != "hdf5":
        write_guess(guess, kind, output)
        if kind == "mbcm3d":
            _warn_unless_it_arrives(output)
        return
    transfer = guess.estimate or judged(guess)
    with uninterrupted():
        save_transfer(transfer, output)
    if transfer.status == "failed":
        console.print_warnings([f"{output} holds a guess, not a solution: {transfer.reason}."])


def _warn_unless_it_arrives(output: str) -> None:
    """An MBCM3D file has one point in 15 digits, which may not be enough to fix a transfer."""
    from .stored import judged, load_stored

    try:
        fault = judged(load_stored(output)).reason
    except console.NoSolutionError:
        fault = "the flight fails"
    if fault:
        console.print_warnings(
            [f"{output} is only a guess. Propagated from its one point, {fault}."]
        )


def _timed(problem: "Problem", time: str | None) -> "Problem":
    from dataclasses import replace

    from orbpack.formats.units import parse_quantity, split_quantity
    from orbpack.model import InputError

    if time is None:
        return problem
    if time.lower() == "free":
        return replace(problem, time=None)
    try:
        value, unit = split_quantity(time)
        if unit:
            value = parse_quantity(time, "time", problem.body.physical_units)
        return replace(problem, time=value)
    except InputError as error:
        raise InputError(f"--time: {error.reason}") from None
