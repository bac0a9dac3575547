from .integrator cimport input_row, output_row

cdef double averaged_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil
