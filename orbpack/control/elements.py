"""Modified equinoctial elements (p, f, g, h, k, L), and the columns of an arc. Here mu = 1."""

import math

import numpy as np

from orbpack.model.orbit import osculating_vectors
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.equinoctial import chart

# An arc is one row, laid out as the compiled core expects.
P, F, G, H, K, LONGITUDE, SPENT, TIME = range(8)
COSTATE = 8  # added to a state's column, gives its costate's
DELTA_V = 16
COLUMNS = 17
ORBIT = slice(P, K + 1)
ORBIT_COSTATE = slice(COSTATE + P, COSTATE + K + 1)
APSE, APSE_COSTATE = slice(F, G + 1), slice(COSTATE + F, COSTATE + G + 1)
PLACE = slice(P, LONGITUDE + 1)
PLACE_COSTATE = slice(COSTATE + P, COSTATE + LONGITUDE + 1)

TURN = 2 * math.pi


def place_of(position: Array, velocity: Array) -> Array:
    """Return the six elements of a state."""
    momentum, eccentricity = osculating_vectors(position, velocity, 1.0)
    size = math.hypot(*momentum)
    h, k = -momentum[1] / (size + momentum[2]), momentum[0] / (size + momentum[2])
    axes = np.array([[1 - k * k + h * h, 2 * h * k, -2 * k], [2 * h * k, 1 + k * k - h * h, 2 * h]])
    axes /= 1 + h * h + k * k
    x, y = axes @ position
    return np.array([size**2, *(axes @ eccentricity), h, k, math.atan2(y, x)])


def states_and_jacobians(places: Array) -> tuple[Array, Array]:
    """Return position and velocity (n, 6), and their derivatives [n, element, coordinate]."""
    blocks = chart(np.concatenate([places, np.zeros(places.shape)], axis=1))
    return blocks[:, 0, :6], blocks[:, 1:7, :6].swapaxes(1, 2)


def inverse_radii(arcs: Array) -> Array:
    """Return p over the radius, at the start of each arc."""
    longitude = arcs[:, LONGITUDE]
    return 1 + arcs[:, F] * np.cos(longitude) + arcs[:, G] * np.sin(longitude)


def angular_rates(arcs: Array) -> Array:
    """Return the rate of the true longitude on a coast, at the start of each arc."""
    return inverse_radii(arcs) ** 2 / arcs[:, P] ** 1.5


def period(orbits: Array) -> Array:
    """Return the period of an orbit, or of each row; infinite for one that is no ellipse."""
    bound = 1 - orbits[..., F] ** 2 - orbits[..., G] ** 2
    with np.errstate(divide="ignore"):
        return TURN * (orbits[..., P] / np.maximum(bound, 0)) ** 1.5


def coast_time(orbit: Array, start: float, end: float) -> float:
    """Return the time from one true longitude to the next passage of another, on an ellipse."""
    p, f, g = orbit[:3].tolist()
    e, periapsis = math.hypot(f, g), math.atan2(g, f)
    if e >= 1:
        raise NumericalError("the orbit is not an ellipse")

    def mean_anomaly(longitude: float) -> float:
        anomaly = longitude - periapsis
        eccentric = math.atan2(math.sqrt(1 - e * e) * math.sin(anomaly), e + math.cos(anomaly))
        return eccentric - e * math.sin(eccentric)

    return (mean_anomaly(end) - mean_anomaly(start)) % TURN * math.pow(p / (1 - e * e), 1.5)


def mean_longitudes(places: Array) -> Array:
    """Return the mean longitude of each place on an ellipse, with the true one's whole turns."""
    shape = places[:, F] + 1j * places[:, G]
    root, seen = np.sqrt(1 - np.abs(shape) ** 2), np.exp(1j * places[:, LONGITUDE]) * shape.conj()
    centre: Array = 2 * np.angle(1 + root + seen) + root * seen.imag / (1 + seen.real)
    return places[:, LONGITUDE] - centre


def apoapses(orbits: Array) -> Array:
    """Return each orbit's greatest radius; infinite for one that is no ellipse."""
    with np.errstate(divide="ignore"):
        radii: Array = orbits[:, P] / np.maximum(1 - np.hypot(orbits[:, F], orbits[:, G]), 0)
    return radii


def wrapped(angle: Array) -> Array:
    """Return the equal angles between -pi and pi."""
    return (angle + math.pi) % TURN - math.pi
