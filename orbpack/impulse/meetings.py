"""Transfers of one impulse, at a point where the two orbits meet."""

import math
from collections.abc import Iterator

import numpy as np

from orbpack.model.vectors import Array, cross

from .pair import COINCIDENT, ECCENTRICITY, NORMAL, Goal, P, Pair, Terminals

TOUCHING = 3e-11  # relative: orbits this close meet, as the checks cannot tell them apart
ON_TIME = 1e-10  # relative: a coast that ends this near to a fixed time takes that time


def single_impulses(ends: Terminals, goal: Goal) -> Iterator[Pair]:
    """Yield the pairs of which one impulse is zero. It stands at the other end of a coast."""
    for direction in _meetings(ends):
        (position, before), (_, after) = ends.state(0, direction), ends.state(1, direction)
        if math.dist(before, after) < TOUCHING * math.hypot(*before):
            after = before
        impulse = np.array([position, before, after])
        for idle in (1, 0):
            point = ends.points[1 - idle]
            if point is not None and math.dist(point, direction) > TOUCHING:
                continue
            if pair := _with_coast(ends, goal, impulse, idle):
                yield pair
                break


def _meetings(ends: Terminals) -> list[Array]:
    """Return the directions in which both orbits have a point, and the same one."""
    first, second = ends.orbits
    # The radii are equal in the directions d for which gradient . d = level.
    gradient = first[P] * second[ECCENTRICITY] - second[P] * first[ECCENTRICITY]
    level, node = second[P] - first[P], cross(first[NORMAL], second[NORMAL])
    sine, size = math.hypot(*node), math.hypot(*gradient)
    if sine > TOUCHING:
        node = cross(first[NORMAL], cross(node, first[NORMAL])) / sine
        found = [node, -node]
    elif size > TOUCHING:
        # Rounding splits a point of contact into two crossings, far apart by comparison.
        cosine = level / size if size - abs(level) > 1e-15 else math.copysign(1, level)
        across = math.sqrt(1 - cosine**2) * cross(first[NORMAL], gradient)
        found = [(cosine * gradient + side * across) / size for side in (1, -1)]
    else:
        found = [_slowest_place(first)]
    return [
        direction
        for direction in (*(point for point in ends.points if point is not None), *found)
        if abs(gradient @ direction - level) < TOUCHING * first[P]
        and np.abs(ends.orbits[:, NORMAL] @ direction).max() < TOUCHING
    ]


def _slowest_place(orbit: Array) -> Array:
    """Return the direction of the apoapsis, or on a circle any direction."""
    apse = -orbit[ECCENTRICITY]
    if math.hypot(*apse) < TOUCHING:
        axis = np.eye(3)[np.abs(orbit[NORMAL]).argmin()]
        apse = axis - (axis @ orbit[NORMAL]) * orbit[NORMAL]
    return apse / math.hypot(*apse)


def _with_coast(ends: Terminals, goal: Goal, impulse: Array, idle: int) -> Pair | None:
    """Join the impulse to the ``idle`` end by a coast on that end's orbit, if the time allows."""
    orbit, point = ends.orbits[idle], ends.points[idle]
    e = math.hypot(*orbit[ECCENTRICITY])
    period = math.tau * (orbit[P] / (1 - e * e)) ** 1.5
    here, way = impulse[0] / math.hypot(*impulse[0]), 1 if idle else -1
    if point is None:
        time = goal.time
        point = _direction_after(orbit, here, way * time / period) if time else here
    else:
        turns = way * (_phase(orbit, here, point) - _phase(orbit, here, here)) % 1
        time = period * turns if math.dist(here, point) > COINCIDENT else 0.0
        if goal.time:
            time += period * round((goal.time - time) / period)
            if abs(time - goal.time) > ON_TIME * goal.time:
                return None
        if goal.max_time and time > goal.max_time:
            return None
    position, velocity = ends.state(idle, point)
    impulses = np.array([impulse, [position, velocity, velocity]][::way])
    return Pair(impulses, goal.time or time, int(time / period))


def _axes(orbit: Array, fallback: Array) -> tuple[float, Array, Array]:
    e = math.hypot(*orbit[ECCENTRICITY])
    apse = orbit[ECCENTRICITY] / e if e else fallback
    return e, apse, cross(orbit[NORMAL], apse)


def _phase(orbit: Array, origin: Array, direction: Array) -> float:
    """Return the mean anomaly in revolutions. On a circle it counts from ``origin``."""
    e, apse, ahead = _axes(orbit, origin)
    anomaly = math.atan2(math.sqrt(1 - e * e) * (direction @ ahead), e + direction @ apse)
    return (anomaly - e * math.sin(anomaly)) / math.tau


def _direction_after(orbit: Array, start: Array, turns: float) -> Array:
    """Solve Kepler's equation by Newton's method, which cannot fail from the apoapsis."""
    e, apse, ahead = _axes(orbit, start)
    mean, anomaly = (_phase(orbit, start, start) + turns) % 1 * math.tau, math.pi
    for _ in range(50):
        anomaly -= (anomaly - e * math.sin(anomaly) - mean) / (1 - e * math.cos(anomaly))
    position = (math.cos(anomaly) - e) * apse + math.sqrt(1 - e * e) * math.sin(anomaly) * ahead
    return position / math.hypot(*position)
