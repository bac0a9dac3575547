"""A transfer as one strict JSON object."""

import json
import math
import re
from collections.abc import Iterable

from orbpack.model import Check, Transfer
from orbpack.model.averaged import phases_of
from orbpack.model.orbit import ELEMENTS
from orbpack.model.transfer import Alternative, propellant_of, revolutions_of

from .end_points import Elements, End, arrival_of, departure_of, impulse_vector
from .mean_orbits import mean_orbit, phase_totals
from .problem_file import has_mass
from .units import unit_names

# No string can match, since JSON escapes the line ends inside one.
LIST_OF_NUMBERS = re.compile(r'\[\n[^][{"]*\]')


def format_json(transfer: Transfer) -> str:
    """Return the result's object. JSON has no NaN or infinity, so such a number is null."""
    units = unit_names(transfer.problem.body)
    weighed = has_mass(transfer.problem.spacecraft)
    members: dict[str, object] = {
        "status": transfer.status,
        **({"reason": transfer.reason} if transfer.status == "failed" else {}),
        "final_mass": _number(transfer.final_mass) if weighed else None,
        "propellant": _number(propellant_of(transfer)) if weighed else None,
        "delta_v": _number(transfer.delta_v),
        "transfer_time": _number(transfer.transfer_time),
        "burn_time": _number(transfer.burn_time),
        "revolutions": _number(revolutions_of(transfer)),
        "burns": [
            {name: _number(getattr(burn, name)) for name in ("start", "duration", "delta_v")}
            for burn in transfer.burns
        ],
        **_impulses(transfer),
        "final_coast": _number(transfer.final_coast),
        "steering": transfer.steering,
        "departure": _end(departure_of(transfer)),
        "arrival": _end(arrival_of(transfer)),
        "impulsive_delta_v": _number(transfer.impulsive_delta_v),
        "alternatives": [_alternative(other, weighed) for other in transfer.alternatives],
        "checks": [_check(check) for check in transfer.checks],
        "notes": transfer.notes,
        "units": {**vars(units), "speed": units.speed},
        "solve_seconds": _number(transfer.solve_seconds),
    }
    members |= _estimate(transfer)
    for figure in transfer.figures:  # which may come from a file, and must not replace the status
        members.setdefault(figure.name, _number(figure.value))
    return _dump(members | _histories(transfer))


def format_json_failure(reason: str) -> str:
    """Return the object for a run that has no transfer to describe."""
    return _dump({"status": "failed", "reason": reason})


def verdict(check: Check) -> str:
    return "pass" if check.passed else "fail"


def _impulses(transfer: Transfer) -> dict[str, object]:
    if transfer.averaged or (transfer.burns and not transfer.is_impulsive):
        return {}
    impulses = [
        {
            "time": _number(burn.start),
            "position": _numbers(burn.state[:3]),
            "delta_v": _numbers(impulse_vector(burn)),
        }
        for burn in transfer.burns
    ]
    return {"impulses": impulses}


def _estimate(transfer: Transfer) -> dict[str, object]:
    """Return the members that come from an averaged flight, which has only mean elements."""
    if not (flight := transfer.averaged):
        return {}
    problem = transfer.problem
    ends = {}
    for name, sample in (("departure", 0), ("arrival", -1)):
        orbit = mean_orbit(problem, flight, sample)
        mean = _elements({key: orbit[key] for key in ELEMENTS})
        ends[name] = {**_elements(orbit), "true_anomaly": None, "mean": mean}
    phases = [
        {
            "kind": "thrust" if phase.thrusts else "drift",
            **{name: _number(value) for name, value in totals.items()},
            "mean": _elements(mean_orbit(problem, flight, phase.last)),
        }
        for phase, totals in zip(phases_of(flight), phase_totals(problem, flight), strict=True)
    ]
    return {**ends, "phases": phases}


def _end(end: End | None) -> dict[str, object] | None:
    if end is None:
        return None
    mean = {"mean": _elements(end.mean)} if end.mean else {}
    return {**_elements(end.osculating), **mean}


def _elements(elements: Elements) -> dict[str, float | None]:
    return {name: _number(x) for name, x in elements.items()}


def _alternative(other: Alternative, weighed: bool) -> dict[str, object]:
    return {
        "burns": int(other.burns),
        "final_mass": _number(other.final_mass) if weighed else None,
        "delta_v": _number(other.delta_v),
        "transfer_time": _number(other.transfer_time),
    }


def _histories(transfer: Transfer) -> dict[str, object]:
    if (samples := transfer.trajectory) is None:
        return {}
    return {
        key: {"time": _numbers(samples.time.tolist()), name: _numbers(values.tolist())}
        for key, name, values in (
            ("primer_history", "magnitude", samples.primer),
            ("steering_history", "angle", samples.steering_angle),
        )
        if values is not None
    }


def _check(check: Check) -> dict[str, object]:
    return {
        "name": check.name,
        "value": _number(check.value),
        "limit": _number(check.limit),
        "verdict": verdict(check),
        "detail": check.detail,
    }


def _number(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _numbers(values: Iterable[float]) -> list[float | None]:
    return [_number(value) for value in values]


def _dump(members: dict[str, object]) -> str:
    """Return the text, with each vector and history on one line."""
    text = json.dumps(members, indent=2, allow_nan=False)
    return LIST_OF_NUMBERS.sub(lambda found: f"[{' '.join(found[0][1:-1].split())}]", text)
