from .integrator cimport Rates, input_row, output_row

cdef enum:
    COAST, BURN, SMOOTHED, AVERAGED, SWITCHED

cdef enum:
    SWITCH, OUTAGE, EVENTS

cdef Rates rates_for(int mode, const double* parameters) noexcept nogil
cdef void kepler_coast(double* y, double length, bint varied) noexcept nogil
cdef Rates event_rates(int event) noexcept nogil
cdef double engine_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil
