"""Flights from node to node of a gain table, with errors of state, thrust and pointing.

With feedback, each node sets the primer and its rate, and the primer's own equation carries the
steering to the next. In open loop the steering and the switches follow the clock.
"""

from libc.math cimport NAN, atan2, cos, exp, fabs, fmax, fmin, sin, sqrt  # no-cython-lint
from libc.string cimport memcpy, memset

from .cartesian cimport rates_for
from .integrator cimport (
    LANES, Flight, Rates, advance, begin, input_row, interpolate, locate, output_row,
)
from .roots cimport bracketed_root
from .survey cimport MASS, MASS_COSTATE, POINT, POSITION_COSTATE, PRIMER, VELOCITY, apse_event
from .terms cimport AT_END, AT_FORCES, AT_INVERSE_EXHAUST, AT_THRUST, require_terms
from .vectors cimport cross, dot, norm

import numpy as np

cdef enum:
    PHASE = MASS_COSTATE  # steering needs no such costate, so its lane times the programme
    CLOCK = 7  # of a flight's end and a node, after the state
    DEVIATIONS = 8
    TURN = 3
    TIME_TO_GO = 6
    COMMANDS = 7
    TERMS = 12  # of a polynomial that follows the primer through a step to rounding error
    MOST_PARAMETERS = 256

PROGRAMME_TERMS = TERMS
cdef double ROUND = 0.03  # below this eccentricity the place shows a swing better than the apse
cdef double SLENDER = 0.99  # above this eccentricity, Kepler's equation loses digits at periapsis

cdef struct Node:
    double state[7]
    double time
    double command[COMMANDS]
    double span, throttle  # the time to the next node, and 1 on a burn
    double length  # of the whole arc; infinite on a coast that leads to a burn

cdef struct Start:
    double state[7]
    double thrust
    double pointing[3]

cdef struct End:
    double state[7]
    double clock, limited

cdef struct Elements:
    double axes[3][3]  # radial, transverse, normal
    double eccentricity[3]
    double p

# The integrator hands this to the rates as their parameters, so `coasting` comes first.
cdef struct Engine:
    double coasting[MOST_PARAMETERS]
    double thrust, flow, phase_rate
    double axis[3]  # of the pointing error, along the local axes
    double cosine, sine
    const double* programme
    Rates rates  # those of a coast
    bint perturbed


cdef void set_axes(const double* state, double[3][3] axes) noexcept nogil:
    cdef int i
    cross(state, state + VELOCITY, axes[2])
    cdef double inward = 1 / norm(state), upward = 1 / norm(axes[2])
    for i in range(3):
        axes[0][i], axes[2][i] = state[i] * inward, axes[2][i] * upward
    cross(axes[2], axes[0], axes[1])


cdef void from_local(double[3][3] axes, const double* local, double* vector) noexcept nogil:
    cdef int i
    for i in range(3):
        vector[i] = local[0] * axes[0][i] + local[1] * axes[1][i] + local[2] * axes[2][i]


cdef void set_elements(const double* state, Elements* elements) noexcept nogil:
    cdef double momentum[3]
    cdef int i
    set_axes(state, elements.axes)
    cross(state, state + VELOCITY, momentum)
    cross(state + VELOCITY, momentum, elements.eccentricity)
    for i in range(3):
        elements.eccentricity[i] -= elements.axes[0][i]
    elements.p = dot(momentum, momentum)


cdef void mispoint(const Engine* engine, const double* state, double* direction) noexcept nogil:
    cdef double axes[3][3]
    cdef double axis[3]
    cdef double side[3]
    cdef int i
    set_axes(state, axes)
    from_local(axes, engine.axis, axis)
    cross(axis, direction, side)
    cdef double axial = dot(axis, direction) * (1 - engine.cosine)
    for i in range(3):
        direction[i] = direction[i] * engine.cosine + side[i] * engine.sine + axis[i] * axial


cdef double steered_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef const Engine* engine = <const Engine*>parameters
    cdef double direction[3]
    cdef int i, term
    engine.rates(parameters, y, rate, False)
    rate[MASS], rate[PHASE] = -engine.flow, engine.phase_rate
    if not engine.thrust:
        return 0
    for i in range(3):
        direction[i] = 0 if engine.programme else y[PRIMER + i]
        for term in range(TERMS if engine.programme else 0):
            direction[i] = direction[i] * y[PHASE] + engine.programme[TERMS * i + term]
    cdef double push = engine.thrust / (y[MASS] * norm(direction))
    if engine.sine:
        mispoint(engine, y, direction)
    for i in range(3):
        rate[VELOCITY + i] += push * direction[i]
    return 0


cdef double kepler_residual(void* context, double turn) noexcept nogil:
    """`context` holds e cos E and e sin E at the start, and the change of mean anomaly."""
    cdef const double* terms = <const double*>context
    return turn - terms[0] * sin(turn) + terms[1] * (1 - cos(turn)) - terms[2]


cdef bint coast_on_ellipse(double* y, double duration, double surface) noexcept nogil:
    """Move the state in closed form, unless its orbit is slender, open, or meets the surface."""
    cdef double terms[3]
    cdef int i
    cdef double r = norm(y), a = 1 / (2 / r - dot(y + VELOCITY, y + VELOCITY)), root = sqrt(a)
    terms[0], terms[1], terms[2] = 1 - r / a, dot(y, y + VELOCITY) / root, duration / (a * root)
    cdef double e = sqrt(terms[0] * terms[0] + terms[1] * terms[1])
    if not (e < SLENDER and a * (1 - e) >= surface):
        return False
    cdef double low = terms[2] - terms[1] - e, high = low + 2 * e
    cdef double turn = bracketed_root(
        kepler_residual, terms, low, kepler_residual(terms, low), high, kepler_residual(terms, high)
    )
    cdef double sine = sin(turn), fall = a * (1 - cos(turn))
    cdef double radius = r + terms[0] * fall + terms[1] * a * sine
    cdef double f = 1 - fall / r, g = root * (r * sine + terms[1] * fall)
    cdef double f_dot = -root * sine / (r * radius), g_dot = 1 - fall / radius
    for i in range(3):
        y[i], y[VELOCITY + i] = (
            f * y[i] + g * y[VELOCITY + i], f_dot * y[i] + g_dot * y[VELOCITY + i]
        )
    return True


cdef void measure(
    const Node* node, const Elements* own, const double* centre, double* deviation
) noexcept nogil:
    """Set the first six deviations.

    The whole transfer may swing round by far more than the errors that cause it, and then the
    eccentricity vector turns about `centre`. Differences taken in swung axes stay linear in that,
    and are the same to first order.
    """
    cdef Elements nominal
    set_elements(node.state, &nominal)
    cdef double complex origin = in_plane(&nominal, centre)
    cdef double complex e = in_plane(&nominal, own.eccentricity) - origin
    cdef double complex e_nominal = in_plane(&nominal, nominal.eccentricity) - origin
    cdef double complex place = in_plane(&nominal, own.axes[0])
    cdef double complex swing = e * e_nominal.conjugate() + ROUND * ROUND * place
    cdef double angle = atan2(swing.imag, swing.real)
    cdef double complex back = cos(angle) - 1j * sin(angle)
    cdef double complex tilt = in_plane(&nominal, own.axes[2]) * back
    e = e * back - e_nominal * (1 - 1j * angle)
    deviation[0], deviation[1], deviation[2] = own.p / nominal.p - 1, e.real, e.imag
    deviation[3], deviation[4], deviation[5] = tilt.real, tilt.imag, atan2(place.imag, place.real)


cdef double complex in_plane(const Elements* elements, const double* vector) noexcept nogil:
    return dot(vector, elements.axes[0]) + 1j * dot(vector, elements.axes[1])


cdef double correct(
    const Node* node, const double* gain, const double* deviation, double* change
) noexcept nogil:
    """Set the change of the commands, and return the most that it moves the unit primer.

    A move along the primer counts too: it turns nothing at first, but may reverse the thrust.
    """
    cdef double later[3]
    cdef int i, j
    for i in range(COMMANDS):
        change[i] = 0
        for j in range(DEVIATIONS):
            change[i] += gain[DEVIATIONS * i + j] * deviation[j]
    for i in range(3):
        later[i] = change[i] + node.throttle * node.span * change[TURN + i]
    return fmax(norm(change), norm(later))


cdef class Autopilot:
    """A table of nodes. Each has two gains if there is `feedback`, and otherwise a programme.

    The second gain takes over if the first would move the unit primer by more than `limit`, or
    change an arc by more than the share `stretch` of its length.
    """

    cdef const double[:, ::1] nodes, tables
    cdef const double[::1] centre
    cdef Engine engine
    cdef double inverse_exhaust, surface, limit, stretch, tolerance
    cdef bint feedback

    def __init__(
        self, const double[:, ::1] nodes, const double[:, ::1] tables, bint feedback,
        const double[::1] centre, const double[::1] parameters, double surface, double limit,
        double stretch, double tolerance
    ):
        cdef int i
        if (
            nodes.shape[1] * sizeof(double) != sizeof(Node)
            or tables.shape[0] != nodes.shape[0]
            or tables.shape[1] != (2 * COMMANDS * DEVIATIONS if feedback else 3 * TERMS)
            or centre.shape[0] != 3
            or parameters.shape[0] > MOST_PARAMETERS
        ):
            raise ValueError("the tables have the wrong shape")
        self.nodes, self.tables, self.feedback, self.centre = nodes, tables, feedback, centre
        self.surface, self.limit, self.stretch, self.tolerance = surface, limit, stretch, tolerance
        require_terms(parameters)
        for i in range(parameters.shape[0]):
            self.engine.coasting[i] = parameters[i]
        self.inverse_exhaust, self.engine.coasting[AT_THRUST] = parameters[AT_INVERSE_EXHAUST], 0
        self.engine.perturbed = parameters[AT_FORCES] < parameters[AT_END]
        self.engine.rates = rates_for(self.engine.coasting)

    def fly(self, const double[:, ::1] starts):
        """Fly rows of state, thrust and pointing error. Several threads may call this at once.

        Return rows of state, time and whether the limit acted. The state is NaN if the flight hit
        the body, used up its mass, or could not be integrated.
        """
        cdef Py_ssize_t row
        if starts.shape[1] * sizeof(double) != sizeof(Start):
            raise ValueError("expected a state, a thrust and a rotation")
        result = np.zeros((starts.shape[0], sizeof(End) // sizeof(double)))
        cdef double[:, ::1] ends = result
        with nogil:
            for row in range(starts.shape[0]):
                if not self.fly_one(<const Start*>&starts[row, 0], <End*>&ends[row, 0]):
                    ends[row, :CLOCK] = NAN
        return result

    cdef bint fly_one(self, const Start* start, End* end) noexcept nogil:
        cdef Flight flight
        cdef Engine engine = self.engine
        cdef const Node* node
        cdef double y[POINT]
        cdef double duration, angle = norm(start.pointing)
        cdef Py_ssize_t number
        cdef int i
        engine.cosine, engine.sine = cos(angle), sin(angle)
        for i in range(3):
            engine.axis[i] = start.pointing[i] / angle
        memset(y, 0, sizeof(y))
        memcpy(y, start.state, sizeof(start.state))
        y[PRIMER] = 1  # open loop has no use for it, but the equations divide by its length
        end.clock = (<const Node*>&self.nodes[0, 0]).time
        for number in range(self.nodes.shape[0]):
            node = <const Node*>&self.nodes[number, 0]
            if self.feedback:
                duration = self.update(node, &self.tables[number, 0], y, end)
            else:
                duration, engine.programme = node.span, &self.tables[number, 0]
            engine.thrust = fmax(start.thrust, 0) * node.throttle
            engine.flow = engine.thrust * self.inverse_exhaust
            y[PHASE], engine.phase_rate = -1, 2 / node.span
            if not (y[MASS] > engine.flow * duration and self.go(&flight, &engine, y, duration)):
                return False
            end.clock += duration
        memcpy(end.state, y, sizeof(end.state))
        return True

    cdef double update(
        self, const Node* node, const double* gains, double* y, End* end
    ) noexcept nogil:
        """Set the costates from the node's gains, and return the time to the next node."""
        cdef Elements own
        cdef double deviation[DEVIATIONS]
        cdef double command[COMMANDS]
        cdef double turn, share = 1
        cdef int i
        set_elements(y, &own)
        measure(node, &own, &self.centre[0], deviation)
        deviation[MASS], deviation[CLOCK] = y[MASS] / node.state[MASS] - 1, end.clock - node.time
        turn = correct(node, gains, deviation, command)
        if turn > self.limit or fabs(command[TIME_TO_GO]) > self.stretch * node.length:
            turn = correct(node, gains + COMMANDS * DEVIATIONS, deviation, command)
            share, end.limited = fmin(1, self.limit / turn), 1
            command[TIME_TO_GO] = fmin(command[TIME_TO_GO], node.length)
        for i in range(TIME_TO_GO):
            command[i] = (node.command[i] + share * command[i]) * (1 if i < TURN else -1)
        from_local(own.axes, command, y + PRIMER)
        from_local(own.axes, command + TURN, y + POSITION_COSTATE)
        # What is left of the arc stretches as a whole, so its nodes never run out.
        return node.span * fmax(0, 1 + command[TIME_TO_GO] / node.command[TIME_TO_GO])

    cdef bint go(self, Flight* flight, Engine* engine, double* y, double duration) noexcept nogil:
        cdef double lowest[LANES]
        cdef double radius = norm(y), speed = 1 / sqrt(radius)
        cdef int i
        if not (engine.thrust or engine.perturbed) and coast_on_ellipse(y, duration, self.surface):
            return True
        for i in range(3):
            flight.tolerance[i] = self.tolerance * radius
            flight.tolerance[VELOCITY + i] = self.tolerance * speed
        flight.tolerance[MASS] = self.tolerance
        begin(
            flight, steered_rates, engine.coasting, y, POINT, False,
            5 * self.tolerance ** 0.125 * radius / speed,
        )
        flight.variables = MASS + 1  # the state alone sets the step; the primer is no rougher
        while flight.time != duration:
            if not (advance(flight, duration) and norm(flight.y) >= self.surface):
                return False
            if self.surface and apse_event(NULL, flight.previous) < 0 < apse_event(NULL, flight.y):
                interpolate(
                    flight, locate(flight, apse_event, flight.previous_time, flight.time), lowest
                )
                if norm(lowest) < self.surface:
                    return False
        memcpy(y, flight.y, POINT * sizeof(double))
        return True
