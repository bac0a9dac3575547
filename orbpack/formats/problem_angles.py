"""The angles that a problem file may not leave out."""

import math

from orbpack.model import Orbit
from orbpack.model.orbit import APSES, UNDEFINED_BELOW, perifocal_axes
from orbpack.model.vectors import cross

from .yaml_fields import Section

ANGLES = ("i", "raan", "argp")


def require_angles(section: Section, orbit: Orbit, other: Orbit) -> None:
    """Refuse to take an angle as zero where the user may have meant that of the ``other`` orbit."""
    if "position" in section:
        return
    matters = {
        "i": True,
        "raan": orbit.ltan is None and _node_matters(orbit, other, "argp" in section),
        "argp": _apse_matters(orbit, other),
    }
    for angle in ANGLES:
        value = getattr(other, angle)
        if matters[angle] and value and angle not in section and angle not in other.free:
            raise section.missing(
                angle,
                f"The other orbit has {angle} = {value:.12g} degrees, and the transfer depends on "
                f"this one's too. Add {angle}, even if it is 0 or free.",
            )


def _node_matters(orbit: Orbit, other: Orbit, has_argp: bool) -> bool:
    # On an equatorial ellipse, raan still turns the apse line.
    return (_pointed(other) or _inclined(other)) and (
        _inclined(orbit) or (_pointed(orbit) and not has_argp)
    )


def _apse_matters(orbit: Orbit, other: Orbit) -> bool:
    if "raan" in orbit.free and not _inclined(orbit):
        return False
    return _pointed(orbit) and (_pointed(other) or _planes_differ(orbit, other))


def _pointed(orbit: Orbit) -> bool:
    """Return whether turning the orbit in its plane can change it, or move its fixed point."""
    may_stretch = not {"e", *APSES}.isdisjoint(orbit.free)
    return orbit.e > 0 or may_stretch or orbit.true_anomaly is not None


def _inclined(orbit: Orbit) -> bool:
    return orbit.i not in (0, 180) or "i" in orbit.free


def _planes_differ(first: Orbit, second: Orbit) -> bool:
    if any("i" in o.free or ("raan" in o.free and _inclined(o)) for o in (first, second)):
        return True
    node = cross(perifocal_axes(first)[2], perifocal_axes(second)[2])
    return math.hypot(*node) > UNDEFINED_BELOW
