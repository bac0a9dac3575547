"""The JSON Schema of the problem file, with which an editor completes and checks one.

It checks keys, shapes, units and ranges. What relates one value to another is left to the reader.
"""

import json
import re
from collections.abc import Iterable
from typing import Any, get_args

from orbpack.model import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.model.body import NAMED_BODIES
from orbpack.model.keys import Key, declared, defaults
from orbpack.model.orbit import APSES, ELEMENTS
from orbpack.model.problem import MOST_BURNS, Objective

from .problem_file import INFINITE, LIMIT_KINDS
from .problem_orbits import ALTITUDES, ANOMALIES, FREE, STATE, SUN_SYNCHRONOUS
from .units import SPELLINGS, UNITS
from .yaml_fields import SWITCHES

Schema = dict[str, Any]

DIALECT = "http://json-schema.org/draft-07/schema#"  # the latest that editors all know
NUMBER = r"[+-]?(\d+(_\d+)*(\.\d*)?|\.\d+)([EeDd][+-]?\d+)?"
POWERS = {"^2": r"(\^|\*\*)?[2²]", "^3": r"(\^|\*\*)?[3³]", "/s": "/[Ss]([Ee][Cc])?"}
TIME_OF_DAY = rf"^(\d\d?( *: *[0-5]\d){{1,2}}(\.\d*)? *([AaPp][Mm])?|{NUMBER} *[Hh])$"
POSITIVE = {"exclusiveMinimum": 0}

MEANINGS = {
    "body": "The Sun, the Moon or a planet by name; or {mu, radius, j2} for any other body.",
    "mu": "The gravitational parameter. A bare number puts every number in your own units.",
    "name": "A label for the body.",
    "spacecraft": "The mass, thrust and isp; or acceleration alone. Impulses need none.",
    "mass": "The mass at departure.",
    "thrust": "The engine's thrust, which is on or off.",
    "isp": "The specific impulse.",
    "g0": "The gravity that turns isp into a speed; by default 9.80665 m/s^2.",
    "exhaust_speed": "The exhaust speed, in place of isp.",
    "dry_mass": "The least final mass allowed.",
    "acceleration": "A constant acceleration, for a problem of least time.",
    "initial": "The orbit of departure. An element may be the word free.",
    "final": "The orbit of arrival or, for an escape, its energy.",
    "a": "The semi-major axis.",
    "e": "The eccentricity.",
    "i": "The inclination, or sun-synchronous. A bare angle is in degrees.",
    "raan": "The right ascension of the ascending node.",
    "argp": "The argument of periapsis.",
    "periapsis_altitude": "With apoapsis_altitude, it replaces a and e.",
    "apoapsis_altitude": "With periapsis_altitude, it replaces a and e.",
    "altitude": "That of a circle, in place of a and e.",
    "true_anomaly": "Fixes the point on the orbit.",
    "mean_anomaly": "Fixes the point on the orbit, in place of true_anomaly.",
    "position": "With velocity, it replaces the elements and fixes the point.",
    "velocity": "With position, it replaces the elements and fixes the point.",
    "free": "Elements that are left to the optimiser although they have values.",
    "energy": "The orbital energy at which an escape ends: 0 for a parabola.",
    "burns": "The most burns allowed. Left out, the solver chooses.",
    "time": "The exact time from departure to arrival.",
    "max_time": "The longest time from departure to arrival.",
    "max_delta_v": "The most delta-v, for impulses in least time.",
    "objective": "What is least: fuel, the default, or time.",
    "forces": f"What acts besides gravity and thrust: {', '.join(declared(Forces))}.",
    "epoch": "The date of departure, for ephemeris files and eclipses: 2030-01-31T12:00:00Z.",
    **{name: spec.meaning for name, spec in declared(Problem).items()},
}


def format_schema() -> str:
    return json.dumps(problem_schema(), indent=2) + "\n"


def problem_schema() -> Schema:
    count = _number(minimum=1, maximum=MOST_BURNS, multipleOf=1)
    # A YAML library may have turned the date into an object of its own.
    date = {"not": {"type": ["number", "object", "array"]}, "pattern": r"^\d{4}-\d\d-\d\d"}
    top = {
        "body": _either(_words(NAMED_BODIES), _body()),
        "spacecraft": _spacecraft(),
        "initial": _reference("orbit"),
        "final": _either(_reference("orbit"), _section({"energy": _quantity("energy")}, "energy")),
        "burns": count,
        **{key: _quantity(kind, **POSITIVE) for key, kind in LIMIT_KINDS.items()},
        "objective": _words(get_args(Objective)),
        "forces": _section(_declared(Forces)),
        "epoch": date,
        **_declared(Problem),
    }
    quantities = {_name(kind): _with_unit(kind) for kind in UNITS}
    return {
        "$schema": DIALECT,
        "title": "orbpack problem",
        **_section(top, "body", "initial", "final"),
        "if": {"properties": {"body": {"type": "string"}}},
        "then": _units_required(),
        "definitions": {"orbit": _orbit(), **quantities},
    }


def _body() -> Schema:
    keys = {
        "mu": _quantity("gravitational parameter", **POSITIVE),
        **_declared(Body),
        "name": {"type": ["string", "number"]},
    }
    return _section(keys, "mu")


def _spacecraft() -> Schema:
    keys = {
        "mass": _quantity("mass", **POSITIVE),
        "thrust": _either(_quantity("force", **POSITIVE), _words([INFINITE])),
        "isp": _quantity("time", **POSITIVE),
        "g0": _quantity("acceleration", **POSITIVE),
        "exhaust_speed": _either(_quantity("speed", **POSITIVE), _words([INFINITE])),
        "dry_mass": _quantity("mass", minimum=0),
        "acceleration": _quantity("acceleration", **POSITIVE),
        **_declared(Spacecraft),
    }
    keys["duty_cycle"] |= {**POSITIVE, "maximum": 1}
    engines = [{"required": ["mass", "thrust", key]} for key in ("isp", "exhaust_speed")]
    alone = {
        "required": ["acceleration"],
        "propertyNames": {"enum": ["acceleration", "duty_cycle"]},
    }
    return {**_section(keys), "oneOf": [*engines, alone]}


def _orbit() -> Schema:
    elements = {
        "a": _quantity("length", **POSITIVE),
        "e": _number(minimum=0, exclusiveMaximum=1),
        "i": _either(_quantity("angle", minimum=0, maximum=180), _words([SUN_SYNCHRONOUS])),
        **{key: _quantity("angle") for key in ("raan", "argp")},
        **{key: _quantity("length", **POSITIVE) for key in (*ALTITUDES, "altitude")},
        **{key: _quantity("angle") for key in ANOMALIES},
    }
    names = _words((*ELEMENTS, *APSES))
    keys = {
        **{key: _either(value, _words([FREE])) for key, value in elements.items()},
        **{key: _vector(kind) for key, kind in STATE.items()},
        FREE: _either(names, {"type": "array", "items": names}),
        **_declared(Orbit),
    }
    forms = [{"required": list(form)} for form in (["a"], ["altitude"], ALTITUDES, STATE)]
    return {**_section(keys), "oneOf": forms}


def _declared(owner: type) -> dict[str, Schema]:
    specs = declared(owner).items()
    return {name: {"description": spec.meaning, **_form(spec)} for name, spec in specs}


def _form(spec: Key) -> Schema:
    if isinstance(spec.form, type):
        required = (name for name in declared(spec.form) if name not in defaults(spec.form))
        off = _either({"const": False}, _any_case(word for word, on in SWITCHES.items() if not on))
        return _either(_section(_declared(spec.form), *required), off)
    if isinstance(spec.form, range):
        return _number(minimum=spec.form[0], maximum=spec.form[-1], multipleOf=1)
    if isinstance(spec.form, tuple):
        return _words(spec.form)
    if spec.form == "time of day":
        # To YAML 1.1, 10:30 without quotes is the number 630.
        return {"type": ["string", "number"], "pattern": TIME_OF_DAY}
    if spec.form == "switch":
        return _either({"type": "boolean"}, _any_case(SWITCHES))
    limits = POSITIVE if spec.positive else {}
    return _number(**limits) if spec.form == "number" else _quantity(spec.form, **limits)


def _units_required() -> Schema:
    """Return what a named body adds: a bare number is no longer a quantity."""
    text = {"type": "string"}
    orbit = {"properties": dict.fromkeys(("a", "altitude", *ALTITUDES), text)}
    sections = {"spacecraft": {"additionalProperties": text}, "initial": orbit, "final": orbit}
    return {"properties": sections | dict.fromkeys(LIMIT_KINDS, text)}


def _section(keys: dict[str, Schema], *required: str) -> Schema:
    described = {key: {"description": MEANINGS.get(key), **value} for key, value in keys.items()}
    section = {"type": "object", "properties": described, "additionalProperties": False}
    return {**section, "required": list(required)} if required else section


def _either(*choices: Schema) -> Schema:
    return {"anyOf": list(choices)}


def _reference(name: str) -> Schema:
    # In this dialect, whatever stands beside a reference is ignored.
    return {"allOf": [{"$ref": f"#/definitions/{_name(name)}"}]}


def _name(kind: str) -> str:
    return kind.replace(" ", "_")


def _number(**limits: float) -> Schema:
    # To YAML 1.1, a number such as 1e-3 is text.
    return {"type": ["number", "string"], "pattern": f"^{NUMBER}$", **limits}


def _quantity(kind: str, **limits: float) -> Schema:
    return {**_reference(kind), **limits}


def _units(kind: str) -> str:
    spellings = (word for unit in UNITS[kind] for word in (unit, *SPELLINGS.get(unit, ())))
    return "|".join(map(_pattern, spellings))


def _with_unit(kind: str) -> Schema:
    return {
        "type": ["number", "string"],
        "pattern": rf"^{NUMBER}\s*({_units(kind)})?$",
        "patternErrorMessage": f"Expected a number and one of {', '.join(UNITS[kind])}.",
    }


def _vector(kind: str) -> Schema:
    """Return a list of three, with perhaps one unit as a fourth, or the same as text."""
    parts = [*[_quantity(kind)] * 3, {"type": "string", "pattern": f"^({_units(kind)})$"}]
    listed = {"type": "array", "items": parts, "minItems": 3, "additionalItems": False}
    return _either(listed, {"type": "string", "pattern": r"^\[.*\]"})


def _words(words: Iterable[str]) -> Schema:
    """Return a choice that an editor can list, and that takes any letter case."""
    return _either({"enum": list(words)}, _any_case(words))


def _any_case(words: Iterable[str]) -> Schema:
    return {"type": "string", "pattern": f"^({'|'.join(map(_pattern, words))})$"}


def _pattern(word: str) -> str:
    """Return a pattern for a word in any letter case, for which JSON Schema has no flag."""

    def spelt(match: re.Match[str]) -> str:
        return POWERS.get(match[0], f"[{match[0].upper()}{match[0].lower()}]")

    return re.sub(r"\^\d|/s|[A-Za-z]", spelt, word)
