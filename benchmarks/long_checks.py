"""Processor time and margins of the checks on flights of hundreds or thousands of revolutions.

Each extremal is propagated back from its arrival, so that the checks' forward flight meets honest
integration error. With --verify, SciPy's flight is timed too.
"""

import math
import resource
import sys
import time
from dataclasses import replace
from datetime import datetime

import numpy as np
from scipy.optimize import brentq

from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.control.dynamics import Dynamics
from orbpack.model import Transfer
from orbpack.model.orbit import state_at
from orbpack.model.transfer import burn_from
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import checked
from orbpack.verify.eclipses import jumps_at
from orbpack.verify.shadow import Shadow
from orbpack.verify.units import Units
from orbpack.verify.verification import verify
from orbpack_kernels.cartesian import linearised_rates, propagate_arc

GEO = Orbit(42165.0, true_anomaly=0.0)
LOW = Orbit(7178.0, i=53.0, true_anomaly=0.0)
ACCURACY = 1e-17  # so that rounding is the only error
STEP = 0.02  # radians between two looks at the shadow; a shorter pass would fail the checks


def posed(orbit, newtons, days, **goal):
    spacecraft = Spacecraft(1400.0, newtons / 1000, 19.56)
    return Problem(Body.named("earth"), spacecraft, orbit, orbit, **goal), days * 86400.0


def arrival(problem, dynamics):
    """Return a point whose costate is the gradient of energy, with some of e or of the plane."""
    r, v = state_at(replace(problem.final, a=1.0), 0.0, 1.0).reshape(2, 3)
    if problem.final == GEO:
        tilt = np.array([0.0, 0.1, 0.0])
        costate = [*(1.3 * r + np.cross(v, tilt)), *(1.6 * v + np.cross(tilt, r))]
    else:  # which burns at both nodes, in least fuel
        costate = [*(0.6 * r), *(0.6 * v + np.cross(r, v))]
    point = np.array([*r, *v, 1.0, *costate, 0.0])
    if problem.objective == "time":
        point[7:] /= linearised_rates(point, dynamics.parameters)[0]
    else:
        point[7:] = *point[7:13] * dynamics.inverse_exhaust, 1.0
    return point


def backward(point, now, dynamics, shadow):
    """Return arcs (engine on, start, end, first point) in order of time."""
    arcs, on = [], True
    while now > 0:
        parameters = (dynamics if on else dynamics.coasting).parameters

        def light(span, point=point, now=now, parameters=parameters):
            position = propagate_arc(point, span, parameters, ACCURACY)[1][:3]
            return shadow.light(position, np.array(now + span))

        span = -min(now, (STEP if shadow else 10) * math.hypot(*point[:3]) ** 1.5)
        crosses = shadow and (light(span) > 0) != on
        if crosses:
            span = brentq(light, span, 1e-6 * span, xtol=1e-15)
        elapsed, point, _ = propagate_arc(point, span, parameters, ACCURACY, not shadow)
        end = arcs.pop()[2] if arcs and arcs[-1][0] == on else now
        now += elapsed
        arcs.append((on, now, end, point.copy()))
        if crosses:
            point[7:10] -= jumps_at(shadow, dynamics, point[None], np.array([now])).costate[0]
        on ^= bool(crosses) or elapsed != span
    return arcs[::-1]


def extremal(problem, seconds):
    """Return the extremal of this length, with its problem changed to start where it does."""
    scale = Scale.of(problem)
    dynamics, shadow = Dynamics.of(problem, scale), Shadow.of(problem, Units.of(problem))
    arcs = backward(arrival(problem, dynamics), seconds / scale.time, dynamics, shadow)
    start = arcs[0][3] * scale.point
    craft = replace(problem.spacecraft, mass=start[6])
    initial = Orbit.through(start[:3], start[3:6], problem.body.mu)
    burns = tuple(
        burn_from(craft, a * scale.time, (b - a) * scale.time, point * scale.point)
        for on, a, b, point in arcs
        if on
    )
    limit = seconds if problem.objective == "fuel" else None
    problem = replace(problem, spacecraft=craft, initial=initial, time=limit)
    return Transfer(problem, burns, method="backward", departure=tuple(start))


def report(judge, transfer):
    start = time.process_time()
    result = judge(transfer)
    seconds, path = time.process_time() - start, result.trajectory
    steps = np.linalg.norm(np.cross(path.position[1:], path.position[:-1]), axis=1)
    radii = np.linalg.norm(path.position, axis=1)
    revolutions = np.arcsin(steps / radii[1:] / radii[:-1]).sum() / math.tau
    errors = [c for c in result.checks if c.limit and c.name not in ("dry_mass", "clearance")]
    worst = max(errors, key=lambda check: check.value / check.limit)
    print(
        f"  {judge.__name__}: {result.status} in {seconds:.1f} s;"
        f" {revolutions:.0f} revolutions of {len(path.time) / revolutions:.0f} samples,"
        f" {len(result.burns)} burns; {worst.name} at {worst.value / worst.limit:.2g} of its limit"
    )
    return result


def main():
    shaded = {"forces": Forces(j2=True, eclipse=True), "epoch": datetime(2027, 1, 1)}
    cases = {
        "to GEO, least time": posed(GEO, 0.063, 560, objective="time"),
        "to GEO, least fuel": posed(GEO, 0.06, 600),
        "to GEO, least time, eclipses and J2": posed(GEO, 0.063, 560, objective="time", **shaded),
        "low orbit, least time, eclipses and J2": posed(LOW, 0.03, 122, objective="time", **shaded),
        "low orbit, least fuel, J2": posed(LOW, 0.02, 340, forces=Forces(j2=True)),
    }
    for name, case in cases.items():
        print(name)
        result = report(checked, extremal(*case))
        if "--verify" in sys.argv:
            report(verify, result)
    print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main()
