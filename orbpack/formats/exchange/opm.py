"""The Orbit Parameter Message, version 2.0: the state at departure, and the manoeuvres."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from orbpack.model import Burn, Orbit, Trajectory, Transfer
from orbpack.model.ephemeris import UnitSizes
from orbpack.model.frames import impulse_vector, local_components
from orbpack.model.orbit import anomaly_towards, osculating_elements
from orbpack.model.vectors import Array

from . import kvn
from .reference import Reference

STATE = ("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT")
ANGLES = ("INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "TRUE_ANOMALY")
SQUARE_METRES = 1e6  # in a square km
FINITE_BURNS = (
    "Each finite burn is steered, and a manoeuvre holds one vector: the burn's whole delta-v, "
    "along its mean direction, held in its MAN_REF_FRAME. Flying these vectors does not reach "
    "the final orbit exactly. The OEM has the trajectory."
)


@dataclass(frozen=True, eq=False)
class Manoeuvre:
    """A burn with one ``direction``, from which the true thrust strays by ``spread`` degrees.

    The direction is held in the problem's frame or, if ``turning``, in RTN.
    """

    burn: Burn
    direction: Array
    spread: float = 0.0
    turning: bool = False


def manoeuvres_of(transfer: Transfer, samples: Trajectory) -> list[Manoeuvre]:
    """Return each burn in the frame in which its thrust is steadier."""
    if transfer.is_impulsive:
        return [Manoeuvre(burn, _unit(impulse_vector(burn))) for burn in transfer.burns]
    local = local_components(samples.position, samples.velocity, samples.thrust_direction)
    manoeuvres = []
    for burn in transfer.burns:
        first, last = (_nearest(samples.time, burn.start + lag) for lag in (0, burn.duration))
        rows = slice(first, last + 1)
        time = samples.time[rows]
        widths = np.diff(time, prepend=time[0]) + np.diff(time, append=time[-1])
        choices = [
            Manoeuvre(burn, *_mean(directions[rows], widths / samples.mass[rows]), turning)
            for directions, turning in ((samples.thrust_direction, False), (local, True))
        ]
        manoeuvres.append(min(choices, key=lambda choice: choice.spread))
    return manoeuvres


def _mean(directions: Array, weights: Array) -> tuple[Array, float]:
    """Return the mean of unit vectors, and the most degrees by which one differs from it."""
    total = weights @ directions
    mean = _unit(total) if total.any() else directions[0]
    return mean, math.degrees(math.acos(np.clip((directions @ mean).min(), -1, 1)))


def format_opm(
    transfer: Transfer,
    samples: Trajectory,
    reference: Reference,
    epoch: datetime,
    comments: Sequence[str] = (),
) -> str:
    """Return the message, for a spacecraft that has a mass and uses propellant."""
    problem, sizes = transfer.problem, reference.sizes or UnitSizes()
    state = np.append(samples.position[0], samples.velocity[0]) * sizes.state
    if transfer.burns and transfer.burns[0].start <= samples.time[0]:
        state = np.array(transfer.burns[0].state[:6]) * sizes.state  # before any impulse
    steered = [FINITE_BURNS] if transfer.burns and not transfer.is_impulsive else []
    blocks = [
        kvn.header("OPM", transfer, reference, *steered, *comments),
        kvn.metadata(reference),
        _state_vector(kvn.date(epoch, samples.time[0] * sizes.time), state),
        _elements(state, problem.body.mu * sizes.mu),
        [kvn.assign("MASS", problem.spacecraft.mass * sizes.mass, "kg")],
    ]
    if drag := problem.forces.drag:
        area = drag.area * sizes.length**2 * SQUARE_METRES
        blocks[-1] += [kvn.assign("DRAG_AREA", area, "m**2"), kvn.assign("DRAG_COEFF", drag.cd)]
    for number, manoeuvre in enumerate(manoeuvres_of(transfer, samples), 1):
        title = f"Burn {number}. The thrust is within {manoeuvre.spread:.2f} deg of this vector."
        lines = _manoeuvre(manoeuvre, problem.spacecraft.exhaust_speed, reference, epoch)
        blocks.append([*kvn.comment(title if steered else f"Impulse {number}"), *lines])
    return "\n\n".join("\n".join(block) for block in blocks) + "\n"


def _manoeuvre(
    manoeuvre: Manoeuvre, exhaust_speed: float, reference: Reference, epoch: datetime
) -> list[str]:
    burn, sizes = manoeuvre.burn, reference.sizes or UnitSizes()
    used = burn.state[6] * math.expm1(-burn.delta_v / exhaust_speed)
    vector = manoeuvre.direction * burn.delta_v * sizes.speed
    return [
        kvn.assign("MAN_EPOCH_IGNITION", kvn.date(epoch, burn.start * sizes.time)),
        kvn.assign("MAN_DURATION", burn.duration * sizes.time, "s"),
        kvn.assign("MAN_DELTA_MASS", used * sizes.mass, "kg"),
        kvn.assign("MAN_REF_FRAME", "RTN" if manoeuvre.turning else kvn.plain(reference.frame)),
        *(kvn.assign(f"MAN_DV_{k}", part, "km/s") for k, part in enumerate(vector, 1)),
    ]


def _state_vector(date: str, state: Array) -> list[str]:
    return [
        *kvn.comment("State at departure"),
        kvn.assign("EPOCH", date),
        *map(kvn.assign, STATE, state.tolist(), ["km"] * 3 + ["km/s"] * 3),
    ]


def _elements(state: Array, mu: float) -> list[str]:
    a, e, *angles = osculating_elements(state[:3], state[3:], mu)
    anomaly = anomaly_towards(Orbit(a, e, *angles), state[:3])
    # Rounding first keeps an angle just below zero from being written as 360.
    values = [round(angle, 12) % 360 for angle in (*angles, anomaly)]
    return [
        *kvn.comment("Osculating elements"),
        kvn.assign("SEMI_MAJOR_AXIS", a, "km"),
        kvn.assign("ECCENTRICITY", e),
        *(kvn.assign(key, value, "deg") for key, value in zip(ANGLES, values, strict=True)),
        kvn.assign("GM", mu, "km**3/s**2"),
    ]


def _nearest(times: Array, time: float) -> int:
    after = int(np.searchsorted(times[:-1], time))
    return after - 1 if after and time - times[after - 1] < times[after] - time else after


def _unit(vector: Array) -> Array:
    return vector / math.hypot(*vector)
