"""The locally optimal impulsive transfers, with their costates.

A compiled search finds the two-impulse optima. The Modified Patched Method at infinite thrust
then converges each on the necessary conditions, which gives the primer. Where the primer
exceeds 1 another impulse is added, and transfers by way of a far apoapsis are tried as well.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    DELTA_V,
    LONGITUDE,
    ORBIT_COSTATE,
    PLACE,
    SPENT,
    P,
    place_of,
    states_and_jacobians,
)
from orbpack.impulse.descents import Thoroughness, descended
from orbpack.model.vectors import Array, cross
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.patched import CLOSE, Chain, converge, raise_ceiling
from orbpack.shooting.patched.editing import with_burn_at
from orbpack.shooting.patched.switching import openings
from orbpack.shooting.setting import CEILING, Setting
from orbpack_kernels.two_impulse import Search

RIVAL = 1.25  # a transfer dearer than the best by more than this does not win at finite thrust
SEEDING = Thoroughness(points=16, descents=6, accuracy=1e-9, rival=RIVAL)
SKETCH = Thoroughness(points=8, descents=1, accuracy=1e-6, rival=1.0)
MOST_RIVALS = 4
MOST_IMPULSES = 4
FAR_WORTHWHILE = 0.7  # of the bi-parabolic cost: below this, going far out does not pay
FAR_APOAPSES = np.array([1.2, 2.5, 6])  # times the higher apoapsis
SINGULAR = 1e10  # elements this large or a p this small belong to a straight fall
FAINT = 2e-4  # a weight that outvotes the search's error and nothing else
ONE_PLACE = 3e-3  # of the radius: two impulses of a sketch that are this near are one, cut in two
VANISHED = 1e-5  # of the delta-v: an impulse that the search cannot tell from none


@np.errstate(all="ignore")  # trial points may be singular; their residuals give them away
def impulsive_optima(setting: Setting) -> list[Chain]:
    """Return the distinct local optima, cheapest first."""
    setting = replace(setting, inertia=0.0)
    orbits = np.array([setting.initial, setting.final])
    breadth = setting.effort.breadth
    found = _two_impulse_optima(orbits, _broadened(SEEDING, breadth))
    optima: list[Chain] = []
    previous = 0.0
    for cost, impulses in found:
        if len(optima) >= MOST_RIVALS * breadth or (optima and cost > RIVAL * optima[0].delta_v):
            break
        if cost > previous * (1 + 1e-7):
            for chain in _converge_impulses(setting, impulses):
                _keep(optima, chain)
        previous = cost
    share = 1.0 if setting.planar else FAR_WORTHWHILE
    improvable = not optima or optima[0].delta_v > share * biparabolic_delta_v(setting)
    for chain in optima[: 2 * breadth]:
        improvable |= _add_impulses(chain, optima)
    if improvable or breadth > 1:
        periapses = np.arctan2(orbits[:, 2], orbits[:, 1])
        for longitudes in (periapses, np.zeros(2), np.full(2, math.pi)):
            rough = _by_far_apoapsis(setting, longitudes)
            if rough is None or (optima and rough[0] > RIVAL * optima[0].delta_v):
                continue
            # Orbits near the true ceiling are almost parabolas, too sensitive for a rough guess.
            low = replace(setting, ceiling=setting.ceiling * FAR_APOAPSES[-1] / CEILING)
            for chain in _converge_impulses(low, rough[1]):
                raised = raise_ceiling(chain, setting.ceiling)
                if raised and _keep(optima, raised):
                    _add_impulses(raised, optima)
    return optima


def biparabolic_delta_v(setting: Setting) -> float:
    """Return the cost of going out to infinity and back, where any turn is free."""
    total = 0.0
    for p, f, g, _, _ in (setting.initial, setting.final):
        e = math.hypot(f, g)
        total += (math.sqrt(2 * (1 + e)) - (1 + e)) / math.sqrt(p)
    return total


def _broadened(care: Thoroughness, breadth: int) -> Thoroughness:
    return replace(care, points=round(care.points * breadth**0.3), descents=care.descents * breadth)


def _keep(optima: list[Chain], chain: Chain) -> bool:
    """Add the chain, in order of cost, and return whether it is new."""
    if any(abs(chain.delta_v / o.delta_v - 1) < 1e-9 for o in optima):
        return False
    optima.append(chain)
    optima.sort(key=lambda optimum: optimum.delta_v)
    return True


def _add_impulses(chain: Chain, optima: list[Chain]) -> bool:
    """Keep what further impulses make of the chain, and return whether the primer asks for any."""
    try:
        guesses = [with_burn_at(chain, opening) for opening in openings(chain)[:2]]
    except NumericalError:
        return True
    for guess in guesses if len(chain) < MOST_IMPULSES else ():
        better = converge(chain.setting, guess)
        if better and better.delta_v < chain.delta_v and _keep(optima, better):
            _add_impulses(better, optima)
    return bool(guesses)


def _two_impulse_optima(orbits: Array, care: Thoroughness) -> list[tuple[float, Array]]:
    rows = []
    for p, f, g, h in orbits[:, :4].tolist():
        sine, cosine = 2 * h / (1 + h * h), (1 - h * h) / (1 + h * h)
        rows.append([0, -sine, cosine, f, g * cosine, g * sine, p])
    search = Search(np.array(rows))
    found = descended(search, search.starts(0, care.points, care.rival), care)
    return [(each.delta_v, each.impulses) for each in sorted(found, key=lambda each: each.merit)]


def _by_far_apoapsis(setting: Setting, longitudes: Array) -> tuple[float, Array] | None:
    """Return the cost and impulses of a rough transfer that turns far out, where that is cheap.

    Each orbit is stretched from the given longitude, and the best two impulses join the results.
    """
    ends = np.column_stack([[setting.initial, setting.final], longitudes])
    positions, velocities = np.hsplit(states_and_jacobians(ends)[0], 2)
    radii = np.linalg.norm(positions, axis=1)
    ahead = np.cross(np.cross(positions, velocities), positions)
    ahead /= np.linalg.norm(ahead, axis=1, keepdims=True)
    rough = []
    for far in FAR_APOAPSES * setting.ceiling / CEILING:
        stretched = np.sqrt(2 * far / (radii * (far + radii)))[:, None] * ahead
        orbits = np.array([place_of(r, v) for r, v in zip(positions, stretched, strict=True)])
        leave = [positions[0], velocities[0], stretched[0]]
        arrive = [positions[1], stretched[1], velocities[1]]
        for cost, turn in _two_impulse_optima(orbits, SKETCH)[:1]:
            if math.dist(*turn[:, 0]) < ONE_PLACE * math.hypot(*turn[0, 0]):
                turn[0, 2] = turn[1, 1] = turn[1, 2]
            cost += np.linalg.norm(stretched - velocities, axis=1).sum()
            rough.append((cost, np.array([leave, *turn, arrive])))
    return min(rough, key=lambda transfer: transfer[0], default=None)


def _converge_impulses(setting: Setting, impulses: Array) -> list[Chain]:
    """Converge impulses, each a position and the velocities before and after it."""
    sizes = np.linalg.norm(impulses[:, 2] - impulses[:, 1], axis=1)
    impulses = impulses[sizes > VANISHED * sizes.sum()]
    if len(impulses) > 1:
        return list(filter(None, [_converged(setting, impulses, CLOSE)]))
    # One impulse leaves a costate free, and chasing the last of a miss would drive it far off.
    single = _converged(setting, impulses, 10 * VANISHED)
    if single and single.error < CLOSE / 10:
        return [single]
    # The orbits only nearly touch, and the search could not place the tiny impulse that is missing.
    trimmed = (_converged(setting, each, CLOSE / 10) for each in _with_trim(impulses[0]))
    pairs = sorted((pair for pair in trimmed if pair and len(pair) == 2), key=lambda c: c.delta_v)
    return list(filter(None, [single, *pairs[:1]]))


def _with_trim(impulse: Array) -> Iterator[Array]:
    """Yield the impulse with a tiny one half a turn before or after it, forward or backward."""
    position, before, after = impulse
    for velocity, order in ((before, 1), (after, -1)):
        place = place_of(position, velocity)
        place[LONGITUDE] += math.pi
        there, along = states_and_jacobians(place[None])[0].reshape(2, 3)
        trim = VANISHED * math.dist(before, after) / math.hypot(*along) * along
        for sign in (1, -1):
            yield np.array([[there, along, along + sign * trim], impulse][::order])


def _converged(setting: Setting, impulses: Array, tolerance: float) -> Chain | None:
    sizes = np.linalg.norm(impulses[:, 2] - impulses[:, 1], axis=1)
    directions = (impulses[:, 2] - impulses[:, 1]) / sizes[:, None]
    places = np.array([[place_of(r, v), place_of(r, w)] for r, v, w in impulses])
    if not (np.abs(places).max() < SINGULAR and places[..., P].min() > 1 / SINGULAR):
        return None
    arcs = np.zeros((len(sizes), COLUMNS))
    arcs[:, PLACE], arcs[:, DELTA_V], arcs[:, COSTATE + SPENT] = places[:, 0], sizes, -1
    # On each coast the primer must point along the impulses at both its ends.
    coasts = [(np.array([places[j, 1], places[k, 0]]), directions[j : k + 1])
              for j, k in pairwise(range(len(sizes)))]  # fmt: skip
    costates = [_fitted_costate(*coast) for coast in coasts or [(places[:, 1], directions)]]
    arcs[1:, ORBIT_COSTATE] = costates[0] if len(sizes) == 1 else costates
    back = arcs[:1].copy()
    back[:, PLACE], back[:, ORBIT_COSTATE], back[:, DELTA_V] = places[0, 1], costates[0], -sizes[0]
    try:
        arcs[0, ORBIT_COSTATE] = setting.fly(back)[0, ORBIT_COSTATE]
    except NumericalError:
        return None
    return converge(setting, arcs, tolerance, stiffness=1e-3)


def _fitted_costate(places: Array, directions: Array) -> Array:
    """Return the orbit's costates whose primer best has a peak of 1 along each direction."""
    opposite = places[[0, 0, 0]]
    opposite[:, LONGITUDE] += (0.7 * math.pi, math.pi, 1.3 * math.pi)
    # Rows of the inverse Jacobian give the Cartesian costates; the primer's rate is minus the
    # position's. A faint wish for no primer on the far side settles what is otherwise free.
    states, jacobians = states_and_jacobians(np.concatenate([places, opposite]))
    maps = np.linalg.inv(jacobians)[:, :, :5]
    rows, wanted = [FAINT * maps[-3:, 3:].reshape(9, 5)], [np.zeros(9)]
    for state, cartesian, direction in zip(states, maps, directions, strict=False):
        period = (state[:3] @ state[:3]) / math.hypot(*cross(state[:3], state[3:]))
        rows += [cartesian[3:], period * (direction @ cartesian[:3])[None]]
        wanted += [direction, np.zeros(1)]
    costate: Array = np.linalg.lstsq(np.concatenate(rows), np.concatenate(wanted), rcond=1e-9)[0]
    return costate
