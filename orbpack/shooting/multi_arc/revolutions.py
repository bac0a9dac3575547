"""Flying more or fewer revolutions: what each change would gain, and the guess for it.

Newton's method cannot add or take a whole revolution. The costates say what one is worth: an
idle one moves the elements by their drift and the time by a period, and one that divides a burn
also wins back part of that burn's gravity loss.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import (
    COSTATE,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    SPENT,
    TIME,
    TURN,
    F,
    G,
    P,
    period,
    wrapped,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array

from .editing import groups, points_at, recut, tidied, with_coasts
from .path import BURN, COAST, LENGTH, OWNER, SWITCHING, MultiArcPath

HOPE = 1.3  # the factor by which a gravity loss may be misjudged
SAME_PLACE = 0.7  # radians: burns this near, a revolution apart, are of one train
DIVISIONS = (0.15, 0.5, 0.85)  # of a lone burn: the orbit in between may be short or long
LONGEST_FLIGHT = 10_000  # revolutions: no wait is tried that would make a flight longer
LARGEST_DRIFT = 0.2  # of the elements in one change; more needs another look at the costates


@dataclass(frozen=True)
class Change:
    """Revolutions to add at angles along a path, or if negative to take from the coasts there."""

    gain: float = 0.0  # a hopeful estimate
    time: float = 0.0
    burns: int = 0
    turns: tuple[tuple[float, int], ...] = ()
    dropped: tuple[int, ...] = ()  # the burns that go, counted among burns and coasts
    site: int = -1  # the same count, for the first burn of the train or for the coast

    def __add__(self, other: "Change") -> "Change":
        return Change(
            self.gain + other.gain,
            self.time + other.time,
            self.burns + other.burns,
            self.turns + other.turns,
            self.dropped + other.dropped,
            max(self.site, other.site),
        )


@dataclass(frozen=True)
class Idling:
    """What one idle revolution on a coast gains and takes, and how many may go or be added."""

    angle: float
    gain: float
    period: float
    fewest: int
    most: int

    def times(self, count: float) -> Change:
        turns = min(max(round(count), self.fewest), self.most)
        if not turns:
            return Change()
        return Change(turns * self.gain, turns * self.period, turns=((self.angle, turns),))


def has_far_deadline(control: ControlProblem) -> bool:
    """Return whether waiting on either orbit until ``max_time`` could make too long a flight."""
    if not (control.deadline and control.may_arrive_early and control.waiting_matters):
        return False
    return control.deadline > LONGEST_FLIGHT * min(float(period(end.place)) for end in control.ends)


def changed(path: MultiArcPath, change: Change) -> MultiArcPath:
    """Return the guess for a change."""
    edges, modes = groups(path)
    modes = modes.copy()
    modes[list(change.dropped)] = COAST
    kept = np.append(True, modes[1:] != modes[:-1])
    edges, modes = edges[np.append(kept, True)], modes[kept]
    for angle, _ in change.turns:
        n = min(int(np.searchsorted(edges, angle, "right")), len(modes)) - 1
        if modes[n] == BURN:
            edges = np.insert(edges, n + 1, [angle, angle])
            modes = np.insert(modes, n + 1, [COAST, BURN])
    real = (np.diff(edges) > 0) | (modes == COAST)
    guess = recut(path, np.append(edges[:-1][real], edges[-1]), modes[real])
    arcs, coasts = guess.arcs, np.flatnonzero(guess.modes == COAST)
    starts = (guess.lengths.cumsum() - guess.lengths)[coasts]
    for angle, turns in change.turns:
        n = coasts[np.searchsorted(starts, angle + 1e-9) - 1]
        arcs[n, LENGTH] += TURN * turns
        arcs[n + 1 :, LONGITUDE] += TURN * turns
        arcs[n + 1 :, TIME] += turns * _idle_turns(path, arcs[n : n + 1])[1][0]
        guess.corners[1, LONGITUDE] += TURN * turns
    arcs[:, LENGTH] = np.maximum(arcs[:, LENGTH], 1e-3 * (guess.modes == COAST))
    return tidied(guess)


def idle_revolutions(path: MultiArcPath) -> Change:
    """Return the change that takes every whole revolution out of the coasts."""
    edges, modes = groups(path)
    turns = (np.diff(edges) // TURN).astype(int) * (modes == COAST)
    return Change(turns=tuple((edges[n] + 1, -turns[n]) for n in np.flatnonzero(turns)))


def idlings(path: MultiArcPath) -> list[Idling]:
    """Return each coast's, and those of a wait before the first burn or after the last."""
    edges, modes = groups(path)
    angles = ((edges[:-1] + edges[1:]) / 2)[modes == COAST]
    spare = (np.diff(edges) // TURN)[modes == COAST]
    ends = edges[[0, -1]][modes[[0, -1]] == BURN]
    angles, spare = np.append(angles, ends), np.append(spare, 0 * ends)
    gains, periods, drifts = _idle_turns(path, points_at(path, angles))
    room = max(int(LONGEST_FLIGHT - path.angle / TURN), 0)
    mosts = np.minimum(np.maximum(LARGEST_DRIFT / np.maximum(drifts, 1e-4), 1), room)
    return [
        Idling(angle, gain, time, -int(turns), int(most))
        for angle, gain, time, turns, most in zip(angles, gains, periods, spare, mosts, strict=True)
        if time < math.inf
    ]


def train_changes(path: MultiArcPath, spare_burns: int) -> Iterator[Change]:
    """Yield ways to lengthen or shorten each train, a run of like burns a revolution apart."""
    edges, modes = groups(path)
    rows, burns = path.samples(0.5, 1e-7), np.flatnonzero(modes == BURN)
    spent = np.diff(rows[:, SPENT]) * (np.diff(rows[:, OWNER]) == 0)
    owners = np.searchsorted(edges[1:-1], (rows[:-1, LENGTH] + rows[1:, LENGTH]) / 2)
    heights = np.maximum(rows[:-1, SWITCHING] + rows[1:, SWITCHING], 0) / 2
    losses = np.bincount(owners, spent * heights, len(modes)) / 2
    middles = (edges[:-1] + edges[1:]) / 2
    gaps = np.diff(middles[burns])
    apart = (np.abs(wrapped(gaps)) > SAME_PLACE) | (gaps < math.pi)
    trains = np.split(burns, np.flatnonzero(apart) + 1)
    sites = [
        middles[train[np.linspace(0, len(train) - 1, 3).astype(int)]]
        if len(train) > 1
        else edges[train] + np.diff(edges)[train] * DIVISIONS
        for train in trains
    ]
    gains, periods, _ = _idle_turns(path, points_at(path, np.concatenate(sites)))
    for train, angles, gain, time in zip(
        trains, sites, gains.reshape(-1, 3), periods.reshape(-1, 3), strict=True
    ):
        loss, n, site = float(losses[train].sum()), len(train), int(train[0])
        shares = np.array(DIVISIONS) if n == 1 else np.full(3, 0.5)
        one = HOPE * loss * (1 - (n / (n + 1)) ** 2) * 4 * shares * (1 - shares) + gain
        best = int(one.argmax())
        yield Change(one[best], time[best], 1, ((angles[best], 1),), site=site)
        for count in {min(n // 4, spare_burns), min(n, spare_burns)} - {0, 1}:
            turns = tuple((middles[each], 1) for each in _spread(train, count))
            saved = HOPE * loss * (1 - (n / (n + count)) ** 2) + count * gain.mean()
            yield Change(saved, count * time.mean(), count, turns, site=site)
        for count in {min(1, n - 1), n // 4, n // 2} - {0}:
            gone = _spread(train[1:], count)
            saved = loss * (1 - (n / (n - count)) ** 2) / HOPE - count * gain.mean()
            turns = tuple((middles[each], -1) for each in gone)
            if math.isfinite(saved):
                yield Change(saved, -count * time.mean(), -count, turns, tuple(gone), site)


def better_waits(path: MultiArcPath) -> Iterator[tuple[float, MultiArcPath]]:
    """Yield the gain and the guess for the best coast from or to each free point.

    Forces swing the osculating elements, so the coast has several local optima in a revolution.
    """
    control, (edges, modes) = path.control, groups(path)
    for side, end in enumerate(control.ends):
        # A mean end does not swing: a wait there only lets it drift, which a deadline must bound.
        if not end.point_is_free or (end.averaged() and not control.deadline):
            continue
        point = (path.arrival if side else path.arcs[0]).copy()
        now = float(np.diff(edges)[-side]) * (modes[-side] == COAST)
        first = max(now - math.pi, 0.0) if control.deadline else 0.0
        coast = np.array([COAST], np.int8)
        point[LENGTH] = first - now if side else now - first - TURN
        scan = path.propagate(point[None], coast)
        scan[:, LENGTH] = TURN
        rows = path.through(scan, coast).samples(0.15, 1e-9)[1:-1]
        gains = ((rows[:, ORBIT] - point[ORBIT]) * rows[:, ORBIT_COSTATE]).sum(axis=1)
        gains = (gains + (rows[:, TIME] - point[TIME]) * rows[:, COSTATE + TIME]) * (2 * side - 1)
        more = first - now + (rows[:, LENGTH] if side else TURN - rows[:, LENGTH])
        peaks = np.flatnonzero((gains[1:-1] > gains[:-2]) & (gains[1:-1] >= gains[2:])) + 1
        peaks = peaks[np.abs(more[peaks]) > 0.3]
        if len(peaks):
            best = peaks[gains[peaks].argmax()]
            yield float(gains[best]), _with_wait(path, side, float(more[best]))


def _with_wait(path: MultiArcPath, side: int, more: float) -> MultiArcPath:
    if more > 0:
        guess = with_coasts(path, more * (1 - side), more * side)
        corners = path.corners.copy()
        corners[:, LONGITUDE] = guess.corners[:, LONGITUDE]
        return tidied(replace(guess, corners=corners))
    edges, modes = groups(path)
    edges[-side] += more if side else -more
    return recut(path, edges, modes)


def _spread(train: NDArray[np.intp], count: int) -> list[int]:
    return [int(train[int((n + 0.5) * len(train) / count)]) for n in range(count)]


def _idle_turns(path: MultiArcPath, points: Array) -> tuple[Array, Array, Array]:
    """Return the gain, the time and the drift of a revolution from each point, if there is room."""
    control, e = path.control, np.hypot(points[:, F], points[:, G])
    limits = control.limits
    # A limit yields, so an orbit that it holds lies beyond its level.
    lowest = max(limits.lowest / 2, (control.problem.body.radius or 0.0) / control.scale.length)
    clear = (points[:, P] < 2 * limits.highest * (1 - e)) & (points[:, P] > lowest * (1 + e))
    gains, periods, drifts = np.full((3, len(points)), [[-math.inf], [math.inf], [0]])
    starts = points[clear]
    starts[:, LENGTH] = TURN
    moves = (path.propagate(starts, np.full(len(starts), COAST), 1e-8) - starts)[:, :COSTATE]
    moves[:, LONGITUDE] -= TURN
    gains[clear], periods[clear] = (moves * starts[:, COSTATE:LENGTH]).sum(axis=1), moves[:, TIME]
    drifts[clear] = np.abs(moves[:, F:LONGITUDE]).max(axis=1) / control.change
    return gains, periods, drifts
