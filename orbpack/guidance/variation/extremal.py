"""A stored transfer as arcs, with the linearised flight across each step. All is scaled."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from orbpack.control.dynamics import FORCE_KEYS, Dynamics
from orbpack.model import Problem, Transfer
from orbpack.model.keys import FREE_ELEMENTS, POINTS, as_typed, unhonoured
from orbpack.model.problem import MOST_BURNS, inert_keys
from orbpack.model.transfer import law_of
from orbpack.model.vectors import Array, cross
from orbpack.numerics.errors import NumericalError
from orbpack.physics.forces import forces_of
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import TOLERANCE
from orbpack.verify.flight import (
    COSTATE,
    MASS,
    MASS_COSTATE,
    POSITION,
    PRIMER,
    STATE,
    VELOCITY,
)
from orbpack.verify.schedule import flight_time
from orbpack_kernels.cartesian import linearised_rates, propagate_arc

from .local import SIZE

HONOURED = POINTS | FREE_ELEMENTS | FORCE_KEYS | {"time", "max_time", "objective", "final_energy"}
HONOURED |= {"spacecraft.duty_cycle"}
LONGEST_STEP = 0.4  # radians of a burn: too few for a step to hold a conjugate point of its own
STATIONARY = 1e-5  # relative; ten times what the checks allow an extremal
FREE_TIME = 1e-10  # relative; a smaller Hamiltonian is rounding
INSTANT = 1e-9  # of the transfer time: a coast this short is rounding
STRAIGHT = 1e-8  # the sine of a flight path that is too near the vertical to have a plane


class NotCoveredError(Exception):
    """The second variation does not apply to this transfer. The message says why."""


class Arc(NamedTuple):
    """A burn, or a coast if there is no thrust."""

    start: float
    duration: float
    dynamics: Dynamics


@dataclass(frozen=True, eq=False)
class Step:
    """A part of an arc, from ``point``. For changes x of the state and l of the costate,

    x(end) = carry x(start) + reach l(end), and l(start) = carry' l(end) + bend x(start).
    """

    time: float
    duration: float
    point: Array
    end: Array
    rate: Array  # of the state and the clock
    costate_rate: Array
    carry: Array
    reach: Array  # what the steering can do; zero on a coast
    bend: Array


@dataclass(frozen=True, eq=False)
class Leg:
    """An arc in steps. ``burn`` counts from 1: the burn itself, or the one that comes next."""

    arc: Arc
    burn: int
    steps: tuple[Step, ...]

    @property
    def burning(self) -> bool:
        return bool(self.arc.dynamics.thrust)


@dataclass(frozen=True, eq=False)
class Extremal:
    problem: Problem
    scale: Scale
    legs: tuple[Leg, ...]
    timed: bool  # whether the time of arrival is a constraint


def linearise(transfer: Transfer, burn_steps: int, coast_ratio: float = 0.0) -> Extremal:
    """Return a checked transfer in steps, or raise ``NotCoveredError``.

    A burn has at least ``burn_steps``. Each step of a coast leaves ``coast_ratio`` of what was
    left of it, until the end is near.
    """
    _require_covered(transfer)
    problem, scale = transfer.problem, Scale.of(transfer.problem)
    legs: list[Leg] = []
    try:
        for arc, burn, point in _arcs(transfer, scale):
            start = legs[-1].steps[-1].end if point is None else point
            if arc.dynamics.thrust:
                steps = _burn_steps(arc, start, burn_steps)
            else:
                steps = _coast_steps(arc, start, coast_ratio)
            legs.append(Leg(arc, burn, tuple(steps)))
    except (NumericalError, np.linalg.LinAlgError):
        raise NotCoveredError("its variational equations cannot be integrated") from None
    _require_stationary_switches(legs)
    return Extremal(problem, scale, tuple(legs), _is_timed(transfer, legs[0].steps[0]))


def step_from(point: Array, time: float, duration: float, dynamics: Dynamics) -> Step:
    r, v = point[POSITION], point[VELOCITY]
    if math.hypot(*cross(r, v)) <= STRAIGHT * math.hypot(*r) * math.hypot(*v):
        raise NotCoveredError("it passes through zero angular momentum")
    _, rates, _ = linearised_rates(point, dynamics.parameters)
    _, end, flow = propagate_arc(point, duration, dynamics.parameters, TOLERANCE)
    carry, (reach, bend) = np.eye(SIZE), np.zeros((2, SIZE, SIZE))
    if dynamics.thrust:
        back = np.linalg.inv(flow[COSTATE, COSTATE])
        reach[STATE, STATE] = flow[STATE, COSTATE] @ back
    else:
        back = flow[STATE, STATE].T  # the same matrix, without a long coast's poor condition
    carry[STATE, STATE], bend[STATE, STATE] = back.T, -back @ flow[COSTATE, STATE]
    rate, costate_rate = np.append(rates[STATE], 1.0), np.append(rates[COSTATE], 0.0)
    return Step(time, duration, point, end, rate, costate_rate, carry, reach, bend)


def _require_covered(transfer: Transfer) -> None:
    broken = [c for c in transfer.checks if not c.passed and c.name != "switching_law"]
    if transfer.status == "failed":
        reason = f"it has not converged: {(transfer.reason or 'it is unchecked').rstrip('.')}"
    elif not transfer.burns:
        reason = "it has no burn"
    elif len(transfer.burns) > MOST_BURNS:
        reason = f"it has {len(transfer.burns):,} burns, and at most {MOST_BURNS:,} are covered"
    elif transfer.is_impulsive:
        reason = "its burns are impulses, which cannot be steered"
    elif not law_of(transfer).by_costates:
        reason = "its steering is prescribed or tabulated, not that of an extremal"
    elif transfer.problem.forces.eclipse:
        reason = "eclipses are not covered, since the costates jump at the edge of the shadow"
    elif key := unhonoured(transfer.problem, HONOURED | inert_keys(transfer.problem)):
        reason = f"{as_typed(key)} is not covered"
    elif timed := [force for force in forces_of(transfer.problem) if not force.is_steady]:
        reason = f"{timed[0].keys[0]} is not covered, since it changes with the time"
    elif broken:
        reason = f"it is not stationary: {broken[0].detail}"
        if "jump" in reason:
            reason += ", as they do where it is held at the maximum or the minimum radius"
    else:
        return
    raise NotCoveredError(reason)


def _arcs(transfer: Transfer, scale: Scale) -> Iterator[tuple[Arc, int, Array | None]]:
    """Yield each arc, its burn, and its first point if that is stored.

    A two-body coast from or to a free point is only a wait, and is left out.
    """
    problem, dynamics = transfer.problem, Dynamics.of(transfer.problem, scale)
    instant, now = INSTANT * transfer.transfer_time, 0.0

    def coast(start: float, duration: float) -> Arc:
        return Arc(start / scale.time, duration / scale.time, dynamics.coasting)

    leads = dynamics.perturbed or problem.initial.true_anomaly is not None
    if leads and transfer.departure and transfer.burns[0].start > instant:
        yield coast(0.0, transfer.burns[0].start), 1, np.array(transfer.departure) / scale.point
    for number, burn in enumerate(transfer.burns, 1):
        if number > 1:
            if burn.start - now <= instant:
                raise NotCoveredError(f"no coast parts burns {number - 1} and {number}")
            yield coast(now, burn.start - now), number, None
        arc = Arc(burn.start / scale.time, burn.duration / scale.time, dynamics)
        yield arc, number, np.array(burn.state + burn.costate) / scale.point
        now = burn.start + burn.duration
    trails = dynamics.perturbed or problem.final.true_anomaly is not None
    if trails and transfer.final_coast > instant:
        yield coast(now, transfer.final_coast), len(transfer.burns) + 1, None


def _burn_steps(arc: Arc, point: Array, least: int) -> Iterator[Step]:
    done = 0.0
    for goal in np.linspace(0, arc.duration, least + 1)[1:].tolist():
        while done < goal:
            parts = math.ceil((goal - done) / _longest_step(point, arc.dynamics))
            end = goal if parts == 1 else done + (goal - done) / parts
            step = step_from(point, arc.start + done, end - done, arc.dynamics)
            yield step
            done, point = end, step.end


def _coast_steps(arc: Arc, point: Array, ratio: float) -> Iterator[Step]:
    left = [arc.duration]
    if ratio:
        end = propagate_arc(point, arc.duration, arc.dynamics.parameters, TOLERANCE)[1]
        while left[-1] > _longest_step(end, arc.dynamics):
            left.append(left[-1] * ratio)
    for before, after in pairwise([*left, 0.0]):
        step = step_from(point, arc.start + arc.duration - before, before - after, arc.dynamics)
        yield step
        point = step.end


def _longest_step(point: Array, dynamics: Dynamics) -> float:
    radius = math.hypot(*point[POSITION])
    speed = max(math.hypot(*point[VELOCITY]), radius**-0.5)
    push = dynamics.thrust / point[MASS] * max(1 / speed, dynamics.inverse_exhaust)
    return float(LONGEST_STEP / max(speed / radius, push))


def _require_stationary_switches(legs: list[Leg]) -> None:
    for before, after in pairwise(legs):
        point = before.steps[-1].end if before.burning else after.steps[0].point
        threshold = point[MASS_COSTATE] * point[MASS] * after.arc.dynamics.inverse_exhaust
        if abs(math.hypot(*point[PRIMER]) - threshold) > STATIONARY * abs(threshold):
            place = f"cut-off of burn {before.burn}" if before.burning else None
            raise NotCoveredError(
                "it is not stationary: the switching function is not zero at the "
                + (place or f"ignition of burn {after.burn}")
            )


def _is_timed(transfer: Transfer, first: Step) -> bool:
    """A deadline constrains if it has a multiplier, or if no wait could follow an early arrival."""
    problem = transfer.problem
    if problem.deadline is None or problem.objective == "time":
        return False
    terms = first.point[COSTATE] * first.rate[STATE]
    size = math.hypot(*first.point[PRIMER]) / first.point[POSITION].dot(first.point[POSITION])
    multiplier = float(terms.sum() / size)
    points = (problem.initial.true_anomaly, problem.final.true_anomaly)
    rigid = problem.time is not None and (problem.forces.perturbed or None not in points)
    # Against gravity at a low departure, a slow flight's multiplier can be very small.
    used_up = flight_time(transfer) > problem.deadline * (1 - STATIONARY)
    return rigid or (used_up and abs(multiplier) > FREE_TIME)
