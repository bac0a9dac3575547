"""The Modified Patched Method's equations at one set of arcs, as `numerics.newton` needs them.

The equations are stated in orbpack/shooting/patched/equations.py.
"""

from libc.math cimport INFINITY, fabs, isfinite, sqrt

from .columns cimport ARC, COSTATE, LENGTH, LONGITUDE, ORBIT, SPENT, F, G, H, K, P, take_step
from .terms cimport Jump, limit_jump

import numpy as np

from .errors import NumericalError

from .sweep import Sweep

PLANAR_STATES = (P, F, G, SPENT, LONGITUDE)
SPATIAL_STATES = (P, F, G, H, K, SPENT, LONGITUDE)

cdef double PINNED = 1e9  # a damping that lets nothing move
cdef double PENALTY = 1e4  # enough to stand for the target in the sweep, yet it keeps digits
# The target gives a little, so that a costate on which little depends cannot run away.
cdef double SLACK = 1e-4, LEAST_SLACK = 1e-13
cdef double LONGEST_SHIFT = 0.7  # radians that one step may move an ignition
cdef double LARGEST_TURN = 5.0  # of the costates in one step, relative to their size
cdef double LARGEST_CUT = 0.95  # of a burn's length in one step, which keeps it positive


cdef class Patches:
    """The arcs at `point`, with the `ends` and `blocks` of their flight.

    A burn that is shorter than its `shortest` and still wastes propellant is `vanishing`. The
    `cost` is the delta-v, corrected to first order for the mismatches that remain.
    """

    cdef readonly object control, point, ends, blocks, residual, vanishing
    cdef readonly double error, cost
    cdef readonly bint on_boundary
    cdef const double[:, ::1] arcs
    cdef double[:, ::1] misses, weights
    cdef object sweep
    cdef double total
    cdef int count

    def __init__(self, control, point, ends, blocks, const double[::1] shortest):
        self.control, self.point, self.ends, self.blocks = control, point, ends, blocks
        self.arcs, self.count = point, len(point)
        if not (point.shape == ends.shape == (len(shortest), ARC) and self.count):
            raise ValueError("each arc needs its end and its shortest length")
        self.misses = self.residual = ends.copy()
        self.weights = np.empty((self.count, ARC))
        curvature = self.join(control.final.place, control.limits.parameters, control.planar)
        self.sweep = Sweep(blocks, PLANAR_STATES if control.planar else SPATIAL_STATES, curvature)
        self.weigh(control.change)
        self.vanishing = np.empty(self.count, bool)
        cdef unsigned char[::1] vanishing = self.vanishing
        cdef int j
        for j in range(self.count):
            vanishing[j] = (
                self.arcs[j, LENGTH] < shortest[j] and self.misses[j, LENGTH] < -0.3 * self.error
            )
            self.on_boundary |= vanishing[j]

    cdef object join(self, const double[::1] final, const double[::1] limits, bint planar):
        """Turn the ends into the residual, and return the curvature of the limits."""
        cdef Jump jump
        cdef double* miss
        cdef int i, j, k, last = self.count - 1, size = H if planar else ORBIT
        result = np.zeros((last, size, size))
        cdef double[:, :, ::1] curvature = result
        for j in range(self.count):
            miss = &self.misses[j, 0]
            self.total += self.arcs[j, LENGTH]
            for i in range(ORBIT):
                miss[i] -= self.arcs[j + 1, i] if j < last else final[i]
                self.cost -= miss[i] * miss[COSTATE + i]
                k = COSTATE + i
                miss[k] = miss[k] - self.arcs[j + 1, k] if j < last else 0
            miss[SPENT] -= self.arcs[j + 1, SPENT] if j < last else miss[SPENT]
            miss[COSTATE + SPENT] -= self.arcs[j + 1, COSTATE + SPENT] if j < last else -1
            miss[LONGITUDE] = self.arcs[j, COSTATE + LONGITUDE]
            if j < last and limit_jump(
                &limits[0], limits.shape[0], &self.arcs[j + 1, 0], INFINITY, &jump
            ):
                for i in range(size):
                    miss[COSTATE + i] += jump.gradient[i]
                    for k in range(size):
                        curvature[j, i, k] = jump.hessian[i][k]
        self.cost += self.total
        return result

    cdef void weigh(self, double change) except *:
        """Set the error, and then the weights of a step."""
        cdef double* weight
        cdef double p, term, check = 0, per_burn = self.count / self.total
        cdef int i, j
        for j in range(self.count):
            weight, p = &self.weights[j, 0], self.arcs[j, P]
            for i in range(ARC):
                weight[i] = 1
            for i in range(ORBIT):
                weight[i], weight[COSTATE + i] = 1 / change, sqrt(p)
            weight[P] /= p
            weight[COSTATE + P] *= p
            weight[SPENT] = 1 / self.total
            weight[COSTATE + LONGITUDE] = weight[LONGITUDE] = per_burn
            for i in range(ARC):
                term = fabs(self.misses[j, i] * weight[i])
                self.error, check = max(self.error, term), check + term
            weight[LONGITUDE], weight[LENGTH] = 1, per_burn
        if not isfinite(check):
            raise NumericalError("the residual is not finite")

    def factorise(self, double damping):
        result = np.empty((self.count, 3))
        cdef double[:, ::1] dampings = result
        cdef double length, slack = (SLACK * damping + LEAST_SLACK) * self.total
        cdef int j
        for j in range(self.count):
            # Moving a burn costs in proportion to its size; resizing it, by the relative change.
            length = self.arcs[j, LENGTH]
            dampings[j, 0] = dampings[j, 1] = damping * length / 2
            # A negative Hamiltonian says that the burn should shrink. As damping (Coleman and
            # Li's scaling) it lets a useless burn vanish quickly without holding the others back.
            dampings[j, 2] = (damping + max(-self.misses[j, LENGTH], 0)) / length
        if self.control.symmetric:
            # Between circles any rotation of a solution is a solution, so pin the first ignition.
            dampings[0, 0] = PINNED
        rising = self.sweep.factorise(result, min(PENALTY / self.total, 0.5 / slack), slack)
        return rising <= 0 or self.control.saddles

    def solve(self, residual):
        return self.sweep.solve(residual)

    cdef const double* checked(self, const double[:, ::1] step) except NULL:
        if step.shape[0] != self.count or step.shape[1] != ARC:
            raise ValueError("a step has the shape of the arcs")
        return &step[0, 0]

    def moved(self, step):
        cdef const double* change = self.checked(step)
        result = np.empty_like(self.point)
        cdef double[:, ::1] moved = result
        cdef int j
        for j in range(self.count):
            take_step(&self.arcs[j, 0], change + ARC * j, &moved[j, 0], 0)
        return result

    def size(self, step):
        cdef const double* change = self.checked(step)
        cdef const double* weight = &self.weights[0, 0]
        cdef double total = 0
        cdef int i
        for i in range(ARC * self.count):
            total += (change[i] * weight[i]) ** 2
        return sqrt(total)

    def reach(self, step):
        cdef const double* change = self.checked(step)
        cdef double most = 1e-300
        cdef int i, j
        for j in range(self.count):
            most = max(
                most,
                fabs(change[LONGITUDE]) / LONGEST_SHIFT,
                fabs(change[LENGTH]) * self.weights[j, LENGTH],
                -change[LENGTH] / self.arcs[j, LENGTH] / LARGEST_CUT,
            )
            for i in range(COSTATE, COSTATE + ORBIT):
                most = max(most, fabs(change[i]) * self.weights[j, i] / LARGEST_TURN)
            change += ARC
        return 1 / most
