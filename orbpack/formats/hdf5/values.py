"""Attributes and datasets of an open file, each tested for its form."""

from typing import Any

import numpy as np

from orbpack.model import InputError
from orbpack.model.vectors import Array

from ..text import quoted
from .layout import Column

# A small file can declare a dataset of any size, which would fill the memory.
MOST_ROWS = 10_000_000  # a hundred samples on each of 100,000 revolutions


class FormError(InputError):
    """A file that is not as orbpack writes it."""


def read_columns(
    file: Any,
    group: str,
    layout: dict[str, Column],
    optional: dict[str, Column] | None = None,
    most_rows: int = MOST_ROWS,
) -> dict[str, Array]:
    """Return a group's datasets, which must all have as many rows as the first."""
    present = {name: each for name, each in (optional or {}).items() if f"{group}/{name}" in file}
    columns: dict[str, Array] = {}
    rows = None
    for name, column in (layout | present).items():
        rows = count_rows(file, f"/{group}/{name}", most_rows) if rows is None else rows
        columns[name] = read_array(file, f"/{group}/{name}", (rows, *column.row))
    return columns


def count_rows(file: Any, path: str, most: int = MOST_ROWS) -> int:
    rows: int = _dataset(file, path).shape[0]
    if rows > most:
        raise FormError(f"{path} has {rows:,} rows, and the limit is {most:,}.")
    return rows


def read_array(file: Any, path: str, shape: tuple[int, ...]) -> Array:
    dataset = _dataset(file, path)
    if dataset.shape != shape:
        raise FormError(f"{path} has shape {dataset.shape}, not {shape}.")
    return np.asarray(dataset[()], dtype=float)


def _dataset(file: Any, path: str) -> Any:
    dataset = file.get(path)
    if not getattr(dataset, "shape", None) or dataset.dtype.kind not in "fiub":
        raise FormError(f"{path} is missing or is not an array of numbers.")
    return dataset


def require_choice(name: str, word: str, choices: tuple[str, ...]) -> Any:
    if word not in choices:
        raise FormError(f"unknown {name} {quoted(word)}.")
    return word


def read_values(owner: Any, name: str) -> list[Any]:
    """Return an attribute's items. Other languages store text as bytes and scalars as arrays."""
    import h5py

    if name not in owner.attrs:
        raise FormError(f"the attribute {name} of {owner.name} is missing.")
    # The library can crash on reading text whose type is damaged.
    dtype = owner.attrs.get_id(name).dtype
    if dtype.kind not in "fiub" and not h5py.check_string_dtype(dtype):
        raise FormError(f"the attribute {name} of {owner.name} is neither text nor numbers.")
    return [_printable(item) for item in np.ravel(owner.attrs[name]).tolist()]


def _printable(item: Any) -> Any:
    if isinstance(item, str):  # in which h5py keeps any bytes that are not UTF-8
        item = item.encode(errors="surrogateescape")
    return item.decode(errors="replace") if isinstance(item, bytes) else item


def read_text(owner: Any, name: str) -> str:
    match read_values(owner, name):
        case [str(text)]:
            return text
    raise FormError(f"the attribute {name} is not text.")


def read_number(owner: Any, name: str) -> float:
    match read_values(owner, name):
        case [int(number) | float(number)]:
            return float(number)
    raise FormError(f"the attribute {name} is not a number.")


def read_optional_numbers(owner: Any, names: tuple[str, ...]) -> dict[str, float]:
    return {name: read_number(owner, name) for name in names if name in owner.attrs}
