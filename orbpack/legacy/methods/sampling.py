"""Between a transfer and the guesses that are made of nodes: a mesh, or an itinerary.

A function that propagates raises NumericalError if the flight is impossible.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.elements import coast_time
from orbpack.model import InputError, Orbit, Problem, Transfer
from orbpack.model.orbit import orbit_from_vectors, osculating_vectors, perifocal_axes
from orbpack.model.transfer import burn_from
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError, strict_arithmetic
from orbpack.physics.scale import Scale
from orbpack_kernels.cartesian import propagate_arc

from ..guesses import Itinerary, Leg, Mesh
from ..multipliers import PLANAR, constants_jacobian
from .switched_flight import TOLERANCE, PropagatedArc, propagate_by_switching, switching_excess

__all__ = [
    "PropagatedArc",
    "estimated_costates",
    "itinerary_of",
    "mesh_of",
    "node_gap",
    "points_at",
    "propagate_by_switching",
    "transfer_of",
    "with_costates",
]

NODES_PER_ARC = 4  # as in the manual's six-burn mesh
CLEAR_COAST = -1e-3  # a switching excess below this at departure is no rounding of zero
WHOLE_TURN = 1 - 1e-9  # a coast of nearly a revolution is two burns that touch, and rounding


def mesh_of(transfer: Transfer, per_arc: int = NODES_PER_ARC, switch_nodes: bool = False) -> Mesh:
    """Return nodes at both ends and ``per_arc`` in each arc, on the switches only if asked."""
    _require_burns(transfer)
    starts = np.array([burn.start for burn in transfer.burns]) - transfer.burns[0].start
    ends = starts + [burn.duration for burn in transfer.burns]
    edges = np.maximum.accumulate(np.column_stack([starts, ends]).ravel())
    ignitions = np.array([burn.state + burn.costate for burn in transfer.burns])
    sparse = Mesh(
        transfer.problem, float(edges[-1]), starts, ignitions, tuple(edges[1:-1].tolist())
    )
    shares = (np.arange(per_arc) + (0 if switch_nodes else 0.5)) / per_arc
    lengths = np.diff(edges)
    distinct = lengths > (1 - WHOLE_TURN) * edges[-1]
    inner = (edges[:-1, None] + np.outer(lengths, shares))[distinct]
    times = np.unique(np.append(inner, edges[[0, -1]]))
    return replace(sparse, times=times, points=points_at(sparse, times.tolist()))


def points_at(mesh: Mesh, times: Sequence[float]) -> Array:
    """Return the points (k, 14) of a mesh with switches, each propagated from the node before."""
    switches, points = mesh.switches or (), []
    now, point = -math.inf, mesh.points[0]
    for time in times:
        node = max(int(np.searchsorted(mesh.times, time, "right")) - 1, 0)
        if not mesh.times[node] < now <= time:
            now, point = float(mesh.times[node]), mesh.points[node]
        for stop in (*(switch for switch in switches if now < switch < time), time):
            burning = bisect_right(switches, now) % 2 == 0
            now, point = stop, _propagated(mesh.problem, point, stop - now, burning)
        points.append(point)
    return np.array(points)


def itinerary_of(transfer: Transfer, intervals: int = 3) -> Itinerary:
    """Return each burn as a leg with ``intervals`` equal steps."""
    _require_burns(transfer)
    problem = transfer.problem
    orbits = [problem.initial]
    for burn in transfer.burns[1:]:
        position, velocity = np.reshape(burn.state[:6], (2, 3))
        vectors = osculating_vectors(position, velocity, problem.body.mu)
        orbits.append(orbit_from_vectors(*vectors, problem.body.mu))
    legs = []
    for burn, initial, final in zip(
        transfer.burns, orbits, [*orbits[1:], problem.final], strict=True
    ):
        points = [np.array(burn.state + burn.costate)]
        for _ in range(intervals):
            points.append(_propagated(problem, points[-1], burn.duration / intervals))
        states, costates = np.hsplit(np.array(points), 2)
        legs.append(Leg(initial, final, burn.duration, states, costates))
    return Itinerary(problem, tuple(legs))


def transfer_of(guess: Itinerary | Mesh, method: str) -> Transfer:
    """Return the unchecked transfer that starts each burn from the guess's nodes."""
    problem = guess.problem
    if isinstance(guess, Itinerary):
        burns = _patched_burns(with_costates(guess))
    elif guess.switches is None:
        burns = _switched_burns(guess)
    else:
        edges = 0.0, *guess.switches, guess.duration
        starts, ends = edges[:-1:2], edges[1::2]
        lengths = np.subtract(ends, starts).tolist()
        burns = list(zip(starts, lengths, points_at(guess, starts), strict=True))
    if not burns:
        return Transfer(problem, (), method=method)
    size = abs(_propagated(problem, burns[-1][2], burns[-1][1])[13]) or 1.0
    units = np.repeat([1, size], 7)
    scaled = (burn_from(problem.spacecraft, t, length, point / units) for t, length, point in burns)
    return Transfer(problem, tuple(scaled), method=method)


def node_gap(guess: Itinerary | Mesh) -> float:
    """Return the most by which the flight from a node misses the next one's state, relative."""
    try:
        with strict_arithmetic():
            pairs = list(_steps(guess))
            units = Scale.of(guess.problem).point[:7]
            gaps = (math.dist(a[:7] / units, b / units) / math.hypot(*b / units) for a, b in pairs)
            return max(gaps, default=0.0)
    except NumericalError:
        return math.inf


def with_costates(itinerary: Itinerary) -> Itinerary:
    """Return the itinerary with estimated costates for each leg that has only directions."""
    legs = (
        replace(leg, costates=estimated_costates(leg, itinerary.problem), directions=None)
        for leg in itinerary.legs
    )
    return replace(itinerary, legs=tuple(legs))


def estimated_costates(leg: Leg, problem: Problem) -> Array:
    """Return a leg's costates (k, 7), or else those that best give its thrust directions.

    Along a burn of an extremal the orbit's multipliers and the primer's length change little.
    """
    if leg.costates is not None:
        return leg.costates
    if leg.directions is None:
        raise ValueError("a leg needs costates or directions")
    scale = Scale.of(problem)
    states = leg.states / scale.point[:7]
    free = slice(None) if states[:, [2, 5]].any() else PLANAR
    jacobians = np.array([constants_jacobian(state, 1.0)[free].T for state in states])
    primers = np.concatenate(jacobians[:, 3:])
    costates = jacobians @ np.linalg.lstsq(primers, leg.directions.ravel(), rcond=None)[0]
    exhaust_speed = problem.spacecraft.exhaust_speed / scale.speed
    masses = exhaust_speed * np.linalg.norm(costates[:, 3:], axis=1) / states[:, 6]
    estimate: Array = np.column_stack([costates, masses]) * scale.point[7:]
    return estimate


def _steps(guess: Itinerary | Mesh) -> Iterator[tuple[Array, Array]]:
    """Return the point propagated from each node to the next, with the guess's own state there."""
    if isinstance(guess, Mesh):
        for k in range(1, len(guess.times)):
            before = replace(guess, times=guess.times[:k], points=guess.points[:k])
            yield points_at(before, [guess.times[k]])[0], guess.points[k, :7]
        return
    for leg in guess.legs:
        points = np.hstack([leg.states, estimated_costates(leg, guess.problem)])
        for point, state in zip(points, leg.states[1:], strict=False):
            yield _propagated(guess.problem, point, leg.duration / (len(points) - 1)), state


def _patched_burns(itinerary: Itinerary) -> list[tuple[float, float, Array]]:
    """Join the legs by coasts, with each leg's costates scaled to continue the mass's."""
    problem, time = itinerary.problem, 0.0
    burns, cut_off = [], None
    for leg in itinerary.legs:
        point = np.concatenate([leg.states[0], estimated_costates(leg, problem)[0]])
        if cut_off is not None:
            time += _coast_time(leg.initial, cut_off[:3], point[:3], problem.body.mu)
            if point[13] * cut_off[13] > 0:
                point[7:] *= cut_off[13] / point[13]
        burns.append((time, leg.duration, point))
        time, cut_off = time + leg.duration, _propagated(problem, point, leg.duration)
    return burns


def _switched_burns(mesh: Mesh) -> list[tuple[float, float, Array]]:
    scale = Scale.of(mesh.problem)
    dynamics, point = Dynamics.of(mesh.problem, scale), mesh.points[0] / scale.point
    burning = switching_excess(point, dynamics) > CLEAR_COAST
    return [
        (arc.start * scale.time, arc.duration * scale.time, arc.first * scale.point)
        for arc in propagate_by_switching(
            point, mesh.duration / scale.time, dynamics, burning=burning
        )
        if arc.burning
    ]


def _coast_time(orbit: Orbit, start: Array, end: Array, mu: float) -> float:
    """Return the time from one position to the first passage of another."""
    apse, ahead, _ = perifocal_axes(orbit)
    first, last = (math.atan2(position @ ahead, position @ apse) for position in (start, end))
    # With a = 1 the time is the change of mean anomaly.
    angle = coast_time(np.array([1 - orbit.e**2, orbit.e, 0]), first, last)
    return angle * math.sqrt(orbit.a**3 / mu) if angle < WHOLE_TURN * math.tau else 0.0


def _propagated(problem: Problem, point: Array, duration: float, burning: bool = True) -> Array:
    if not duration:
        return point
    if burning and not point[6] > problem.spacecraft.mass_flow * duration:
        raise NumericalError("a burn uses more than the whole mass")
    scale = Scale.of(problem)
    dynamics = Dynamics.of(problem, scale)
    parameters = (dynamics if burning else dynamics.coasting).parameters
    units = scale.point
    return propagate_arc(point / units, duration / scale.time, parameters, TOLERANCE)[1] * units


def _require_burns(transfer: Transfer) -> None:
    if not transfer.burns:
        raise InputError("the transfer has no burn, and a guess or a legacy file needs one.")
