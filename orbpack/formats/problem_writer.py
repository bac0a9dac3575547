"""A problem as YAML text that reads back to an equal problem."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress

from orbpack.model import Body, InputError, Orbit, Problem, Spacecraft
from orbpack.model.body import NAMED_BODIES
from orbpack.model.orbit import APSES, ELEMENTS

from .declared_keys import declared_entries
from .problem_file import INFINITE, LIMIT_KINDS, has_mass, parse_problem
from .problem_orbits import ALTITUDES, FREE, SUN_SYNCHRONOUS
from .units import inner_unit

KINDS = {
    "mu": "gravitational parameter",
    "mass": "mass",
    "thrust": "force",
    "exhaust_speed": "speed",
    "dry_mass": "mass",
    "a": "length",
    "altitude": "length",
    "acceleration": "acceleration",
    "energy": "energy",
    **dict.fromkeys(ALTITUDES, "length"),
    **LIMIT_KINDS,
}
ENGINE = ("mass", "thrust", "exhaust_speed", "dry_mass")
ALTITUDE_DIGITS = 12  # drops the rounding of a (1 - e) - radius, to give back what was typed


def format_problem(problem: Problem) -> str:
    """Return a problem file with every element spelt out and no digit lost."""
    if problem.initial.free or problem.final.free:
        # The word free drops a value, which is a loss unless the reader would supply the same.
        with suppress(InputError):
            text = _format(problem, _orbit_with_words)
            if parse_problem(text, "problem") == problem:
                return text
    return _format(problem, _orbit)


def _format(problem: Problem, orbit: Callable[[Orbit, Body], str]) -> str:
    body, energy, physical = problem.body, problem.final_energy, problem.body.physical_units
    limits = {key: getattr(problem, key) for key in LIMIT_KINDS}
    lines = {
        "body": _body(body),
        "spacecraft": _spacecraft(problem.spacecraft, body),
        "initial": orbit(problem.initial, body),
        "final": orbit(problem.final, body)
        if energy is None
        else _braces(_numbers({"energy": energy}, body)),
        "burns": problem.burns,
        **{key: value and _quantity(key, value, body) for key, value in limits.items()},
        "objective": None if problem.objective == "fuel" else problem.objective,
        "forces": _braces(declared_entries(problem.forces, physical)) if problem.forces else None,
        "epoch": problem.epoch and problem.epoch.isoformat(),
    }
    entries = [f"{key}: {value}" for key, value in lines.items() if value is not None]
    return "\n".join([*entries, *declared_entries(problem, physical), ""])


def _body(body: Body) -> str:
    if body.name in NAMED_BODIES and body == Body.named(body.name):
        return body.name
    entries = [*_numbers({"mu": body.mu}, body), *declared_entries(body, body.physical_units)]
    if body.name is not None:
        # Python's escapes are all YAML's too.
        escaped = body.name.encode("unicode_escape").decode().replace('"', '\\"')
        entries.append(f'name: "{escaped}"')
    return _braces(entries)


def _spacecraft(spacecraft: Spacecraft, body: Body) -> str | None:
    if spacecraft == Spacecraft.unspecified():
        return None
    values = {"acceleration": spacecraft.thrust}
    if has_mass(spacecraft):
        values = {key: getattr(spacecraft, key) for key in ENGINE}
    return _braces([*_numbers(values, body), *declared_entries(spacecraft, body.physical_units)])


def _orbit(orbit: Orbit, body: Body) -> str:
    free = [name for name in (*ELEMENTS, *APSES) if name in orbit.free]
    listed = [f"{FREE}: [{', '.join(free)}]"] if free else []
    return _braces([*_numbers(_elements(orbit), body), *listed, *_meanings(orbit, body)])


def _orbit_with_words(orbit: Orbit, body: Body) -> str:
    values = _elements(orbit)
    if body.radius and not orbit.free.isdisjoint(APSES):
        del values["a"], values["e"]
        heights = (getattr(orbit, apse) - body.radius for apse in APSES)
        typed = (float(f"{height:.{ALTITUDE_DIGITS}g}") for height in heights)
        values = {**dict(zip(ALTITUDES, typed, strict=True)), **values}
    free = {key for key in values if key.removesuffix("_altitude") in orbit.free}
    entries = [
        f"{key}: {FREE if key in free else _quantity(key, value, body)}"
        for key, value in values.items()
        if value is not None
    ]
    return _braces([*entries, *_meanings(orbit, body)])


def _elements(orbit: Orbit) -> dict[str, float | None]:
    """Return the elements, but for those that follow from the Sun."""
    found = {"i": orbit.sun_synchronous, "raan": orbit.ltan is not None}
    names = (name for name in (*ELEMENTS, "true_anomaly") if not found.get(name))
    return {name: getattr(orbit, name) for name in names}


def _meanings(orbit: Orbit, body: Body) -> list[str]:
    inclination = [f"i: {SUN_SYNCHRONOUS}"] if orbit.sun_synchronous else []
    return [*inclination, *declared_entries(orbit, body.physical_units)]


def _numbers(values: Mapping[str, float | None], body: Body) -> list[str]:
    given = ((key, value) for key, value in values.items() if value is not None)
    return [f"{key}: {_quantity(key, value, body)}" for key, value in given]


def _quantity(key: str, value: float, body: Body) -> str:
    if value == math.inf:
        return INFINITE
    unit = f" {inner_unit(KINDS[key])}" if body.physical_units and key in KINDS else ""
    return f"{float(value)!r}{unit}"


def _braces(entries: list[str]) -> str:
    return "{" + ", ".join(entries) + "}"
