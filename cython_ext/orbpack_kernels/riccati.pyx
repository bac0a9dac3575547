"""Condensing successive Hamiltonian arcs to their two ends, by a backward sweep that costs O(arcs).

Every state and costate passes from arc to arc, and each arc has a free length, so its
Hamiltonian vanishes. The sweep carries the relation d(costate) = S d(state) + s backward from
the end, where the caller sets it. Its pivots are part of the second variation.

Rows have the layout of an arc. A residual holds the mismatch of each state and costate at the
arc's end, and the Hamiltonian in the length's column.
"""

from libc.stdlib cimport calloc, free
from libc.string cimport memcpy, memset

from .columns cimport ARC, COSTATE, LENGTH
from .dense cimport SIDE, Factors, Transition, carry_across, gather, substitute

import numpy as np

cdef struct Stage:
    Transition arc
    double rate[2 * SIDE]  # of the states in use and their costates, at the start
    double after[SIDE][SIDE]  # S at the arc's end
    double before[SIDE][SIDE]  # S at its start, with the length still held
    double by_length[SIDE]  # how the start's costate moves with the length
    double softness  # minus the reciprocal of the second variation in the length
    double offset[SIDE]  # s at the start, for the residual being solved
    double force  # on the length, likewise
    Factors transport


cdef class Riccati:
    """The linearised arcs. `blocks` come from the arcs' flight; `states` are those in use."""

    cdef Stage* stages
    cdef int column[2 * SIDE]
    cdef int count, size

    def __cinit__(self, const double[:, :, ::1] blocks, states):
        cdef int i, j, k, n = len(states)
        self.count, self.size = blocks.shape[0], n
        if not (
            self.count > 0 and blocks.shape[1] > LENGTH and blocks.shape[2] == LENGTH
            and 0 < n <= SIDE and 0 <= min(states) and max(states) < COSTATE
        ):
            raise ValueError("the blocks and states do not fit together")
        for i in range(n):
            self.column[i], self.column[n + i] = states[i], COSTATE + states[i]
        self.stages = <Stage*>calloc(self.count, sizeof(Stage))
        if self.stages == NULL:
            raise MemoryError
        for j in range(self.count):
            gather(&self.stages[j].arc, &blocks[j, 0, 0], self.column, n)
            for k in range(2 * n):
                self.stages[j].rate[k] = blocks[j, LENGTH, self.column[k]]

    def __dealloc__(self):
        free(self.stages)

    def factorise(self, const double[:, :, ::1] curvature, const double[::1] dampings):
        """Sweep back with the Hessian of a cost at each arc's end, and the damping of its length.

        Return how many directions rise, and the 16 x 16 matrix that takes the first state's
        change and the last s to the changes of the first costate and the last state.
        """
        cdef double ends[2 * SIDE]
        cdef Stage* stage
        cdef int i, j, k, rising = 0, n = self.size
        if not (
            curvature.shape[0] == dampings.shape[0] == self.count
            and curvature.shape[1] == curvature.shape[2] == COSTATE
        ):
            raise ValueError("each arc needs its curvature and its damping")
        result = np.zeros((LENGTH, LENGTH))
        cdef double[:, ::1] response = result
        cdef double carried[SIDE][SIDE]
        with nogil:
            memset(carried, 0, sizeof(carried))
            for j in range(self.count - 1, -1, -1):
                stage = &self.stages[j]
                for i in range(n):
                    for k in range(n):
                        stage.after[i][k] = (
                            carried[i][k] - curvature[j, self.column[i], self.column[k]]
                        )
                rising += carry_across(&stage.arc, stage.after, n, &stage.transport, stage.before)
                rising += release(stage, n, dampings[j], carried)
            for i in range(n):
                memset(ends, 0, sizeof(ends))
                ends[n + i] = 1
                self.run(NULL, ends, NULL)
                for k in range(n):
                    response[self.column[i], self.column[k]] = carried[i][k]
                for k in range(2 * n):
                    response[self.column[k], self.column[n + i]] = ends[k]
                    response[self.column[n + i], self.column[k]] = ends[k]
        return rising, result

    def solve(self, const double[:, ::1] residual, const double[::1] given):
        """Return the step, and the two ends' changes as in `factorise`, for those `given`."""
        cdef double ends[2 * SIDE]
        cdef int i
        if residual.shape[0] != self.count or residual.shape[1] != ARC or given.shape[0] != LENGTH:
            raise ValueError("each arc needs its residual, and the ends 16 numbers")
        result = np.zeros((self.count + 1, ARC))
        cdef double[:, ::1] out = result
        with nogil:
            for i in range(2 * self.size):
                ends[i] = given[self.column[i]]
            self.run(&residual[0, 0], ends, &out[0, 0])
            for i in range(2 * self.size):
                out[self.count, self.column[i]] = ends[i]
        return result[:self.count], result[self.count, :LENGTH]

    cdef void run(self, const double* residual, double* ends, double* step) noexcept nogil:
        """Replace the first state and the last s in `ends` by the first costate and last state."""
        cdef double mismatch[2 * SIDE + 1]
        cdef double start[2 * SIDE]
        cdef double state[SIDE]
        cdef double stretch
        cdef int i, j, n = self.size
        memset(mismatch, 0, sizeof(mismatch))
        memcpy(state, ends, n * sizeof(double))
        for j in range(self.count - 1, -1, -1):
            if residual:
                for i in range(2 * n):
                    mismatch[i] = residual[ARC * j + self.column[i]]
                mismatch[2 * SIDE] = residual[ARC * j + LENGTH]
            carry_back(&self.stages[j], n, mismatch, ends + n)
        for j in range(self.count):
            stretch = carry_forward(&self.stages[j], n, state, start)
            if j == 0:
                memcpy(ends, start + n, n * sizeof(double))
            if step:
                step[ARC * j + LENGTH] = stretch
                for i in range(2 * n):
                    step[ARC * j + self.column[i]] = start[i]
                for i in range(n):
                    state[i] += residual[ARC * j + self.column[i]]
        memcpy(ends + n, state, n * sizeof(double))


cdef int release(Stage* stage, int n, double damping, double[SIDE][SIDE] carried) noexcept nogil:
    """Free the length, and set S before the arc. Return 1 if that direction rises."""
    cdef const double* rate = stage.rate
    cdef double variation = -damping
    cdef int i, k
    for i in range(n):
        stage.by_length[i] = -rate[n + i]
        for k in range(n):
            stage.by_length[i] += stage.before[i][k] * rate[k]
        variation += stage.by_length[i] * rate[i]
    stage.softness = -1 / variation
    for i in range(n):
        for k in range(n):
            carried[i][k] = (
                stage.before[i][k] + stage.softness * stage.by_length[i] * stage.by_length[k]
            )
    return variation > 0


cdef void carry_back(Stage* stage, int n, const double* mismatch, double* s) noexcept nogil:
    cdef int i, k
    for i in range(n):
        stage.offset[i] = s[i] - mismatch[n + i]
        for k in range(n):
            stage.offset[i] += stage.after[i][k] * mismatch[k]
    substitute(&stage.transport, n, stage.offset)
    stage.force = mismatch[2 * SIDE]
    for i in range(n):
        stage.force += stage.rate[i] * stage.offset[i]
    for i in range(n):
        s[i] = stage.offset[i] + stage.softness * stage.force * stage.by_length[i]


cdef double carry_forward(Stage* stage, int n, double* state, double* start) noexcept nogil:
    """Set the arc's `start`, move `state` to its end, and return the change of its length."""
    cdef double moved[2 * SIDE]
    cdef double stretch = stage.force
    cdef int i, k
    for i in range(n):
        stretch += stage.by_length[i] * state[i]
    stretch *= stage.softness
    for i in range(n):
        start[i], start[n + i] = state[i], stage.offset[i] + stretch * stage.by_length[i]
        for k in range(n):
            start[n + i] += stage.before[i][k] * state[k]
    for i in range(2 * n):
        moved[i] = start[i] + stretch * stage.rate[i]
    for i in range(n):
        state[i] = 0
        for k in range(n):
            state[i] += stage.arc.part[0][0][i][k] * moved[k]
        for k in range(n):
            state[i] += stage.arc.part[0][1][i][k] * moved[n + k]
    return stretch
