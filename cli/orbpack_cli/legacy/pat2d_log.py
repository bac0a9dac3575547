"""The screen output and the status files of pat2d."""

import time
from dataclasses import replace
from pathlib import Path

from orbpack.legacy.formats.patched import PatchedFile, write_patched
from orbpack.legacy.guesses import Itinerary
from orbpack.legacy.methods.patched import Attempt, Controls, Event, Iteration, Patchwork

from .columns import heading, row
from .common import Run, uninterrupted

INITIAL, BEST, CURRENT, HISTORY, BURN, COST, ATTEMPTS = (
    f"PATCH2D.{suffix}" for suffix in ("INITIAL", "BEST", "CURRENT", "HIST", "BURN", "COST", "PERT")
)
TABLE, LATEST = "FRPRMN.OUT", "FRPRMN.ITERATES"
FILES = (INITIAL, BEST, CURRENT, HISTORY, BURN, COST, ATTEMPTS, TABLE, LATEST)

REFRESH = 0.5  # seconds. A burn takes a millisecond, so a file after each would be the whole cost
WIDTHS = (4, 12, 12, 12, 12, 5, 6)
HEADING = heading(
    ("IT#", "Cost Func", "Improvement", "Gradient", "Criterion", "Line", "#eval"), WIDTHS
)
COST_WIDTHS, ATTEMPT_WIDTHS = (8, 20, 12, 20), (4, 12, 12, 12)
COST_HEADING = heading(("Transfer", "Burn time", "Gradient", "Best burn time"), COST_WIDTHS)
ATTEMPT_HEADING = heading(("Burn", "Method", "Perturbation", "Burn time"), ATTEMPT_WIDTHS)


class Log:
    """Follows a run, and keeps its files up to date."""

    def __init__(self, run: Run, given: PatchedFile, controls: Controls) -> None:
        self.run, self.given = run, given
        self.table = [
            f" Function TOL (FTOL) = {controls.cost_tolerance:.5E}",
            f" Gradient TOL (GTOL) = {controls.gradient_tolerance:.5E}",
            f" Line Search TOL (LTOL) = {controls.line_tolerance:.5E}",
            f" Max # iterates (ITMX) = {controls.outer_iterations}",
            "",
            *HEADING,
        ]
        self.latest: list[str] = []
        self.costs: list[str] = []
        self.attempts: list[Attempt] = []  # at the current burn
        self.solved: dict[int, Attempt] = {}  # the burns of the current transfer
        self.best: Patchwork | None = None
        self.unwritten: dict[str, Patchwork] = {}
        self.first_cost = self.due = 0.0
        run.say("\n".join(self.table))

    def add(self, event: Event) -> None:
        match event:
            case Attempt():
                self._add_attempt(event)
            case Patchwork():
                self._add_transfer(event)
            case Iteration():
                self._add_iteration(event)
        if time.monotonic() >= self.due:
            self._write()

    def close(self, ending: str) -> None:
        """Bring every file up to date."""
        self.table.append(f" {ending}")
        self._write()

    def store(self, path: Path, itinerary: Itinerary) -> None:
        with uninterrupted():
            write_patched(path, replace(self.given, itinerary=itinerary))

    def _add_attempt(self, attempt: Attempt) -> None:
        if self.attempts and self.attempts[-1].burn != attempt.burn:
            self.attempts = []
        self.attempts.append(attempt)
        if attempt.method == "shooting" and attempt.duration:
            self.solved = {n: each for n, each in self.solved.items() if n < attempt.burn}
            self.solved[attempt.burn] = attempt

    def _add_transfer(self, transfer: Patchwork) -> None:
        if self.best is None:
            self.unwritten = dict.fromkeys((INITIAL, CURRENT), transfer)
            self.first_cost, self.due = transfer.burn_time, 0.0
        if self.best is None or transfer.burn_time < self.best.burn_time:
            self.unwritten[BEST] = self.best = transfer
        else:
            self.unwritten[CURRENT] = transfer
        current, best = (f"{each.burn_time:#.13g}" for each in (transfer, self.best))
        self.costs.append(row((len(self.costs) + 1, current, transfer.gradient, best), COST_WIDTHS))

    def _add_iteration(self, iteration: Iteration) -> None:
        cost, gradient = iteration.reached.burn_time, iteration.reached.gradient
        figures = cost, cost - self.first_cost, gradient, iteration.saving
        counts = iteration.trials, iteration.evaluations
        self.latest = [row((iteration.number, *figures, *counts), WIDTHS)]
        self.table += self.latest
        self.run.say(self.latest[0])

    def _write(self) -> None:
        for name, transfer in self.unwritten.items():
            self.store(self.run.folder / name, transfer.itinerary())
        self.unwritten = {}
        texts = {
            TABLE: self.table,
            LATEST: [*HEADING, *self.latest],
            HISTORY: [*COST_HEADING, *self.costs],
            COST: [*COST_HEADING, *self.costs[-1:]],
            BURN: [*ATTEMPT_HEADING, *map(_attempt_row, self.solved.values())],
            ATTEMPTS: [*ATTEMPT_HEADING, *map(_attempt_row, self.attempts)],
        }
        for name, lines in texts.items():
            self.run.write(name, lines)
        self.due = time.monotonic() + REFRESH


def _attempt_row(attempt: Attempt) -> str:
    outcome = attempt.duration or "failed"
    return row((attempt.burn, attempt.method, attempt.perturbation, outcome), ATTEMPT_WIDTHS)
