"""Numbers as a spreadsheet shows them: with a decimal point or comma, and perhaps in groups."""

import re
from collections.abc import Iterable

from orbpack.formats.text import quoted
from orbpack.model import InputError

DIGITS = re.compile(r"[+-]?[.,]?\d(?:[\d.,]|[' ](?=\d))*")
FORMS = {
    mark: re.compile(
        rf"[+-]?(?:\d*|[1-9]\d{{0,2}}(?P<gap>[{other}' ])\d{{3}}(?:(?P=gap)\d{{3}})*)"
        rf"(?:[{mark}]\d*)?"
    )
    for mark, other in (".,", ",.")
}


def decimal_mark(cells: Iterable[str], separator: str) -> str | None:
    """Return the file's decimal mark, or None if neither its numbers nor its form show one."""
    shown: set[str] = set()
    has_comma = False
    for cell in cells:
        readings = _readings(cell)
        shown |= readings.keys() if len(readings) == 1 else set()
        has_comma |= len(set(readings.values())) > 1 and "," in cell
    if shown:
        return shown.pop() if len(shown) == 1 else None
    # Spreadsheets part cells by semicolons just where the comma is taken for decimals.
    return {(",", False): ".", (";", True): ","}.get((separator, has_comma))


def with_decimal_point(cell: str, mark: str | None) -> str:
    """Return a cell with its number spelt as in a problem file. Any other cell is unchanged."""
    readings = _readings(cell)
    if len(set(readings.values())) <= 1:
        return next(iter(readings.values()), cell)
    if mark is None:
        meanings = " or ".join(quoted(each)[1:-1] for each in readings.values())
        raise InputError(
            f"{quoted(cell)} may mean {meanings}. "
            "Write thousands with no separator, or give decimals a fourth digit."
        )
    return readings[mark]


def _readings(cell: str) -> dict[str, str]:
    """Return what a cell means under each decimal mark that fits it."""
    match = DIGITS.match(cell)
    if not match:
        return {}
    number, rest = match[0], cell[match.end() :]
    has_exponent = re.match(r"[ed][+-]?\d", rest, re.I)
    return {
        mark: (number.replace(form["gap"], "") if form["gap"] else number).replace(mark, ".") + rest
        for mark in FORMS
        if (form := FORMS[mark].fullmatch(number)) and not (has_exponent and form["gap"])
    }
