"""A transfer with no burn and no coast: the state that both of its orbits allow."""

from dataclasses import replace

import numpy as np

from orbpack.model import Orbit, Problem, Trajectory
from orbpack.model.orbit import APSES, bare, orbit_vectors, separation, state_at
from orbpack.model.vectors import Array

from .boundaries.averages import Field
from .flight import POSITION, VELOCITY, lengths
from .tolerances import TOLERANCE


def could_rest(problem: Problem) -> bool:
    """Return whether one state might be on both orbits. It is far quicker than the checks."""
    orbits = problem.initial, problem.final
    vectors = (orbit_vectors(orbit, problem.body.mu) for orbit in orbits)
    return any(orbit.free for orbit in orbits) or separation(*vectors) < TOLERANCE


def common_states(problem: Problem) -> list[Array]:
    """Return states made of the fixed elements of both orbits, with each orbit's first in turn.

    The order matters where elements are redundant, as the node and the apse are in the equator.
    """
    orbits = problem.initial, problem.final
    merged = _merged(*orbits), _merged(*reversed(orbits))
    states = [state_at(orbit, orbit.true_anomaly or 0.0, problem.body.mu) for orbit in merged]
    if any(orbit.is_mean for orbit in orbits) and (field := Field.of(problem)):
        states += [field.osculating(state) for state in states]
    return states


def _merged(first: Orbit, second: Orbit) -> Orbit:
    angles = {name: getattr(second, name) for name in first.free & {"i", "raan", "argp"}}
    anomaly = second.true_anomaly if first.true_anomaly is None else first.true_anomaly
    orbit = replace(bare(first), **angles, true_anomaly=anomaly, free=frozenset())
    held = _held(first)
    if len(held) == 2:
        return orbit
    # What neither orbit holds is taken from a circle, which clears the body if anything does.
    for name, equation in (*_held(second).items(), ("e", (0, 1, 0)), ("a", (1, 0, first.a))):
        held.setdefault(name, equation)
    system = np.array(list(held.values())[:2], dtype=float)
    a, focus = np.linalg.solve(system[:, :2], system[:, 2]).tolist()
    return replace(orbit, a=a, e=max(focus, 0.0) / a) if abs(focus) < a else orbit


def _held(orbit: Orbit) -> dict[str, tuple[float, float, float]]:
    """Return what an orbit holds of its shape, as (x, y, z) in the equation x a + y a e = z."""
    if orbit.free.isdisjoint(APSES):
        equations = {"a": (1.0, 0.0, orbit.a), "e": (-orbit.e, 1.0, 0.0)}
    else:
        equations = {"periapsis": (1, -1, orbit.periapsis), "apoapsis": (1, 1, orbit.apoapsis)}
    return {name: equation for name, equation in equations.items() if name not in orbit.free}


def sample_at_rest(problem: Problem, state: Array) -> Trajectory:
    position, velocity, zero = state[None, POSITION], state[None, VELOCITY], np.zeros(1)
    spacecraft = problem.spacecraft
    return Trajectory(
        zero, position, velocity, zero + spacecraft.mass, zero, velocity / lengths(velocity),
        zero - 1 / spacecraft.exhaust_speed, zero,
    )  # fmt: skip
