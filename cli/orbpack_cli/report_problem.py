"""The report's account of the problem, as it was understood."""

import math

from orbpack.formats.declared_keys import clock_time, format_value
from orbpack.formats.problem_file import has_mass
from orbpack.model import Body, Orbit, Problem, Spacecraft, Transfer
from orbpack.model.keys import stated
from orbpack.model.orbit import APSES, ELEMENTS
from orbpack.model.problem import is_rendezvous, uses_local_time
from orbpack.model.transfer import law_of
from orbpack.physics.forces import forces_of

from .amounts import amount, duration, element

Row = tuple[str, str]


def problem_rows(transfer: Transfer) -> list[Row]:
    problem = transfer.problem
    body, forces, energy = problem.body, problem.forces, problem.final_energy
    final = _orbit(problem.final, body) if energy is None else _energy(energy, body)
    gravity, force_rows = _force_rows(problem)
    rows = [
        ("body", _body(body)),
        ("spacecraft", _spacecraft(problem.spacecraft, body)),
        ("duty cycle", _duty_cycle(problem.spacecraft)),
        ("initial", _orbit(problem.initial, body)),
        ("final", final),
        ("target", _target(problem)),
        ("elements", _meaning(problem)),
        ("burns", _burns(transfer)),
        ("objective", f"{_goal(transfer)}, under {gravity}"),
        ("steering", law_of(transfer).words),
        *force_rows,
        ("eclipse", "no thrust in the body's shadow" if forces.eclipse else None),
        ("epoch", problem.epoch.isoformat() if problem.epoch else None),
        (
            "frame",
            "the mean equator and equinox of the epoch" if uses_local_time(problem) else None,
        ),
        ("units", None if body.physical_units else "the problem's own consistent system"),
    ]
    return [(name, text) for name, text in rows if text]


def _body(body: Body) -> str:
    parts = [body.name.title()] if body.name else []
    parts.append(f"mu {amount(body.mu, 'gravitational parameter', body, 12)}")
    if body.radius is not None:
        parts.append(f"radius {amount(body.radius, 'length', body)}")
    return ", ".join(parts)


def _spacecraft(craft: Spacecraft, body: Body) -> str | None:
    if craft == Spacecraft.unspecified():
        return None
    if not has_mass(craft):
        return f"constant acceleration {amount(craft.thrust, 'acceleration', body, unit='m/s^2')}"
    parts = [
        ("mass", craft.mass, "mass", None),
        ("dry mass", craft.dry_mass, "mass", None),
        ("thrust", craft.thrust, "force", "N" if craft.thrust < 1 else None),
        ("exhaust speed", craft.exhaust_speed, "speed", None),
    ]
    return ", ".join(
        f"{name} {amount(value, kind, body, unit=unit)}"
        for name, value, kind, unit in parts
        if value
    )


def _orbit(orbit: Orbit, body: Body) -> str:
    values = {name: getattr(orbit, name) for name in (*ELEMENTS, "true_anomaly")}
    if not orbit.free.isdisjoint(APSES):
        del values["a"], values["e"]
        suffix = "_altitude" if body.radius else ""
        values = {a + suffix: getattr(orbit, a) - (body.radius or 0) for a in APSES} | values
    texts = {
        name: f"{name} free"
        if name.removesuffix("_altitude") in orbit.free
        else element(name, x, body)
        for name, x in values.items()
        if x is not None
    }
    if orbit.sun_synchronous:
        texts["i"] += " (sun-synchronous)"
    if orbit.ltan is not None:
        texts["raan"] = f"ltan {clock_time(orbit.ltan)}"
    return ", ".join(texts.values())


def _target(problem: Problem) -> str | None:
    if problem.final.at != "departure":
        return None
    goal = "its orbit is matched" if problem.final.true_anomaly is None else "it is to be met"
    return f"final is given at departure and coasts under gravity; {goal}"


def _meaning(problem: Problem) -> str | None:
    first, last = problem.initial.is_mean, problem.final.is_mean
    if not (first or last):
        dates = "at departure" + " and at arrival" * (problem.final.at == "arrival")
        osculating = f"initial and final are osculating: they hold only {dates}"
        return osculating if problem.forces.perturbed else None
    if first and last:
        means = "initial and final are mean"
    else:
        means = (
            "initial is mean and final osculating"
            if first
            else "initial is osculating and final mean"
        )
    if problem.forces.zonal_degree:
        return f"{means} (mean: averaged over a revolution)"
    return f"{means}: with no harmonics, mean and osculating elements are the same"


def _duty_cycle(craft: Spacecraft) -> str | None:
    if craft.duty_cycle == 1:
        return None
    return f"{craft.duty_cycle:.12g}: burns have this share of the thrust and of the mass flow"


def _energy(energy: float, body: Body) -> str:
    return f"energy {amount(energy, 'energy', body)}" + ("" if energy else " (escape)")


def _has_engine(transfer: Transfer) -> bool:
    return math.isfinite(transfer.problem.spacecraft.thrust) and not transfer.is_impulsive


def _burns(transfer: Transfer) -> str | None:
    problem = transfer.problem
    if problem.burns is not None:
        return f"at most {problem.burns}"
    if problem.objective == "time" or not _has_engine(transfer):
        return None
    if problem.deadline:
        return "as many as save propellant in the time"
    if is_rendezvous(problem) and problem.forces.perturbed:
        return "as many as the rendezvous needs"
    return "the fewest that bring delta-v within 1% of the impulsive value"


def _goal(transfer: Transfer) -> str:
    problem, body = transfer.problem, transfer.problem.body
    if problem.objective == "time":
        parts = ["least time"]
    elif _has_engine(transfer) and problem.spacecraft.uses_propellant:
        parts = ["least propellant"]
    else:
        parts = ["least delta-v"]
    if problem.time:
        parts.append(f"in a time of {duration(problem.time, body)}")
    elif problem.max_time:
        parts.append(f"in at most {duration(problem.max_time, body)}")
    elif problem.objective != "time":
        parts.append("in free time")
    if problem.max_delta_v:
        parts.append(f"with a delta-v of at most {amount(problem.max_delta_v, 'speed', body)}")
    return ", ".join(parts)


def _force_rows(problem: Problem) -> tuple[str, list[Row]]:
    """Return the gravity in words, and lines for the other forces and any further keys."""

    def text(value: float, kind: str, unit: str | None) -> str:
        return amount(value, kind, problem.body, unit=unit)

    rows, told, others = [], {"spacecraft.duty_cycle"}, False
    told.update(
        f"{side}.{name}" for side in ("initial", "final") for name in ("ltan", "elements", "at")
    )
    for force in forces_of(problem):
        rows += (own := force.rows(problem, text))
        others |= not any(label == "gravity" for label, _ in own)
        told.update(force.keys if own else ())
    for name, value, spec in stated(problem):
        # Those of the first format have their own lines, and a section's are given with it.
        if spec and spec.version > 1 and not name.startswith(("body.", *told)):
            rows.append(
                ("given", f"{name} {format_value(value, spec, problem.body.physical_units)}")
            )
            told.add(f"{name}.")
    terms = ", ".join(words for label, words in rows if label == "gravity")
    gravity = f"gravity with {terms}" if terms else "two-body gravity"
    gravity += " and the forces below" * others
    return gravity, [row for row in rows if row[0] != "gravity"]
