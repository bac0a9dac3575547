"""The dotted keys of a problem file, and the units of their values."""

from difflib import get_close_matches
from sys import float_info

from orbpack.formats import problem_file, problem_orbits, problem_writer
from orbpack.formats.declared_keys import dotted_keys, hours_of
from orbpack.formats.problem_angles import ANGLES
from orbpack.formats.text import quoted
from orbpack.formats.units import (
    OWN_UNITS,
    UNITS,
    inner_unit,
    parse_number,
    parse_zero_or_quantity,
    split_quantity,
)
from orbpack.formats.yaml_fields import SYNONYMS
from orbpack.model import Body, Forces, InputError, Orbit, Problem, Spacecraft

SECTIONS = {
    "body": problem_file.BODY_KEYS,
    "spacecraft": problem_file.SPACECRAFT_KEYS,
    "initial": problem_orbits.KEYS,
    "final": problem_orbits.FINAL_KEYS,
}
OWNERS = {
    "": Problem,
    "body.": Body,
    "spacecraft.": Spacecraft,
    "initial.": Orbit,
    "final.": Orbit,
    "forces.": Forces,
}
DECLARED = {name: spec for top, owner in OWNERS.items() for name, spec in dotted_keys(owner, top)}
KEYS = dict.fromkeys(
    [
        *problem_file.KEYS,
        *(f"{section}.{name}" for section, names in SECTIONS.items() for name in names),
        *DECLARED,
    ]
)
KINDS = {
    **problem_writer.KINDS,
    **dict.fromkeys((*ANGLES, *problem_orbits.ANOMALIES), "angle"),
    "isp": "time",
    "g0": "acceleration",
}


def known_key(text: str) -> str:
    """Return a key in its plain spelling. Raise ``InputError`` if no problem file can have it."""
    key = text.strip().lower()
    if key in KEYS:
        return key
    meanings: dict[str, list[str]] = {}
    for known in KEYS:
        section, dot, name = known.rpartition(".")
        for word in (name, *SYNONYMS.get(name, ())):
            for spelling in {word, section + dot + word}:
                meanings.setdefault(spelling, []).append(known)
    nearest = get_close_matches(key, meanings, n=1)
    advice = "Name one as in spacecraft.thrust."
    if nearest:
        advice = f"Did you mean {' or '.join(meanings[nearest[0]])}?"
    raise InputError(f"{quoted(text.strip())} is not a key of a problem file. {advice}")


def kind_of(key: str) -> str | None:
    """Return the kind of a key's unit, if its value is one quantity."""
    if spec := DECLARED.get(key):
        return spec.form if isinstance(spec.form, str) and spec.form in UNITS else None
    return KINDS.get(key.rpartition(".")[2])


def is_time_of_day(key: str) -> bool:
    return key in DECLARED and DECLARED[key].form == "time of day"


def result_unit(kind: str | None, physical: bool) -> str:
    """Return the unit in which results give this kind of quantity."""
    if kind is None or kind not in UNITS:
        return ""
    return OWN_UNITS[kind] if kind in OWN_UNITS and not physical else inner_unit(kind)


def unit_suffix(unit: str) -> str:
    """Return a unit as the end of a column's name: km/s^2 is km_s2."""
    return unit.replace("/", "_").replace("^", "")


def number_of(key: str, text: str, physical: bool) -> float:
    """Return a key's value in its result unit. Raise ``InputError`` if it is not one number."""
    if is_time_of_day(key):
        if (hours := hours_of(text.strip().lower())) is None:
            raise InputError(f"{quoted(text)} is no time of day.")
        return hours
    kind = kind_of(key)
    value = parse_zero_or_quantity(text, kind, physical) if kind else parse_number(text)
    # A change of unit spoils the last digit or two.
    return value if value == split_quantity(text)[0] else float(f"{value:.{float_info.dig}g}")
