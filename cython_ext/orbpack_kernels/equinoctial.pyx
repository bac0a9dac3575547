"""Burns against delta-v, with their costates, in modified equinoctial elements.

An arc is a row of 17: (p, f, g, h, k, true longitude, delta-v spent, unused), their eight
costates, and the arc's own delta-v. `inertia` is initial mass over thrust; zero is an impulse.
"""

from libc.math cimport NAN, cos, exp, fabs, fmax, fmin, isfinite, sin, sqrt  # no-cython-lint
from libc.string cimport memcpy, memset

from .columns cimport ARC, COSTATE, LENGTH, LONGITUDE, PLACE, TIME
from .integrator cimport (  # no-cython-lint
    FLIGHT, LANES, Flight, advance, begin, current_rate, input_row, launch, output_row,
    vectorised_double,
)
from .symmetry cimport COLUMNS, complete, seed
from .vectors cimport norm

import numpy as np

cdef enum:
    INERTIA, INVERSE_EXHAUST, PARAMETERS

include "generated/chart_rates.pxi"
include "generated/equinoctial_rates.pxi"
include "generated/reversal_rates.pxi"

cdef enum:
    CHART = 12
    # Twice what a sound burn needs, so that one which nears a singularity is given up fast.
    SPARE_STEPS = 120
    STEPS_PER_RADIAN = 15
    MOST_SWEPT = 3000  # the integrator stops before this, whatever a broken flight reports

# Of the starting p. Near zero angular momentum, errors in the elements are greatly magnified.
cdef double THINNEST = 0.02


cdef double ignite(
    Flight* flight, const double* parameters, const double* arc, double tolerance, double change,
    bint varied
) noexcept nogil:
    cdef int size = LANES + 2 * PLACE * COLUMNS * varied
    memcpy(flight.y, arc, LANES * sizeof(double))
    seed(arc, flight.y + LANES)
    cdef double hamiltonian = launch(flight, equinoctial_rates, parameters, LANES, size, 0)
    cdef const double* rate = current_rate(flight)
    cdef double root = sqrt(arc[0]), pace = fmax(fabs(rate[LONGITUDE]), fabs(rate[0]) / arc[0])
    cdef int i
    flight.step = 8 * tolerance ** 0.125 / fmax(pace, root)
    for i in range(COSTATE):
        flight.tolerance[i] = tolerance * change
        flight.tolerance[COSTATE + i] = tolerance / root
    flight.tolerance[0] *= arc[0]
    flight.tolerance[COSTATE] /= arc[0]
    flight.tolerance[LONGITUDE] = tolerance
    flight.tolerance[COSTATE + LONGITUDE] = tolerance * change
    return hamiltonian


cdef double ignite_cartesian(
    Flight* flight, const double* parameters, const double* arc, double tolerance, bint varied
) noexcept nogil:
    cdef double radius = norm(arc), speed = 1 / sqrt(radius)
    cdef int i
    for i in range(LANES):
        flight.tolerance[i] = tolerance * (radius if i < 3 else speed if i < TIME else 1)
    return begin(flight, reversal_rates, parameters, arc, LANES, varied, 0.05 * speed)


cdef bint finish(Flight* flight, const double* arc, bint cartesian) noexcept nogil:
    cdef int steps = 0
    cdef double swept = 0
    while flight.time != arc[LENGTH]:
        steps += 1
        if steps > SPARE_STEPS + STEPS_PER_RADIAN * swept or not advance(flight, arc[LENGTH]):
            return False
        if not cartesian:
            swept = fabs(flight.y[LONGITUDE] - arc[LONGITUDE])
            if flight.y[0] < THINNEST * arc[0]:
                return False
    return True


def propagate_burns(
    const double[:, ::1] arcs, double inertia, double inverse_exhaust, double tolerance,
    double change=1, bint varied=False, bint cartesian=False
):
    """Propagate every arc. Errors in the elements are held to `tolerance` times their `change`.

    Return the ends, with each arc's Hamiltonian in the last column, or NaN there if its flight
    failed. If `varied`, also blocks of 18 rows of 16: the end's derivatives by the start, then
    the rates at the start and at the end. Then the angle swept, and whether no flight failed.

    If `cartesian`, position and velocity stand in the place of the six elements.
    """
    cdef Flight flight
    cdef double parameters[PARAMETERS]
    parameters[INERTIA], parameters[INVERSE_EXHAUST] = inertia, inverse_exhaust
    cdef Py_ssize_t j, count = arcs.shape[0]
    cdef size_t row = LANES * sizeof(double)
    cdef const double* arc
    cdef double swept = 0
    cdef bint whole = True
    if arcs.shape[1] != ARC:
        raise ValueError("an arc has 17 numbers")
    end_array, block_array = np.empty((count, ARC)), np.empty((count * varied, LANES + 2, LANES))
    cdef double[:, ::1] ends = end_array
    cdef double[:, :, ::1] blocks = block_array
    with nogil:
        for j in range(count):
            arc = &arcs[j, 0]
            if cartesian:
                ends[j, LENGTH] = ignite_cartesian(&flight, parameters, arc, tolerance, varied)
            else:
                ends[j, LENGTH] = ignite(&flight, parameters, arc, tolerance, change, varied)
            if varied:
                memcpy(&blocks[j, LANES, 0], current_rate(&flight), row)
            if not (isfinite(ends[j, LENGTH]) and finish(&flight, arc, cartesian)):
                ends[j, LENGTH], whole = NAN, False
            swept += fmin(fabs(flight.y[LONGITUDE] - arc[LONGITUDE]), MOST_SWEPT)
            memcpy(&ends[j, 0], flight.y, row)
            if varied:
                memcpy(&blocks[j, LANES + 1, 0], current_rate(&flight), row)
                if cartesian:
                    memcpy(&blocks[j, 0, 0], flight.y + LANES, LANES * row)
                else:
                    complete(arc, flight.y, flight.y + LANES, &blocks[j, 0, 0])
    return end_array, block_array, swept, whole


def chart(const double[:, ::1] points):
    """Take rows of the six elements and six Cartesian costates to blocks of 13 rows of 12.

    The first row is position and velocity, then minus the elements' costates. The other rows
    are the derivatives of those twelve.
    """
    cdef double y[FLIGHT]
    cdef double rate[FLIGHT]
    cdef Py_ssize_t i, j
    if points.shape[1] != CHART:
        raise ValueError("a point has 12 numbers")
    block_array = np.empty((points.shape[0], CHART + 1, CHART))
    cdef double[:, :, ::1] blocks = block_array
    with nogil:
        memset(y, 0, sizeof(y))
        for i in range(CHART):
            y[LANES * (i + 1) + i] = 1
        for j in range(points.shape[0]):
            memcpy(y, &points[j, 0], CHART * sizeof(double))
            chart_rates(NULL, y, rate, True)
            for i in range(CHART + 1):
                memcpy(&blocks[j, i, 0], rate + LANES * i, CHART * sizeof(double))
    return block_array
