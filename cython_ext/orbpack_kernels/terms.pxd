from .integrator cimport LANES, input_row, output_row

include "generated/header.pxi"

# Which generated Hamiltonian serves for a whole list of terms, or else for its engine alone.
cdef enum:
    SUMMED, TWO_BODY, OBLATE, FORTRAN, PLAIN_ENGINE

# The lifted quantities: time, position, velocity and mass, then the primer and delta-v's costate.
cdef enum:
    LIFTED_STATE = 1
    LIFTED_PRIMER = 8
    LIFTED = 12
    LIFTED_FLIGHT = LANES * (LIFTED + 1)

cdef struct Jump:  # of the eight costates at a limit, with its derivatives by the states
    double gradient[8]
    double hessian[8][8]

cdef void sum_terms(
    const double* parameters, const double* z, double* slopes, bint burning, bint varied
) noexcept nogil
cdef void sum_drive(
    const double* parameters, const double* z, double* slopes, bint varied
) noexcept nogil
cdef bint has_outages(const double* parameters) noexcept nogil
cdef double switching_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil
cdef double margin_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil
cdef bint limit_jump(
    const double* limits, int size, const double* start, double angle, Jump* jump
) noexcept nogil
cdef void require_terms(const double[::1] parameters) except *
