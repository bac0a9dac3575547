"""The necessary conditions of two impulses, as equations for Newton's method. Here mu = 1.

Eckel and Vinh make V + k t stationary in the two anomalies and in p. Their equations divide by
the sine of the transfer angle, so the same conditions are written here in Lawden's form. The
primer runs from one impulse's direction to the other's, and the coast's Hamiltonian H is k. Moving
a free point gains nothing if H = m s at departure and H = -m s at arrival, where m is the impulse
and s the rate at which the primer shortens there.
"""

from libc.math cimport sqrt

from .charts cimport Ellipse, combine, copy, longitude_of, place
from .joining cimport Point
from .survey cimport HAMILTONIAN, POINT, POSITION_COSTATE, PRIMER, VELOCITY
from .vectors cimport cross, dot, norm

import numpy as np

from .kepler import survey_coast

cdef enum:
    # The unknowns: how far the departure moves round its orbit, the time, the impulses' sizes, and
    # the costates of position and velocity at departure.
    TURN = 0
    TIME = 1
    SIZES = 2
    COSTATE = 4
    UNKNOWNS = 10
    EQUATIONS = 11


cdef class Conditions:
    """The equations near a rough transfer, which has these `positions`, `duration` and `delta_v`.

    A row of `orbits` is the unit normal, the eccentricity vector and p. An end that is not `free`
    stays where it is. The `time` or a `budget` of delta-v is fixed, unless it is zero.
    """

    cdef Ellipse orbits[2]
    cdef Point ends[2]
    cdef bint free[2]
    cdef double radii[2]
    cdef double turning[2]  # the time in which the primer turns by about a radian
    cdef double delta_v, time, budget
    cdef object start
    cdef double[::1] first
    cdef const double[::1] last

    def __init__(
        self, const double[:, ::1] orbits, const double[:, :] positions, free, double duration,
        double delta_v, double time, double budget,
    ):
        cdef Ellipse* orbit
        cdef int end, i
        if not (orbits.shape[0] == positions.shape[0] == 2 and orbits.shape[1] == 7):
            raise ValueError("expected two rows of 7, and two positions")
        for end in range(2):
            orbit = &self.orbits[end]
            copy(&orbits[end, 0], orbit.normal)
            copy(&orbits[end, 3], orbit.eccentricity)
            orbit.p = orbits[end, 6]
            for i in range(3):
                orbit.node[i] = positions[end, i]
            self.radii[end], self.free[end] = norm(orbit.node), free[end]
            combine(1 / self.radii[end], orbit.node, 0, orbit.normal, orbit.node)
            cross(orbit.normal, orbit.node, orbit.ahead)
            self.turning[end] = min(self.radii[end] ** 1.5, duration)
        self.delta_v, self.time, self.budget = delta_v, time, budget
        self.first = self.start = np.ones(POINT)

    @property
    def units(self):
        """For each unknown, a change that matters about as much as a radian."""
        cdef double speed = 1 / sqrt(self.radii[0]), rate = 1 / self.turning[0]
        cdef double time = min(self.turning[0], self.turning[1])
        return np.array([1, time, speed, speed, rate, rate, rate, 1, 1, 1])

    cdef void fly(self, const double* trial) except *:
        cdef Point* point = &self.ends[0]
        place(&self.orbits[0], trial[TURN] * self.free[0], point)
        combine(point.radius, point.direction, 0, point.direction, &self.first[0])
        combine(1, point.velocity, trial[SIZES], trial + COSTATE + 3, &self.first[VELOCITY])
        copy(trial + COSTATE, &self.first[POSITION_COSTATE])
        copy(trial + COSTATE + 3, &self.first[PRIMER])
        rows = survey_coast(self.start, trial[TIME], 0)
        self.last = rows[len(rows) - 1]
        # A free arrival stays abreast of the flight, which straightens the valley of solutions.
        cdef double turn = longitude_of(&self.orbits[1], &self.last[0])
        place(&self.orbits[1], turn * self.free[1], &self.ends[1])

    cdef void stationarity(self, const double* trial, const double* primer, double* out):
        """Set the last three equations, which stay apart even as an impulse vanishes."""
        cdef double h = self.last[HAMILTONIAN], m1 = trial[SIZES], m2 = trial[SIZES + 1]
        cdef double quickest = min(self.turning[0], self.turning[1])
        cdef double[2] slopes = [
            dot(trial + COSTATE, trial + COSTATE + 3), dot(&self.last[POSITION_COSTATE], primer)
        ]
        cdef double[2] gains = [h - m1 * slopes[0], h + m2 * slopes[1]]
        cdef bint timed = self.time or self.budget
        cdef int end
        for end in range(2):
            gains[end] *= min(sqrt(self.radii[end]), 1 / self.delta_v)
            out[end] = (gains[end] if timed else slopes[end]) * self.turning[end] * self.free[end]
        if timed and self.free[0] and self.free[1]:
            out[1] = (m1 * slopes[0] + m2 * slopes[1]) / self.delta_v * quickest
        if self.budget:
            out[2] = (m1 + m2) / self.budget - 1
        elif self.time:
            out[2] = (trial[TIME] - self.time) / quickest
        else:
            out[2] = h * self.turning[0] * min(sqrt(self.radii[0]), 1 / self.delta_v)

    def residuals(self, const double[:, ::1] trials):
        """Return a row of 11 for each trial: the miss, the primer's lengths and stationarity."""
        cdef const double* trial
        cdef int n, i
        if trials.shape[1] != UNKNOWNS:
            raise ValueError("expected rows of 10")
        residuals = np.empty((trials.shape[0], EQUATIONS))
        cdef double[:, ::1] rows = residuals
        cdef Point* goal = &self.ends[1]
        for n in range(trials.shape[0]):
            trial = &trials[n, 0]
            self.fly(trial)
            for i in range(3):
                rows[n, i] = (self.last[i] - goal.radius * goal.direction[i]) / self.radii[1]
                rows[n, 3 + i] = sqrt(self.radii[1]) * (
                    self.last[VELOCITY + i] + trial[SIZES + 1] * self.last[PRIMER + i]
                    - goal.velocity[i]
                )
            rows[n, 6], rows[n, 7] = norm(trial + COSTATE + 3) - 1, norm(&self.last[PRIMER]) - 1
            self.stationarity(trial, &self.last[PRIMER], &rows[n, 8])
        return residuals

    def misfits(self, const double[:, ::1] trials, const double[::1] direction):
        """Return a row for each trial that is linear in its costates.

        It is the final primer less its intended `direction`, and then the stationarity.
        """
        cdef int n
        if trials.shape[1] != UNKNOWNS or direction.shape[0] != 3:
            raise ValueError("expected rows of 10, and a vector")
        misfits = np.empty((trials.shape[0], 6))
        cdef double[:, ::1] rows = misfits
        for n in range(trials.shape[0]):
            self.fly(&trials[n, 0])
            combine(1, &self.last[PRIMER], -1, &direction[0], &rows[n, 0])
            self.stationarity(&trials[n, 0], &direction[0], &rows[n, 3])
        return misfits

    def transfer(self, const double[::1] trial):
        """Return each impulse's position and velocities before and after, and the costates."""
        cdef int end
        if trial.shape[0] != UNKNOWNS:
            raise ValueError("expected 10 unknowns")
        impulses, costates = np.empty((2, 3, 3)), np.empty((2, 6))
        cdef double[:, :, ::1] rows = impulses
        cdef double[:, ::1] both = costates
        cdef const double* coast
        cdef Point* point
        self.fly(&trial[0])
        for end in range(2):
            point, coast = &self.ends[end], &self.last[0] if end else &self.first[0]
            combine(point.radius, point.direction, 0, point.direction, &rows[end, 0, 0])
            copy(point.velocity, &rows[end, 1 + end, 0])
            copy(coast + VELOCITY, &rows[end, 2 - end, 0])
            copy(coast + POSITION_COSTATE, &both[end, 0])
            copy(coast + PRIMER, &both[end, 3])
        return impulses, costates
