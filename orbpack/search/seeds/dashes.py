"""Least time at a thrust so high that gravity hardly bends the path, or continued from one."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from orbpack.control.elements import LONGITUDE
from orbpack.control.problem import ControlProblem
from orbpack.numerics.continuation import follow
from orbpack.shooting.dash import COSTATES, METHOD, DashPath, dash_with

from ..aim import Aim
from ..dash_estimates import Estimate, quickest
from ..queue import Candidate
from ..search import Search
from ..smoothed_paths import Pace
from ..trace import BurnsOut

LONGEST = 1.0  # revolutions by the impulses' delta-v: a longer flight is a spiral
STRAIGHT = 0.6  # radians: over so short an arc, gravity is nearly the same on both orbits
BOOSTS = (1.0, 3.0)  # beyond what makes a dash so short: the second is for a first that fails
CONTENDING = 1.3  # times the least estimate: gravity does not make up for more
LAST_MASS = 0.05  # a dash that is estimated to leave less may not end before the mass does
BOOST_STEP, MOST_STEPS = 0.25, 30  # in its logarithm: enough for a few to fail on the way


def dashes(search: Search[DashPath], aim: Aim) -> Iterator[Candidate[DashPath]]:
    if Pace.of(aim).turns > LONGEST:
        return
    estimates, engine = aim.dashes, aim.control.engine
    if estimates and engine.mass_after(estimates[0].delta_v) < LAST_MASS:
        search.trace.record(BurnsOut(engine.burn_time(math.inf) * aim.control.scale.time))
    for estimate in estimates:
        if estimate.time > CONTENDING * estimates[0].time and search.pool.best:
            return
        for extra in BOOSTS:
            boost = extra * max(estimate.sweep / STRAIGHT, 1.0)
            label = f"a dash of about {estimate.time * aim.control.scale.time:.4g}"
            yield (candidate := Candidate(label, partial(_converged, estimate, boost)))
            if candidate.path:
                break
        if estimate.sweep > STRAIGHT:  # it has several optima, and continuation finds only one
            yield Candidate(f"{label}, directly", partial(_converged, estimate, 1.0))


def _converged(estimate: Estimate, boost: float) -> DashPath | None:
    """Solve with an engine that is quicker by the ``boost``, and continue down to the true one."""
    control, longitude = estimate.control, estimate.middles[0, LONGITUDE]
    if boost == 1:
        return METHOD.converge(estimate.guess())
    path = METHOD.approach(quickest(_boosted(control, boost), longitude).guess())

    def solve(known: DashPath, logarithm: float) -> DashPath | None:
        return METHOD.approach(_stretched(known, _boosted(control, math.exp(logarithm))))

    path = path and follow(solve, path, math.log(boost), 0.0, BOOST_STEP, MOST_STEPS)
    return path and METHOD.converge(path.posed(control))


def _stretched(path: DashPath, control: ControlProblem) -> DashPath:
    """Return a guess for a weaker engine, stretched about its middle."""
    stretch = math.sqrt(path.control.engine.thrust / control.engine.thrust)
    free, corners = np.array([end.point_is_free for end in control.ends]), path.corners.copy()
    corners[:, LONGITUDE] += (stretch - 1) * path.angle * free * [-1, 1] / max(free.sum(), 1)
    costates = path.arcs[0, COSTATES] * np.repeat([1 / stretch, 1], 3)
    return dash_with(control, corners, costates, stretch * path.duration)


def _boosted(control: ControlProblem, boost: float) -> ControlProblem:
    """Return the problem whose dash is shorter by that factor, and uses as much propellant."""
    engine = control.engine
    engine = replace(
        engine, thrust=engine.thrust * boost**2, inverse_exhaust=engine.inverse_exhaust / boost
    )
    dynamics = replace(control.dynamics, engine=engine)
    return replace(control, dynamics=dynamics, time_weight=engine.thrust)
