"""Refusing at once a flight that has too many revolutions to integrate."""

import math

from orbpack.control.elements import TURN, period
from orbpack.model import InputError

from .averages import Averages, in_words
from .spiral import is_spiral

MOST_REVOLUTIONS = 10_000  # so many take minutes and over half a gigabyte, with the checks
HOPELESS = 1.5  # times that: the reckoning is never so far out


def require_within_reach(averages: Averages) -> None:
    problem, control = averages.problem, averages.control
    limit = f"and solve integrates at most {MOST_REVOLUTIONS:,}"
    if is_spiral(averages) and averages.reckoning.revolutions * HOPELESS > MOST_REVOLUTIONS:
        path = averages.estimate
        count = path.angle / TURN if path else averages.reckoning.revolutions / HOPELESS
        if count <= MOST_REVOLUTIONS or averages.too_soon:
            return
        key = "time" if problem.time else "max_time"
        key = "spacecraft" if problem.objective == "time" else key
        if path and not problem.burns:
            estimate = f"--averaged estimates it at {in_words(path)}"
            raise InputError(f"the flight is too long: {estimate}, {limit}.", key)
        raise InputError(f"the flight has over {_rounded(count)} revolutions, {limit}.", key)
    if problem.time and control.dynamics.perturbed:
        count = (control.deadline or 0.0) / max(float(period(end.place)) for end in control.ends)
        if count > MOST_REVOLUTIONS:
            under = f"about {_rounded(count)} revolutions under the forces"
            raise InputError(f"is {under}, {limit}.", "time")


def _rounded(count: float) -> str:
    return f"{round(count, 1 - math.floor(math.log10(count))):,.0f}"
