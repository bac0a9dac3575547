"""Newton's step for a sequence of Hamiltonian arcs, by a backward sweep that costs O(arcs).

Each arc has a free starting phase, whose costate vanishes at both ends, and a free length, so
its Hamiltonian vanishes. The other states pass from arc to arc. All but the last of those, the
cost, have a target. The sweep carries the relation d(costate) = S d(state) + s backward. Its
pivots are the second variation, so it also tells whether the step leads to a maximum.

Rows have the layout of an arc. A residual holds the mismatch of each linked state and costate
at the arc's end, the phase's costate at the start (in the phase's column) and at the end, and
the Hamiltonian (in the length's column).
"""

from libc.math cimport isfinite
from libc.stdlib cimport calloc, free
from libc.string cimport memcpy, memset

from .columns cimport ARC, COSTATE, LENGTH
from .dense cimport (
    SIDE, Factors, Transition, add_row, carry_across, factorise, gather, negative_eigenvalues,
    substitute, substitute_columns,
)

import numpy as np

from .errors import NumericalError

cdef enum:
    START_RATE = 16
    END_RATE = 17

cdef struct Stage:
    Transition arc
    double start_rate[SIDE]
    double end_rate[SIDE]
    double costate_rate[SIDE]  # at the start
    double after[SIDE][SIDE]  # S at the arc's end
    double before[SIDE][SIDE]  # S at its start, with phase and length still held
    double by_length[SIDE]  # how the start's costate moves with the length
    double inverse[2][2]  # of the second variation in phase and length
    double offset[SIDE]  # s at the start, for the residual being solved
    double offsets[SIDE][SIDE]  # the same for the pull on each target
    double length_forces[SIDE]  # likewise
    double start_damping, end_damping, length_damping
    Factors transport


cdef class Sweep:
    """The linearised arcs.

    `blocks` come from the arcs' flight. `states` lists the columns in use: the targeted ones,
    the cost, the phase. `curvature[j]` is the Hessian of a cost on the first states after arc j.
    """

    cdef const double[:, :, ::1] curvature
    cdef Stage* stages
    cdef Factors response
    cdef int column[SIDE]
    cdef int count, size, targets
    cdef double penalty, share

    def __cinit__(self, const double[:, :, ::1] blocks, states, const double[:, :, ::1] curvature):
        cdef Stage* stage
        cdef int i, j
        self.curvature = curvature
        self.count, self.size, self.targets = blocks.shape[0], len(states), len(states) - 2
        if not (
            self.count > 0 and blocks.shape[1] == END_RATE + 1 and blocks.shape[2] == LENGTH
            and 2 < self.size <= SIDE and 0 <= min(states) and max(states) < COSTATE
            and curvature.shape[0] < self.count
            and curvature.shape[1] == curvature.shape[2] <= self.targets
        ):
            raise ValueError("the blocks, states and curvature do not fit together")
        for i in range(self.size):
            self.column[i] = states[i]
        self.stages = <Stage*>calloc(self.count, sizeof(Stage))
        if self.stages == NULL:
            raise MemoryError
        for j in range(self.count):
            stage = &self.stages[j]
            gather(&stage.arc, &blocks[j, 0, 0], self.column, self.size)
            for i in range(self.size):
                stage.start_rate[i] = blocks[j, START_RATE, self.column[i]]
                stage.costate_rate[i] = blocks[j, START_RATE, COSTATE + self.column[i]]
                stage.end_rate[i] = blocks[j, END_RATE, self.column[i]]

    def __dealloc__(self):
        free(self.stages)

    def factorise(self, const double[:, ::1] dampings, double penalty, double slack):
        """Factorise, and return in how many directions the model is not a maximum.

        An arc's three dampings resist changes of its first phase, last phase and length. The
        target gives way by `slack` times the change of its multiplier. `penalty`, less than
        1 / `slack`, starts the sweep and does not alter the step. Raise NumericalError if the
        system is singular.
        """
        cdef int j, rising
        if dampings.shape[0] != self.count or dampings.shape[1] != 3:
            raise ValueError("each arc needs its dampings")
        with nogil:
            self.penalty, self.share = penalty, 1 - slack * penalty
            for j in range(self.count):
                self.stages[j].start_damping = dampings[j, 0]
                self.stages[j].end_damping = dampings[j, 1]
                self.stages[j].length_damping = dampings[j, 2]
            rising = self.sweep_back() - self.respond(slack)
        if not isfinite(self.response.lu[self.targets - 1][self.targets - 1]):
            raise NumericalError("the linearised chain is singular")
        return rising

    def solve(self, const double[:, ::1] residual):
        """Return the step, and the residual that the damping and the slack leave after it."""
        cdef double pull[SIDE]
        cdef double miss[SIDE]
        cdef int i
        if residual.shape[0] != self.count or residual.shape[1] != ARC:
            raise ValueError("each arc needs its residual")
        result = np.zeros((2, self.count, ARC))
        cdef double[:, :, ::1] out = result
        with nogil:
            for i in range(self.targets):
                pull[i] = 0
            self.run(&residual[0, 0], pull, miss, NULL, NULL)
            for i in range(self.targets):
                pull[i] = -self.share * miss[i]
            substitute(&self.response, self.targets, pull)
            self.run(&residual[0, 0], pull, miss, &out[0, 0, 0], &out[1, 0, 0])
        return result[0], result[1]

    cdef int sweep_back(self) noexcept nogil:
        cdef Stage* stage = &self.stages[self.count - 1]
        cdef int i, j, rising = 0
        for i in range(self.targets):
            stage.after[i][i] = -self.penalty
        for j in range(self.count - 1, -1, -1):
            stage = &self.stages[j]
            stage.after[self.size - 1][self.size - 1] = -stage.end_damping
            rising += carry_across(
                &stage.arc, stage.after, self.size, &stage.transport, stage.before
            )
            rising += self.release(stage)
            if j:
                self.cross_coast(j)
        return rising

    cdef int release(self, Stage* stage) noexcept nogil:
        """Free the phase and the length. Return how many of the two directions rise."""
        cdef int i, k, phase = self.size - 1
        cdef double a = stage.before[phase][phase] - stage.start_damping
        cdef double b, c = -stage.length_damping, determinant
        for i in range(self.size):
            b = -stage.costate_rate[i]
            for k in range(self.size):
                b += stage.before[i][k] * stage.start_rate[k]
            stage.by_length[i] = b
            c += b * stage.start_rate[i]
        b = stage.by_length[phase]
        determinant = a * c - b * b
        stage.inverse[0][0], stage.inverse[1][1] = c / determinant, a / determinant
        stage.inverse[0][1] = stage.inverse[1][0] = -b / determinant
        return 1 if determinant < 0 else 2 * (a > 0)

    cdef void cross_coast(self, int j) noexcept nogil:
        """Set S at the end of the arc before arc j."""
        cdef Stage* stage = &self.stages[j]
        cdef Stage* earlier = &self.stages[j - 1]
        cdef int i, k, phase = self.size - 1
        cdef double shift, stretch
        for i in range(phase):
            choose(stage, stage.before[phase][i], stage.by_length[i], &shift, &stretch)
            for k in range(phase):
                earlier.after[i][k] = (
                    stage.before[i][k] + shift * stage.before[phase][k]
                    + stretch * stage.by_length[k]
                )
        if j <= self.curvature.shape[0]:
            for i in range(self.curvature.shape[1]):
                for k in range(self.curvature.shape[1]):
                    earlier.after[i][k] -= self.curvature[j - 1, i, k]

    cdef int respond(self, double slack) noexcept nogil:
        """Factorise the miss's response to the multipliers. Return its negative eigenvalues.

        This is `run` with no residual, for a pull on each target in a column of its own.
        """
        cdef double carried[SIDE][SIDE]
        cdef int i, j, k, negative
        memset(carried, 0, sizeof(carried))
        for i in range(self.targets):
            carried[i][i] = self.share
        for j in range(self.count - 1, -1, -1):
            pull_back(&self.stages[j], self.size, carried)
        memset(carried, 0, sizeof(carried))
        for j in range(self.count):
            push_forward(&self.stages[j], self.size, carried)
        for i in range(self.targets):
            for k in range(self.targets):
                self.response.lu[i][k] = carried[k][i]
            self.response.lu[i][i] += slack
        negative = negative_eigenvalues(self.response, self.targets)
        factorise(&self.response, self.targets)
        return negative

    cdef void run(
        self, const double* residual, const double* pull, double* miss, double* step, double* left
    ) noexcept nogil:
        """Solve with the target's multipliers pulled by `pull`, and set the miss that remains."""
        cdef double carried[SIDE]
        cdef int i, j
        for i in range(self.size):
            carried[i] = pull[i] if i < self.targets else 0
        for j in range(self.count - 1, -1, -1):
            self.carry_back(j, residual + ARC * j, carried)
        for i in range(self.size):
            carried[i] = 0
        for j in range(self.count):
            self.carry_forward(
                j, residual + ARC * j, carried,
                step + ARC * j if step else NULL, left + ARC * j if step else NULL,
            )
        for i in range(self.targets):
            miss[i] = carried[i]
            if step:
                left[ARC * (self.count - 1) + self.column[i]] = carried[i]

    cdef void carry_back(self, int j, const double* residual, double* s) noexcept nogil:
        cdef Stage* stage = &self.stages[j]
        cdef int i, k, phase = self.size - 1
        cdef double shift, stretch
        s[phase] = 0
        for i in range(self.size):
            stage.offset[i] = s[i] - residual[COSTATE + self.column[i]]
            for k in range(phase):
                stage.offset[i] += stage.after[i][k] * residual[self.column[k]]
        substitute(&stage.transport, self.size, stage.offset)
        choose(stage, self.phase_force(j, residual), self.length_force(j, residual), &shift,
               &stretch)
        for i in range(phase):
            s[i] = stage.offset[i] + shift * stage.before[phase][i] + stretch * stage.by_length[i]

    cdef void carry_forward(
        self, int j, const double* residual, double* state, double* step, double* left
    ) noexcept nogil:
        cdef Stage* stage = &self.stages[j]
        cdef int i, k, n = self.size, phase = self.size - 1
        cdef double start[SIDE]
        cdef double costate[SIDE]
        cdef double stretch
        cdef double on_phase = self.phase_force(j, residual)
        cdef double on_length = self.length_force(j, residual)
        for i in range(phase):
            start[i] = state[i]
            on_phase += stage.before[phase][i] * state[i]
            on_length += stage.by_length[i] * state[i]
        choose(stage, on_phase, on_length, &start[phase], &stretch)
        for i in range(n):
            costate[i] = stage.offset[i] + stretch * stage.by_length[i]
            for k in range(n):
                costate[i] += stage.before[i][k] * start[k]
        for i in range(n):
            state[i] = stretch * stage.end_rate[i]
            for k in range(n):
                state[i] += stage.arc.part[0][0][i][k] * start[k]
                state[i] += stage.arc.part[0][1][i][k] * costate[k]
        if step:
            for i in range(n):
                step[self.column[i]], step[COSTATE + self.column[i]] = start[i], costate[i]
            step[LENGTH], left[LENGTH] = stretch, stage.length_damping * stretch
            left[self.column[phase]] = stage.start_damping * start[phase]
            left[COSTATE + self.column[phase]] = -stage.end_damping * state[phase]
        for i in range(phase):
            state[i] += residual[self.column[i]]

    cdef double phase_force(self, int j, const double* residual) noexcept nogil:
        return residual[self.column[self.size - 1]] + self.stages[j].offset[self.size - 1]

    cdef double length_force(self, int j, const double* residual) noexcept nogil:
        cdef double force = residual[LENGTH]
        cdef int i
        for i in range(self.size):
            force += self.stages[j].start_rate[i] * self.stages[j].offset[i]
        return force


cdef inline void choose(
    const Stage* stage, double on_phase, double on_length, double* shift, double* stretch
) noexcept nogil:
    """Set the changes of phase and length that cancel the forces on them."""
    shift[0] = -(stage.inverse[0][0] * on_phase + stage.inverse[0][1] * on_length)
    stretch[0] = -(stage.inverse[1][0] * on_phase + stage.inverse[1][1] * on_length)


cdef void pull_back(Stage* stage, int n, double[SIDE][SIDE] s) noexcept nogil:
    cdef double shift[SIDE]
    cdef double stretch[SIDE]
    cdef int i, c, phase = n - 1
    memset(s[phase], 0, sizeof(shift))
    substitute_columns(&stage.transport, n, s)
    memcpy(stage.offsets, s, sizeof(stage.offsets))
    memset(stage.length_forces, 0, sizeof(shift))
    for i in range(n):
        add_row(stage.length_forces, stage.start_rate[i], s[i])
    for c in range(SIDE):
        choose(stage, s[phase][c], stage.length_forces[c], &shift[c], &stretch[c])
    for i in range(phase):
        add_row(s[i], stage.before[phase][i], shift)
        add_row(s[i], stage.by_length[i], stretch)


cdef void push_forward(Stage* stage, int n, double[SIDE][SIDE] state) noexcept nogil:
    cdef double start[SIDE][SIDE]
    cdef double stretch[SIDE]
    cdef double on_phase[SIDE]
    cdef int i, k, c, phase = n - 1
    memcpy(start, state, sizeof(start))
    memcpy(on_phase, stage.offsets[phase], sizeof(on_phase))
    for i in range(phase):
        add_row(on_phase, stage.before[phase][i], start[i])
        add_row(stage.length_forces, stage.by_length[i], start[i])
    for c in range(SIDE):
        choose(stage, on_phase[c], stage.length_forces[c], &start[phase][c], &stretch[c])
    for i in range(n):
        add_row(stage.offsets[i], stage.by_length[i], stretch)
        for k in range(n):
            add_row(stage.offsets[i], stage.before[i][k], start[k])
    for i in range(n):
        for c in range(SIDE):
            state[i][c] = stretch[c] * stage.end_rate[i]
        for k in range(n):
            add_row(state[i], stage.arc.part[0][0][i][k], start[k])
            add_row(state[i], stage.arc.part[0][1][i][k], stage.offsets[k])
