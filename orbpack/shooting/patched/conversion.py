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
from orbpack.control.problem import ControlProblem
from orbpack.model import Transfer
from orbpack.model.transfer import burn_from
from orbpack.physics.scale import Scale

from .path import PatchedPath

NAME = "modified patched"


def transfer_of(path: PatchedPath) -> Transfer:
    """Return the unchecked transfer. Raise NumericalError if a coast escapes."""
    control, arcs = path.control, path.arcs
    scale, exhaust = control.scale, control.engine.exhaust_speed
    masses, durations = path.masses, path.durations
    starts = np.concatenate([[0], np.cumsum(durations[:-1] + path.coasts)])

    states, jacobians = states_and_jacobians(arcs[:, PLACE])
    costates = np.linalg.solve(jacobians, arcs[:, PLACE_COSTATE, None])
    points = np.empty((len(arcs), 14))
    points[:, :6] = (states.reshape(-1, 3) @ control.axes).reshape(-1, 6)
    points[:, 7:13] = (costates.reshape(-1, 3) @ control.axes).reshape(-1, 6)
    points[:, 6], points[:, 13] = masses, -arcs[:, COSTATE + SPENT] * exhaust / masses
    points[:, 7:] *= np.exp(-arcs[:, DELTA_V].sum() / exhaust) / exhaust
    rows = (starts * scale.time).tolist(), (durations * scale.time).tolist(), points * scale.point
    burns = (burn_from(control.problem.spacecraft, *row) for row in zip(*rows, strict=True))
    return Transfer(control.problem, tuple(burns), method=NAME)


def path_of(transfer: Transfer, control: ControlProblem) -> PatchedPath:
    """Return a transfer's burns as a guess in ``control``, which may be of another problem."""
    scale = Scale.of(transfer.problem)
    points = np.array([burn.state + burn.costate for burn in transfer.burns]) / scale.point
    states = (points[:, :6].reshape(-1, 3) @ control.axes.T).reshape(-1, 6)
    costates = (points[:, 7:13].reshape(-1, 3) @ control.axes.T).reshape(-1, 6, 1)
    arcs = np.zeros((len(points), COLUMNS))
    arcs[:, PLACE] = [place_of(state[:3], state[3:]) for state in states]
    arcs[:, PLACE_COSTATE] = (states_and_jacobians(arcs[:, PLACE])[1] @ costates)[..., 0]
    # The switching function is zero at ignition, whatever the scale of the guess's costates.
    primers = np.linalg.norm(points[:, 10:13], axis=1)
    arcs[:, COSTATE + SPENT] = -primers
    arcs[:, COSTATE:DELTA_V] /= primers[-1]
    arcs[:, DELTA_V] = [burn.delta_v / scale.speed for burn in transfer.burns]
    if control.planar:
        arcs[:, [H, K, COSTATE + H, COSTATE + K]] = 0
    return PatchedPath(control, arcs)
