"""Between a solver's arcs and a transfer's burns, which are Cartesian and in the user's units."""

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    DELTA_V,
    PLACE,
    PLACE_COSTATE,
    SPENT,
    H,
    K,
    place_of,
    states_and_jacobians,
)
from orbpack.model import Burn, Spacecraft, Transfer
from orbpack.model.scaling import Scale
from orbpack.model.transfer import burn_from
from orbpack.model.vectors import Array

from ..setting import Setting
from .solver import Chain


def burns_of(chain: Chain, spacecraft: Spacecraft) -> tuple[Burn, ...]:
    """Return the burns, each igniting at the first chance after the one before."""
    setting, arcs = chain.setting, chain.arcs
    scale, exhaust = setting.scale, setting.exhaust_speed
    masses, durations = chain.masses, chain.durations
    starts = np.concatenate([[0], np.cumsum(durations[:-1] + chain.coasts)])

    states, jacobians = states_and_jacobians(arcs[:, PLACE])
    costates = np.linalg.solve(jacobians, arcs[:, PLACE_COSTATE, None])
    points = np.empty((len(arcs), 14))
    points[:, :6] = (states.reshape(-1, 3) @ setting.axes).reshape(-1, 6)
    points[:, 7:13] = (costates.reshape(-1, 3) @ setting.axes).reshape(-1, 6)
    points[:, 6], points[:, 13] = masses, -arcs[:, COSTATE + SPENT] * exhaust / masses
    points[:, 7:] *= np.exp(-arcs[:, DELTA_V].sum() / exhaust) / exhaust
    rows = (starts * scale.time).tolist(), (durations * scale.time).tolist(), points * scale.point
    return tuple(burn_from(spacecraft, *row) for row in zip(*rows, strict=True))


def arcs_of(transfer: Transfer, setting: Setting) -> Array:
    """Return a transfer's burns as a guess in ``setting``, which may be of another problem."""
    scale = Scale.of(transfer.problem)
    points = np.array([burn.state + burn.costate for burn in transfer.burns]) / scale.point
    states = (points[:, :6].reshape(-1, 3) @ setting.axes.T).reshape(-1, 6)
    costates = (points[:, 7:13].reshape(-1, 3) @ setting.axes.T).reshape(-1, 6, 1)
    arcs = np.zeros((len(points), COLUMNS))
    arcs[:, PLACE] = [place_of(state[:3], state[3:]) for state in states]
    arcs[:, PLACE_COSTATE] = (states_and_jacobians(arcs[:, PLACE])[1] @ costates)[..., 0]
    # The switching function is zero at ignition, whatever the scale of the guess's costates.
    primers = np.linalg.norm(points[:, 10:13], axis=1)
    arcs[:, COSTATE + SPENT] = -primers
    arcs[:, COSTATE:DELTA_V] /= primers[-1]
    arcs[:, DELTA_V] = [burn.delta_v / scale.speed for burn in transfer.burns]
    if setting.planar:
        arcs[:, [H, K, COSTATE + H, COSTATE + K]] = 0
    return arcs
