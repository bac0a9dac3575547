"""Mean elements under steady gravity, as orbpack/physics/gravity.py defines them, and coasts.

A place is a row (p, f, g, h, k, true longitude), with mu = 1. A coast is found by Picard's
iteration on Gauss's nodes. With no step control the results are smooth in the place, and each is
returned as a change, so that differences of them keep their digits.
"""

from libc.math cimport M_PI, acosh, atan2, ceil, cos, fabs, fmax, fmin, hypot, round, sin, sqrt
from libc.stdlib cimport free, malloc
from libc.string cimport memset

from .columns cimport LONGITUDE, PLACE, TIME, F, G, H, K, P
from .integrator cimport LANES, Rates
from .longitude_rates cimport COAST, rates_for
from .terms cimport require_terms

import numpy as np

from .errors import NumericalError

cdef enum:
    NODES = 12  # in a panel
    FEWEST_PANELS = 4  # in a revolution: they resolve J6 on a circle
    MOST_PANELS = 128  # enough for an eccentricity of 0.997
    MOST_SWEEPS = 80  # each gains three digits at Earth, and one on the thinnest ellipse at Saturn

cdef double PANEL_SHARE = 0.7  # of the distance to the complex pole of the time's rate
cdef double SETTLED = 1e-15  # a sweep that changes the elements less leaves nothing to gain
cdef double ROUNDING = 1e-10  # below this, a sweep that gains nothing has met the rounding

cdef double SHARES[NODES]
cdef double WEIGHTS[NODES]
cdef double INTEGRALS[NODES][NODES]  # from a panel's start to each node, of each node's value

# The angle is that swept in the orbit's plane. A change of longitude is what the plane's turn adds.
cdef struct Node:
    double change[PLACE]
    double angle, time, weight

cdef struct Coast:
    Node nodes[NODES * MOST_PANELS]
    double change[PLACE]
    double span
    int panels


def _tabulate():
    cdef int i, j
    roots, weights = np.polynomial.legendre.leggauss(NODES)
    basis = np.linalg.inv(np.polynomial.legendre.legvander(roots, NODES - 1))
    areas = np.polynomial.legendre.legval(roots, np.polynomial.legendre.legint(basis, lbnd=-1))
    for i in range(NODES):
        SHARES[i], WEIGHTS[i] = (roots[i] + 1) / 2, weights[i] / weights.sum()
        for j in range(NODES):
            INTEGRALS[i][j] = areas[j, i] / 2


cdef inline double semi_major_axis(const double* y) noexcept nogil:
    return y[P] / (1 - y[F] * y[F] - y[G] * y[G])


cdef inline double centre(const double* y, double longitude) noexcept nogil:
    """Return the true longitude less the mean one."""
    cdef double root = sqrt(1 - y[F] * y[F] - y[G] * y[G]), c = cos(longitude), s = sin(longitude)
    c, s = y[F] * c + y[G] * s, y[F] * s - y[G] * c
    return 2 * atan2(s, 1 + root + c) + root * s / (1 + c)


cdef double kepler_angle(const double* y, double longitude, double turn) noexcept nogil:
    """Return the true longitude's change from there, as the mean one changes by `turn`."""
    cdef double e = hypot(y[F], y[G]), apse = atan2(y[G], y[F]), step, anomaly
    cdef double mean = longitude - centre(y, longitude) + turn - apse
    cdef double near = mean - 2 * M_PI * round(mean / (2 * M_PI))
    anomaly = near + (0.85 * e if near > 0 else -0.85 * e)  # Danby's start, which never fails
    for _ in range(MOST_SWEEPS):
        step = (anomaly - e * sin(anomaly) - near) / (1 - e * cos(anomaly))
        anomaly -= step
        if fabs(step) < ROUNDING:
            break
    step = 2 * atan2(e * sin(anomaly), 1 + sqrt(1 - e * e) - e * cos(anomaly))
    return turn - centre(y, longitude) + e * sin(anomaly) + step


cdef inline void add(const double* place, const double* change, double* y) noexcept nogil:
    cdef int i
    for i in range(PLACE):
        y[i] = place[i] + change[i]


cdef void begin(Coast* coast, const double* place, double span) noexcept nogil:
    cdef double pole = acosh(1 / fmax(hypot(place[F], place[G]), ROUNDING))
    cdef double panels = fmax(FEWEST_PANELS, ceil(2 * M_PI / (PANEL_SHARE * pole)))
    coast.panels, coast.span = <int>fmin(panels, MOST_PANELS), span
    memset(coast.nodes, 0, NODES * coast.panels * sizeof(Node))


cdef double sweep(
    Coast* coast, const double* parameters, const double* place, double duration
) noexcept nogil:
    """Improve a coast from a place, and return how far its span had to change to last so long."""
    cdef Rates rates = rates_for(COAST, parameters)
    cdef double y[LANES]
    cdef double slopes[NODES][LANES]
    cdef double cosines[NODES]
    cdef double sines[NODES]
    cdef double paces[NODES]
    cdef double length = coast.span / coast.panels, time = 0, w, total, shift
    cdef Node* node
    cdef int panel, i, j, k
    memset(y, 0, sizeof(y))
    memset(coast.change, 0, sizeof(coast.change))
    for panel in range(coast.panels):
        node = coast.nodes + NODES * panel
        for i in range(NODES):
            node[i].angle = (panel + SHARES[i]) * length
            add(place, node[i].change, y)
            y[LONGITUDE] += node[i].angle
            cosines[i], sines[i] = cos(y[LONGITUDE]), sin(y[LONGITUDE])
            rates(parameters, y, slopes[i], False)
            slopes[i][LONGITUDE] -= 1
            w = 1 + y[F] * cosines[i] + y[G] * sines[i]
            paces[i] = length * slopes[i][TIME] * w * w / (y[P] * sqrt(y[P]))
        for i in range(NODES):
            shift = -node[i].change[LONGITUDE]
            for k in range(PLACE):
                total = 0
                for j in range(NODES):
                    total += INTEGRALS[i][j] * slopes[j][k]
                node[i].change[k] = coast.change[k] + length * total
            # Kepler's part of the time's rate takes the new elements, which halves the sweeps.
            add(place, node[i].change, y)
            shift += node[i].change[LONGITUDE]
            w = 1 + y[F] * (cosines[i] - shift * sines[i]) + y[G] * (sines[i] + shift * cosines[i])
            paces[i] *= y[P] * sqrt(y[P]) / (w * w)
        for i in range(NODES):
            total = 0
            for j in range(NODES):
                total += INTEGRALS[i][j] * paces[j]
            node[i].time, node[i].weight = time + total, WEIGHTS[i] * paces[i]
        for i in range(NODES):
            time += node[i].weight
            for k in range(PLACE):
                coast.change[k] += length * WEIGHTS[i] * slopes[i][k]
    add(place, coast.change, y)
    w = semi_major_axis(y)
    length = kepler_angle(y, y[LONGITUDE] + coast.span, (duration - time) / (w * sqrt(w)))
    coast.span += length
    return fabs(length)


cdef inline double complex twist(const double* place, double complex tilt) noexcept nogil:
    """Return a number with half the angle between a tilted plane's two origins of longitude.

    One is that of the frame. The other is carried over from the place's own plane.
    """
    cdef double complex plane = place[H] + 1j * place[K]
    return 1 + place[H] * place[H] + place[K] * place[K] + plane * tilt.conjugate()


cdef inline double stretch(const double* place, double f, double g) noexcept nogil:
    """Return what a change of f and g adds to the square of the eccentricity."""
    return f * (2 * place[F] + f) + g * (2 * place[G] + g)


cdef void average(
    const Coast* coasts, const double* place, double period, bint phased, double* offset
) noexcept nogil:
    """Set the mean elements less the place's; if `phased`, the mean orbit's true longitude too."""
    cdef double complex apse = place[F] + 1j * place[G], plane = place[H] + 1j * place[K]
    cdef double complex shape = 0, tilt = 0, change, half, turn
    cdef double a = semi_major_axis(place), size = 0, phase = 0, total = 0, weight, bound
    cdef double y[PLACE]
    cdef const Node* node
    cdef int side, n
    for side in range(2):
        for n in range(NODES * coasts[side].panels):
            node = &coasts[side].nodes[n]
            weight = fabs(node.weight) * (1 - fabs(node.time) / period)
            add(place, node.change, y)
            bound = 1 - y[F] * y[F] - y[G] * y[G]
            change = node.change[H] + 1j * node.change[K]
            half = twist(place, change)
            turn = half * (1 / (half.real * half.real + half.imag * half.imag))
            total += weight
            size += weight / bound * (
                node.change[P] + a * stretch(place, node.change[F], node.change[G])
            )
            tilt += weight * change * turn
            change = node.change[F] + 1j * node.change[G]
            shape += weight * turn * (change * half + 2j * half.imag * apse)
            if phased:
                phase += weight * (
                    node.angle - 2 * M_PI * node.time / period + node.change[LONGITUDE]
                    + 2 * atan2(half.imag, half.real) - centre(y, y[LONGITUDE] + node.angle)
                )
    size, shape, tilt = size / total, shape * (1 / total), tilt * (1 / total)
    tilt *= twist(place, 0) / (1 - plane.conjugate() * tilt)
    half = twist(place, tilt)
    shape = (shape * half.conjugate() - 2j * half.imag * apse) / half
    offset[F], offset[G], offset[H], offset[K] = shape.real, shape.imag, tilt.real, tilt.imag
    bound = stretch(place, offset[F], offset[G])
    offset[P], offset[LONGITUDE] = size * (place[P] / a - bound) - a * bound, 0
    if phased:
        add(place, offset, y)
        phase = phase / total - 2 * atan2(half.imag, half.real) + centre(y, place[LONGITUDE])
        offset[LONGITUDE] = kepler_angle(y, place[LONGITUDE], phase)


cdef inline bint is_ellipse(const double* y) noexcept nogil:
    return y[P] > 0 and y[F] * y[F] + y[G] * y[G] < 1


cdef inline bint has_settled(double change, double previous) noexcept nogil:
    return change < SETTLED or previous <= change < ROUNDING


cdef bint settle(
    Coast* coasts, const double* parameters, const double* given, bint is_mean, bint phased,
    double* offset
) noexcept nogil:
    """Set the mean elements less the osculating ones, of which either may be `given`."""
    cdef double place[PLACE]
    cdef double found[PLACE]
    cdef double period, change = 1, previous
    cdef int i, side
    memset(offset, 0, PLACE * sizeof(double))
    for side in range(2):
        begin(coasts + side, given, 2 * M_PI * (1 - 2 * side))
    for _ in range(MOST_SWEEPS):
        for i in range(PLACE):
            place[i] = given[i] - offset[i] * is_mean
        if not is_ellipse(place):
            return False
        period = 2 * M_PI * semi_major_axis(place) ** 1.5
        for side in range(2):
            sweep(coasts + side, parameters, place, period * (1 - 2 * side))
        average(coasts, place, period, phased, found)
        previous, change = change, 0
        for i in range(PLACE):
            change += fabs(found[i] - offset[i]) / (given[P] if i == P else 1)
            offset[i] = found[i]
        if has_settled(change, previous):
            return True
    return False


cdef bint fly(
    Coast* coast, const double* parameters, const double* place, double duration, double* change
) noexcept nogil:
    cdef double step, previous
    cdef int i
    if not is_ellipse(place):
        return False
    step = duration / semi_major_axis(place) ** 1.5
    begin(coast, place, kepler_angle(place, place[LONGITUDE], step))
    step = 1
    for _ in range(MOST_SWEEPS):
        previous, step = step, sweep(coast, parameters, place, duration)
        if has_settled(step / (2 * M_PI), previous / (2 * M_PI)):
            for i in range(PLACE):
                change[i] = coast.change[i]
            change[LONGITUDE] += coast.span
            return True
    return False


cdef Coast* workspace(const double[:, ::1] places, const double[::1] parameters) except NULL:
    require_terms(parameters)
    if places.shape[1] != PLACE:
        raise ValueError("expected rows of 6")
    if not WEIGHTS[0]:
        _tabulate()
    cdef Coast* coasts = <Coast*>malloc(2 * sizeof(Coast))
    if coasts == NULL:
        raise MemoryError
    return coasts


def mean_offsets(
    const double[:, ::1] places, const double[::1] parameters, bint are_mean, bint phased
):
    """Return the mean elements less the osculating ones, for places of either kind.

    If `phased`, the last of the mean elements is the true longitude on the mean orbit, and
    otherwise the osculating one. Raise NumericalError if a place has no mean orbit.
    """
    result = np.empty((places.shape[0], PLACE))
    cdef double[:, ::1] offsets = result
    cdef Coast* coasts = workspace(places, parameters)
    cdef bint found = True
    cdef Py_ssize_t n
    with nogil:
        for n in range(places.shape[0]):
            found = found and settle(
                coasts, &parameters[0], &places[n, 0], are_mean, phased, &offsets[n, 0]
            )
    free(coasts)
    if not found:
        raise NumericalError("the orbit has no mean elements")
    return result


def coast_changes(
    const double[:, ::1] places, const double[::1] durations, const double[::1] parameters
):
    """Return how a coast of at most about a period, forward or back, changes each place."""
    if durations.shape[0] != places.shape[0]:
        raise ValueError("expected a duration for each place")
    result = np.empty((places.shape[0], PLACE))
    cdef double[:, ::1] changes = result
    cdef Coast* coast = workspace(places, parameters)
    cdef bint flown = True
    cdef Py_ssize_t n
    with nogil:
        for n in range(places.shape[0]):
            flown = flown and fly(
                coast, &parameters[0], &places[n, 0], durations[n], &changes[n, 0]
            )
    free(coast)
    if not flown:
        raise NumericalError("the coast failed")
    return result
