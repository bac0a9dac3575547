"""Where the search for extremals starts."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from orbpack.model.vectors import Array

from .shots import Family, local_sizes
from .spiral import Spiral, drift, energy_gradient
from .tangential import spread_starts

RING = np.linspace(-np.pi, np.pi, 128, endpoint=False)  # eccentric anomalies, for means
FIRST_SPACING, MOST_STEPS = 0.1, 6
RESOLUTION = 0.05  # of the width of the valley
SPREAD = np.array([0.01, 0.03, 0.06, 0.1, 0.17, 0.3])  # the same, for the phases of the end
OTHER_STARTS = 12
NEIGHBOURS = 1.5, 12.0  # in the units of a descent's reach
GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
PLASTIC = 1.324717957244746  # its powers give an even sequence in two dimensions


def valley(spiral: Spiral) -> float:
    """Return the range of first steering angles that lead to a good escape.

    The steering's swing grows with the orbit, until the thrust rivals gravity.
    """
    return min(math.sqrt(spiral.weight), 1.0)


def averaged(family: Family) -> list[Array]:
    """Return places among the extremals of the problem averaged over a revolution, best first.

    A flight that starts outside the valley ends in chaos, which says nothing of where the valley
    is. So the search starts with a near energy, whose valley is wide, and narrows as it goes out.
    """
    spiral, bias, spacing = family.spiral, 0.0, FIRST_SPACING
    while spacing > RESOLUTION * valley(spiral):
        growth = 2 * FIRST_SPACING / spacing
        energy = -0.5 / (growth * spiral.a) if growth * valley(spiral) < 1 else math.inf
        stage = replace(family, spiral=replace(spiral, energy=min(energy, spiral.energy)))
        bias, spacing = _best_bias(stage, bias, spacing), spacing / 2
    offsets = valley(spiral) * np.array([0, *SPREAD, *-SPREAD])
    places = [_averaged_place(family, bias + offset) for offset in offsets]
    starts = spread_starts(spiral, OTHER_STARTS) if spiral.anomaly is None else []
    return places + [_averaged_place(family, bias, anomaly) for anomaly in starts]


def _best_bias(family: Family, bias: float, spacing: float) -> float:
    """Walk downhill from a bias, in even steps."""

    @cache
    def cost(steps: int) -> float:
        shot = family.attempt(_averaged_place(family, bias + steps * spacing))
        return shot.cost if shot else math.inf

    steps = 0
    while abs(steps) < MOST_STEPS and (best := min(steps, steps - 1, steps + 1, key=cost)) != steps:
        steps = best
    return bias + steps * spacing


def _averaged_place(family: Family, bias: float, anomaly: float | None = None) -> Array:
    """Return the start whose costate is that of the energy plus ``bias`` of the eccentricity's.

    The Hamiltonian is constant, so the costate of the motion along the orbit makes up for the
    swing of the primer's length. Its mean is zero, since the phase of the end is free.
    """
    spiral, e = family.spiral, family.spiral.e
    ring = 2 * np.arctan(math.sqrt((1 + e) / (1 - e)) * np.tan(RING / 2))
    primers = np.hypot(*_slow_costate(spiral, ring, bias)[1:])
    mean = np.average(primers, weights=1 - e * np.cos(RING))
    anomaly = spiral.anomaly if anomaly is None else anomaly
    if anomaly is None:  # the best start is where the primer rises through its mean
        order = np.argsort(primers[RING <= 0])
        anomaly = float(np.interp(mean, primers[RING <= 0][order], ring[RING <= 0][order]))
        anomaly *= 1 if primers[len(RING) // 2] > mean else -1
    costate = _slow_costate(spiral, np.array([anomaly]), bias)[:, 0]
    state = np.array(spiral.start(anomaly))
    sizes = local_sizes(state)
    coast = e * drift(anomaly, e) / state[0] ** 2 / sizes
    work = spiral.thrust * (mean - math.hypot(*costate[1:]))
    # Near a circle the orbit has no direction of its own, and the term fades.
    costate += work * coast / sizes / (coast @ coast + (spiral.thrust / sizes[1]) ** 2)
    return family.place(anomaly, costate)


def _slow_costate(spiral: Spiral, anomalies: Array, bias: float) -> Array:
    """Return columns of the gradient of E + bias n (E - h) / e, which a coast keeps."""
    sine, cosine = np.sin(anomalies), np.cos(anomalies)
    transverse = 1 + spiral.e * cosine
    energy = np.array([transverse**2, spiral.e * sine, transverse])
    shape = np.array([transverse * cosine, sine, cosine * (1 + 1 / transverse)])
    costate: Array = energy + bias * spiral.a**-1.5 * shape
    return costate


def scattered(family: Family, centre: Array, count: int) -> Iterator[Array]:
    """Yield places at every distance from a centre, from within its valley to the far side."""
    nearest = 0.05 * valley(family.spiral) * (1 - family.spiral.e)
    for distance, direction in zip(np.geomspace(nearest, 3, count), _rays(count), strict=True):
        yield centre + distance * direction[: len(centre)]


def neighbours(count: int) -> Array:
    """Return steps from an extremal that move the end by up to a revolution or two."""
    steps: Array = np.linspace(*NEIGHBOURS, count)[:, None] * _rays(count)[:, :2]
    return steps


def everywhere(family: Family, count: int) -> Iterator[Array]:
    """Yield places spread over all candidates."""
    anomalies = spread_starts(family.spiral, count)
    shares = (0.5 + np.arange(count) / PLASTIC) % 1
    for anomaly, share, direction in zip(anomalies, shares, _rays(count), strict=True):
        if family.spiral.anomaly is None:  # the best start has no costate along the orbit
            yield np.array([2 * math.tan(math.pi / 2 * (2 * share - 1) ** 3), 0.0, anomaly])
        else:
            yield 2 * math.tan(math.pi / 2 * share) * direction[:2]


def _rays(count: int) -> Array:
    """Return directions of which any run is well spread, each with a change of anomaly."""
    numbers = np.arange(count)
    angles = GOLDEN_ANGLE * numbers
    return np.column_stack([np.cos(angles), np.sin(angles), 2 * (numbers / PLASTIC % 1) - 1])


def tangential_place(family: Family, anomaly: float) -> Array:
    return family.place(anomaly, energy_gradient(np.array(family.spiral.start(anomaly))))
