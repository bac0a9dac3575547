"""Arcs against longitude, with their costates, in modified equinoctial elements.

An arc is a row of 17: (p, f, g, h, k, true longitude, delta-v spent, time), their eight
costates, and its length in radians. Its mode is a coast, a burn, a smoothed throttle, the
average of that, or an engine that obeys the switching function. At an outage's edge the engine
fades out over the shadow smoothing, or if that is zero goes off there.

An arc may instead be kept clear of the outages. The engine then ignores them, and wherever their
margin has a minimum m the costates jump by a force of max(0, its clearing - stiffness m).
"""

from libc.math cimport INFINITY, M_PI, NAN, atan2, cos, fabs, fmax, fmin, isnan, sin, sqrt
from libc.stdlib cimport free, realloc
from libc.string cimport memcpy

from .averaging cimport averaged_rates
from .columns cimport ARC, COSTATE, LENGTH, LONGITUDE, TIME, F, G, P, ahead
from .crossing cimport cross, first_crossing, lowest_point, press
from .integrator cimport LANES, Flight, advance, begin, current_rate, interpolate, step_back
from .longitude_rates cimport (
    AVERAGED, BURN, COAST, EVENTS, OUTAGE, SMOOTHED, SWITCH, SWITCHED, event_rates, kepler_coast,
    rates_for,
)
from .terms cimport (
    AT_END, AT_FORCES, AT_POINTS, AT_SHADOW_SMOOTHING, AT_SHARPNESS, AT_THROTTLE_SMOOTHING,
    has_outages, require_terms,
)

from time import perf_counter

import numpy as np

from .errors import NumericalError

cdef enum:
    SAMPLE = 21  # the 16 variables, the angle swept, both events' functions, the arc, the engine
    # Several times what a sound arc needs, so that one which nears a singularity is given up fast.
    SPARE_STEPS = 400
    STEPS_PER_RADIAN = 100
    LEAST_SAMPLES = 8
    STEPS_BETWEEN_CLOCKS = 4096  # a few hundredths of a second
    PASS = 2  # the least of the margin's minima on an arc, and the switching function there

cdef double LONGEST_STEP = 0.6  # radians: no peak of an event's function slips through this
cdef double SAME_MINIMUM = 0.01  # radians: one so soon after a jump is that jump's own
cdef double ROUNDING = 3e-16
cdef double THINNEST = 0.005  # of the starting p: below it the elements are nearly singular
cdef double THINNEST_AVERAGED = 0.99  # e squared: beyond it a few points make no average
# 1 - e squared. Near a parabola, a coast that stays clear of apoapsis loses digits in closed form.
cdef double ROUNDEST_INTEGRATED = 0.1

cdef struct Run:
    Flight flight
    double* parameters  # a copy, whose throttle smoothing is that of the arc
    double sign[EVENTS]
    bint watched[EVENTS]
    int mode, arc
    bint burning, keplerian
    double patience  # the share of the steps that it gets, at its tolerance
    double clearing, stiffness, pressed  # the last is when the costates jumped
    double* lowest  # the arc's pass, if that is wanted
    double until  # by `perf_counter`
    Py_ssize_t unclocked  # steps
    double spacing
    double* samples
    Py_ssize_t count, capacity


cdef double least_w(const double* arc) noexcept nogil:
    """Return p over the greatest radius on a two-body coast."""
    cdef double first = arc[LONGITUDE] - atan2(arc[G], arc[F]), e = sqrt(arc[F] ** 2 + arc[G] ** 2)
    if ahead(M_PI - first) < arc[LENGTH]:
        return 1 - e
    return 1 + e * fmin(cos(first), cos(first + arc[LENGTH]))


cdef double ignite(
    Run* run, const double* parameters, const double* arc, const double* tolerances, bint varied
) noexcept nogil:
    """Start an arc. `tolerances` are those of an element and of a costate where p is 1."""
    cdef Flight* flight = &run.flight
    cdef double flow[LANES]
    cdef double root = sqrt(arc[0]), pace = root * arc[0]
    cdef double w = 1 + arc[1] * cos(arc[LONGITUDE]) + arc[2] * sin(arc[LONGITUDE])
    cdef int i, mode = run.mode
    cdef bint smooth = mode != BURN and mode != SWITCHED
    run.parameters[AT_SHARPNESS] = smooth * parameters[AT_SHARPNESS]
    run.parameters[AT_THROTTLE_SMOOTHING] = smooth * parameters[AT_THROTTLE_SMOOTHING]
    run.watched[SWITCH] = mode == SWITCHED
    run.watched[OUTAGE] = (
        mode != COAST and mode != AVERAGED and has_outages(parameters)
        and parameters[AT_SHADOW_SMOOTHING] == 0 and isnan(run.clearing)
    )
    run.pressed = -INFINITY
    for i in range(EVENTS):
        run.sign[i] = 1
        if run.watched[i] and event_rates(i)(parameters, arc, flow, False) <= 0:
            run.sign[i], mode = -1, COAST
    run.burning, run.keplerian = mode != COAST, False
    run.patience = fmax(0.25, (1e-13 / tolerances[2]) ** 0.125)
    for i in range(COSTATE):
        flight.tolerance[i], flight.tolerance[COSTATE + i] = tolerances[0], tolerances[1] / root
    flight.tolerance[0] *= arc[0]
    flight.tolerance[COSTATE] /= arc[0]
    flight.tolerance[LONGITUDE] = tolerances[2]
    flight.tolerance[COSTATE + LONGITUDE] = tolerances[1] * tolerances[0] / tolerances[2] / root
    flight.tolerance[TIME] = tolerances[2] * pace / fmin(w * w, 1)
    if mode == AVERAGED:
        flight.tolerance[LONGITUDE] *= fabs(arc[LENGTH])
        flight.tolerance[TIME] *= fabs(arc[LENGTH])
    flight.tolerance[COSTATE + TIME] = flight.tolerance[COSTATE + LONGITUDE] / pace
    # Near a parabola's apoapsis w is a small difference, and its rounding swamps a fine tolerance.
    if mode == COAST and arc[F] ** 2 + arc[G] ** 2 > 1 - ROUNDEST_INTEGRATED:
        w = fmax(least_w(arc), 1e-6)
        flight.tolerance[TIME] = fmax(flight.tolerance[TIME], ROUNDING * pace / w ** 2.5)
        for i in range(LANES):
            flight.tolerance[i] *= fmax(1, ROUNDING / w / tolerances[2])
    return begin(
        flight, averaged_rates if mode == AVERAGED else rates_for(mode, run.parameters),
        run.parameters, arc, LANES, varied,
        fabs(arc[LENGTH]) if mode == AVERAGED else 4 * tolerances[2] ** 0.125,
    )


cdef double next_event(Run* run, int* event) noexcept nogil:
    """Return when the first event of the last step came, or infinity, and set which it was."""
    cdef double when, first = INFINITY
    cdef int i
    for i in range(EVENTS):
        if run.watched[i]:
            when = first_crossing(&run.flight, event_rates(i), run.sign[i])
            if when < first:
                first, event[0] = when, i
    return first


cdef bint obey(Run* run, int event, double when) noexcept nogil:
    """End the last step at an event. Return whether the engine switched."""
    step_back(&run.flight, when)
    run.sign[event] *= -1
    if run.sign[1 - event] < 0:
        return False
    run.burning = not run.burning
    cdef int mode = BURN if run.burning else COAST
    cross(&run.flight, event_rates(event), rates_for(mode, run.parameters))
    return True


cdef double next_touch(Run* run, double before) noexcept nogil:
    """Note any minimum of the margin in the last step. Return when it was, if it has a force."""
    cdef double y[LANES]
    cdef double flow[LANES]
    cdef double when = lowest_point(&run.flight, event_rates(OUTAGE), y)
    if not run.pressed + SAME_MINIMUM < when < before:
        return INFINITY
    cdef double margin = event_rates(OUTAGE)(run.parameters, y, flow, False)
    if run.lowest and margin < run.lowest[0]:
        run.lowest[0] = margin
        run.lowest[1] = event_rates(SWITCH)(run.parameters, y, flow, False)
    return when if run.clearing > run.stiffness * margin else INFINITY


cdef bint touch(Run* run, double when) noexcept nogil:
    """End the last step at a touch. Its two samples make a coast of no length."""
    cdef double flow[LANES]
    cdef bint burning = run.burning
    step_back(&run.flight, when)
    run.pressed, run.burning = when, False
    if run.spacing and not record(run, when):
        return False
    cdef double margin = event_rates(OUTAGE)(run.parameters, run.flight.y, flow, False)
    press(&run.flight, event_rates(OUTAGE), run.clearing - run.stiffness * margin, run.stiffness)
    run.burning = burning
    return not run.spacing or record(run, when)


cdef bint is_late(double until) noexcept with gil:
    return perf_counter() > until


cdef bint in_time(Run* run) noexcept nogil:
    run.unclocked += <int>run.parameters[AT_POINTS] if run.mode == AVERAGED else 1
    if run.unclocked < STEPS_BETWEEN_CLOCKS or run.until == INFINITY:
        return True
    run.unclocked = 0
    return not is_late(run.until)


cdef bint record(Run* run, double angle) noexcept nogil:
    cdef double flow[LANES]
    cdef double* row
    cdef int i
    if run.count == run.capacity:
        row = <double*>realloc(run.samples, (2 * run.capacity + 256) * SAMPLE * sizeof(double))
        if row == NULL:
            return False
        run.samples, run.capacity = row, 2 * run.capacity + 256
    row = run.samples + SAMPLE * run.count
    run.count += 1
    if angle == run.flight.time or run.keplerian:
        memcpy(row, run.flight.y, LANES * sizeof(double))
        if angle != run.flight.time:
            kepler_coast(row, angle, False)
    else:
        interpolate(&run.flight, angle, row)
    for i in range(EVENTS):
        row[LENGTH + 1 + i] = event_rates(i)(run.parameters, row, flow, False)
    row[LENGTH], row[SAMPLE - 2], row[SAMPLE - 1] = angle, run.arc, run.burning
    return True


cdef int finish(Run* run, const double* arc) noexcept nogil:
    """Propagate to the arc's end, with samples if there is a spacing.

    Return the steps, which are negative if it fails.
    """
    cdef Flight* flight = &run.flight
    cdef double when, touching = INFINITY, length = arc[LENGTH]
    cdef int steps = 0, sample = 1, samples = 0, event = 0
    cdef bint shaded = run.mode == BURN and has_outages(run.parameters)
    cdef bint peaked = shaded or run.mode == SMOOTHED or run.mode == SWITCHED
    cdef bint passing = peaked and (run.lowest != NULL or not isnan(run.clearing))
    cdef double bound = 1 - arc[F] ** 2 - arc[G] ** 2
    cdef double apoapsis = ahead(M_PI + atan2(arc[G], arc[F]) - arc[LONGITUDE])
    cdef bint far = run.mode == COAST and apoapsis < length
    if not arc[P] > 0 or (far and not bound > 0):
        return -1
    if run.spacing:
        samples = max(LEAST_SAMPLES, <int>(length / run.spacing) + 1)
        if not record(run, 0):
            return -1
    run.keplerian = (
        run.mode == COAST and run.parameters[AT_FORCES] == run.parameters[AT_END]
        and (far or bound > ROUNDEST_INTEGRATED)
    )
    if run.keplerian:
        for sample in range(1, samples):
            if not record(run, sample * length / samples):
                return -1
        kepler_coast(flight.y, length, flight.size > LANES)
        flight.time = length
        flight.rates(run.parameters, flight.y, flight.stages[12], False)
    while flight.time != length:
        steps += 1
        if peaked:
            flight.step = fmin(flight.step, LONGEST_STEP)
        flight.steps_left = 30
        if (
            steps > run.patience * (
                SPARE_STEPS + (run.mode != AVERAGED) * STEPS_PER_RADIAN * fabs(flight.time)
            )
            or not in_time(run)
            or not advance(flight, length)
            or not flight.y[P] > THINNEST * arc[P]
            or (run.mode == AVERAGED and flight.y[F] ** 2 + flight.y[G] ** 2 > THINNEST_AVERAGED)
        ):
            return -steps
        when = next_event(run, &event)
        if passing:
            touching = next_touch(run, when)
            when = fmin(when, touching)
        while sample < samples and sample * length / samples < fmin(when, flight.time):
            if not record(run, sample * length / samples):
                return -1
            sample += 1
        if touching < INFINITY:
            if not touch(run, when):
                return -1
        elif when < INFINITY and obey(run, event, when) and samples and not record(run, when):
            return -1
    return steps if not samples or record(run, length) else -1


cdef class Arcs:
    """Arcs to propagate, to `tolerance` times the elements' `change` and the `primer`.

    `clearings` has one for each arc, which is NaN unless that arc is kept clear of the outages.
    A flight fails once `time.perf_counter` reads `until`. Threads may take different arcs at once.
    """

    cdef const double[:, ::1] arcs
    cdef const signed char[::1] modes
    cdef const double[::1] parameters, clearings
    cdef double tolerances[3]
    cdef double stiffness, until

    def __init__(
        self, const double[:, ::1] arcs not None, const signed char[::1] modes not None,
        const double[::1] parameters not None, double tolerance, double change, double primer,
        const double[::1] clearings=None, double stiffness=0, double until=INFINITY
    ):
        require_terms(parameters)
        if not (arcs.shape[1] == ARC and modes.shape[0] == arcs.shape[0]):
            raise ValueError("expected rows of 17, and a mode for each")
        if clearings is not None and clearings.shape[0] != arcs.shape[0]:
            raise ValueError("expected a clearing for each arc")
        self.arcs, self.modes, self.parameters, self.clearings = arcs, modes, parameters, clearings
        self.tolerances[:] = [tolerance * change, tolerance * primer, tolerance]
        self.stiffness, self.until = stiffness, until

    cdef double[::1] prepare(self, Run* run, Py_ssize_t first, Py_ssize_t last):
        if not 0 <= first <= last <= self.arcs.shape[0]:
            raise ValueError("there are not so many arcs")
        cdef double[::1] own = self.parameters.copy()
        run.parameters, run.stiffness, run.until = &own[0], self.stiffness, self.until
        run.spacing, run.samples, run.count, run.capacity = 0, NULL, 0, 0
        run.lowest, run.unclocked = NULL, STEPS_BETWEEN_CLOCKS
        return own

    cdef double start(self, Run* run, Py_ssize_t j, bint varied) noexcept nogil:
        run.mode, run.arc = self.modes[j], j
        run.clearing = NAN if self.clearings is None else self.clearings[j]
        return ignite(run, &self.parameters[0], &self.arcs[j, 0], self.tolerances, varied)

    def propagate(
        self, Py_ssize_t first, Py_ssize_t last, double[:, ::1] ends not None,
        double[:, :, ::1] blocks=None, double[:, ::1] passes=None
    ):
        """Propagate that range of arcs, and return the steps, which are negative if one fails.

        Set their `ends`, with each arc's Hamiltonian in the last column. A block is 18 rows of 16:
        the end's derivatives by the start, then the rates at the start and at the end. A pass is
        the least minimum of the margin within an arc, or infinity, and the switching function
        there.
        """
        cdef Run run
        cdef Py_ssize_t j, total = 0
        cdef size_t row = LANES * sizeof(double)
        cdef int steps = 0
        cdef bint varied = blocks is not None
        _own = self.prepare(&run, first, last)
        if not (
            ends.shape[0] >= last and ends.shape[1] == ARC
            and (passes is None or passes.shape[0] >= last and passes.shape[1] == PASS)
            and (not varied or blocks.shape[0] >= last and blocks.shape[1] == LANES + 2)
            and (not varied or blocks.shape[2] == LANES)
        ):
            raise ValueError("the results have not the right shapes")
        with nogil:
            for j in range(first, last):
                ends[j, LENGTH] = self.start(&run, j, varied)
                if varied:
                    memcpy(&blocks[j, LANES, 0], current_rate(&run.flight), row)
                if passes is not None:
                    run.lowest = &passes[j, 0]
                    run.lowest[0], run.lowest[1] = INFINITY, 0
                steps = finish(&run, &self.arcs[j, 0])
                total += abs(steps)
                if steps < 0:
                    break
                memcpy(&ends[j, 0], run.flight.y, row)
                if varied:
                    memcpy(&blocks[j, 0, 0], run.flight.y + LANES, LANES * row)
                    memcpy(&blocks[j, LANES + 1, 0], current_rate(&run.flight), row)
        return -total if steps < 0 else total

    def sample(self, Py_ssize_t first, Py_ssize_t last, double spacing):
        """Return rows along that range of arcs, from each start to each end, at most so far apart.

        A row is the 16 variables, the angle swept in the arc, the switching function, the margin,
        the arc's index, and 1 unless the engine is off. There is a row just after each
        switch within an arc. Raise NumericalError if a flight fails.
        """
        cdef Run run
        cdef int steps = 0
        cdef Py_ssize_t j
        _own = self.prepare(&run, first, last)
        if not spacing > 0:
            raise ValueError("the spacing must be positive")
        run.spacing = spacing
        try:
            with nogil:
                for j in range(first, last):
                    self.start(&run, j, False)
                    steps = finish(&run, &self.arcs[j, 0])
                    if steps < 0:
                        break
            if steps < 0:
                raise NumericalError("the integration failed")
            rows = (<char*>run.samples)[:run.count * SAMPLE * sizeof(double)]
            return np.frombuffer(rows).reshape(-1, SAMPLE)
        finally:
            free(run.samples)


def propagate(
    arcs, modes, parameters, double tolerance, double change, double primer, bint varied=False
):
    """Return the ends, the blocks if `varied`, and the steps of all the `Arcs`."""
    cdef Py_ssize_t count = len(arcs)
    ends, blocks = np.empty((count, ARC)), np.empty((count * varied, LANES + 2, LANES))
    flights = Arcs(arcs, modes, parameters, tolerance, change, primer)
    return ends, blocks, flights.propagate(0, count, ends, blocks if varied else None)


def sample(arcs, modes, parameters, double tolerance, double change, double primer, double spacing):
    """Return the samples of all the `Arcs`."""
    return Arcs(arcs, modes, parameters, tolerance, change, primer).sample(0, len(arcs), spacing)


def margin(const double[::1] arc, const double[::1] parameters):
    """Return the outages' margin at an arc's start, its flow, and the flow's derivatives."""
    cdef int i
    require_terms(parameters)
    if arc.shape[0] != ARC:
        raise ValueError("expected a row of 17")
    seeded, result = np.eye(LANES + 1, LANES, -1), np.zeros((LANES + 1, LANES))
    cdef double[:, ::1] y = seeded, flow = result
    for i in range(LANES):
        y[0, i] = arc[i]
    return event_rates(OUTAGE)(&parameters[0], &y[0, 0], &flow[0, 0], True), result[0], result[1:]
