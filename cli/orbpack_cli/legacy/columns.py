"""Iteration tables in the style of the FORTRAN programs."""

import math
from collections.abc import Sequence

from orbpack.legacy.formats.fortran import exponential


def heading(titles: Sequence[str], widths: Sequence[int]) -> list[str]:
    """Return the titles, and a rule under each."""
    return [row(titles, widths), row(["-" * width for width in widths], widths)]


def row(values: Sequence[str | float], widths: Sequence[int]) -> str:
    """Return a line whose real numbers are written as E12.5 writes them."""
    texts = (
        exponential(value, 12, 5) if isinstance(value, float) and math.isfinite(value) else value
        for value in values
    )
    return "".join(f" {text:>{width}}" for text, width in zip(texts, widths, strict=True))
