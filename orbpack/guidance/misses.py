"""How far many states are from a problem's final orbit, in the problem's units."""

import numpy as np

from orbpack.model import InputError, Orbit, Problem
from orbpack.model.ends import settled
from orbpack.model.orbit import orbit_vectors, state_at
from orbpack.model.vectors import Array
from orbpack.verify.flight import POSITION, VELOCITY, lengths


def misses(problem: Problem, position: Array, velocity: Array) -> tuple[Array, Array]:
    """Return the relative miss of each state, and its errors in a, e and the plane, in degrees.

    The miss is that of ``orbit.separation``, or of position and velocity if they are fixed and
    further off. For an escape it is the error in energy over mu / r.
    """
    mu, final, radius = problem.body.mu, problem.final, lengths(position)
    energy = lengths(velocity) ** 2 / 2 - mu / radius
    if problem.final_energy is not None:
        return np.abs(energy - problem.final_energy) * radius / mu, np.zeros((len(radius), 3))
    if final.free:
        goals = np.array(
            [_goal(final, mu, *state) for state in zip(position, velocity, strict=True)]
        )
    else:
        goals = _description(final, mu)[None]
    state, wanted_momentum, wanted_eccentricity, a = np.split(goals, [6, 9, 12], axis=1)
    momentum = np.cross(position, velocity)
    eccentricity = np.cross(velocity, momentum) / mu - position / radius[:, None]
    errors = [_relative(momentum, wanted_momentum), lengths(eccentricity - wanted_eccentricity)]
    if final.true_anomaly is not None:
        errors += [_relative(position, state[:, POSITION]), _relative(velocity, state[:, VELOCITY])]
    tilt = np.arctan2(
        lengths(np.cross(momentum, wanted_momentum)), (momentum * wanted_momentum).sum(1)
    )
    shape = -mu / (2 * energy) - a[:, 0], lengths(eccentricity) - lengths(wanted_eccentricity)
    return np.max(errors, axis=0), np.column_stack([*shape, np.degrees(tilt)])


def _relative(vectors: Array, wanted: Array) -> Array:
    return lengths(vectors - wanted) / lengths(wanted)


def _description(orbit: Orbit, mu: float) -> Array:
    state = state_at(orbit, orbit.true_anomaly or 0.0, mu)
    return np.concatenate([state, *orbit_vectors(orbit, mu), [orbit.a]])


def _goal(orbit: Orbit, mu: float, position: Array, velocity: Array) -> Array:
    """Describe the orbit whose free elements are those of a state."""
    try:
        return _description(settled(orbit, position, velocity, mu), mu)
    except InputError:  # the state is on no ellipse, or is NaN
        return np.full_like(_description(orbit, mu), np.nan)
