"""The Sun as seen from Earth, for eclipses."""

import math
from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np

from .body import NAMED_BODIES
from .vectors import Array

PERIHELION = 147_098_000.0  # km
# The half-angle of the penumbra's cone, in radians, on the day when it is widest.
PENUMBRA = math.asin((NAMED_BODIES["sun"][1] + NAMED_BODIES["earth"][1]) / PERIHELION)

J2000 = datetime(2000, 1, 1, 11, 58, 51, tzinfo=UTC)  # noon in terrestrial time, 69 s ahead of UTC
CENTURY = 36525 * 86400.0  # seconds
ABERRATION = 0.00569  # degrees by which sunlight seems to come from behind the Sun's place
# Mean elements in the ecliptic of J2000, with angles in degrees: at J2000, and change a century.
LONGITUDE = 280.46457166, 35999.37244981
PERIGEE = 282.93768193, 0.32327364
ECCENTRICITY = 0.01671123, -0.00004392
OBLIQUITY = 23.43927944, -0.01294668
PRECESSION = 1.396971  # degrees that the equinox moves along the ecliptic in a century


@dataclass(frozen=True, eq=False)
class Sun:
    """The Sun's apparent ellipse, held as it is at an epoch. It is good to 0.01 degrees.

    ``anomaly`` is the mean one at the epoch, in radians, and ``rate`` its change in a second.
    ``axes`` are unit rows to perigee and 90 degrees ahead, in the mean equator and equinox of
    J2000, or in those of the epoch if it is ``of_date``.
    """

    anomaly: float
    rate: float
    eccentricity: float
    axes: Array

    @classmethod
    def at(cls, epoch: datetime, of_date: bool = False) -> "Sun":
        """Return the Sun whose time counts from an epoch, which is UTC if it has no zone."""
        centuries = (epoch.replace(tzinfo=epoch.tzinfo or UTC) - J2000).total_seconds() / CENTURY
        longitude, perigee, eccentricity, obliquity = (
            value + change * centuries
            for value, change in (LONGITUDE, PERIGEE, ECCENTRICITY, OBLIQUITY)
        )
        tilt, turn = math.radians(obliquity), math.radians(perigee - ABERRATION)
        turn += math.radians(PRECESSION * centuries) * of_date
        ecliptic = np.array([[1, 0, 0], [0, math.cos(tilt), math.sin(tilt)]])
        axes = _turned(np.array([turn, turn + math.pi / 2])) @ ecliptic
        # The perigee is held, so the anomaly takes the longitude's whole rate.
        rate = math.radians(LONGITUDE[1]) / CENTURY
        return cls(math.radians((longitude - perigee) % 360), rate, eccentricity, axes)

    def direction(self, time: float | Array) -> Array:
        """Return the unit vector to the Sun at a time, or a row for each of many times."""
        return _turned(self._true_anomaly(time)) @ self.axes

    def direction_rate(self, time: float | Array) -> Array:
        """Return the derivative of ``direction`` by time."""
        mean, e = self.anomaly + self.rate * np.asarray(time)[..., None], self.eccentricity
        pace: Array = self.rate * (1 + 2 * e * np.cos(mean) + 2.5 * e * e * np.cos(2 * mean))
        return pace * (_turned(self._true_anomaly(time) + math.pi / 2) @ self.axes)

    def _true_anomaly(self, time: float | Array) -> Array:
        mean, e = self.anomaly + self.rate * np.asarray(time), self.eccentricity
        true: Array = mean + 2 * e * np.sin(mean) + 1.25 * e * e * np.sin(2 * mean)
        return true


def _turned(angle: Array) -> Array:
    return np.stack([np.cos(angle), np.sin(angle)], axis=-1)
