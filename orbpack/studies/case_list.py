"""A list of cases, as a spreadsheet saves it: a header of keys, and a row for each case."""

import csv
import io
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from orbpack.formats.text import StrPath, quoted, read_text
from orbpack.formats.units import NUMBER, UNITS
from orbpack.model import InputError

from .axes import MOST_CASES, Axis
from .keys import KEYS, kind_of, known_key, unit_suffix
from .spreadsheet_dates import date_order, in_iso_order
from .spreadsheet_numbers import decimal_mark, with_decimal_point

MOST_BYTES = 256 * 1024**2  # a million rows of a dozen keys
MOST_LINES = 2**20  # as many as a spreadsheet has, for one may save them all
SEPARATORS = (";", "\t", ",", "|")  # a tie is a single column, whose commas can only be decimal
TITLE_ROWS = 30  # within which the header is looked for
NOTES = ("note", "comment", "remark")
LABELS = ("case", "id", "name", "label", "description", *NOTES, *(f"{note}s" for note in NOTES))
HEADING = re.compile(r"(.*?)\s*(?:[\[(]\s*([^\[\]()]*?)\s*[\])])?", re.S)  # thrust [N]
NO_UNIT = ("", "-", "1")
END = "\x04"  # a last line of our own, which an open quotation swallows


class Row(NamedTuple):
    line: int
    cells: list[str]


def load_cases(path: StrPath) -> Axis:
    """Read a CSV file. Raise ``InputError``, naming the line, if it cannot be used."""
    text = read_text(path, MOST_BYTES, MOST_LINES)
    try:
        return _parse(text)
    except InputError as error:  # whose key is the line
        place = ":".join(filter(None, (os.fspath(path), error.key)))
        raise InputError(f"{place}: {error.reason}") from None


def _parse(text: str) -> Axis:
    separator, header = _find_header(text)
    columns = _read_header(header)
    rows = [
        _fitted(row, header)
        for row in islice(_rows(text, separator), MOST_CASES + 2 * TITLE_ROWS)
        if row.line > header.line and row.cells != header.cells  # as where files were joined
    ]
    keys = {k: unit for k, (name, unit) in columns.items() if name in KEYS}
    if rows and (units := _units_in(rows[0], keys)):
        keys, rows = {k: units[k] or keys[k] for k in keys}, rows[1:]
    if rows and re.fullmatch(r"(grand )?(totals?|sum):?", rows[-1].cells[0], re.I):
        raise InputError("a row of totals is no case. Remove it.", str(rows[-1].line))
    if not 0 < len(rows) <= MOST_CASES:
        raise InputError(f"expected from 1 to {MOST_CASES:,} cases under the header.")
    labels = [k for k in columns if k not in keys]
    for k in keys:
        if columns[k][0] == "epoch":
            _rewrite_dates(rows, k)
    numbers = (row.cells[k] for row in rows for k in keys)
    mark = decimal_mark(numbers, separator if len(header.cells) > 1 else ",")
    cases = [
        (*(row.cells[k] for k in labels), *(_value(row, k, keys[k], mark) for k in keys))
        for row in rows
    ]
    return Axis(tuple(columns[k][0] for k in keys), cases, tuple(columns[k][0] for k in labels))


def _rows(text: str, separator: str) -> Iterator[Row]:
    """Yield the rows that are neither empty nor comments, without empty cells at their ends."""
    reader = csv.reader(io.StringIO(f"{text}\n{END}"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for written in reader:
            if written == [END]:
                return
            if written and written[-1].endswith(END):
                raise csv.Error
            cells = [_unwrapped(cell) for cell in written]
            while cells and not cells[-1]:
                cells.pop()
            if cells and not re.match(r"#(\s|#|$)|```", cells[0]):
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError("a quotation mark is never closed.", str(line)) from None


def _unwrapped(cell: str) -> str:
    """Return a cell without the marks by which a spreadsheet keeps it as text."""
    formula = re.fullmatch(r'="(.*)"', cell.strip(), re.S)
    return re.sub(r"^'(?=[-+=@\d])", "", formula[1] if formula else cell.strip()).strip()


def _find_header(text: str) -> tuple[str, Row]:
    """Return the separator under which a row names the most keys, and that row."""
    declared = re.match(r'\s*"?sep=([^\n"])', text, re.I)
    candidates = []
    for separator in [declared[1]] if declared else SEPARATORS:
        with suppress(InputError):  # quotes need not pair up under the wrong separator
            for row in islice(_rows(text, separator), bool(declared), TITLE_ROWS):
                candidates.append((separator, row))
    if not candidates:
        raise InputError("no header is found. Give a row of keys, and a row for each case.")

    def merit(candidate: tuple[str, Row]) -> tuple[int, int]:
        names = [_heading(cell)[0] for cell in candidate[1].cells]
        known = sum(name in KEYS or name in LABELS for name in names)
        return known, 0 if known else sum(bool(re.fullmatch(r"[a-z][\w.]*", n)) for n in names)

    return max(candidates, key=merit)


def _heading(cell: str) -> tuple[str, str]:
    name, unit = HEADING.fullmatch(" ".join(cell.split())).groups("")  # type: ignore[union-attr]
    name = name.replace(" ", "_")
    for key in KEYS:
        start, rest = name[: len(key)].lower(), name[len(key) :]
        if start in (key, key.replace(".", "_")):
            # The unit may end the name, as in the table that a sweep writes.
            suffixes = {f"_{unit_suffix(each)}": each for each in UNITS.get(kind_of(key) or "", ())}
            if not rest or (rest in suffixes and not unit):
                return key, suffixes.get(rest, "" if unit in NO_UNIT else unit)
    return name.lower(), ""


def _read_header(header: Row) -> dict[int, tuple[str, str]]:
    """Return the name and the unit of each column that has a heading."""
    columns: dict[int, tuple[str, str]] = {}
    for k, cell in enumerate(header.cells):
        if not cell:
            continue
        name, unit = _heading(cell)
        try:
            name = name if name in LABELS else known_key(name)
        except InputError as error:
            advice = "For a column of text, use the heading name or note."
            raise InputError(f"{error.reason} {advice}", str(header.line)) from None
        name = "case_name" if name == "case" else name  # the table numbers its own cases
        if any(name == other for other, _ in columns.values()):
            raise InputError(f"{quoted(cell)} heads two columns. Keep one.", str(header.line))
        columns[k] = name, unit
    if not any(name in KEYS for name, _ in columns.values()):
        raise InputError("the header names no key, such as spacecraft.thrust.", str(header.line))
    return columns


def _units_in(row: Row, columns: Iterable[int]) -> dict[int, str]:
    """Return each column's unit, if the row holds nothing else."""
    cells = {k: row.cells[k].strip("[]()") for k in columns}
    known = {"", "-", *(unit for sizes in UNITS.values() for unit in sizes)}
    if any(cells.values()) and known.issuperset(cells.values()):
        return {k: "" if cell in NO_UNIT else cell for k, cell in cells.items()}
    return {}


def _fitted(row: Row, header: Row) -> Row:
    for k, cell in enumerate(row.cells):
        if cell and not any(header.cells[k : k + 1]):
            raise InputError(
                f"{quoted(cell)} is in column {k + 1}, which has no heading. "
                "Remove it, or put quotes around a value that holds a comma.",
                str(row.line),
            )
    return Row(row.line, row.cells + [""] * (len(header.cells) - len(row.cells)))


def _rewrite_dates(rows: list[Row], column: int) -> None:
    order = date_order(row.cells[column] for row in rows)
    for row in rows:
        try:
            row.cells[column] = in_iso_order(row.cells[column], order)
        except InputError as error:
            raise InputError(error.reason, str(row.line)) from None


def _value(row: Row, column: int, unit: str, mark: str | None) -> str:
    if "\n" in row.cells[column]:
        raise InputError("a value runs over several lines. Check its quotes.", str(row.line))
    try:
        value = with_decimal_point(row.cells[column], mark)
    except InputError as error:
        raise InputError(error.reason, str(row.line)) from None
    return f"{value} {unit}" if unit and (NUMBER.fullmatch(value) or value[-1:] == "]") else value
