"""Phasing orbits: transfers of whole laps, between fixed ends that are at the same place.

Lambert's problem is singular there. The time and the number of laps fix only the period, and so
the speed. The direction is free, and is chosen for the least delta-v that clears the body.
"""

import math
from collections.abc import Iterator

import numpy as np

from orbpack.model.vectors import Array, cross

from .pair import AFTER, COINCIDENT, NORMAL, POSITION, Pair, Terminals, period_of

# The direction found here errs by the gap squared, and Lambert's by rounding over the gap.
WIDEST_GAP = 5e-6  # of the radius: where those two errors are equal
SAME_VELOCITY = 3e-5  # relative: above Lambert's error, and below one lap's change in thousands
PARALLEL = 1e-14  # below this sine, two velocities span no plane
SAMPLES, REFINEMENTS = 64, 9  # of an arc, which together narrow it to rounding


def phasing_orbits(ends: Terminals, time: float, count: int) -> list[Pair]:
    """Return the best orbits that take ``time``, for about ``count`` numbers of laps.

    The delta-v is least for periods between the two orbits' own, and rises to either side.
    """
    if ends.gap > WIDEST_GAP:
        return []
    own = {int(time / period_of(*state)) for state in ends.fixed_states}
    reach = count // 2 + 1
    laps = {n for each in own for n in range(max(each - reach + 1, 1), each + reach + 1)}
    return [pair for n in sorted(laps) for pair in _with_laps(ends, time, n)]


def sharpened(pair: Pair, ends: Terminals) -> Pair:
    """Return the phasing orbit of which a solution of Lambert's problem is a rough copy, if any."""
    if ends.gap > WIDEST_GAP:
        return pair
    position, velocity = pair.impulses[0, [POSITION, AFTER]]
    laps = round(pair.time / period_of(position, velocity))
    for each in _with_laps(ends, pair.time, laps) if laps else ():
        if math.dist(each.impulses[0, AFTER], velocity) < SAME_VELOCITY * math.hypot(*velocity):
            return each
    return pair


def _with_laps(ends: Terminals, time: float, laps: int) -> Iterator[Pair]:
    """Yield the locally best orbits that make so many laps, and cross the gap, in the time."""
    (start, before), (end, after) = ends.fixed_states
    # Working midway makes the errors of the two halves of the gap cancel.
    middle, chord = (start + end) / 2, end - start
    radius = math.hypot(*middle)
    pull = -middle / radius**3
    fall = pull * _crossing(chord, before) / 2
    for velocity, held in _cheapest(ends, middle, before + fall, after - fall, time / laps):
        # Across any real gap the direction is not free: the orbit must run along the chord.
        crossing = _crossing(chord, velocity)
        if math.dist(chord, crossing * velocity) > COINCIDENT * radius:
            continue
        square = _squared_speed(radius, (time - crossing) / laps)
        if square > 0:
            scaled = velocity * math.sqrt(square / (velocity @ velocity))
            fall = pull * crossing / 2
            impulses = np.array([[start, before, scaled - fall], [end, scaled + fall, after]])
            yield Pair(impulses, time, laps, held=held, closed=True)


def _crossing(chord: Array, velocity: Array) -> float:
    """Return the time in which a velocity comes nearest to the end of a short chord."""
    return float(chord @ velocity / (velocity @ velocity))


def _squared_speed(radius: float, period: float) -> float:
    return 2 / radius - math.cbrt(math.tau / period) ** 2


def _cheapest(
    ends: Terminals, position: Array, before: Array, after: Array, period: float
) -> Iterator[tuple[Array, bool]]:
    """Yield each locally best velocity with that period, and whether the surface holds it."""
    radius, surface = math.hypot(*position), ends.surface
    up, square = position / radius, _squared_speed(radius, period)
    # The orbit clears the surface if it has the angular momentum of one that grazes it.
    grazing = _squared_speed(surface, period)
    level = grazing * (surface / radius) ** 2  # the least horizontal speed, squared
    if grazing * surface < 1 or not level <= square:
        return
    steepest, blocked = math.sqrt(square - level), False
    # With no bound, the best velocity is in the plane of the two that it lies between.
    axis = cross(before, after)
    if math.hypot(*axis) < PARALLEL * (before @ before):
        axis = cross(before, ends.orbits[0, NORMAL])
    axis = cross(before, cross(axis, before))
    for velocity in _on_circle(np.zeros(3), axis, math.sqrt(square), before, after):
        if abs(velocity @ up) <= steepest:
            yield velocity, False
        else:
            blocked = True
    if blocked:
        grazes = [
            velocity
            for climb in (steepest, -steepest)
            for velocity in _on_circle(climb * up, up, math.sqrt(level), before, after)
        ]
        yield min(grazes, key=lambda v: math.dist(v, before) + math.dist(v, after)), True


def _on_circle(
    centre: Array, axis: Array, radius: float, before: Array, after: Array
) -> Iterator[Array]:
    """Yield the points of a circle at which the sum of the distances to two others has a minimum.

    They are on the shorter arc between the points that are nearest to each.
    """
    ahead = cross(axis, before)
    first = cross(ahead, axis)
    plane = np.array([first / math.hypot(*first), ahead / math.hypot(*ahead)])
    (x0, y0), (x1, y1) = np.array([before, after]) @ plane.T
    arc = math.atan2(y1, x1)

    def points(angles: Array) -> Array:
        spokes: Array = np.column_stack([np.cos(angles), np.sin(angles)]) @ plane
        return centre + radius * spokes

    def turns(low: float, high: float) -> list[tuple[float, float]]:
        """Return the steps in which the sum stops falling. Its slope shows that to rounding."""
        angles = np.linspace(low, high, SAMPLES + 1)
        here, sine, cosine = points(angles), np.sin(angles), np.cos(angles)
        slopes = sum(
            (x * sine - y * cosine) / np.linalg.norm(here - target, axis=1)
            for x, y, target in ((x0, y0, before), (x1, y1, after))
        )
        rising = np.asarray(slopes) > 0
        rising[0], rising[-1] = False, True
        return [(angles[n], angles[n + 1]) for n in np.flatnonzero(rising[1:] & ~rising[:-1])]

    for low, high in turns(min(arc, 0), max(arc, 0)):
        for _ in range(REFINEMENTS):
            if high - low > np.finfo(float).eps:
                low, high = turns(low, high)[0]
        yield points(np.array([low]))[0]
