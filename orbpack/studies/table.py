"""The table of a study file. Reading it needs no Dask."""

import math
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from orbpack.formats.hdf5.opening import STUDY, open_hdf5
from orbpack.formats.hdf5.values import FormError, count_rows, read_text, read_values
from orbpack.formats.text import StrPath, quoted

from .axes import MOST_CASES
from .outcome import RESULTS

KIND = "sweep"  # the root attribute `kind`, which tells a study from a single result
FORMAT_VERSION = 1


@dataclass(frozen=True, eq=False)
class Column:
    """One value for each case: floats in the units of a result, or objects that are ``str``.

    A number that a case lacks is NaN. ``unit`` is empty for text and for pure numbers.
    """

    name: str
    unit: str
    values: NDArray[Any]

    @property
    def is_numeric(self) -> bool:
        return self.values.dtype.kind == "f"


@dataclass(frozen=True, eq=False)
class Table:
    """The rows of a study, in the order of its cases.

    ``keys`` names the varied keys, such as ``spacecraft.thrust``. Each is also a column, which is
    text if any of its values is a word. If the cases are a full grid, ``shape`` has the number of
    values of each key, and the last key changes fastest. Otherwise it is None.

    ``columns`` holds, in order: ``case`` (from 1), any labels from a list of cases, the keys,
    ``status`` (``extremal``, ``feasible``, ``estimate``, ``failed`` or, in a study that was
    stopped, ``pending``), the results, ``reason`` and ``solver_notes``. The results are
    ``final_mass``, ``delta_v``, ``transfer_time``, ``burn_time``, ``burn_count``,
    ``impulsive_delta_v`` and the method's own figures. All are NaN in a failed row, and one that
    does not apply is NaN in all.
    """

    command: str
    keys: tuple[str, ...]
    shape: tuple[int, ...] | None
    columns: dict[str, Column]


def load_table(path: StrPath) -> Table:
    """Read the table of a study file. Raise ``InputError`` if the file is not one."""
    with open_study(path) as file:
        return read_rows(file, slice(None))


def read_rows(file: Any, rows: slice) -> Table:
    """Return some rows of the table of an open study."""
    count = count_rows(file, "/table/case", MOST_CASES)
    columns = {name: _column(file["table"], name, count, rows) for name in file["table"]}
    keys = tuple(read_values(file, "keys"))
    shape = tuple(read_values(file, "shape")) if "shape" in file.attrs else None
    for name in (*keys, "status", *RESULTS, "reason", "solver_notes"):
        if name not in columns:
            raise FormError(f"the table has no column {quoted(str(name))}.")
    if shape and (len(shape), math.prod(shape)) != (len(keys), count):
        raise FormError("the attribute shape does not fit the table.")
    return Table(read_text(file, "command"), keys, shape, columns)


def open_study(path: StrPath) -> AbstractContextManager[Any]:
    """Open a study for reading, with no file lock. Damage found in the block is bad input."""
    return open_hdf5(path, STUDY, FORMAT_VERSION)


def _column(table: Any, name: str, count: int, rows: slice) -> Column:
    dataset = table[name]
    if not isinstance(name, str) or getattr(dataset, "shape", None) != (count,):
        raise FormError(f"the column {quoted(str(name))} does not have a row for each case.")
    values = dataset.asstr()[rows] if dataset.dtype.kind == "O" else dataset[rows].astype(float)
    return Column(name, read_text(dataset, "units") if "units" in dataset.attrs else "", values)
