"""Where a transfer departs, cuts off and arrives, for the JSON and the report alike."""

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from orbpack.model import Body, Burn, InputError, Orbit, Transfer
from orbpack.model.ends import settled
from orbpack.model.orbit import (
    APSES,
    ELEMENTS,
    UNDEFINED_BELOW,
    anomaly_towards,
    osculating_elements,
)
from orbpack.model.problem import final_at
from orbpack.model.vectors import Array
from orbpack.physics.mean_state import mean_state

Elements = dict[str, float]

NAMES = (*ELEMENTS, "true_anomaly")
TURN_NOISE = 1e-9  # degrees; an angle this near a whole turn is rounding just below zero


@dataclass(frozen=True)
class End:
    """The elements at an end. There are ``mean`` ones where gravity makes them differ."""

    osculating: Elements
    mean: Elements | None = None


def impulse_vector(burn: Burn) -> Array:
    """Return an impulse's change of velocity, which lies along the primer."""
    primer: Array = np.array(burn.costate[3:6])
    return primer * (burn.delta_v / (math.hypot(*primer) or math.nan))


def cut_off_state(transfer: Transfer, burn: Burn) -> Array | None:
    """Return position and velocity after a burn, unless that needs samples and there are none."""
    if burn.duration == 0:
        return np.concatenate([burn.state[:3], burn.state[3:6] + impulse_vector(burn)])
    if transfer.trajectory is None:
        return None
    gaps = np.abs(transfer.trajectory.time - (burn.start + burn.duration))
    return _sample(transfer, int(gaps.argmin()))


def departure_state(transfer: Transfer) -> Array | None:
    point = transfer.departure or (transfer.burns[0].state if transfer.burns else None)
    return _sample(transfer, 0) if point is None else np.array(point[:6])


def arrival_state(transfer: Transfer) -> Array | None:
    if transfer.is_impulsive and not transfer.final_coast:
        return cut_off_state(transfer, transfer.burns[-1])
    return _sample(transfer, -1)


def departure_of(transfer: Transfer) -> End | None:
    return _end(transfer, transfer.problem.initial, departure_state(transfer))


def arrival_of(transfer: Transfer) -> End | None:
    problem = transfer.problem
    known = problem.final_energy is None and transfer.status != "failed"
    final = final_at(problem, transfer.transfer_time) if known else None
    return _end(transfer, final, arrival_state(transfer))


def conic_elements(state: Array, mu: float) -> Elements:
    """Return the elements of any conic: ``a`` is infinite on a parabola, and negative beyond."""
    # A file under suspicion may hold samples that are no orbit at all.
    with suppress(ZeroDivisionError, OverflowError, InputError), np.errstate(all="ignore"):
        a, e, *angles = osculating_elements(state[:3], state[3:], mu)
        a = math.inf if math.hypot(*state[:3]) < UNDEFINED_BELOW * abs(a) else a
        anomaly = anomaly_towards(Orbit(1.0, 0.0, *angles), state[:3])
        return dict(zip(NAMES, (a, e, *map(_within_turn, (*angles, anomaly))), strict=True))
    return dict.fromkeys(NAMES, math.nan)


def _sample(transfer: Transfer, k: int) -> Array | None:
    if (samples := transfer.trajectory) is None:
        return None
    return np.concatenate([samples.position[k], samples.velocity[k]])


def _end(transfer: Transfer, asked: Orbit | None, state: Array | None) -> End | None:
    if state is None:
        return None
    if not transfer.problem.forces.zonal_degree:
        return End(_elements(transfer, asked, state))
    mean = mean_state(transfer.problem, state)
    exact, averaged = (None, asked) if asked and asked.is_mean else (asked, None)
    return End(
        _elements(transfer, exact, state),
        None if mean is None else _elements(transfer, averaged, mean),
    )


def _elements(transfer: Transfer, asked: Orbit | None, state: Array) -> Elements:
    """Return the orbit that was asked for, with what it left free taken from the state."""
    body = transfer.problem.body
    # Only a checked flight is known to lie on the orbit.
    if asked and transfer.status != "failed":
        with suppress(ZeroDivisionError, OverflowError, InputError), np.errstate(all="ignore"):
            orbit = settled(asked, state[:3], state[3:], body.mu)
            elements = {name: getattr(orbit, name) for name in NAMES}
            if orbit.true_anomaly is None:
                elements["true_anomaly"] = _within_turn(anomaly_towards(orbit, state[:3]))
            for name in asked.free & {"raan", "argp"}:
                elements[name] = _within_turn(elements[name])
            return elements | ({} if asked.free.isdisjoint(APSES) else _altitudes(orbit, body))
    return conic_elements(state, body.mu)


def _within_turn(degrees: float) -> float:
    return 0.0 if degrees % 360 > 360 - TURN_NOISE else degrees % 360


def _altitudes(orbit: Orbit, body: Body) -> Elements:
    if body.radius is None:
        return {}
    return {f"{apse}_altitude": getattr(orbit, apse) - body.radius for apse in APSES}
