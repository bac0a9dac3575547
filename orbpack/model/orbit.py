"""An elliptic orbit, and its regular description by two vectors."""

import math
from collections.abc import Sequence, Set
from dataclasses import KW_ONLY, InitVar, dataclass, replace
from typing import Any, Literal

import numpy as np

from .body import Body
from .errors import InputError, require_finite, require_positive
from .keys import key, require_valid
from .vectors import Array, cross

UNDEFINED_BELOW = 1e-8  # an e or sin(i) this small is integration noise, with no direction
ROUNDING = 1e-15  # the same for vectors that are given, not integrated
ELEMENTS = ("a", "e", "i", "raan", "argp")
APSES = ("periapsis", "apoapsis")
KEPLER_STEPS = 50  # of Newton's method: enough for any ellipse, from Danby's start


@dataclass(frozen=True)
class Orbit:
    """Classical elements of an ellipse, with the angles in degrees.

    ``true_anomaly`` fixes the point on it. ``free`` names the elements left to the optimiser,
    whose values here only set the scale. It may name one apse, and then the other is held.
    ``mean_anomaly`` may be given in place of ``true_anomaly``, and is kept only as that.

    A ``Problem`` sets ``i`` if the orbit is ``sun_synchronous``, and ``raan`` from an ``ltan`` in
    hours, as it is at departure. Either makes ``elements`` mean unless they are given.
    """

    a: float
    e: float = 0.0
    i: float = 0.0
    raan: float = 0.0
    argp: float = 0.0
    _: KW_ONLY
    true_anomaly: float | None = None
    free: Set[str] = frozenset()
    mean_anomaly: InitVar[float | None] = None
    sun_synchronous: bool = False
    ltan: float | None = key(
        "time of day", 'The mean local time of the ascending node, as "10:30", in place of raan.'
    )
    elements: Literal["mean", "osculating"] | None = key(
        ("mean", "osculating"), "Whether the elements are averages over a revolution."
    )
    at: Literal["arrival", "departure"] = key(
        ("arrival", "departure"),
        "Under final: the date at which the target is given. From departure it coasts.",
        default="arrival",
    )

    def __post_init__(self, mean_anomaly: float | None) -> None:
        require_positive("a", self.a)
        for name in ("e", "i", "raan", "argp"):
            require_finite(name, getattr(self, name))
        if not 0 <= self.e < 1:
            raise InputError(f"{self.e:g} is not an ellipse. Expected 0 <= e < 1.", "e")
        if not 0 <= self.i <= 180:
            raise InputError(f"{self.i:g} degrees is out of range. Expected 0 to 180.", "i")
        if self.true_anomaly is not None:
            require_finite("true_anomaly", self.true_anomaly)
        require_valid(self)
        object.__setattr__(self, "free", _free_names(self.free))
        if self.ltan is not None and not 0 <= self.ltan < 24:
            raise InputError(f"{self.ltan:g} hours is out of range. Expected 0 to 24.", "ltan")
        if self.ltan is not None and "raan" in self.free:
            raise InputError("fixes the node, which is also free. Keep one of the two.", "ltan")
        if self.sun_synchronous or self.ltan is not None:
            object.__setattr__(self, "elements", self.elements or "mean")
        elif not self.is_mean:  # so that saying the default changes nothing
            object.__setattr__(self, "elements", None)
        if mean_anomaly is not None:
            object.__setattr__(self, "true_anomaly", _point_from(self, mean_anomaly))

    @classmethod
    def circular(cls, body: Body, altitude: float, **others: Any) -> "Orbit":
        """Return the circle at an altitude, with any other fields by name."""
        if body.radius is None:
            raise InputError("needs the body's radius. Add radius to body.", "altitude")
        require_positive("altitude", altitude)
        return cls(body.radius + altitude, **others)

    @classmethod
    def through(cls, position: Sequence[float], velocity: Sequence[float], mu: float) -> "Orbit":
        """Return the ellipse through a state, with that point fixed."""
        r, v = np.array(position, dtype=float), np.array(velocity, dtype=float)
        if not (r.shape == v.shape == (3,) and np.isfinite([r, v]).all() and r.any()):
            raise InputError("a position and a velocity are three finite numbers each.")
        orbit = orbit_from_vectors(*osculating_vectors(r, v, mu), mu)
        return replace(orbit, true_anomaly=anomaly_towards(orbit, r))

    @property
    def is_mean(self) -> bool:
        """Whether the elements are mean ones."""
        return self.elements == "mean"

    @property
    def periapsis(self) -> float:
        """The least distance from the body's centre."""
        return self.a * (1 - self.e)

    @property
    def apoapsis(self) -> float:
        """The greatest distance from the body's centre."""
        return self.a * (1 + self.e)


def _free_names(names: Set[str]) -> frozenset[str]:
    free = frozenset([names] if isinstance(names, str) else names)
    if unknown := free - {*ELEMENTS, *APSES}:
        known = ", ".join((*ELEMENTS, *APSES))
        raise InputError(f"unknown element {min(unknown, key=str)!r}. Use {known}.", "free")
    if free & {"a", "e"} and free.intersection(APSES):
        raise InputError("names an apse beside a or e. Describe the shape in one way.", "free")
    return free.difference(APSES) | {"a", "e"} if free.issuperset(APSES) else free


def _point_from(orbit: Orbit, mean_anomaly: float) -> float:
    name = "mean_anomaly"
    require_finite(name, mean_anomaly)
    if orbit.true_anomaly is not None:
        raise InputError("given with true_anomaly. Keep only one of the two.", name)
    if not orbit.free.isdisjoint({"e", *APSES}):
        raise InputError("needs a fixed eccentricity. Give true_anomaly instead.", name)
    return true_anomaly_of(mean_anomaly, orbit.e)


def true_anomaly_of(mean_anomaly: float, e: float) -> float:
    """Solve Kepler's equation. Both anomalies are in degrees."""
    mean = math.radians(math.remainder(mean_anomaly, 360))
    eccentric = mean + math.copysign(0.85 * e, mean)
    for _ in range(KEPLER_STEPS):
        eccentric -= (eccentric - e * math.sin(eccentric) - mean) / (1 - e * math.cos(eccentric))
    sine, cosine = e * math.sin(eccentric), e * math.cos(eccentric)
    centre = sine + 2 * math.atan2(sine, 1 + math.sqrt(1 - e * e) - cosine)
    return mean_anomaly + math.degrees(centre)


def mean_anomaly_of(true_anomaly: float, e: float) -> float:
    """Return the inverse of `true_anomaly_of`."""
    sine, cosine = (e * each(math.radians(true_anomaly)) for each in (math.sin, math.cos))
    root = math.sqrt(1 - e * e)
    centre = 2 * math.atan2(sine, 1 + root + cosine) + root * sine / (1 + cosine)
    return true_anomaly - math.degrees(centre)


def bare(orbit: Orbit) -> Orbit:
    """Return an orbit's elements, point and freedoms, with no word on what they mean or when."""
    elements = (getattr(orbit, name) for name in ELEMENTS)
    return Orbit(*elements, true_anomaly=orbit.true_anomaly, free=orbit.free)


def semi_latus_rectum(orbit: Orbit) -> float:
    return orbit.periapsis * (1 + orbit.e)


def perifocal_axes(orbit: Orbit) -> Array:
    """Return unit rows: to periapsis, 90 degrees ahead of it, and along the angular momentum."""
    i, raan, argp = (math.radians(angle % 360) for angle in (orbit.i, orbit.raan, orbit.argp))
    ci, si, cn, sn = math.cos(i), math.sin(i), math.cos(raan), math.sin(raan)
    ca, sa = math.cos(argp), math.sin(argp)
    return np.array(
        [
            [ca * cn - sa * ci * sn, ca * sn + sa * ci * cn, sa * si],
            [-sa * cn - ca * ci * sn, -sa * sn + ca * ci * cn, ca * si],
            [si * sn, -si * cn, ci],
        ]
    )


def orbit_vectors(orbit: Orbit, mu: float) -> tuple[Array, Array]:
    """Return the angular momentum and eccentricity vectors, which no geometry makes singular."""
    apse, _, normal = perifocal_axes(orbit)
    return math.sqrt(mu * semi_latus_rectum(orbit)) * normal, orbit.e * apse


def osculating_vectors(position: Array, velocity: Array, mu: float) -> tuple[Array, Array]:
    """Return the angular momentum and eccentricity vectors of a state."""
    (x, y, z), (u, v, w) = position.tolist(), velocity.tolist()
    a, b, c, r = y * w - z * v, z * u - x * w, x * v - y * u, math.hypot(x, y, z)
    swing = np.array([v * c - w * b, w * a - u * c, u * b - v * a])
    return np.array([a, b, c]), swing / mu - position / r


def separation(first: tuple[Array, Array], second: tuple[Array, Array]) -> float:
    """Return how far apart two orbits are: the larger relative change of their two vectors."""
    momentum, shape, other_momentum, other_shape = (each.tolist() for each in (*first, *second))
    turn = math.dist(momentum, other_momentum) / math.hypot(*other_momentum)
    return max(turn, math.dist(shape, other_shape))


def osculating_elements(
    position: Array, velocity: Array, mu: float
) -> tuple[float, float, float, float, float]:
    """Return (a, e, i, raan, argp) of a state. An angle that is undefined is zero."""
    momentum, eccentricity = osculating_vectors(position, velocity, mu)
    a = float(1 / (2 / math.hypot(*position) - velocity @ velocity / mu))
    return a, math.hypot(*eccentricity), *_angles(momentum, eccentricity, UNDEFINED_BELOW)


def orbit_from_vectors(momentum: Array, eccentricity: Array, mu: float) -> Orbit:
    """Return the orbit with these two vectors. Raise ``InputError`` if it is no ellipse."""
    e, size = math.hypot(*eccentricity), math.hypot(*momentum)
    if not (e < 1 and size > 0):
        raise InputError(f"e = {e:g} with h = {size:g} is not an ellipse. Expected e < 1, h > 0.")
    return Orbit(size * size / mu / (1 - e * e), e, *_angles(momentum, eccentricity, ROUNDING))


def anomaly_towards(orbit: Orbit, direction: Array) -> float:
    """Return the true anomaly, in degrees, at which the orbit passes a direction."""
    apse, ahead, _ = perifocal_axes(orbit)
    return math.degrees(math.atan2(direction @ ahead, direction @ apse))


def state_towards(orbit: Orbit, direction: Array, mu: float) -> Array:
    """Return position and velocity where the orbit passes a direction, seen from the centre."""
    return state_at(orbit, anomaly_towards(orbit, direction), mu)


def state_at(orbit: Orbit, true_anomaly: float, mu: float) -> Array:
    """Return position and velocity at a true anomaly in degrees."""
    apse, ahead, _ = perifocal_axes(orbit)
    anomaly = math.radians(true_anomaly)
    cosine, sine, p = math.cos(anomaly), math.sin(anomaly), semi_latus_rectum(orbit)
    position = p / (1 + orbit.e * cosine) * (cosine * apse + sine * ahead)
    velocity = math.sqrt(mu / p) * ((orbit.e + cosine) * ahead - sine * apse)
    return np.concatenate([position, velocity])


def _angles(momentum: Array, eccentricity: Array, noise: float) -> tuple[float, float, float]:
    normal = momentum / math.hypot(*momentum)
    sine = math.hypot(normal[0], normal[1])
    raan = math.atan2(normal[0], -normal[1]) if sine > noise else 0.0
    node = np.array([math.cos(raan), math.sin(raan), 0.0])
    argp = math.atan2(eccentricity @ cross(normal, node), eccentricity @ node)
    return (
        math.degrees(math.atan2(sine, normal[2])),
        math.degrees(raan) % 360,
        math.degrees(argp) % 360 if math.hypot(*eccentricity) > noise else 0.0,
    )
