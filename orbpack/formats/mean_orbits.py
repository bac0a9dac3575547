"""The mean orbits and the phases of an estimate, for its report, its JSON and its table."""

from collections.abc import Sequence

from orbpack.model import Problem
from orbpack.model.averaged import AveragedFlight, phases_of
from orbpack.model.orbit import APSES, ELEMENTS
from orbpack.model.spacecraft import time_to_gain

from .end_points import Elements, conic_elements

# An averaged flight meets its ends to about this, so a smaller e or i has no apse line or node.
NOISE = {"e": 1e-6, "i": 1e-4}


def mean_orbit(problem: Problem, flight: AveragedFlight, sample: int) -> Elements:
    """Return the mean elements at a sample and, about a body with a radius, the altitudes."""
    conic = conic_elements(flight.points[sample, :6], problem.body.mu)
    orbit = {name: conic[name] for name in ELEMENTS}
    if min(orbit["i"], 180 - orbit["i"]) < NOISE["i"]:
        turn = orbit["raan"] if orbit["i"] < 90 else -orbit["raan"]
        orbit |= {"i": float(round(orbit["i"])), "raan": 0.0, "argp": (orbit["argp"] + turn) % 360}
    if orbit["e"] < NOISE["e"]:
        orbit |= {"e": 0.0, "argp": 0.0}
    if (radius := problem.body.radius) is not None:
        for apse, sign in zip(APSES, (-1, 1), strict=True):
            orbit[f"{apse}_altitude"] = orbit["a"] * (1 + sign * orbit["e"]) - radius
    return orbit


def phase_totals(problem: Problem, flight: AveragedFlight) -> list[dict[str, float]]:
    """Return each phase's start, duration, revolutions, delta-v and time with the engine on."""
    totals = []
    for phase in phases_of(flight):
        ends = [phase.first, phase.last]
        time, gained = flight.time[ends].tolist(), flight.delta_v[ends].tolist()
        totals.append(
            {
                "start": time[0],
                "duration": _change(time),
                "revolutions": _change(flight.revolutions[ends].tolist()),
                "delta_v": _change(gained),
                "burn_time": _change([time_to_gain(problem.spacecraft, each) for each in gained]),
            }
        )
    return totals


def _change(pair: Sequence[float]) -> float:
    return pair[1] - pair[0]
