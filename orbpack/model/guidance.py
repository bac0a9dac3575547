"""Feedback laws about a transfer, and the flights that try them."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from .transfer import Transfer
from .vectors import Array

Strategy = Literal["open_loop", "burn_by_burn", "whole_transfer"]

# How a spacecraft differs from a node, along the node's radial, transverse and normal axes.
DEVIATIONS = ("p", "e_r", "e_t", "tilt_r", "tilt_t", "downrange", "mass", "clock")
# What it is told, along its own such axes: the unit primer, minus the position's costate on the
# same scale, and the time to the end of the arc.
COMMANDS = ("steer_r", "steer_t", "steer_n", "turn_r", "turn_t", "turn_n", "time_to_go")


@dataclass(frozen=True, eq=False)
class Nodes:
    """The points of the nominal flight at which guidance updates its commands."""

    time: Array
    burn: NDArray[np.intp]  # from 1: the burn that is on, or the next one
    throttle: Array
    state: Array  # (k, 7)
    command: Array  # (k, commands)
    deviation_map: Array  # (k, deviations, 8): their derivatives by the state and the time


@dataclass(frozen=True, eq=False)
class Law:
    """The change of each command with each deviation, as (k, commands, deviations).

    ``damped_gain`` is for when ``gain`` would pass a limit. It gives up the errors that only a
    large correction could remove, and keeps the burns near their lengths.
    """

    gain: Array
    damped_gain: Array


@dataclass(frozen=True)
class BurnConditions:
    """The sufficient conditions for one burn as a transfer from its ignition to its own orbit."""

    convexity: float  # the least curvature of the Hamiltonian in the steering, over the greatest
    normality: float  # the authority over the hardest error of the orbit, over the easiest
    conjugate_point: float | None  # its time from departure
    passed: bool


@dataclass(frozen=True, eq=False)
class Guidance:
    """A transfer's gain tables, in the units of its problem."""

    transfer: Transfer
    nodes: Nodes
    laws: dict[Strategy, Law]
    conditions: tuple[BurnConditions, ...]
    swing_centre: Array  # the eccentricity vector that stays put when the transfer swings round
    steering_limit: float  # degrees
    stretch_limit: float  # the share of a burn's length that an exact gain may add or take


@dataclass(frozen=True, eq=False)
class Errors:
    """What goes wrong, one row for each flight. Vectors are radial, transverse and normal.

    The first three are errors at departure. The last two persist, unknown to the guidance.
    """

    position: Array
    velocity: Array
    mass: Array
    thrust: Array
    pointing: Array  # a rotation of the thrust, in degrees


@dataclass(frozen=True, eq=False)
class Dispersion:
    """How flights ended under one strategy, one row each. A diverged flight's numbers are NaN."""

    orbit_error: Array  # relative, as the check of the final orbit measures it
    element_errors: Array  # a, e, and the angle between the planes in degrees
    extra_propellant: Array
    delay: Array  # of the arrival
    limited: NDArray[np.bool_]  # whether a limit on the corrections acted
    diverged: NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Simulation:
    """The same errors flown by each strategy. Without a ``seed`` they were given, not drawn."""

    errors: Errors
    dispersions: dict[Strategy, Dispersion]
    seed: int | None = None
