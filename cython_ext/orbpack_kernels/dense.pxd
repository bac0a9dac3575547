"""Linear algebra on matrices too small for a call to LAPACK to pay."""

from libc.math cimport fabs

from .columns cimport COSTATE, LENGTH

cdef enum:
    SIDE = 8

cdef struct Factors:
    double lu[SIDE][SIDE]
    int pivot[SIDE]

cdef struct Transition:
    double part[2][2][SIDE][SIDE]  # of the end's states or costates, by those of the start


cdef inline double factorise(Factors* factors, int n) noexcept nogil:
    """Replace `factors.lu` by its LU factors, and return its determinant."""
    cdef double determinant = 1, multiple
    cdef int i, j, k, best
    for k in range(n):
        best = k
        for i in range(k + 1, n):
            if fabs(factors.lu[i][k]) > fabs(factors.lu[best][k]):
                best = i
        factors.pivot[k] = best
        if best != k:
            determinant = -determinant
            for j in range(n):
                factors.lu[k][j], factors.lu[best][j] = factors.lu[best][j], factors.lu[k][j]
        determinant *= factors.lu[k][k]
        factors.lu[k][k] = 1 / factors.lu[k][k]
        for i in range(k + 1, n):
            multiple = factors.lu[i][k] = factors.lu[i][k] * factors.lu[k][k]
            for j in range(k + 1, n):
                factors.lu[i][j] -= multiple * factors.lu[k][j]
    return determinant


cdef inline void substitute(const Factors* factors, int n, double* x) noexcept nogil:
    """Replace the right-hand side `x` by the solution."""
    cdef int i, j
    for i in range(n):
        x[i], x[factors.pivot[i]] = x[factors.pivot[i]], x[i]
    for i in range(n):
        for j in range(i):
            x[i] -= factors.lu[i][j] * x[j]
    for i in range(n - 1, -1, -1):
        for j in range(i + 1, n):
            x[i] -= factors.lu[i][j] * x[j]
        x[i] *= factors.lu[i][i]


cdef inline void add_row(double* row, double multiple, const double* other) noexcept nogil:
    """Add a multiple of another row. Its fixed length lets the compiler use vector registers."""
    cdef double total[SIDE]
    cdef int c
    for c in range(SIDE):
        total[c] = row[c] + multiple * other[c]
    for c in range(SIDE):
        row[c] = total[c]


cdef inline void substitute_columns(
    const Factors* factors, int n, double[SIDE][SIDE] x
) noexcept nogil:
    """Do the same for every column of `x` at once, so that no sum waits for the one before."""
    cdef int i, j, c
    for i in range(n):
        j = factors.pivot[i]
        for c in range(SIDE * (j != i)):
            x[i][c], x[j][c] = x[j][c], x[i][c]
    for i in range(n):
        for j in range(i):
            add_row(x[i], -factors.lu[i][j], x[j])
    for i in range(n - 1, -1, -1):
        for j in range(i + 1, n):
            add_row(x[i], -factors.lu[i][j], x[j])
        for c in range(SIDE):
            x[i][c] *= factors.lu[i][i]


cdef inline bint carry_across(
    const Transition* arc, const double[SIDE][SIDE] after, int n, Factors* transport,
    double[SIDE][SIDE] before
) noexcept nogil:
    """Carry S in d(costate) = S d(state) from an arc's end to its start.

    Return whether it passes a conjugate point on the way.
    """
    cdef double by_state[SIDE][SIDE]
    cdef int i, k
    for i in range(n):
        for k in range(SIDE):
            transport.lu[i][k] = arc.part[1][1][i][k]
            by_state[i][k] = -arc.part[1][0][i][k]
        for k in range(n):
            add_row(transport.lu[i], -after[i][k], arc.part[0][1][k])
            add_row(by_state[i], after[i][k], arc.part[0][0][k])
    cdef bint conjugate = factorise(transport, n) < 0
    substitute_columns(transport, n, by_state)
    for i in range(n):
        for k in range(n):
            before[i][k] = 0.5 * (by_state[i][k] + by_state[k][i])
    return conjugate


cdef inline void gather(
    Transition* arc, const double* block, const int* column, int n
) noexcept nogil:
    """Set the transition of the `n` states in use, from a flight's block."""
    cdef int a, b, i, k
    for a in range(2):
        for b in range(2):
            for i in range(n):
                for k in range(n):
                    arc.part[a][b][i][k] = block[
                        LENGTH * (a * COSTATE + column[i]) + b * COSTATE + column[k]
                    ]


cdef inline int negative_eigenvalues(Factors matrix, int n) noexcept nogil:
    """Count them for the symmetric `matrix.lu`, by Sylvester's law of inertia."""
    cdef int i, j, k, count = 0
    for k in range(n):
        count += matrix.lu[k][k] < 0
        for i in range(k + 1, n):
            for j in range(k + 1, n):
                matrix.lu[i][j] -= matrix.lu[i][k] * matrix.lu[k][j] / matrix.lu[k][k]
    return count
