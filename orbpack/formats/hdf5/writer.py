"""A transfer as an HDF5 file."""

import os
from collections.abc import Sequence
from typing import Any

import numpy as np

from orbpack.model import Transfer
from orbpack.version import __version__

from ..atomic import write_atomically
from ..problem_file import has_mass
from ..problem_writer import format_problem
from ..text import StrPath
from .layout import (
    ALTERNATIVES,
    BURNS,
    FORMAT_VERSION,
    OPTIONAL_BURNS,
    OPTIONAL_TRAJECTORY,
    POINT,
    TOTALS,
    TRAJECTORY,
    Column,
    constants,
    format_version,
    units_by_path,
)


def save_transfer(transfer: Transfer, path: StrPath) -> None:
    """Write a result file. On ``InputError``, any earlier file at ``path`` is untouched."""
    write_atomically(path, file_image(transfer))


def file_image(transfer: Transfer) -> bytes:
    """Return the bytes of a result file."""
    import h5py

    # Built in memory, because the HDF5 library needs file locks and can crash on a full disk.
    # The name is never created, but must differ from that of every other open file.
    with h5py.File(os.urandom(16).hex(), "w", driver="core", backing_store=False) as file:
        file.attrs.update(_root_attributes(transfer))
        _write_datasets(file, transfer)
        _write_records(file, "checks", transfer.checks)
        _write_records(file, "figures", transfer.figures)
        file.flush()
        return bytes(file.id.get_file_image())


def _root_attributes(transfer: Transfer) -> dict[str, object]:
    attributes = {
        "format_version": FORMAT_VERSION if transfer.averaged else format_version(transfer.problem),
        "orbpack_version": __version__,
        "method": transfer.method,
        "status": transfer.status,
        "reason": transfer.reason,
        "problem": format_problem(transfer.problem),
        "units": units_by_path(transfer.problem)["/"],
        **constants(transfer.problem),
        **{name: getattr(transfer, name) for name in TOTALS},
        "impulsive_delta_v": transfer.impulsive_delta_v,
        "solve_seconds": transfer.solve_seconds,
        "notes": list(transfer.notes) or None,
        "final_coast": transfer.final_coast or None,
        "steering": transfer.steering,
    }
    if not has_mass(transfer.problem.spacecraft):
        del attributes["final_mass"]
    return {name: value for name, value in attributes.items() if value is not None}


def _write_datasets(file: Any, transfer: Transfer) -> None:
    units = units_by_path(transfer.problem)

    def write(path: str, values: Any) -> None:
        file[path] = np.asarray(values, dtype=float)
        file[path].attrs["units"] = units[f"/{path}"]

    def write_rows(group: str, layout: dict[str, Column], rows: Sequence[object]) -> None:
        for name, column in layout.items():
            values = np.reshape([getattr(row, name) for row in rows], (-1, *column.row))
            write(f"{group}/{name}", values)

    # The delta-v of any other burn follows from its length.
    has_impulse = any(burn.duration == 0 for burn in transfer.burns)
    write_rows("burns", BURNS | OPTIONAL_BURNS if has_impulse else BURNS, transfer.burns)
    if transfer.alternatives:
        write_rows("alternatives", ALTERNATIVES, transfer.alternatives)
    if transfer.departure is not None:
        halves = np.reshape(transfer.departure, (len(POINT), -1))
        for name, values in zip(POINT, halves, strict=True):
            write(f"departure/{name}", values)
    if transfer.averaged:
        columns = dict(vars(transfer.averaged))
        columns |= zip(POINT, np.hsplit(columns.pop("points"), len(POINT)), strict=True)
        for name, values in columns.items():
            write(f"averaged/{name}", values)
    for name in TRAJECTORY | OPTIONAL_TRAJECTORY:
        if (samples := getattr(transfer.trajectory, name, None)) is not None:
            write(f"trajectory/{name}", samples)


def _write_records(file: Any, name: str, records: Sequence[object]) -> None:
    """Write a group that has an attribute for each field, with an item for each record."""
    if records:
        group = file.create_group(name)
        for field in vars(records[0]):
            group.attrs[field] = [getattr(record, field) for record in records]
