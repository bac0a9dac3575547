"""The columns of a study, chosen and made ready for drawing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

import numpy as np
from numpy.typing import NDArray

from orbpack.formats.text import quoted
from orbpack.formats.units import UNITS, inner_unit, parse_quantity, split_quantity
from orbpack.model import InputError
from orbpack.model.vectors import Array
from orbpack.studies.table import Column, Table

from .measures import Measure, measure

Rows = NDArray[np.bool_]

NAMES = {"delta_v": "delta-v", "impulsive_delta_v": "impulsive delta-v", "burn_count": "burns used"}
WIDE = 8  # the ratio of a key's ends from which a logarithmic axis may suit it
SAME = 1e-3  # relative: a value that is typed from a table's rounded figure still matches
LONGEST_WORD = 24  # letters of a text value in a label


@dataclass(frozen=True, eq=False)
class Variable:
    """A column as places on an axis. Text stands at 0, 1, ..., and ``words`` names those."""

    name: str
    measure: Measure
    values: Array
    words: list[str] | None = None

    @classmethod
    def of(cls, column: Column) -> "Variable":
        name = NAMES.get(column.name) or column.name.removeprefix("spacecraft.").replace("_", " ")
        if not column.is_numeric:
            places = {word: k for k, word in enumerate(dict.fromkeys(column.values))}
            values = np.array([places[word] for word in column.values], dtype=float)
            return cls(name, Measure(""), values, list(map(_short, places)))
        finite = np.isfinite(column.values)
        chosen = measure(column.unit, np.abs(column.values[finite]).max(initial=0))
        if name == "isp":  # its seconds are never minutes
            chosen = Measure(column.unit)
        return cls(name, chosen, np.where(finite, column.values * chosen.factor, np.nan))

    @property
    def label(self) -> str:
        return self.measure.label(self.name)

    @property
    def levels(self) -> Array:
        return np.unique(self.values[~np.isnan(self.values)])

    @property
    def is_logarithmic(self) -> bool:
        """Whether the values are more evenly spread in ratio than in difference."""
        levels = self.levels
        if self.words or len(levels) < 3 or not 0 < WIDE * levels[0] <= levels[-1]:
            return False
        ratios, steps = np.diff(np.log(levels)), np.diff(levels)
        return bool(ratios.max() / ratios.sum() < steps.max() / steps.sum())

    def text(self, value: float) -> str:
        if np.isnan(value):
            return "not given"
        return self.words[int(value)] if self.words else Measure(self.measure.unit).text(value)


def find_column(table: Table, name: str, option: str) -> Column:
    """Return the column with this name, or with this last part of its name."""
    key = name.strip().lower().replace("-", "_")
    whole = [each for each in table.columns if each.lower() == key]
    found = whole or [each for each in table.columns if each.lower().endswith(f".{key}")]
    if len(found) == 1:
        return table.columns[found[0]]
    near = found or get_close_matches(key, table.columns, n=1)
    hint = f"Did you mean {' or '.join(near)}?" if near else f"Use {', '.join(table.columns)}."
    raise InputError(f"{option}: the study has no one column {quoted(name)}. {hint}")


def usual_result(table: Table) -> Column:
    """Return the column that the study's cases optimise."""

    def has(name: str) -> bool:
        return name in table.columns and bool(np.isfinite(table.columns[name].values).any())

    if table.command == "impulse":
        return table.columns["transfer_time" if "max_delta_v" in table.keys else "delta_v"]
    burning, total = [table.columns[name].values for name in ("burn_time", "transfer_time")]
    always_on = np.allclose(burning, total, atol=0, equal_nan=True)
    return table.columns["final_mass" if has("final_mass") and not always_on else "transfer_time"]


def selected(table: Table, conditions: Sequence[str]) -> Table:
    """Return the cases that meet every KEY=VALUE."""
    for condition in conditions:
        name, sign, value = condition.partition("=")
        if not sign:
            raise InputError(f"--where: expected KEY=VALUE, found {quoted(condition)}.")
        column = find_column(table, name, "--where")
        if not (rows := _matching(column, value.strip())).any():
            variable = Variable.of(column)
            some = ", ".join(map(variable.text, variable.levels[:8]))
            raise InputError(f"--where: no case has {quoted(condition)}. The values begin {some}.")
        columns = {k: replace(each, values=each.values[rows]) for k, each in table.columns.items()}
        table = replace(table, columns=columns, shape=None)
    return table


def _matching(column: Column, text: str) -> Rows:
    if not column.is_numeric:
        return np.array([word.lower() == text.lower() for word in column.values], dtype=bool)
    kind = next((kind for kind in UNITS if inner_unit(kind) == column.unit), None)
    try:
        value = parse_quantity(text, kind, physical=True) if kind else split_quantity(text)[0]
    except InputError as error:
        raise InputError(f"--where: {error}") from None
    gaps = np.nan_to_num(np.abs(column.values - value), nan=np.inf)
    return np.asarray((gaps == gaps.min()) & (gaps <= SAME * abs(value)))


def groups(variables: Sequence[Variable], rows: Rows) -> Iterator[tuple[str, Rows]]:
    """Yield each combination of values among some rows, in words and as its own rows."""
    if not variables:
        yield "", rows
        return
    values = np.nan_to_num([each.values for each in variables], nan=np.inf, posinf=np.inf).T
    for levels in np.unique(values[rows], axis=0):
        pairs = zip(variables, np.where(np.isinf(levels), np.nan, levels), strict=True)
        words = ", ".join(f"{each.name} {each.text(level)}" for each, level in pairs)
        yield words, rows & (values == levels).all(axis=1)


def _short(word: Any) -> str:
    text = " ".join(str(word).split()) or "not given"
    return (
        text if len(text) <= LONGEST_WORD else text[: LONGEST_WORD - 1] + "\N{HORIZONTAL ELLIPSIS}"
    )
