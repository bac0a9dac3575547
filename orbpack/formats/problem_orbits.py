"""The `initial` and `final` sections of a problem file."""

import re
from dataclasses import replace
from datetime import datetime

import numpy as np

from orbpack.model import Body, Forces, InputError, Orbit
from orbpack.model.end_keys import resolved
from orbpack.model.keys import declared
from orbpack.model.orbit import APSES

from .declared_keys import read_declared
from .problem_angles import ANGLES, require_angles
from .yaml_fields import Section

ALTITUDES = ("periapsis_altitude", "apoapsis_altitude")
STATE = {"position": "length", "velocity": "speed"}
FREE = "free"
FREEABLE = ("a", "e", *ANGLES, *ALTITUDES)
ANOMALIES = ("true_anomaly", "mean_anomaly")
SUN_SYNCHRONOUS = "sun-synchronous"
KEYS = (*FREEABLE, "altitude", *ANOMALIES, *STATE, FREE, *declared(Orbit))
FINAL_KEYS = (*KEYS, "energy")


def read_orbits(
    start: Section, end: Section, body: Body, forces: Forces, epoch: datetime | None
) -> tuple[Orbit, Orbit]:
    """Return both orbits, which are read together because one may oblige the other."""
    first, last = (_resolved(section, body, forces, epoch) for section in (start, end))
    if not (_has_size(start) or _has_size(end)):
        raise end.parent.error("the size of both orbits is free. Give that of one.")
    require_angles(end, last, first)
    require_angles(start, first, last)
    return _filled(start, first, last, body), _filled(end, last, first, body)


def read_escape(start: Section, end: Section, body: Body) -> tuple[Orbit, float]:
    """Return the initial orbit, and the energy that stands in place of a final one."""
    end.require_only(["energy"], "given with energy, which leaves the orbit free.")
    orbit = _read_orbit(start, body)
    if not _has_size(start):
        raise start.parent.error("an escape needs the size of this orbit. Give it a value.")
    return orbit, end["energy"].quantity_or_zero("energy", body.physical_units)


def _resolved(section: Section, body: Body, forces: Forces, epoch: datetime | None) -> Orbit:
    orbit, side = _read_orbit(section, body), section.parent.key
    try:
        return resolved(orbit, side, body, forces, epoch)
    except InputError as error:
        raise section[(error.key or "").removeprefix(f"{side}.")].error(error.reason) from None


def _is_free(section: Section, key: str) -> bool:
    return key in section and section[key].word() == FREE


def _has_size(section: Section) -> bool:
    sizes = section.keys() & {"a", "altitude", *ALTITUDES}
    return "position" in section or not all(_is_free(section, key) for key in sizes)


def _read_orbit(section: Section, body: Body) -> Orbit:
    """Return the orbit, with a mere placeholder for each value that is the word free."""
    if any(key in section for key in STATE):
        return _orbit_from_state(section, body)
    free = {key.removesuffix("_altitude") for key in FREEABLE if _is_free(section, key)}
    free |= {"a"} if _is_free(section, "altitude") else set()
    if FREE in section:
        if free:
            raise section[FREE].error("given beside the value free. Keep only one of the two.")
        free = {item.word() for item in section[FREE].listed()}
    a, e = _shape(section, body)
    if "ltan" in section and "raan" in section:
        raise section["ltan"].error("given with raan. Keep only one of the two.")
    follows_sun = "i" in section and re.sub(r"[ _-]+", "", section["i"].word()) == "sunsynchronous"
    if not follows_sun and "i" in section and section["i"].word().startswith(("sun", "sso")):
        raise section["i"].error(f"expected an angle, {FREE} or {SUN_SYNCHRONOUS}.")
    i = 0.0 if follows_sun else _angle(section, "i") or 0.0
    raan, argp = (_angle(section, key) or 0.0 for key in ANGLES[1:])
    others = read_declared(section, Orbit, body.physical_units)
    others |= {key: _angle(section, key) for key in ANOMALIES}
    with section.parent.blamed():
        return Orbit(a, e, i, raan, argp, free=free, sun_synchronous=follows_sun, **others)


def _angle(section: Section, key: str) -> float | None:
    if key not in section or _is_free(section, key):
        return None
    return section[key].quantity("angle", False)


def _orbit_from_state(section: Section, body: Body) -> Orbit:
    if "elements" in section and section["elements"].word() == "mean":
        raise section["elements"].error("a position and a velocity are osculating. Remove it.")
    allowed = (*STATE, "at", "elements")
    section.require_only(allowed, "given with position or velocity, which fix every element.")
    position, velocity = (section[k].vector(kind, body.physical_units) for k, kind in STATE.items())
    if not any(position):
        raise section["position"].error("is the body's centre. Give a point of the orbit.")
    with section["velocity"].blamed(), np.errstate(all="ignore"):
        orbit = Orbit.through(position, velocity, body.mu)
    if body.radius and orbit.periapsis < body.radius:
        raise section.parent.error(
            f"the orbit through this state passes inside the body: its periapsis is "
            f"{orbit.periapsis / body.radius:.3g} of the radius. Check the vectors and their units."
        )
    return replace(orbit, **read_declared(section, Orbit, body.physical_units))


def _shape(section: Section, body: Body) -> tuple[float, float]:
    if "altitude" in section:
        return _circle(section, body), 0.0
    if any(key in section for key in ALTITUDES):
        return _shape_from_altitudes(section, body)
    if "a" not in section:
        raise section.missing("a", f"Give a, or altitude, or {' and '.join(ALTITUDES)}.")
    a = 1.0 if _is_free(section, "a") else section["a"].quantity("length", body.physical_units)
    return a, 0.0 if "e" not in section or _is_free(section, "e") else section["e"].number()


def _circle(section: Section, body: Body) -> float:
    field = section["altitude"]
    for key in ("a", "e", *ALTITUDES):
        if key in section and not (key == "e" and section[key].word() in ("0", "0.0")):
            raise section[key].error("given with altitude, which is a circle's. Keep one of them.")
    if _is_free(section, "altitude"):
        return 1.0
    altitude = field.quantity("length", body.physical_units)
    with section.parent.blamed():
        return Orbit.circular(body, altitude).a


def _shape_from_altitudes(section: Section, body: Body) -> tuple[float, float]:
    for key in ("a", "e"):
        if key in section:
            raise section[key].error("given with an altitude. Use a and e, or both altitudes.")
    for key in ALTITUDES:
        if key not in section:
            raise section.missing(key, "Give both altitudes, equal for a circle.")
    if body.radius is None:
        raise section[ALTITUDES[0]].error(
            "an altitude needs the body's radius. Add radius to body."
        )
    held = [section[key] for key in ALTITUDES if not _is_free(section, key)]
    if not held:
        return 1.0, 0.0
    low, high = (field.quantity("length", body.physical_units) for field in (held[0], held[-1]))
    if low <= 0:
        raise held[0].error("not above the body's surface. Give an altitude greater than zero.")
    if high < low:
        raise held[-1].error("less than periapsis_altitude. Swap the two.")
    a = body.radius + (low + high) / 2
    return a, (high - low) / (2 * a)


def _filled(section: Section, orbit: Orbit, other: Orbit, body: Body) -> Orbit:
    """Return the orbit with each free element as near to the other orbit's as it can be."""
    if FREE in section:  # the list frees elements that have values of their own
        return orbit
    free, a, e = orbit.free, orbit.a, orbit.e
    if "a" in free:
        e = other.e if "e" in free else e
        a = other.periapsis / (1 - e)
    elif "e" in free:
        e = other.e if a * (1 - other.e) > (body.radius or 0) else 0.0
    elif not {*APSES}.isdisjoint(free) and "a" not in other.free:
        far = min(a, other.periapsis) if APSES[0] in free else max(a, other.apoapsis)
        a, e = (a + far) / 2, abs(a - far) / (a + far)
    i, raan, argp = (getattr(other if key in free else orbit, key) for key in ANGLES)
    with section.parent.blamed():
        return replace(orbit, a=a, e=e, i=i, raan=raan, argp=argp)
