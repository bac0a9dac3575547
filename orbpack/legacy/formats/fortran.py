"""FORTRAN's numeric fields: reading any spelling of one, and writing one to its descriptor."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from orbpack.formats.atomic import write_atomically
from orbpack.formats.text import StrPath
from orbpack.model import InputError

# An exponent may lack its letter, as in 0.1-100, unless its digits begin a field that touches.
NUMBER = re.compile(
    r"([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d+)(?![\d.]))?", re.I | re.ASCII
)
FIXED_WIDTH, FIXED_DECIMALS = 30, 15  # F30.15
MOST_LOST = 1e-12  # relative: a constant that F30.15 would round by more is given an exponent


def parse_real(text: str) -> float | None:
    """Return the finite number that is all of ``text``, or None."""
    match = NUMBER.fullmatch(text.strip())
    if not match:
        return None
    value = float(f"{match[1]}e{match[2] or match[3] or 0}")
    return value if math.isfinite(value) else None


def exponential(value: float, width: int, digits: int, letter: str = "E") -> str:
    """Return a field as the descriptor Ew.d or Dw.d writes it."""
    _require_finite(value)
    figures, power = f"{abs(value):.{digits - 1}e}".replace(".", "").split("e")
    exponent = int(power) + 1 if value else 0
    tail = f"{letter}{exponent:+03d}" if abs(exponent) < 100 else f"{exponent:+d}"
    text = f"{'-' * bool(value < 0)}0.{figures}{tail}"
    if len(text) > width:
        text = text.replace("0.", ".", 1)
    return _fitted(text, width, value, f"{letter}{width}.{digits}")


def fixed(value: float) -> str:
    """Return a field as F30.15 writes it."""
    _require_finite(value)
    text = f"{value:z.{FIXED_DECIMALS}f}"
    return _fitted(text, FIXED_WIDTH, value, f"F{FIXED_WIDTH}.{FIXED_DECIMALS}")


def fixed_constant(value: float) -> str:
    """Return an F30.15 field for a value whose relative size matters, however small it is.

    FORTRAN reads an exponent in such a field, although it never writes one.
    """
    text = fixed(value)
    if abs(float(text) - value) <= MOST_LOST * abs(value):
        return text
    return exponential(value, FIXED_WIDTH, FIXED_DECIMALS + 2)


def whole(value: int, width: int) -> str:
    """Return a field as Iw writes it."""
    return _fitted(str(value), width, value, f"I{width}")


@contextmanager
def writing(path: StrPath) -> Iterator[None]:
    """Put the file's name before the reason why the block cannot make its text."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: cannot write it: {error}") from None


def write_lines(path: StrPath, lines: Iterable[str]) -> None:
    """Write a whole file, or else leave any earlier one as it is."""
    with writing(path):
        text = "".join(f"{line}\n" for line in lines)
    write_atomically(path, text.encode())


def _require_finite(value: float) -> None:
    if not math.isfinite(value):
        raise InputError(f"one of its numbers is {value}.")


def _fitted(text: str, width: int, value: float, descriptor: str) -> str:
    if len(text) > width:
        raise InputError(
            f"{value:g} is too wide for its field, {descriptor}. Use larger units, or HDF5."
        )
    return text.rjust(width)
