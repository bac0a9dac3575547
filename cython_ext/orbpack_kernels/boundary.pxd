"""The conditions at a path's two ends, and the small linear system that a sweep leaves there.

Its unknowns are the changes of the free coordinates and the multiplier of the target. Together
with the sweep's pivots, its eigenvalues tell whether the step leads to a maximum.
"""

from libc.math cimport INFINITY
from libc.string cimport memcpy, memset

from .columns cimport COSTATE, LENGTH, LONGITUDE, PLACE, H, K
from .sizes cimport Sizes, corner_damping, state_sizes
from .symmetric cimport MOST, invert
from .terms cimport Jump, limit_jump

cdef enum:
    SINGULAR = -100
    TARGET = 2 * COSTATE  # the multipliers follow the coordinates of both ends

cdef struct Boundary:
    bint free[2][COSTATE]
    double bases[2][COSTATE][COSTATE]  # [end][state][coordinate]
    double bends[2][COSTATE][COSTATE]  # the second variation in the coordinates
    double dampings[2][COSTATE]
    double stiff[COSTATE]  # a unit damping of the miss
    double penalty[COSTATE]
    double slack[COSTATE]
    double gain[COSTATE]
    double units[MOST]
    double inverse[MOST][MOST]
    int used[MOST]
    int size, states


cdef inline void pull_back(
    Boundary* boundary, int side, const double* chart, const double* limits, int size, double* pull
) noexcept nogil:
    """Turn the gain by each state into that by each coordinate, and keep its derivatives.

    This is transversality, for every kind of end. A chart is the six elements, their derivatives
    [element, coordinate], and their second ones. Delta-v and time are coordinates of their own.
    """
    cdef const double* basis = chart + PLACE
    cdef const double* second = basis + PLACE * COSTATE
    cdef double gains[COSTATE]
    cdef double bend
    cdef Jump jump
    cdef int i, k, a, b
    memset(gains, 0, sizeof(gains))
    memcpy(gains, chart, PLACE * sizeof(double))
    cdef bint held = limit_jump(limits, size, gains, INFINITY, &jump)
    for i in range(PLACE):
        gains[i], pull[i] = pull[i] - (jump.gradient[i] if held else 0), 0
    for a in range(COSTATE):
        for i in range(PLACE):
            boundary.bases[side][i][a] = basis[COSTATE * i + a]
            pull[a] += gains[i] * basis[COSTATE * i + a]
        for b in range(COSTATE):
            bend = 0
            for i in range(PLACE):
                bend += gains[i] * second[COSTATE * (COSTATE * i + a) + b]
                for k in range(PLACE * held):
                    bend -= basis[COSTATE * i + a] * jump.hessian[i][k] * basis[COSTATE * k + b]
            boundary.bends[side][a][b] = bend


cdef inline void arrange(Boundary* boundary, const Sizes* sizes, bint planar) noexcept nogil:
    """List the unknowns, now that it is known which coordinates are free."""
    cdef double target[COSTATE]
    cdef int i, side, n = 0
    state_sizes(sizes, sizes.count - 1, target)
    target[LONGITUDE] = max(1, sizes.angle * sizes.change)
    for side in range(2):
        for i in range(COSTATE):
            boundary.free[side][i] &= not (planar and H <= i <= K)
            if boundary.free[side][i]:
                boundary.used[n], boundary.units[n] = COSTATE * side + i, sizes.corners[side][i]
                n += 1
    boundary.size = n
    for i in range(COSTATE):
        boundary.stiff[i] = sizes.worth / target[i] ** 2
        boundary.stiff[i] *= i < LONGITUDE or not boundary.free[1][i]
        # Large enough to stand for the target in the sweep, and small enough to keep digits.
        boundary.penalty[i] = 1e3 * boundary.stiff[i]
        if not (planar and H <= i <= K):
            boundary.used[n], boundary.units[n] = TARGET + i, sizes.worth / target[i]
            n += 1
    boundary.states, boundary.size = n - boundary.size, n


cdef inline int close(
    Boundary* boundary, const Sizes* sizes, const double* response, double damping
) noexcept:
    """Factorise, and return how many more directions rise than the target accounts for."""
    cdef double full[MOST][MOST]
    # The target gives a little, so that a costate on which little depends cannot run away.
    cdef double share = min(1e-4 * damping + 1e-12, 5e-4), term
    cdef int i, k, a, b, side, n = boundary.size
    memset(full, 0, sizeof(full))
    corner_damping(sizes, boundary.dampings)
    for i in range(COSTATE):
        boundary.slack[i] = share / boundary.stiff[i] if boundary.stiff[i] > 0 else 0
        boundary.gain[i] = 1 / (1 - boundary.slack[i] * boundary.penalty[i])
        for k in range(COSTATE):
            full[TARGET + i][TARGET + k] = response[LENGTH * (COSTATE + i) + COSTATE + k]
            for side in range(2):
                full[COSTATE * side + i][COSTATE * side + k] = boundary.bends[side][i][k]
        full[TARGET + i][TARGET + i] += boundary.slack[i] * boundary.gain[i]
        for side in range(2):
            # The least damping keeps a direction of exact symmetry from following rounding noise.
            boundary.dampings[side][i] *= max(damping, 1e-8)
            full[COSTATE * side + i][COSTATE * side + i] -= boundary.dampings[side][i]
    for a in range(COSTATE):
        for i in range(COSTATE):
            if boundary.free[0][a] and boundary.bases[0][i][a] != 0:
                for k in range(COSTATE):
                    term = boundary.bases[0][i][a] * response[LENGTH * i + k]
                    for b in range(COSTATE):
                        full[a][b] += term * boundary.bases[0][k][b]
                    term = response[LENGTH * (COSTATE + k) + i] * boundary.bases[0][i][a]
                    full[TARGET + k][a] = full[a][TARGET + k] = full[a][TARGET + k] + term
            term = boundary.gain[i] * boundary.bases[1][i][a]
            full[TARGET + i][COSTATE + a] = full[COSTATE + a][TARGET + i] = -term
            for b in range(COSTATE * (term != 0)):
                full[COSTATE + a][COSTATE + b] += (
                    term * boundary.penalty[i] * boundary.bases[1][i][b]
                )
    for a in range(n):
        for b in range(n):
            term = boundary.units[a] * boundary.units[b]
            boundary.inverse[a][b] = full[boundary.used[a]][boundary.used[b]] * term
    cdef int positive = invert(boundary.inverse, n)
    if positive < 0:
        return SINGULAR
    return positive - boundary.states


cdef inline void settle(
    const Boundary* boundary, const double* drift, double[2][COSTATE] corners, double* given,
    double* miss
) noexcept nogil:
    """Close the path, whose ends would `drift` if left alone.

    Replace the gains in `corners` by their step. Set what the sweep must be `given`, and the
    `miss` that the slack leaves.
    """
    cdef double sides[MOST]
    cdef double unknowns[MOST]
    cdef double moved
    cdef int i, a
    memset(unknowns, 0, sizeof(unknowns))
    for a in range(COSTATE):
        sides[a], sides[COSTATE + a] = corners[0][a], corners[1][a]
        sides[TARGET + a] = drift[COSTATE + a]
        for i in range(COSTATE):
            sides[a] += drift[i] * boundary.bases[0][i][a]
    for a in range(boundary.size):
        for i in range(boundary.size):
            unknowns[boundary.used[a]] -= (
                boundary.inverse[a][i] * boundary.units[i] * sides[boundary.used[i]]
            )
        unknowns[boundary.used[a]] *= boundary.units[a]
    for i in range(COSTATE):
        corners[0][i], corners[1][i] = unknowns[i], unknowns[COSTATE + i]
        given[i], given[COSTATE + i], moved = 0, unknowns[TARGET + i], 0
        for a in range(COSTATE):
            given[i] += boundary.bases[0][i][a] * unknowns[a]
            moved += boundary.bases[1][i][a] * unknowns[COSTATE + a]
        miss[i] = (
            -boundary.slack[i] * boundary.gain[i]
            * (unknowns[TARGET + i] - boundary.penalty[i] * moved)
        )
