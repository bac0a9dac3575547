"""The conditions at a path's two ends, and the small linear system that a sweep leaves there.

Its unknowns are the changes of the free coordinates and the multiplier of the target. Together
with the sweep's pivots, its eigenvalues tell whether the step leads to a maximum.
"""

import numpy as np

from orbpack.methods.elements import COSTATE, LONGITUDE, PLACE, SPENT, TIME, TURN, F, G, P
from orbpack.methods.modified_patched.bounds import bound_costs, overshoots
from orbpack.model.vectors import Array

from .ends import End
from .mission import BURN, COAST, LENGTH, Mission, Path
from .sizes import Sizes

PENALTY = 1e3  # large enough to stand for the target in the sweep, small enough to keep digits
# The target gives a little, so that a costate on which little depends cannot run away.
SLACK, LEAST_SLACK = 1e-4, 1e-12
LEAST_SPRING = 1e-8  # keeps a direction of exact symmetry from following rounding noise


class Boundary:
    """Both ends at the coordinates ``corners``. Call ``conditions``, ``factorise``, ``solve``."""

    def __init__(self, mission: Mission, corners: Array) -> None:
        self._mission, self._corners = mission, corners
        self._charts = mission.start.linearised(corners[0]), mission.finish.linearised(corners[1])
        self.places = [chart[0] for chart in self._charts]

    def conditions(self, first: Array, last: Array, sizes: Sizes) -> tuple[Array, Array]:
        """Return the miss at arrival, and the gain from moving each coordinate of both ends."""
        mission = self._mission
        miss = np.zeros(COSTATE)
        miss[PLACE] = last[PLACE] - self.places[1]
        miss[TIME] = 0 if mission.time is None else last[TIME] - mission.time
        pulls = np.array([first[COSTATE:LENGTH], -last[COSTATE:LENGTH]])
        pulls[1, SPENT:] -= mission.thrift, mission.haste
        self._free = free = np.zeros((2, COSTATE), dtype=bool)
        free[1, SPENT:] = True, mission.time is None
        self._bases, self._bends = np.tile(np.eye(COSTATE), (2, 1, 1)), np.zeros((2, 8, 8))
        for side, end in enumerate((mission.start, mission.finish)):
            self._pull_back(side, end, pulls[side])
        if mission.planar:
            free[:, 3:LONGITUDE] = False

        self._sizes = sizes
        target = sizes.states[-1].copy()
        target[LONGITUDE] = max(1, sizes.angle * mission.change)
        self._stiff = sizes.worth / target**2
        self._stiff[LONGITUDE:] *= ~free[1, LONGITUDE:]
        self._units = np.concatenate([sizes.corners[free], sizes.worth / target[mission.states]])
        self.penalty = PENALTY * self._stiff
        return miss, pulls * free

    def _pull_back(self, side: int, end: End, pull: Array) -> None:
        """Turn the gain by each element into that by each coordinate, and keep its derivatives."""
        place, basis, second = self._charts[side]
        self._free[side, PLACE] = end.free
        if second is None:
            return
        bend = np.zeros((6, 6))
        if end.shape_is_free and (bounds := bound_costs(place[None], self._mission.for_ends)):
            pull[:3] -= bounds[0][0]
            bend = -basis[:3].T @ bounds[1][0] @ basis[:3]
        self._bases[side, PLACE, PLACE] = basis
        self._bends[side, PLACE, PLACE] = bend + np.tensordot(pull[PLACE], second, 1)
        pull[PLACE] = pull[PLACE] @ basis
        self._free[side, PLACE] &= (self._corners[side] > end.lowest) | (pull[PLACE] > 0)

    def factorise(self, response: Array, stiffness: float, springs: Array) -> int:
        """Return how many more directions rise than the target accounts for."""
        states, free = self._mission.states, self._free.ravel()
        self._springs = max(stiffness, LEAST_SPRING) * springs
        share = min(SLACK * stiffness + LEAST_SLACK, 0.5 / PENALTY)
        self._slack = np.divide(share, self._stiff, out=np.zeros(COSTATE), where=self._stiff > 0)
        self._gain = gain = 1 / (1 - self._slack * self.penalty)
        start, finish = self._bases
        matrix = np.zeros((3, COSTATE, 3, COSTATE))
        matrix[0, :, 0] = start.T @ response[:COSTATE, :COSTATE] @ start + self._bends[0]
        matrix[1, :, 1] = (finish.T * gain * self.penalty) @ finish + self._bends[1]
        matrix[2, :, 2] = response[COSTATE:, COSTATE:] + np.diag(self._slack * gain)
        matrix[2, :, 0], matrix[2, :, 1] = (
            response[COSTATE:, :COSTATE] @ start,
            -(finish.T * gain).T,
        )
        matrix[0, :, 2], matrix[1, :, 2] = matrix[2, :, 0].T, matrix[2, :, 1].T
        square = matrix.reshape(3 * COSTATE, -1) - np.diag(np.append(self._springs, np.zeros(8)))
        self._used = used = np.append(np.flatnonzero(free), np.add(states, 2 * COSTATE))
        square = square[used][:, used] * self._units * self._units[:, None]
        try:
            self._inverse = np.linalg.inv(square) * self._units * self._units[:, None]
            # Scaled to unit rows, so that a weak spring's sign is not lost beside the penalty.
            rows = np.abs(square).max(axis=1) ** -0.5
            return int((np.linalg.eigvalsh(square * rows * rows[:, None]) > 0).sum()) - len(states)
        except np.linalg.LinAlgError as error:
            raise ArithmeticError("the linearised path is singular") from error

    def solve(self, drift: Array, gains: Array) -> tuple[Array, Array, Array, Array]:
        """Close the chain, whose ends would ``drift`` if left alone.

        Return what the sweep must be given, the corners' step, and the gains and the miss that
        the springs and the slack leave.
        """
        sides = np.concatenate([gains[0] + drift[:COSTATE] @ self._bases[0], gains[1], drift[8:]])
        unknowns = np.zeros(3 * COSTATE)
        unknowns[self._used] = -self._inverse @ sides[self._used]
        corners, pull = unknowns[:LENGTH].reshape(2, COSTATE), unknowns[LENGTH:]
        costate = self._gain * (pull - self.penalty * (self._bases[1] @ corners[1]))
        given = np.concatenate([self._bases[0] @ corners[0], pull])
        return given, corners, self._springs * corners, -self._slack * costate


def bounded_coasts(path: Path) -> Array:
    """Return for every arc but the first whether the ceiling, and the floor, hold its orbit.

    A hurried coast may lie on a hyperbola, or on an orbit through the body, without going there.
    """
    arcs, mission = path.arcs[1:], path.mission
    coasts = path.modes[1:] == COAST
    coasts[-1:] = False  # that is on the final orbit
    first = (arcs[:, LONGITUDE] - np.arctan2(arcs[:, G], arcs[:, F])) % TURN
    apses = np.array([[np.pi], [TURN]])
    anomalies = np.array([first, first + arcs[:, LENGTH]])
    radii = arcs[:, P] / (1 + np.hypot(arcs[:, F], arcs[:, G]) * np.cos(anomalies))
    near = np.array([radii.max(axis=0) > mission.ceiling / 3, radii.min(axis=0) < mission.floor])
    passing = (apses - first) % TURN < arcs[:, LENGTH]
    return np.where(coasts & (passing | near | (mission.deadline is None)), 1.0, 0.0)


def coast_bounds(guess: Path, arcs: Array) -> tuple[Array, Array] | None:
    """Return the gradient and Hessian of the soft bounds at the start of each arc but the first."""
    if guess.modes[0] > BURN or np.max(overshoots(arcs[1:], guess.mission), initial=0) <= 0:
        return None
    return bound_costs(arcs[1:], guess.mission, bounded_coasts(guess))
