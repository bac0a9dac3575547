"""Dates as a spreadsheet saves them, which is in its country's order whatever was typed."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime

from orbpack.formats.text import quoted
from orbpack.model import InputError

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
CLOCK = r"(?:,? (?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d))? ?(?P<half>[ap]m)?)?"
DAY, MONTH, YEAR = r"(?P<day>\d\d?)", r"(?P<month>\d\d?)", r"(?P<year>\d{4})"
NAME = rf"(?P<month>{'|'.join(MONTHS)})[a-z]*\.?"
FORMS = {
    order: re.compile(date + CLOCK, re.I)
    for order, date in {
        "day first": f"{DAY}[-/.]{MONTH}[-/.]{YEAR}",
        "month first": f"{MONTH}[-/]{DAY}[-/]{YEAR}",  # no country does this with points
        "year first": f"{YEAR}[/.]{MONTH}[/.]{DAY}",
        "day and name": f"{DAY}[- ]{NAME}[- ]{YEAR}",
        "name and day": f"{NAME} {DAY},? {YEAR}",
    }.items()
}
AMBIGUOUS_ORDERS = {"day first", "month first"}


def date_order(cells: Iterable[str]) -> str | None:
    """Return whether a column has the day or the month first, or None if it does not show."""
    fits = (_readings(cell).keys() & AMBIGUOUS_ORDERS for cell in cells)
    shown = {order for orders in fits if len(orders) == 1 for order in orders}
    return shown.pop() if len(shown) == 1 else None


def in_iso_order(cell: str, order: str | None) -> str:
    """Return a date spelt as in a problem file. Any other cell is unchanged."""
    readings = _readings(cell)
    if len(set(readings.values())) <= 1:
        return next(iter(readings.values()), cell)
    if order is None:
        meanings = " or ".join(readings.values())
        raise InputError(f"{quoted(cell)} may mean {meanings}. Write it in one of those ways.")
    return readings[order]


def _readings(cell: str) -> dict[str, str]:
    """Return what a cell means in each order that gives a real date."""
    readings = {}
    for order, form in FORMS.items():
        if match := form.fullmatch(" ".join(cell.lower().split())):
            with suppress(ValueError):
                readings[order] = _moment(match).isoformat().removesuffix("T00:00:00")
    return readings


def _moment(match: re.Match[str]) -> datetime:
    year, day, hour, minute, second = (
        int(match[part] or 0) for part in ("year", "day", "hour", "minute", "second")
    )
    month = int(match["month"]) if match["month"].isdigit() else MONTHS.index(match["month"]) + 1
    if match["half"]:
        if hour > 12:
            raise ValueError("no such hour")
        hour = hour % 12 + 12 * (match["half"] == "pm")
    return datetime(year, month, day, hour, minute, second)
