"""A study: a problem file, the values of its varied keys, and the command that solves a case."""

import hashlib
import json
import math
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, permutations

from orbpack.escape.planning import METHODS as ESCAPE_METHODS
from orbpack.formats.problem_file import MOST_BYTES, parse_problem
from orbpack.formats.text import StrPath, read_text
from orbpack.formats.yaml_syntax import compose
from orbpack.model import InputError, Problem
from orbpack.version import __version__

from .axes import MOST_CASES, Axis
from .editing import Overrides, content, pose, without_place

MOST_TRIALS = 2000  # cases, from all over the study: if none can be read, the study is at fault
GOLDEN_SHARE = (math.sqrt(5) - 1) / 2
AVERAGED = "averaged"  # the method of `solve` that gives estimates


@dataclass(frozen=True)
class Recipe:
    """What a worker needs to know, besides a case's overrides."""

    problem: str
    command: str
    method: str
    physical: bool
    time_limit: float
    version: str = __version__
    threads: int = 1


@dataclass(frozen=True)
class Study:
    """The cases are every combination of one row from each axis, with the last changing fastest.

    ``problem`` is the text of the problem file. ``physical`` says whether it has units.
    """

    problem: str
    axes: tuple[Axis, ...]
    command: str = "solve"
    method: str = ""
    physical: bool = False

    def __len__(self) -> int:
        return math.prod(len(axis.rows) for axis in self.axes)

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(key for axis in self.axes for key in axis.keys)

    def row(self, case: int) -> dict[str, str]:
        """Return the text of each label and key of a case, which counts from 0."""
        texts: dict[str, str] = {}
        for axis in reversed(self.axes):
            case, place = divmod(case, len(axis.rows))
            texts = dict(zip(axis.names, axis.rows[place], strict=True)) | texts
        return texts

    def overrides(self, case: int) -> Overrides:
        row = self.row(case)
        return {key: row[key] for key in self.keys if row[key]}

    def scattered(self) -> Iterator[int]:
        """Yield every case, in an order of which any first part is a fair sample.

        So the time left can be told early, and a study that is stopped covers its whole range.
        """
        count = len(self)
        stride = round(GOLDEN_SHARE * count)
        while math.gcd(stride, count) != 1:
            stride += 1
        return (k * stride % count for k in range(count))

    def identity(self) -> dict[str, str]:
        """Return what must be unchanged for two runs to share their results, by its name."""
        cases = ([axis.names, row] for axis in self.axes for row in axis.rows)
        return {
            "problem": _digest(iter([content(self.problem)])),
            "list of cases": _digest(cases),
            "command": " ".join(filter(None, (self.command, self.method))),
            "version of orbpack": __version__,
        }


def plan_study(
    path: StrPath,
    axes: Sequence[Axis],
    command: str | None = None,
    method: str | None = None,
    averaged: bool = False,
) -> Study:
    """Return a study, or raise ``InputError`` if no case of it could be solved.

    Left out, ``command`` is the one that the problem calls for.
    """
    source, text = os.fspath(path), read_text(path, MOST_BYTES)
    if compose(text, source).id != "mapping":  # type: ignore[attr-defined]
        parse_problem(text, source)
    if (count := math.prod(len(axis.rows) for axis in axes)) > MOST_CASES:
        raise InputError(
            f"the study has {count:,} cases, and the limit is {MOST_CASES:,}. "
            "Take fewer values, or split it."
        )
    study = Study(text, tuple(axes))
    for key, other in permutations(study.keys, 2):
        if f"{other}.".startswith(f"{key}."):
            fault = "twice" if key == other else f"together with {other}, which is part of it"
            raise InputError(f"{key} is varied {fault}. Keep one.")
    problem = _first_problem(study, source)
    command = command or _command_for(problem)
    if method and command != "escape":
        raise InputError(f"--method is for escape, but the command is {command}. Leave it out.")
    if averaged and command != "solve":
        raise InputError(f"--averaged is for solve, but the command is {command}. Leave it out.")
    method = AVERAGED if averaged else method
    method = method or (next(iter(ESCAPE_METHODS)) if command == "escape" else "")
    return replace(study, command=command, method=method, physical=problem.body.physical_units)


def _first_problem(study: Study, source: str) -> Problem:
    faults = []
    for case in islice(study.scattered(), MOST_TRIALS):
        try:
            return pose(study.problem, study.overrides(case))
        except InputError as error:
            faults.append(str(error))
    try:
        parse_problem(study.problem, source)
    except InputError as error:  # the file may lack a varied key, but this fault is its own
        if without_place(error, source) in faults:
            raise
    raise InputError(f"{source}: no case can be read. In the first, {faults[0]}")


def _command_for(problem: Problem) -> str:
    if problem.final_energy is not None:
        return "escape"
    is_impulsive = math.isinf(problem.spacecraft.thrust) or problem.max_delta_v is not None
    return "impulse" if is_impulsive else "solve"


def _digest(parts: Iterator[object]) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(json.dumps(part, sort_keys=True).encode())
    return digest.hexdigest()
