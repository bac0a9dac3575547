"""Flying a transfer again with its states so spaced that interpolation loses nothing."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from orbpack.model import Transfer
from orbpack.model.ephemeris import DEGREE, TICK, Segment, Ticks, UnitSizes
from orbpack.model.scaling import Dynamics, Scale
from orbpack.model.vectors import Array

from .flight import POINT, POSITION, PRIMER, TIME, VELOCITY, Arc, Propagator, compiled, lengths

# A fiftieth of the metre that is promised, since readers choose their points in different ways.
POSITION_ERROR = 2e-5  # km
VELOCITY_ERROR = 1e-7  # km/s
ROUNDING = 3e-14  # of a state or a time, relative: it matters beyond Jupiter, and after a year
STEP = 0.1  # radians of turning between states, before any is halved
MOST_HALVINGS = 30  # enough to bring a step of minutes down to a tick


def ephemeris(transfer: Transfer, sizes: UnitSizes) -> list[Segment]:
    """Return a segment for each arc that lasts a tick or more.

    Each burn is flown from its stored ignition, and the coast after it from its cut-off.
    Raise ``ArithmeticError`` if that is impossible.
    """
    scale = Scale.of(transfer.problem)
    tick = TICK / sizes.time / scale.time
    units = scale.point[:6] * sizes.state
    arcs = list(_arcs(transfer, scale, compiled))
    # Rounding the arrival up keeps the transfer's own time within the ephemeris.
    edges = [round(arc.start / tick) for _, arc, _ in arcs]
    arrival = transfer.transfer_time * sizes.time * round(1 / TICK)
    edges.append(math.ceil(arrival) + int(ROUNDING * arrival))
    return [
        Segment(name, *_refined(rows[0, POINT], arc, _even_in_angle(rows, *span), tick, units))
        for (name, arc, rows), span in zip(arcs, pairwise(edges), strict=True)
        if span[1] > span[0]
    ]


def largest_jump(segments: list[Segment]) -> float:
    """Return the greatest distance from the end of one segment to the start of the next, in km."""
    jumps = (math.dist(a.states[-1, :3], b.states[0, :3]) for a, b in pairwise(segments))
    return max(jumps, default=0.0)


def _arcs(
    transfer: Transfer, scale: Scale, propagate: Propagator
) -> Iterator[tuple[str, Arc, Array]]:
    """Yield each arc of some length with its name and its rows, in scaled units."""
    dynamics = Dynamics.of(transfer.problem, scale)
    starts = [burn.start for burn in transfer.burns] + [transfer.transfer_time]
    if starts[0] > 0:
        arc = Arc(0.0, starts[0] / scale.time, dynamics.coasting)
        yield "Coast from departure", arc, compiled(_departure(transfer, scale), arc)
    kind = "impulse" if transfer.is_impulsive else "burn"
    for number, burn in enumerate(transfer.burns, 1):
        point = np.array(burn.state + burn.costate) / scale.point
        if transfer.is_impulsive:
            point[VELOCITY] += (
                point[PRIMER] * burn.delta_v / scale.speed / math.hypot(*point[PRIMER])
            )
        else:
            arc = Arc(burn.start / scale.time, burn.duration / scale.time, dynamics)
            rows = propagate(point, arc)
            yield f"Burn {number} of {len(transfer.burns)}", arc, rows
            point = rows[-1, POINT]
        cut_off = burn.start + burn.duration
        if starts[number] > cut_off:
            wait = starts[number] - cut_off
            arc = Arc(cut_off / scale.time, wait / scale.time, dynamics.coasting)
            yield f"Coast after {kind} {number}", arc, compiled(point, arc)


def _departure(transfer: Transfer, scale: Scale) -> Array:
    if transfer.departure is not None:
        return np.asarray(transfer.departure / scale.point)
    if (samples := transfer.trajectory) is None or samples.time[0] > 0:
        raise ArithmeticError("its state at departure is not stored")
    state = np.array([*samples.position[0], *samples.velocity[0], samples.mass[0]])
    return np.append(state / scale.point[:7], np.ones(7))  # a coast ignores its costates


def _even_in_angle(rows: Array, first: int, last: int) -> Ticks:
    """Return ticks that crowd where the flight turns quickly."""
    rows = rows[np.argsort(rows[:, TIME], kind="stable")]
    radius = lengths(rows[:, POSITION])
    rate = np.maximum(lengths(rows[:, VELOCITY]) / radius, radius**-1.5)
    angle = np.append(0, np.cumsum((rate[1:] + rate[:-1]) / 2 * np.diff(rows[:, TIME])))
    angles = np.linspace(0, angle[-1], max(DEGREE, math.ceil(angle[-1] / STEP)) + 1)
    shares = np.interp(angles, angle, rows[:, TIME] / rows[-1, TIME])
    return np.unique(first + np.rint(shares * (last - first)).astype(np.int64))


def _refined(
    start: Array, arc: Arc, ticks: Ticks, tick: float, units: Array
) -> tuple[Ticks, Array]:
    """Fly through the ticks, and halve each step whose middle the others do not predict."""
    late = arc.start / tick - ticks[0]  # the arc starts this many ticks after its first

    def onward(point: Array, since: int, until: int) -> Array:
        span = (until - since - (late if since == ticks[0] else 0)) * tick
        return compiled(point, replace(arc, duration=span, sampled=False))[-1, POINT]

    def states() -> Array:
        values = points[:, :6].copy()
        values[0, POSITION] -= late * tick * start[VELOCITY]
        return values * units

    flown = [start]
    for since, until in pairwise(ticks.tolist()):
        flown.append(onward(flown[-1], since, until))
    points, doubtful = np.array(flown), np.ones(len(flown), dtype=bool)
    for _ in range(MOST_HALVINGS):
        steps = np.flatnonzero(doubtful[:-1] & (np.diff(ticks) > 1))
        if not steps.size or len(ticks) <= DEGREE:
            break
        middles = (ticks[steps] + ticks[steps + 1]) // 2
        exact = np.array(
            [onward(points[k], ticks[k], t) for k, t in zip(steps, middles, strict=True)]
        )
        missed = _missed(_lagrange(ticks, states(), steps, middles), exact[:, :6] * units)
        places = steps[missed] + 1
        ticks = np.insert(ticks, places, middles[missed])
        points = np.insert(points, places, exact[missed], axis=0)
        added = np.insert(np.zeros(len(doubtful)), places, 1)
        doubtful = np.convolve(added, np.ones(DEGREE + 1), "same") > 0
    return ticks, states()


def _lagrange(ticks: Ticks, states: Array, steps: Ticks, at: Ticks) -> Array:
    """Interpolate within each step, from the states that are centred on it where that can be."""
    firsts = np.clip(steps - DEGREE // 2, 0, len(ticks) - DEGREE - 1)
    window = firsts[:, None] + np.arange(DEGREE + 1)
    offsets = (ticks[window] - at[:, None]).astype(float)
    gaps = offsets[:, :, None] - offsets[:, None, :] + np.eye(DEGREE + 1)
    weights = 1 / (offsets * gaps.prod(axis=2))
    weights /= weights.sum(axis=1, keepdims=True)
    result: Array = np.einsum("ij,ijk->ik", weights, states[window])
    return result


def _missed(guessed: Array, exact: Array) -> np.typing.NDArray[np.bool_]:
    position, velocity = (
        lengths((guessed - exact)[:, part]) > limit + ROUNDING * lengths(exact[:, part])
        for part, limit in ((POSITION, POSITION_ERROR), (VELOCITY, VELOCITY_ERROR))
    )
    return position | velocity
