"""The screen output, status file and report of mpmm2d and mpmm3d."""

import math
from collections.abc import Iterator

from orbpack.legacy.formats.patched import PatchedFile
from orbpack.legacy.formats.patched_layout import LAYOUTS
from orbpack.legacy.formats.patched_writer import header_fields, orbit_fields
from orbpack.legacy.methods.modified_patched import Evaluation
from orbpack.model import Transfer

from .columns import heading, row
from .common import Run

WIDTHS = (12, 5, 12, 7, 12, 5, 13, 5)
TITLES = {
    2: ("CUR. NORM", "IT#", "BEST NORM", "(AT) #", "SHORT TIME", "BN#", "BST WRST EL.", "EL#"),
    3: ("CUR. NORM", "IT#", "BEST NORM", "(AT) #", "WRST C. EL.", "EL#", "BST WRST EL.", "EL#"),
}


class Log:
    """Follows a run. ``best_storable`` is the best iterate that a file can hold."""

    def __init__(self, run: Run, given: PatchedFile, stem: str) -> None:
        self.run, self.stem, self.dimensions = run, stem, given.dimensions
        self.heading = heading(TITLES[given.dimensions], WIDTHS)
        self.report = list(_echo(given))
        self.best: Evaluation | None = None
        self.best_storable: Evaluation | None = None
        self.count = 0
        run.write(f"{stem}.REPORT", self.report)
        run.write(f"{stem}.ISTAT", self.heading)

    def add(self, evaluation: Evaluation) -> None:
        self.count = evaluation.number
        if self.best is None:
            self.report += [*_listing(evaluation, "FIRST ITERATION"), ""]
            self._say(self.heading)
        if self.best is None or evaluation.norm < self.best.norm:
            self.best = evaluation
        if evaluation.storable and evaluation.norm < getattr(self.best_storable, "norm", math.inf):
            self.best_storable = evaluation
        durations = evaluation.durations
        shortest = float(durations.min()), int(durations.argmin()) + 1
        current = shortest if self.dimensions == 2 else _worst(evaluation)
        best = self.best.norm, self.best.number
        line = row((evaluation.norm, self.count, *best, *current, *_worst(self.best)), WIDTHS)
        self.run.write(f"{self.stem}.ISTAT", [*self.heading, line])
        self._say([line])

    def summarise(self, transfer: Transfer, last: Evaluation) -> None:
        """Print and report the statistics of a solution that has been saved."""
        durations = [burn.duration for burn in transfer.burns]
        law = next(check for check in transfer.checks if check.name == "switching_law")
        summary = [
            f" TOTAL BURN TIME = {transfer.burn_time:#.13g}",
            f" FINAL MASS = {transfer.final_mass:#.13g}",
            f" SHORTEST BURN LENGTH = {min(durations):#.13g}",
            f" SHORTEST BURN IS # {durations.index(min(durations)) + 1}",
            f" SWITCHING LAW {'HOLDS' if law.passed else f'IS BROKEN: {law.detail}'}",
            *(f" NOTE: {note}" for note in transfer.notes),
            " SOLUTION SAVED",
        ]
        self.close(summary, last)
        self.run.say("\n".join(summary))

    def close(self, ending: list[str], last: Evaluation | None = None) -> None:
        """Write the whole report, with the ``last`` point, or else the best, and its ending."""
        self._say(["", f" REQUIRED # FUNCTION EVALS = {self.count}"])
        if point := last or self.best:
            self.report += _listing(point, "SOLUTION" if last else "BEST ITERATION")
        self.run.write(f"{self.stem}.REPORT", [*self.report, "", *ending])

    def _say(self, lines: list[str]) -> None:
        self.report += lines
        self.run.say("\n".join(lines))


def _worst(evaluation: Evaluation) -> tuple[float, int]:
    sizes = [abs(value) for _, value in evaluation.errors]
    return max(sizes), sizes.index(max(sizes)) + 1


def _echo(given: PatchedFile) -> Iterator[str]:
    """Yield what was read, so that a misplaced line can be found."""
    legs, mu = given.itinerary.legs, given.itinerary.problem.body.mu
    for label, value in header_fields(given):
        yield f" {label:<5}= {value:23.15E}  ({label.upper()})"
    yield f" NORB = {len(legs) - 1:23}  (NORB)"
    for number, leg in enumerate(legs, 1):
        orbit = orbit_fields(leg.initial, mu, LAYOUTS[given.dimensions]) if number > 1 else []
        for label, value in (*orbit, ("m", leg.states[0, 6]), ("tf", leg.duration)):
            yield f" {label:<5}= {value:23.15E}  ({label.upper()} OF BURN {number})"


def _listing(evaluation: Evaluation, title: str) -> Iterator[str]:
    for kind, entries in (("VARIABLES", evaluation.variables), ("CONSTRAINTS", evaluation.errors)):
        yield from ("", f" {kind}, {title} (equinoctial elements, scaled units)")
        for number, (name, value) in enumerate(entries, 1):
            yield f" {number:5} {value:23.15E}  {name}"
