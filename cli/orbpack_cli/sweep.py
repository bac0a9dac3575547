"""`orbpack sweep`."""

from typing import TYPE_CHECKING, Any

import click

from . import console
from .escape import METHODS
from .planning import threads_option
from .signals import saving_on_stop, uninterrupted

if TYPE_CHECKING:
    from orbpack.studies.running import Options, Tally
    from orbpack.studies.study import Study

TIME_LIMIT = 600.0  # seconds; a case of hundreds of burns takes well under a minute
LONGEST_LIMIT = 1e7  # months, and still within what the system's timers take


@click.command()
@click.argument("path", metavar="PROBLEM.yaml")
@click.option(
    "--vary",
    metavar="KEY=VALUES",
    multiple=True,
    help="Values A,B,C or a range START:STOP:COUNT[:log]. Give it again for a grid.",
)
@click.option("--cases", metavar="FILE.csv", help="A header of keys, and a row for each case.")
@click.option("-o", "--output", metavar="STUDY.h5", help="The study. STUDY.csv is written too.")
@click.option(
    "--command",
    type=click.Choice(["solve", "impulse", "escape"], case_sensitive=False),
    help="What solves a case. By default, the problem tells.",
)
@click.option("--method", type=click.Choice(METHODS, case_sensitive=False), help="For escape.")
@click.option("--averaged", is_flag=True, help="For solve: give orbit-averaged estimates.")
@click.option(
    "--workers",
    metavar="N",
    type=click.IntRange(1, 4096),
    help="Cases solved at once on this machine. By default, one for each allowed core.",
)
@threads_option("Threads for each worker of solve. The default is 1.")
@click.option("--scheduler", metavar="ADDRESS|FILE", help="Join this Dask cluster instead.")
@click.option(
    "--time-limit",
    metavar="SECONDS",
    type=click.FloatRange(0, LONGEST_LIMIT, min_open=True),
    help=f"Fail a case that takes longer. The default is {TIME_LIMIT:g}.",
)
@click.option("--retry-failed", is_flag=True, help="On resuming, solve the failed cases again.")
@click.option("--restart", is_flag=True, help="Discard what is finished, instead of resuming.")
@click.option("--extract", metavar="CASE", type=int, help="Take this case out of a study file.")
@console.json_option
def sweep(path: str, output: str | None, extract: int | None, as_json: bool, **given: Any) -> int:
    """Solve a problem for many values of its keys.

    A sweep that was stopped or killed resumes when the same command is run again. A case that
    fails is a row with its reason. The exit status is 0 if at least one is solved.

    \b
    Example:
      orbpack init leo-to-geo
      orbpack sweep leo-to-geo.yaml -o study.h5 \\
        --vary spacecraft.thrust=1kN:10kN:20:log --vary burns=2,3,5
      orbpack sweep study.h5 --extract 17 -o case.h5
    """
    if extract is not None:
        for name in filter(given.get, given):
            raise click.UsageError(f"--{name.replace('_', '-')} has no use with --extract.")
        return _extract(path, extract, output, as_json)
    if not (given["vary"] or given["cases"]):
        raise click.UsageError("Give --vary KEY=VALUES or --cases FILE.csv, or --extract CASE.")
    if output is None:
        raise click.UsageError("Give -o STUDY.h5.")
    if given["workers"] and given["scheduler"]:
        raise click.UsageError("--workers is for this machine. A cluster has its own.")
    if not (time_limit := given.pop("time_limit") or TIME_LIMIT) > 0:
        raise click.UsageError("--time-limit is not a number.")

    from orbpack.studies.running import Options

    from .extras import require_extra

    averaged = given["averaged"]
    study = _plan(path, output, *map(given.pop, ("vary", "cases", "command", "method", "averaged")))
    if given["threads"] and study.command != "solve":
        raise click.UsageError(f"--threads is for solve, but the command is {study.command}.")
    require_extra("sweep")
    tally = _run(study, output, Options(time_limit=time_limit, **given))
    return _conclude(tally, study.command + " --averaged" * averaged, output, as_json)


def _plan(
    path: str,
    output: str,
    vary: list[str],
    cases: str | None,
    command: str,
    method: str | None,
    averaged: bool,
) -> "Study":
    from pathlib import Path

    from orbpack.formats.text import is_in_code_page
    from orbpack.model import InputError
    from orbpack.studies.axes import parse_axis
    from orbpack.studies.case_list import load_cases
    from orbpack.studies.study import plan_study
    from orbpack.studies.workspace import table_path

    from .outputs import require_usable

    axes = [*([load_cases(cases)] if cases else []), *map(parse_axis, vary)]
    study = plan_study(path, axes, command, method, averaged)
    if Path(output).suffix.lower() == ".csv":
        raise InputError(f"{output}: -o names the HDF5 file; the table goes beside it. Use .h5.")
    for role, source in (("problem", path), ("--cases", cases or path)):
        require_usable(output, source, role)
        require_usable(table_path(output), source, role)
    if cases and axes[0].labels and is_in_code_page(cases):
        remedy = "If its labels come out wrong, save it as UTF-8."
        console.print_warnings([f"{cases} is not Unicode, and is read as Windows-1252. {remedy}"])
    return study


def _run(study: "Study", output: str, options: "Options") -> "Tally":
    from orbpack.studies.outcome import StudyError
    from orbpack.studies.running import run_study

    from .sweep_progress import ProgressLine

    line = ProgressLine()

    def state() -> str:
        done = f"{line.tally.finished} of {len(study)} cases are finished. " if line.tally else ""
        return f"{done}Run the same command to resume."

    with saving_on_stop(lambda: console.print_message(f"Stopped: {state()}")):
        try:
            return run_study(study, output, options, line, console.print_message)
        except StudyError as error:
            raise console.NoSolutionError(f"{str(error).rstrip('.')}. {state()}") from None
        finally:
            line.clear()


def _conclude(tally: "Tally", command: str, output: str, as_json: bool) -> int:
    import json

    from orbpack.model import InputError
    from orbpack.studies.outcome import BAD_INPUT
    from orbpack.studies.table import load_table
    from orbpack.studies.workspace import table_path

    solved, table = tally.finished - tally.failed, str(table_path(output))
    if not solved:
        reasons = load_table(output).columns["reason"].values
        is_bad_input = all(reason.startswith(BAD_INPUT) for reason in reasons)
        error = InputError if is_bad_input else console.NoSolutionError
        first = reasons[0].removeprefix(BAD_INPUT)
        raise error(f"every case failed; see {table}. In the first, {first}.")
    if as_json:
        counts = {"cases": tally.cases, "solved": solved, "failed": tally.failed}
        files = {"resumed": tally.kept, "study": output, "table": table}
        console.print_result(json.dumps({"status": "complete", **counts, **files}, indent=2))
    else:
        summary = f"Solved {solved} of {tally.cases} cases with orbpack {command}"
        console.print_result(f"{summary}: see {output} and {table}.")
    if tally.failed:
        console.print_warnings([f"{tally.failed} failed. The reasons are in {table}."])
    return console.SOLVED


def _extract(path: str, number: int, output: str | None, as_json: bool) -> int:
    from orbpack.formats.hdf5 import save_transfer
    from orbpack.studies.study_file import load_case

    from .outcome import conclude
    from .outputs import require_usable

    if output is not None:
        require_usable(output, path, "study")
    transfer = load_case(path, number)
    if isinstance(transfer, str):
        raise console.NoSolutionError(f"case {number} of {path}: {transfer}.")
    if output is not None:
        with uninterrupted():
            save_transfer(transfer, output)
    return conclude(transfer, as_json)
