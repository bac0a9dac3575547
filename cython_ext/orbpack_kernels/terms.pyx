"""The list of a Hamiltonian's terms, and that of a problem's limits: packing and summing them.

The layout is in cython_ext/codegen/layout.py. Nothing here knows one kind from another, except to
notice the lists for which a fused Hamiltonian was generated.
"""

from libc.math cimport INFINITY
from libc.math cimport atan, atan2, cos, exp, floor, fmax, fmin, log, sin, sqrt  # no-cython-lint
from libc.string cimport memcpy, memset

from .columns cimport ARC, COSTATE, LENGTH
from .integrator cimport FLIGHT, LANES, input_row, output_row, vectorised_double  # no-cython-lint

import numpy as np


cdef inline double step(double x) noexcept nogil:
    return x > 0


include "generated/layouts.pxi"
include "generated/terms.pxi"

POSITIONS = {name: n for n, name in enumerate(HEADER)}
PLAIN = {LAYOUTS[name][0] for name in ("AlongPrimer", *UNCHANGED_ENGINES)}
BULGE, AIR = LAYOUTS["Oblateness"][0], LAYOUTS["ExponentialDrag"][0]


def position_of(kind, name):
    sizes = LAYOUTS[kind][1]
    return TERM_HEAD + sum(list(sizes.values())[:list(sizes).index(name)])


POLE = position_of("Oblateness", "pole")  # a fused Hamiltonian has it along the z axis


def packed(kind, parameters):
    """Return one term, from the name of its kind and its parameters by their names."""
    number, sizes = LAYOUTS.get(kind, (None, None))
    if sizes is None or sizes.keys() != parameters.keys():
        raise RuntimeError(f"the kernel is older than {kind}: run make generate")
    values = []
    for name, size in sizes.items():
        values += [parameters[name]] if size == 1 else parameters[name].tolist()
    if len(values) != sum(sizes.values()):
        raise ValueError(f"a vector of {kind} has not three parts")
    return [number, TERM_HEAD + len(values), *values]


def assembled(drive, outages, forces, **constants):
    """Return the parameters, given the header's constants by name and the terms that act.

    `drive` is the steering law and the engine.
    """
    values = [0.0] * FIRST_TERM
    for name, value in constants.items():
        values[POSITIONS[name]] = value
    for end, group in ((AT_OUTAGES, drive), (AT_FORCES, outages), (AT_END, forces)):
        for term in group:
            values += term
        values[end] = len(values)
    if PLAIN.issuperset([term[0] for term in drive]):
        values[AT_FUSED] = fused_for(forces)
    return values


cdef int fused_for(forces) except -1:
    if not forces:
        return TWO_BODY
    if forces[0][0] != BULGE or forces[0][POLE] or forces[0][POLE + 1]:
        return PLAIN_ENGINE
    if len(forces) == 1:
        return OBLATE
    return FORTRAN if len(forces) == 2 and forces[1][0] == AIR else PLAIN_ENGINE


def amended(parameters, **constants):
    """Return a copy of the parameters with other constants in the header."""
    result = parameters.copy()
    for name, value in constants.items():
        result[POSITIONS[name]] = value
    return result


def is_two_body(const double[::1] parameters):
    require_terms(parameters)
    return parameters[AT_FUSED] == TWO_BODY and not has_outages(&parameters[0])


cdef void require_terms(const double[::1] parameters) except *:
    if parameters.shape[0] < FIRST_TERM or parameters.shape[0] != parameters[AT_END]:
        raise ValueError("expected the parameters that `assembled` gives")


cdef inline const double* following(const double* term) noexcept nogil:
    return term + <int>term[1]


cdef bint has_outages(const double* parameters) noexcept nogil:
    return parameters[AT_OUTAGES] < parameters[AT_FORCES]


cdef void sum_terms(
    const double* parameters, const double* z, double* slopes, bint burning, bint varied
) noexcept nogil:
    """Set the gradient of the terms' sum. An outage with a sharp edge is left to the events."""
    cdef const double* outages = parameters + <int>parameters[AT_OUTAGES]
    cdef const double* forces = parameters + <int>parameters[AT_FORCES]
    cdef const double* term = parameters + FIRST_TERM if burning else forces
    memset(slopes, 0, (LIFTED_FLIGHT if varied else LANES) * sizeof(double))
    while term < parameters + <int>parameters[AT_END]:
        if parameters[AT_SHADOW_SMOOTHING] != 0 or not outages <= term < forces:
            term_of_kind(<int>term[0], parameters, term + TERM_HEAD, z, slopes, varied)
        term = following(term)


cdef void sum_drive(
    const double* parameters, const double* z, double* slopes, bint varied
) noexcept nogil:
    """The same for the steering law and the engine alone."""
    cdef const double* term = parameters + FIRST_TERM
    memset(slopes, 0, (LIFTED_FLIGHT if varied else LANES) * sizeof(double))
    while term < parameters + <int>parameters[AT_OUTAGES]:
        term_of_kind(<int>term[0], parameters, term + TERM_HEAD, z, slopes, varied)
        term = following(term)


cdef double switching_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    """Return the switching function of the steering law, and set its flow."""
    cdef const double* law = parameters + FIRST_TERM
    return rates_of_kind(<int>law[0], law + TERM_HEAD, y, rate, varied)


cdef double margin_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    """Return the least margin of the outages, and set its flow. With none the margin is 1."""
    cdef const double* term = parameters + <int>parameters[AT_OUTAGES]
    cdef const double* end = parameters + <int>parameters[AT_FORCES]
    cdef const double* nearest = term
    cdef double margin, least = INFINITY
    if term == end:
        memset(rate, 0, (FLIGHT if varied else LANES) * sizeof(double))
        return 1
    if following(term) < end:
        while term < end:
            margin = rates_of_kind(<int>term[0], term + TERM_HEAD, y, rate, False)
            if margin < least:
                nearest, least = term, margin
            term = following(term)
    return rates_of_kind(<int>nearest[0], nearest + TERM_HEAD, y, rate, varied)


cdef double multiplier(const double* limit, const double* start, double angle) noexcept nogil:
    """Return a limit's multiplier on a coast of that `angle`, or on its whole orbit if infinite."""
    cdef double jump[LANES]
    cdef double value = limit_of_kind(<int>limit[0], limit + TERM_HEAD, start, jump, False)
    if value > 0 and (
        angle == INFINITY or reach_of_kind(<int>limit[0], limit + TERM_HEAD, start, angle) > 0
    ):
        return value
    return 0


cdef bint limit_jump(
    const double* limits, int size, const double* start, double angle, Jump* jump
) noexcept nogil:
    """Set the jump at a coast's `start` from the limits that it crosses. Return whether any."""
    cdef double y[LANES + COSTATE * COSTATE]
    cdef double part[LANES + COSTATE * COSTATE]
    cdef const double* limit = limits
    cdef bint crossed = False
    cdef int i, k
    while limit < limits + size:
        if multiplier(limit, start, angle) > 0:
            if not crossed:
                memset(jump, 0, sizeof(Jump))
                memset(y, 0, sizeof(y))
                memcpy(y, start, COSTATE * sizeof(double))
                for i in range(COSTATE):
                    y[LANES + COSTATE * i + i] = 1
            crossed = True
            limit_of_kind(<int>limit[0], limit + TERM_HEAD, y, part, True)
            for i in range(COSTATE):
                jump.gradient[i] += part[i]
                for k in range(COSTATE):
                    jump.hessian[i][k] += part[LANES + COSTATE * i + k]
        limit = following(limit)
    return crossed


def multipliers(const double[::1] limits, int count, const double[:, ::1] coasts, bint whole):
    """Return the `count` limits' multipliers, on each coast or on its `whole` orbit."""
    cdef const double* limit = &limits[0]
    cdef int j, n
    if coasts.shape[1] != ARC:
        raise ValueError("expected rows of 17")
    result = np.zeros((coasts.shape[0], count))
    cdef double[:, ::1] rows = result
    for n in range(count):
        if limit >= &limits[0] + limits.shape[0]:
            raise ValueError("there are not so many limits")
        for j in range(coasts.shape[0]):
            rows[j, n] = multiplier(limit, &coasts[j, 0], INFINITY if whole else coasts[j, LENGTH])
        limit = following(limit)
    return result
