"""The transfer that needs no burn, because a coast alone joins its two fixed points."""

import numpy as np

from orbpack.control.elements import coast_time
from orbpack.model import Problem, Transfer
from orbpack.model.orbit import anomaly_towards, semi_latus_rectum, state_at
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import checked
from orbpack.shooting.multi_arc.conversion import NAME


def coasted(problem: Problem) -> Transfer | None:
    """Return the checked coast between two fixed points, if it joins them."""
    initial, final, mu = problem.initial, problem.final, problem.body.mu
    if initial.true_anomaly is None or final.true_anomaly is None or problem.objective == "time":
        return None
    scale, target = Scale.of(problem), state_at(final, final.true_anomaly, mu)[:3]
    orbit = np.array([semi_latus_rectum(initial) / scale.length, initial.e, 0])
    anomalies = np.radians([initial.true_anomaly, anomaly_towards(initial, target)])
    start = [*state_at(initial, initial.true_anomaly, mu), problem.spacecraft.mass, *[0.0] * 6, 1.0]
    coast = Transfer(
        problem,
        (),
        method=NAME,
        impulsive_delta_v=0.0,
        departure=tuple(map(float, start)),
        final_coast=problem.time or coast_time(orbit, *anomalies) * scale.time,
    )
    coast = checked(coast)
    return None if coast.status == "failed" else coast
