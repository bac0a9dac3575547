"""The checks with a compiled integrator, which is quick enough to run on every answer.

The forces are the checks' own formulas and numbers, compiled. No equation is the solver's.
"""

from dataclasses import asdict
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from orbpack.model import Transfer
from orbpack.model.vectors import Array
from orbpack.verify.checks import judged_by
from orbpack.verify.equations import Motion
from orbpack.verify.flight import BURN_SAMPLES, COAST_SAMPLES, PIECE, Arc, Arcs, Batching, in_pieces
from orbpack_kernels.cartesian import survey_arc, survey_arcs
from orbpack_kernels.kepler import survey_coast, survey_coasts
from orbpack_kernels.terms import assembled, packed

TOLERANCE = 1e-14
STRETCH = 64  # revolutions: enough to repay a thread, and few enough to stay in the cache


def checked(transfer: Transfer) -> Transfer:
    """Return the transfer with its checks, the status that they support, and its trajectory."""
    return judged_by(compiled, transfer)


def _one(point: Array, arc: Arc) -> Array:
    if not (arc.motion.thrust or arc.motion.perturbed):
        return survey_coast(point, arc.duration, COAST_SAMPLES if arc.sampled else 0)
    return in_pieces(_integrate, point, arc)


def _many(points: Array, arcs: Arcs) -> tuple[Array, NDArray[np.intp]]:
    """Propagate every arc that is one piece, in a single call that lets other threads run."""
    if not (arcs.motion.thrust or arcs.motion.perturbed):
        return survey_coasts(points, arcs.durations, COAST_SAMPLES if arcs.sampled else 0)
    parameters, samples = parameters_of(arcs.motion), BURN_SAMPLES if arcs.sampled else 0
    return survey_arcs(points, arcs.durations, parameters, TOLERANCE, samples, arcs.starts, PIECE)


compiled = Batching(_one, _many, STRETCH)


def _integrate(point: Array, arc: Arc) -> Array:
    samples = BURN_SAMPLES if arc.sampled else 0
    return survey_arc(point, arc.duration, parameters_of(arc.motion), TOLERANCE, samples, arc.start)


@lru_cache(maxsize=4)  # a flight takes turns between a burn's and a coast's
def parameters_of(motion: Motion) -> Array:
    units = {f"unit_{name}": getattr(motion.units, name) for name in ("length", "time", "mass")}
    forces = [
        packed(f"Checked{type(each).__name__}", units | asdict(each)) for each in motion.forces
    ]
    engine = {"thrust": motion.thrust, "inverse_exhaust": motion.inverse_exhaust}
    return np.array(assembled([], [], forces, **engine))
