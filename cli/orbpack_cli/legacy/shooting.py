"""What `bnd3d` and `mbcm3d` share: three options, the record of progress, and the ending."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace

import click

from orbpack.formats.hdf5 import save_transfer
from orbpack.legacy.formats.fortran import exponential, parse_real
from orbpack.legacy.guesses import Mesh
from orbpack.legacy.methods.attempts import Iteration
from orbpack.legacy.methods.homotopy import Stage
from orbpack.legacy.methods.sampling import transfer_of
from orbpack.legacy.multipliers import is_polar
from orbpack.model import InputError, Problem, Transfer
from orbpack.model.transfer import last_cut_off
from orbpack.numerics.broyden import Limits
from orbpack.numerics.errors import NumericalError
from orbpack.propagation.compiled import checked

from .. import console
from .common import Command, Guess, Run, uninterrupted

HOMOTOPY_HEADING = "  IJ,   KP,               U,              DU"
TIME_WORDS = ("free", "guess")


def _positive(_: click.Context, option: click.Parameter, text: str | None) -> float | str | None:
    words = TIME_WORDS if option.name == "time" else ()
    if text is None or text in words:
        return text
    value = parse_real(text)
    if value is None or value <= 0:
        raise click.BadParameter(f"expected {' or '.join(('a number above zero', *words))}.")
    return value


def shooting_options(command: Command) -> Command:
    """Give a command the arguments ``time``, ``tolerance`` and ``iterations``."""
    for option in (
        click.option(
            "--iterations", type=click.IntRange(0), metavar="N", help="Take at most N iterations."
        ),
        click.option(
            "--tolerance", callback=_positive, metavar="TOL", help="Converge to this residual."
        ),
        click.option(
            "--time",
            callback=_positive,
            metavar="TIME|guess|free",
            help="Fix the transfer time, to a number or to the guess's own, or leave it free.",
        ),
    ):
        command = option(command)
    return command


def chosen_time(option: float | str | None, mesh: Mesh, otherwise: float | None) -> float | None:
    if isinstance(option, str):
        return mesh.duration if option == "guess" else None
    return option or otherwise


def chosen_limits(limits: Limits, tolerance: float | None, iterations: int | None) -> Limits:
    return replace(
        limits,
        tolerance=tolerance or limits.tolerance,
        iterations=limits.iterations if iterations is None else iterations,
    )


def short(value: float) -> str:
    """Return a number for an iteration table."""
    return exponential(value, 11, 3, "D") if math.isfinite(value) else f"{value:>11}"


@dataclass
class Progress:
    """Prints each iterate and each homotopy stage, and remembers where a rerun should start."""

    run: Run
    heading: str
    rows_of: Callable[[Iteration], list[str]]
    report_name: str | None = None
    table: list[str] = field(default_factory=list)  # of the latest solve
    stages: list[str] = field(default_factory=list)
    reached: Mesh | None = None  # the solution of the last stage that converged
    best: Iteration | None = None

    def iterate(self, iteration: Iteration) -> None:
        if iteration.mesh and (self.best is None or iteration.error < self.best.error):
            self.best = iteration
        if not iteration.number:
            self.table = [self.heading]
            self.run.say(f"\n{self.heading}")
        rows = self.rows_of(iteration)
        self.table += rows
        self.run.say("\n".join(rows))
        self.report()

    def stage(self, stage: Stage) -> None:
        attempt = stage.attempt
        self.reached = attempt.mesh or self.reached
        values = ",".join(exponential(value, 16, 7, "D") for value in (stage.variable, stage.step))
        verdict = "" if attempt.mesh else ", failed"
        self.stages.append(f"{len(self.stages):4},{attempt.iterations:5},{values}{verdict}")
        ending = "converged" if attempt.mesh else attempt.reason
        self.run.say(f" Homotopy step {len(self.stages)}, U = {stage.variable:.7g}: {ending}")
        self.report()

    def report(self, *ending: str) -> None:
        """Write the homotopy's table if there is one, and otherwise the iterations."""
        if self.report_name:
            lines = [HOMOTOPY_HEADING, *self.stages] if self.stages else self.table
            self.run.write(self.report_name, [*lines, *ending])

    def save(self, write: Callable[[Mesh], bool], method: str, problem: Problem | None) -> None:
        """Store the best so far for a rerun, as a guess for ``problem`` if one is given."""
        mesh = self.reached or (self.best.mesh if self.best else None)
        if mesh is None:
            return
        mesh, path = replace(mesh, problem=problem or mesh.problem), self.run.solution
        with suppress(NumericalError):
            if not write(mesh):
                save_transfer(checked(transfer_of(mesh, method)), path := self.run.result)
            console.print_message(f"Stopped. The best iterate so far is in {path}.")


def write_if_possible(guess: Guess, problem: Problem, write: Callable[[], None]) -> bool:
    """Write the legacy solution. A problem that the format cannot hold keeps its HDF5 result."""
    try:
        with uninterrupted():
            write()
    except InputError as error:
        if guess.record and not any(map(is_polar, (problem.initial, problem.final))):
            raise
        console.print_message(f"Warning: {error} Any file of that name is from an earlier run.")
        return False
    return True


def checked_transfer(mesh: Mesh, method: str) -> Transfer:
    """Return a solution's transfer. Its problem allows as many burns as the method has found."""
    transfer = transfer_of(mesh, method)
    problem, count = transfer.problem, len(transfer.burns)
    notes = []
    if problem.burns and count > problem.burns:
        notes.append(f"The switching law gives {count} burns, where {problem.burns} were asked.")
    if problem.time and transfer.burns and last_cut_off(transfer) < problem.time * (1 - 1e-9):
        notes.append("The transfer arrives early, and waits on the final orbit for the time left.")
    problem = replace(problem, burns=max(count, problem.burns or 0))
    return checked(replace(transfer, problem=problem, notes=tuple(notes)))


def summary(mesh: Mesh, transfer: Transfer, iterations: int) -> list[str]:
    law = next((check for check in transfer.checks if check.name == "switching_law"), None)
    verdict = "not checked" if law is None else "holds" if law.passed else f"broken: {law.detail}"
    return [
        f" Converged in {iterations} iterations",
        f" Final Time = {mesh.duration:#.12g}",
        f" Final Mass = {transfer.final_mass:#.12g}",
        f" Switching Points = {len(mesh.switches or ())}",
        f" Switching Law = {verdict}",
    ]
