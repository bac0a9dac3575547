"""Two numbers that place both ends of a transfer, and its plane.

The first is the longitude of one end, the anchor. No one choice of the second serves everywhere,
because two ends in line with the centre leave the plane free:

- FOLLOWING: the other end's longitude, which fixes the plane.
- TILTING: the plane's tilt about the anchor, which fixes the other end.
- CIRCLING: half the difference of those two, which runs evenly round every transfer from the
  anchor, on two loops. The loops join up in a new way when the anchor crosses a node.
"""

from libc.math cimport atan2, copysign, cos, fabs, sin, sqrt

from .joining cimport Point, Trial
from .vectors cimport cross, dot, norm

cdef enum Kind:
    FOLLOWING, TILTING, CIRCLING

cdef struct Ellipse:
    double normal[3]
    double eccentricity[3]
    double p
    double node[3]  # longitudes count from here
    double ahead[3]

cdef struct Chart:
    Kind kind
    const Ellipse* near  # the anchor's orbit
    const Ellipse* far
    int anchor  # 0 for the departure, 1 for the arrival
    bint planar, pinned  # the orbits share a plane; the other end is fixed too
    double sense  # which of CIRCLING's loops
    double normal[3]  # of two opposite normals or ends, those nearer to these are meant
    double direction[3]


cdef inline void combine(
    double a, const double* u, double b, const double* v, double* out
) noexcept nogil:
    cdef int i
    for i in range(3):
        out[i] = a * u[i] + b * v[i]


cdef inline void copy(const double* vector, double* out) noexcept nogil:
    out[0], out[1], out[2] = vector[0], vector[1], vector[2]


cdef inline void align(double* vector, const double* reference) noexcept nogil:
    """Make a unit vector on the side of the reference, which stands in for one that is noise."""
    cdef double size = norm(vector)
    if size > 1e-13:
        combine(copysign(1 / size, dot(vector, reference)), vector, 0, reference, vector)
    else:
        copy(reference, vector)


cdef inline void settle(const Ellipse* orbit, Point* point) noexcept nogil:
    """Set the radius and velocity of a point from its direction."""
    cdef double hodograph[3]
    cdef double speed = 1 / sqrt(orbit.p)
    point.radius = orbit.p / (1 + dot(orbit.eccentricity, point.direction))
    combine(speed, orbit.eccentricity, speed, point.direction, hodograph)
    cross(orbit.normal, hodograph, point.velocity)


cdef inline void place(const Ellipse* orbit, double longitude, Point* point) noexcept nogil:
    combine(cos(longitude), orbit.node, sin(longitude), orbit.ahead, point.direction)
    settle(orbit, point)


cdef inline double longitude_of(const Ellipse* orbit, const double* direction) noexcept nogil:
    return atan2(dot(direction, orbit.ahead), dot(direction, orbit.node))


cdef inline void circle(const Chart* chart, double angle, Trial* trial) noexcept nogil:
    """Place the far end at w from the anchor's foot on its plane, and tilt the transfer by t.

    They obey tan(w) tan(t) = sin(latitude of the anchor), and `angle` is (w - t) / 2.
    """
    cdef const double* anchor = trial.ends[chart.anchor].direction
    cdef double foot[3]
    cdef double side[3]
    cdef double upright[3]
    cdef double latitude = dot(anchor, chart.far.normal), k = fabs(latitude)
    cdef double c = cos(angle), s = sin(angle)
    cdef double mean_c = sqrt((c * c + k * s * s) / (1 + k))  # of (w + t) / 2
    cdef double mean_s = sqrt((s * s + k * c * c) / (1 + k))
    cdef double along = dot(anchor, chart.far.node), across = dot(anchor, chart.far.ahead) + 1e-100
    cdef double size = 1 / sqrt(along * along + across * across)
    combine(along * size, chart.far.node, across * size, chart.far.ahead, foot)
    cross(chart.far.normal, foot, side)
    cross(anchor, side, upright)
    combine(
        mean_c * c - mean_s * s, foot, mean_s * c + mean_c * s, side,
        trial.ends[1 - chart.anchor].direction,
    )
    combine(
        chart.sense * (mean_c * c + mean_s * s), upright,
        chart.sense * copysign(1, latitude) * (mean_s * c - mean_c * s), side, trial.normal,
    )


cdef inline void locate(const Chart* chart, double angle, Trial* trial) noexcept nogil:
    """Set the far end and the normal of a trial whose anchor is placed."""
    cdef const double* anchor = trial.ends[chart.anchor].direction
    cdef Point* other = &trial.ends[1 - chart.anchor]
    cdef double side[3]
    if chart.kind == FOLLOWING:
        place(chart.far, angle, other)
        if chart.planar:
            copy(chart.far.normal, trial.normal)
        else:
            # The small one of the sum and the difference is exact, where the ends are in line.
            combine(1, other.direction, -copysign(1, dot(anchor, other.direction)), anchor, side)
            cross(anchor, side, trial.normal)
        align(trial.normal, chart.normal)
        return
    if chart.kind == CIRCLING:
        circle(chart, angle, trial)
    else:
        cross(anchor, chart.near.normal, side)
        combine(cos(angle), chart.near.normal, sin(angle), side, trial.normal)
        if chart.pinned:
            return
        side[0], side[1] = dot(trial.normal, chart.far.ahead), -dot(trial.normal, chart.far.node)
        combine(side[0], chart.far.node, side[1], chart.far.ahead, other.direction)
        align(other.direction, chart.direction)
    settle(chart.far, other)


cdef inline double tilt_of(const Chart* chart, const Trial* trial) noexcept nogil:
    cdef double side[3]
    cross(trial.ends[chart.anchor].direction, chart.near.normal, side)
    return atan2(dot(trial.normal, side), dot(trial.normal, chart.near.normal))


cdef inline double centre(Chart* chart, const Trial* trial) noexcept nogil:
    """Choose the better of FOLLOWING and TILTING about a trial, and return its angle there."""
    cdef const double* anchor = &trial.ends[chart.anchor].direction[0]
    cdef double product[3]
    cdef double sine
    copy(trial.normal, chart.normal)
    copy(trial.ends[1 - chart.anchor].direction, chart.direction)
    cross(anchor, chart.direction, product)
    sine = norm(product)
    cross(trial.normal, chart.far.normal, product)
    if not chart.pinned and (chart.planar or sine > norm(product)):
        chart.kind = FOLLOWING
        return longitude_of(chart.far, chart.direction)
    chart.kind = TILTING
    return tilt_of(chart, trial)
