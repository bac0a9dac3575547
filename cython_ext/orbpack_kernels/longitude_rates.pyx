"""The equations of each mode of flight against longitude, and their average over a revolution."""

from libc.math cimport M_PI, atan, cos, exp, sin, sqrt  # no-cython-lint
from libc.string cimport memcpy, memset

from .columns cimport COSTATE, LONGITUDE
from .integrator cimport FLIGHT, LANES, Rates, input_row, output_row, vectorised_double

include "generated/coasting_rates.pxi"
include "generated/disturbed_rates.pxi"
include "generated/drifting_rates.pxi"
include "generated/kepler_coast_rates.pxi"
include "generated/powered_rates.pxi"
include "generated/shaded_rates.pxi"
include "generated/sunlight_rates.pxi"
include "generated/switching_rates.pxi"


cdef Rates rates_for(int mode, const double* parameters) noexcept nogil:
    cdef bint perturbed = parameters[DRAG] != 0 or parameters[OBLATENESS] != 0
    if mode == AVERAGED:
        return averaged_rates
    if mode == COAST:
        if perturbed:
            return drifting_rates
        return coasting_rates
    if parameters[RADIUS] != 0 and parameters[DUSK] != 0:
        return shaded_rates
    if perturbed:
        return disturbed_rates
    return powered_rates


cdef void glide(double* y, double length, bint varied) noexcept nogil:
    """Move a flight along its two-body ellipse, in closed form."""
    cdef double change[FLIGHT]
    cdef int i
    kepler_coast_rates(&length, y, change, varied)
    for i in range(FLIGHT if varied else LANES):
        y[i] += change[i]
    y[LONGITUDE] += length


cdef Rates event_rates(int event) noexcept nogil:
    """Return the system whose Hamiltonian is the event's function: the engine needs both > 0."""
    if event == SWITCH:
        return switching_rates
    return sunlight_rates


cdef vectorised_double averaged_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    """Average by the trapezoidal rule, which converges geometrically on a periodic function."""
    cdef Rates rates = rates_for(SMOOTHED, parameters)
    cdef double point[FLIGHT]
    cdef double part[FLIGHT]
    cdef double hamiltonian = 0, weight = 1 / parameters[POINTS]
    cdef int i, n, size = FLIGHT if varied else LANES
    memcpy(point, y, size * sizeof(double))
    memset(point + LANES * (LONGITUDE + 1), 0, LANES * sizeof(double))
    memset(rate, 0, size * sizeof(double))
    for n in range(<int>parameters[POINTS]):
        point[LONGITUDE] = 2 * M_PI * (n + 0.5) * weight
        hamiltonian += weight * rates(parameters, point, part, varied)
        for i in range(size):
            rate[i] += weight * part[i]
    rate[COSTATE + LONGITUDE] = 0
    if varied:
        memset(rate + LANES * (COSTATE + LONGITUDE + 1), 0, LANES * sizeof(double))
    return hamiltonian
