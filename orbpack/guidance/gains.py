"""The gains of both strategies, from backward sweeps.

A slope is the derivative of a node's commands by the Cartesian state and the clock. Lists of
slopes run backward, like the sweep, and hold two for each node: the exact one and the damped one.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, groupby

import numpy as np

from orbpack.model import Transfer
from orbpack.model.guidance import COMMANDS, BurnConditions, Guidance, Law, Nodes
from orbpack.model.orbit import osculating_vectors
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError, strict_arithmetic
from orbpack.verify.flight import MASS, POSITION, PRIMER, STATE, VELOCITY

from .commands import (
    AIM,
    TIME_TO_GO,
    aim_at,
    aim_slope,
    command_units,
    deviation_units,
    state_units,
)
from .variation.extremal import Extremal, Leg, NotCoveredError, linearise
from .variation.local import CLOCK, DOWNRANGE, SIZE, deviation_map
from .variation.sufficiency import conjugate_point, require_clear
from .variation.surfaces import Surface, orbit_surface
from .variation.sweep import NOISE, Station, X, arrival_surface, end_value, leverage, sweep

NODES = 16  # to a burn. A steady error of thrust goes uncorrected after the last one
STEERING_LIMIT = 15.0  # degrees: beyond this the cosine loss rivals the correction
STRETCH_LIMIT = 0.1  # of a burn: more moves the next orbit out of the gains' linear range
COAST_RATIO = 0.25  # each update on a coast corrects what the last one's linearity left
DAMPING = 1e-2  # of the remaining leverage: the share of an easy error that a damped gain leaves
STIFFNESS = 0.1  # short burns at one place would trade whole lengths for next to nothing
LEAST_SQUARES = 1e-7  # of V: a damping that only makes it regular
LOOSE_IGNITION = 100.0  # radians for each unit of deviation: beyond this, any place is as good

Pair = tuple[Station, Station]  # of one node: from the exact sweep, and from the stiff one


def design_guidance(
    transfer: Transfer, nodes: int = NODES, steering_limit: float = STEERING_LIMIT
) -> Guidance:
    """Return the gain tables of a checked transfer, or raise ``NotCoveredError``."""
    try:
        with strict_arithmetic():
            extremal = linearise(transfer, nodes, COAST_RATIO)
            surface = arrival_surface(extremal, transfer.problem.final.true_anomaly is None)
            ending = _ending(extremal, surface)
            whole = _whole_transfer(extremal, surface, ending)
            separate, conditions = _burn_by_burn(extremal, ending)
            table = _nodes(extremal)
            laws = [_law(extremal, table, slopes) for slopes in (separate, whole)]
    except (NumericalError, np.linalg.LinAlgError):
        raise NotCoveredError("its second variation is singular") from None
    return Guidance(
        transfer,
        table,
        {"burn_by_burn": laws[0], "whole_transfer": laws[1]},
        conditions,
        _swing_centre(extremal),
        steering_limit,
        STRETCH_LIMIT,
    )


def _swing_centre(extremal: Extremal) -> Array:
    """Return the final eccentricity vector, or zero if that may swing round too."""
    problem, end = extremal.problem, extremal.legs[-1].steps[-1].end
    if problem.final_energy is not None or problem.final.free & {"argp", "raan"}:
        return np.zeros(3)
    return osculating_vectors(end[POSITION], end[VELOCITY], 1.0)[1]


def _sweeps(surface: Surface, legs: Sequence[Leg], timed: bool) -> list[Pair]:
    end = end_value(surface, legs, timed)
    return list(zip(sweep(end, legs), sweep(end, legs, stiffness=STIFFNESS), strict=True))


def _ending(extremal: Extremal, surface: Surface) -> list[Pair]:
    """Sweep the last burn and any coast after it, where the two strategies are one.

    A burn that ends the flight cannot keep time as well as reach its orbit, since it is already
    the fastest way there. So it lets the clock go, which changes nothing to first order.
    """
    trails = not extremal.legs[-1].burning
    return _sweeps(surface, extremal.legs[-1 - trails :], extremal.timed and trails)


def _whole_transfer(extremal: Extremal, surface: Surface, ending: list[Pair]) -> list[Array]:
    first = extremal.legs[0]
    pairs = ending + _sweeps(surface, extremal.legs, extremal.timed)[len(ending) :]
    slopes = _slopes(extremal, pairs)
    if not first.burning and _is_loose(first, slopes[-1][0, TIME_TO_GO]):
        count = len(first.steps)
        slopes[-count:] = _coast_to_place(first, slopes[-count - 1])
        del pairs[-count:]
    require_clear(pairs[-1][0].value)
    if found := conjugate_point(exact for exact, _ in pairs):
        raise NotCoveredError(
            f"it is a saddle, with no neighbouring optimum: a conjugate point lies {found[1]}"
        )
    return slopes


def _burn_by_burn(
    extremal: Extremal, ending: list[Pair]
) -> tuple[list[Array], tuple[BurnConditions, ...]]:
    """Aim each burn at its own nominal orbit, and ignite it at its nominal place."""
    slopes, conditions = _slopes(extremal, ending), [_conditions(extremal, ending)]
    for leg in reversed(extremal.legs[: extremal.legs.index(ending[-1][0].leg)]):
        if leg.burning:
            surface = orbit_surface(leg.steps[-1].end, None, extremal.scale, slides=True)
            pairs = _sweeps(surface, [leg], timed=False)
            slopes += _slopes(extremal, pairs)
            conditions.append(_conditions(extremal, pairs))
        else:
            slopes += _coast_to_place(leg, slopes[-1])
    return slopes, tuple(reversed(conditions))


def _slopes(extremal: Extremal, pairs: list[Pair]) -> list[Array]:
    slopes: list[Array] = []
    damping = 0.0
    for leg, group in groupby(pairs, lambda pair: pair[0].leg):
        if not (slopes or leg.burning):
            slopes += _last_coast([exact for exact, _ in group], extremal.timed)
            continue
        found = []
        for exact, stiff in group:
            damping += DAMPING * leverage(leg, exact.step)
            found.append(np.array([_slope(exact, 0.0), _slope(stiff, damping)]))
        slopes += found if leg.burning else _with_coming_aim(leg, found, slopes[-1])
    return slopes


def _slope(station: Station, damping: float) -> Array:
    closed = station.value.closed(damping)
    aim = aim_slope(station.step.point, station.value.form[X] @ closed)
    return np.vstack([aim, station.time_row @ closed])


def _last_coast(stations: list[Station], timed: bool) -> list[Array]:
    """With no burn left, all that can be done is to stop on time, or where the miss is least.

    J2 changes an orbit so slowly that the least miss may seem revolutions away, so the damped
    slope stops at the nominal place.
    """
    slopes = _coast_to_place(stations[0].leg, np.zeros((2, len(COMMANDS), SIZE)))
    for slope, station in zip(slopes, stations, strict=True):
        if timed:
            slope[:, TIME_TO_GO] = -np.eye(SIZE)[CLOCK]
        else:
            closed = station.value.closed(station.value.noise * LEAST_SQUARES / NOISE)
            slope[0, TIME_TO_GO] = station.time_row @ closed
    return slopes


def _carries(leg: Leg) -> list[Array]:
    """Return what takes a change at each node of a coast to its end, from the last node back."""
    return list(accumulate((step.carry for step in reversed(leg.steps)), np.matmul))


def _with_coming_aim(leg: Leg, slopes: list[Array], ignition: Array) -> list[Array]:
    """Give each node of a coast the aim that it expects at the ignition."""
    for slope, carry, step in zip(slopes, _carries(leg), reversed(leg.steps), strict=True):
        delay = step.rate[:, None] * slope[:, None, TIME_TO_GO]
        slope[:, AIM] = ignition[:, AIM] @ carry @ (np.eye(SIZE) + delay)
    return slopes


def _coast_to_place(leg: Leg, ignition: Array) -> list[Array]:
    """Return the slopes of a coast that ends abreast of its nominal end."""
    downrange = deviation_map(leg.steps[-1].end)[DOWNRANGE]
    slopes = np.zeros((len(leg.steps), *ignition.shape))
    for slope, carry, step in zip(slopes, _carries(leg), reversed(leg.steps), strict=True):
        slope[:, TIME_TO_GO] = -downrange @ carry / (downrange @ carry @ step.rate)
    return _with_coming_aim(leg, list(slopes), ignition)


def _is_loose(leg: Leg, time_slope: Array) -> bool:
    """Whether a first coast's best end is so ill defined, as between circles, that errors rule."""
    first, carry = leg.steps[0], _carries(leg)[-1]
    downrange = deviation_map(leg.steps[-1].end)[DOWNRANGE]
    shift = downrange @ carry @ (np.eye(SIZE) + np.outer(first.rate, time_slope))
    return bool(np.abs(shift @ np.linalg.inv(deviation_map(first.point))).max() > LOOSE_IGNITION)


def _conditions(extremal: Extremal, pairs: list[Pair]) -> BurnConditions:
    stations = [exact for exact, _ in pairs]
    steps = stations[-1].leg.steps
    points = [*(step.point for step in steps), steps[-1].end]
    curvatures = [math.hypot(*point[PRIMER]) / point[MASS] for point in points]
    convexity, normality = float(min(curvatures) / max(curvatures)), stations[-1].value.normality
    found = conjugate_point(stations)
    time = found[0] * extremal.scale.time if found else None
    passed = min(convexity, normality) > NOISE and not found
    return BurnConditions(convexity, normality, time, passed)


def _nodes(extremal: Extremal) -> Nodes:
    scale, rows = extremal.scale, []
    for leg in extremal.legs:
        for step in leg.steps:
            aim = aim_at(step.point if leg.burning else leg.steps[-1].end)
            command = np.append(aim, leg.arc.start + leg.arc.duration - step.time)
            deviations = deviation_units(scale)[:, None] * deviation_map(step.point)
            rows.append(
                (
                    step.time * scale.time,
                    leg.burn,
                    float(leg.burning),
                    (step.point * scale.point)[STATE],
                    command * command_units(scale),
                    deviations / state_units(scale),
                )
            )
    return Nodes(*map(np.array, zip(*rows, strict=True)))


def _law(extremal: Extremal, nodes: Nodes, slopes: list[Array]) -> Law:
    scale = extremal.scale
    cartesian = command_units(scale)[:, None] * np.array(slopes[::-1]) / state_units(scale)
    return Law(*cartesian.swapaxes(0, 1) @ np.linalg.inv(nodes.deviation_map))
