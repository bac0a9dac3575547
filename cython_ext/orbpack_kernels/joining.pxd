"""The best conic between two given states, in a given plane: the innermost step of the search."""

from libc.math cimport INFINITY, cbrt, copysign, cos, fabs, floor, sin, sqrt

from .lambert cimport (
    Chord, direct_conic, momentum_of, period, quickest_ellipse, radial_speed, span, timed_between,
    timing, y_of,
)
from .minimum cimport lowest_near
from .roots cimport bracketed_root
from .vectors cimport cross, dot, norm

cdef enum:
    NEAREST_EVEN = -1  # for a number of revolutions: whichever best suits the two states
    NEAREST_ODD = -2
    PENALTY = 100  # on a broken constraint: above any multiplier, so that none pays
    OVER_BUDGET = 1000000000  # the least merit of a transfer that is too dear: above any time

cdef struct Goal:
    double time, max_time, budget  # zero if not given. A budget of delta-v asks for least time
    double surface  # the least radius
    double accuracy  # of a merit, relative
    double cutoff  # a delta-v above this is of no interest

cdef struct Point:
    double direction[3]
    double radius
    double velocity[3]

cdef struct Trial:
    Point ends[2]
    double normal[3]
    double heading  # if the two ends coincide: the angle from straight down to the path
    int revolutions
    Chord chord
    double local[2][3]  # each orbit's velocity: radial, along the transfer's plane, out of it
    double x, cost
    double breach  # by how much a constraint is broken, relative
    double merit  # what is minimised

cdef struct Attempt:
    const Goal* goal
    Trial* trial
    double slowest  # the least x allowed

cdef struct Tangent:
    double x, cost, slope, bend


cdef inline bint lay_out(Trial* trial, double cutoff) noexcept nogil:
    """Set the chord and the local velocities, unless the turns alone cost more than `cutoff`."""
    cdef double ahead[3]
    cdef double mean[3]
    cdef double apart[3]
    cdef double* v
    cdef double least = 0, drop = trial.ends[0].radius - trial.ends[1].radius, across, length
    cdef int end, i
    for end in range(1, -1, -1):
        v = trial.local[end]
        cross(trial.normal, trial.ends[end].direction, ahead)
        v[0] = dot(trial.ends[end].velocity, trial.ends[end].direction)
        v[1] = dot(trial.ends[end].velocity, ahead)
        v[2] = dot(trial.ends[end].velocity, trial.normal)
        least += fabs(v[2]) if v[1] > 0 else sqrt(v[1] * v[1] + v[2] * v[2])
        trial.chord.radii[end] = trial.ends[end].radius
    if not least < cutoff:
        return False
    for i in range(3):
        mean[i] = 0.5 * (trial.ends[0].direction[i] + trial.ends[1].direction[i])
        apart[i] = trial.ends[1].direction[i] - trial.ends[0].direction[i]
    across = sqrt(trial.ends[0].radius * trial.ends[1].radius * dot(apart, apart))
    length = sqrt(drop * drop + across * across)
    if length > 1e-10 * trial.ends[0].radius:
        span(
            &trial.chord, length, copysign(norm(mean), dot(ahead, apart)), drop / length,
            across / length,
        )
        return True
    span(&trial.chord, 0, 1, cos(trial.heading), fabs(sin(trial.heading)))
    return trial.heading != 0


cdef inline Tangent tangent(const Trial* trial, double x) noexcept nogil:
    """Return the delta-v of a conic, with two derivatives in x."""
    cdef const Chord* chord = &trial.chord
    cdef double y = y_of(chord, x), per_y = 1 / y, square = chord.lam * chord.lam
    cdef double dy = square * x * per_y, ddy = square * chord.share * per_y * per_y * per_y
    cdef double up, ahead, d_up, d_ahead, spin, size, per_size, slope
    cdef Tangent t = Tangent(x, 0, 0, 0)
    cdef int end
    for end in range(2):
        spin = chord.momentum / chord.radii[end]
        up = radial_speed(chord, end, x, y) - trial.local[end][0]
        ahead = spin * (y + chord.lam * x) - trial.local[end][1]
        d_up, d_ahead = radial_speed(chord, end, 1, dy), spin * (dy + chord.lam)
        size = sqrt(up * up + ahead * ahead + trial.local[end][2] * trial.local[end][2] + 1e-60)
        per_size = 1 / size
        slope = (up * d_up + ahead * d_ahead) * per_size
        t.cost += size
        t.slope += slope
        t.bend += per_size * (
            d_up * d_up + d_ahead * d_ahead - slope * slope
            + (up * chord.radial_y[end] + ahead * spin) * ddy
        )
    return t


cdef inline Tangent cheapest_from(
    const Trial* trial, double x, double slowest, double accuracy
) noexcept nogil:
    """Minimise the delta-v by Newton's method, or at a corner by crossing two tangents."""
    cdef Tangent low = Tangent(slowest, INFINITY, 0, 0), high = Tangent(slowest + 4, INFINITY, 0, 0)
    cdef Tangent t
    cdef double step, last = INFINITY
    cdef int _
    for _ in range(60):
        t = tangent(trial, x)
        (&high if t.slope > 0 else &low)[0] = t
        step = -t.slope / t.bend if t.bend > 0 else INFINITY
        if fabs(t.slope) * min(fabs(step), high.x - low.x) < accuracy * t.cost + 1e-16:
            break
        if not (low.x < x + step < high.x and fabs(step) < 0.7 * last):
            step = low.x - x + (
                (high.cost - low.cost - high.slope * (high.x - low.x)) / (low.slope - high.slope)
            )
            if not low.x < x + step < high.x:
                step = max(-0.5, min(0.5 * (low.x + high.x) - x, 0.5))
        x, last = x + step, fabs(step)
    return low if low.cost < high.cost else high


cdef inline double cheapest_conic(
    const Trial* trial, double slowest, double accuracy
) noexcept nogil:
    """Return the x of least delta-v, at or above `slowest`."""
    cdef const Chord* chord = &trial.chord
    cdef const double* r = &chord.radii[0]
    # The start is exact if the two states lie on one orbit.
    cdef double spin = 0.5 * (r[0] * trial.local[0][1] + r[1] * trial.local[1][1]) / chord.momentum
    cdef double fall = (r[1] * trial.local[1][0] - r[0] * trial.local[0][0]) / (
        r[1] * chord.radial_x[1] - r[0] * chord.radial_x[0]
    )
    cdef double x = (chord.lam * spin + fall) / (1 + chord.lam * chord.lam)
    x = max(slowest, min(x, 0.9) if x > -0.9 else -0.9)
    cdef Tangent best = cheapest_from(trial, x, slowest, accuracy), other
    # On a short chord the velocities turn sharply at x = 0, and may pass a second minimum.
    if chord.share < 0.5 and best.cost > 0.5 * min(norm(trial.local[0]), norm(trial.local[1])):
        other = cheapest_from(trial, max(slowest, copysign(0.7, -best.x)), slowest, accuracy)
        return other.x if other.cost < best.cost else best.x
    return best.x


cdef inline double depth(const Trial* trial, double x, double surface) noexcept nogil:
    """Return how far the path dips below the surface, as a share of its radius."""
    cdef const Chord* chord = &trial.chord
    cdef double y = y_of(chord, x), h = momentum_of(chord, x, y)
    cdef double first = radial_speed(chord, 0, x, y), last = radial_speed(chord, 1, x, y)
    if not trial.revolutions and not (first < 0 if first * last < 0 else chord.lam < 0):
        return 0  # it passes no periapsis
    cdef double cosine = h * h / chord.radii[0] - 1, sine = h * first
    return max(0, 1 - h * h / (1 + sqrt(cosine * cosine + sine * sine)) / surface)


cdef inline double choose(const Goal* goal, Trial* trial, double x, double breach) noexcept nogil:
    """Take the conic `x`, and return its merit."""
    trial.x, trial.cost = x, tangent(trial, x).cost
    trial.breach = breach + depth(trial, x, goal.surface)
    trial.merit = trial.cost + PENALTY * trial.breach * (1 + trial.cost)
    return trial.merit


cdef inline double merit_of(void* context, double x) noexcept nogil:
    cdef Attempt* attempt = <Attempt*>context
    return choose(attempt.goal, attempt.trial, max(x, attempt.slowest), max(attempt.slowest - x, 0))


cdef inline void join_cheaply(const Goal* goal, Trial* trial) noexcept nogil:
    # At x = -1 the path goes out to infinity and back; this stops it at a = 2500 s.
    cdef Attempt attempt = Attempt(goal, trial, -0.9999)
    cdef double x = cheapest_conic(trial, attempt.slowest, goal.accuracy)
    cdef double limit = goal.max_time / trial.chord.time_unit
    trial.revolutions = 0
    choose(goal, trial, x, 0)
    if limit and (trial.breach or timing(&trial.chord, x, 0).time > limit):
        attempt.slowest = max(attempt.slowest, direct_conic(&trial.chord, limit))
        x = cheapest_conic(trial, attempt.slowest, goal.accuracy)
        choose(goal, trial, x, 0)
    if trial.breach:
        x = lowest_near(merit_of, &attempt, x, 0.05, goal.accuracy).x
        choose(goal, trial, max(x, attempt.slowest), 0)


cdef inline void join_on_time(const Goal* goal, Trial* trial) noexcept nogil:
    cdef const Chord* chord = &trial.chord
    cdef double time = goal.time / chord.time_unit, x, least, reach, high, low
    cdef int count = trial.revolutions
    if count < 0:
        x = min(cheapest_conic(trial, -0.9999, 1e-6), 0.9999)
        count = <int>max(0.0, floor((time - timing(chord, x, 0).time) / period(x)))
        count += (count + (trial.revolutions == NEAREST_ODD)) % 2
        trial.revolutions = count
        if count * period(0) > 2 * time:
            return
    if not count:
        choose(goal, trial, direct_conic(chord, time), 0)
        return
    x = quickest_ellipse(chord, count)
    least = timing(chord, x, count).time / time
    if least >= 1:
        choose(goal, trial, x, least - 1)
        return
    reach = sqrt(1 - cbrt(least * least))
    high = timed_between(chord, time, count, x + reach * (1 - x), x, 1)
    low = timed_between(chord, time, count, x - reach * (1 + x), x, -1)
    least = choose(goal, trial, high, 0)
    if least < choose(goal, trial, low, 0):
        choose(goal, trial, high, 0)


cdef inline double excess(void* context, double x) noexcept nogil:
    """Return a number that is positive if the conic is too dear or too low."""
    cdef Attempt* attempt = <Attempt*>context
    cdef double dip = depth(attempt.trial, x, attempt.goal.surface)
    cdef double over = tangent(attempt.trial, x).cost / attempt.goal.budget - 1
    return max(over, dip) if dip else over


cdef inline void join_quickly(const Goal* goal, Trial* trial) noexcept nogil:
    """Take the fastest conic within the budget. Time falls as x grows."""
    cdef Attempt attempt = Attempt(goal, trial, 0)
    cdef double slow, fast, middle
    cdef int _
    join_cheaply(goal, trial)
    if not trial.merit <= goal.budget:
        trial.breach = trial.merit / goal.budget - 1
        trial.merit = OVER_BUDGET * (1 + trial.breach)
        return
    slow, fast = trial.x, trial.x + 0.25
    while excess(&attempt, fast) < 0:
        slow, fast = fast, fast + 2 * (fast - slow)
    # The depth is zero all along the clear side, so the secant cannot find where it starts.
    for _ in range(55):
        if not depth(trial, fast, goal.surface) or fast - slow < goal.accuracy:
            break
        middle = 0.5 * (slow + fast)
        (&slow if excess(&attempt, middle) < 0 else &fast)[0] = middle
    if not depth(trial, fast, goal.surface):
        slow = bracketed_root(
            excess, &attempt, slow, excess(&attempt, slow), fast, excess(&attempt, fast)
        )
    choose(goal, trial, slow, 0)
    trial.merit = timing(&trial.chord, slow, 0).time * trial.chord.time_unit


cdef inline double join(const Goal* goal, Trial* trial) noexcept nogil:
    """Complete a trial whose ends, normal and revolutions are set, and return its merit."""
    trial.merit = INFINITY
    if lay_out(trial, goal.cutoff):
        if goal.time:
            join_on_time(goal, trial)
        elif goal.budget:
            join_quickly(goal, trial)
        else:
            join_cheaply(goal, trial)
    if not trial.merit >= 0:
        trial.merit = INFINITY
    return trial.merit
