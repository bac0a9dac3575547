"""The primer with the lowest peak, where the necessary conditions leave it partly free.

Another impulse helps only if every primer that meets the conditions is longer than 1 somewhere.
"""

import math
from dataclasses import replace

import numpy as np

from orbpack.model.vectors import Array, cross
from orbpack_kernels.kepler import survey_coast

from .convex import convex_minimum
from .pair import AFTER, POSITION, Goal, Pair, Terminals, period_of

POINT, COSTATE, PRIMER, TIME = slice(0, 14), slice(7, 13), slice(10, 13), 14  # of a coast's row
SAMPLES = 64  # in each revolution, between which the kernel finds the primer's extrema
SINGULAR = 1e-7  # a rate that moves a condition by less than this is free
HIGHEST_RATE = 1e5  # times the pace: the checks cannot propagate a primer ten times steeper
IN_PLANE = 1e-12  # a primer this near to the plane leaves it only by rounding
FLAT = 1 + 1e-9  # a peak that cannot be bettered, since the primer is 1 at an impulse
REACH = 30  # times the pace and a known peak: a higher rate soon makes the primer longer than that


def with_lone_primer(pair: Pair, ends: Terminals, goal: Goal) -> Pair:
    """Give a single impulse its costates."""
    if not pair.delta_v:
        return replace(pair, costates=np.zeros((2, 6)))
    real = int(pair.sizes[1] > 0)
    position, before, after = pair.impulses[real]
    primer = (after - before) / pair.delta_v
    coast = (before, -pair.time) if real else (after, pair.time)
    # The Hamiltonian is zero on an orbit whose point is free, and on the coast if its time is.
    velocities = [
        velocity
        for end, velocity in enumerate((before, after))
        if ends.points[end] is None or (end != real and pair.time and not goal.time)
    ]
    _, values, axes = np.linalg.svd([*velocities, np.zeros(3)])
    spare = axes[np.count_nonzero(values > SINGULAR * values[0]) :]
    coasts = [(velocity, period_of(position, velocity)) for velocity in velocities]
    if goal.time and ends.points[1 - real] is not None:
        # Here it need not be zero, but that is a good start: the primer then does not drift.
        velocities.append(coast[0])
        coasts.append(coast)
    pull = primer @ position / math.hypot(*position) ** 3
    rows = np.array([*velocities, np.zeros(3)])
    rate = np.linalg.lstsq(rows, [*[pull] * len(velocities), 0], rcond=SINGULAR)[0]
    costate = _flattest(position, coasts, np.concatenate([rate, primer]), spare)
    other = _carried(position, *coast, costate)
    return replace(pair, costates=np.array([other, costate] if real else [costate, other]))


def with_joining_primer(pair: Pair) -> Pair:
    """Give a pair with fixed ends the primer that runs from one impulse's direction to the other's.

    Part of its first rate may not move its last value. After whole revolutions this is all that
    lies across the velocity, and after an odd number of half revolutions the part across the
    plane. Costates that the pair has are kept if no part is free.
    """
    position, velocity = pair.impulses[0, [POSITION, AFTER]]
    coast, (primer, aim) = (velocity, pair.time), pair.directions
    rates, sizes, effects = _principal_rates(position, *coast, primer)
    misses = effects @ (aim - _carried(position, *coast, np.append(np.zeros(3), primer))[3:])
    reach = sizes * _pace(position, pair.time)
    idle = (reach < SINGULAR) | (np.abs(misses) > HIGHEST_RATE * reach)
    if pair.costates is not None and not idle.any():
        return pair
    rate = misses[~idle] / sizes[~idle] @ rates[~idle]
    first = _flattest(position, [coast], np.append(rate, primer), rates[idle])
    last = _carried(position, *coast, first)
    return replace(pair, costates=np.array([first, np.append(last[:3], aim)]))


def _pace(position: Array, time: float) -> float:
    """Return the size of a rate that matters about as much as the primer itself."""
    return 1 / min(math.pow(math.hypot(*position), 1.5), time)


def _principal_rates(
    position: Array, velocity: Array, time: float, primer: Array
) -> tuple[Array, Array, Array]:
    """Return unit first rates, and the sizes and directions of their effects on the last primer.

    This is the singular value decomposition of a block of the transition matrix.
    """
    axes = np.linalg.svd(cross(position, velocity)[None])[2]  # the normal, and then the plane
    if abs(axes[0] @ primer) < IN_PLANE:
        axes = axes[1:]  # by symmetry the flattest primer stays in the plane
    block = [_carried(position, velocity, time, np.append(axis, np.zeros(3)))[3:] for axis in axes]
    mixtures, sizes, effects = np.linalg.svd(block, full_matrices=False)
    return mixtures.T @ axes, sizes, effects


def _flattest(
    position: Array, coasts: list[tuple[Array, float]], costate: Array, spare: Array
) -> Array:
    """Add to the position's costate that mixture of ``spare`` rows which most lowers the primer.

    Each of the ``coasts`` is a velocity and a time. The peak is convex in the mixture.
    """
    if not len(spare) or not coasts:
        return costate
    changes = np.hstack([spare, np.zeros_like(spare)])

    def peak(shares: Array) -> tuple[float, Array]:
        peaks = [_peak(position, *coast, costate + shares @ changes) for coast in coasts]
        (velocity, _), (time, primer) = max(
            zip(coasts, peaks, strict=True), key=lambda each: math.hypot(*each[1][1])
        )
        effects = np.array([_carried(position, velocity, time, each)[3:] for each in changes])
        return math.hypot(*primer), effects @ primer / math.hypot(*primer)

    pace = _pace(position, max(abs(time) for _, time in coasts))
    radius = REACH * pace * peak(np.zeros(len(spare)))[0]
    best: Array = costate + convex_minimum(peak, len(spare), radius, FLAT) @ changes
    return best


def _peak(position: Array, velocity: Array, time: float, costate: Array) -> tuple[float, Array]:
    """Return the time at which the primer is longest on a coast, and the primer then."""
    point, period = _forward(position, velocity, time, costate), period_of(position, velocity)
    if abs(time) > 2 * period:
        # At any one place the primer is linear in the revolution, so it peaks in the first or last.
        skipped = abs(time) - period
        last = survey_coast(survey_coast(point, skipped, 0)[-1, POINT], period, SAMPLES).copy()
        last[:, TIME] += skipped
        rows = np.concatenate([survey_coast(point, period, SAMPLES), last])
    else:
        rows = survey_coast(point, abs(time), SAMPLES)
    highest = rows[np.square(rows[:, PRIMER]).sum(axis=1).argmax()]
    return math.copysign(highest[TIME], time), highest[PRIMER]


def _carried(position: Array, velocity: Array, time: float, costate: Array) -> Array:
    """Return the costates after a coast, which goes backward if the time is negative."""
    last = survey_coast(_forward(position, velocity, time, costate), abs(time), 0)[-1, COSTATE]
    return np.concatenate([math.copysign(1, time) * last[:3], last[3:]])


def _forward(position: Array, velocity: Array, time: float, costate: Array) -> Array:
    """A coast backward is one forward with the velocity and the primer's rate reversed."""
    way = math.copysign(1, time)
    return np.concatenate([position, way * velocity, [1], way * costate[:3], costate[3:], [1]])
