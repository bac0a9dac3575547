"""PATCH2D.TOLS: when the loops of pat2d stop."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from orbpack.formats.text import StrPath

from .fortran import exponential, whole, write_lines
from .lines import Lines

LABEL_WIDTH = 7  # 1X,A6
REALS = {"FTOL": "cost", "LTOL": "line_search", "GTOL": "gradient", "TOL2": "collocation"}
COUNTS = {
    "ITMX": "iterations",
    "MFUN": "collocation_evaluations",
    "MITN": "collocation_iterations",
    "ITNB": "shooting_iterations",
}


@dataclass(frozen=True)
class Tolerances:
    """The outer loop's tolerances and the inner loop's. The defaults are the tutorial's."""

    cost: float = 1e-8
    line_search: float = 1e-7
    gradient: float = 1e-3
    collocation: float = 1e-5
    iterations: int = 200
    collocation_evaluations: int = 200
    collocation_iterations: int = 1000
    shooting_iterations: int = 15
    warnings: tuple[str, ...] = ()


def read_tolerances(path: StrPath) -> Tolerances:
    """Read the four tolerances, and as many of the four limits as are there."""
    lines = Lines(path, LABEL_WIDTH, (*REALS, *COUNTS))
    cost, line_search, gradient, collocation = (lines.positive(field, 20) for field in REALS)
    record = Tolerances(cost, line_search, gradient, collocation)
    for field, name in COUNTS.items():
        if lines:
            record = replace(record, **{name: lines.integer(field)})  # type: ignore[arg-type]
    return replace(record, warnings=tuple(lines.warnings))


def write_tolerances(path: StrPath, record: Tolerances) -> None:
    write_lines(path, _lines(record))


def _lines(record: Tolerances) -> Iterator[str]:
    for field, name in REALS.items():
        yield f" {field} ={exponential(getattr(record, name), 27, 20, 'D')}"
    for field, name in COUNTS.items():
        yield f" {field} ={whole(getattr(record, name), 6)}"
