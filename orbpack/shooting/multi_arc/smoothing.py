"""A smoothed throttle, and the way from it to exact switching."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from orbpack.control.problem import ControlProblem
from orbpack.numerics.errors import NumericalError

from .editing import recut, tidied
from .path import BURN, SWITCHED, SWITCHING, MultiArcPath
from .phase import by_phase
from .shadow_edges import on_edges
from .solver import JOINED, carry, converge
from .structure import as_peaks, as_switched
from .timing import in_time

SHARPENINGS = 4  # each to a fifth of the smoothing: after so many it is under the checks' sight
SHARPER = 0.2
FADING = 0.04  # in least time, the weight of delta-v below which its costate is smoothed less
FEWEST_POINTS, MOST_POINTS = 32, 160  # on a revolution, for its average


def smoothing_of(control: ControlProblem) -> float:
    """In least time the throttle opens fully as the weight of delta-v falls, however smooth."""
    return control.fuel_weight if control.time_weight else control.throttle_smoothing


def smoothed(control: ControlProblem, smoothing: float) -> ControlProblem:
    """Return the problem with its throttle and its shadow smoothed: from 1, down towards 0."""
    sharp = control.dynamics.outages or not control.time_weight
    points = int(min(max(4 / smoothing, FEWEST_POINTS), MOST_POINTS)) if sharp else FEWEST_POINTS
    control = replace(control, shadow_smoothing=smoothing / 2, points=points)
    if control.time_weight:
        # A lighter spacecraft is quicker, so delta-v has a costate even when it has no weight.
        fading = min(smoothing / FADING, 1.0)
        return replace(control, fuel_weight=smoothing, throttle_smoothing=fading)
    return replace(control, throttle_smoothing=smoothing)


def sharpened(path: MultiArcPath, smoothing: float) -> MultiArcPath | None:
    """Carry a smoothed path to less smoothing."""

    def changed(known: MultiArcPath, logarithm: float) -> MultiArcPath:
        return known.posed(smoothed(known.control, math.exp(logarithm)))

    return carry(path, changed, math.log(smoothing_of(path.control)), math.log(smoothing), 1.0, 14)


def exact(path: MultiArcPath) -> MultiArcPath | None:
    """Sharpen a smoothed path until its burns can be read off, and converge them."""
    for _ in range(SHARPENINGS):
        path = sharpened(path, SHARPER * smoothing_of(path.control)) or path
        for read in (_switched, _from_peaks):
            with suppress(NumericalError):
                if result := read(path):
                    return result
    return None


def _switched(path: MultiArcPath) -> MultiArcPath | None:
    outages = path.control.dynamics.outages
    if path.control.time_weight:
        burn = path.through(path.arcs, np.full(len(path), BURN))
        guess = tidied(burn).under(fuel_weight=0.0, shadow_smoothing=0.0)
        return converge(guess) or (on_edges(guess, JOINED * 10) if outages else by_phase(guess))
    if not path.samples(0.1, 1e-6)[:, SWITCHING].max() > path.control.throttle_smoothing:
        return None
    modes, longest = np.array([SWITCHED], np.int8), path.angle / (len(path) - 0.5)
    guess = recut(path, np.array([0, path.angle]), modes, longest)
    switched = converge(guess.under(shadow_smoothing=0.0), patience=8)
    if switched is None or outages:
        return switched
    return in_time(as_switched(switched), patient=False)


def _from_peaks(path: MultiArcPath) -> MultiArcPath | None:
    if path.control.time_weight:
        return None
    return in_time(as_peaks(path).under(shadow_smoothing=0.0), patient=False)
