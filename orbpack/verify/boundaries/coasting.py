"""The coast of a target that is given at departure, under gravity alone."""

from functools import lru_cache

import numpy as np

from orbpack.model import Orbit, Problem
from orbpack.model.orbit import state_at
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from ..equations import Motion
from ..flight import MOST_PIECES, PIECE, VELOCITY, Arc, Propagator, period
from ..units import Units
from .averages import Field


def target_at(problem: Problem, time: float, propagate: Propagator | None) -> Array:
    """Return the target's position and velocity. With no point given, it starts at periapsis."""
    field, units = Field.of(problem), Units.of(problem)
    motion, states = _checkpoints(field, problem.final, units, propagate)
    if time > 0:
        assert propagate, "only a flight that takes no time is checked without one"
        stride = PIECE * period(states[0])
        count, left = divmod(time / units.time, stride)
        if not count < MOST_PIECES:
            raise NumericalError("the target coasts for too many revolutions")
        while len(states) <= count:
            states.append(_coasted(states[-1], Arc(0.0, stride, motion, False), propagate))
        state = _coasted(states[int(count)], Arc(0.0, left, motion, False), propagate)
    else:
        state = states[0]
    return state * units.point[: VELOCITY.stop]


@lru_cache(maxsize=4)  # a search checks many transfers to one target
def _checkpoints(
    field: Field, orbit: Orbit, units: Units, propagate: Propagator | None
) -> tuple[Motion, list[Array]]:
    """Return the target's motion, and a list for its scaled states at even times."""
    state = state_at(orbit, orbit.true_anomaly or 0.0, field.mu)
    start = field.osculating(state) if orbit.is_mean else state
    return Motion(forces=field.harmonics, units=units), [start / units.point[: VELOCITY.stop]]


def _coasted(state: Array, arc: Arc, propagate: Propagator) -> Array:
    # A propagator needs a mass and a primer, on which a coast does not depend.
    point = np.concatenate([state, [1.0, 0.0, 0.0, 0.0], state[VELOCITY], [0.0]])
    return np.array(propagate(point, arc)[-1, : VELOCITY.stop]) if arc.duration else state
