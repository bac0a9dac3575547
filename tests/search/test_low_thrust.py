"""Least time, rendezvous and eclipses, against published benchmarks."""

import math
from dataclasses import replace
from datetime import datetime
from itertools import pairwise

import numpy as np
import pytest

import orbpack
from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.verify.verification import verify
from support import figures, posed, solved, with_engine

HOUR = 3600


def test_gto_to_geo_in_least_time():
    transfer = verify(solved("gto-geo-60n-least-time"))
    assert (transfer.status, len(transfer.burns)) == ("extremal", 1)
    assert transfer.transfer_time / HOUR == pytest.approx(14.800364, abs=5e-7)


@pytest.mark.parametrize(
    ("config", "mass"),
    [("gto-geo-10n", 1381.4074), ("rendezvous", 603.935), ("earth-dionysus", 2718.33)],
)
def test_published_final_mass_is_reached(config, mass):
    transfer = verify(solved(config))
    assert transfer.status == "extremal"
    assert mass <= transfer.final_mass < mass * 1.001


@pytest.mark.parametrize(("newtons", "revolutions"), [(10, 7.5), (1, 74.5)])
def test_gto_to_geo_in_one_and_a_half_times_the_minimum(newtons, revolutions):
    problem = with_engine(
        posed("gto-geo-10n", max_time=1275 / newtons * HOUR), thrust=newtons / 1e3
    )
    transfer = orbpack.solve(problem)
    assert transfer.status == "extremal"
    assert transfer.final_mass == pytest.approx(1378, abs=0.5)
    assert figures(transfer)["revolutions"] == pytest.approx(revolutions, rel=0.1)


def test_a_spiral_at_constant_acceleration_nears_edelbaums_time():
    spacecraft, turn = Spacecraft.constant_acceleration(1e-3), math.radians(10)
    problem = Problem(Body(1), spacecraft, Orbit(1, 0, 10), Orbit(2), objective="time")
    transfer = verify(orbpack.solve(problem))
    edelbaum = math.sqrt(1.5 - math.sqrt(2) * math.cos(math.pi / 2 * turn)) / 1e-3
    assert transfer.status == "extremal"
    # Edelbaum holds the size of the yaw over each revolution, which costs a little.
    assert 0.96 * edelbaum < transfer.transfer_time < edelbaum


def test_a_deadline_below_the_minimum_time_states_it_in_hours():
    transfer = orbpack.solve(posed("gto-geo-60n-least-time", objective="fuel", max_time=10 * HOUR))
    assert transfer.status == "failed"
    assert "minimum time is 53281.3121 s (14.800364 h)" in transfer.reason


def test_least_time_with_too_little_propellant_says_so():
    transfer = orbpack.solve(with_engine(posed("gto-geo-60n-least-time"), dry_mass=1400))
    assert transfer.status == "failed"
    # No deadline is advised, since even impulses need more than the 100 kg.
    assert transfer.reason.startswith("at the minimum time, the transfer needs 163.424 kg")
    assert transfer.reason.endswith("kg short")


def test_a_time_limit_that_leaves_no_transfer_says_so():
    transfer = orbpack.solve(posed("gto-geo-10n"), time_limit=1e-9)
    assert transfer.status == "failed"
    assert "time limit" in transfer.reason


def test_a_time_limit_ends_with_the_best_transfer_so_far(monkeypatch):
    lines = []
    in_hand = property(lambda _: any("burns, delta-v" in line for line in lines))
    monkeypatch.setattr("orbpack.numerics.budget.Budget.out_of_time", in_hand)
    transfer = orbpack.solve(posed("gto-geo-10n"), progress=lines.append, time_limit=60)
    assert verify(transfer).status != "failed"
    assert transfer.notes[0].startswith("The time limit ended the search early")


def sun_direction(epoch, seconds):
    """The Astronomical Almanac's low-precision Sun, taken back to the equinox of J2000."""
    days = (epoch.replace(tzinfo=None) - datetime(2000, 1, 1, 12)).total_seconds() / 86400
    days = days + seconds / 86400
    anomaly = np.radians(357.528 + 0.9856003 * days)
    longitude = 280.460 + 0.9856474 * days + 1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly)
    longitude, tilt = np.radians(longitude - 1.397 * days / 36525), math.radians(23.439)
    sine = np.sin(longitude)
    return np.column_stack([np.cos(longitude), math.cos(tilt) * sine, math.sin(tilt) * sine])


def clearances(transfer):
    """Return the degrees by which the Earth's disc clears the Sun's, seen from the spacecraft."""
    flight, problem = transfer.trajectory, transfer.problem
    radii = np.linalg.norm(flight.position, axis=1)
    sunward = (flight.position * sun_direction(problem.epoch, flight.time)).sum(axis=1) / radii
    return 180 - np.degrees(np.arccos(sunward) + np.arcsin(problem.body.radius / radii)) - 0.267


def test_with_eclipses_the_engine_is_off_in_the_shadow_and_only_there():
    transfer = solved("gto-geo-eclipses")
    flight, clear = transfer.trajectory, clearances(transfer)
    assert transfer.status == "extremal"
    assert (clear < -1).sum() > 10
    assert clear[flight.throttle == 1].min() > -0.02
    assert clear[:-1][flight.throttle[:-1] == 0].max() < 0.03


def test_with_eclipses_and_j2_the_costates_are_the_gradient_of_the_least_time():
    transfer = solved("gto-geo-eclipses")
    problem, first = transfer.problem, transfer.burns[0]
    point = np.array(transfer.departure or (*first.state, *first.costate))

    def least_time(state):
        initial = Orbit.through(state[:3], state[3:6], problem.body.mu)
        moved = with_engine(replace(problem, initial=initial), mass=state[6])
        return orbpack.solve(moved, guess=transfer).transfer_time

    step = np.array([0.3, -0.2, 0.4, 2e-5, -3e-5, 4e-5, 0.01])
    saved = (least_time(point[:7] - step) - least_time(point[:7] + step)) / 2
    assert saved == pytest.approx(point[7:] @ step, rel=1e-4)


def eclipsed(newtons, exhaust_speed, initial, final, day):
    spacecraft = Spacecraft(1000, newtons / 1000, exhaust_speed)
    goal = {"objective": "time", "forces": Forces(eclipse=True), "epoch": datetime(2030, *day)}
    return verify(orbpack.solve(Problem(Body.named("earth"), spacecraft, initial, final, **goal)))


def test_least_time_may_end_on_the_shadows_edge():
    transfer = eclipsed(
        20.5, 16.3, Orbit(9200, 0.14, 0, 17, 172), Orbit(9080, 0, 11.7, 17), (9, 12)
    )
    assert transfer.status == "extremal"
    assert np.abs(clearances(transfer)[[0, -1]]).min() < 0.02


def test_least_time_may_just_touch_the_shadow():
    initial = Orbit(14790.268, 0.36, 8.834, 29.08, 158.623, true_anomaly=297.39)
    transfer = eclipsed(
        20.4, 23.25, initial, Orbit(15647.856, 0.353, 0, 15.368, 312.227), (12, 17, 1)
    )
    coasts = [b.start - a.start - a.duration for a, b in pairwise(transfer.burns)]
    assert transfer.status == "extremal"
    assert min(coasts) < 1e-6
    assert clearances(transfer)[transfer.trajectory.throttle == 1].min() > -0.02
