from .integrator cimport Rates

# An arc's modes, and the parameters as in codegen/longitude.py.
cdef enum:
    COAST, BURN, SMOOTHED, AVERAGED, SWITCHED

cdef enum:
    SHARPNESS, BLUR, DUSK, POINTS
    RADIUS = 13
    THRUST = 16
    DRAG = 18
    OBLATENESS = 21
    PARAMETERS = 22

cdef enum:
    SWITCH, SHADOW, EVENTS

cdef Rates rates_for(int mode, const double* parameters) noexcept nogil
cdef void glide(double* y, double length, bint varied) noexcept nogil
cdef Rates event_rates(int event) noexcept nogil
