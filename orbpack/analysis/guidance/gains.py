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
from orbpack.model.vectors import Array

from ..flight import MASS, PRIMER, STATE
from ..variation.extremal import Extremal, Leg, NotCoveredError, linearise
from ..variation.local import CLOCK, DOWNRANGE, SIZE, deviation_map
from ..variation.sufficiency import locate_conjugate_point
from ..variation.surfaces import Surface, orbit_surface
from ..variation.sweep import NOISE, Station, X, arrival_surface, end_value, leverage, sweep
from .commands import (
    AIM,
    TIME_TO_GO,
    aim_at,
    aim_slope,
    command_units,
    deviation_units,
    state_units,
)

NODES = 16  # to a burn. A steady error of thrust goes uncorrected after the last one
STEERING_LIMIT = 15.0  # degrees: beyond this the cosine loss rivals the correction
COAST_RATIO = 0.25  # each update on a coast corrects what the last one's linearity left
DAMPING = 3e-3  # of the remaining leverage: the share of an easy error that a damped gain leaves
LEAST_SQUARES = 1e-7  # of V: a damping that only makes it regular
LOOSE_IGNITION = 100.0  # radians for each unit of deviation: beyond this, any place is as good


def design_guidance(
    transfer: Transfer, nodes: int = NODES, steering_limit: float = STEERING_LIMIT
) -> Guidance:
    """Return the gain tables of a checked transfer, or raise ``NotCoveredError``."""
    try:
        with np.errstate(all="raise", under="ignore"):
            extremal = linearise(transfer, nodes, COAST_RATIO)
            surface = arrival_surface(extremal, transfer.problem.final.true_anomaly is None)
            ending = _ending(extremal, surface)
            whole = _whole_transfer(extremal, surface, ending)
            separate, conditions = _burn_by_burn(extremal, ending)
            table = _nodes(extremal)
            laws = [_law(extremal, table, slopes) for slopes in (separate, whole)]
    except (ArithmeticError, np.linalg.LinAlgError):
        raise NotCoveredError("its second variation is singular") from None
    return Guidance(
        transfer,
        table,
        {"burn_by_burn": laws[0], "whole_transfer": laws[1]},
        conditions,
        steering_limit,
    )


def _ending(extremal: Extremal, surface: Surface) -> list[Station]:
    """Sweep the last burn and any coast after it, where the two strategies are one.

    A burn that ends the flight cannot keep time as well as reach its orbit, since it is already
    the fastest way there. So it lets the clock go, which changes nothing to first order.
    """
    trails = not extremal.legs[-1].burning
    legs = extremal.legs[-1 - trails :]
    return list(sweep(end_value(surface, legs, extremal.timed and trails), legs))


def _whole_transfer(extremal: Extremal, surface: Surface, ending: list[Station]) -> list[Array]:
    legs = extremal.legs
    stations = list(sweep(end_value(surface, legs, extremal.timed), legs))
    stations[: len(ending)] = ending
    slopes = _slopes(extremal, stations)
    if not legs[0].burning and _is_loose(legs[0], slopes[-1][0, TIME_TO_GO]):
        count = len(legs[0].steps)
        slopes[-count:] = _coast_to_place(legs[0], slopes[-count - 1])
        del stations[-count:]
    if beyond := next((each for each in stations if each.value.improvements > 0), None):
        raise NotCoveredError(
            "it is a saddle, with no neighbouring optimum: a better transfer differs from it "
            + locate_conjugate_point(beyond)[1]
        )
    return slopes


def _burn_by_burn(
    extremal: Extremal, ending: list[Station]
) -> tuple[list[Array], tuple[BurnConditions, ...]]:
    """Aim each burn at its own nominal orbit, and ignite it at its nominal place."""
    slopes, conditions = _slopes(extremal, ending), [_conditions(extremal, ending)]
    for leg in reversed(extremal.legs[: extremal.legs.index(ending[-1].leg)]):
        if leg.burning:
            surface = orbit_surface(leg.steps[-1].end, None, extremal.scale, slides=True)
            stations = list(sweep(end_value(surface, [leg], timed=False), [leg]))
            slopes += _slopes(extremal, stations)
            conditions.append(_conditions(extremal, stations))
        else:
            slopes += _coast_to_place(leg, slopes[-1])
    return slopes, tuple(reversed(conditions))


def _slopes(extremal: Extremal, stations: Sequence[Station]) -> list[Array]:
    dampings = accumulate(DAMPING * leverage(each.leg, each.step) for each in stations)
    slopes: list[Array] = []
    for leg, group in groupby(zip(stations, dampings, strict=True), lambda pair: pair[0].leg):
        found = [_slope(station, damping, extremal.timed) for station, damping in group]
        slopes += _with_coming_aim(leg, found, slopes[-1]) if slopes and not leg.burning else found
    return slopes


def _slope(station: Station, damping: float, timed: bool) -> Array:
    value, slopes = station.value, np.zeros((2, len(COMMANDS), SIZE))
    if not damping:  # no burn is left, so all that can be done is to stop at the best moment
        closed = value.closed(value.noise * LEAST_SQUARES / NOISE)
        slopes[:, TIME_TO_GO] = -np.eye(SIZE)[CLOCK] if timed else station.time_row @ closed
        return slopes
    for slope, closed in zip(slopes, (value.closed(), value.closed(damping)), strict=True):
        slope[TIME_TO_GO] = station.time_row @ closed
        if station.leg.burning:
            slope[AIM] = aim_slope(station.step.point, value.form[X] @ closed)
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


def _conditions(extremal: Extremal, stations: Sequence[Station]) -> BurnConditions:
    steps = stations[-1].leg.steps
    points = [*(step.point for step in steps), steps[-1].end]
    curvatures = [math.hypot(*point[PRIMER]) / point[MASS] for point in points]
    convexity, normality = float(min(curvatures) / max(curvatures)), stations[-1].value.normality
    beyond = next((each for each in stations if each.value.improvements > 0), None)
    time = locate_conjugate_point(beyond)[0] * extremal.scale.time if beyond else None
    passed = min(convexity, normality) > NOISE and beyond is None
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
