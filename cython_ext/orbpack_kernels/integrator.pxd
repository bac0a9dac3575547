cdef extern from "vectorise.h":
    ctypedef double vectorised_double "ORBPACK_VECTORISED double"
    ctypedef const double* input_row "const double *__restrict"
    ctypedef double* output_row "double *__restrict"

# A flight is one row of LANES variables, then one row of sensitivities for each variable.
cdef enum:
    LANES = 16
    FLIGHT = LANES * (LANES + 1)

# Fills `rate`, the sensitivities' too if `varied`, and returns the Hamiltonian.
ctypedef double (*Rates)(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil
ctypedef double (*Event)(const double* parameters, const double* y) noexcept nogil

cdef struct Flight:
    double y[FLIGHT]
    double previous[FLIGHT]
    double stages[16][FLIGHT]
    double dense[7][LANES]
    double tolerance[LANES]  # absolute, for the error of one step in each variable
    double time, previous_time, step
    Rates rates
    const double* parameters
    int variables, size, steps_left
    bint has_dense

cdef double begin(
    Flight* flight, Rates rates, const double* parameters, const double* start, int variables,
    bint varied, double first_step
) noexcept nogil
cdef double launch(
    Flight* flight, Rates rates, const double* parameters, int variables, int size,
    double first_step
) noexcept nogil
cdef bint advance(Flight* flight, double end) noexcept nogil
cdef const double* current_rate(Flight* flight) noexcept nogil
cdef void interpolate(Flight* flight, double time, double* y) noexcept nogil
cdef double locate(Flight* flight, Event event, double early, double late) noexcept nogil
cdef void step_back(Flight* flight, double time) noexcept nogil
