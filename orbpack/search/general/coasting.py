"""The transfer that needs no burn, because a coast alone joins its two fixed points."""

import numpy as np

from orbpack.control.elements import coast_time
from orbpack.model import Problem, Transfer
from orbpack.model.orbit import anomaly_towards, semi_latus_rectum, state_at
from orbpack.model.scaling import Scale
from orbpack.shooting.multi_arc.conversion import METHOD


def coasted(problem: Problem) -> Transfer | None:
    """Return the unchecked coast from the departure point, if both points are fixed."""
    initial, final, mu = problem.initial, problem.final, problem.body.mu
    if initial.true_anomaly is None or final.true_anomaly is None or problem.objective == "time":
        return None
    scale, target = Scale.of(problem), state_at(final, final.true_anomaly, mu)[:3]
    orbit = np.array([semi_latus_rectum(initial) / scale.length, initial.e, 0])
    anomalies = np.radians([initial.true_anomaly, anomaly_towards(initial, target)])
    start = [*state_at(initial, initial.true_anomaly, mu), problem.spacecraft.mass, *[0.0] * 6, 1.0]
    return Transfer(
        problem,
        (),
        method=METHOD,
        impulsive_delta_v=0.0,
        departure=tuple(map(float, start)),
        final_coast=problem.time or coast_time(orbit, *anomalies) * scale.time,
    )
