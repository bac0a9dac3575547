"""Transfers that end where they began, against closed forms and SciPy."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import minimize_scalar

from orbpack import Body, Orbit, Problem, Spacecraft, impulse
from orbpack.impulse import timed_optima
from orbpack.verify.verification import verify
from support import failed_checks

CIRCLE, TILTED, ELLIPSE = (1,), (1, 0, 20), (1, 0.5, 40, 20, 70)
GAPS = [0, 1e-12, 1e-9, -4e-9, 1e-6, -1e-6, 1e-4, 1e-3]  # degrees


def posed(initial, final, anomaly=0.0, gap=0.0, periods=None, radius=None, **keys):
    """Return a problem with mu = 1, whose time is in periods of an orbit with a = 1."""
    ends = Orbit(*initial, true_anomaly=anomaly), Orbit(*final, true_anomaly=anomaly + gap)
    time = periods and periods * math.tau
    return Problem(Body(1.0, radius), Spacecraft.unspecified(), *ends, time=time, **keys)


def speed(period, radius=1.0):
    return math.sqrt(2 / radius - period ** (-2 / 3))


def tangential(period, radius=1.0):
    return 2 * abs(speed(period, radius) - speed(1, radius))


def test_geostationary_satellite_drifts_ten_degrees_in_ten_laps():
    slot = Orbit(42164.17, true_anomaly=0)
    earth = Body(398600.4418, 6378.137)
    transfer = impulse(Problem(earth, Spacecraft.unspecified(), slot, slot, time=864034.4))
    assert transfer.delta_v == pytest.approx(0.005678132, abs=1e-9)
    assert "10 whole revolutions" in transfer.notes[0]


@pytest.mark.parametrize("gap", GAPS)
@pytest.mark.parametrize(("periods", "laps"), [(4.9, 5), (200.2, 200)])
def test_phasing_on_an_ellipse_is_tangential_across_any_small_gap(periods, laps, gap):
    transfer = impulse(posed(ELLIPSE, ELLIPSE, 110, gap, periods))
    radius = 0.75 / (1 + 0.5 * math.cos(math.radians(110)))
    expected = tangential(periods / laps, radius)
    assert transfer.delta_v == pytest.approx(expected, rel=1e-9 + 0.05 * abs(gap))
    assert failed_checks(transfer) <= {"primer"}
    assert transfer.trajectory.primer.max() < 1.6


def test_body_forces_the_outer_phasing_orbit():
    transfer = impulse(posed(CIRCLE, CIRCLE, periods=2.9, radius=0.99))
    assert transfer.delta_v == pytest.approx(tangential(2.9 / 2))


def test_orbit_between_two_planes_splits_the_turn_as_scipy_does():
    def cost(tilt):
        velocity = speed(5.1 / 5) * np.exp(1j * tilt)
        return abs(velocity - 1) + abs(velocity - np.exp(1j * math.radians(20)))

    expected = minimize_scalar(cost, bounds=(0, math.radians(10)), options={"xatol": 1e-10}).fun
    transfer = impulse(posed(CIRCLE, TILTED, periods=5.1))
    assert transfer.delta_v == pytest.approx(expected, abs=1e-12)
    assert failed_checks(transfer) == {"primer"}


@pytest.mark.parametrize("gap", [1e-6, 1e-5])
def test_gap_between_two_planes_leaves_no_choice_of_plane(gap):
    s = speed(5.1 / 5)
    expected = s - 1 + math.sqrt(1 + s * s - 2 * s * math.cos(math.radians(20)))
    transfer = verify(impulse(posed(CIRCLE, TILTED, gap=gap, periods=5.1)))
    assert (transfer.status, transfer.delta_v) == ("feasible", pytest.approx(expected, abs=1e-7))


@pytest.mark.parametrize(("periods", "burns"), [(5.1, 2), (3, 1)])
def test_laps_that_add_nothing_to_a_single_impulse_are_extremal(periods, burns):
    transfer = impulse(posed(CIRCLE, (2, 0.5), periods=periods))
    assert transfer.delta_v == pytest.approx(math.sqrt(1.5) - 1, abs=1e-12)
    assert (verify(transfer).status, len(transfer.burns)) == ("extremal", burns)


@pytest.mark.parametrize("gap", [-1e-8, -1e-6, -1e-3])
def test_point_just_behind_takes_one_quick_lap(gap):
    cost = tangential(0.9)
    limited = impulse(posed(CIRCLE, CIRCLE, gap=gap, max_time=0.9 * math.tau))
    quickest = impulse(posed(CIRCLE, CIRCLE, gap=gap, objective="time", max_delta_v=cost))
    assert limited.delta_v == pytest.approx(cost, abs=1e-9 + 0.01 * abs(gap))
    assert quickest.transfer_time == pytest.approx(0.9 * math.tau, abs=1e-9 + 0.1 * abs(gap))
    assert failed_checks(limited) == failed_checks(quickest) == {"primer"}


@pytest.mark.parametrize("gap", [0, 1e-9, -3e-9])
def test_least_time_to_the_same_place_is_one_impulse(gap):
    transfer = verify(impulse(posed(CIRCLE, TILTED, gap=gap, objective="time", max_delta_v=0.5)))
    assert (transfer.status, transfer.transfer_time, len(transfer.burns)) == ("extremal", 0, 1)


def test_flattest_primer_has_the_peak_of_the_linear_theory():
    """About a circle the primer is (2 + 2 cos t, -3 t - 4 sin t) / 3 pi, for t within pi."""
    peak = minimize_scalar(
        lambda t: -math.hypot(2 + 2 * math.cos(t), 3 * t + 4 * math.sin(t)), bounds=(0, math.pi)
    )
    transfer = impulse(posed(CIRCLE, CIRCLE, periods=1 + 1e-5))
    assert transfer.trajectory.primer.max() == pytest.approx(-peak.fun / 3 / math.pi, abs=1e-5)


def test_primer_is_right_that_two_tangential_impulses_can_be_bettered():
    """SciPy finds that the best use of a third impulse is to put off the first by this wait."""
    periods, wait = 1.02778, 0.0508
    transfer = impulse(posed(CIRCLE, CIRCLE, periods=periods))
    assert (transfer.status, failed_checks(transfer)) == ("feasible", {"primer"})
    late = impulse(
        posed(CIRCLE, CIRCLE, math.degrees(wait), -math.degrees(wait), periods - wait / math.tau)
    )
    first = late.burns[0]
    kick = first.delta_v * np.array(first.costate[3:6]) / math.hypot(*first.costate[3:6])
    end = solve_ivp(
        lambda _, y: [*y[3:], *(-y[:3] / np.linalg.norm(y[:3]) ** 3)],
        (wait, periods * math.tau),
        [*first.state[:3], *(first.state[3:6] + kick)],
        "DOP853", rtol=1e-12, atol=1e-12,
    ).y[:, -1]  # fmt: skip
    assert end[:3] == pytest.approx([1, 0, 0], abs=1e-9)
    assert first.delta_v + math.dist(end[3:], [0, 1, 0]) < 0.999 * transfer.delta_v


@pytest.mark.parametrize("gap", [0, 1e-6, 1e-3])
def test_seeds_have_the_neighbouring_laps_and_modest_costates(gap):
    problem = posed(CIRCLE, CIRCLE, gap=gap, periods=10.03)
    pairs = timed_optima(problem, problem.time, 3)
    assert [pair.revolutions for pair in pairs] == [10, 11, 9]
    for pair in pairs:
        assert pair.delta_v == pytest.approx(tangential(10.03 / pair.revolutions), abs=1e-6)
        assert pair.costates[:, 3:] == pytest.approx(pair.directions, abs=1e-9)
        assert np.abs(pair.costates).max() < 1.1
