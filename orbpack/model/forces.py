"""The forces that act besides point-mass gravity and thrust."""

from dataclasses import MISSING, dataclass, fields
from datetime import datetime
from typing import Any

from .body import NAMED_BODIES, Body
from .errors import InputError
from .keys import key, require_valid

EARTH_LIKE = 0.01  # a body whose mu is this near to Earth's is Earth with other constants


def _required(form: str, meaning: str) -> Any:
    return key(form, meaning, default=MISSING, positive=True, version=1)


@dataclass(frozen=True)
class Drag:
    """An isothermal atmosphere at rest, of ``density`` at ``reference_radius`` from the centre.

    In km, kg and s the density is in kg/km^3 and the spacecraft's ``area`` in km^2.
    """

    density: float = _required("density", "The air's density at reference_radius.")
    reference_radius: float = _required(
        "length", "A distance from the body's centre, not an altitude."
    )
    scale_height: float = _required("length", "The height in which the air thins by a factor of e.")
    area: float = _required("area", "The spacecraft's cross-section.")
    cd: float = _required("number", "The drag coefficient.")

    def __post_init__(self) -> None:
        require_valid(self)


@dataclass(frozen=True, kw_only=True)
class Forces:
    """Which perturbations act. ``j2`` and ``zonals`` take their sizes from the body.

    ``zonals`` is the highest degree of the zonal harmonics, so it includes J2.
    ``eclipse`` keeps the engine off in the body's shadow.
    """

    j2: bool = key("switch", "Whether the body's oblateness acts.", default=False, version=1)
    drag: Drag | None = key(Drag, "An exponential atmosphere at rest.", version=1)
    eclipse: bool = key(
        "switch",
        "Whether the engine is off in Earth's shadow. It needs epoch.",
        default=False,
        version=1,
    )
    zonals: int | None = key(range(2, 7), "The highest degree of the zonal harmonics that act.")

    def __post_init__(self) -> None:
        require_valid(self)

    @property
    def perturbed(self) -> bool:
        """Whether an orbit changes on a coast."""
        return any(getattr(self, each.name) for each in fields(self) if each.name != "eclipse")

    @property
    def zonal_degree(self) -> int:
        """The highest degree of the zonal harmonics that act, or zero."""
        return self.zonals or 2 * bool(self.j2)

    def __bool__(self) -> bool:
        return self.perturbed or self.eclipse


def require_constants(forces: Forces, body: Body, epoch: datetime | None) -> None:
    """Raise ``InputError`` if a force needs what the problem does not give."""
    if forces.eclipse:
        _require_known_sun(body, epoch)
    if forces.j2 and (body.j2 is None or body.radius is None):
        raise InputError("needs the body's j2 and radius. Give both under body.", "forces.j2")
    if forces.zonals:
        _require_zonals(body, forces.zonals)


def _require_zonals(body: Body, degree: int) -> None:
    needed = {"radius": body.radius} | {f"j{n}": body.zonal(n) for n in range(2, degree + 1)}
    if missing := [name for name, value in needed.items() if value is None]:
        advice = f"Give the body as {{mu, {', '.join(needed)}}}."
        raise InputError(f"needs the body's {', '.join(missing)}. {advice}", "forces.zonals")


def is_earth(body: Body) -> bool:
    return body.physical_units and abs(body.mu / NAMED_BODIES["earth"][0] - 1) <= EARTH_LIKE


def _require_known_sun(body: Body, epoch: datetime | None) -> None:
    if not is_earth(body):
        reason = "the Sun's direction is known only from Earth. Use body: earth."
    elif body.radius is None:
        reason = "the shadow needs the body's radius. Add radius to body."
    elif epoch is None:
        reason = "the Sun's direction needs the date of departure. Add epoch."
    else:
        return
    raise InputError(reason, "forces.eclipse")
