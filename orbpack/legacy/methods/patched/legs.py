"""Between an itinerary's legs, in the user's units and frame, and the solver's nodes."""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.problem import ControlProblem
from orbpack.legacy.guesses import Itinerary, Leg
from orbpack.model.orbit import (
    orbit_from_vectors,
    orbit_vectors,
    osculating_vectors,
    semi_latus_rectum,
)
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .iterates import Iterate
from .one_burn import COSTATES, MASS, MASS_COSTATE, PRIMER, VECTORS, Nodes, propagated

PER_REVOLUTION, FEWEST_INTERVALS, MOST_INTERVALS = 4, 2, 12  # for multiple shooting
ACCURACY = 1e-13  # of the flight that gives a result's nodes


def orbits_of(guess: Itinerary, control: ControlProblem) -> Array:
    """Return (p, f, g) of every orbit from the initial to the final."""
    rows = [control.initial.place[:3]]
    for leg in guess.legs[1:]:
        eccentricity = control.axes[:2] @ orbit_vectors(leg.initial, 1.0)[1]
        rows.append(np.append(semi_latus_rectum(leg.initial) / control.scale.length, eccentricity))
    return np.array([*rows, control.final.place[:3]])


def nodes_of(leg: Leg, control: ControlProblem) -> Nodes:
    """Return a leg as a guess, whatever the scale of its costates."""
    points = np.zeros((len(leg.states), 14))
    points[:, :7] = leg.states
    if leg.costates is not None:
        points[:, COSTATES] = leg.costates
    elif leg.directions is not None:
        points[:, 10:13] = leg.directions
    points = _reframed(points / control.scale.point, control.axes.T)
    points[:, np.add(VECTORS, 2)] = 0
    primers = np.linalg.norm(points[:, PRIMER], axis=1)
    costated = leg.costates is not None and bool(primers.all())
    if not primers.all():  # no steering is given, so thrust along the path
        points[:, PRIMER] = points[:, 3:5] * math.copysign(1, leg.final.a - leg.initial.a)
        primers = np.linalg.norm(points[:, PRIMER], axis=1)
    # The mass's costate is near the value that zeroes the switching function, and ends at 1.
    points[:, MASS_COSTATE] = primers * control.engine.exhaust_speed / points[:, MASS]
    points[:, COSTATES] /= points[-1, MASS_COSTATE]
    nodes = Nodes(points, leg.duration / control.scale.time, costated, leg.method)
    if not np.isfinite(points).all() or not math.isfinite(nodes.revolutions):
        raise NumericalError("a node of the guess has no mass, or lies at the body's centre")
    wanted = max(math.ceil(PER_REVOLUTION * nodes.revolutions), FEWEST_INTERVALS)
    return nodes.regridded(min(wanted, MOST_INTERVALS))


def itinerary_after(guess: Itinerary, iterate: Iterate, control: ControlProblem) -> Itinerary:
    """Return the iterate with as many nodes as the guess, and costates of the final mass."""
    problem, scale = guess.problem, control.scale
    dynamics, flights = Dynamics.of(problem, scale), []
    for leg, burn, worth in zip(guess.legs, iterate.burns, iterate.worths, strict=False):
        nodes = propagated(dynamics, burn.points[0], burn.duration, len(leg.states) - 1, ACCURACY)
        nodes.points[:, COSTATES] *= worth
        flights.append(_reframed(nodes.points, control.axes) * scale.point)
    mu = problem.body.mu
    vectors = (osculating_vectors(rows[0, :3], rows[0, 3:6], mu) for rows in flights[1:])
    between = [orbit_from_vectors(*each, mu) for each in vectors]
    orbits = [problem.initial, *between, problem.final]
    legs = (
        Leg(orbits[n], orbits[n + 1], burn.duration * scale.time, rows[:, :7], rows[:, COSTATES])
        for n, (burn, rows) in enumerate(zip(iterate.burns, flights, strict=True))
    )
    return replace(guess, legs=tuple(legs))


def _reframed(points: Array, axes: Array) -> Array:
    result = points.copy()
    for first in VECTORS:
        result[:, first : first + 3] = points[:, first : first + 3] @ axes
    return result
