"""The natural size of every unknown and equation of a path, for norms and for damping."""

from libc.math cimport fabs, sqrt

from .columns cimport ARC, COSTATE, LENGTH, LONGITUDE, ORBIT, SPENT, TIME, F, G, H, K, P
from .longitude_rates cimport AVERAGED, BURN, COAST

cdef struct Sizes:
    const double* arcs
    const double* ends
    const signed char* modes
    int count
    double change  # of the elements
    double angle, primer, speed, duration
    double worth  # of the cost
    double yielding  # of the plane's damping: a node may drift far more than the elements change
    double mean_burn  # its delta-v
    double corners[2][COSTATE]  # of each end's coordinates


cdef inline double primer_length(const double* arcs, int count) noexcept nogil:
    """Return a typical length of the primer."""
    cdef const double* costate
    cdef double p, total = 0
    cdef int j
    for j in range(count):
        p, costate = arcs[ARC * j + P], arcs + ARC * j + COSTATE
        total += p * (
            (2 * p * costate[P]) ** 2 + costate[F] ** 2 + costate[G] ** 2
            + (costate[H] ** 2 + costate[K] ** 2) / 4
        )
    return sqrt(total / count)


cdef inline double spent_in(const Sizes* sizes, int j) noexcept nogil:
    return fabs(sizes.ends[ARC * j + SPENT] - sizes.arcs[ARC * j + SPENT])


cdef inline double time_size(const Sizes* sizes) noexcept nogil:
    return sizes.duration * max(sizes.change, 1 / sizes.angle)


cdef inline void measure(Sizes* sizes, const double[2][COSTATE] corners) noexcept nogil:
    """Set the sizes of the whole path, given its arcs and the sizes of the ends' coordinates."""
    cdef double p = 0
    cdef int i, j, burns = 0
    sizes.angle = sizes.speed = sizes.duration = sizes.mean_burn = 0
    for j in range(sizes.count):
        p += sizes.arcs[ARC * j + P] / sizes.count
        sizes.angle += sizes.arcs[ARC * j + LENGTH]
        sizes.speed += spent_in(sizes, j)
        sizes.duration += fabs(sizes.ends[ARC * j + TIME] - sizes.arcs[ARC * j + TIME])
        burns += sizes.modes[j] == BURN
    sizes.mean_burn = sizes.speed / max(burns, 1)
    sizes.angle, sizes.speed = max(sizes.angle, 1), max(sizes.speed, sizes.change / sqrt(p))
    sizes.primer = primer_length(sizes.arcs, sizes.count)
    sizes.worth, sizes.yielding = sizes.primer * sizes.speed, 1
    for j in range(2):
        for i in range(SPENT):
            sizes.corners[j][i] = corners[j][i]
        sizes.corners[j][SPENT], sizes.corners[j][TIME] = sizes.speed, time_size(sizes)


cdef inline void state_sizes(const Sizes* sizes, int j, double* row) noexcept nogil:
    """Set those of the states at an arc's end."""
    cdef int i
    for i in range(ORBIT):
        row[i] = sizes.change
    row[P] *= sizes.ends[ARC * j + P]
    row[LONGITUDE], row[SPENT], row[TIME] = 1, sizes.speed, time_size(sizes)


cdef inline void residual_sizes(const Sizes* sizes, int j, double* row) noexcept nogil:
    """Set those of a row of the residual. The two rows after the arcs' are the ends'."""
    cdef double turn = sizes.worth / sizes.angle
    cdef int i
    if j >= sizes.count:
        for i in range(ARC):
            row[i] = sizes.worth / sizes.corners[j - sizes.count][i] if i < COSTATE else 1
        row[LONGITUDE] = turn
        return
    state_sizes(sizes, j, row)
    for i in range(COSTATE):
        row[COSTATE + i] = sizes.worth / row[i]
    row[COSTATE + LONGITUDE] = row[LENGTH] = turn
    if sizes.modes[j] == BURN:
        row[LENGTH] = max(turn, sizes.primer * spent_in(sizes, j) / sizes.arcs[ARC * j + LENGTH])


cdef inline void step_sizes(const Sizes* sizes, int j, double* row) noexcept nogil:
    """Turn the sizes of a row of the residual into those of the same row of a step."""
    cdef double share, turn = sizes.angle if sizes.modes[0] == AVERAGED else 1
    cdef int i
    if j >= sizes.count:
        for i in range(COSTATE):
            row[i] = sizes.corners[j - sizes.count][i]
    else:
        row[COSTATE + LONGITUDE], row[LENGTH] = sizes.worth, turn
        if sizes.modes[j] == BURN:
            # The length that holds the mean burn's delta-v, but at most a radian.
            share = sizes.mean_burn / max(spent_in(sizes, j), 1e-300)
            row[LENGTH] = min(sizes.arcs[ARC * j + LENGTH] * max(share, 1), 1)
    row[LONGITUDE], row[TIME] = turn, sizes.duration


cdef inline double burn_weight(const Sizes* sizes, int j) noexcept nogil:
    """Moving a burn costs in proportion to its size; resizing it, by the relative change."""
    if sizes.modes[j] != BURN:
        return 0
    return sizes.primer * spent_in(sizes, j) / max(sizes.arcs[ARC * j + LENGTH], 1)


cdef inline void node_damping(const Sizes* sizes, int j, double* dampings) noexcept nogil:
    """Set the unit damping of the states between an arc and the next."""
    cdef int i
    state_sizes(sizes, j, dampings)
    for i in range(ORBIT):
        dampings[i] = sizes.worth / sizes.count / dampings[i] ** 2
    dampings[H], dampings[K] = sizes.yielding * dampings[H], sizes.yielding * dampings[K]
    dampings[LONGITUDE] = (burn_weight(sizes, j) + burn_weight(sizes, j + 1)) / 2
    dampings[SPENT] = dampings[TIME] = 0


cdef inline double length_damping(const Sizes* sizes, int j) noexcept nogil:
    cdef double length = sizes.arcs[ARC * j + LENGTH]
    if sizes.modes[j] == BURN:
        return burn_weight(sizes, j) / min(length, 1) ** 2
    if sizes.modes[j] == COAST:
        return 0.1 * sizes.worth / sizes.angle ** 2
    return sizes.worth / sizes.angle / (length if sizes.modes[j] == AVERAGED else 1)


cdef inline void corner_damping(const Sizes* sizes, double[2][COSTATE] dampings) noexcept nogil:
    cdef int i, side
    for side in range(2):
        for i in range(COSTATE):
            dampings[side][i] = sizes.worth / sizes.corners[side][i] ** 2 * (i < LONGITUDE)
            dampings[side][i] *= sizes.yielding ** (1 + side)
    dampings[0][LONGITUDE] = max(burn_weight(sizes, 0) / 2, 0.1 * sizes.worth / sizes.angle)
    dampings[1][LONGITUDE] = burn_weight(sizes, sizes.count - 1) / 2
