"""A global search for the locally best two-impulse transfers between two ellipses. Here mu = 1.

A transfer is fixed by two angles (charts.pxd) and its conic (joining.pxd). A survey steps one end
round its orbit, and at each step finds every minimum over the other angle. Descents start from
the low points of the valleys that this traces. They nest one search in one variable inside
another, which copes with narrow curved valleys, and with corners at a bound or a vanished impulse.
"""

from libc.math cimport INFINITY, M_PI, cos, fabs, remainder

from .charts cimport (
    CIRCLING, FOLLOWING, TILTING, Chart, Ellipse, align, centre, combine, locate, longitude_of,
    place, tilt_of,
)
from .joining cimport NEAREST_EVEN, NEAREST_ODD, Goal, Trial, depth, join
from .lambert cimport momentum_of, radial_speed, timing, y_of
from .minimum cimport Sample, lowest_between, lowest_near
from .vectors cimport cross, dot, norm

import numpy as np

cdef enum:
    MOST_POINTS = 128
    MOST_FLOORS = 16  # kept for each step of the survey
    MOST_PASSES = 6  # of a descent, each in a chart centred anew

cdef double COLLINEAR_SINE = 1e-13  # below this two directions define no plane
cdef double ROUGH = 1e-3  # relative accuracy of the survey
cdef double BESIDE_RIDGE = 0.3  # radians from 180 degrees: a survey tells farther minima apart
cdef double SLIGHT_TILT = 0.05  # radians between the planes
cdef double FINE = 1e-7  # a rougher descent could not tell those two minima apart
cdef double GRAZING = 1e-6  # of the surface's radius
cdef double KEPT_BREACH = 1e-10  # a constraint broken by less than this holds

cdef struct Walk:
    Goal goal
    Chart chart
    int revolutions
    Trial trial, best
    double longitude, angle  # of the best trial
    double drift  # of the best angle with the longitude
    double stride  # the first step of a search

cdef struct Row:
    int count
    Trial floors[MOST_FLOORS]


cdef double at_angle(void* context, double angle) noexcept nogil:
    cdef Walk* walk = <Walk*>context
    locate(&walk.chart, angle, &walk.trial)
    walk.trial.revolutions = walk.revolutions
    if join(&walk.goal, &walk.trial) < walk.best.merit:
        walk.best = walk.trial
    return walk.trial.merit


cdef double at_longitude(void* context, double longitude) noexcept nogil:
    """Return the least merit with the anchor here, following the valley of the best trial."""
    cdef Walk* walk = <Walk*>context
    cdef double shift = longitude - walk.longitude, before = walk.best.merit
    cdef double step = min(0.2 * fabs(shift), walk.stride) if shift else 0.2 * walk.stride
    place(walk.chart.near, longitude, &walk.trial.ends[walk.chart.anchor])
    cdef Sample low = lowest_near(
        at_angle, walk, walk.angle + walk.drift * shift, step, 0.1 * walk.goal.accuracy
    )
    if fabs(shift) > 1e-6 and low.value < INFINITY:
        walk.drift = max(-4.0, min((low.x - walk.angle) / shift, 4.0))
    if low.value <= before:
        walk.longitude, walk.angle = longitude, low.x
    return low.value


cdef double at_heading(void* context, double heading) noexcept nogil:
    """Return the least merit of a path that leaves at this heading and returns to its start."""
    cdef Walk* walk = <Walk*>context
    walk.trial.heading = heading
    return lowest_near(at_angle, walk, walk.angle, walk.stride, walk.goal.accuracy).value


cdef void descend(Walk* walk, bint anchored) noexcept nogil:
    """Improve the best trial. If `anchored`, its anchor stays where it is."""
    cdef double before
    cdef int _
    walk.revolutions = walk.best.revolutions
    for _ in range(MOST_PASSES):
        walk.trial, before = walk.best, walk.best.merit
        walk.angle = centre(&walk.chart, &walk.best)
        walk.longitude = longitude_of(walk.chart.near, walk.best.ends[walk.chart.anchor].direction)
        walk.drift = dot(walk.chart.near.normal, walk.chart.far.normal)
        walk.drift *= walk.chart.kind == FOLLOWING
        if walk.best.heading:
            lowest_near(at_heading, walk, walk.best.heading, walk.stride, walk.goal.accuracy)
        elif anchored:
            lowest_near(at_angle, walk, walk.angle, 0.2 * walk.stride, walk.goal.accuracy)
        else:
            lowest_near(at_longitude, walk, walk.longitude, walk.stride, walk.goal.accuracy)
        if not walk.best.merit < before * (1 - max(1e3 * walk.goal.accuracy, 1e-4)):
            break
        walk.stride = max(0.1 * walk.stride, 1e-4)


cdef void cross_over(Walk* walk, bint anchored) noexcept nogil:
    """Try the other ways out of a best transfer of nearly 180 degrees.

    A narrow ridge there parts two minima. From an anchor on the node, the plane can tilt too.
    """
    cdef Chart* chart = &walk.chart
    cdef Trial first = walk.best
    cdef const double* anchor = first.ends[chart.anchor].direction
    cdef double longitude = longitude_of(chart.near, anchor), shift = 0
    cdef double angle = longitude_of(chart.far, first.ends[1 - chart.anchor].direction)
    cdef double beyond = remainder(angle - longitude_of(chart.far, anchor) - M_PI, 2 * M_PI)
    cdef double sense = dot(chart.near.normal, chart.far.normal)
    if fabs(beyond) > BESIDE_RIDGE:
        return
    centre(chart, &first)
    chart.kind, walk.trial = FOLLOWING, first
    walk.longitude, walk.angle, walk.drift = longitude, angle, sense
    walk.stride = max(fabs(beyond), 1e-5)
    if not anchored:  # the valley crosses the ridge at a slant, which a short step measures
        at_longitude(walk, longitude + 0.2 * walk.stride)
        shift = max(-0.5, min(2 * beyond / (sense - walk.drift), 0.5))
    place(chart.near, longitude + shift, &walk.trial.ends[chart.anchor])
    walk.best.merit = INFINITY
    if at_angle(walk, angle + sense * shift - 2 * beyond) < INFINITY:
        descend(walk, anchored)
    if not walk.best.merit < first.merit:
        walk.best = first
    if anchored:
        walk.trial = walk.best
        centre(chart, &walk.best)
        chart.kind = TILTING
        lowest_near(at_angle, walk, tilt_of(chart, &walk.best), 1e-3, walk.goal.accuracy)


cdef void scan(Walk* walk, int count, double margin, Row* row) noexcept nogil:
    """Add to the row the minima round one loop of the chart, from `count` samples."""
    cdef Sample samples[2 * MOST_POINTS + 2]
    cdef double width = 2 * M_PI / count, slack
    cdef int i
    for i in range(1, count + 1):
        samples[i] = Sample((i - 0.5) * width, at_angle(walk, (i - 0.5) * width))
    samples[0] = Sample(-0.5 * width, samples[count].value)
    samples[count + 1] = Sample(2 * M_PI + 0.5 * width, samples[1].value)
    for i in range(1, count + 1):
        if not samples[i - 1].value >= samples[i].value < samples[i + 1].value:
            continue
        walk.best.merit = INFINITY
        at_angle(walk, samples[i].x)
        lowest_between(at_angle, walk, samples[i - 1], samples[i], samples[i + 1], ROUGH)
        if not walk.best.merit < INFINITY:
            continue
        keep(row, &walk.best)
        # Beside a narrow valley, a sample may turn the velocity by a whole step too much.
        slack = 2 * width * speed_of(&walk.best)
        if walk.goal.budget:
            walk.goal.cutoff = walk.goal.budget + slack
        else:
            walk.goal.cutoff = min(walk.goal.cutoff, margin * walk.best.merit + slack)


cdef double speed_of(const Trial* trial) noexcept nogil:
    return max(norm(trial.ends[0].velocity), norm(trial.ends[1].velocity))


cdef void keep(Row* row, const Trial* trial) noexcept nogil:
    """Add a trial to the row, or if that is full put it in place of a worse one."""
    cdef int i, worst = 0
    if row.count < MOST_FLOORS:
        row.floors[row.count] = trial[0]
        row.count += 1
        return
    for i in range(MOST_FLOORS):
        if row.floors[i].merit > row.floors[worst].merit:
            worst = i
    if trial.merit < row.floors[worst].merit:
        row.floors[worst] = trial[0]


cdef void survey(Walk* walk, int points, double margin, bint direct, Row* row) noexcept nogil:
    """Fill the row with every minimum for the anchor as it is placed."""
    cdef int loop, parity
    row.count = 0
    walk.chart.kind = FOLLOWING if walk.chart.planar else CIRCLING
    for loop in range(2):
        walk.chart.sense = 1 - 2 * loop
        combine(walk.chart.sense, walk.chart.far.normal, 0, walk.chart.far.node, walk.chart.normal)
        for parity in range(1 if direct else 2):
            walk.revolutions = 0 if direct else NEAREST_ODD if parity else NEAREST_EVEN
            scan(walk, points if walk.chart.planar else 2 * points, margin, row)


cdef bint alike(const Trial* one, const Trial* other, double cosine, bint planar) noexcept nogil:
    """Whether two trials are neighbours. Across 180 degrees a ridge may part them."""
    return (
        one.revolutions == other.revolutions
        and (planar or (one.chord.lam < 0) == (other.chord.lam < 0))
        and dot(one.normal, other.normal) > cosine
        and dot(one.ends[0].direction, other.ends[0].direction) > cosine
        and dot(one.ends[1].direction, other.ends[1].direction) > cosine
    )


cdef bint outdone(const Trial* trial, const Row* row, double cosine, bint planar) noexcept nogil:
    cdef int i
    for i in range(row.count):
        if row.floors[i].merit < trial.merit and alike(trial, &row.floors[i], cosine, planar):
            return True
    return False


cdef class Candidate:
    """A transfer that the search has met. Its `merit` is the delta-v, or the time if that is least.

    A broken constraint adds to the merit, and the candidate is then not `allowed`.
    """

    cdef Trial trial
    cdef int anchor
    cdef double surface

    @property
    def merit(self):
        return self.trial.merit

    @property
    def allowed(self):
        return self.trial.merit < INFINITY and self.trial.breach < KEPT_BREACH

    @property
    def held(self):
        """Whether the path grazes the surface."""
        return depth(&self.trial, self.trial.x, self.surface * (1 + GRAZING)) > 0

    @property
    def delta_v(self):
        return self.trial.cost

    @property
    def revolutions(self):
        return self.trial.revolutions

    @property
    def time(self):
        cdef Trial* trial = &self.trial
        return timing(&trial.chord, trial.x, trial.revolutions).time * trial.chord.time_unit

    @property
    def impulses(self):
        """For each impulse: the position, the velocity before and the velocity after."""
        cdef Trial* trial = &self.trial
        cdef double ahead[3]
        cdef double y = y_of(&trial.chord, trial.x)
        cdef int end, i
        impulses = np.empty((2, 3, 3))
        cdef double[:, :, ::1] rows = impulses
        for end in range(2):
            cross(trial.normal, trial.ends[end].direction, ahead)
            combine(
                radial_speed(&trial.chord, end, trial.x, y), trial.ends[end].direction,
                momentum_of(&trial.chord, trial.x, y) / trial.ends[end].radius, ahead,
                &rows[end, 2 - end, 0],
            )
            for i in range(3):
                rows[end, 0, i] = trial.ends[end].radius * trial.ends[end].direction[i]
                rows[end, 1 + end, i] = trial.ends[end].velocity[i]
        return impulses


cdef class Search:
    """The transfers between two orbits, each a row of unit normal, eccentricity vector and p.

    `departure` and `arrival` are the directions of fixed points. The time between the impulses is
    `time`, or at most `max_time`, or the least that a `budget` of delta-v allows, or else free.
    No path goes below `surface`.
    """

    cdef Ellipse orbits[2]
    cdef double fixed_at[2]
    cdef bint fixed[2]
    cdef bint planar
    cdef Goal goal

    def __init__(
        self, const double[:, ::1] orbits, departure=None, arrival=None, *, double time=0,
        double max_time=0, double budget=0, double surface=0,
    ):
        cdef double node[3]
        cdef int end, i
        if orbits.shape[0] != 2 or orbits.shape[1] != 7:
            raise ValueError("expected two rows of 7")
        for end in range(2):
            for i in range(3):
                self.orbits[end].normal[i] = orbits[end, i]
                self.orbits[end].eccentricity[i] = orbits[end, 3 + i]
            self.orbits[end].p = orbits[end, 6]
        cross(self.orbits[0].normal, self.orbits[1].normal, node)
        self.planar = norm(node) < COLLINEAR_SINE
        if self.planar:
            self.choose_axis(node)
        for end, point in enumerate((departure, arrival)):
            self.orient(&self.orbits[end], node)
            self.fixed[end] = point is not None
            self.fixed_at[end] = self.longitude(end, point) if self.fixed[end] else 0
        self.goal = Goal(time, max_time, budget, max(surface, 1e-300), ROUGH, INFINITY)

    cdef void choose_axis(self, double* axis):
        """Stand an apse in for the node of coplanar orbits. Between circles, fix the departure."""
        cdef int end = norm(self.orbits[1].eccentricity) > norm(self.orbits[0].eccentricity)
        cdef int i, second = fabs(self.orbits[0].normal[0]) > 0.9
        for i in range(3):
            axis[i] = i == second if self.circles() else self.orbits[end].eccentricity[i]

    cdef bint circles(self):
        return self.planar and COLLINEAR_SINE > max(
            norm(self.orbits[0].eccentricity), norm(self.orbits[1].eccentricity)
        )

    cdef void orient(self, Ellipse* orbit, const double* node):
        cross(orbit.normal, node, orbit.ahead)
        combine(1 / norm(orbit.ahead), orbit.ahead, 0, node, orbit.ahead)
        cross(orbit.ahead, orbit.normal, orbit.node)

    cdef double longitude(self, int end, point):
        cdef double[3] direction = [point[0], point[1], point[2]]
        return longitude_of(&self.orbits[end], direction)

    cdef Candidate candidate(self, const Trial* trial, int anchor):
        cdef Candidate result = Candidate.__new__(Candidate)
        result.trial, result.anchor, result.surface = trial[0], anchor, self.goal.surface
        return result

    cdef bint anchored(self, int anchor):
        return self.fixed[anchor] or self.circles()

    cdef void begin(self, Walk* walk, int anchor, double accuracy):
        walk.goal, walk.goal.accuracy = self.goal, accuracy
        walk.chart.anchor, walk.chart.planar = anchor, self.planar
        walk.chart.near, walk.chart.far = &self.orbits[anchor], &self.orbits[1 - anchor]
        walk.chart.pinned = self.fixed[1 - anchor]
        walk.best.merit, walk.trial.heading = INFINITY, 0

    def starts(self, int anchor, int points, double margin, bint direct=True):
        """Return the low points of a survey with so many `points` on an orbit.

        Those whose delta-v is over `margin` times the least may be left out. Unless they
        must be `direct`, they have the number of revolutions that best suits a fixed time.
        """
        cdef Walk walk
        cdef int i, j, steps = 1 if self.anchored(anchor) else points
        cdef double near = cos(5 * M_PI / points)  # two and a half steps
        if anchor not in (0, 1) or self.fixed[1 - anchor] or not 8 <= points <= MOST_POINTS:
            raise ValueError("expected an anchor whose other end is free, and 8 to 128 points")
        cdef unsigned char[::1] memory = np.empty(steps * sizeof(Row), np.uint8)
        cdef Row* rows = <Row*>&memory[0]
        self.begin(&walk, anchor, ROUGH)
        with nogil:
            for i in range(steps):
                place(
                    walk.chart.near, self.fixed_at[anchor] + 2 * M_PI * i / steps,
                    &walk.trial.ends[anchor],
                )
                survey(&walk, points, margin, direct, &rows[i])
        return [
            self.candidate(&rows[i].floors[j], anchor)
            for i in range(steps) for j in range(rows[i].count)
            if steps == 1 or not (
                outdone(&rows[i].floors[j], &rows[(i + 1) % steps], near, self.planar)
                or outdone(&rows[i].floors[j], &rows[(i + steps - 1) % steps], near, self.planar)
            )
        ]

    def through(self, departure, arrival, normal, int revolutions, double heading=0):
        """Return the transfer between the points nearest to two directions, or the fixed points.

        It circles as nearly as it can about `normal`. Revolutions of -1 or -2 stand for the most
        suitable even or odd number. `heading`, from straight down, is for ends that coincide.
        """
        cdef Walk walk
        cdef Trial* trial = &walk.trial
        cdef double[3] wanted = [normal[0], normal[1], normal[2]]
        cdef const double* first = trial.ends[0].direction
        cdef int end, anchor = self.fixed[1] and not self.fixed[0]
        self.begin(&walk, anchor, 1e-15)
        for end, point in enumerate((departure, arrival)):
            place(
                &self.orbits[end],
                self.fixed_at[end] if self.fixed[end] else self.longitude(end, point),
                &trial.ends[end],
            )
        combine(1, wanted, -dot(wanted, first), first, wanted)
        combine(1 / norm(wanted), wanted, 0, first, wanted)
        cross(first, trial.ends[1].direction, trial.normal)
        if self.in_line(trial):
            trial.normal = wanted
        align(trial.normal, wanted)
        trial.revolutions, trial.heading = revolutions, heading
        join(&walk.goal, trial)
        return self.candidate(trial, anchor)

    cdef bint in_line(self, const Trial* trial):
        cdef double product[3]
        cross(trial.ends[0].direction, trial.ends[1].direction, product)
        return norm(product) < 1e-10

    def descend(self, Candidate start, double stride, double accuracy):
        """Return the local optimum below a start, whose merit is within a relative `accuracy`."""
        cdef Walk walk
        cdef bint anchored = self.anchored(start.anchor)
        self.begin(&walk, start.anchor, accuracy)
        # Between planes that are well apart, two free ends can go round the ridge by the node.
        cdef bint ridged = accuracy < FINE and not (self.planar or walk.chart.pinned) and (
            anchored or fabs(dot(self.orbits[0].normal, self.orbits[1].normal)) > cos(SLIGHT_TILT)
        )
        walk.best, walk.stride = start.trial, stride
        if not walk.best.merit < INFINITY or walk.chart.pinned and not self.in_line(&walk.best):
            return start
        with nogil:
            join(&walk.goal, &walk.best)
            descend(&walk, anchored)
            if ridged:
                cross_over(&walk, anchored)
        return self.candidate(&walk.best, start.anchor)

    def neighbours(self, Candidate one, Candidate other, double angle):
        """Whether two transfers have their ends and planes within an angle of each other."""
        return alike(&one.trial, &other.trial, cos(angle), self.planar)
