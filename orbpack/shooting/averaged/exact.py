"""From a lifted guess to the exact optimum, whose engine is either on or off."""

import math
from dataclasses import replace

import numpy as np

from orbpack.numerics.continuation import follow
from ..multi_arc.path import SWITCHED, MultiArcPath
from ..multi_arc.shadow_edges import NEARLY, on_edges
from ..multi_arc.solver import CLOSE, ROUGH, converge

LIGHT_DAMPING = 1e-3


def exact(guess: MultiArcPath, is_stiff: bool) -> MultiArcPath | None:
    def converged(guess: MultiArcPath, tolerance: float) -> MultiArcPath | None:
        return on_edges(guess, tolerance, LIGHT_DAMPING, is_stiff)

    if guess.control.time_weight:
        return converged(guess, NEARLY)
    if guess.control.throttle_smoothing > 3e-3 and (found := converged(guess.through(guess.arcs, np.full(len(guess), SWITCHED)), NEARLY)):
        return found
    path = converged(guess, ROUGH)
    for _ in range(6):
        if not path:
            return None
        if found := converged(path.through(path.arcs, np.full(len(path), SWITCHED)), NEARLY):
            return found
        path = converged(path.under(throttle_smoothing=path.control.throttle_smoothing / 4), ROUGH)
    return None
