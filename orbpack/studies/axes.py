"""The values that keys take, and how `--vary` writes them."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from orbpack.formats.declared_keys import hours_of
from orbpack.formats.problem_file import ISO_DATE
from orbpack.formats.text import PLAIN_CHARACTERS, quoted
from orbpack.formats.units import NUMBER, split_quantity
from orbpack.model import InputError

from .keys import is_time_of_day, kind_of, known_key, number_of, result_unit

MOST_CASES = 1_000_000  # hours on one core at the very least; more is a slip of the finger
DIGITS = 13  # of a step: 0.1:0.3:3 gives 0.2, and 2:64:6:log gives whole numbers
RANGE_ADVICE = "Write START:STOP:COUNT, with :log after it for equal ratios."


@dataclass(frozen=True)
class Axis:
    """Keys that change together. Each row has a text for each of the ``labels``, then each key.

    An empty text leaves a key as the problem file has it.
    """

    keys: tuple[str, ...]
    rows: list[tuple[str, ...]]
    labels: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.labels, *self.keys)


def parse_axis(text: str) -> Axis:
    """Read ``KEY=VALUES``, in which commas separate values and ranges."""
    name, equals, listed = text.translate(PLAIN_CHARACTERS).partition("=")
    try:
        if not equals:
            raise InputError("expected KEY=VALUES, as in burns=2,3,5 or final.i=0:30:7.")
        if not listed.isprintable():
            raise InputError("a value holds a character that is not text. Type it again.")
        key = known_key(name)
        values: list[str] = []
        for item in _items(listed):
            values += _expand(key, item, MOST_CASES - len(values))
        _require_units_throughout(key, values)
    except InputError as error:
        raise InputError(f"--vary {quoted(text)}: {error}") from None
    return Axis((key,), [(value,) for value in values])


def _items(listed: str) -> list[str]:
    """Split at each comma that is outside the brackets of a vector or a section."""
    items, depth = [""], 0
    for character in listed:
        depth += (character in "[{") - (character in "]}")
        if character == "," and not depth:
            items.append("")
        else:
            items[-1] += character
    if depth:
        raise InputError("the brackets do not match.")
    if not all(map(str.strip, items)):
        raise InputError("a value is missing. Put one comma between values, and none at the end.")
    return [item.strip() for item in items]


def _expand(key: str, item: str, room: int) -> list[str]:
    if is_time_of_day(key):
        item = item.strip("\"'")  # as a problem file has it
        if hours_of(item.lower()) is not None:
            return [item]
        if ":" in item and "h" not in item.lower():
            reason = f"{quoted(item)} is no time of day."
            raise InputError(f"{reason} List them as 9:00,10:30, or write a range as 9h:12h:4.")
    if ":" not in item or item[0] in "[{" or ISO_DATE.fullmatch(item.upper()):
        return [item]
    parts = [part.strip() for part in item.split(":")]
    spacing = parts.pop().lower() if len(parts) == 4 else "lin"
    if len(parts) != 3 or not all(parts) or spacing not in ("lin", "linear", "log"):
        raise InputError(f"{quoted(item)} is not a range. {RANGE_ADVICE}")
    first, last, counted = parts
    if not re.fullmatch(r"[0-9]{1,18}", counted) or int(counted) < 2:
        raise InputError(
            f"a range ends with its number of values, 2 or more, not {quoted(counted)}."
        )
    if int(counted) > room:
        raise InputError(f"more than {MOST_CASES:,} cases. Take fewer values, or split the study.")
    if key == "epoch" and spacing != "log":
        return _dates(first, last, int(counted))
    start, stop, unit = _ends(key, first, last)
    if spacing == "log" and not (min(start, stop) > 0 or max(start, stop) < 0):
        raise InputError("a log range cannot reach or cross zero.")
    with np.errstate(all="ignore"):
        steps = (np.geomspace if spacing == "log" else np.linspace)(start, stop, int(counted))
    if spacing != "log":  # or the middle of -0.1:0.2:4 would be 1e-17
        steps[np.abs(steps) < 10.0**-DIGITS * max(abs(start), abs(stop))] = 0
    inner = (f"{step:.{DIGITS}g} {unit}".rstrip() for step in steps[1:-1])
    return [first, *inner, last]


def _ends(key: str, first: str, last: str) -> tuple[float, float, str]:
    """Return the ends of a range in one unit, and that unit."""
    (start, unit), (stop, other) = split_quantity(first), split_quantity(last)
    if unit == other:
        return start, stop, unit
    start, stop = (number_of(key, end, physical=True) for end in (first, last))
    return start, stop, result_unit(kind_of(key), physical=True)


def _dates(first: str, last: str, count: int) -> list[str]:
    with suppress(ValueError, TypeError):
        start, stop = map(datetime.fromisoformat, (first, last))
        return [(start + (stop - start) * k / (count - 1)).isoformat() for k in range(count)]
    raise InputError("the ends of a range of dates are whole days, as in 2030-01-01:2030-12-31:12.")


def _require_units_throughout(key: str, values: list[str]) -> None:
    """Refuse ``100,200N``, which surely means that both have the unit, and ``1,000N``."""
    bare = [value for value in values if NUMBER.fullmatch(value)]
    if kind_of(key) not in (None, "angle") and len(bare) < sum(
        map(bool, map(NUMBER.match, values))
    ):
        for value in bare:
            if split_quantity(value)[0]:
                raise InputError(f"{quoted(value)} has no unit. Give each value its own.")
