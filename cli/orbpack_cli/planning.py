"""What `solve`, `impulse` and `escape` share: read the inputs, solve, save and report."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

import click

from . import console
from .progress import shown_progress
from .signals import uninterrupted

if TYPE_CHECKING:
    from orbpack.model import Problem, Transfer

Command = TypeVar("Command", bound=Callable[..., Any])

MOST_THREADS = 256  # as in the library, which `--help` must not import


def threads_option(text: str) -> Callable[[Command], Command]:
    return click.option("--threads", metavar="N", type=click.IntRange(1, MOST_THREADS), help=text)


@dataclass(frozen=True)
class Request:
    """The options that the three commands have in common."""

    problem_path: str
    output: str | None
    as_json: bool
    guess_path: str | None
    verbose: bool
    quiet: bool

    def run(
        self,
        plan: Callable[..., "Transfer"],
        *,
        warn_of_notes: bool = False,
        takes_estimate: bool = False,
    ) -> int:
        """Call ``plan(problem, guess=..., progress=...)`` and return the exit status."""
        from orbpack.formats.hdf5 import save_transfer

        from .outcome import conclude
        from .outputs import require_usable

        path = self.problem_path
        problem = _load_problem(path)
        guess = None if self.guess_path is None else _load_guess(self.guess_path)
        if guess and guess.averaged and not takes_estimate:
            fault = "is an orbit-averaged estimate, which only solve can start from"
            console.print_warnings([f"the guess in {self.guess_path} {fault}. It is not used."])
            guess = None
        if self.output is not None:
            require_usable(self.output, path, "problem")
        with console.naming(path), shown_progress(self.verbose, self.quiet) as progress:
            transfer = plan(problem, guess=guess, progress=progress)
        solved = transfer.status != "failed"
        if solved and self.output is not None:
            with uninterrupted():
                save_transfer(transfer, self.output)
        if warn_of_notes:
            console.print_warnings(transfer.notes)
        return conclude(transfer, self.as_json, report=solved)


def _load_problem(path: str) -> "Problem":
    from orbpack.formats.problem_file import load_problem

    if path.lower().endswith((".yaml", ".yml")):  # the usual run need not import other readers
        return load_problem(path)

    from .inputs import load_any_problem

    return load_any_problem(path)


def _load_guess(path: str) -> "Transfer | None":
    from .stored import load_stored

    try:
        return load_stored(path).transfer()
    except console.NoSolutionError:
        console.print_warnings([f"the guess in {path} cannot be propagated, and is not used."])
        return None
