"""Seeds that let J2 do the work, between orbits that differ by little more than it swings them."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from numpy.linalg import LinAlgError

from orbpack.control.elements import P
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc.drift import Window, best_windows, path_in
from orbpack.shooting.multi_arc.mission import Mission, Path
from orbpack.shooting.multi_arc.solver import converge

from .contest import Contest
from .timing import in_time, realised

SWINGS = 30  # times J2's: between orbits that differ by more, the two-body transfer is the seed
MOST_WINDOWS = 6
DOUBT = 3.0  # the factor by which Newton's method may better a window's delta-v
SLIGHT = 0.1  # of the delta-v: a smaller impulse may only make up for the window's coarseness


def enter_windows(contest: Contest, mission: Mission, change: float) -> None:
    """Enter the windows that could win, if the orbits differ by so small a ``change``."""
    swing = abs(mission.dynamics.oblateness) / mission.start.place[P] ** 2
    if not change < SWINGS * swing:
        return
    with suppress(NumericalError, LinAlgError):
        for window in best_windows(mission, MOST_WINDOWS * mission.effort.breadth):
            if window.delta_v < DOUBT * contest.cost:
                source = f"a window of {window.span:.3g} radians"
                contest.enter(source, partial(_converged, window, mission))


def _converged(window: Window, mission: Mission) -> Path | None:
    guess = path_in(window, mission)
    if path := realised(guess):
        return path
    # A valley can be so narrow that the burns must settle before the ends may move.
    held = converge(guess.under(start=mission.start.pinned(), finish=mission.finish.pinned()))
    if path := held and in_time(held.under(start=mission.start, finish=mission.finish)):
        return path
    kept = window.sizes > SLIGHT * window.delta_v
    if kept.all() or not kept.any():
        return None
    fewer = replace(window, angles=window.angles[kept], sizes=window.sizes[kept])
    return realised(path_in(fewer, mission))
