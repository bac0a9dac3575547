"""The multi-arc method's equations at one point, as `numerics.newton` needs them.

The equations are stated in orbpack/shooting/multi_arc/equations.py.
"""

from libc.math cimport INFINITY, fabs, isfinite, sqrt

from .boundary cimport SINGULAR, Boundary, arrange, close, pull_back, settle
from .columns cimport (
    ARC, COSTATE, LENGTH, LONGITUDE, ORBIT, PLACE, SPENT, TIME, H, K, P, take_step,
)
from .longitude_rates cimport AVERAGED, BURN, COAST
from .sizes cimport (
    Sizes, length_damping, measure, node_damping, primer_length, residual_sizes, step_sizes,
)
from .terms cimport Jump, limit_jump

import numpy as np

from .errors import NumericalError
from .riccati import Riccati

cdef double LONGEST_SHIFT = 0.7  # radians that one step may move a node
cdef double LARGEST_TURN = 2.0  # of the costates in one step, relative to their size
cdef double LARGEST_CUT = 0.9  # of an arc's length in one step, which keeps it positive
cdef double LARGEST_SWELL = 0.5  # of p, or of an averaged flight's angle, in one step
# Of the last averaged length's damping in least time, where only the costates could resist it.
cdef double FREE_END = 1e-3
cdef double LEVEL = 0.1  # tan(i / 2): on a flatter orbit the node is a poor coordinate
cdef double FIRMEST_TIE = 1e-5  # the least damping between averaged arcs: nothing else settles it

NOTHING_GIVEN = np.zeros(LENGTH)


def primer_size(const double[:, ::1] arcs):
    """Return a typical length of the primer."""
    if arcs.shape[0] == 0 or arcs.shape[1] != ARC:
        raise ValueError("expected rows of 17")
    return primer_length(&arcs[0, 0], arcs.shape[0])


cdef class Terms:
    """What stays the same from one point to the next: a problem's constants, and the modes.

    An arc that is shorter than its `shortest` and would gain from shrinking is vanishing.
    """

    cdef const signed char[::1] modes
    cdef const double[::1] shortest
    cdef object states
    cdef const double[::1] limits, end_limits
    cdef double change, fuel_weight, time_weight, time
    cdef double corners[2][COSTATE]
    cdef double lowest[2][PLACE]
    cdef bint free[2][PLACE]
    cdef bint shape_is_free[2]
    cdef bint planar, timed, hurried, spiral, precessing

    def __init__(self, control, modes, shortest):
        cdef int i, side
        if len(modes) != len(shortest) or not len(modes):
            raise ValueError("each arc needs its mode and its shortest length")
        self.modes, self.shortest, self.states = modes, shortest, control.states
        self.limits = control.limits.parameters
        self.end_limits = control.limits.at_free_ends.parameters
        self.change, self.fuel_weight = control.change, control.fuel_weight
        self.time_weight = control.time_weight
        self.planar, self.hurried = control.planar, control.deadline is not None
        self.spiral = control.spiral and len(modes) > 2
        self.precessing = control.spiral and control.dynamics.perturbed
        self.timed, self.time = control.time is not None, control.time or 0
        for side, end in enumerate(control.ends):
            self.shape_is_free[side] = end.shape_is_free
            sizes, lowest, free = end.sizes(self.change), end.lowest, end.free.tolist()
            for i in range(PLACE):
                self.corners[side][i], self.lowest[side][i] = sizes[i], lowest[i]
                self.free[side][i] = free[i]

    cdef bint jumps(self, int j, const double* arc, Jump* jump) noexcept nogil:
        """Set the jump at the start of arc j, if it is an inner coast that a limit holds.

        A hurried coast may lie on a hyperbola, or on an orbit through the body, and not go there.
        """
        if self.modes[j] != COAST or j + 1 == self.modes.shape[0]:
            return False
        cdef double angle = arc[LENGTH] if self.hurried else INFINITY
        return limit_jump(&self.limits[0], self.limits.shape[0], arc, angle, jump)

    cdef bint inner(self, int j) noexcept nogil:
        """Whether the next arc is in the same mode."""
        return j + 1 < self.modes.shape[0] and self.modes[j] == self.modes[j + 1]

    cdef bint rigid(self, int j) noexcept nogil:
        """Of several arcs in one mode, the last takes up any change of length.

        An average has no phase to disturb, so there they share a change of many revolutions.
        """
        return self.inner(j) and self.modes[j] != AVERAGED and not self.anchored(j)

    cdef bint anchored(self, int j) noexcept nogil:
        """In a spiral the first arc takes up a move of the departure, and the nodes stay."""
        return self.spiral and j == 0 and self.inner(0) and self.modes[0] != AVERAGED


cdef class Junctions:
    """The arcs and corners at `point`, with the `ends` and `blocks` of their flight.

    `charts` has each end's six elements, followed by their derivatives if any is free. The `cost`
    is corrected to first order for the mismatches that remain.
    """

    cdef readonly object point, ends, residual, vanishing
    cdef readonly double error, cost
    cdef public bint on_boundary
    cdef Terms terms
    cdef const double[:, ::1] rows, flown
    cdef double[:, ::1] misses, weights, dampings
    cdef object chain
    cdef Sizes sizes
    cdef Boundary boundary
    cdef int count

    def __init__(self, Terms terms not None, point, ends, blocks, charts):
        self.terms, self.point, self.ends = terms, point, ends
        self.rows, self.flown, self.count = point, ends, terms.modes.shape[0]
        if point.shape != (self.count + 2, ARC) or ends.shape != (self.count, ARC):
            raise ValueError("expected a row for each arc and each end")
        self.chain = Riccati(blocks, terms.states)
        self.sizes.arcs, self.sizes.ends = &self.rows[0, 0], &self.flown[0, 0]
        self.sizes.modes, self.sizes.count = &terms.modes[0], self.count
        self.sizes.change = terms.change
        measure(&self.sizes, terms.corners)
        if terms.precessing:
            self.sizes.yielding = terms.change ** 2
        self.misses = self.residual = np.zeros(point.shape)
        self.weights, self.dampings = np.empty(point.shape), np.zeros(point.shape)
        self.join()
        self.meet(0, charts[0])
        self.meet(1, charts[1])
        arrange(&self.boundary, &self.sizes, terms.planar)
        self.weigh()

    cdef void join(self):
        cdef Terms terms = self.terms
        cdef Jump jump
        cdef double gain
        cdef int i, j
        self.vanishing = np.empty(self.count, bool)
        cdef unsigned char[::1] vanishing = self.vanishing
        for j in range(self.count):
            gain = self.misses[j, LENGTH] = 0 if terms.rigid(j) else self.flown[j, LENGTH]
            vanishing[j] = (
                self.rows[j, LENGTH] < terms.shortest[j] and (gain < 0 or terms.shortest[j] > 0.01)
            )
            self.on_boundary |= vanishing[j]
        for j in range(1, self.count):
            for i in range(LENGTH):
                self.misses[j - 1, i] = self.flown[j - 1, i] - self.rows[j, i]
            if terms.jumps(j, &self.rows[j, 0], &jump):
                for i in range(COSTATE):
                    self.misses[j - 1, COSTATE + i] += jump.gradient[i]

    cdef void meet(self, int side, const double[::1] chart) except *:
        """Set the gain from moving each coordinate of one end, and at arrival the miss."""
        cdef Terms terms = self.terms
        cdef int i, last = self.count - 1, row = self.count + side
        cdef double* pull = &self.misses[row, 0]
        cdef bint* free = self.boundary.free[side]
        cdef bint charted = chart.shape[0] == PLACE * (1 + COSTATE * (1 + COSTATE))
        if not (charted or chart.shape[0] == PLACE):
            raise ValueError("a chart has six elements, with or without their derivatives")
        for i in range(COSTATE):
            pull[i] = -self.flown[last, COSTATE + i] if side else self.rows[0, COSTATE + i]
            free[i], self.boundary.bases[side][i][i] = i < PLACE and terms.free[side][i], 1
        if side:
            for i in range(PLACE):
                self.misses[last, i] = self.flown[last, i] - chart[i]
            self.misses[last, TIME] = terms.timed * (self.flown[last, TIME] - terms.time)
            pull[SPENT] -= terms.fuel_weight
            pull[TIME] -= terms.time_weight
            free[SPENT], free[TIME] = True, not terms.timed
        if charted:
            pull_back(
                &self.boundary, side, &chart[0], &terms.end_limits[0],
                terms.end_limits.shape[0] * terms.shape_is_free[side], pull,
            )
            for i in range(PLACE):
                free[i] &= self.rows[row, i] > terms.lowest[side][i] or pull[i] > 0

    cdef void weigh(self) except *:
        """Set the error and the cost, and then the weights of a step."""
        cdef double* row
        cdef double term, check = 0
        cdef int i, j, last = self.count - 1
        self.cost = self.terms.fuel_weight * self.flown[last, SPENT]
        self.cost += self.terms.time_weight * (self.flown[last, TIME] - self.misses[last, TIME])
        for j in range(self.count + 2):
            for i in range(COSTATE):
                if j <= last:
                    self.cost -= self.misses[j, i] * self.flown[j, COSTATE + i]
                else:
                    self.misses[j, i] *= self.boundary.free[j - self.count][i]
            row = &self.weights[j, 0]
            residual_sizes(&self.sizes, j, row)
            if self.terms.anchored(j):
                # Two free lengths make this equation follow from the rest. What remains of it is
                # the integrator's drift in the Hamiltonian.
                row[COSTATE + LONGITUDE] = self.sizes.worth
            for i in range(ARC):
                term = fabs(self.misses[j, i] / row[i])
                self.error, check = max(self.error, term), check + term
            step_sizes(&self.sizes, j, row)
            for i in range(ARC):
                row[i] = 1 / row[i]
        if not isfinite(check):
            raise NumericalError("the residual is not finite")

    def factorise(self, double damping):
        cdef Terms terms = self.terms
        cdef Jump jump
        cdef double tie = max(damping, min(self.error, 1), FIRMEST_TIE)
        cdef int i, j, k, last = self.count - 1
        at_ends, on_lengths = np.zeros((self.count, COSTATE, COSTATE)), np.empty(self.count)
        cdef double[:, :, ::1] curvature = at_ends
        cdef double[::1] lengths = on_lengths
        for j in range(self.count):
            lengths[j] = length_damping(&self.sizes, j) * (tie if terms.inner(j) else damping)
            if terms.anchored(j):
                lengths[j] = 0
            elif terms.modes[j] <= BURN and not (terms.spiral and j and terms.inner(j - 1)):
                # A negative Hamiltonian says that the arc should shrink. As damping (Coleman and
                # Li's scaling) it lets a useless arc vanish without holding the others back.
                lengths[j] += max(-self.misses[j, LENGTH], 0) / self.rows[j, LENGTH]
            if terms.spiral and terms.time_weight and terms.modes[j] == AVERAGED and j == last:
                lengths[j] *= FREE_END
            self.dampings[j, LENGTH] = lengths[j]
            if terms.rigid(j):
                lengths[j] = INFINITY
        for j in range(last):
            if terms.jumps(j + 1, &self.rows[j + 1, 0], &jump):
                for i in range(COSTATE):
                    for k in range(COSTATE):
                        curvature[j, i, k] = jump.hessian[i][k]
            node_damping(&self.sizes, j, &self.dampings[j, 0])
            for i in range(COSTATE):
                self.dampings[j, i] *= damping
                if terms.spiral and i == LONGITUDE:
                    self.dampings[j, i] = terms.anchored(j) * self.sizes.worth
                curvature[j, i, i] += self.dampings[j, i]
        for i in range(COSTATE):
            curvature[last, i, i] = self.boundary.penalty[i]
        rising, matrix = self.chain.factorise(at_ends, on_lengths)
        cdef const double[:, ::1] response = matrix
        cdef int more = close(&self.boundary, &self.sizes, &response[0, 0], damping)
        while more != SINGULAR and self.hold_at_bound():
            arrange(&self.boundary, &self.sizes, terms.planar)
            more = close(&self.boundary, &self.sizes, &response[0, 0], damping)
        if more == SINGULAR:
            raise NumericalError("the linearised path is singular")
        return rising + more <= 0

    cdef bint hold_at_bound(self) except -1:
        """Hold one coordinate that is at its bound, if the step would take it beyond.

        Far from a solution its gain may point inward all the same.
        """
        cdef int i, side
        for side in range(2):
            for i in range(PLACE):
                if (
                    self.boundary.free[side][i]
                    and self.rows[self.count + side, i] <= self.terms.lowest[side][i]
                    and self.solve(self.residual)[0][self.count + side, i] < 0
                ):
                    self.boundary.free[side][i] = False
                    return True
        return False

    def solve(self, residual):
        cdef const double* gains = self.checked(residual) + ARC * self.count
        cdef double corners[2][COSTATE]
        cdef int i, j, count = self.count
        result, to_give, of_arcs = np.zeros((2, count + 2, ARC)), np.empty(LENGTH), residual[:count]
        cdef double[:, :, ::1] out = result
        cdef double[::1] given = to_give
        cdef const double[::1] drift = self.chain.solve(of_arcs, NOTHING_GIVEN)[1]
        for j in range(2):
            for i in range(COSTATE):
                corners[j][i] = gains[ARC * j + i]
        settle(&self.boundary, &drift[0], corners, &given[0], &out[1, count - 1, 0])
        result[0, :count] = self.chain.solve(of_arcs, to_give)[0]
        for j in range(count):
            out[1, j, LENGTH] = self.dampings[j, LENGTH] * out[0, j, LENGTH]
            for i in range(COSTATE * (j + 1 < count)):
                out[1, j, COSTATE + i] = -self.dampings[j, i] * out[0, j + 1, i]
        for j in range(2):
            for i in range(COSTATE):
                out[0, count + j, i] = corners[j][i]
                out[1, count + j, i] = self.boundary.dampings[j][i] * corners[j][i]
        return result[0], result[1]

    cdef const double* checked(self, const double[:, ::1] step) except NULL:
        if step.shape[0] != self.count + 2 or step.shape[1] != ARC:
            raise ValueError("a step has the shape of the point")
        return &step[0, 0]

    def moved(self, step):
        cdef const double* change = self.checked(step)
        result = self.point + step
        cdef double[:, ::1] moved = result
        cdef const double* arc
        cdef double nodal = 0
        cdef int i, j
        for j in range(1, self.count):
            arc, change = &self.rows[j, 0], change + ARC
            if self.terms.precessing:
                nodal = arc[H] * change[K] - arc[K] * change[H]
                nodal /= arc[H] ** 2 + arc[K] ** 2 + LEVEL ** 4 / (arc[H] ** 2 + arc[K] ** 2 + 1e-9)
            take_step(arc, change, &moved[j, 0], nodal)
        for j in range(2):
            for i in range(PLACE):
                moved[self.count + j, i] = max(moved[self.count + j, i], self.terms.lowest[j][i])
        return result

    def size(self, step):
        cdef const double* change = self.checked(step)
        cdef const double* weight = &self.weights[0, 0]
        cdef double total = 0
        cdef int i
        for i in range(ARC * (self.count + 2)):
            total += (change[i] * weight[i]) ** 2
        return sqrt(total)

    def reach(self, step):
        cdef const double* change = self.checked(step)
        cdef int i, j, mode = self.terms.modes[0]
        cdef double most = 1e-300, shift = LARGEST_SWELL if mode == AVERAGED else LONGEST_SHIFT
        # A throttle that is nearly off answers linearly, however much the costates grow.
        cdef double turn = LARGEST_TURN * (1 if mode <= BURN else max(1, 0.3 / self.sizes.primer))
        for j in range(self.count + 2):
            most = max(most, fabs(change[LONGITUDE]) * self.weights[j, LONGITUDE] / shift)
            if j >= self.count:
                for i in range(ORBIT):
                    most = max(most, fabs(change[i]) / LARGEST_SWELL)
            else:
                for i in range(COSTATE, COSTATE + ORBIT):
                    most = max(most, fabs(change[i]) * self.weights[j, i] / turn)
                most = max(
                    most,
                    fabs(change[P]) / self.rows[j, P] / LARGEST_SWELL,
                    fabs(change[LENGTH]) * self.weights[j, LENGTH] * (self.terms.modes[j] != COAST),
                    -change[LENGTH] / self.rows[j, LENGTH] / LARGEST_CUT,
                )
            change += ARC
        return 1 / most
