from .integrator cimport Rates

cdef enum:
    COAST, BURN, SMOOTHED, AVERAGED, SWITCHED

cdef enum:
    SWITCH, OUTAGE, EVENTS

cdef Rates rates_for(int mode, const double* parameters) noexcept nogil
cdef void kepler_coast(double* y, double length, bint varied) noexcept nogil
cdef Rates event_rates(int event) noexcept nogil
