"""Dates in UTC for times that are counted in uniform seconds."""

from datetime import UTC, datetime

import numpy as np

from orbpack.model import InputError
from orbpack.model.ephemeris import Ticks

FIRST_YEAR = 1972  # before it, UTC's second was not that of atomic time
# The years whose June, or whose December, ended in a leap second: the IERS's Bulletin C.
JUNES = (1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015)
DECEMBERS = (*range(1972, 1980), 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016)
MIDNIGHTS = [f"{year}-07" for year in JUNES] + [f"{year + 1}-01" for year in DECEMBERS]
LEAPS = np.array(sorted(MIDNIGHTS), dtype="datetime64[us]")
SECOND = np.timedelta64(1, "s")


def in_utc(date: datetime) -> datetime:
    """Return a date in UTC, with no zone. One that has none is in UTC already."""
    return date.astimezone(UTC).replace(tzinfo=None) if date.tzinfo else date


def require_datable(epoch: datetime, seconds: float) -> None:
    """Refuse a flight of so many seconds that ``dates`` cannot label."""
    if epoch.year < FIRST_YEAR:
        raise InputError(f"UTC has uniform seconds only from {FIRST_YEAR}. Give a later --epoch.")
    if seconds >= (datetime.max - in_utc(epoch)).total_seconds():
        raise InputError("the transfer ends after the year 9999. Check --epoch and --units.")


def dates(epoch: datetime, ticks: Ticks) -> list[str]:
    """Return the date at each of ``ticks`` after an epoch. A leap second is 23:59:60."""
    start = np.datetime64(in_utc(epoch), "us")
    uniform = start + ticks.astype("timedelta64[us]")
    leaps = LEAPS[np.searchsorted(LEAPS, start, "right") :]
    beginnings = leaps + np.arange(len(leaps)) * SECOND
    begun = np.searchsorted(beginnings, uniform, "right")
    labels: list[str] = np.datetime_as_string(uniform - begun * SECOND).tolist()
    for row in np.flatnonzero(begun > np.searchsorted(beginnings + SECOND, uniform, "right")):
        labels[row] = labels[row].replace(":59.", ":60.")
    return labels
