"""Shortening a very long `max_time` that a spiral has no use for."""

from dataclasses import replace

from .averages import Averages
from .reasons import time_in_words
from .spiral import is_spiral

AMPLE, IDLE = 1000, 12  # revolutions, and times those under thrust: the burns are then short enough
SLIGHT = 1.001  # times the cost: for no greater saving, a flight is not made twice as long


def shortened(averages: Averages) -> Averages | None:
    """Return the problem with at most half the time, if the rest would save next to nothing."""
    problem, reckoning = averages.problem, averages.reckoning
    if not (problem.objective == "fuel" and problem.max_time and is_spiral(averages)):
        return None
    revolutions = max(AMPLE, IDLE * reckoning.burning_revolutions)
    while revolutions < reckoning.revolutions / 2:
        time = revolutions * reckoning.way.period * averages.control.scale.time
        sooner = replace(averages, problem=replace(problem, max_time=time))
        if sooner.reckoning.delta_v < SLIGHT * reckoning.delta_v:
            return sooner
        revolutions *= 2
    return None


def shortening_note(sooner: Averages) -> str:
    time = time_in_words(sooner.problem.max_time or 0.0, sooner.problem)
    return f"The flight was held to {time}, since by a reckoning more time saves next to nothing."
