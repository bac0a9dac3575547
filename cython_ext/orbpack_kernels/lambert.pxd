"""The conics through two points, and Lambert's problem, in Lancaster and Blanchard's variables.

With chord c and semi-perimeter s, lam^2 = 1 - c / s, negative beyond 180 degrees. A conic has
x^2 = 1 - s / 2a, an ellipse below x = 1, and y^2 = 1 - lam^2 (1 - x^2). Its velocities are linear
in x and y, and nothing is singular at 180 degrees. Here mu = 1.
"""

from libc.math cimport M_PI, asinh, atan2, cbrt, fabs, sqrt

cdef struct Chord:
    double lam, share  # share is c / s
    double time_unit
    double radii[2]
    double radial_x[2]  # at each end the radial speed is radial_x x + radial_y y
    double radial_y[2]
    double momentum  # the angular momentum is this times y + lam x

cdef struct Timing:
    double time, slope, bend  # in the chord's unit, with two derivatives in x


cdef inline void span(
    Chord* chord, double length, double cosine, double inward, double across
) noexcept nogil:
    """Complete a chord whose radii are set.

    `cosine` is that of half the transfer angle, `inward` is (r1 - r2) / c, and `across` is
    sqrt(1 - inward^2).
    """
    cdef double s = 0.5 * (chord.radii[0] + chord.radii[1] + length), speed = sqrt(0.5 * s)
    chord.lam = sqrt(chord.radii[0] * chord.radii[1]) * cosine / s
    chord.share = max(length / s, 1e-30)
    chord.time_unit = s * speed
    chord.momentum = speed * across
    chord.radial_x[0] = -speed * (1 + inward) / chord.radii[0]
    chord.radial_y[0] = speed * (1 - inward) / chord.radii[0] * chord.lam
    chord.radial_x[1] = speed * (1 - inward) / chord.radii[1]
    chord.radial_y[1] = -speed * (1 + inward) / chord.radii[1] * chord.lam


cdef inline double y_of(const Chord* chord, double x) noexcept nogil:
    return sqrt(chord.share + chord.lam * chord.lam * x * x)


cdef inline double radial_speed(const Chord* chord, int end, double x, double y) noexcept nogil:
    return chord.radial_x[end] * x + chord.radial_y[end] * y


cdef inline double momentum_of(const Chord* chord, double x, double y) noexcept nogil:
    return chord.momentum * (y + chord.lam * x)


cdef inline double period(double x) noexcept nogil:
    return M_PI / ((1 - x * x) * sqrt(1 - x * x))


cdef inline Timing timing(const Chord* chord, double x, int revolutions) noexcept nogil:
    cdef double lam = chord.lam, y = y_of(chord, x), k = 1 - x * x, root = sqrt(fabs(k))
    cdef double eta = chord.share / (y + lam * x) if lam * x > 0 else y - lam * x
    cdef double z = 0.5 * (1 - lam - x * eta), series = 1, angle, cube = lam * lam * lam
    cdef Timing t
    cdef int n
    if fabs(z) < 0.02:  # near a parabola, or on a short arc, the closed form cancels
        for n in range(9, -1, -1):
            series = 1 + series * z * ((3.0 + n) / (2.5 + n))
        t.time = 2 * eta * (eta * eta * series / 3 + lam)
    else:
        angle = atan2(eta * root, x * y + lam * k) if k > 0 else asinh(eta * root)
        t.time = (angle / root - x + lam * y) / k
    if revolutions:
        t.time += revolutions * period(x)
    t.slope = (3 * t.time * x - 2 + 2 * cube * x / y) / k
    t.bend = (3 * t.time + 5 * x * t.slope + 2 * chord.share * cube / (y * y * y)) / k
    return t


cdef inline double timed_between(
    const Chord* chord, double time, int revolutions, double x, double early, double late
) noexcept nogil:
    """Solve for x by Halley's method, between a conic that arrives early and one that is late."""
    cdef Timing t
    cdef double step, miss
    cdef int _
    for _ in range(80):
        t = timing(chord, x, revolutions)
        miss = t.time - time
        (&late if miss > 0 else &early)[0] = x
        step = -miss * t.slope / (t.slope * t.slope - 0.5 * miss * t.bend)
        if fabs(miss) < 1e-15 * time:
            break
        if not min(early, late) <= x + step <= max(early, late):
            step = 0.5 * (early + late) - x
        elif fabs(miss) < 1e-7 * time and fabs(step * t.bend) < 1e-5 * fabs(t.slope):
            return x + step
        x += step
    return x


cdef inline double direct_conic(const Chord* chord, double time) noexcept nogil:
    """Return the x of the one conic that takes the time with no whole revolution."""
    cdef double root = sqrt(chord.share)
    cdef double ratio = (atan2(root, chord.lam) + chord.lam * root) / time
    return timed_between(chord, time, 0, cbrt(ratio * ratio) - 1, 2 + 4 / time, -1)


cdef inline double quickest_ellipse(const Chord* chord, int revolutions) noexcept nogil:
    """Return the x at which the two ellipses with whole revolutions merge."""
    cdef double low = 0, high = 0.5, x = 2 / (3 * M_PI * (revolutions + 0.5)), step
    cdef Timing t
    cdef int _
    for _ in range(40):
        t = timing(chord, x, revolutions)
        (&high if t.slope > 0 else &low)[0] = x
        step = -t.slope / t.bend
        if not low <= x + step <= high:
            step = 0.5 * (low + high) - x
        x += step
        if fabs(step) < 1e-5 * x:
            break
    return x
