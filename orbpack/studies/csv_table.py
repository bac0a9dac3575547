"""The table of a study file as CSV."""

import csv
import io
import math
from typing import BinaryIO

from orbpack.formats.spreadsheet import text_cell
from orbpack.formats.text import StrPath
from orbpack.formats.units import OWN_UNITS

from .keys import unit_suffix
from .study_file import BLOCK
from .table import Column, open_study, read_rows


def write_table(stream: BinaryIO, study_path: StrPath) -> None:
    """Write a header and a row for each case. A number that a case lacks is an empty cell."""
    text = io.TextIOWrapper(stream, "utf-8", newline="")
    writer = csv.writer(text)
    writer.writerow(map(_heading, _block(study_path, 0)))
    start = 0
    while rows := list(zip(*(c.values.tolist() for c in _block(study_path, start)), strict=True)):
        writer.writerows(map(_cell, row) for row in rows)
        start += len(rows)
    text.detach()


def _block(study_path: StrPath, start: int) -> list[Column]:
    # Opened anew each time, so that a full disk is not taken for damage to the study.
    with open_study(study_path) as file:
        return list(read_rows(file, slice(start, start + BLOCK)).columns.values())


def _heading(column: Column) -> str:
    """A name ends in its unit, unless that is the user's own."""
    is_bare = column.unit in ("", *OWN_UNITS.values())
    return column.name if is_bare else f"{column.name}_{unit_suffix(column.unit)}"


def _cell(value: float | str) -> str:
    if isinstance(value, str):
        return text_cell(value)
    return "" if math.isnan(value) else repr(value).removesuffix(".0")
