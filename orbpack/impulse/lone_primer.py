"""The primer of a single impulse, which the necessary conditions leave partly free."""

import math
from dataclasses import replace

import numpy as np

from orbpack.model.vectors import Array
from orbpack_kernels.kepler import survey_coast

from .pair import Goal, Pair, Terminals


def with_best_primer(pair: Pair, ends: Terminals, goal: Goal) -> Pair:
    """Give one impulse the costates that meet its conditions with the lowest peak of the primer."""
    if not pair.delta_v:
        return replace(pair, costates=np.zeros((2, 6)))
    real = int(pair.sizes[1] > 0)
    position, before, after = pair.impulses[real]
    primer = (after - before) / pair.delta_v
    # The Hamiltonian is zero on an orbit whose point is free, and on the coast if its time is.
    velocities = [
        velocity
        for end, velocity in enumerate((before, after))
        if ends.points[end] is None or (end != real and pair.time and not goal.time)
    ]
    pull = primer @ position / math.hypot(*position) ** 3
    rows = np.array([*velocities, np.zeros(3)])
    rate = np.linalg.lstsq(rows, [*[pull] * len(velocities), 0], rcond=1e-7)[0]
    _, values, axes = np.linalg.svd(rows)
    spare = axes[np.count_nonzero(values > 1e-7 * values[0]) :]
    costate = np.concatenate([_flattest(position, velocities, primer, rate, spare), primer])
    # A coast backward is one forward with the velocity and the primer's rate reversed.
    flip = np.repeat([-1, 1] if real else [1, 1], 3)
    state = np.concatenate([position, -before if real else after])
    point = np.concatenate([state, [1], flip * costate, [1]])
    other = flip * survey_coast(point, pair.time, 0)[-1, 7:13]
    return replace(pair, costates=np.array([other, costate] if real else [costate, other]))


def _flattest(
    position: Array, velocities: list[Array], primer: Array, rate: Array, spare: Array
) -> Array:
    """Add to the position's costate that mixture of ``spare`` rows which most lowers the primer."""

    def peak(shares: Array) -> float:
        highest = 1.0
        for velocity in velocities:
            period = math.tau * (2 / math.hypot(*position) - math.hypot(*velocity) ** 2) ** -1.5
            point = np.concatenate([position, velocity, [1], rate + shares @ spare, primer, [1]])
            primers = survey_coast(point, period, 64)[:, 10:13]
            highest = max(highest, np.square(primers).sum(axis=1).max())
        return highest

    shares = np.zeros(len(spare))
    if len(spare) and peak(shares) > 1 + 1e-9:
        from scipy.optimize import minimize

        simplex = np.vstack([shares, 0.1 * np.eye(len(spare)) / math.hypot(*position) ** 1.5])
        options = {"initial_simplex": simplex, "xatol": 1e-8, "fatol": 1e-10}
        shares = minimize(peak, shares, method="Nelder-Mead", options=options).x
    costate: Array = rate + shares @ spare
    return costate
