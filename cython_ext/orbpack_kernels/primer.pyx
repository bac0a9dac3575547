"""The switching function around an orbit in free time, where the longitude has no costate.

An arc is a row of 17, as in `equinoctial`. Its own longitude and delta-v are not used.
"""

from libc.math cimport M_PI, cos, sin, sqrt

from .columns cimport ARC, COSTATE, SPENT, F, G, H, K, P

import numpy as np

cdef enum:
    SAMPLES = 72  # around an orbit; the primer has at most three peaks

cdef double STEP = 2 * M_PI / SAMPLES
cdef double[SAMPLES] COSINES = [cos(STEP * n) for n in range(SAMPLES)]
cdef double[SAMPLES] SINES = [sin(STEP * n) for n in range(SAMPLES)]
cdef double LOWEST_TOP = -0.05  # a sample this far below zero is on no peak that rises above it


cdef inline double excess(const double* x, double c, double s) noexcept nogil:
    """Return the primer's length less its threshold, at a longitude of that cosine and sine."""
    cdef const double* costate = x + COSTATE
    cdef double w = 1 + x[F] * c + x[G] * s
    cdef double radial = costate[F] * s - costate[G] * c
    cdef double along = (
        2 * x[P] * costate[P]
        + costate[F] * ((w + 1) * c + x[F])
        + costate[G] * ((w + 1) * s + x[G])
    )
    cdef double normal = (
        (x[F] * costate[G] - x[G] * costate[F]) * (x[H] * s - x[K] * c)
        + (1 + x[H] ** 2 + x[K] ** 2) / 2 * (costate[H] * c + costate[K] * s)
    )
    return sqrt(x[P] * (radial ** 2 + (along ** 2 + normal ** 2) / w ** 2)) + costate[SPENT]


def switching_function(const double[:, ::1] arcs, const double[:, :] longitudes):
    """Return its values at longitudes (n, k) of the n arcs' orbits."""
    cdef Py_ssize_t j, n
    if arcs.shape[1] != ARC or longitudes.shape[0] != arcs.shape[0]:
        raise ValueError("expected rows of 17, and a row of longitudes for each")
    result = np.empty((longitudes.shape[0], longitudes.shape[1]))
    cdef double[:, ::1] values = result
    for j in range(longitudes.shape[0]):
        for n in range(longitudes.shape[1]):
            values[j, n] = excess(&arcs[j, 0], cos(longitudes[j, n]), sin(longitudes[j, n]))
    return result


def peaks(const double[:, ::1] arcs, double lowest):
    """Return the row, the longitude and the height of each maximum that is above `lowest`."""
    cdef double values[SAMPLES]
    cdef double low, top, high, longitude, height
    cdef Py_ssize_t j, n
    if arcs.shape[1] != ARC:
        raise ValueError("an arc has 17 numbers")
    found = []
    for j in range(arcs.shape[0]):
        for n in range(SAMPLES):
            values[n] = excess(&arcs[j, 0], COSINES[n], SINES[n])
        for n in range(SAMPLES):
            low, top = values[(n + SAMPLES - 1) % SAMPLES], values[n]
            high = values[(n + 1) % SAMPLES]
            if top > low and top >= high and top > LOWEST_TOP:
                longitude = STEP * (n + 0.5 * (high - low) / (2 * top - low - high))
                height = excess(&arcs[j, 0], cos(longitude), sin(longitude))
                if height > lowest:
                    found.append((j, longitude, height))
    return found
