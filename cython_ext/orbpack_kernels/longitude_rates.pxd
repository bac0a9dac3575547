from .integrator cimport Rates

# An arc's columns, its modes, and the parameters as in codegen/longitude.py.
cdef enum:
    LONGITUDE = 5
    SPENT = 6
    TIME = 7
    COSTATE = 8
    LENGTH = 16
    ARC = 17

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
cdef Rates event_rates(int event) noexcept nogil
