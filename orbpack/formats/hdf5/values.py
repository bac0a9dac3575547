"""Attributes and datasets of an open file, each tested for its form."""

from typing import Any

import numpy as np

from orbpack.model import InputError
from orbpack.model.vectors import Array

from ..text import quoted
from .layout import Column

ADVICE = "Give a file written by orbpack solve -o."


def read_columns(
    file: Any, group: str, layout: dict[str, Column], optional: dict[str, Column] | None = None
) -> dict[str, Array]:
    """Return a group's datasets, which must all have as many rows as the first."""
    present = {name: each for name, each in (optional or {}).items() if f"{group}/{name}" in file}
    columns: dict[str, Array] = {}
    rows = None
    for name, column in (layout | present).items():
        dataset = _dataset(file, f"/{group}/{name}")
        rows = dataset.shape[0] if rows is None else rows
        columns[name] = read_array(file, f"/{group}/{name}", (rows, *column.row))
    return columns


def read_array(file: Any, path: str, shape: tuple[int, ...]) -> Array:
    dataset = _dataset(file, path)
    if dataset.shape != shape:
        raise InputError(f"{path} has shape {dataset.shape}, not {shape}. {ADVICE}")
    return np.asarray(dataset[()], dtype=float)


def _dataset(file: Any, path: str) -> Any:
    dataset = file.get(path)
    if not getattr(dataset, "shape", None) or dataset.dtype.kind not in "fiub":
        raise InputError(f"{path} is missing or is not an array of numbers. {ADVICE}")
    return dataset


def require_choice(name: str, word: str, choices: tuple[str, ...]) -> Any:
    if word not in choices:
        raise InputError(f"unknown {name} {quoted(word)}. {ADVICE}")
    return word


def read_values(owner: Any, name: str) -> list[Any]:
    """Return an attribute's items. Other languages store text as bytes and scalars as arrays."""
    if name not in owner.attrs:
        raise InputError(f"the attribute {name} of {owner.name} is missing. {ADVICE}")
    items = np.ravel(owner.attrs[name]).tolist()
    return [item.decode(errors="replace") if isinstance(item, bytes) else item for item in items]


def read_text(owner: Any, name: str) -> str:
    match read_values(owner, name):
        case [str(text)]:
            return text
    raise InputError(f"the attribute {name} is not text. {ADVICE}")


def read_number(owner: Any, name: str) -> float:
    match read_values(owner, name):
        case [int(number) | float(number)]:
            return float(number)
    raise InputError(f"the attribute {name} is not a number. {ADVICE}")


def read_optional_numbers(owner: Any, names: tuple[str, ...]) -> dict[str, float]:
    return {name: read_number(owner, name) for name in names if name in owner.attrs}
