"""Changes to a path's arcs: taking some out, putting some in, and cutting long ones up."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from orbpack.control.clearance import Clearance
from orbpack.control.elements import APSE, APSE_COSTATE, COSTATE, LONGITUDE, SPENT, TIME, TURN
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .path import AVERAGED, BURN, COAST, LENGTH, MARGIN, Modes, MultiArcPath

DAYLIGHT = 0.3  # the margin at which a node is safely clear of the shadow
ECLIPSED_PIECE = 2.1  # radians, so that every revolution has a node in daylight
FAR = 20 * TURN  # into an arc: points beyond this are reached one from another
LONGEST_PIECE = 4.0  # radians of a burn between nodes


def without_arcs(path: MultiArcPath, unwanted: NDArray[np.bool_]) -> MultiArcPath | None:
    """Return a guess in which burns become coasts, and coasts burns, where they are unwanted."""
    modes = path.modes.copy()
    if modes[0] > BURN:
        return recut(path, np.array([0, path.angle]), modes[:1], path.angle / (len(path) - 0.5))
    unwanted = unwanted & np.append(True, modes[:-1] != modes[1:])
    modes[unwanted] = BURN - modes[unwanted]
    return tidied(path.through(path.arcs, modes)) if (modes == BURN).any() else None


def groups(path: MultiArcPath) -> tuple[Array, Modes]:
    """Return the angles at which the mode changes, both ends included, and the modes between."""
    firsts = np.flatnonzero(np.append(True, path.modes[1:] != path.modes[:-1]))
    return np.append(0, path.lengths.cumsum())[np.append(firsts, len(path))], path.modes[firsts]


def tidied(path: MultiArcPath) -> MultiArcPath:
    """Return a guess with like arcs joined, long burns cut evenly, and no idle coast at an end."""
    (edges, modes), control = groups(path), path.control
    if modes[0] == COAST and control.initial.point_is_free and not control.may_wait_to_depart:
        edges, modes = edges[1:], modes[1:]
    if not len(modes):
        raise NumericalError("no burn is left")
    if modes[-1] == COAST and control.final.point_is_free and not control.coasts_at_free_ends:
        edges, modes = edges[:-1], modes[:-1]
    return recut(path, edges, modes)


def recut(
    path: MultiArcPath, edges: Array, modes: Modes, longest: float = LONGEST_PIECE
) -> MultiArcPath:
    """Return a guess whose arcs run between other ``edges``, as angles from the path's start."""
    lengths, eclipsed = np.diff(edges), path.control.dynamics.outages and modes[0] != AVERAGED
    longest = min(longest, ECLIPSED_PIECE) if eclipsed else longest
    pieces = np.where(modes == COAST, 1, np.ceil(lengths / longest)).astype(int)
    starts = edges[0] + np.append(0, np.repeat(lengths / pieces, pieces).cumsum())
    modes = np.repeat(modes, pieces)
    if eclipsed:
        # A costate's jump that moved across a node would make the equations discontinuous.
        rows = path.samples(0.3, 1e-7)
        kept = np.interp(starts[:-1], rows[:, LENGTH], rows[:, MARGIN]) > DAYLIGHT
        kept[pieces.cumsum() - pieces] = True
        starts, modes = starts[np.append(kept, True)], modes[kept]
    points = points_at(path.posed(path.control), starts)  # a guess stops when the time is up
    points[:-1, LENGTH] = np.diff(starts)
    points[:, [SPENT, TIME]] -= points[0, [SPENT, TIME]]
    corners = path.corners.copy()
    moves = starts[0], starts[-1] - path.angle
    corners[:, LONGITUDE] += [
        move * end.point_is_free for move, end in zip(moves, path.control.ends, strict=True)
    ]
    guess = replace(path.through(points[:-1], modes), corners=corners)
    return guess.under(clearance=Clearance()) if path.control.clearance.arcs else guess


def with_coasts(path: MultiArcPath, lead: float, trail: float) -> MultiArcPath:
    """Return a guess with coasts of those angles added before and after, unless they are zero."""
    coast = np.array([COAST], np.int8)
    back, ahead = path.arcs[:1].copy(), path.arrival[None].copy()
    back[:, LENGTH], ahead[:, LENGTH] = -lead, trail
    back = path.propagate(back, coast)
    back[:, LENGTH] = lead
    arcs = np.concatenate([back, path.arcs, ahead])
    modes, wanted = np.concatenate([coast, path.modes, coast]), arcs[:, LENGTH] > 0
    arcs[:, TIME] -= back[0, TIME]
    return anchored(path.through(arcs[wanted], modes[wanted]))


def at_thrust(path: MultiArcPath, thrust: float) -> MultiArcPath:
    """Return a guess for another thrust, with each burn stretched about its middle."""
    edges, modes = groups(path)
    lengths = np.diff(edges)
    growth = np.where(modes == BURN, lengths * (path.control.dynamics.thrust / thrust - 1) / 2, 0)
    # A burn at a fixed point grows the other way, and no coast is used up.
    room = np.concatenate([[np.inf], 0.4 * lengths, [np.inf]])
    room[0], room[-1] = (np.inf if end.point_is_free else 0 for end in path.control.ends)
    early = np.minimum(2 * growth - np.minimum(growth, room[2:]), room[:-2])
    late = np.minimum(2 * growth - early, room[2:])
    shifts = np.append(-early, 0) + np.append(0, late)
    old = np.append(0, path.lengths.cumsum())
    shifts = np.interp(old, edges, shifts)
    arcs = path.arcs.copy()
    arcs[:, LONGITUDE] += shifts[:-1]
    arcs[:, LENGTH] += np.diff(shifts)
    corners = path.corners.copy()
    corners[:, LONGITUDE] += shifts[[0, -1]]
    return MultiArcPath(path.control.at_thrust(thrust), arcs, path.modes, corners)


def turned(path: MultiArcPath, angle: float) -> MultiArcPath:
    """Return a guess that is turned within its plane."""
    arcs = path.arcs.copy()
    arcs[:, LONGITUDE] += angle
    for columns in (APSE, APSE_COSTATE):
        arcs[:, columns].view(complex)[:] *= np.exp(1j * angle)
    return anchored(path.through(arcs, path.modes))


def points_at(path: MultiArcPath, angles: Array) -> Array:
    """Return the path's points at angles from its start, which may lie beyond either end."""
    starts = path.lengths.cumsum() - path.lengths
    owners = np.maximum(np.searchsorted(starts, angles + 1e-11, "right") - 1, 0)
    arcs = path.arcs[owners]
    arcs[:, LENGTH] = angles - starts[owners]
    if np.count_nonzero(far := arcs[:, LENGTH] > FAR) > 1:
        # From its start each time, a wait would cost the square of its revolutions.
        reached: dict[int, tuple[Array, float]] = {}
        for n in sorted(np.flatnonzero(far).tolist(), key=angles.__getitem__):
            point, angle = reached.get(owners[n], (arcs[n], starts[owners[n]]))
            arcs[n], arcs[n, LENGTH] = point, angles[n] - angle
            arcs[n] = path.propagate(arcs[n : n + 1], path.modes[owners[n : n + 1]], 1e-10)[0]
            reached[owners[n]], arcs[n, LENGTH] = (arcs[n], angles[n]), 0
    return path.propagate(arcs, path.modes[owners], 1e-10)


def levelled(path: MultiArcPath) -> MultiArcPath:
    """Return a guess whose longitude's costate makes the Hamiltonian of each arc zero."""
    arcs = path.arcs.copy()
    arcs[:, LENGTH] = 0
    hamiltonians = path.propagate(arcs, path.modes)[:, LENGTH]
    arcs[:, COSTATE + LONGITUDE] -= hamiltonians
    arcs[:, LENGTH] = path.lengths
    return path.through(arcs, path.modes)


def anchored(path: MultiArcPath) -> MultiArcPath:
    """Return a guess whose corners are the ends' own, at the longitudes nearest to the path's."""
    control, ends = path.control, path.control.ends
    corners = np.array([end.coordinates for end in ends])
    longitudes = path.arcs[0, LONGITUDE], path.arrival[LONGITUDE]
    for corner, end, longitude in zip(corners, ends, longitudes, strict=True):
        place = end.place
        if end.moves and not end.point_is_free and control.may_arrive_early and not control.time:
            place = end.place_at(end.coordinates, path.duration)
        gap = longitude - place[LONGITUDE]
        corner[LONGITUDE] += gap if end.point_is_free else TURN * round(gap / TURN)
    return replace(path, corners=corners)
