"""The mean Sun, from which local time is counted, and the orbits whose node keeps pace with it."""

import math
from datetime import UTC, datetime

from .body import Body

DAY = 86400.0  # seconds
NOON = datetime(2000, 1, 1, 12, tzinfo=UTC)
# The mean Sun's right ascension from the equinox of date: sidereal time, less universal time from
# noon. In degrees then, and in a second.
MEAN_SUN, MEAN_SUN_RATE = 280.46061837, 0.98564736629 / DAY
DEGREES_AN_HOUR = 15.0
SECANT_STEPS = 12  # the node's rate is nearly linear in cos(i), so each gains two digits or more


def node_at(local_time: float, date: datetime) -> float:
    """Return the right ascension, in degrees, of an ascending node at a local time in hours."""
    seconds = (date.replace(tzinfo=date.tzinfo or UTC) - NOON).total_seconds()
    return (MEAN_SUN + MEAN_SUN_RATE * seconds + DEGREES_AN_HOUR * (local_time - 12)) % 360


def local_time_of(raan: float, epoch: datetime, time: float) -> float:
    """Return the local time, in hours, of an ascending node so many seconds after the epoch."""
    return (raan - node_at(0.0, epoch) - MEAN_SUN_RATE * time) / DEGREES_AN_HOUR % 24


def sun_synchronous_inclination(a: float, e: float, body: Body, degree: int) -> float | None:
    """Return the mean inclination, in degrees, at which the zonals turn the node with the Sun."""
    wanted, cosine = math.radians(MEAN_SUN_RATE), -1.0
    if _node_rate(a, e, cosine, body, degree) < wanted:
        return None
    for _ in range(SECANT_STEPS):
        cosine *= wanted / _node_rate(a, e, cosine, body, degree)
    return math.degrees(math.acos(max(cosine, -1.0)))


def _node_rate(a: float, e: float, c: float, body: Body, degree: int) -> float:
    """Return Brouwer's secular rate, to J2 squared and J6, where c is the cosine of i."""
    j2, j4, j6 = ((body.zonal(n) or 0.0) * (n <= degree) for n in (2, 4, 6))
    root, q = math.sqrt(1 - e * e), ((body.radius or 0.0) / (a * (1 - e * e))) ** 2
    second = (9 * root**2 + 12 * root - 5) - (5 * root**2 + 36 * root + 35) * c * c
    terms = (
        -3 / 2 * j2 * q,
        3 / 32 * (j2 * q) ** 2 * second,
        15 / 16 * j4 * q**2 * (7 * c * c - 3) * (1 + 1.5 * e * e),
        -105 / 128 * j6 * q**3 * (33 * c**4 - 30 * c * c + 5) * (1 + 5 * e * e + 15 / 8 * e**4),
    )
    return math.sqrt(body.mu / a) / a * c * sum(terms)
