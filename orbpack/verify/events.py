"""Finding events between the samples of a flight."""

from collections.abc import Callable

import numpy as np

from orbpack.model.vectors import Array

from .flight import TIME

LOCATION = 1e-7  # of the time between two samples
MOST_HOPS = 40  # five are usual, but an edge beside a grazing pass is nearly a double root


def located(
    event: Callable[[Array], Array], lows: Array, highs: Array, hop: Callable[[Array], Array]
) -> Array:
    """Return the rows at which an event is zero, one between each of ``lows`` and ``highs``.

    ``hop`` propagates each of ``lows`` for a duration. The method is Illinois regula falsi.
    """
    rows, span = lows, highs[:, TIME] - lows[:, TIME]
    kept, last, at_kept, at_last = 0 * span, span, event(lows), event(highs)
    for _ in range(MOST_HOPS):
        gap = at_last - at_kept
        step = (kept - last) * np.divide(at_last, gap, out=0 * gap, where=gap != 0)
        if rows is not lows and (np.abs(step) <= LOCATION * span).all():
            break
        rows = hop(np.clip(last + step, 0, span))
        now = event(rows)
        crossed = np.sign(now) != np.sign(at_last)
        kept, at_kept = np.where(crossed, last, kept), np.where(crossed, at_last, at_kept / 2)
        last, at_last = last + step, now
    return rows
