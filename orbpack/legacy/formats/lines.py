"""A cursor over the lines of a legacy file, whose errors name the line and the field expected."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from orbpack.formats.text import StrPath, quoted, read_text
from orbpack.model import InputError
from orbpack.model.vectors import Array

from .fortran import NUMBER, parse_real

MOST_ROWS = 100_000  # of a table: a count of intervals has five digits
MOST_LINES = 5 * MOST_ROWS
MOST_BYTES = 64 * 1024 * 1024  # about the size of the largest table
LEAST_ROW = 5  # numbers: a line with as many is a row of a table, not a title or a field
LARGEST = 1e50  # beyond any system of units, so a mistyped exponent; its powers still fit a float
COMMENT = re.compile(r"\s*(#|!|//)(?!\S*\d\s*$)")

# Words that do not begin as a number does, then the marks that may follow a label.
LABEL = re.compile(r"""[\s"']*((?:[^\s\d+\-.=:,;"'][^\s=:,;"']*+\s*+)*+)([\s=:,;"']*)""")
VALUE = re.compile(r"""([^\s,;"'!#(]*)[\s,;"']*(.?.?)""")
SEPARATORS = re.compile(r"""[\s,;"']+""")


def find_input(path: StrPath) -> Path:
    """Return the file of this name in any letter case; ``path`` itself if there is none."""
    wanted = Path(path)
    try:
        if wanted.exists():
            return wanted
        name = wanted.name.casefold()
        found = sorted(each for each in wanted.parent.iterdir() if each.name.casefold() == name)
    except (OSError, ValueError):
        return wanted  # reading it will say what is wrong
    if len(found) > 1:
        names = " and ".join(each.name for each in found)
        raise InputError(f"{wanted}: {names} both match. Name one of them, or remove the other.")
    return found[0] if found else wanted


def is_row(text: str, least: int = LEAST_ROW) -> bool:
    """Tell a line of many numbers from a title or a labelled field."""
    return bool(NUMBER.match(text.lstrip(" \t\"'"))) and len(NUMBER.findall(text)) >= least


class Lines:
    """The lines of a file that hold something.

    FORTRAN skips ``label_width`` columns before a field. Labels decide nothing, but one of
    ``labels`` on another's line earns a warning, since a line is probably lost or out of order.
    """

    def __init__(self, path: StrPath, label_width: int = 0, labels: Iterable[str] = ()) -> None:
        found = find_input(path)
        self.name = os.fspath(found)
        self.label_width = label_width
        self.warnings: list[str] = []
        self.number = 0  # of the line last taken
        self._labels = {label.lower() for label in labels}
        self._slip = ""  # the first label out of place, which may explain a later error
        numbered = enumerate(read_text(found, MOST_BYTES, MOST_LINES).split("\n"), 1)
        self._left = [
            (number, text)
            for number, text in numbered
            if text.strip(" \t,;") and not COMMENT.match(text)
        ][::-1]

    def __len__(self) -> int:
        return len(self._left)

    def ahead(self) -> Iterator[str]:
        """Return the lines not yet taken."""
        return (text for _, text in reversed(self._left))

    @property
    def label(self) -> str:
        """The next line's label in lower case, or nothing."""
        match = LABEL.match(next(self.ahead(), ""))
        return match[1].strip().lower() if match else ""

    def error(self, reason: str, number: int | None = None) -> InputError:
        return InputError(f"{self.name}:{number or self.number}: {reason}{self._slip}")

    def warn(self, reason: str, number: int | None = None) -> None:
        self.warnings.append(f"{self.name}:{number or self.number}: {reason}")

    @contextmanager
    def blamed(self, what: str, number: int | None = None) -> Iterator[None]:
        """Give an error of the model this file's name and line."""
        try:
            yield
        except InputError as error:
            raise self.error(f"{what}: {error}", number) from None

    def take(self, field: str) -> str:
        if not self._left:
            raise self.error(f"{field} expected, but the file ends.", self.number + 1)
        self.number, text = self._left.pop()
        return text

    def real(self, field: str, decimals: int = 0) -> float:
        """Take one number. Its descriptor has ``decimals``, which FORTRAN implies if no point."""
        text = self._field(field, "a number")
        value = self._bounded(field, parse_real(text) or 0.0)
        if decimals and value and "." not in text:
            self.warn(
                f"{field} = {text} has no decimal point. It is read as {value:g}; "
                f"FORTRAN would have read {value / 10**decimals:g}."
            )
        return value

    def positive(self, field: str, decimals: int = 0) -> float:
        value = self.real(field, decimals)
        if value <= 0:
            raise self.error(f"{field} expected, a number above zero, but found {value:g}.")
        return value

    def integer(self, field: str, least: int = 0, most: int | None = None) -> int:
        kind = f"a whole number from {least} " + ("up" if most is None else f"to {most}")
        text = self._field(field, kind)
        value = self._bounded(field, parse_real(text) or 0.0)
        if not value.is_integer() or value < least or (most is not None and value > most):
            raise self.error(f"{field} expected, {kind}, but found {quoted(text)}.")
        return int(value)

    def skip_title(self) -> None:
        """Pass the line above a table, unless it is blank or missing."""
        if self._left and not is_row(self._left[-1][1]):
            self.take("a title")

    def table(self, fields: Sequence[str], count: int, owner: str, promise: str) -> Array:
        """Take a title and ``count`` rows, which ``promise`` on the line just taken asks for."""
        if count > MOST_ROWS:
            raise self.error(f"{promise} needs too many rows: the limit is {MOST_ROWS:,}.")
        self.skip_title()
        found = 0
        for text in self.ahead():
            if found == count or not is_row(text, least=2):
                break
            found += 1
        if found < count:
            last = self._left[-found][0] if found else self.number
            rows = "1 row" if found == 1 else f"{found} rows"
            raise self.error(f"{owner} has {rows}, but {promise} needs {count}.", last + 1)
        return np.array([self._row(fields, f"row {k + 1} of {owner}") for k in range(count)])

    def _bounded(self, field: str, value: float) -> float:
        if abs(value) > LARGEST:
            raise self.error(f"{field} expected, but {value:g} is too large. Check its exponent.")
        return value

    def _row(self, fields: Sequence[str], owner: str) -> list[float]:
        words = SEPARATORS.split(self.take(owner).partition("!")[0].partition("#")[0])
        values: list[float] = []
        for word in filter(None, words):
            # Fields touch where the second has a sign.
            parts = [match[0] for match in NUMBER.finditer(word)]
            whole = "".join(parts) == word and all(part[0] in "+-" for part in parts[1:])
            for part in parts if whole else [word]:
                value = parse_real(part)
                field = fields[min(len(values), len(fields) - 1)]
                if value is None and len(values) < len(fields):
                    raise self.error(f"{field} expected in {owner}, but found {quoted(part)}.")
                if value is None:
                    return values  # a note after the last field
                values.append(self._bounded(field, value))
        if len(values) < len(fields):
            raise self.error(f"{fields[len(values)]} expected in {owner}, but the line ends.")
        if len(values) > len(fields):
            raise self.error(
                f"{len(fields)} numbers expected in {owner}, {fields[0]} to {fields[-1]}, "
                f"but found {len(values)}. Write decimals with a point."
            )
        return values

    def _field(self, field: str, kind: str) -> str:
        """Take a line, and return its one number as it is spelt."""
        given, wanted = self.label, field.split()[0].lower()
        text = self.take(field)
        if given != wanted and {given, wanted} <= self._labels and not self._slip:
            slip = f"is labelled {given.upper()}, but stands in the place of {wanted.upper()}."
            self.warn(f"this line {slip}")
            self._slip = f" Line {self.number} {slip}"
        label = LABEL.match(text)
        start = label.end() if label else 0
        value = VALUE.match(text, start)
        if value and parse_real(value[1]) is not None and not NUMBER.match(value[2]):
            return value[1]
        # A label may be anything at all, if the number is in FORTRAN's columns.
        head, rest = text[: self.label_width], text[self.label_width :]
        apart = rest[:1] == " " or (len(head) == 1 and not NUMBER.match(f"{head}0"))
        if apart and parse_real(rest) is not None and not re.search(r"=.*\d", head):
            return rest.strip()
        if label and "=" in label[2] and start == len(text) and self._left:
            self.warn(f"{field} is blank, and is read as zero.")
            return "0"
        found = text[start:].strip() or text.strip()
        advice = " Write decimals with a point." if re.fullmatch(r"\S*\d,\d\S*", found) else ""
        raise self.error(f"{field} expected, {kind}, but found {quoted(found)}.{advice}")
