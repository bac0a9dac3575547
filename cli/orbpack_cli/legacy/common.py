"""What the legacy solver commands share: their options, their files and their ending.

A command takes `solver_options`, calls `start_run` and `load_guess`, iterates inside
`saving_on_stop`, writes its legacy solution, and returns `Run.conclude` or `Run.fail`.
"""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

import click

from orbpack.formats.atomic import require_writable, write_atomically
from orbpack.formats.hdf5 import save_transfer
from orbpack.formats.json_result import format_json
from orbpack.formats.text import StrPath
from orbpack.legacy.formats.lines import find_input
from orbpack.legacy.formats.recognition import kind_of
from orbpack.model import InputError, Problem, Transfer
from orbpack.propagation.compiled import checked

from .. import console, outcome
from ..inputs import Guess, advice, load_guess, recognise
from ..signals import saving_on_stop, uninterrupted

__all__ = [
    "Guess",
    "Run",
    "find_input",
    "load_guess",
    "recognise",
    "saving_on_stop",
    "solver_options",
    "start_run",
    "uninterrupted",
]

Command = Callable[..., int]


def solver_options(default_file: str) -> Callable[[Command], Command]:
    """Give a command the arguments ``path``, ``as_json``, ``output``, ``solution``, ``folder``."""
    options = [
        click.argument("path", metavar="[FILE]", default=default_file),
        click.option(
            "-o",
            "--output",
            metavar="OUT.h5",
            help="Write the HDF5 result here, not beside the legacy solution.",
        ),
        console.json_option,
        click.option("--solution", metavar="FILE", help="Write the legacy solution here."),
        click.option(
            "--output-dir",
            "folder",
            metavar="DIR",
            default=".",
            help="Write the files into this folder, not the current one.",
        ),
    ]

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


@dataclass(frozen=True)
class Run:
    """One run of a solver: the input ``source``, the legacy ``solution``, the HDF5 ``result``."""

    source: Path
    folder: Path
    solution: Path
    result: Path
    as_json: bool
    started: float = field(default_factory=time.perf_counter)

    def say(self, text: str) -> None:
        """Print what the FORTRAN program put on the screen. Under --json it is progress."""
        (console.print_message if self.as_json else console.print_result)(text)

    def write(self, name: StrPath, lines: Iterable[str]) -> None:
        """Replace a status file or a report in the folder. A reader never sees half of one."""
        text = "".join(f"{line}\n" for line in lines)
        with uninterrupted():
            write_atomically(self.folder / name, text.encode(), durable=False)

    def conclude(self, transfer: Transfer) -> int:
        """Check a transfer unless that is done, store and report it, and return the status."""
        if not transfer.solve_seconds:
            transfer = replace(transfer, solve_seconds=time.perf_counter() - self.started)
        if not transfer.checks:
            transfer = checked(transfer)
        if transfer.status == "failed":
            reason = self._with_advice(transfer.reason or "a check fails", transfer.problem)
            if self.as_json:
                console.print_result(format_json(replace(transfer, reason=reason)))
            console.print_message(f"No solution: {reason}")
            return console.NO_SOLUTION
        with uninterrupted():
            save_transfer(transfer, self.result)
        if not self.as_json:
            self.say("")
        return outcome.conclude(transfer, self.as_json)

    def fail(self, reason: str, problem: Problem) -> int:
        """Say why the guess led nowhere and what to run instead, and return the status."""
        console.print_failure(self._with_advice(reason, problem), self.as_json, "No solution: ")
        return console.NO_SOLUTION

    def _with_advice(self, reason: str, problem: Problem) -> str:
        kind = kind_of(self.source) or "bnd3d"
        return f"{reason.rstrip('.')}. {advice(self.source, kind, problem)}"


def start_run(
    path: StrPath,
    solution_name: str,
    *,
    as_json: bool,
    output: str | None,
    solution: str | None,
    folder: str,
    also: Iterable[StrPath] = (),
) -> Run:
    """Settle the paths, and refuse now any output that cannot be written.

    ``solution_name`` and the names in ``also`` are the manual's, and lie in ``folder``.
    """
    legacy = Path(folder, solution_name) if solution is None else Path(solution)
    others = [Path(folder, name) for name in also]
    with uninterrupted():
        for each in (legacy if solution is None else solution, *others):
            require_writable(each)
        result = legacy.with_suffix(".h5") if output is None else output
        require_writable(result)
    run = Run(find_input(path), Path(folder), legacy, Path(result), as_json)
    # A solution may replace the guess of its own kind, so that a rerun goes on from it.
    if run.result.resolve() in (each.resolve() for each in (legacy, *others)):
        raise InputError(f"{result}: the run writes another file there. Give -o another path.")
    if run.source.resolve() == run.result.resolve() and kind_of(run.source) != "hdf5":
        raise InputError(f"{result}: this is the input file. Give -o another path.")
    return run
