"""Dormand and Prince's adaptive method of order 8, with dense output and event location.

The step is controlled on the variables alone. Their sensitivities take the same steps, so they
are the exact derivatives of the computed flight, which is what Newton's method needs.
"""

from libc.math cimport copysign, fabs, fmax, fmin, sqrt
from libc.string cimport memcpy, memset

from .roots cimport bracketed_root

include "generated/dop853.pxi"

cdef enum:
    END = 12  # the stage at the end of a step, which is also the first of the next
    MOST_STEPS = 20000  # several hundred revolutions; more means a fall into a singularity


cdef double begin(
    Flight* flight, Rates rates, const double* parameters, const double* start, int variables,
    bint varied, double first_step
) noexcept nogil:
    """Start a flight at time zero and return its Hamiltonian. The caller sets the tolerances."""
    cdef int i, size = LANES * (variables + 1) if varied else LANES
    memset(flight.y, 0, size * sizeof(double))
    memcpy(flight.y, start, variables * sizeof(double))
    if varied:
        for i in range(variables):
            flight.y[LANES * (i + 1) + i] = 1
    return launch(flight, rates, parameters, variables, size, first_step)


cdef double launch(
    Flight* flight, Rates rates, const double* parameters, int variables, int size,
    double first_step
) noexcept nogil:
    """The same from `flight.y`, whose first `size` numbers the caller has laid out."""
    cdef int i
    flight.rates, flight.parameters, flight.variables = rates, parameters, variables
    flight.size, flight.time, flight.step, flight.steps_left = size, 0, first_step, MOST_STEPS
    for i in range(16 * (variables < LANES)):
        memset(flight.stages[i], 0, LANES * sizeof(double))
    return rates(parameters, flight.y, flight.stages[END], size > LANES)


cdef const double* current_rate(Flight* flight) noexcept nogil:
    return flight.stages[END]


cdef vectorised_double combine(
    output_row out, input_row base, input_row stages, const double* weights, int count,
    double step, int size
) noexcept nogil:
    """Set out = base + step * sum(weights * stages)."""
    cdef double total[LANES]
    cdef Py_ssize_t row, stage, j, block
    for block in range(size // LANES):
        row = block * LANES
        for j in range(LANES):
            total[j] = 0
        for stage in range(count):
            if weights[stage] != 0:
                for j in range(LANES):
                    total[j] += weights[stage] * stages[stage * FLIGHT + row + j]
        for j in range(LANES):
            out[row + j] = base[row + j] + step * total[j]
    return step


cdef void evaluate_stages(
    Flight* flight, double* y, int first, int last, double step, int size
) noexcept nogil:
    cdef int stage
    for stage in range(first, last + 1):
        combine(y, flight.previous, flight.stages[0], &STAGES[16 * stage], stage, step, size)
        flight.rates(flight.parameters, y, flight.stages[stage], size > LANES)


cdef double scaled_error(Flight* flight, double step) noexcept nogil:
    cdef double fifth, third, sum5 = 0, sum3 = 0
    cdef int i, stage
    for i in range(flight.variables):
        fifth = third = 0
        for stage in range(END + 1):
            fifth += ERROR5[stage] * flight.stages[stage][i]
            third += ERROR3[stage] * flight.stages[stage][i]
        sum5 += (fifth / flight.tolerance[i]) ** 2
        sum3 += (third / flight.tolerance[i]) ** 2
    if sum5 == 0:
        return 0
    return fabs(step) * sum5 / sqrt((sum5 + 0.01 * sum3) * flight.variables)


cdef bint advance(Flight* flight, double end) noexcept nogil:
    """Take one step toward `end`, forward or back. Return False if no step is accurate."""
    cdef double step, error, change, left = end - flight.time
    cdef double most_growth = 6
    memcpy(flight.previous, flight.y, flight.size * sizeof(double))
    memcpy(flight.stages[0], flight.stages[END], flight.size * sizeof(double))
    flight.previous_time, flight.has_dense = flight.time, False
    while flight.steps_left > 0 and flight.step > 1e-14 * fabs(left):
        flight.steps_left -= 1
        step = left if fabs(left) < 1.1 * flight.step else copysign(flight.step, left)
        evaluate_stages(flight, flight.y, 1, END, step, flight.size)
        error = scaled_error(flight, step)
        # fmax ignores a NaN, so a step out of the equations' domain is cut like any bad one.
        change = fmin(most_growth, fmax(0.2, 0.85 / sqrt(sqrt(sqrt(error)))))
        flight.step = fabs(step) * change
        if error <= 1:
            flight.time = end if step == left else flight.time + step
            return True
        most_growth = 1
    return False


cdef void prepare_dense(Flight* flight) noexcept nogil:
    cdef double scratch[LANES]
    cdef double change, step = flight.time - flight.previous_time
    cdef int i
    evaluate_stages(flight, scratch, END + 1, 15, step, LANES)
    for i in range(LANES):
        change = flight.y[i] - flight.previous[i]
        flight.dense[0][i] = change
        flight.dense[1][i] = step * flight.stages[0][i] - change
        flight.dense[2][i] = 2 * change - step * (flight.stages[0][i] + flight.stages[END][i])
        scratch[i] = 0
    for i in range(4):
        combine(flight.dense[3 + i], scratch, flight.stages[0], &DENSE[16 * i], 16, step, LANES)
    flight.has_dense = True


cdef void interpolate(Flight* flight, double time, double* y) noexcept nogil:
    """Set the variables at a time within the last step, to seventh order."""
    cdef double total, x = (time - flight.previous_time) / (flight.time - flight.previous_time)
    cdef int i, order
    if not flight.has_dense:
        prepare_dense(flight)
    for i in range(flight.variables):
        total = 0
        for order in range(6, -1, -1):
            total = (total + flight.dense[order][i]) * (1 - x if order % 2 else x)
        y[i] = flight.previous[i] + total


cdef struct Watch:
    Flight* flight
    Event event


cdef double watched(void* context, double time) noexcept nogil:
    cdef Watch* watch = <Watch*>context
    cdef double y[LANES]
    interpolate(watch.flight, time, y)
    return watch.event(watch.flight.parameters, y)


cdef double locate(Flight* flight, Event event, double early, double late) noexcept nogil:
    """Return the zero of an event that changes sign between two times of the last step."""
    cdef Watch watch
    watch.flight, watch.event = flight, event
    return bracketed_root(
        watched, &watch, early, watched(&watch, early), late, watched(&watch, late)
    )


cdef void step_back(Flight* flight, double time) noexcept nogil:
    """Retake the last step so that it ends at `time`, sensitivities included."""
    evaluate_stages(flight, flight.y, 1, END, time - flight.previous_time, flight.size)
    flight.time, flight.has_dense = time, False
