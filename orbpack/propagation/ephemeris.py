"""Propagating a transfer again with its states so spaced that interpolation loses nothing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from orbpack.model import Transfer
from orbpack.model.ephemeris import DEGREE, TICK, Segment, Ticks, UnitSizes
from orbpack.model.frames import impulse_vector
from orbpack.model.transfer import law_of
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.verify.equations import Motion
from orbpack.verify.flight import (
    POINT,
    POSITION,
    STATE,
    TIME,
    VELOCITY,
    Arc,
    Arcs,
    Propagator,
    last_rows,
    lengths,
    propagate_each,
)
from orbpack.verify.steered import propagate_steered
from orbpack.verify.units import Units

from .compiled import compiled

# A fiftieth of the metre that is promised, since readers choose their points in different ways.
POSITION_ERROR = 2e-5  # km
VELOCITY_ERROR = 1e-7  # km/s
ROUNDING = 3e-14  # of a state or a time, relative: it matters beyond Jupiter, and after a year
STEP = 0.1  # radians of turning between states, before any is halved
MOST_STATES = 1e7  # in a segment: over a gigabyte of text, and 150,000 revolutions
MOST_HALVINGS = 30  # enough to bring a step of minutes down to a tick


@dataclass(frozen=True, eq=False)
class Leg:
    """An arc of some length, its rows in order of time, and what propagates it, in scaled units."""

    name: str
    arc: Arc
    rows: Array
    propagate: Propagator


def ephemeris(transfer: Transfer, sizes: UnitSizes) -> list[Segment]:
    """Return a segment for each arc that lasts a tick or more.

    Each burn is propagated from its stored ignition, and the coast after it from its cut-off.
    Raise ``NumericalError`` if that is impossible.
    """
    scale = Units.of(transfer.problem)
    tick = TICK / sizes.time / scale.time
    units = scale.point[:6] * sizes.state
    legs = (
        [*_legs(transfer, scale)] if law_of(transfer).by_costates else [_steered(transfer, scale)]
    )
    # Rounding the arrival up keeps the transfer's own time within the ephemeris.
    arrival = transfer.transfer_time * sizes.time * round(1 / TICK)
    edges = [round(leg.arc.start / tick) for leg in legs]
    edges.append(math.ceil(arrival) + int(ROUNDING * arrival))
    return [
        Segment(leg.name, *_refined(leg, _even_in_angle(leg.rows, first, last), tick, units))
        for leg, (first, last) in zip(legs, pairwise(edges), strict=True)
        if last > first
    ]


def largest_jump(segments: list[Segment]) -> float:
    """Return the greatest distance from the end of one segment to the start of the next, in km."""
    jumps = (math.dist(a.states[-1, :3], b.states[0, :3]) for a, b in pairwise(segments))
    return max(jumps, default=0.0)


def _legs(transfer: Transfer, scale: Units) -> Iterator[Leg]:
    motion = Motion.of(transfer.problem, scale)

    def coast(name: str, point: Array, since: float, until: float) -> Iterator[Leg]:
        if until > since:
            arc = Arc(since / scale.time, (until - since) / scale.time, motion.coasting)
            yield Leg(name, arc, _in_order(compiled(point, arc)), compiled)

    starts = [burn.start for burn in transfer.burns] + [transfer.transfer_time]
    if starts[0] > 0:
        yield from coast("Coast from departure", _departure(transfer, scale), 0.0, starts[0])
    for number, burn in enumerate(transfer.burns, 1):
        point = np.array(burn.state + burn.costate) / scale.point
        if transfer.is_impulsive:
            point[VELOCITY] += impulse_vector(burn) / scale.speed
        else:
            arc = Arc(burn.start / scale.time, burn.duration / scale.time, motion)
            rows = compiled(point, arc)
            yield Leg(f"Burn {number} of {len(transfer.burns)}", arc, _in_order(rows), compiled)
            point = rows[-1, POINT]
        name = f"Coast after {'impulse' if transfer.is_impulsive else 'burn'} {number}"
        yield from coast(name, point, burn.start + burn.duration, starts[number])


def _in_order(rows: Array) -> Array:
    return rows[np.argsort(rows[:, TIME], kind="stable")]


def _steered(transfer: Transfer, scale: Units) -> Leg:
    """Return an escape that follows a rule or a table, and so has samples but no costates."""
    if (samples := transfer.trajectory) is None:
        raise NumericalError("its samples are not stored")
    rows = np.zeros((len(samples.time), TIME + 1))
    rows[:, STATE] = np.column_stack([samples.position, samples.velocity, samples.mass])
    rows[:, STATE] /= scale.point[STATE]
    rows[:, TIME] = samples.time / scale.time
    times, angles = rows[:, TIME].copy(), np.zeros(len(rows))
    if law_of(transfer).by_table and samples.steering_angle is not None:
        angles = np.radians(samples.steering_angle)

    def within_a_step(point: Array, arc: Arc) -> Array:
        span = np.array([0, arc.duration])
        table = np.interp(arc.start + span, times, angles)
        return propagate_steered(transfer.problem, point[STATE], span, table)[0]

    arc = Arc(0.0, times[-1], Motion.of(transfer.problem, scale))
    return Leg("Burn 1 of 1", arc, rows, within_a_step)


def _departure(transfer: Transfer, scale: Units) -> Array:
    if transfer.departure is not None:
        return np.asarray(transfer.departure / scale.point)
    if (samples := transfer.trajectory) is None or samples.time[0] > 0:
        raise NumericalError("its state at departure is not stored")
    state = np.array([*samples.position[0], *samples.velocity[0], samples.mass[0]])
    return np.append(state / scale.point[:7], np.ones(7))  # a coast ignores its costates


def _even_in_angle(rows: Array, first: int, last: int) -> Ticks:
    """Return ticks that crowd where the flight turns quickly."""
    radius = lengths(rows[:, POSITION])
    rate = np.maximum(lengths(rows[:, VELOCITY]) / radius, radius**-1.5)
    angle = np.append(0, np.cumsum((rate[1:] + rate[:-1]) / 2 * np.diff(rows[:, TIME])))
    if not angle[-1] < MOST_STATES * STEP:
        raise NumericalError("it turns too far for an ephemeris")
    angles = np.linspace(0, angle[-1], max(DEGREE, math.ceil(angle[-1] / STEP)) + 1)
    shares = np.interp(angles, angle, rows[:, TIME] / rows[-1, TIME])
    return np.unique(first + np.rint(shares * (last - first)).astype(np.int64))


def _refined(leg: Leg, ticks: Ticks, tick: float, units: Array) -> tuple[Ticks, Array]:
    """Find the states at the ticks, and halve each step whose middle the others do not predict."""
    states = _states_at(leg, ticks.astype(float) * tick) * units
    doubtful = np.ones(len(ticks), dtype=bool)
    for _ in range(MOST_HALVINGS):
        steps = np.flatnonzero(doubtful[:-1] & (np.diff(ticks) > 1))
        if not steps.size or len(ticks) <= DEGREE:
            break
        middles = (ticks[steps] + ticks[steps + 1]) // 2
        exact = _states_at(leg, middles * tick) * units
        missed = _missed(_lagrange(ticks, states, steps, middles), exact)
        places = steps[missed] + 1
        ticks = np.insert(ticks, places, middles[missed])
        states = np.insert(states, places, exact[missed], axis=0)
        added = np.insert(np.zeros(len(doubtful)), places, 1)
        doubtful = np.convolve(added, np.ones(DEGREE + 1), "same") > 0
    return ticks, states


def _states_at(leg: Leg, times: Array) -> Array:
    """Return positions and velocities, each propagated from the last row before it.

    Those rows are the stored solution. A flight of its own, with other steps, would drift from
    them by a metre in a thousand revolutions.
    """
    elapsed = times - leg.arc.start
    rows = leg.rows[np.searchsorted(leg.rows[1:, TIME], elapsed, "right")]
    states, spans = rows[:, :6].copy(), elapsed - rows[:, TIME]
    # The first tick may precede the arc, by half a microsecond.
    states[:, POSITION] += spans[:, None] * rows[:, VELOCITY]
    if (later := spans > 0).any():
        steps = Arcs(leg.arc.start + rows[later, TIME], spans[later], leg.arc.motion, sampled=False)
        states[later] = last_rows(propagate_each(leg.propagate, rows[later, POINT], steps))[:, :6]
    return states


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
