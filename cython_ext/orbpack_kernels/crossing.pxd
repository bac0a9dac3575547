"""Finding where the engine must go on or off within a step, and carrying a flight across."""

from libc.math cimport INFINITY
from libc.string cimport memcpy

from .columns cimport COSTATE
from .integrator cimport FLIGHT, LANES, Flight, Rates, interpolate
from .roots cimport bracketed_root

cdef struct Watch:
    Flight* flight
    Rates event
    bint slope


cdef inline double along(const double* flow, const double* change, int stride) noexcept nogil:
    """Return the change of the Hamiltonian whose rates are `flow`."""
    cdef double total = 0
    cdef int i
    for i in range(COSTATE):
        total += flow[i] * change[stride * (COSTATE + i)] - flow[COSTATE + i] * change[stride * i]
    return total


cdef inline double watched(void* context, double time) noexcept nogil:
    cdef Watch* watch = <Watch*>context
    cdef double y[LANES]
    cdef double flow[LANES]
    cdef double rate[LANES]
    interpolate(watch.flight, time, y)
    cdef double value = watch.event(watch.flight.parameters, y, flow, False)
    if not watch.slope:
        return value
    watch.flight.rates(watch.flight.parameters, y, rate, False)
    return along(flow, rate, 1)


cdef inline double first_crossing(Flight* flight, Rates event, double sign) noexcept nogil:
    """Return when the event's function first lost its `sign` in the last step, or infinity."""
    cdef Watch watch = Watch(flight, event, True)
    cdef double flow[LANES]
    cdef double early = flight.previous_time, late = flight.time, turn, at_turn
    cdef double before = event(flight.parameters, flight.previous, flow, False)
    cdef double falling = along(flow, flight.stages[0], 1)
    cdef double after = event(flight.parameters, flight.y, flow, False)
    cdef double rising = along(flow, flight.stages[12], 1)
    # A whole arc can fit into one step, so look at the turning point as well as the ends.
    if falling * rising < 0 and (sign * falling < 0 or sign * after < 0):
        turn = bracketed_root(watched, &watch, early, falling, late, rising)
        watch.slope = False
        at_turn = watched(&watch, turn)
        if sign * at_turn < 0:
            late, after = turn, at_turn
        else:
            early, before = turn, at_turn
    if sign * after >= 0:
        return INFINITY
    watch.slope = False
    return bracketed_root(watched, &watch, early, before, late, after)


cdef inline double lowest_point(Flight* flight, Rates event, double* y) noexcept nogil:
    """Return when the event's function had a minimum in the last step, or infinity, and set y."""
    cdef Watch watch = Watch(flight, event, True)
    cdef double flow[LANES]
    cdef double falling, rising, when
    event(flight.parameters, flight.previous, flow, False)
    falling = along(flow, flight.stages[0], 1)
    if not falling < 0:
        return INFINITY
    event(flight.parameters, flight.y, flow, False)
    rising = along(flow, flight.stages[12], 1)
    if not rising >= 0:
        return INFINITY
    when = bracketed_root(watched, &watch, flight.previous_time, falling, flight.time, rising)
    interpolate(flight, when, y)
    return when


cdef inline void press(Flight* flight, Rates event, double force, double stiffness) noexcept nogil:
    """Make the costates jump along the gradient of an event's function, at its minimum.

    The `force` of the jump falls by `stiffness` for each unit by which that minimum rises. The
    sensitivities follow the minimum, whose move shows in what the jump does to the rates.
    """
    cdef double flow[FLIGHT]
    cdef double ahead[FLIGHT]
    cdef double before[LANES]
    cdef double kink[LANES]
    cdef double delay, more
    cdef double* y = flight.y
    cdef bint varied = flight.size > LANES
    cdef int i, j
    flight.rates(flight.parameters, y, before, False)
    if varied:
        memcpy(ahead, y, sizeof(ahead))
        for i in range(LANES):
            ahead[LANES * (i + 1)] = before[i]
        event(flight.parameters, ahead, flow, True)
        for i in range(LANES):
            ahead[i] = before[i] + force * flow[LANES * (i + 1)]
    event(flight.parameters, y, flow, varied)
    for i in range(LANES):
        y[i] += force * flow[i]
    flight.rates(flight.parameters, y, kink, False)
    for i in range(LANES * varied):
        kink[i] = ahead[i] - kink[i]
    for j in range(LANES * varied):
        delay = -along(kink, y + LANES + j, LANES) / along(kink, before, 1)
        more = -stiffness * along(flow, y + LANES + j, LANES)
        for i in range(LANES):
            y[LANES * (i + 1) + j] += (
                force * flow[LANES * (i + 1) + j] + more * flow[i] + delay * kink[i]
            )
    flight.rates(flight.parameters, y, flight.stages[12], varied)


cdef inline void cross(Flight* flight, Rates event, Rates rates) noexcept nogil:
    """Change to other `rates` at a zero of the event's function.

    The costates jump along the function's gradient by as much as keeps the Hamiltonian, which
    is by nothing at a switch. Each sensitivity follows the event to where it has moved.
    """
    cdef double flow[FLIGHT]
    cdef double before[LANES]
    cdef double after[LANES]
    cdef double delay[LANES]
    cdef double shift[LANES]
    cdef double jump, more
    cdef double* y = flight.y
    cdef bint varied = flight.size > LANES
    cdef int i, j
    event(flight.parameters, y, flow, False)
    jump = flight.rates(flight.parameters, y, before, False)
    jump = (jump - rates(flight.parameters, y, after, False)) / along(after, flow, 1)
    for j in range(LANES * varied):
        delay[j] = -along(flow, y + LANES + j, LANES) / along(flow, before, 1)
        shift[j] = along(before, y + LANES + j, LANES)
        for i in range(LANES):
            y[LANES * (i + 1) + j] += delay[j] * before[i]
    event(flight.parameters, y, flow, varied)
    for i in range(flight.size):
        y[i] += jump * flow[i]
    rates(flight.parameters, y, after, False)
    for j in range(LANES * varied):
        more = (shift[j] - along(after, y + LANES + j, LANES)) / along(after, flow, 1)
        for i in range(LANES):
            y[LANES * (i + 1) + j] += more * flow[i] - delay[j] * after[i]
    flight.rates = rates
    rates(flight.parameters, y, flight.stages[12], varied)
