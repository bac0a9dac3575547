"""The inverse and the inertia of a small symmetric matrix that need not be definite."""

from libc.math cimport fabs, isfinite, sqrt

cdef enum:
    MOST = 24


cdef inline int invert(double[MOST][MOST] matrix, int n) noexcept nogil:
    """Invert in place. Return how many eigenvalues are positive, or -1 if it is singular.

    The pivots are Bunch and Parlett's: a diagonal one has the sign of an eigenvalue, and a pair
    off the diagonal stands for one of each sign.
    """
    cdef double wide[MOST][2 * MOST]
    cdef double units[MOST]
    cdef double diagonal, off, check = 0
    cdef int source[MOST]  # the row that was the pivot of each column
    cdef int i, k, best = 0, row = 0, column = 0, done = 0, positive = 0
    for i in range(n):
        # Scaled to unit rows, so that the sign of a weak damping is not lost beside a penalty.
        units[i], source[i] = 0, -1
        for k in range(n):
            units[i] = max(units[i], fabs(matrix[i][k]))
        units[i] = 1 / sqrt(units[i])
    for i in range(n):
        for k in range(n):
            wide[i][k], wide[i][n + k] = matrix[i][k] * units[i] * units[k], i == k
    while done < n:
        diagonal = off = 0
        for i in range(n):
            if source[i] < 0:
                if fabs(wide[i][i]) > diagonal:
                    best, diagonal = i, fabs(wide[i][i])
                for k in range(i):
                    if source[k] < 0 and fabs(wide[i][k]) > off:
                        row, column, off = i, k, fabs(wide[i][k])
        if diagonal > 0.64 * off:
            positive, done, source[best] = positive + (wide[best][best] > 0), done + 1, best
            eliminate(wide, n, best, best)
        elif off > 0:
            positive, done, source[row], source[column] = positive + 1, done + 2, column, row
            eliminate(wide, n, row, column)
            eliminate(wide, n, column, row)
        else:
            return -1
    for i in range(n):
        for k in range(n):
            matrix[i][k] = wide[source[i]][n + k] * units[i] * units[k]
            check += matrix[i][k]
    return positive if isfinite(check) else -1


cdef inline void eliminate(double[MOST][2 * MOST] wide, int n, int row, int column) noexcept nogil:
    cdef double pivot[2 * MOST]
    cdef double multiple = 1 / wide[row][column]
    cdef int i, k
    for k in range(2 * n):
        pivot[k] = wide[row][k] = wide[row][k] * multiple
    for i in range(n):
        multiple = wide[i][column]
        if i != row and multiple != 0:
            for k in range(2 * n):
                wide[i][k] -= multiple * pivot[k]
