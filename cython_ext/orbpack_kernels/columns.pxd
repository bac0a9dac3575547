"""The layout of an arc, as in orbpack/control/elements.py, and the taking of a step in it."""

from libc.math cimport M_PI, cos, floor, sin

cdef enum:
    P, F, G, H, K, LONGITUDE, SPENT, TIME, COSTATE

cdef enum:
    ORBIT = 5  # so many columns hold the orbit
    PLACE = 6  # and the point on it
    LENGTH = 16
    ARC = 17


cdef inline double ahead(double angle) noexcept nogil:
    """Return the equal angle from zero to a revolution."""
    return angle - 2 * M_PI * floor(angle / (2 * M_PI))


cdef inline void curve(const double* arc, double* moved, int first, double turn) noexcept nogil:
    """Replace the straight part of a step that turns a pair of elements by the turn itself."""
    cdef double c = cos(turn), s = sin(turn), x, y
    cdef int i, k
    for k in range(2):
        i = COSTATE * k + first
        x, y = moved[i] + turn * arc[i + 1], moved[i + 1] - turn * arc[i]
        moved[i], moved[i + 1] = c * x - s * y, s * x + c * y


cdef inline void take_step(
    const double* arc, const double* step, double* moved, double nodal
) noexcept nogil:
    """Step along an arc of a circle in (f, g), and turn their costates with it.

    A straight step that turns the apse line also raises e, and near e = 1 that is far too much.
    So much of the step as is a `nodal` turn, about the z axis, is taken in the same way.
    """
    cdef double turn = arc[F] * step[G] - arc[G] * step[F]
    cdef int i
    for i in range(ARC):
        moved[i] = arc[i] + step[i]
    curve(arc, moved, F, turn + nodal * (1 - arc[F] ** 2 - arc[G] ** 2))
    if nodal:
        curve(arc, moved, H, nodal)
