"""The central body."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

from .errors import InputError, require_positive
from .keys import key, require_valid

# mu in km^3/s^2, equatorial radius in km, J2. Earth's mu and radius are those of WGS 84. The other
# planets' and the Moon's mu are those of JPL's DE440, with the moons included from Mars outward.
# J2 is a nominal value: for precise work give the body as {mu, radius, j2}.
NAMED_BODIES = {
    "sun": (132712440018.0, 695700.0, 2.2e-7),
    "mercury": (22031.868551, 2440.53, 5.03e-5),
    "venus": (324858.592, 6051.8, 4.458e-6),
    "earth": (398600.4418, 6378.137, 1.08262668e-3),
    "moon": (4902.800118, 1738.1, 2.027e-4),
    "mars": (42828.375816, 3396.19, 1.96045e-3),
    "jupiter": (126712764.1, 71492.0, 1.4696e-2),
    "saturn": (37940584.8418, 60268.0, 1.6291e-2),
    "uranus": (5794556.4, 25559.0, 3.34343e-3),
    "neptune": (6836527.10058, 24764.0, 3.411e-3),
}
# By degree, from EGM96.
EARTH_ZONALS = {3: -2.53265649e-6, 4: -1.61962159e-6, 5: -2.27296083e-7, 6: 5.40681239e-7}


def _zonal(degree: int) -> Any:
    return key("number", f"The zonal harmonic of degree {degree}, for forces.zonals.")


@dataclass(frozen=True)
class Body:
    """A central body. Without a ``radius`` it is a point that no path can hit.

    ``physical_units`` says that every number of the problem is in km, kg and s, so that thrust
    is in kN. Otherwise the numbers are in any one consistent system.
    """

    mu: float
    radius: float | None = key(
        "length",
        "The body's equatorial radius. Without it the body is a point.",
        positive=True,
        version=1,
    )
    j2: float | None = key(
        "number", "The body's oblateness. It acts only if forces says so.", version=1
    )
    _: KW_ONLY
    name: str | None = None
    physical_units: bool = False
    j3: float | None = _zonal(3)
    j4: float | None = _zonal(4)
    j5: float | None = _zonal(5)
    j6: float | None = _zonal(6)

    def __post_init__(self) -> None:
        require_positive("mu", self.mu)
        require_valid(self)

    def zonal(self, degree: int) -> float | None:
        """Return the harmonic of a degree from 2 to 6, if it is given or the body is Earth."""
        given: float | None = getattr(self, f"j{degree}")
        is_earth = self.name == "earth" and (self.mu, self.radius) == NAMED_BODIES["earth"][:2]
        return EARTH_ZONALS.get(degree) if given is None and is_earth else given

    @classmethod
    def named(cls, name: str) -> "Body":
        """Return the Sun, the Moon or a planet, in km, kg and s."""
        word = name.strip().lower()
        if word not in NAMED_BODIES:
            raise InputError(f"unknown body {name!r}. Use one of {', '.join(NAMED_BODIES)}.")
        return cls(*NAMED_BODIES[word], name=word, physical_units=True)
