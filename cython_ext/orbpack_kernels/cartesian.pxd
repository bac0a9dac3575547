from .integrator cimport Rates


cdef Rates rates_for(const double* parameters) noexcept nogil
