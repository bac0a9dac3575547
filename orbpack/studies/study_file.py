"""A study as an HDF5 file: its table, and the packed result of each case."""

import json
import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, BinaryIO

import numpy as np

from orbpack.formats.hdf5.values import read_text
from orbpack.formats.text import StrPath
from orbpack.model import InputError, Transfer
from orbpack.version import __version__

from .editing import value_in_file
from .journal import Journal
from .keys import is_time_of_day, kind_of, number_of, result_unit
from .outcome import PENDING, RESULTS, Outcome
from .packing import unpack
from .study import Study
from .table import FORMAT_VERSION, KIND, open_study, read_rows

BLOCK = 500  # rows in memory at a time
Cell = Callable[[dict[str, str], Outcome], float | str]  # from a case's texts and its outcome


def write_study(stream: BinaryIO, study: Study, journal: Journal) -> None:
    """Write every case, finished or not. Given a stream, HDF5 takes no file lock."""
    import h5py

    figures, size = _survey(study, journal)
    with h5py.File(stream, "w") as file:
        file.attrs.update(_attributes(study))
        table, cells = file.create_group("table", track_order=True), {}
        for name, unit, cell in _columns(study, figures):
            dtype = h5py.string_dtype() if unit is None else float
            table.create_dataset(name, (len(study),), dtype).attrs["units"] = unit or ""
            cells[name] = cell
        packed = file.create_dataset("results/bytes", (size,), np.uint8)
        bounds = file.create_dataset("results/bounds", (len(study) + 1,), np.int64)
        bounds[0] = end = 0
        for start in range(0, len(study), BLOCK):
            rows, ends = [], []
            for case in range(start, min(start + BLOCK, len(study))):
                outcome, texts = journal[case], study.row(case)
                rows.append([cell(texts, outcome) for cell in cells.values()])
                if outcome.result:
                    packed[end : end + len(outcome.result)] = np.frombuffer(outcome.result, "u1")
                ends.append(end := end + len(outcome.result))
            bounds[start + 1 : start + 1 + len(ends)] = ends
            for name, values in zip(cells, zip(*rows, strict=True), strict=True):
                table[name][start : start + len(rows)] = values


def stored_identity(path: StrPath) -> dict[str, str]:
    with open_study(path) as file:
        return dict(json.loads(read_text(file, "identity")))


def stored_outcomes(path: StrPath) -> Iterator[Outcome]:
    """Yield the finished cases of a study file."""
    with open_study(path) as file:
        packed = file["results/bytes"]
        for start in range(0, len(file["table/case"]), BLOCK):
            columns = read_rows(file, slice(start, start + BLOCK)).columns
            bounds = file["results/bounds"][start : start + BLOCK + 1]
            names = list(columns)
            results = [*columns.values()][names.index("status") + 1 : names.index("reason")]
            for k, status in enumerate(columns["status"].values):
                if status != PENDING:
                    found = (column for column in results if not math.isnan(column.values[k]))
                    numbers = {each.name: (float(each.values[k]), each.unit) for each in found}
                    result = packed[bounds[k] : bounds[k + 1]].tobytes()
                    reason, notes = (columns[name].values[k] for name in ("reason", "solver_notes"))
                    yield Outcome(start + k, status, reason, numbers, result, notes)


def load_case(path: StrPath, number: int) -> Transfer | str:
    """Return the transfer of a case, counted from 1, or else the reason why it has none."""
    with open_study(path) as file:
        if not 1 <= number <= (count := len(file["table/case"])):
            raise InputError(f"there is no case {number}. The cases are 1 to {count}.")
        start, end = file["results/bounds"][number - 1 : number + 1]
        if start == end:
            reason: str = file["table/reason"].asstr()[number - 1]
            return reason or "the sweep was stopped before it. Run it again to resume"
        return unpack(file["results/bytes"][start:end].tobytes())


def _attributes(study: Study) -> dict[str, Any]:
    is_grid = all(len(axis.keys) == 1 for axis in study.axes)
    return {
        "kind": KIND,
        "format_version": FORMAT_VERSION,
        "orbpack_version": __version__,
        "command": study.command,
        "problem": study.problem,
        "keys": list(study.keys),
        "identity": json.dumps(study.identity()),
        **({"method": study.method} if study.method else {}),
        **({"shape": [len(axis.rows) for axis in study.axes]} if is_grid else {}),
    }


def _survey(study: Study, journal: Journal) -> tuple[dict[str, str], int]:
    """Return the unit of every number that some case has, and the size of all results."""
    units: dict[str, str] = {}
    size = 0
    for case in range(len(study)):
        outcome = journal[case]
        units |= {name: unit for name, (_, unit) in outcome.numbers.items()}
        size += len(outcome.result)
    return units, size


def _columns(study: Study, figures: dict[str, str]) -> Iterator[tuple[str, str | None, Cell]]:
    """Yield each column's name, its unit or None for text, and the function that fills it."""

    def label(name: str) -> Cell:
        return lambda texts, _: texts[name]

    def number(name: str) -> Cell:
        return lambda _, outcome: outcome.numbers.get(name, (math.nan,))[0]

    yield "case", "", lambda _, outcome: outcome.case + 1
    for axis in study.axes:
        yield from ((name, None, label(name)) for name in axis.labels)
    for axis in study.axes:
        for place, key in enumerate(axis.keys, len(axis.labels)):
            yield key, *_key_column(study, key, (row[place] for row in axis.rows))
    yield "status", None, lambda _, outcome: outcome.status
    for name, kind in RESULTS.items():
        yield name, result_unit(kind, study.physical), number(name)
    for name in sorted(figures.keys() - {*RESULTS, *study.row(0)}):
        yield name, figures[name], number(name)
    yield "reason", None, lambda _, outcome: outcome.reason
    yield "solver_notes", None, lambda _, outcome: outcome.notes


def _key_column(study: Study, key: str, values: Iterator[str]) -> tuple[str | None, Cell]:
    default = value_in_file(study.problem, key)

    def number(text: str) -> float:
        return number_of(key, text or default, study.physical) if text or default else math.nan

    with suppress(InputError):
        for text in values:
            number(text)
        unit = "h" if is_time_of_day(key) else result_unit(kind_of(key), study.physical)
        return unit, lambda texts, _: number(texts[key])
    return None, lambda texts, _: texts[key] or default
