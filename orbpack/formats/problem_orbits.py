"""The `initial` and `final` sections of a problem file."""

import math

from orbpack.model import Body, Orbit
from orbpack.model.orbit import UNDEFINED_BELOW, perifocal_axes
from orbpack.model.vectors import cross

from .yaml_fields import Field, Section

ANGLES = ("i", "raan", "argp")
ALTITUDES = ("periapsis_altitude", "apoapsis_altitude")
KEYS = ("a", "e", *ANGLES, *ALTITUDES)
UNSUPPORTED_KEYS = ("true_anomaly", "position", "velocity", "energy")


def read_orbits(initial: Field, final: Field, body: Body) -> tuple[Orbit, Orbit]:
    """Return both orbits, which are read together because one may oblige the other."""
    start, end = (field.section(KEYS, UNSUPPORTED_KEYS) for field in (initial, final))
    first, last = _read_orbit(start, body), _read_orbit(end, body)
    for angle in ANGLES:
        _require_angle(angle, first, last, end)
        _require_angle(angle, last, first, start)
    return first, last


def _read_orbit(section: Section, body: Body) -> Orbit:
    for field in section.values():
        if field.word() == "free":
            raise field.error("free is not supported by this version. Give a value.")
    if any(key in section for key in ALTITUDES):
        a, e = _shape_from_altitudes(section, body)
    elif "a" in section:
        a = section["a"].quantity("length", body.physical_units)
        e = section["e"].number() if "e" in section else 0.0
    else:
        raise section.missing("a", f"Give a, or {' and '.join(ALTITUDES)}.")
    angles = [section[key].quantity("angle", False) if key in section else 0.0 for key in ANGLES]
    with section.parent.blamed():
        return Orbit(a, e, *angles)


def _shape_from_altitudes(section: Section, body: Body) -> tuple[float, float]:
    for key in ("a", "e"):
        if key in section:
            raise section[key].error("given with an altitude. Use a and e, or both altitudes.")
    for key in ALTITUDES:
        if key not in section:
            raise section.missing(key, "Give both altitudes, equal for a circle.")
    lower, upper = (section[key] for key in ALTITUDES)
    if body.radius is None:
        raise lower.error("an altitude needs the body's radius. Add radius to body.")
    low, high = (field.quantity("length", body.physical_units) for field in (lower, upper))
    if low <= 0:
        raise lower.error("not above the body's surface. Give an altitude greater than zero.")
    if high < low:
        raise upper.error("less than periapsis_altitude. Swap the two.")
    a = body.radius + (low + high) / 2
    return a, (high - low) / (2 * a)


def _require_angle(angle: str, given: Orbit, other: Orbit, section: Section) -> None:
    """Refuse to take an angle of ``other`` as zero where the user may have meant "the same"."""
    value = getattr(given, angle)
    if angle in section or value == 0:
        return
    if angle == "raan":
        # On an equatorial ellipse, raan still turns the apse line.
        matters = (given.e > 0 or _inclined(given)) and (
            _inclined(other) or (other.e > 0 and "argp" not in section)
        )
    elif angle == "argp":
        matters = other.e > 0 and (given.e > 0 or _planes_differ(given, other))
    else:
        matters = True
    if matters:
        raise section.missing(
            angle,
            f"The other orbit has {angle} = {value:.12g} degrees, and the transfer depends on "
            f"this one's too. Add {angle}, even if it is 0.",
        )


def _inclined(orbit: Orbit) -> bool:
    return orbit.i not in (0, 180)


def _planes_differ(first: Orbit, second: Orbit) -> bool:
    node = cross(perifocal_axes(first)[2], perifocal_axes(second)[2])
    return math.hypot(*node) > UNDEFINED_BELOW
