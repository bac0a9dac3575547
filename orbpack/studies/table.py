"""The table of a study file. Reading it needs no Dask."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from numpy.typing import NDArray

from orbpack.formats.hdf5.reader import DAMAGE
from orbpack.formats.text import StrPath, unreadable
from orbpack.model import InputError

KIND = "sweep"  # the root attribute `kind`, which tells a study from a single result
FORMAT_VERSION = 1
ADVICE = "Give a file written by orbpack sweep -o."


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
    ``status`` (``extremal``, ``feasible``, ``failed`` or, in a study that was stopped,
    ``pending``), the results, ``reason`` and ``solver_notes``. The results are ``final_mass``,
    ``delta_v``, ``transfer_time``, ``burn_time``, ``burn_count``, ``impulsive_delta_v`` and the
    method's own figures. All are NaN in a failed row, and one that does not apply is NaN in all.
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
    columns = {}
    for name, dataset in file["table"].items():
        values = dataset.asstr()[rows] if dataset.dtype.kind == "O" else dataset[rows].astype(float)
        columns[name] = Column(name, dataset.attrs.get("units", ""), values)
    shape = tuple(file.attrs["shape"].tolist()) if "shape" in file.attrs else None
    return Table(file.attrs["command"], tuple(file.attrs["keys"]), shape, columns)


@contextmanager
def open_study(path: StrPath) -> Iterator[Any]:
    """Open a study for reading, with no file lock. Damage found in the block is bad input."""
    import h5py

    name = os.fspath(path)
    try:
        stream = Path(path).open("rb")  # noqa: SIM115 (closed below; its errors differ from h5py's)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    try:
        with stream, h5py.File(stream, "r") as file:
            if file.attrs.get("kind") != KIND:
                raise InputError(f"{name}: not a study. {ADVICE}")
            if file.attrs["format_version"] != FORMAT_VERSION:
                raise InputError(f"{name}: a study in a later format. Upgrade orbpack.")
            yield file
    except InputError:
        raise
    except DAMAGE as error:
        what = "not a study" if "signature not found" in str(error) else "damaged or cut short"
        raise InputError(f"{name}: {what}. {ADVICE}") from None
