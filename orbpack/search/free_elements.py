"""First values for the free elements, from the cost of two impulses."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from orbpack.control.limits.radius import HIGHEST
from orbpack.impulse import Terminals
from orbpack.impulse.descents import Thoroughness, descended
from orbpack.model import InputError, Orbit, Problem
from orbpack.model.ends import settled
from orbpack.model.orbit import ELEMENTS
from orbpack.model.vectors import Array
from orbpack.physics.mean_state import mean_state
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.conversion import ends_of
from orbpack_kernels.two_impulse import Search

Values = tuple[float, ...]
Cost = Callable[[Values], float]

# A coarse search serves, since only the valley matters here, and Newton's method finds its bottom.
GLANCE = Thoroughness(points=8, descents=2, accuracy=1e-6, margin=1.3)
# The grids. The cost has at most a few valleys along an element, each several steps wide.
TURNS, TILTS = range(0, 360, 30), range(0, 181, 15)
ECCENTRICITIES = np.linspace(0, 0.9, 7).tolist()  # a thinner orbit is reached by descent
SIZES = np.geomspace(0.3, HIGHEST / 3, 8)  # times the other orbit's
SHAPE_STEP, SIZE_STEP = 0.08, 0.2  # about half of those grids' steps
SWEEPS = 3  # over all the grids: a further one seldom changes a value
HALVINGS = 5  # of the steps, to half a degree in an angle
MOST_SEEDS = 3  # each costs a whole search
SHALLOWEST = 1.5  # times the best cost: descending a higher valley will not bring it level
ALIKE = 1e-4  # relative: valleys whose costs are this close are mirror images
CONTENDING = 1.1  # times the best cost: a dearer valley does not win at finite thrust
ROUNDEST, THINNEST = 1e-3, 0.97  # eccentricities: a seed needs an apse line, and a finite period


def impulsive_cost(problem: Problem) -> float:
    """Return roughly the least delta-v of two impulses between the orbits, in free time."""
    ends = Terminals.of(problem)
    search = Search(ends.orbits)
    found = descended(search, search.starts(0, GLANCE.points, GLANCE.margin), GLANCE)
    return min((each.delta_v for each in found), default=0.0) * ends.scale.speed


def seeded_problems(problem: Problem) -> list[Problem]:
    """Return the problem with its free elements at each of a few promising values, best first."""
    names = [
        (side, name)
        for side in ("initial", "final")
        for name in sorted(getattr(problem, side).free)
    ]
    if not names:
        return [problem]

    @cache
    def cost(values: Values) -> float:
        with suppress(InputError):
            return impulsive_cost(_with_values(problem, names, values))
        return math.inf

    grids = [_grid(problem, *name) for name in names]
    best = tuple(grid[0] for grid in grids)
    for _ in range(SWEEPS):
        previous = best
        for n, grid in enumerate(grids):
            best = min((_replaced(best, n, value) for value in (best[n], *grid)), key=cost)
        if best == previous:
            break
    starts = [
        best,
        *(other for n, grid in enumerate(grids) for other in _valleys(best, n, grid, cost)),
    ]
    found = sorted(
        (_descended(start, names, cost) for start in sorted(starts, key=cost)[:MOST_SEEDS]),
        key=cost,
    )
    kept = [
        v
        for n, v in enumerate(found)
        if cost(v) <= CONTENDING * cost(found[0])
        and not (n and math.isclose(cost(v), cost(found[n - 1]), rel_tol=ALIKE))
    ]
    return [_with_values(problem, names, values) for values in kept if cost(values) < math.inf] or [
        problem
    ]


def settled_problem(path: MultiArcPath) -> Problem | None:
    """Return the problem with the values that a path gives its free elements, still free."""
    problem = path.control.problem
    try:
        initial, final = (
            _settled(problem, orbit, state)
            for orbit, state in zip((problem.initial, problem.final), ends_of(path), strict=True)
        )
        return replace(problem, initial=initial, final=final)
    except InputError:  # they are no ellipses, or not above the body
        return None


def _settled(problem: Problem, orbit: Orbit, state: Array) -> Orbit:
    """Return the orbit with the same meaning, and with a state's values for what is free."""
    if not orbit.free:
        return orbit
    if orbit.is_mean and (mean := mean_state(problem, state)) is not None:
        state = mean
    found = settled(orbit, state[:3], state[3:], problem.body.mu)
    return replace(orbit, **{name: getattr(found, name) for name in ELEMENTS})


def _grid(problem: Problem, side: str, name: str) -> list[float]:
    """Return the values to try, with the other orbit's own first."""
    own, other = (problem.initial, problem.final)[:: 1 if side == "initial" else -1]
    same = float(getattr(other, name))
    if name in ("raan", "argp"):
        aligned = same if name == "raan" else other.raan + other.argp - own.raan
        return [aligned + turn for turn in TURNS]
    if name == "i":
        return [same, *TILTS]
    radii = [other.periapsis, other.apoapsis]
    if name == "e":
        touching = [abs(1 - radius / own.a) for radius in radii]
        return [min(max(e, ROUNDEST), THINNEST) for e in (same, *touching, *ECCENTRICITIES)]
    touching = [r / (1 + sign * own.e) for r in radii for sign in (1, -1)] if name == "a" else radii
    return [same, *touching, *(same * SIZES).tolist()]


def _with_values(problem: Problem, names: list[tuple[str, str]], values: Values) -> Problem:
    orbits = []
    for side in ("initial", "final"):
        orbit: Orbit = getattr(problem, side)
        chosen: dict[str, Any] = {
            name: value for (where, name), value in zip(names, values, strict=True) if where == side
        }
        low, high = chosen.pop("periapsis", None), chosen.pop("apoapsis", None)
        if low or high:
            low, high = low or orbit.periapsis, high or orbit.apoapsis
            chosen |= {"a": (low + high) / 2, "e": (high - low) / (high + low)}
        orbits.append(orbit := replace(orbit, **chosen))
        highest = HIGHEST * max(problem.initial.apoapsis, problem.final.apoapsis)
        if orbit.periapsis < (problem.body.radius or 0) or (chosen and orbit.apoapsis > highest):
            raise InputError("the orbit is out of bounds.")
    return replace(problem, initial=orbits[0], final=orbits[1])


def _replaced(values: Values, n: int, value: float) -> Values:
    return (*values[:n], value, *values[n + 1 :])


def _valleys(best: Values, n: int, grid: list[float], cost: Cost) -> Iterator[Values]:
    """Yield the other local minima along one element's grid."""
    line = [_replaced(best, n, value) for value in sorted(set(grid))]
    costs = [math.inf, *map(cost, line), math.inf]
    for values, before, here, after in zip(line, costs, costs[1:], costs[2:], strict=False):
        if values != best and here < before and here <= after and here < SHALLOWEST * cost(best):
            yield values


def _descended(values: Values, names: list[tuple[str, str]], cost: Cost) -> Values:
    """Return where a compass search leads, with steps that start at half the grid's."""
    steps = [
        TURNS[1] / 2
        if name in ("i", "raan", "argp")
        else SHAPE_STEP
        if name == "e"
        else SIZE_STEP * value
        for (_, name), value in zip(names, values, strict=True)
    ]
    for halving in range(HALVINGS):
        for n, step in 2 * [*enumerate(steps)]:
            moves = (0, step / 2**halving, -step / 2**halving)
            values = min((_replaced(values, n, values[n] + move) for move in moves), key=cost)
    return values
