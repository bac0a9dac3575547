"""Soft bounds on an orbit: a ceiling on its apoapsis and a floor under its periapsis.

Each is a one-sided spring that adds to the delta-v, so it changes nothing until it is crossed.
"""

from libc.math cimport sqrt

cdef struct Bounds:
    double ceiling, floor
    double floor_give  # the share of its radius by which the floor yields to a typical push

cdef struct Push:  # the cost's derivatives in (p, f, g)
    double gradient[3]
    double hessian[3][3]


cdef inline bint bound_push(
    const Bounds* bounds, const double* orbit, bint ceiling, bint floor, Push* push
) noexcept nogil:
    """Set the push of whichever bounds act on the orbit. Return False if neither is crossed."""
    cdef double p = orbit[0], e = max(sqrt(orbit[1] * orbit[1] + orbit[2] * orbit[2]), 1e-9)
    # The apoapsis's reciprocal passes smoothly from ellipses to hyperbolas.
    cdef double above = 1 - bounds.ceiling * (1 - e) / p, below = 1 - p / ((1 + e) * bounds.floor)
    # The ceiling yields by a tenth of its radius to a typical push.
    cdef double high = (ceiling and above > 0) / (0.1 * bounds.ceiling)
    cdef double low = (floor and below > 0) / (sqrt(bounds.floor) * bounds.floor_give)
    if high == 0 and low == 0:
        return False
    # Derivatives by p and e of the overshoots (a above, b below), then of the cost.
    cdef double a_p = (1 - above) / p, a_e = bounds.ceiling / p
    cdef double b_p = (below - 1) / p, b_e = (1 - below) / (1 + e)
    cdef double by_e = high * above * a_e + low * below * b_e
    cdef double by_pe = high * a_e * (a_p - above / p) + low * b_e * (b_p + below / p)
    cdef double by_ee = high * a_e * a_e + low * b_e * (b_e - 2 * below / (1 + e))
    cdef double along
    cdef int i, k
    push.gradient[0] = high * above * a_p + low * below * b_p
    push.hessian[0][0] = high * a_p * (a_p - 2 * above / p) + low * b_p * b_p
    for i in range(1, 3):
        push.gradient[i] = by_e * orbit[i] / e
        push.hessian[0][i] = push.hessian[i][0] = by_pe * orbit[i] / e
        for k in range(1, 3):
            along = orbit[i] * orbit[k] / (e * e)
            push.hessian[i][k] = by_ee * along + by_e / e * ((i == k) - along)
    return True
