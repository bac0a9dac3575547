"""The method's equations and their analytic linearisation.

The unknowns are each arc's state, costate and length, and the free coordinates of the two ends.
State and costate must carry over from arc to arc. An arc may have any length, so its
Hamiltonian is zero, which puts the switching function at zero where a burn meets a coast. At
each end the costate is normal to every free direction.

A point is one row for each arc, then one for each end's coordinates. In the residual those two
rows hold what moving a coordinate would gain.
"""

import math

import numpy as np

from orbpack.methods.elements import COSTATE, LONGITUDE, ORBIT, PLACE, SPENT, TIME, P, turned
from orbpack.model.vectors import Array
from orbpack_kernels import longitude
from orbpack_kernels.riccati import Riccati

from .boundary import Boundary, coast_bounds
from .mission import AVERAGED, BURN, COAST, LENGTH, Path, primer_size
from .sizes import Sizes

STATES, COSTATES = slice(0, COSTATE), slice(COSTATE, LENGTH)
LONGEST_SHIFT = 0.7  # radians that one step may move a node
LARGEST_TURN = 2.0  # of the costates in one step, relative to their size
LARGEST_CUT = 0.9  # of an arc's length in one step, which keeps every length positive
LARGEST_SWELL = 0.5  # of a semi-latus rectum, or of an averaged flight's angle, in one step
FIRMEST_TIE = 1e-5  # the least spring between averaged arcs, whose shares nothing else settles
STEP_WORK = 0.25  # one step of the integrator, in the units of an Effort


class Junctions:
    """The equations at one point near a ``guess``, as ``numerics.newton`` needs them.

    An arc that is shorter than its ``shortest`` and would gain from shrinking is ``vanishing``.
    """

    def __init__(self, guess: Path, tolerance: float, shortest: Array, point: Array) -> None:
        mission, modes = guess.mission, guess.modes
        self.guess, self.point = guess, point
        # Of several arcs in one mode, the last takes up any change of length. An average has no
        # phase to disturb, so there they can share a change of hundreds of revolutions.
        self._inner = np.append(modes[:-1] == modes[1:], False)
        self._rigid = self._inner & (modes != AVERAGED)
        self._boundary = boundary = Boundary(mission, point[-2:, PLACE])
        arcs = point[:-2]
        arcs[0, PLACE], arcs[0, SPENT:COSTATE] = boundary.places[0], 0
        if not arcs[:, P].min() > 0:
            raise ArithmeticError("an orbit has no angular momentum")
        scales = tolerance, mission.change, primer_size(arcs)
        mission.effort.spend(len(arcs))
        ends, blocks, steps = longitude.fly(arcs, modes, mission.parameters, *scales, True)
        mission.effort.spend(STEP_WORK * steps * (mission.points if modes[0] == AVERAGED else 1))
        self.ends, self._chain = ends, Riccati(blocks, mission.states)
        self._sizes = sizes = Sizes(mission, modes, arcs, ends)

        self.residual = residual = np.zeros_like(point)
        residual[:-3, :LENGTH] = ends[:-1, :LENGTH] - arcs[1:, :LENGTH]
        residual[:-2, LENGTH] = ends[:, LENGTH] * ~self._rigid
        residual[-3, STATES], residual[-2:, STATES] = boundary.conditions(arcs[0], ends[-1], sizes)
        self._curvature = np.zeros((len(arcs), COSTATE, COSTATE))
        if bounds := coast_bounds(guess, arcs):
            residual[:-3, COSTATE : COSTATE + 3] += bounds[0]
            self._curvature[:-1, :3, :3] = bounds[1]
        self.error = float(np.abs(residual / sizes.residual).max())
        if not math.isfinite(self.error):
            raise ArithmeticError("the residual is not finite")

        # A negative Hamiltonian says that the arc should shrink. As a spring (Coleman and Li's
        # scaling) it lets a useless arc vanish quickly without holding the others back.
        gains = residual[:-2, LENGTH]
        self._shrinking = np.maximum(-gains, 0) / arcs[:, LENGTH] * (modes <= BURN)
        self.vanishing = (arcs[:, LENGTH] < shortest) & ((gains < 0) | (shortest > 0.01))
        self.on_boundary = bool(self.vanishing.any())

    @property
    def cost(self) -> float:
        """The cost, corrected to first order for the mismatches that remain."""
        mission, last = self.guess.mission, self.ends[-1]
        cost = mission.thrift * last[SPENT] + mission.haste * last[TIME]
        missed = self.residual[-3, TIME] * mission.haste
        return float(cost - missed - np.vdot(self.residual[:-2, STATES], self.ends[:, COSTATES]))

    def factorise(self, stiffness: float) -> bool:
        modes = self.guess.modes
        nodes, lengths, corners = self._sizes.springs()
        self._nodes = stiffness * nodes
        self._lengths = lengths * np.where(
            self._inner, max(stiffness, min(self.error, 1), FIRMEST_TIE), stiffness
        )
        self._lengths += self._shrinking
        curvature = self._curvature.copy()
        diagonal = curvature.reshape(len(modes), -1)[:, :: COSTATE + 1]
        diagonal += self._nodes
        diagonal[-1] = self._boundary.penalty
        springs = np.where(self._rigid, np.inf, self._lengths)
        rising, response = self._chain.factorise(curvature, springs)
        return rising + self._boundary.factorise(response, stiffness, corners) <= 0

    def solve(self, residual: Array) -> tuple[Array, Array]:
        step, leftover = np.zeros((2, *residual.shape))
        _, drift = self._chain.solve(residual[:-2], np.zeros(LENGTH))
        given, step[-2:, STATES], leftover[-2:, STATES], leftover[-3, STATES] = (
            self._boundary.solve(drift, residual[-2:, STATES])
        )
        step[:-2], _ = self._chain.solve(residual[:-2], given)
        leftover[:-3, COSTATES] = -self._nodes[:-1] * step[1:-2, STATES]
        leftover[:-2, LENGTH] = self._lengths * step[:-2, LENGTH]
        return step, leftover

    def moved(self, step: Array) -> Array:
        point = self.point + step
        point[1:-2] = turned(self.point[1:-2], step[1:-2])
        mission = self.guess.mission
        point[-2:, PLACE] = np.maximum(
            point[-2:, PLACE], [mission.start.lowest, mission.finish.lowest]
        )
        return point

    def size(self, step: Array) -> float:
        weighted = step / self._sizes.step
        return math.sqrt(np.vdot(weighted, weighted))

    def reach(self, step: Array) -> float:
        arcs, modes = self.point[:-2], self.guess.modes
        largest = np.abs(step / self._sizes.step).max(axis=0).tolist()
        averaged = modes[0] == AVERAGED
        stretch = step[:-2, LENGTH] / self._sizes.step[:-2, LENGTH]
        # A throttle that is nearly off answers linearly, however much the costates grow.
        primer = self._sizes.primer
        turn = LARGEST_TURN * (1 if modes[0] <= BURN else max(1, 0.3 / primer))
        return 1 / max(
            largest[LONGITUDE] / (LARGEST_SWELL if averaged else LONGEST_SHIFT),
            max(largest[COSTATE + ORBIT.start : COSTATE + ORBIT.stop]) / turn,
            float(np.abs(step[:-2, P] / arcs[:, P]).max()) / LARGEST_SWELL,
            float(np.abs(step[-2:, :LONGITUDE]).max()) / LARGEST_SWELL,
            float(np.abs(stretch[modes != COAST]).max(initial=0)),
            -float((step[:-2, LENGTH] / arcs[:, LENGTH]).min()) / LARGEST_CUT,
            1e-300,
        )
