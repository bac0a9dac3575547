"""Burns and coasts in position, velocity and mass against time, with their costates.

Nothing here is shared with the equinoctial equations, so a flight checks that solver's answer.
The `parameters` are those of `terms.assembled`, of which the steering law and the engine's kind are
left out: the thrust is constant and along the primer, and zero makes a coast.
"""

from libc.math cimport INFINITY, M_PI, exp, fmin, sqrt  # no-cython-lint
from libc.stdlib cimport free
from libc.string cimport memcpy, memset

from .integrator cimport (  # no-cython-lint
    LANES, Event, Flight, Rates, advance, begin, current_rate, input_row, interpolate, launch,
    locate, output_row, step_back, vectorised_double,
)
from .survey cimport (
    EXPLICIT, HAMILTONIAN, MASS, MASS_COSTATE, POINT, POSITION_COSTATE, PRIMER, ROW, VELOCITY,
    Table, apse_event, contents, new_row, primer_event,
)
from .terms cimport (  # no-cython-lint
    AT_END, AT_FORCE_SHARE, AT_FORCES, AT_FUSED, AT_INVERSE_EXHAUST, AT_THRUST, FORTRAN,
    LIFTED_FLIGHT, LIFTED_PRIMER, LIFTED_STATE, require_terms, sum_terms,
)
from .vectors cimport dot, norm

import numpy as np

from .errors import NumericalError

include "generated/cartesian_rates.pxi"
include "generated/fortran_rates.pxi"

# Under forces, two spare variables carry the time and what the Hamiltonian has gained from it.
cdef enum:
    CLOCK = POINT
    GAIN = POINT + 1


cdef Rates rates_for(const double* parameters) noexcept nogil:
    if parameters[AT_FORCES] == parameters[AT_END]:
        return cartesian_rates
    if parameters[AT_FUSED] == FORTRAN and parameters[AT_FORCE_SHARE] == 1:
        return fortran_rates
    return summed_rates


cdef double summed_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef double z[LIFTED_FLIGHT]
    cdef double slopes[LIFTED_FLIGHT]
    cdef double hamiltonian = cartesian_rates(parameters, y, rate, varied)
    cdef size_t row = LANES * sizeof(double)
    cdef int i, j, at
    z[0] = y[CLOCK]
    memcpy(z + LIFTED_STATE, y, POSITION_COSTATE * sizeof(double))
    memcpy(z + LIFTED_PRIMER, y + PRIMER, 3 * sizeof(double))
    if varied:
        memset(z + LANES, 0, row)
        memcpy(z + LANES * (LIFTED_STATE + 1), y + LANES, POSITION_COSTATE * row)
        memcpy(z + LANES * (LIFTED_PRIMER + 1), y + LANES * (PRIMER + 1), 3 * row)
    sum_terms(parameters, z, slopes, False, varied)
    rate[CLOCK], rate[GAIN] = 1, slopes[0]
    for i in range(3):
        rate[VELOCITY + i] += slopes[LIFTED_PRIMER + i]
        for j in range(LANES * varied):
            rate[LANES * (VELOCITY + i + 1) + j] += slopes[LANES * (LIFTED_PRIMER + i + 1) + j]
    for i in range(POSITION_COSTATE):
        rate[POSITION_COSTATE + i] -= slopes[LIFTED_STATE + i]
        at = LANES * (LIFTED_STATE + i + 1)
        for j in range(LANES * varied):
            rate[LANES * (POSITION_COSTATE + i + 1) + j] -= slopes[at + j]
    return hamiltonian + dot(y + PRIMER, slopes + LIFTED_PRIMER)


cdef void require_sizes(const double[::1] point, const double[::1] parameters) except *:
    require_terms(parameters)
    if point.shape[0] != POINT:
        raise ValueError("expected 14 variables")


cdef double switch_event(const double* parameters, const double* y) noexcept nogil:
    return norm(y + PRIMER) / y[MASS] - y[MASS_COSTATE] * parameters[AT_INVERSE_EXHAUST]


cdef double extremum_event(const double* parameters, const double* y) noexcept nogil:
    """Zero where the switching function is stationary."""
    cdef double rate[LANES]
    cdef double primer
    if parameters[AT_FORCES] == parameters[AT_END]:
        return primer_event(parameters, y)
    rates_for(parameters)(parameters, y, rate, False)
    primer = norm(y + PRIMER)
    return (
        (dot(y + PRIMER, rate + PRIMER) / primer - primer * rate[MASS] / y[MASS]) / y[MASS]
        - rate[MASS_COSTATE] * parameters[AT_INVERSE_EXHAUST]
    )


cdef double ignite(
    Flight* flight, const double* parameters, const double* start, double tolerance, bint varied
) noexcept nogil:
    cdef double radius = norm(start), speed = 1 / sqrt(radius), primer = norm(start + PRIMER)
    cdef double pace = fmin(radius / speed, speed * start[MASS] / parameters[AT_THRUST])
    cdef int i
    for i in range(3):
        flight.tolerance[i] = tolerance * radius
        flight.tolerance[VELOCITY + i] = tolerance * speed
        flight.tolerance[POSITION_COSTATE + i] = tolerance * primer * speed / radius
        flight.tolerance[PRIMER + i] = tolerance * primer
    flight.tolerance[MASS] = tolerance * start[MASS]
    flight.tolerance[MASS_COSTATE] = (
        tolerance * primer / start[MASS] / parameters[AT_INVERSE_EXHAUST]
    )
    return begin(
        flight, rates_for(parameters), parameters, start, POINT, varied,
        5 * tolerance ** 0.125 * pace,
    )


def linearised_rates(const double[::1] point, const double[::1] parameters):
    """Return the Hamiltonian, the 14 rates, and their derivatives by the 14 variables."""
    cdef Flight flight
    cdef int i
    require_sizes(point, parameters)
    result = np.empty((POINT + 1, POINT))
    cdef double[:, ::1] rows = result
    hamiltonian = ignite(&flight, &parameters[0], &point[0], 1, True)
    for i in range(POINT + 1):
        memcpy(&rows[i, 0], current_rate(&flight) + LANES * i, POINT * sizeof(double))
    return hamiltonian, result[0], result[1:]


cdef bint fly_to_switch(Flight* flight, double end, bint stop) noexcept nogil:
    # An arc starts on a switch, so only the crossing that ends this kind of arc counts.
    cdef const double* parameters = flight.parameters
    cdef double sign = 1 if parameters[AT_THRUST] > 0 else -1
    cdef double y[LANES]
    cdef double turn, since
    while flight.time != end:
        if not advance(flight, end):
            return False
        if not stop:
            continue
        since = flight.previous_time
        memcpy(y, flight.previous, sizeof(y))
        # A whole arc can fit into one step, so look at the turning point as well as the ends.
        if extremum_event(parameters, flight.previous) * extremum_event(parameters, flight.y) < 0:
            turn = locate(flight, extremum_event, since, flight.time)
            interpolate(flight, turn, y)
            if (
                sign * switch_event(parameters, y) < 0
                and sign * switch_event(parameters, flight.previous) > 0
            ):
                step_back(flight, locate(flight, switch_event, since, turn))
                break
            since = turn
        if sign * switch_event(parameters, flight.y) < 0 < sign * switch_event(parameters, y):
            step_back(flight, locate(flight, switch_event, since, flight.time))
            break
    return True


def propagate_arc(
    const double[::1] start, double duration, const double[::1] parameters, double tolerance,
    bint until_switch=False
):
    """Propagate for `duration`, forward or back, or if asked to the switch that ends the arc.

    Return the time taken, the 14 variables there, and their derivatives at that fixed time,
    indexed [end, start]. Raise NumericalError if the integration fails.
    """
    cdef Flight flight
    cdef bint flown
    cdef int i
    require_sizes(start, parameters)
    result = np.empty((POINT + 1, POINT))
    cdef double[:, ::1] rows = result
    with nogil:
        ignite(&flight, &parameters[0], &start[0], tolerance, True)
        flown = fly_to_switch(&flight, duration, until_switch)
        for i in range(POINT + 1):
            memcpy(&rows[i, 0], flight.y + LANES * i, POINT * sizeof(double))
    if not flown:
        raise NumericalError("the integration failed")
    return flight.time, result[0], result[1:]


cdef bint record(Flight* flight, Table* table, double time) noexcept nogil:
    cdef double rate[LANES]
    cdef double* row = new_row(table)
    if row == NULL:
        return False
    if time == flight.time:
        memcpy(row, flight.y, flight.variables * sizeof(double))
    else:
        interpolate(flight, time, row)
    row[EXPLICIT] = row[GAIN] if flight.variables > POINT else 0
    row[POINT], row[HAMILTONIAN] = time, flight.rates(flight.parameters, row, rate, False)
    return True


cdef bint record_event(Flight* flight, Table* table, Event event) noexcept nogil:
    if event(flight.parameters, flight.previous) * event(flight.parameters, flight.y) < 0:
        return record(flight, table, locate(flight, event, flight.previous_time, flight.time))
    return True


cdef bint survey(Flight* flight, Table* table, double duration, int intervals) noexcept nogil:
    cdef int sample = 1
    if not record(flight, table, 0):
        return False
    if intervals == 0:
        return fly_to_switch(flight, duration, False) and record(flight, table, duration)
    while flight.time != duration:
        if not (
            advance(flight, duration)
            and record_event(flight, table, apse_event)
            and record_event(flight, table, extremum_event)
        ):
            return False
        while sample < intervals and sample * duration / intervals < flight.time:
            if not record(flight, table, sample * duration / intervals):
                return False
            sample += 1
        # The steps' own ends keep the samples dense through a burn of many revolutions.
        if not record(flight, table, flight.time):
            return False
    return True


cdef bint survey_from(
    Table* table, const double* start, double since, double duration, const double* parameters,
    double tolerance, int intervals
) noexcept nogil:
    cdef Flight flight
    ignite(&flight, parameters, start, tolerance, False)
    if flight.rates == summed_rates:
        flight.y[CLOCK] = since
        flight.tolerance[CLOCK] = flight.tolerance[GAIN] = INFINITY
        launch(&flight, summed_rates, parameters, LANES, LANES, flight.step)
    return survey(&flight, table, duration, intervals)


def survey_arc(
    const double[::1] start, double duration, const double[::1] parameters, double tolerance,
    int intervals, double since=0
):
    """Return rows of the 14 variables, the time taken, the Hamiltonian, and what it has gained from
    forces that depend on the time, whose clock reads `since` at the start.

    The start is first and the end last. Between them, in no order, are even samples, every
    apse, and every extremum of the switching function; or nothing, if `intervals` is 0. Raise
    NumericalError if it fails.
    """
    cdef Table table = Table(NULL, 0, 0)
    cdef bint flown
    require_sizes(start, parameters)
    with nogil:
        flown = survey_from(
            &table, &start[0], since, duration, &parameters[0], tolerance, intervals
        )
    try:
        if not flown:
            raise NumericalError("the integration failed")
        return np.frombuffer(contents(&table)).reshape(-1, ROW)
    finally:
        free(table.rows)


def survey_arcs(
    const double[:, ::1] starts, const double[:] durations, const double[::1] parameters,
    double tolerance, int intervals, const double[:] since, double most_revolutions
):
    """Return the rows of `survey_arc` for many arcs, one after another, and the count for each.

    An arc has no rows if it fails, or lasts more than so many periods of its first orbit.
    """
    cdef Table table = Table(NULL, 0, 0)
    cdef Py_ssize_t n, arcs = starts.shape[0]
    cdef int before
    require_terms(parameters)
    if starts.shape[1] != POINT or durations.shape[0] != arcs or since.shape[0] != arcs:
        raise ValueError("expected 14 variables and two times for each arc")
    result = np.zeros(arcs, np.intp)
    cdef Py_ssize_t[::1] counts = result
    with nogil:
        for n in range(arcs):
            before = table.count
            if durations[n] <= most_revolutions * period(&starts[n, 0]) and survey_from(
                &table, &starts[n, 0], since[n], durations[n], &parameters[0], tolerance, intervals
            ):
                counts[n] = table.count - before
            else:
                table.count = before
    try:
        return np.frombuffer(contents(&table)).reshape(-1, ROW), result
    finally:
        free(table.rows)


cdef double period(const double* point) noexcept nogil:
    """Return the period of a circle at this radius, or the osculating one if that is longer."""
    cdef double size = norm(point)
    cdef double inverse_a = 2 / size - dot(point + VELOCITY, point + VELOCITY)
    if 0 < inverse_a < 1 / size:
        size = 1 / inverse_a
    return 2 * M_PI * size * sqrt(size)
