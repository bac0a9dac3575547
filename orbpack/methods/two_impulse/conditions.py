"""Newton's method on the necessary conditions of a pair of impulses, which gives their primer.

Eckel and Vinh make V + k t stationary in the two anomalies and in p. Their equations divide by
the sine of the transfer angle, so the same conditions are used here as Lawden's. The primer runs
from one impulse's direction to the other's. The Hamiltonian H of the coast is k. Moving a free
point gains nothing if H = m s at departure and H = -m s at arrival, where m is the impulse and s
the rate at which the primer shortens there.
"""

import math
from dataclasses import replace

import numpy as np

from orbpack.model.vectors import Array, cross
from orbpack_kernels.kepler import survey_coast

from .pair import AFTER, BEFORE, ECCENTRICITY, NORMAL, POSITION, Goal, P, Pair, Terminals

# The unknowns: how far each point moves round its orbit, the time, the impulses' sizes, and the
# costates at departure.
TURNS, TIME, SIZES, RATE, PRIMER = slice(0, 2), 2, slice(3, 5), slice(5, 8), slice(8, 11)
COSTATE, UNKNOWNS = slice(5, 11), 11

CONVERGED = 1e-13
MOST_STEPS = 8
DIFFERENCE = 3e-6  # the best step for central differences, on a flight of about a radian
RANKS = (1e-10, 1e-7, 1e-4)  # singular values to drop in turn; symmetry makes some zero
FARTHEST = 0.05  # radians; a longer way leads to another optimum, or to a saddle
GRAZING = 1e-6  # of the least radius: a path this near to it is held there
FAINT = 1e-6  # a weight that settles only what is otherwise free


def polished(pair: Pair, ends: Terminals, goal: Goal) -> Pair:
    """Return the pair with its costates, and as near to the necessary conditions as it will go.

    A pair that a bound holds away from them stays as it is.
    """
    if not min(pair.sizes):
        return _single(pair, ends, goal)
    if goal.max_time and pair.time > goal.max_time * (1 - 1e-9):
        goal = Goal(time=goal.max_time)
    conditions = _Conditions(pair, ends, goal)
    start = conditions.start()
    rough = conditions.pair(start)
    if grazes(pair, ends):
        return rough
    best = conditions.pair(_newton(conditions, start))
    worse = best.time / pair.time if goal.budget else best.delta_v / pair.delta_v
    return rough if worse > 1 + 1e-8 or grazes(best, ends) else best


def grazes(pair: Pair, ends: Terminals) -> bool:
    """Whether the path is held up by the least radius allowed."""
    start = np.concatenate([pair.impulses[0, POSITION], pair.impulses[0, AFTER], np.ones(8)])
    rows = survey_coast(start, pair.time, 8)[1:-1]
    radii = np.linalg.norm(rows[:, :3], axis=1)
    return bool(radii.min(initial=math.inf) < ends.surface * (1 + GRAZING))


def _coast(states: Array, costates: Array, times: Array) -> tuple[Array, Array]:
    """Return the states and costates after a coast from each row."""
    points = np.ones((len(times), 14))
    points[:, :6], points[:, 7:13] = states, costates
    flights = zip(points, times.tolist(), strict=True)
    rows = np.array([survey_coast(point, time, 0)[-1] for point, time in flights])
    return rows[:, :6], rows[:, 7:13]


def _dot(u: Array, v: Array) -> Array:
    products: Array = np.einsum("...i,...i", u, v)
    return products


def _hamiltonian(states: Array, costates: Array) -> Array:
    position = states[..., :3]
    pull = _dot(costates[..., 3:], position) / _dot(position, position) ** 1.5
    return _dot(costates[..., :3], states[..., 3:]) - pull


class _Conditions:
    """The equations about a rough pair. They take and give one row for each trial."""

    def __init__(self, rough: Pair, ends: Terminals, goal: Goal) -> None:
        self.rough, self.goal, self.orbits = rough, goal, ends.orbits
        self.free = np.array([point is None for point in ends.points])
        positions = rough.impulses[:, POSITION]
        self.radii = np.sqrt(_dot(positions, positions))
        self.radial = positions / self.radii[:, None]
        self.ahead = np.array(list(map(cross, ends.orbits[:, NORMAL], self.radial)))
        self.drift = np.array([cross(each[NORMAL], each[ECCENTRICITY]) for each in ends.orbits])
        # The time in which the primer turns by about a radian, at each end.
        self.times = np.minimum(self.radii**1.5, rough.time)
        speed = self.radii[0] ** -0.5
        self.units = np.array(
            [1, 1, self.times.min(), speed, speed, *[1 / self.times[0]] * 3, 1, 1, 1]
        )

    def fly(self, trials: Array) -> tuple[Array, Array, Array, Array]:
        """Return the states on both orbits, the coast's first and last, and its last costates."""
        turns = (trials[:, TURNS] * self.free)[..., None]
        cosine, sine = np.cos(turns), np.sin(turns)
        radial = cosine * self.radial + sine * self.ahead
        p = self.orbits[:, P, None]
        positions = p / (1 + _dot(radial, self.orbits[:, ECCENTRICITY]))[..., None] * radial
        velocities = (self.drift + cosine * self.ahead - sine * self.radial) / np.sqrt(p)
        terminal = np.concatenate([positions, velocities], axis=2)
        first = terminal[:, 0].copy()
        first[:, 3:] += trials[:, SIZES.start, None] * trials[:, PRIMER]
        return terminal, first, *_coast(first, trials[:, COSTATE], trials[:, TIME])

    def residuals(self, trials: Array) -> Array:
        terminal, first, last, costates = self.fly(trials)
        sizes, primer = trials[:, SIZES], costates[:, 3:]
        miss = last - terminal[:, 1]
        lengths = [_dot(each, each) - 1 for each in (trials[:, PRIMER], primer)]
        return np.column_stack(
            [
                miss[:, :3] / self.radii[1],
                (miss[:, 3:] + sizes[:, 1:] * primer) * self.radii[1] ** 0.5,
                *lengths,
                *self.stationarity(trials, first, costates),
                *self.limit(trials),
            ]
        )

    def stationarity(self, trials: Array, first: Array, costates: Array) -> list[Array]:
        """Return conditions that are linear in the costates, and stay so as an impulse vanishes."""
        (m1, m2), start = trials[:, SIZES].T, trials[:, COSTATE]
        h = _hamiltonian(first, start)
        s1, s2 = (_dot(each[:, :3], each[:, 3:]) for each in (start, costates))
        weights = self.times * np.minimum(self.radii**0.5, 1 / self.rough.delta_v)
        if not (self.goal.time or self.goal.budget):
            slopes = [s1 * self.times[0], s2 * self.times[1]]
            return [h * weights[0], *(slopes[end] for end in np.flatnonzero(self.free))]
        gains = [(h - m1 * s1) * weights[0], (h + m2 * s2) * weights[1]]
        if self.free.all():
            return [gains[0], (m1 * s1 + m2 * s2) / self.rough.delta_v * self.times.min()]
        return [gains[end] for end in np.flatnonzero(self.free)]

    def limit(self, trials: Array) -> list[Array]:
        if self.goal.budget:
            return [trials[:, SIZES].sum(axis=1) / self.goal.budget - 1]
        return [(trials[:, TIME] - self.goal.time) / self.units[TIME]] if self.goal.time else []

    def start(self) -> Array:
        """Return the rough pair's unknowns, with the primer's rate that fits them best."""
        changes = self.rough.impulses[:, AFTER] - self.rough.impulses[:, BEFORE]
        directions = changes / np.array(self.rough.sizes)[:, None]
        trials = np.zeros((4, UNKNOWNS))
        trials[:, TIME], trials[:, SIZES] = self.rough.time, self.rough.sizes
        trials[:, PRIMER], trials[1:, RATE] = directions[0], np.diag(self.units[RATE])
        _, first, _, costates = self.fly(trials)
        misses = costates[:, 3:] - directions[1]
        # At 180 degrees the two directions leave the rate across the plane to the other conditions.
        trial_costates = np.column_stack([costates[:, :3], np.tile(directions[1], (4, 1))])
        wishes = [1e-3 * each for each in self.stationarity(trials, first, trial_costates)]
        errors = np.column_stack([misses, *wishes, FAINT**2 * np.eye(4)[:, 1:]])
        shares = np.linalg.lstsq((errors[1:] - errors[0]).T, -errors[0], rcond=1e-10)[0]
        start: Array = trials[0]
        start[RATE] = shares * self.units[RATE]
        return start

    def pair(self, unknowns: Array) -> Pair:
        terminal, first, last, costates = (each[0] for each in self.fly(unknowns[None]))
        impulses = np.array(
            [
                [terminal[0, :3], terminal[0, 3:], first[3:]],
                [terminal[1, :3], last[3:], terminal[1, 3:]],
            ]
        )
        both = np.array([unknowns[COSTATE], costates])
        changes = impulses[:, AFTER] - impulses[:, BEFORE]
        directions = changes / np.sqrt(_dot(changes, changes))[:, None]
        # The primer is the surer direction for an impulse that is lost in rounding.
        if math.dist(changes[1], unknowns[SIZES][1] * costates[3:]) > 100 * CONVERGED:
            both[1, 3:] = directions[1]
        return Pair(impulses, self.goal.time or float(unknowns[TIME]), self.rough.revolutions, both)


def _newton(conditions: _Conditions, unknowns: Array) -> Array:
    """Return the best point that Newton's method meets. A Jacobian serves while it does well."""
    residual = conditions.residuals(unknowns[None])[0]
    shifts = np.diag(conditions.units * DIFFERENCE / (1 + conditions.rough.revolutions))
    jacobian = None
    for _ in range(MOST_STEPS):
        error, fresh = np.abs(residual).max(), jacobian is None
        if not error > CONVERGED:
            break
        if jacobian is None:
            around = conditions.residuals(unknowns + np.concatenate([shifts, -shifts]))
            jacobian = (around[:UNKNOWNS] - around[UNKNOWNS:]).T / 2
        for rank in RANKS:
            trial = unknowns - shifts @ np.linalg.lstsq(jacobian, residual, rcond=rank)[0]
            if np.abs(trial[TURNS]).max() < FARTHEST and trial[TIME : SIZES.stop].min() > 0:
                outcome = conditions.residuals(trial[None])[0]
                if np.abs(outcome).max() < error:
                    unknowns, residual = trial, outcome
                    break
        gain = np.abs(residual).max() / error
        if gain > 0.01:
            if (gain > 0.9 and fresh) or error < 100 * CONVERGED:
                break
            jacobian = None
    return unknowns


def _single(pair: Pair, ends: Terminals, goal: Goal) -> Pair:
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
    other = flip * _coast(state[None], flip * costate[None], np.array([pair.time]))[1][0]
    return replace(pair, costates=np.array([other, costate] if real else [costate, other]))


def _flattest(
    position: Array, velocities: list[Array], primer: Array, rate: Array, spare: Array
) -> Array:
    """Add to the position's costate that mixture of ``spare`` rows which most lowers the primer."""

    def peak(shares: Array) -> float:
        highest = 1.0
        for velocity in velocities:
            period = math.tau * (2 / math.hypot(*position) - velocity @ velocity) ** -1.5
            point = np.concatenate([position, velocity, [1], rate + shares @ spare, primer, [1]])
            primers = survey_coast(point, period, 64)[:, 10:13]
            highest = max(highest, _dot(primers, primers).max())
        return highest

    shares = np.zeros(len(spare))
    if len(spare) and peak(shares) > 1 + 1e-9:
        from scipy.optimize import minimize

        simplex = np.vstack([shares, 0.1 * np.eye(len(spare)) / math.hypot(*position) ** 1.5])
        options = {"initial_simplex": simplex, "xatol": 1e-8, "fatol": 1e-10}
        shares = minimize(peak, shares, method="Nelder-Mead", options=options).x
    costate: Array = rate + shares @ spare
    return costate
