"""Whether a flight starts and ends where its problem says."""

import math
from dataclasses import replace
from itertools import zip_longest

from orbpack.model import Check, Problem
from orbpack.model.vectors import Array

from ..flight import Propagator
from ..tolerances import ORBIT_NOISE, TOLERANCE
from .end import End, Passage, Side
from .energy import Energy
from .mean_orbit import AtLocalTime, OnMeanOrbit
from .orbit import OnOrbit
from .target import OnTargetOrbit, Rendezvous

EFFORT_SHARE = 0.1  # of delta-v over speed: no direct transfer changes its orbit by less
QUIET_ANGLE = 1000.0  # radians of flight, after which the noise in an orbit grows in proportion

# The first that fits a side is its end.
ENDS: tuple[type[End], ...] = (Energy, Rendezvous, OnTargetOrbit, AtLocalTime, OnMeanOrbit, OnOrbit)


def end_of(problem: Problem, side: Side, propagate: Propagator | None = None) -> End:
    found = next(end for kind in ENDS if (end := kind.of(problem, side)))
    return replace(found, propagate=propagate) if propagate else found


def end_checks(
    problem: Problem,
    departure: Array,
    arrival: Array,
    delta_v: float = 0.0,
    time: float = 0.0,
    growth: float = 1.0,
    lead: float = 0.0,
    propagate: Propagator | None = None,
) -> list[Check]:
    """Check two states, in the problem's units, to a small share of the change between them.

    The flight has spent ``delta_v`` and taken ``time``, its errors have grown as in ``growth``
    times that, and its ``arrival`` is ``lead`` ahead of the clock.
    """
    first, last = end_of(problem, "initial"), end_of(problem, "final", propagate)
    initial, mu = first.orbit_at(departure), problem.body.mu
    change, speed = last.change_from(initial, arrival), math.sqrt(mu / initial.a)
    if problem.forces.perturbed or last.holds_point:
        # Keeping station, or changing places on one orbit, takes effort and changes no element.
        change = max(change, EFFORT_SHARE * delta_v / speed)
    noise = ORBIT_NOISE * max(1.0, growth * time * speed / initial.a / QUIET_ANGLE)
    limit = TOLERANCE * min(change, 1.0) + noise
    leaving = first.checks(Passage(departure, limit, change))
    arriving = last.checks(Passage(arrival, limit, change, time, growth * time, lead))
    return [check for pair in zip_longest(leaving, arriving) for check in pair if check]
