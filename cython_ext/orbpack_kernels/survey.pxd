"""What the surveys of a burn and of a coast share: their rows, and the events they look for."""

from libc.stdlib cimport realloc

from .vectors cimport dot

# A point is position, velocity and mass, then their costates. A row adds the time, the
# Hamiltonian, and what that has gained from any explicit dependence on the time.
cdef enum:
    VELOCITY = 3
    MASS = 6
    POSITION_COSTATE = 7
    PRIMER = 10
    MASS_COSTATE = 13
    POINT = 14
    HAMILTONIAN = 15
    EXPLICIT = 16
    ROW = 17

cdef struct Table:
    double* rows
    int count, capacity


cdef inline double* new_row(Table* table) noexcept nogil:
    """Return room for one more row, or NULL if there is no memory."""
    cdef double* grown
    if table.count == table.capacity:
        grown = <double*>realloc(table.rows, (2 * table.capacity + 64) * ROW * sizeof(double))
        if grown == NULL:
            return NULL
        table.rows, table.capacity = grown, 2 * table.capacity + 64
    table.count += 1
    return table.rows + ROW * (table.count - 1)


cdef inline bytes contents(Table* table):
    return (<char*>table.rows)[:table.count * ROW * sizeof(double)]


cdef inline double apse_event(const double* parameters, const double* y) noexcept nogil:
    return dot(y, y + VELOCITY)


cdef inline double primer_event(const double* parameters, const double* y) noexcept nogil:
    """Zero where the primer's length, and without forces the switching function, is stationary."""
    return dot(y + POSITION_COSTATE, y + PRIMER)
