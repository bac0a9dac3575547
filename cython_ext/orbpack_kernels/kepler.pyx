"""Two-body coasts in closed form, costates included, on any conic.

The primer and its rate obey the same equations as a small change of position and velocity, so
they follow from differentiating Lagrange's f and g in the universal anomaly.
"""

from libc.math cimport M_PI, cos, cosh, fabs, isfinite, sin, sinh, sqrt
from libc.stdlib cimport free
from libc.string cimport memcpy

from .integrator cimport Event
from .roots cimport bracketed_root
from .survey cimport (
    EXPLICIT, HAMILTONIAN, MASS, MASS_COSTATE, POINT, POSITION_COSTATE, PRIMER, ROW, VELOCITY,
    Table, apse_event, contents, new_row, primer_event,
)
from .vectors cimport dot, norm

import numpy as np

from .errors import NumericalError

cdef enum:
    MOST_REVOLUTIONS = 10000  # bounds the work that a nonsensical coast can ask for

cdef struct Coast:
    const double* start
    double radius, sigma, alpha  # r, r.v and 1/a at the start
    double d_radius, d_sigma, d_alpha  # their changes along the primer
    double duration
    Event event


cdef void universal_functions(double alpha, double chi, double* u) noexcept nogil:
    """Set U0 to U5, where Un = chi^n * sum((-alpha chi^2)^k / (n + 2k)!)."""
    cdef double z = alpha * chi * chi, root, fourth = 1, fifth = 1
    cdef int k
    if fabs(z) < 1:
        for k in range(8, 0, -1):
            fourth = 1 - z * fourth / ((2 * k + 3) * (2 * k + 4))
            fifth = 1 - z * fifth / ((2 * k + 4) * (2 * k + 5))
        u[4], u[5] = chi * chi * chi * chi * fourth / 24, chi * chi * chi * chi * chi * fifth / 120
        u[2], u[3] = chi * chi / 2 - alpha * u[4], chi * chi * chi / 6 - alpha * u[5]
        u[0], u[1] = 1 - alpha * u[2], chi - alpha * u[3]
        return
    root = sqrt(fabs(alpha))
    if alpha > 0:
        u[0], u[1] = cos(root * chi), sin(root * chi) / root
    else:
        u[0], u[1] = cosh(root * chi), sinh(root * chi) / root
    u[2], u[3] = (1 - u[0]) / alpha, (chi - u[1]) / alpha
    u[4], u[5] = (chi * chi / 2 - u[2]) / alpha, (chi * chi * chi / 6 - u[3]) / alpha


cdef void describe(Coast* coast, const double* start, double duration) noexcept nogil:
    cdef const double* v = start + VELOCITY
    cdef const double* costate = start + POSITION_COSTATE
    coast.start, coast.duration = start, duration
    coast.radius, coast.sigma = norm(start), dot(start, v)
    coast.alpha = 2 / coast.radius - dot(v, v)
    coast.d_radius = dot(start, start + PRIMER) / coast.radius
    coast.d_sigma = dot(v, start + PRIMER) - dot(start, costate)
    coast.d_alpha = 2 * dot(v, costate) - 2 * coast.d_radius / coast.radius ** 2


cdef void coast_to(Coast* coast, double chi, double* row) noexcept nogil:
    """Set the row at the universal anomaly `chi`."""
    cdef double u[6]
    cdef double du[4]
    cdef double r0 = coast.radius, sigma = coast.sigma, dr0 = coast.d_radius
    cdef double r, dr, d_chi, f, g, f_dot, g_dot, df, dg, df_dot, dg_dot, x, v, dx, dv
    cdef int i
    universal_functions(coast.alpha, chi, u)
    r = r0 * u[0] + sigma * u[1] + u[2]
    for i in range(4):
        du[i] = 0.5 * (i * u[i + 2] - chi * u[i + 1]) * coast.d_alpha
    # The anomaly changes so as to keep the time fixed.
    d_chi = -(dr0 * u[1] + coast.d_sigma * u[2] + r0 * du[1] + sigma * du[2] + du[3]) / r
    du[0] -= coast.alpha * u[1] * d_chi
    du[1] += u[0] * d_chi
    du[2] += u[1] * d_chi
    dr = dr0 * u[0] + coast.d_sigma * u[1] + r0 * du[0] + sigma * du[1] + du[2]
    f, g = 1 - u[2] / r0, r0 * u[1] + sigma * u[2]
    f_dot, g_dot = -u[1] / (r * r0), 1 - u[2] / r
    df = (u[2] * dr0 / r0 - du[2]) / r0
    dg = dr0 * u[1] + coast.d_sigma * u[2] + r0 * du[1] + sigma * du[2]
    df_dot = -du[1] / (r * r0) - f_dot * (dr / r + dr0 / r0)
    dg_dot = (u[2] * dr / r - du[2]) / r
    for i in range(3):
        x, v = coast.start[i], coast.start[VELOCITY + i]
        dx, dv = coast.start[PRIMER + i], -coast.start[POSITION_COSTATE + i]
        row[i], row[VELOCITY + i] = f * x + g * v, f_dot * x + g_dot * v
        row[PRIMER + i] = f * dx + g * dv + df * x + dg * v
        row[POSITION_COSTATE + i] = -(f_dot * dx + g_dot * dv + df_dot * x + dg_dot * v)
    row[MASS], row[MASS_COSTATE] = coast.start[MASS], coast.start[MASS_COSTATE]
    row[POINT] = g + u[3]
    row[EXPLICIT] = 0
    row[HAMILTONIAN] = (
        dot(row + POSITION_COSTATE, row + VELOCITY) - dot(row + PRIMER, row) / (r * r * r)
    )


cdef double lateness(void* context, double chi) noexcept nogil:
    cdef Coast* coast = <Coast*>context
    cdef double u[6]
    universal_functions(coast.alpha, chi, u)
    return coast.radius * u[1] + coast.sigma * u[2] + u[3] - coast.duration


cdef double final_anomaly(Coast* coast) noexcept nogil:
    """Solve Kepler's equation. Time grows with the anomaly, so doubling brackets the root."""
    cdef double low = 0, high = min(coast.duration / coast.radius, sqrt(coast.radius))
    while high > 0 and lateness(coast, high) < 0:
        low, high = high, 2 * high
    return bracketed_root(lateness, coast, low, lateness(coast, low), high, lateness(coast, high))


cdef double watched(void* context, double chi) noexcept nogil:
    cdef double row[ROW]
    coast_to(<Coast*>context, chi, row)
    return (<Coast*>context).event(NULL, row)


cdef bint survey(Coast* coast, Table* table, int per_revolution) noexcept nogil:
    cdef double last = final_anomaly(coast), low, high, before, after
    cdef double revolutions = last * sqrt(fabs(coast.alpha)) / (2 * M_PI)
    cdef double previous[ROW]
    cdef double current[ROW]
    cdef double* row
    cdef int intervals, sample, kind
    if not (isfinite(last) and revolutions < MOST_REVOLUTIONS):
        return False
    intervals = max(per_revolution // 4, <int>(revolutions * per_revolution) + 1)
    coast_to(coast, 0, current)
    for sample in range(intervals + 1):
        low, high = last * max(sample - 1, 0) / intervals, last * sample / intervals
        memcpy(previous, current, sizeof(current))
        coast_to(coast, high, current)
        for kind in range(2):
            coast.event = apse_event if kind == 0 else primer_event
            before, after = coast.event(NULL, previous), coast.event(NULL, current)
            if before * after < 0:
                row = new_row(table)
                if row == NULL:
                    return False
                coast_to(coast, bracketed_root(watched, coast, low, before, high, after), row)
        row = new_row(table)
        if row == NULL:
            return False
        memcpy(row, current, sizeof(current))
    return True


def survey_coast(const double[::1] start, double duration, int per_revolution):
    """Return rows of the 14 variables, time and Hamiltonian: the start first, the end last.

    Between them, in no order, are samples even in the anomaly, every apse, and every extremum
    of the switching function. Raise NumericalError if the coast cannot be computed.
    """
    cdef Coast coast
    cdef Table table = Table(NULL, 0, 0)
    cdef bint flown
    if start.shape[0] != POINT or not duration >= 0:
        raise ValueError("a coast takes 14 variables forward in time")
    with nogil:
        describe(&coast, &start[0], duration)
        flown = survey(&coast, &table, per_revolution)
    try:
        if not flown:
            raise NumericalError("the coast cannot be computed")
        return np.frombuffer(contents(&table)).reshape(-1, ROW)
    finally:
        free(table.rows)


def survey_coasts(const double[:, ::1] starts, const double[:] durations, int per_revolution):
    """Return the rows of `survey_coast` for many coasts, one after another, and the count for each.

    A coast that cannot be computed has no rows.
    """
    cdef Coast coast
    cdef Table table = Table(NULL, 0, 0)
    cdef Py_ssize_t n, coasts = starts.shape[0]
    cdef int before
    if starts.shape[1] != POINT or durations.shape[0] != coasts:
        raise ValueError("expected 14 variables and a time for each coast")
    result = np.zeros(coasts, np.intp)
    cdef Py_ssize_t[::1] counts = result
    with nogil:
        for n in range(coasts):
            before = table.count
            describe(&coast, &starts[n, 0], durations[n])
            if durations[n] >= 0 and survey(&coast, &table, per_revolution):
                counts[n] = table.count - before
            else:
                table.count = before
    try:
        return np.frombuffer(contents(&table)).reshape(-1, ROW), result
    finally:
        free(table.rows)
