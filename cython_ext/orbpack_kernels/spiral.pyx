"""Flights with the engine always on, in one plane, until an energy is reached.

The state is radius, polar angle, radial and transverse velocity, and mass. The five `parameters`
are the thrust, the inverse of the exhaust speed, a place for the steering's rate, the energy at
which to stop, and the largest polar angle to sweep.
"""

from libc.math cimport cos, fabs, fmin, hypot, sin, sqrt  # no-cython-lint
from libc.stdlib cimport free
from libc.string cimport memcpy

from .integrator cimport (  # no-cython-lint
    LANES, Flight, advance, begin, current_rate, input_row, interpolate, locate, output_row,
    step_back, vectorised_double,
)
from .survey cimport ROW, Table, new_row

import numpy as np

from .errors import NumericalError

include "generated/polar_rates.pxi"
include "generated/steered_rates.pxi"

cdef enum:
    RADIUS, ANGLE, RADIAL, TRANSVERSE, MASS, STEERING

cdef enum:
    THRUST, INVERSE_EXHAUST, TURN, ENERGY, MOST_ANGLE, PARAMETERS

cdef enum:
    POLAR = 10  # variables with the primer's steering
    STEERED = 12  # and with a table's
    # Many times what a sound flight needs, so that only a fall into the centre runs out.
    SPARE_STEPS = 5000
    STEPS_PER_RADIAN = 200

cdef struct Spiral:
    Flight flight
    double parameters[PARAMETERS]
    double tolerance, lowest, first_angle
    long steps
    bint reached


cdef double energy_event(const double* parameters, const double* y) noexcept nogil:
    return 0.5 * (y[RADIAL] ** 2 + y[TRANSVERSE] ** 2) - 1 / y[RADIUS] - parameters[ENERGY]


cdef double apse_event(const double* parameters, const double* y) noexcept nogil:
    return y[RADIAL]


cdef void prepare(
    Spiral* spiral, const double[::1] start, int variables, const double[::1] parameters,
    double tolerance
) except *:
    if start.shape[0] != variables or parameters.shape[0] != PARAMETERS:
        raise ValueError(f"expected {variables} variables and 5 parameters")
    memcpy(spiral.parameters, &parameters[0], sizeof(spiral.parameters))
    spiral.tolerance, spiral.lowest, spiral.first_angle = tolerance, start[RADIUS], start[ANGLE]
    spiral.steps, spiral.reached = 0, False


cdef double first_step(const double* parameters, const double* y) noexcept nogil:
    cdef double speed = hypot(y[RADIAL], y[TRANSVERSE])
    return 0.05 * fmin(y[RADIUS] * sqrt(y[RADIUS]), speed * y[MASS] / parameters[THRUST])


cdef void set_tolerances(Spiral* spiral) noexcept nogil:
    """Scale them afresh at each step, since a spiral grows by orders of magnitude."""
    cdef const double* y = spiral.flight.y
    cdef double* allowed = spiral.flight.tolerance
    cdef int i, half = spiral.flight.variables // 2
    cdef double speed = sqrt(y[RADIAL] ** 2 + y[TRANSVERSE] ** 2)
    cdef double primer = sqrt(y[half + RADIAL] ** 2 + y[half + TRANSVERSE] ** 2)
    # The cost that the costates measure. It is 1 if there are none, as on a flight by a table.
    cdef double cost = primer * speed + fabs(y[half + RADIUS]) * y[RADIUS] or 1
    cdef double[6] sizes = [y[RADIUS], 1, speed, speed, y[MASS], 1]
    for i in range(half):
        allowed[i] = spiral.tolerance * sizes[i]
        allowed[half + i] = spiral.tolerance * cost / sizes[i]


cdef bint step(Spiral* spiral, double end) noexcept nogil:
    """Take a step toward `end`, but not past the energy. Return False if the flight is lost."""
    cdef Flight* flight = &spiral.flight
    cdef double y[LANES]
    cdef double swept = fabs(flight.y[ANGLE] - spiral.first_angle)
    spiral.steps += 1
    if swept > spiral.parameters[MOST_ANGLE]:
        return False
    set_tolerances(spiral)
    flight.steps_left = SPARE_STEPS
    if spiral.steps > SPARE_STEPS + STEPS_PER_RADIAN * swept or not advance(flight, end):
        return False
    if energy_event(spiral.parameters, flight.y) >= 0:
        step_back(flight, locate(flight, energy_event, flight.previous_time, flight.time))
        spiral.reached = True
    if flight.previous[RADIAL] < 0 < flight.y[RADIAL] and flight.y[RADIUS] < 1.5 * spiral.lowest:
        interpolate(flight, locate(flight, apse_event, flight.previous_time, flight.time), y)
        spiral.lowest = fmin(spiral.lowest, y[RADIUS])
    spiral.lowest = fmin(spiral.lowest, flight.y[RADIUS])
    return True


def shoot(
    const double[::1] start, double duration, const double[::1] parameters, double tolerance,
    bint varied=False
):
    """Thrust along the primer from five states and five costates, for at most `duration`.

    Return the time taken, the least radius, and rows of 10: the end, its rates, and if `varied`
    its derivatives at that fixed time, indexed [end, start]. Raise NumericalError if the flight
    is lost.
    """
    cdef Spiral spiral
    cdef Flight* flight = &spiral.flight
    cdef bint flown = True
    cdef size_t size = POLAR * sizeof(double)
    cdef int i
    prepare(&spiral, start, POLAR, parameters, tolerance)
    result = np.empty((2 + POLAR * varied, POLAR))
    cdef double[:, ::1] rows = result
    with nogil:
        begin(
            flight, polar_rates, spiral.parameters, &start[0], POLAR, varied,
            first_step(spiral.parameters, &start[0]),
        )
        while flown and not spiral.reached and flight.time != duration:
            flown = step(&spiral, duration)
        memcpy(&rows[0, 0], flight.y, size)
        memcpy(&rows[1, 0], current_rate(flight), size)
        for i in range(POLAR * varied):
            memcpy(&rows[2 + i, 0], flight.y + LANES * (i + 1), size)
    if not flown:
        raise NumericalError("the flight is lost")
    return flight.time, spiral.lowest, result


cdef bint record(Table* table, const double* y, double time) noexcept nogil:
    cdef double* row = new_row(table)
    if row != NULL:
        memcpy(row, y, STEERED * sizeof(double))
        row[STEERED] = time
    return row != NULL


cdef bint follow_table(
    Spiral* spiral, double* y, const double[::1] times, const double[::1] angles, Table* table,
    bint every_step
) noexcept nogil:
    cdef Flight* flight = &spiral.flight
    cdef double span, pace = first_step(spiral.parameters, y)
    cdef Py_ssize_t node
    y[STEERING] = angles[0]
    if not record(table, y, times[0]):
        return False
    for node in range(1, times.shape[0]):
        # The steering has a corner at each node, so the integrator starts afresh there.
        span = times[node] - times[node - 1]
        spiral.parameters[TURN] = (angles[node] - angles[node - 1]) / span
        spiral.steps -= 1
        begin(flight, steered_rates, spiral.parameters, y, STEERED, False, pace)
        while flight.time != span:
            pace = flight.step
            if not step(spiral, span):
                return False
            if spiral.reached:
                return record(table, flight.y, times[node - 1] + flight.time)
            if every_step and flight.time != span:
                if not record(table, flight.y, times[node - 1] + flight.time):
                    return False
        pace = max(pace, flight.step)
        memcpy(y, flight.y, STEERED * sizeof(double))
        y[STEERING] = angles[node]
        if not record(table, y, times[node]):
            return False
    return True


def steer(
    const double[::1] start, const double[::1] times, const double[::1] angles,
    const double[::1] parameters, double tolerance, bint every_step=False
):
    """Thrust at `angles` outward from the velocity, linear between `times` that rise or fall.

    The 12 variables are the state and the steering angle, then their costates. Return the least
    radius, and rows of the variables and the time: at each node, or at every step, and at the
    end. Raise NumericalError if the flight is lost.
    """
    cdef Spiral spiral
    cdef Table table = Table(NULL, 0, 0)
    cdef double y[STEERED]
    cdef bint flown
    prepare(&spiral, start, STEERED, parameters, tolerance)
    if not 0 < times.shape[0] == angles.shape[0]:
        raise ValueError("expected an angle for each time")
    with nogil:
        memcpy(y, &start[0], sizeof(y))
        flown = follow_table(&spiral, y, times, angles, &table, every_step)
    try:
        if not flown:
            raise NumericalError("the flight is lost")
        rows = (<char*>table.rows)[:table.count * ROW * sizeof(double)]
        return spiral.lowest, np.frombuffer(rows).reshape(-1, ROW)[:, :STEERED + 1]
    finally:
        free(table.rows)
