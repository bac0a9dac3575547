"""Mean elements and the mean Sun, against theory and against plain integration."""

import math
from dataclasses import replace
from datetime import datetime

import erfa
import numpy as np
import pytest
from scipy.integrate import solve_ivp

from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.model.orbit import mean_anomaly_of, osculating_elements, state_at, true_anomaly_of
from orbpack.physics.mean_state import mean_state
from orbpack.verify.boundaries.averages import Field

EARTH = Body.named("earth")
MU, RADIUS, J2 = EARTH.mu, EARTH.radius, EARTH.j2


def about(orbit, **others):
    return Problem(EARTH, Spacecraft(1, 1, 1), orbit, orbit, forces=Forces(j2=True), **others)


def coast(state, times):
    """Return the states at those times, under the textbook's J2."""

    def rates(_, y):
        r = np.linalg.norm(y[:3])
        bulge = 1.5 * J2 * (RADIUS / r) ** 2 * (np.array([1, 1, 3]) - 5 * (y[2] / r) ** 2)
        return np.append(y[3:], -MU * y[:3] / r**3 * (1 + bulge))

    return solve_ivp(rates, (0, times[-1]), state, "DOP853", times, rtol=1e-12, atol=1e-12).y.T


def elements(state):
    return osculating_elements(state[:3], state[3:], MU)


@pytest.mark.parametrize("latitude", [0, 30, 90])
def test_the_semi_major_axis_swings_as_kozai_says(latitude):
    orbit = Orbit(7000, i=51.6)
    state = state_at(orbit, latitude, MU)
    sine, cosine = math.sin(math.radians(orbit.i)), math.cos(math.radians(2 * latitude))
    swing = 1.5 * J2 * RADIUS**2 / orbit.a * sine**2 * cosine
    assert elements(mean_state(about(orbit), state))[0] == pytest.approx(7000 - swing, abs=0.03)


def test_mean_elements_are_averages_in_time():
    orbit = Orbit(9000, 0.2, 40, 10, 70)
    state, period = state_at(orbit, 100, MU), math.tau * math.sqrt(orbit.a**3 / MU)
    times = (np.arange(200) + 0.5) / 400 * period
    states = np.concatenate([coast(state, times), coast(state, -times)])
    average = np.mean([elements(each) for each in states], axis=0)
    mean = elements(mean_state(about(orbit), state))
    swings = np.ptp([elements(each) for each in states], axis=0)
    assert (np.abs(mean - average) < 2e-3 * swings).all()


@pytest.mark.parametrize(
    "orbit", [Orbit(6800), Orbit(6800, i=180), Orbit(7000, 1e-3, 98, 30), Orbit(26600, 0.74, 63)]
)
def test_the_solver_and_the_checks_find_the_same_mean_state(orbit):
    problem = replace(about(orbit), forces=Forces(zonals=6))
    state = state_at(orbit, 20, MU)
    assert mean_state(problem, state) == pytest.approx(Field.of(problem).mean(state), abs=1e-8)


@pytest.mark.parametrize("state", [[7000, 0, 0, 0, 12, 0], [7000, 0, 0, 1, 0, 0], [0] * 5 + [1]])
def test_a_state_on_no_ellipse_has_no_mean_one(state):
    assert mean_state(about(Orbit(7000)), np.array(state, float)) is None


def test_a_sun_synchronous_node_turns_once_in_a_year():
    problem = about(Orbit.circular(EARTH, 705, sun_synchronous=True))
    assert problem.initial.i == pytest.approx(98.2, abs=0.02)  # Landsat's
    start = Field.of(problem).osculating(state_at(problem.initial, 0, MU))
    end = mean_state(problem, coast(start, np.array([43200.0]))[0])
    assert elements(end)[3] == pytest.approx(0.5 * 360 / 365.2422, rel=2e-5)


def test_a_local_time_is_the_hour_angle_of_the_mean_sun():
    problem = about(Orbit(7000, i=98, ltan=10.5), epoch=datetime(2031, 7, 9, 10, 30))
    date = erfa.dtf2d("UT1", 2031, 7, 9, 10, 30, 0)
    # At 10:30 of universal time, a node at 10:30 lies over Greenwich.
    assert problem.initial.raan == pytest.approx(math.degrees(erfa.gmst06(*date, *date)), abs=1e-4)


def test_keplers_equation_matches_vallados_example():
    eccentric = math.radians(220.512074767522)  # example 2-1
    true = 2 * math.degrees(math.atan(math.sqrt(1.4 / 0.6) * math.tan(eccentric / 2))) % 360
    assert true_anomaly_of(235.4, 0.4) == pytest.approx(true, abs=1e-9)
    assert mean_anomaly_of(true, 0.4) == pytest.approx(235.4, abs=1e-9)
