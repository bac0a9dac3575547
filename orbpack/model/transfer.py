"""The answer of every method: burn arcs with state and costate, and the evidence about them."""

import math
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

import numpy as np

from .averaged import AveragedFlight
from .errors import InputError
from .problem import Problem, can_wait_at_arrival
from .spacecraft import Spacecraft, burn_delta_v, time_to_gain
from .steering import LAWS, Law, Steering
from .vectors import Array

Status = Literal["extremal", "feasible", "estimate", "failed"]


@dataclass(frozen=True)
class Burn:
    """One arc at full thrust, which points along the velocity's costate.

    ``state`` is position, velocity and mass at ignition, and ``costate`` their seven costates,
    scaled so that the mass's costate is 1 at arrival. In least time they are instead the time
    saved by each unit of the state. ``start`` counts from departure. An impulse has no
    ``duration``, and its ``state`` is that just before it.
    """

    start: float
    duration: float
    delta_v: float
    state: tuple[float, ...]
    costate: tuple[float, ...]


def burn_from(spacecraft: Spacecraft, start: float, duration: float, point: Array) -> Burn:
    """Return the burn that ignites at a ``point`` of seven states and seven costates."""
    values = point.tolist()
    delta_v = burn_delta_v(spacecraft, values[6], duration)
    return Burn(float(start), float(duration), delta_v, tuple(values[:7]), tuple(values[7:]))


@dataclass(frozen=True)
class Check:
    """One test of a transfer: a measured ``value``, the ``limit`` set on it, and the verdict."""

    name: str
    value: float
    limit: float
    passed: bool
    detail: str = ""


@dataclass(frozen=True)
class Alternative:
    """Another local optimum that the search met, with its number of ``burns``."""

    burns: int
    final_mass: float
    delta_v: float
    transfer_time: float


@dataclass(frozen=True)
class Figure:
    """A result that only some methods have. ``kind`` is that of its unit; angles are in degrees."""

    name: str
    value: float
    kind: Literal["number", "length", "time", "speed", "mass", "angle", "energy"] = "number"


@dataclass(frozen=True, eq=False)
class Trajectory:
    """Samples of a flight at increasing times, with one at every ignition and cut-off.

    ``throttle`` (0 or 1) holds from its sample to the next. ``thrust_direction`` is the unit
    primer, on coasts too. Vectors have shape (k, 3), the rest (k,).

    Impulses add the ``primer``'s length. An escape adds the ``steering_angle`` in degrees, from
    the velocity outward.
    """

    time: Array
    position: Array
    velocity: Array
    mass: Array
    throttle: Array
    thrust_direction: Array
    switching_function: Array
    hamiltonian: Array
    _: KW_ONLY
    primer: Array | None = None
    steering_angle: Array | None = None


@dataclass(frozen=True)
class Transfer:
    """A transfer, in the units and the frame of its problem.

    ``status`` is ``extremal`` if every check holds, ``feasible`` if the transfer reaches the
    final orbit but breaks a condition of optimality, and otherwise ``failed``, with a ``reason``.
    The totals of a failed transfer that has no burns are NaN. An ``estimate`` has no burns and no
    checks: its totals are those of the ``averaged`` flight.

    If the flight starts with a coast, ``departure`` is the seven states and seven costates at time
    zero. ``final_coast`` is the time from the last cut-off to arrival. ``steering`` says where the
    thrust points: along the primer, along the velocity, or as the ``trajectory``'s table has it.
    """

    problem: Problem
    burns: tuple[Burn, ...]
    _: KW_ONLY
    method: str
    status: Status = "failed"
    reason: str | None = None
    checks: tuple[Check, ...] = ()
    notes: tuple[str, ...] = ()
    impulsive_delta_v: float | None = None
    trajectory: Trajectory | None = field(default=None, compare=False, repr=False)
    solve_seconds: float = field(default=0.0, compare=False)
    departure: tuple[float, ...] | None = None
    final_coast: float = 0.0
    steering: Steering = "primer"
    alternatives: tuple[Alternative, ...] = ()
    figures: tuple[Figure, ...] = ()
    averaged: AveragedFlight | None = field(default=None, compare=False, repr=False)

    @property
    def is_impulsive(self) -> bool:
        """Whether the burns are impulses."""
        return bool(self.burns) and all(b.duration == 0 < b.delta_v for b in self.burns)

    @property
    def _no_burn_total(self) -> float:
        return math.nan if self.status == "failed" else 0.0

    @property
    def burn_time(self) -> float:
        """The time for which the engine is on."""
        if self.averaged:
            return time_to_gain(self.problem.spacecraft, self.delta_v)
        if not self.burns:
            return self._no_burn_total
        return math.fsum(burn.duration for burn in self.burns)

    @property
    def delta_v(self) -> float:
        """The integral of the thrust's acceleration."""
        if self.averaged:
            return float(self.averaged.delta_v[-1])
        if not self.burns:
            return self._no_burn_total
        return math.fsum(burn.delta_v for burn in self.burns)

    @property
    def transfer_time(self) -> float:
        """The time from departure to arrival, or to the end of a wait for a fixed time."""
        elapsed = (last_cut_off(self) if self.burns else self._no_burn_total) + self.final_coast
        if self.averaged:
            elapsed = float(self.averaged.time[-1])
        time = self.problem.time
        return max(elapsed, time) if time and can_wait_at_arrival(self.problem) else elapsed

    @property
    def final_mass(self) -> float:
        """The mass at arrival."""
        spacecraft = self.problem.spacecraft
        if self.is_impulsive or math.isinf(spacecraft.thrust):
            return spacecraft.mass * math.exp(-self.delta_v / spacecraft.exhaust_speed)
        return spacecraft.mass - spacecraft.mass_flow * self.burn_time


def law_of(transfer: Transfer) -> Law:
    return LAWS[transfer.steering]


def propellant_of(transfer: Transfer) -> float:
    """Return the mass used, from the burn time if there is one, so that no digit cancels."""
    craft = transfer.problem.spacecraft
    if transfer.burn_time > 0:
        return craft.mass_flow * transfer.burn_time
    return craft.mass - transfer.final_mass


def turns_along(samples: Trajectory) -> Array:
    """Return the revolutions flown up to each sample."""
    before, after = samples.position[:-1], samples.position[1:]
    sines = np.linalg.norm(np.cross(before, after), axis=1)
    return np.append(0.0, np.cumsum(np.arctan2(sines, (before * after).sum(axis=1)) / math.tau))


def revolutions_of(transfer: Transfer) -> float:
    """Return the revolutions from departure to arrival, or NaN if nothing tells."""
    for figure in transfer.figures:
        if figure.name == "revolutions":
            return figure.value
    if transfer.averaged:
        return float(transfer.averaged.revolutions[-1])
    with np.errstate(all="ignore"):  # a failed transfer's samples may be anything
        return float(turns_along(transfer.trajectory)[-1]) if transfer.trajectory else math.nan


def refuse_estimate(transfer: Transfer, use: str) -> None:
    """Raise ``InputError`` if the transfer is averaged. ``use`` is what needs a real flight."""
    if transfer.averaged:
        raise InputError(
            f"it is an orbit-averaged estimate, and {use} needs an exact transfer. "
            "Solve the problem without --averaged."
        )


def last_cut_off(transfer: Transfer) -> float:
    return transfer.burns[-1].start + transfer.burns[-1].duration
