"""The Hamiltonian's average over a revolution in true longitude, and what varies about it.

The coast's part is periodic, so the trapezoidal rule converges on it geometrically. The engine's
part is taken over the lit arc alone. The edges of that arc move with the state, and the rates are
the exact derivatives of the sum, so the average is itself a Hamiltonian system.

A shadow's length grows as the square root of its depth, which has no derivative at first. So one
whose half is shorter than the shadow smoothing is shortened further.
"""

from libc.math cimport M_PI, fmin, log, sqrt
from libc.string cimport memcpy, memset

from .columns cimport ARC, COSTATE, LONGITUDE, F, G
from .integrator cimport FLIGHT, LANES, Rates, input_row, output_row, vectorised_double
from .longitude_rates cimport COAST, engine_rates, rates_for
from .roots cimport bracketed_root
from .terms cimport (
    AT_FUSED, AT_POINTS, AT_SHADOW_SMOOTHING, OBLATE, TWO_BODY, has_outages, margin_rates,
    require_terms,
)

import numpy as np

cdef enum:
    PROBES = 12  # on a revolution: no dip of an outage's margin slips between so many
    MOST_COAST_POINTS = 96  # enough for an eccentricity of 0.97
    BY_LONGITUDE = COSTATE + LONGITUDE  # where a flow has minus the derivative by it
    LONGITUDE_ROW = LANES * (LONGITUDE + 1)

cdef double BRIEFEST = 1e-3  # radians: a shadow whose half is shorter is shortened to nothing

# A function of the state: its value, its changes in each lane, and its flow with theirs.
cdef struct Angle:
    double value
    double change[LANES]
    double flow[FLIGHT]

cdef struct Probe:
    const double* parameters
    double point[LANES]
    bint slope


cdef vectorised_double accumulate(
    output_row total, double weight, input_row part, int size
) noexcept nogil:
    cdef int i
    for i in range(size):
        total[i] += weight * part[i]
    return weight


cdef vectorised_double spread(
    output_row total, input_row values, input_row changes
) noexcept nogil:
    """Add to the sensitivities of each variable its value times the change in each lane."""
    cdef int i, j
    for i in range(LANES):
        for j in range(LANES):
            total[LANES * (i + 1) + j] += values[i] * changes[j]
    return 0


cdef vectorised_double differential(
    output_row changes, double weight, input_row flow, input_row y
) noexcept nogil:
    """Add the change in each lane of the function that has this flow, times a weight."""
    cdef int i, j
    for i in range(COSTATE):
        for j in range(LANES):
            changes[j] += weight * (
                flow[i] * y[LANES * (COSTATE + i + 1) + j]
                - flow[COSTATE + i] * y[LANES * (i + 1) + j]
            )
    return weight


cdef double probed(void* context, double longitude) noexcept nogil:
    cdef Probe* probe = <Probe*>context
    cdef double flow[LANES]
    probe.point[LONGITUDE] = longitude
    cdef double margin = margin_rates(probe.parameters, probe.point, flow, False)
    return -flow[BY_LONGITUDE] if probe.slope else margin


cdef bint find_shadow(const double* parameters, const double* y, double* edges) noexcept nogil:
    """Set the longitudes of entry and exit, and return whether there is a shadow.

    If nothing is lit they are a revolution apart.
    """
    cdef Probe probe
    cdef double margins[PROBES]
    cdef double step = 2 * M_PI / PROBES, at, low, least = 0, deepest = 0
    cdef int n, side, nearest = -1
    probe.parameters, probe.slope = parameters, False
    memcpy(probe.point, y, sizeof(probe.point))
    for n in range(PROBES):
        margins[n] = probed(&probe, n * step)
    for n in range(PROBES):
        at, low = n * step, margins[n]
        if not margins[(n + PROBES - 1) % PROBES] >= low <= margins[(n + 1) % PROBES]:
            continue
        if low >= 0:
            probe.slope = True
            at = bracketed_root(
                probed, &probe, at - step, probed(&probe, at - step), at + step,
                probed(&probe, at + step),
            )
            probe.slope = False
            low = probed(&probe, at)
        if low < least:
            nearest, deepest, least = n, at, low
    if nearest < 0:
        return False
    for side in range(2):
        at, low, n = deepest, least, nearest + 2 * side - 1
        while margins[(n + PROBES) % PROBES] < 0:
            at, low, n = n * step, margins[(n + PROBES) % PROBES], n + 2 * side - 1
            if abs(n - nearest) == PROBES:
                edges[0], edges[1] = 0, 2 * M_PI
                return True
        edges[side] = bracketed_root(
            probed, &probe, at, low, n * step, margins[(n + PROBES) % PROBES]
        )
    return edges[1] - edges[0] > 2 * BRIEFEST


cdef void follow_edge(
    const double* parameters, double* point, double longitude, bint varied, Angle* edge
) noexcept nogil:
    """Differentiate the longitude at which the margin is zero."""
    cdef double flow[FLIGHT]
    cdef double slope
    cdef int j, size = FLIGHT if varied else LANES
    edge.value = point[LONGITUDE] = longitude
    margin_rates(parameters, point, flow, False)
    slope = flow[BY_LONGITUDE]
    if varied:
        memset(point + LONGITUDE_ROW, 0, sizeof(edge.change))
        memset(edge.change, 0, sizeof(edge.change))
        differential(edge.change, 1 / slope, flow, point)
        memcpy(point + LONGITUDE_ROW, edge.change, sizeof(edge.change))
        margin_rates(parameters, point, flow, True)
    memset(edge.flow, 0, size * sizeof(double))
    accumulate(edge.flow, 1 / slope, flow, size)
    if varied:
        for j in range(LANES):
            flow[LANES + j] = -flow[LANES * (BY_LONGITUDE + 1) + j] / slope ** 2
        spread(edge.flow, flow, flow + LANES)


cdef void shadow_between(
    const double* parameters, double* point, const double* edges, bint varied, Angle* middle,
    Angle* half
) noexcept nogil:
    """Set the shadow's middle, and half of its length once that is smoothed."""
    cdef Angle edge, true
    cdef double smoothing = parameters[AT_SHADOW_SMOOTHING] ** 4, share, slope, bend
    cdef int j, side, size = FLIGHT if varied else LANES
    memset(middle, 0, sizeof(Angle))
    memset(half, 0, sizeof(Angle))
    memset(&true, 0, sizeof(Angle))
    for side in range(2):
        follow_edge(parameters, point, edges[side], varied, &edge)
        middle.value, true.value = middle.value + edge.value / 2, edge.value / 2 - true.value
        accumulate(middle.change, 0.5, edge.change, LANES * varied)
        accumulate(middle.flow, 0.5, edge.flow, size)
        accumulate(true.change, side - 0.5, edge.change, LANES * varied)
        accumulate(true.flow, side - 0.5, edge.flow, size)
    share = true.value ** 4 / (true.value ** 4 + smoothing)
    half.value, slope = share * true.value, share * (5 - 4 * share)
    bend = (5 - 8 * share) * 4 * share * (1 - share) / true.value
    accumulate(half.flow, slope, true.flow, size)
    if varied:
        for j in range(LANES):
            half.change[j], true.change[j] = slope * true.change[j], bend * true.change[j]
        spread(half.flow, true.flow, true.change)


cdef int coast_points(const double* parameters, const double* y) noexcept nogil:
    """Return enough for eight digits. Forces other than J2 have more harmonics."""
    cdef double square = fmin(y[F] ** 2 + y[G] ** 2, 0.99) + 1e-6
    cdef double count = 5 - 20 / log(sqrt(square) / (1 + sqrt(1 - square)))
    if parameters[AT_FUSED] != TWO_BODY and parameters[AT_FUSED] != OBLATE:
        count = 2 * count + 2
    return <int>fmin(count + 1, MOST_COAST_POINTS)


cdef double around(
    Rates rates, const double* parameters, double* point, int count, double* rate, bint varied
) noexcept nogil:
    """Add the average over a whole revolution to the rate, and return the Hamiltonian's."""
    cdef double part[FLIGHT]
    cdef double hamiltonian = 0
    cdef int n
    memset(point + LONGITUDE_ROW, 0, LANES * sizeof(double))
    for n in range(count):
        point[LONGITUDE] = 2 * M_PI * (n + 0.5) / count
        hamiltonian += rates(parameters, point, part, varied) / count
        accumulate(rate, 1.0 / count, part, FLIGHT if varied else LANES)
    return hamiltonian


cdef double in_sunlight(
    const double* parameters, double* point, const double* edges, double* rate, bint varied
) noexcept nogil:
    """The same for the engine's part, by the midpoint rule from exit to entry."""
    cdef Angle middle, half
    cdef double part[FLIGHT]
    cdef double mean[FLIGHT]
    cdef double by_middle[LANES]
    cdef double by_half[LANES]
    cdef double power = 0, turning = 0, shrinking = 0, place, lit
    cdef int j, n, count = <int>parameters[AT_POINTS], size = FLIGHT if varied else LANES
    shadow_between(parameters, point, edges, varied, &middle, &half)
    lit = 1 - half.value / M_PI
    memset(mean, 0, size * sizeof(double))
    memset(by_middle, 0, sizeof(by_middle))
    memset(by_half, 0, sizeof(by_half))
    for n in range(count):
        place = 1 - (2 * n + 1.0) / count  # from 1 at the exit to -1 at the entry
        point[LONGITUDE] = middle.value + M_PI + place * (half.value - M_PI)
        for j in range(LANES * varied):
            point[LONGITUDE_ROW + j] = middle.change[j] + place * half.change[j]
        power += engine_rates(parameters, point, part, varied) / count
        accumulate(mean, 1.0 / count, part, size)
        turning -= part[BY_LONGITUDE] / count
        shrinking -= place * part[BY_LONGITUDE] / count
        if varied:
            accumulate(by_middle, -lit / count, part + LANES * (BY_LONGITUDE + 1), LANES)
            accumulate(by_half, -place * lit / count, part + LANES * (BY_LONGITUDE + 1), LANES)
    accumulate(rate, lit, mean, size)
    accumulate(rate, lit * turning, middle.flow, size)
    accumulate(rate, lit * shrinking - power / M_PI, half.flow, size)
    if varied:
        memcpy(point + LONGITUDE_ROW, middle.change, sizeof(by_half))
        differential(by_half, -1 / M_PI, mean, point)
        for j in range(LANES):
            by_middle[j] -= turning / M_PI * half.change[j]
            by_half[j] -= 2 * shrinking / M_PI * half.change[j]
            half.change[j] /= -M_PI
        spread(rate, mean, half.change)
        spread(rate, middle.flow, by_middle)
        spread(rate, half.flow, by_half)
    return lit * power


cdef double averaged_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef double point[FLIGHT]
    cdef double edges[2]
    cdef double total
    cdef size_t size = (FLIGHT if varied else LANES) * sizeof(double)
    memcpy(point, y, size)
    memset(rate, 0, size)
    total = around(
        rates_for(COAST, parameters), parameters, point, coast_points(parameters, y), rate, varied
    )
    if not (has_outages(parameters) and find_shadow(parameters, y, edges)):
        total += around(engine_rates, parameters, point, <int>parameters[AT_POINTS], rate, varied)
    elif edges[1] - edges[0] < 2 * M_PI:
        total += in_sunlight(parameters, point, edges, rate, varied)
    rate[BY_LONGITUDE] = 0
    if varied:
        memset(rate + LANES * (BY_LONGITUDE + 1), 0, LANES * sizeof(double))
    return total


cdef void require_rows(const double[:, ::1] points, const double[::1] parameters) except *:
    require_terms(parameters)
    if points.shape[1] < LANES:
        raise ValueError("expected rows of states and costates")


def averages(const double[:, ::1] points, const double[::1] parameters):
    """Return the 16 averaged rates at each point, and then the averaged Hamiltonian."""
    cdef Py_ssize_t j
    require_rows(points, parameters)
    result = np.empty((points.shape[0], ARC))
    cdef double[:, ::1] rows = result
    with nogil:
        for j in range(points.shape[0]):
            rows[j, LANES] = averaged_rates(&parameters[0], &points[j, 0], &rows[j, 0], False)
    return result


def revolutions(const double[:, ::1] points, const double[::1] parameters, int count):
    """Hold each point's orbit and costates, and go round it in equal steps from its longitude.

    Return the rates of a coast and what the engine would add in sunlight, both indexed
    [point, step, variable], and the outages' margin.
    """
    cdef double point[LANES]
    cdef double flow[LANES]
    cdef Py_ssize_t j, n
    require_rows(points, parameters)
    cdef Rates coast = rates_for(COAST, &parameters[0])
    parts, result = np.empty((2, points.shape[0], count, LANES)), np.empty((len(points), count))
    cdef double[:, :, :, ::1] rates = parts
    cdef double[:, ::1] margins = result
    with nogil:
        for j in range(points.shape[0]):
            memcpy(point, &points[j, 0], sizeof(point))
            for n in range(count):
                point[LONGITUDE] = points[j, LONGITUDE] + 2 * M_PI * n / count
                coast(&parameters[0], point, &rates[0, j, n, 0], False)
                engine_rates(&parameters[0], point, &rates[1, j, n, 0], False)
                margins[j, n] = margin_rates(&parameters[0], point, flow, False)
    return parts[0], parts[1], result
