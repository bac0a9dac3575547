"""Mean elements again, in the problem's own units and from the checks' own forces.

They are averages in time of a, f, g, h, k and the mean longitude, in axes fixed to the state's own
plane. The weight falls linearly to zero one osculating period before and after the state.

The coast is a Chebyshev series in the angle swept, for the angular momentum and eccentricity
vectors. Every step is analytic, so that derivatives can be taken by complex step.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from orbpack.model import Problem
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from ..equations import STEP
from ..forces import ACCELERATIONS, Acceleration
from .chebyshev import antiderivative, crossings, integrals

SPAN = 3.5 * math.pi  # each way: a period is over within it, even if the osculating one is far off
# Terms of the series: for the harmonics on a circle, and for each inverse radian from the real axis
# to the pole of the time's rate. The most is enough for an eccentricity of 0.998.
CIRCLE_TERMS, POLE_TERMS, MOST_TERMS = 96, 200, 4096
MOST_ROUNDS = 100  # of an iteration that gains three digits a round at Earth
SETTLED = 1e-13  # relative: after a round that changes less, what is left is rounding
LAST_MISS = 1e-9  # relative: a step of Newton's method leaves its square
NEWTON_STEPS = 6  # from a start that is good to a hundredth


@dataclass(frozen=True)
class Field:
    """A body's gravity. It is false for a point mass. A state is position and velocity."""

    mu: float
    harmonics: tuple[Acceleration, ...]

    @classmethod
    def of(cls, problem: Problem) -> "Field":
        kinds = (kind for kind in ACCELERATIONS if kind.is_gravity)
        return cls(problem.body.mu, tuple(force for kind in kinds if (force := kind.of(problem))))

    def __bool__(self) -> bool:
        return bool(self.harmonics)

    def disturbance(self, position: Any) -> Any:
        """Return what the harmonics add to the acceleration, at positions given by component."""
        place, rest = tuple(position), (0.0, 0.0, 0.0)
        pushes = (np.array(force.at(0.0, place, rest, 1.0)) for force in self.harmonics)
        return sum(pushes, 0 * position)

    def rates(self, state: Array) -> Array:
        central = -self.mu * state[:3] / math.hypot(*state[:3]) ** 3
        return np.append(state[3:], central + self.disturbance(state[:3]))

    def mean(self, state: Array) -> Array:
        """Return the state on the mean orbit, at the mean longitude's average."""
        return _mean_states(self, state[:6, None])[:, 0] if self else state[:6]

    def linearised(self, state: Array) -> tuple[Array, Array]:
        """Return the same, and its derivatives by the state."""
        return _linearised(self, tuple(state[:6])) if self else (state[:6], np.eye(6))

    def osculating(self, mean: Array) -> Array:
        """Return the state that has this mean one."""
        state, sizes = mean, _sizes(mean)
        for _ in range(MOST_ROUNDS):
            reached, slopes = self.linearised(state)
            state = state + np.linalg.solve(slopes, mean - reached)
            if np.abs((mean - reached) / sizes).max() < LAST_MISS:
                return state
        raise NumericalError("no state has these mean elements")


def _sizes(state: Array) -> Array:
    return np.repeat([math.hypot(*state[:3]), math.hypot(*state[3:])], 3)


@lru_cache(maxsize=8)  # an end on the shadow's edge is asked about a hundred times
def _linearised(field: Field, values: tuple[float, ...]) -> tuple[Array, Array]:
    state = np.array(values)
    steps = STEP * _sizes(state)
    means = _mean_states(field, state[:, None] + 1j * np.diag(steps))
    return means[:, 0].real, means.imag / steps


def _mean_states(field: Field, states: Any) -> Any:
    """Return the mean state for each column. Vectors have their components first throughout."""
    mu, r, v = field.mu, states[:3], states[3:]
    momentum = _cross(r, v)
    eccentricity = _cross(v, momentum) / mu - _unit(r)
    if not (e := math.hypot(*eccentricity[:, 0].real)) < 1:
        raise NumericalError("an open orbit has no mean elements")
    axes = np.array([_unit(r), _unit(_cross(momentum, r)), _unit(momentum)])
    a = _dot(momentum, momentum) / mu / (1 - _dot(eccentricity, eccentricity))
    period = 2 * math.pi * np.sqrt(a**3 / mu)
    terms = min(CIRCLE_TERMS + POLE_TERMS / math.acosh(1 / max(e, SETTLED)), MOST_TERMS)
    nodes = np.cos(np.linspace(0, math.pi, 32 * math.ceil(terms / 32) + 1))
    # The axes of these arrays are the node, the way flown and the state.
    spans = np.array([[SPAN], [-SPAN]])
    angles = (1 - nodes[:, None, None]) / 2 * spans
    vectors, paces = _coast(field, np.array([momentum, eccentricity, axes[0]]), angles, spans)
    times = integrals(paces[None] * spans)[0]
    elements = _equinoctial(np.einsum("ijn,vjtwn->vitwn", axes, vectors), angles, mu)
    elements[-1] -= 2 * math.pi * times / period
    weights = paces * (1 - times * np.sign(spans) / period)
    ends = crossings(nodes, (times * np.sign(spans) / period)[..., 0].real - 1)
    series = antiderivative(np.concatenate([elements * weights, weights[None]]))
    totals = np.einsum("ktwn,tw->kn", series, np.cos(np.outer(np.arange(len(nodes)), ends)))
    local = _state_of(totals[:-1] / totals[-1], mu)
    return np.einsum("vin,ijn->vjn", local, axes).reshape(states.shape)


def _coast(field: Field, starts: Any, angles: Array, spans: Array) -> tuple[Any, Any]:
    """Return three vectors at the angles by Picard's iteration, and the time's rate by the angle.

    They are the angular momentum, the eccentricity and the origin of the angle, which turns only
    as far as it must to stay in the plane.
    """
    mu, first = field.mu, starts[:, :, None, None]
    vectors, change = first + 0 * angles, math.inf
    for _ in range(MOST_ROUNDS):
        momentum, eccentricity, origin = vectors
        square = _dot(momentum, momentum)
        size = np.sqrt(square)
        outward = np.cos(angles) * origin + np.sin(angles) * _cross(momentum, origin) / size
        radius = square / mu / (1 + _dot(eccentricity, outward))
        paces = radius**2 / size
        if change < SETTLED:
            return vectors, paces
        velocity = mu / square * _cross(momentum, outward + eccentricity)
        push = field.disturbance(radius * outward)
        torque = radius * _cross(outward, push)
        swing = (_cross(push, momentum) + _cross(velocity, torque)) / mu
        rates = np.concatenate([torque, swing, -_dot(torque, origin) / square * momentum])
        better = first + integrals(rates * paces * spans).reshape(vectors.shape)
        moved = np.abs((better - vectors).real)
        vectors, change = better, max(moved[0].max() / size.real.min(), moved[1:].max())
    raise NumericalError("the coast through the state does not converge")


def _equinoctial(vectors: Any, angles: Array, mu: float) -> Any:
    """Return a, f, g, h, k and the mean longitude, from the three vectors of the coast."""
    momentum, eccentricity, origin = vectors
    x, y, z = _unit(momentum)
    h, k = -y / (1 + z), x / (1 + z)
    first, second = _plane(h, k)
    f, g = _dot(eccentricity, first), _dot(eccentricity, second)
    longitude = angles + np.arctan(_dot(origin, second) / _dot(origin, first))
    a = _dot(momentum, momentum) / mu / (1 - f * f - g * g)
    return np.array([a, f, g, h, k, _mean_longitude(f, g, longitude)])


def _state_of(elements: Any, mu: float) -> Any:
    """Return position and velocity, for elements whose true longitude is near zero."""
    a, f, g, h, k, wanted = elements
    bound, longitude = 1 - f * f - g * g, 0 * wanted
    for _ in range(NEWTON_STEPS):
        w = 1 + f * np.cos(longitude) + g * np.sin(longitude)
        longitude = longitude + (wanted - _mean_longitude(f, g, longitude)) * w * w / bound**1.5
    (first, second), c, s, p = _plane(h, k), np.cos(longitude), np.sin(longitude), a * bound
    position = p / (1 + f * c + g * s) * (c * first + s * second)
    return np.array([position, np.sqrt(mu / p) * ((f + c) * second - (g + s) * first)])


def _mean_longitude(f: Any, g: Any, longitude: Any) -> Any:
    c, s, root = np.cos(longitude), np.sin(longitude), np.sqrt(1 - f * f - g * g)
    along, across = f * c + g * s, f * s - g * c
    return longitude - 2 * np.arctan(across / (1 + root + along)) - root * across / (1 + along)


def _plane(h: Any, k: Any) -> Any:
    """Return the two equinoctial axes in the orbit's plane."""
    axes = [[1 - k * k + h * h, 2 * h * k, -2 * k], [2 * h * k, 1 + k * k - h * h, 2 * h]]
    return np.array(axes) / (1 + h * h + k * k)


def _dot(u: Any, v: Any) -> Any:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


def _cross(u: Any, v: Any) -> Any:
    return np.array([u[n - 2] * v[n - 1] - u[n - 1] * v[n - 2] for n in range(3)])


def _unit(vector: Any) -> Any:
    return vector / np.sqrt(_dot(vector, vector))
