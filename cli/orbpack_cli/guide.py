"""`orbpack guide`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from . import console
from .signals import uninterrupted

if TYPE_CHECKING:
    from orbpack.model import Transfer
    from orbpack.model.guidance import Guidance, Simulation

FAILURE = "No guidance"
MOST_SAMPLES = 2_000_000  # about a gigabyte of results
MOST_NODES = 1000
MOST_THREADS = 1024
HDF5, CSV = (".h5", ".hdf5"), (".csv",)


@click.command()
@click.argument("path", metavar="RESULT.h5")
@click.option(
    "-o", "--output", "outputs", metavar="OUT.h5|OUT.csv", multiple=True,
    help="Write the gain tables here, and to HDF5 any flights too. May be repeated.",
)  # fmt: skip
@console.json_option
@click.option("--simulate", is_flag=True, help="Fly once, with exactly the errors given.")
@click.option(
    "--samples", metavar="N", type=click.IntRange(1, MOST_SAMPLES),
    help="Fly N times, with the errors given as standard deviations.",
)  # fmt: skip
@click.option(
    "--seed", metavar="S", type=click.IntRange(0, 2**63 - 1), help="Seed the samples. [default: 0]"
)
@click.option("--position", metavar="R[,T,N]", help="The error of position at departure.")
@click.option("--velocity", metavar="R[,T,N]", help="The error of velocity at departure.")
@click.option("--mass", metavar="M", help="The error of mass at departure.")
@click.option("--thrust", metavar="F", help="A steady error of thrust.")
@click.option("--pointing", metavar="R[,T,N]", help="A steady rotation of the thrust, in degrees.")
@click.option(
    "--nodes", metavar="N", type=click.IntRange(1, MOST_NODES),
    help="The least number of updates in a burn. [default: 16]",
)  # fmt: skip
@click.option(
    "--steering-limit", metavar="ANGLE", help="The largest correction, in degrees. [default: 15]"
)
@click.option(
    "--threads", metavar="N", type=click.IntRange(1, MOST_THREADS),
    help="Fly on N threads. [default: one for each allowed core]",
)  # fmt: skip
def guide(
    path: str,
    outputs: tuple[str, ...],
    as_json: bool,
    simulate: bool,
    samples: int | None,
    seed: int | None,
    nodes: int | None,
    steering_limit: str | None,
    threads: int | None,
    **error_texts: str | None,
) -> int:
    """Compute feedback gains for a transfer, and try them against errors.

    With no -o and no flights, the tables go to RESULT-gains.h5 and RESULT-gains.csv.

    An error has a unit as in the problem file, or is a percentage of the value at departure.
    R,T,N are its radial, transverse and normal parts, and one value stands for all three. If no
    error is given, each is 0.1%, and that of pointing is 0.001 rad.

    \b
    Examples:
      orbpack guide leo-to-geo.h5
      orbpack guide leo-to-geo.h5 --simulate --velocity 0,5m/s,0
      orbpack guide leo-to-geo.h5 --samples 10000 --seed 1 -o dispersion.h5
    """
    from orbpack import guidance as method
    from orbpack.formats.guidance import summarise

    from .guide_errors import read_errors, read_limit
    from .guide_report import format_guide_report, warnings_of

    flies = simulate or samples is not None
    _require_purpose(flies, samples, seed, threads=threads, **error_texts)
    limit = method.STEERING_LIMIT if steering_limit is None else read_limit(steering_limit)
    try:
        source, transfer = _load(path)
        outputs = _outputs(source, outputs, flies)
        guidance = method.design_guidance(transfer, nodes or method.NODES, limit)
    except (method.NotCoveredError, console.NoSolutionError) as error:
        console.print_failure(f"{path}: {str(error).rstrip('.')}.", as_json, f"{FAILURE}: ")
        return console.NO_SOLUTION
    errors = simulation = None
    if flies:
        errors = read_errors(error_texts, guidance, signed=samples is None)
        seed = None if samples is None else seed or 0
        flown = method.draw_errors(errors, samples, seed or 0) if samples else errors
        simulation = method.simulate(guidance, flown, seed, threads)
    _write(guidance, simulation, outputs)
    summary = summarise(guidance, simulation) | {"files": outputs}
    if as_json:
        given = {name: rows[0].tolist() for name, rows in vars(errors).items()} if errors else {}
        console.print_result(json.dumps(summary | ({"errors": given} if given else {}), indent=2))
    else:
        console.print_result(format_guide_report(summary, transfer.problem, errors))
    if simulation:
        console.print_warnings(warnings_of(summary))
    return console.SOLVED


def _require_purpose(flies: bool, samples: int | None, seed: int | None, **options: object) -> None:
    """Refuse an option that would silently do nothing."""
    context = click.get_current_context()
    if seed is not None and samples is None:
        context.fail("--seed needs --samples.")
    if not flies and (idle := [name for name, value in options.items() if value is not None]):
        context.fail(f"--{idle[0]} needs --simulate or --samples.")


def _load(path: str) -> tuple[Path, "Transfer"]:
    """Return the file as it was found, and its transfer with fresh checks."""
    from orbpack.model import InputError

    from .inputs import recognise
    from .stored import judged, load_stored

    source, kind = recognise(path, "hdf5")
    if kind == "yaml":
        raise InputError(f"{path}: guide takes a result. Solve this problem first, with -o OUT.h5.")
    stored = load_stored(path)
    stored.require_exact("guide")
    if kind == "hdf5" and (saved := stored.transfer()).status == "failed":
        return source, saved
    return source, judged(stored)


def _outputs(source: Path, given: tuple[str, ...], flies: bool) -> tuple[str, ...]:
    from orbpack.model import InputError

    from .outputs import require_usable

    usual = (str(source.with_name(f"{source.stem}-gains{kind[0]}")) for kind in (HDF5, CSV))
    outputs = given if given or flies else tuple(usual)
    for output in outputs:
        if not output.lower().endswith(HDF5 + CSV):
            raise InputError(f"{output}: the name shows no format. End it in .h5 or .csv.")
        require_usable(output, source, "result")
    return outputs


def _write(guidance: "Guidance", simulation: "Simulation | None", outputs: tuple[str, ...]) -> None:
    from orbpack.formats.atomic import write_atomically
    from orbpack.formats.guidance import format_gain_table, save_guidance

    with uninterrupted():
        for output in outputs:
            if output.lower().endswith(CSV):
                write_atomically(output, format_gain_table(guidance).encode())
            else:
                save_guidance(guidance, simulation, output)
