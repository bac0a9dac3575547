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
    ORBIT,
    ORBIT_COSTATE,
    PLACE,
    SPENT,
    H,
    P,
    apoapses,
    place_of,
    states_and_jacobians,
)
from orbpack.control.problem import ControlProblem
from orbpack.impulse.descents import Thoroughness, descended
from orbpack.model.vectors import Array, cross
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.patched import CLOSE, PatchedPath, converge, raise_to
from orbpack.shooting.patched.arcs import ends_of
from orbpack.shooting.patched.editing import with_burn_at
from orbpack.shooting.patched.switching import violations
from orbpack_kernels.two_impulse import Search

from .pool import SAME

CONTENDING = 1.25  # a transfer dearer than the best by more than this does not win at finite thrust
# Enough to find each valley, whose bottom Newton's method then finds; and only the deepest.
SEEDING = Thoroughness(points=16, descents=6, accuracy=1e-9, margin=CONTENDING)
SKETCH = Thoroughness(points=8, descents=1, accuracy=1e-6, margin=1.0)
MOST_OPTIMA = 4  # of two impulses: two places on each orbit, at the most, are worth leaving from
MOST_IMPULSES = 4  # no optimum between two ellipses in free time is known to need more
FAR_WORTHWHILE = 0.7  # of the bi-parabolic cost: below this, going far out does not pay
FAR_APOAPSES = np.array([1.2, 2.5, 6])  # times the higher apoapsis
SINGULAR = 1e10  # elements this large or a p this small belong to a straight fall
FAINT = 2e-4  # a weight that outvotes the search's error and nothing else
ONE_PLACE = 3e-3  # of the radius: two impulses of a sketch that are this near are one, cut in two
VANISHED = 1e-5  # of the delta-v: an impulse that the search cannot tell from none
LONE_TOLERANCE = 10 * VANISHED  # leaves room for the miss of an impulse that has vanished
MEETING = CLOSE / 10  # an error so small that one impulse truly joins the orbits
NEAR_DAMPING = 1e-3  # a tenth of the usual, since the compiled search has all but converged
GRID_GROWTH = 0.3  # the power of the breadth for a grid of three dimensions
FAR_SIDE = np.array([0.7, 1, 1.3]) * math.pi  # from an impulse: where its primer should be small
RANK = 1e-9  # of the largest singular value: well below FAINT, and above rounding


@np.errstate(all="ignore")  # trial points may be singular; their residuals give them away
def impulsive_optima(control: ControlProblem) -> list[PatchedPath]:
    """Return the distinct local optima, cheapest first."""
    control = control.at_thrust(math.inf)
    orbits = np.array([end.place[ORBIT] for end in control.ends])
    breadth = control.budget.breadth
    found = _two_impulse_optima(orbits, _broadened(SEEDING, breadth))
    optima: list[PatchedPath] = []
    previous = 0.0
    for cost, impulses in found:
        if len(optima) >= MOST_OPTIMA * breadth or (
            optima and cost > CONTENDING * optima[0].delta_v
        ):
            break
        if cost > previous * (1 + CLOSE):
            for path in _converge_impulses(control, impulses):
                _keep(optima, path)
        previous = cost
    share = 1.0 if control.planar else FAR_WORTHWHILE
    improvable = not optima or optima[0].delta_v > share * biparabolic_delta_v(control)
    for path in optima[: 2 * breadth]:
        improvable |= _add_impulses(path, optima)
    if improvable or breadth > 1:
        periapses = np.arctan2(orbits[:, 2], orbits[:, 1])
        for longitudes in (periapses, np.zeros(2), np.full(2, math.pi)):
            most = CONTENDING * optima[0].delta_v if optima else math.inf
            if (rough := _by_far_apoapsis(control, longitudes, most)) is None:
                continue
            # Orbits near the maximum radius are almost parabolas, too sensitive for a rough guess.
            low = control.under(_far_apoapses(control)[-1])
            for path in _converge_impulses(low, rough):
                raised = raise_to(path, control.limits.highest)
                if raised and _keep(optima, raised):
                    _add_impulses(raised, optima)
    return optima


def biparabolic_delta_v(control: ControlProblem) -> float:
    """Return the cost of going out to infinity and back, where any turn is free."""
    total = 0.0
    for p, f, g in (end.place[:H].tolist() for end in control.ends):
        e = math.hypot(f, g)
        total += (math.sqrt(2 * (1 + e)) - (1 + e)) / math.sqrt(p)
    return total


def _broadened(care: Thoroughness, breadth: int) -> Thoroughness:
    return replace(
        care, points=round(care.points * breadth**GRID_GROWTH), descents=care.descents * breadth
    )


def _keep(optima: list[PatchedPath], path: PatchedPath) -> bool:
    """Add the path, in order of cost, and return whether it is new."""
    if any(abs(path.delta_v / o.delta_v - 1) < SAME for o in optima):
        return False
    optima.append(path)
    optima.sort(key=lambda optimum: optimum.delta_v)
    return True


def _add_impulses(path: PatchedPath, optima: list[PatchedPath]) -> bool:
    """Keep what further impulses make of the path, and return whether the primer asks for any."""
    try:
        guesses = [with_burn_at(path, violation) for violation in violations(path)[:2]]
    except NumericalError:
        return True
    for guess in guesses if len(path) < MOST_IMPULSES else ():
        better = converge(guess)
        if better and better.delta_v < path.delta_v and _keep(optima, better):
            _add_impulses(better, optima)
    return bool(guesses)


def _two_impulse_optima(orbits: Array, care: Thoroughness) -> list[tuple[float, Array]]:
    rows = []
    for p, f, g, h in orbits[:, :4].tolist():
        sine, cosine = 2 * h / (1 + h * h), (1 - h * h) / (1 + h * h)
        rows.append([0, -sine, cosine, f, g * cosine, g * sine, p])
    search = Search(np.array(rows))
    found = descended(search, search.starts(0, care.points, care.margin), care)
    return [(each.delta_v, each.impulses) for each in sorted(found, key=lambda each: each.merit)]


def _far_apoapses(control: ControlProblem) -> Array:
    radii: Array = FAR_APOAPSES * apoapses(np.array([end.place for end in control.ends])).max()
    return radii


def _by_far_apoapsis(control: ControlProblem, longitudes: Array, most: float) -> Array | None:
    """Return the impulses of a rough transfer that turns far out, unless it costs over ``most``.

    Each orbit is stretched from the given longitude, and the best two impulses join the results.
    """
    ends = np.column_stack([[end.place[ORBIT] for end in control.ends], longitudes])
    positions, velocities = states_and_jacobians(ends)[0].reshape(2, 2, 3).swapaxes(0, 1)
    radii = np.linalg.norm(positions, axis=1)
    ahead = np.array([cross(cross(r, v), r) for r, v in zip(positions, velocities, strict=True)])
    ahead /= np.linalg.norm(ahead, axis=1, keepdims=True)
    best = None
    for far in _far_apoapses(control):
        stretched = np.sqrt(2 * far / (radii * (far + radii)))[:, None] * ahead
        if (stretching := sum(map(math.dist, stretched, velocities))) > most:
            continue
        orbits = np.array([place_of(r, v) for r, v in zip(positions, stretched, strict=True)])
        for cost, turn in _two_impulse_optima(orbits, SKETCH)[:1]:
            if math.dist(*turn[:, 0]) < ONE_PLACE * math.hypot(*turn[0, 0]):
                turn[0, 2] = turn[1, 1] = turn[1, 2]
            if stretching + cost < most:
                leave = [positions[0], velocities[0], stretched[0]]
                arrive = [positions[1], stretched[1], velocities[1]]
                most, best = stretching + cost, np.array([leave, *turn, arrive])
    return best


def _converge_impulses(control: ControlProblem, impulses: Array) -> list[PatchedPath]:
    """Converge impulses, each a position and the velocities before and after it."""
    sizes = np.linalg.norm(impulses[:, 2] - impulses[:, 1], axis=1)
    impulses = impulses[sizes > VANISHED * sizes.sum()]
    if len(impulses) > 1:
        return list(filter(None, [_converged(control, impulses, CLOSE)]))
    # One impulse leaves a costate free, and chasing the last of a miss would drive it far off.
    single = _converged(control, impulses, LONE_TOLERANCE)
    if single and single.error < MEETING:
        return [single]
    # The orbits only nearly touch, and the search could not place the tiny impulse that is missing.
    trimmed = (_converged(control, each, MEETING) for each in _with_trim(impulses[0]))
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


def _converged(control: ControlProblem, impulses: Array, tolerance: float) -> PatchedPath | None:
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
        arcs[0, ORBIT_COSTATE] = ends_of(control, back)[0, ORBIT_COSTATE]
    except NumericalError:
        return None
    return converge(PatchedPath(control, arcs), tolerance, damping=NEAR_DAMPING)


def _fitted_costate(places: Array, directions: Array) -> Array:
    """Return the orbit's costates whose primer best has a peak of 1 along each direction."""
    opposite = places[[0, 0, 0]]
    opposite[:, LONGITUDE] += FAR_SIDE
    # Rows of the inverse Jacobian give the Cartesian costates; the primer's rate is minus the
    # position's. A faint wish for no primer on the far side settles what is otherwise free.
    states, jacobians = states_and_jacobians(np.concatenate([places, opposite]))
    maps = np.linalg.inv(jacobians)[:, :, :5]
    rows, wanted = [FAINT * maps[-3:, 3:].reshape(9, 5)], [np.zeros(9)]
    for state, cartesian, direction in zip(states, maps, directions, strict=False):
        period = (state[:3] @ state[:3]) / math.hypot(*cross(state[:3], state[3:]))
        rows += [cartesian[3:], period * (direction @ cartesian[:3])[None]]
        wanted += [direction, np.zeros(1)]
    costate: Array = np.linalg.lstsq(np.concatenate(rows), np.concatenate(wanted), rcond=RANK)[0]
    return costate
