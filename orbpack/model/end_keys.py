"""What an orbit's keys need of the rest of the problem, and the elements that they then give."""

from dataclasses import replace
from datetime import datetime

from .body import Body
from .errors import InputError
from .forces import Forces, is_earth
from .local_time import node_at, sun_synchronous_inclination
from .orbit import APSES, Orbit


def resolved(orbit: Orbit, side: str, body: Body, forces: Forces, epoch: datetime | None) -> Orbit:
    """Return the orbit with a sun-synchronous ``i``, and the ``raan`` of its ltan at departure."""
    if orbit.at == "departure":
        _require_target(orbit, side, forces)
    if orbit.sun_synchronous:
        orbit = replace(orbit, i=_inclination(orbit, f"{side}.i", body, forces))
    if orbit.ltan is None:
        return orbit
    name = f"{side}.ltan"
    if not is_earth(body):
        raise InputError("the mean Sun is known only from Earth. Give raan instead.", name)
    if epoch is None:
        raise InputError("needs the date of departure. Add epoch.", name)
    if orbit.i in (0, 180) and "i" not in orbit.free:
        raise InputError("an equatorial orbit has no node. Give i, or leave out ltan.", name)
    return replace(orbit, raan=node_at(orbit.ltan, epoch))


def _require_target(orbit: Orbit, side: str, forces: Forces) -> None:
    if side != "final":
        raise InputError("is for final: the initial orbit is that at departure.", f"{side}.at")
    if orbit.free:
        names = ", ".join(sorted(orbit.free))
        reason = f"a target that coasts has no free element. Give {names}, or leave out at."
        raise InputError(reason, "final.at")
    if forces.zonal_degree and orbit.true_anomaly is None and not orbit.is_mean:
        raise InputError(
            "an osculating orbit with no point does not say how the target drifts. "
            "Add elements: mean.",
            "final.at",
        )


def _inclination(orbit: Orbit, name: str, body: Body, forces: Forces) -> float:
    if not is_earth(body):
        raise InputError("sun-synchronous is known only at Earth. Give it in degrees.", name)
    if not forces.zonal_degree:
        raise InputError("sun-synchronous needs J2 to turn the node. Add j2: true to forces.", name)
    if not orbit.is_mean:
        reason = "sun-synchronous is a mean inclination. Leave out elements: osculating."
        raise InputError(reason, name)
    if not orbit.free.isdisjoint({"a", "e", "i", *APSES}):
        reason = "sun-synchronous needs a fixed size and shape. Fix them, or give i in degrees."
        raise InputError(reason, name)
    inclination = sun_synchronous_inclination(orbit.a, orbit.e, body, forces.zonal_degree)
    if inclination is None:
        reason = "no inclination is sun-synchronous so high. Lower the orbit, or give i in degrees."
        raise InputError(reason, name)
    return inclination
