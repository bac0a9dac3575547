"""Ordinary missions that need seeds of their own: phasing, dashes and nearly coplanar spirals."""

import math

import pytest

import orbpack
from orbpack.formats.problem_file import parse_problem
from orbpack.verify.verification import verify
from support import solved

DAY, EARTH = 86400, 398600.4418
GTO = "{periapsis_altitude: 250 km, apoapsis_altitude: 35786 km, i: 27, argp: 180}"


def answer(spacecraft, initial, final, goal="objective: time", body="earth"):
    text = f"body: {body}\nspacecraft: {spacecraft}\ninitial: {initial}\nfinal: {final}\n{goal}"
    return orbpack.solve(parse_problem(text, "mission.yaml"))


def extremal(*words, **others):
    transfer = verify(answer(*words, **others))
    assert transfer.status == "extremal"
    return transfer


@pytest.mark.parametrize(("time", "laps", "loss"), [(864034.4, 10, 2e-4), (88557.5, 1, 0.01)])
def test_phasing_back_to_the_same_point_nears_two_tangential_impulses(time, laps, loss):
    radius, slot = 42164.17, "{a: 42164.17 km, true_anomaly: 0}"
    transfer = extremal("{mass: 2000 kg, thrust: 20 N, isp: 290 s}", slot, slot, f"time: {time} s")
    a = (EARTH * (time / laps / math.tau) ** 2) ** (1 / 3)
    impulses = 2 * (math.sqrt(EARTH * (2 / radius - 1 / a)) - math.sqrt(EARTH / radius))
    assert impulses < transfer.delta_v < impulses * (1 + loss)


def test_a_climb_of_500_km_at_a_fifth_of_g():
    transfer = extremal("{mass: 1000 kg, thrust: 2 kN, isp: 450 s}", "{a: 6678 km}", "{a: 7178 km}")
    assert transfer.transfer_time == pytest.approx(873.306, abs=5e-4)


@pytest.mark.parametrize(("push", "time"), [("9.81 m/s^2", 178779.3), ("3 mm/s^2", 9857707.8)])
def test_a_dash_from_earths_orbit_to_that_of_mars(push, time):
    transfer = extremal(f"{{acceleration: {push}}}", "{a: 1 AU}", "{a: 1.524 AU}", body="sun")
    assert transfer.transfer_time == pytest.approx(time, abs=0.05)


def test_a_dash_far_above_gravity_nears_the_straight_one():
    transfer = extremal("{acceleration: 1e4}", "{a: 1}", "{a: 1.5}", body="{mu: 1}")
    assert transfer.transfer_time == pytest.approx(2 * math.sqrt(0.5 / 1e4), rel=1e-4)


@pytest.mark.parametrize("thrust", ["5 kN", "20 kN"])
def test_a_dash_between_orbits_that_meet_nears_the_impulse_there(thrust):
    craft = f"{{mass: 3500 kg, thrust: {thrust}, isp: 320 s}}"
    transfer = extremal(craft, GTO, "{a: 42164 km, i: 0}")
    slow = math.sqrt(EARTH * (2 / 42164.137 - 1 / 24396.137))
    fast, turn = math.sqrt(EARTH / 42164), math.radians(27)
    impulse = math.sqrt(slow**2 + fast**2 - 2 * slow * fast * math.cos(turn))
    assert transfer.delta_v == pytest.approx(impulse, rel=3e-4)


@pytest.mark.parametrize(
    ("point", "degrees", "factor"), [("", 0.002, 1.0), (", true_anomaly: 0", 0.05, 1 + 2**0.5)]
)
def test_a_slight_turn_of_the_plane_is_a_problem_in_one_dimension(point, degrees, factor):
    """From the node itself, the spacecraft must overshoot the new plane's speed and come back."""
    ends = f"{{a: 42164 km, i: 0{point}}}", f"{{a: 42164 km, i: {degrees}}}"
    transfer = extremal("{acceleration: 0.4 m/s^2}", *ends)
    turn = math.sqrt(EARTH / 42164) * math.radians(degrees)
    assert transfer.delta_v == pytest.approx(factor * turn, rel=1e-4)


@pytest.mark.parametrize(
    ("final", "date"),
    [("{a: 6678 km, i: 29}", "2030-09-22"), ("{a: 7178 km, i: 28}", "2030-04-30")],
)
def test_a_dash_that_fits_in_the_sunlight_loses_nothing_to_eclipses(final, date):
    mission = "{mass: 1000 kg, thrust: 2 kN, isp: 450 s}", "{a: 6678 km, i: 28}", final
    shaded = extremal(*mission, f"objective: time\nepoch: {date}\nforces: {{eclipse: true}}")
    assert shaded.transfer_time == pytest.approx(answer(*mission).transfer_time, rel=1e-8)


def test_a_dash_that_outlasts_the_mass_says_so():
    transfer = answer(
        "{mass: 1000 kg, thrust: 100 kN, isp: 300 s}", "{a: 7000 km}", "{a: 20000 km}"
    )
    assert transfer.status == "failed"
    assert transfer.reason.startswith("the engine burns the whole mass in 29.41995 s")


def test_a_coplanar_spiral_takes_a_little_over_edelbaums_time():
    transfer = extremal("{mass: 300 kg, thrust: 1 N, isp: 3100 s}", "{a: 7000 km}", "{a: 42000 km}")
    assert 14.420 < transfer.transfer_time / DAY < 14.420 * 1.003


def test_q_law_case_a_is_beaten():
    transfer = verify(solved("q-law-a"))
    assert transfer.status == "extremal"
    assert 14.4 < transfer.transfer_time / DAY < 14.600


def test_a_spiral_that_uses_half_its_mass_nears_edelbaums_delta_v():
    transfer = extremal(
        "{mass: 1000 kg, thrust: 1.07435 N, exhaust_speed: 2.39868 km/s}",
        "{a: 7356.648 km}",
        "{a: 11080.25 km, e: 0.000116, argp: 267}",
    )
    edelbaum = math.sqrt(EARTH / 7356.648) - math.sqrt(EARTH / 11080.25)
    assert transfer.delta_v == pytest.approx(edelbaum, rel=1e-4)
