"""The equations of each mode of flight against longitude."""

from libc.math cimport atan, cos, exp, sin, sqrt  # no-cython-lint

from .columns cimport LONGITUDE
from .integrator cimport (  # no-cython-lint
    FLIGHT, LANES, Rates, input_row, output_row, vectorised_double,
)
from .terms cimport (  # no-cython-lint
    AT_END, AT_FORCE_SHARE, AT_FORCES, AT_FUSED, AT_INVERSE_EXHAUST, AT_SHADOW_SMOOTHING,
    AT_SHARPNESS, AT_THROTTLE_SMOOTHING, AT_THRUST, LIFTED_FLIGHT, OBLATE, SUMMED, TWO_BODY,
    has_outages, margin_rates, sum_drive, sum_terms, switching_rates,
)

include "generated/chain_rule.pxi"
include "generated/coasting_rates.pxi"
include "generated/kepler_coast_rates.pxi"
include "generated/oblate_coasting_rates.pxi"
include "generated/oblate_rates.pxi"
include "generated/plain_engine_rates.pxi"
include "generated/powered_rates.pxi"


cdef Rates rates_for(int mode, const double* parameters) noexcept nogil:
    cdef double fused = parameters[AT_FUSED]
    if mode == COAST:
        if parameters[AT_FORCES] == parameters[AT_END]:
            return coasting_rates
        if fused == OBLATE:
            return oblate_coasting_rates
        return summed_coasting_rates
    if has_outages(parameters) and parameters[AT_SHADOW_SMOOTHING] != 0:
        return summed_rates
    if fused == TWO_BODY:
        return powered_rates
    if fused == OBLATE:
        return oblate_rates
    return summed_rates


cdef inline double summed(
    const double* parameters, const double* y, double* rate, bint burning, bint varied
) noexcept nogil:
    cdef double z[LIFTED_FLIGHT]
    cdef double slopes[LIFTED_FLIGHT]
    lift(parameters, y, z, varied)
    sum_terms(parameters, z, slopes, burning, varied)
    return chain_rule(parameters, y, slopes, rate, varied)


cdef double summed_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    return summed(parameters, y, rate, True, varied)


cdef double summed_coasting_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    return summed(parameters, y, rate, False, varied)


cdef void kepler_coast(double* y, double length, bint varied) noexcept nogil:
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
    return margin_rates


cdef double engine_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    """The engine's term alone, with no regard to an outage."""
    cdef double z[LIFTED_FLIGHT]
    cdef double slopes[LIFTED_FLIGHT]
    cdef double coast[FLIGHT]
    cdef double hamiltonian
    cdef int i
    if parameters[AT_FUSED] != SUMMED:
        return plain_engine_rates(parameters, y, rate, varied)
    lift(parameters, y, z, varied)
    sum_drive(parameters, z, slopes, varied)
    hamiltonian = chain_rule(parameters, y, slopes, rate, varied)
    hamiltonian -= coasting_rates(parameters, y, coast, varied)
    for i in range(FLIGHT if varied else LANES):
        rate[i] -= coast[i]
    return hamiltonian
