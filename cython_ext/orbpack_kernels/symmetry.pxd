"""A burn's 16 x 16 sensitivities from 12 rows of 8, which is all that needs integrating.

A symmetry carries a flight into a flight, so the sensitivities take its generator at the start
to its generator at the end. Three rotations, a shift along the burn and a scaling of the costates
give five columns that way. The Hamiltonian is constant, which gives the row of the cost's costate.
"""

from libc.math cimport fabs
from libc.string cimport memset

from .columns cimport COSTATE, LONGITUDE, PLACE, SPENT, TIME, F, G, H, K, P
from .integrator cimport LANES

cdef enum:
    COLUMNS = 8  # by p, f, g, and every element's costate but the largest


cdef inline int largest_costate(const double* start) noexcept nogil:
    cdef int i, largest = P
    cdef double size = fabs(start[COSTATE + P] * start[P])
    for i in range(F, PLACE):
        if fabs(start[COSTATE + i]) > size:
            largest, size = i, fabs(start[COSTATE + i])
    return largest


cdef inline void seed(const double* start, double* rows) noexcept nogil:
    """Set the sensitivities of the elements and of their costates at the start."""
    cdef int i, largest = largest_costate(start)
    memset(rows, 0, 2 * PLACE * COLUMNS * sizeof(double))
    for i in range(H):
        rows[COLUMNS * i + i] = 1
    for i in range(PLACE - 1):
        rows[COLUMNS * (PLACE + i + (i >= largest)) + H + i] = 1


cdef inline void complete(
    const double* start, const double* end, const double* rows, double* block
) noexcept nogil:
    """Fill a block's first 16 rows. The next two already hold the rates at the start and end."""
    cdef const double* first = block + LANES * LANES
    cdef const double* last = first + LANES
    cdef double by[LANES][LANES]  # the end's derivatives by each variable at the start
    cdef double before[LANES]
    cdef double after[LANES]
    cdef double h = start[H], k = start[K], s = 2 / (1 + h * h + k * k)
    # The turns that change only L, only h and only k among those three.
    cdef double[3][3] axes = [
        [s * k, -s * h, s - 1], [s, 0, -s * k], [0, s, s * h]
    ]
    cdef int[3] turned = [LONGITUDE, H, K]
    cdef int i, j, column, largest = largest_costate(start)
    memset(by, 0, sizeof(by))
    for j in range(COLUMNS):
        column = j if j < H else COSTATE + j - H + (j - H >= largest)
        for i in range(PLACE):
            by[column][i] = rows[COLUMNS * i + j]
            by[column][COSTATE + i] = rows[COLUMNS * (PLACE + i) + j]
    for i in range(LANES):
        before[i], after[i] = start[i] * (i >= COSTATE), end[i] * (i >= COSTATE)
    deduce(by, COSTATE + largest, before, after)
    for j in range(3):
        rotation(start, axes[j], before)
        rotation(end, axes[j], after)
        deduce(by, turned[j], before, after)
    deduce(by, SPENT, first, last)
    for j in range(LANES):
        by[j][SPENT], by[j][TIME] = j == SPENT, j == TIME
        by[j][COSTATE + SPENT], by[j][COSTATE + TIME] = 0, j == COSTATE + TIME
        s = -first[COSTATE + j] if j < COSTATE else first[j - COSTATE]
        for i in range(TIME):
            s -= last[i] * by[j][COSTATE + i] - last[COSTATE + i] * by[j][i]
        by[j][COSTATE + SPENT] = s
        for i in range(LANES):
            block[LANES * i + j] = by[j][i]


cdef inline void deduce(
    double[LANES][LANES] by, int column, const double* before, const double* after
) noexcept nogil:
    """Set the one unknown column that a symmetry moves, so that `before` is taken to `after`."""
    cdef double total[LANES]
    cdef int i, j
    for i in range(LANES):
        total[i] = after[i]
    for j in range(LANES):
        if before[j] != 0:
            for i in range(LANES):
                total[i] -= before[j] * by[j][i]
    for i in range(LANES):
        by[column][i] = total[i] / before[column]


cdef inline void rotation(const double* y, const double* axis, double* change) noexcept nogil:
    """Set the rates of elements and costates as the whole turns about an axis."""
    cdef double h = y[H], k = y[K], a = axis[0], b = axis[1], c = axis[2]
    cdef double lh = y[COSTATE + H], lk = y[COSTATE + K], turn = a * k - b * h + c
    cdef double spin = y[COSTATE + LONGITUDE] + y[F] * y[COSTATE + G] - y[G] * y[COSTATE + F]
    memset(change, 0, LANES * sizeof(double))
    change[F], change[G], change[LONGITUDE] = -y[G] * turn, y[F] * turn, turn
    change[H] = a * (1 + h * h - k * k) / 2 + b * h * k - c * k
    change[K] = a * h * k + b * (1 - h * h + k * k) / 2 + c * h
    change[COSTATE + F], change[COSTATE + G] = -y[COSTATE + G] * turn, y[COSTATE + F] * turn
    change[COSTATE + H] = b * spin - lh * (a * h + b * k) - lk * turn
    change[COSTATE + K] = lh * turn - a * spin - lk * (a * h + b * k)
