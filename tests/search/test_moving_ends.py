"""Chemical transfers to mean orbits, local times and targets that coast."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import orbpack
from orbpack import InputError
from orbpack.formats.problem_file import parse_problem
from orbpack.model.orbit import state_at
from orbpack.search.free_elements import _settled
from orbpack.search.precession import useful_waits
from orbpack.search.trace import Trace
from orbpack.verify.verification import verify
from support import failed_checks
from verify.test_mean_elements import J2, MU, RADIUS, coast

BULGE = "forces: {j2: true}"


def posed(initial, final, *lines):
    craft = "spacecraft: {mass: 1000 kg, thrust: 400 N, isp: 300 s}"
    ends = f"initial: {{{initial}}}", f"final: {{{final}}}"
    return parse_problem("\n".join(["body: earth", craft, *ends, *lines]), "test")


def hohmann(low, high):
    r, s = RADIUS + low, RADIUS + high
    first, second = math.sqrt(2 * s / (r + s)) - 1, 1 - math.sqrt(2 * r / (r + s))
    return first * math.sqrt(MU / r) + second * math.sqrt(MU / s)


def pace(altitude):
    return math.sqrt(MU / (RADIUS + altitude) ** 3)


@cache
def station_raise(elements):
    orbit = f"i: 51.6, elements: {elements}"
    final = f"altitude: 422 km, raan: free, {orbit}"
    return orbpack.solve(posed(f"altitude: 420 km, {orbit}", final, BULGE))


def test_a_raise_of_2_km_in_mean_elements_costs_what_hohmanns_does():
    transfer = verify(station_raise("mean"))
    assert transfer.status == "extremal"
    assert transfer.delta_v == pytest.approx(1.126e-3, abs=5e-7)
    assert transfer.delta_v == pytest.approx(hohmann(420, 422), rel=3e-4)
    assert not any("osculating" in note for note in transfer.notes)


def test_the_same_numbers_as_osculating_elements_get_a_warning():
    transfer = station_raise("osculating")
    assert abs(transfer.delta_v / hohmann(420, 422) - 1) > 0.1
    assert "initial and final are osculating" in transfer.notes[-1]


def test_the_checks_tell_mean_elements_from_osculating_ones():
    for own, other in (("mean", "osculating"), ("osculating", "mean")):
        swapped = replace(station_raise(own), problem=station_raise(other).problem)
        assert {"initial_orbit", "final_orbit"} <= failed_checks(verify(swapped))


def test_a_transfer_that_dwarfs_the_swing_gets_no_warning():
    problem = posed("a: 9000 km, i: 10", "a: 12000 km, i: 10, raan: free", BULGE, "burns: 2")
    transfer = orbpack.solve(problem)
    assert transfer.status != "failed"
    assert not any("osculating" in note for note in transfer.notes)


def test_settling_a_free_element_keeps_an_end_mean():
    transfer = station_raise("mean")
    problem, samples = transfer.problem, transfer.trajectory
    state = np.append(samples.position[-1], samples.velocity[-1])
    settled = _settled(problem, problem.final, state)
    assert settled == replace(problem.final, raan=settled.raan)
    assert settled.raan != problem.final.raan


@pytest.mark.parametrize("limit", ["", "burns: 2\nmax_time: 2 d", "burns: 2\ntime: 2 d"])
def test_a_rendezvous_waits_for_hohmanns_phase_angle(limit):
    target = "altitude: 420 km, mean_anomaly: 100, at: departure"
    transfer = orbpack.solve(posed("altitude: 350 km, mean_anomaly: 0", target, limit))
    assert verify(transfer).status == "extremal"
    assert transfer.delta_v == pytest.approx(hohmann(350, 420), rel=1e-6)
    lead = math.pi * (1 - pace(420) / pace(385))
    wait = (math.radians(100) - lead) / (pace(350) - pace(420))
    first = transfer.burns[0]
    assert first.start + first.duration / 2 == pytest.approx(wait, abs=1)


@pytest.mark.parametrize("limit", ["burns: 4", "time: 12 h"])
def test_a_rendezvous_under_j2_ends_where_plain_integration_has_the_target(limit):
    anomaly = -20 if "time" in limit else 3  # behind, it has to be waited for higher up
    target = f"altitude: 420 km, i: 51.6, mean_anomaly: {anomaly}, at: departure"
    problem = posed("altitude: 400 km, i: 51.6, mean_anomaly: 0", target, BULGE, limit)
    transfer = orbpack.solve(problem)
    assert transfer.status != "failed"
    assert transfer.delta_v < (0.055 if "time" in limit else 0.0125)
    there = coast(state_at(problem.final, anomaly, MU), np.array([transfer.transfer_time]))[0]
    assert transfer.trajectory.position[-1] == pytest.approx(there[:3], abs=1e-4)
    assert transfer.trajectory.velocity[-1] == pytest.approx(there[3:], abs=1e-7)


def test_phasing_on_one_orbit_needs_a_deadline():
    target = "altitude: 500 km, mean_anomaly: 10, at: departure"
    problem = posed("altitude: 500 km, mean_anomaly: 0", target)
    with pytest.raises(InputError, match=r"^final\.at: .* Add max_time\.$"):
        orbpack.solve(problem)
    transfer = orbpack.solve(replace(problem, max_time=21600.0))
    # By Hill's equations: between a steady drift for all of the time, and for three whole laps.
    effort = 2 / 3 * math.radians(10) * (RADIUS + 500)
    assert effort / 21600 < transfer.delta_v < effort * pace(500) / (3 * math.tau)


@pytest.mark.parametrize(
    ("final", "gap", "sun"),
    [("raan: -2, at: departure, elements: mean", -2, 0), ('ltan: "10:00"', -7.5, 1)],
)
def test_the_seeds_wait_until_the_nodes_meet(final, gap, sun):
    first = 'ltan: "10:30"' if sun else "raan: 0, elements: mean"
    ends = f"altitude: 400 km, i: 53, {first}", f"altitude: 550 km, i: 53, {final}"
    problem = posed(*ends, BULGE, "epoch: 2027-03-01", "max_time: 10 d")
    low, high = (
        -1.5 * J2 * pace(h) * (RADIUS / (RADIUS + h)) ** 2 * math.cos(math.radians(53))
        for h in (400, 550)
    )
    closing = low - (math.tau / 365.2422 / 86400 if sun else high)
    (lead, _), drifted = useful_waits(problem, 3000.0, Trace(None))[-1]
    assert lead / pace(550) == pytest.approx(math.radians(gap) / closing, rel=1e-6)
    assert math.remainder(drifted.initial.raan - drifted.final.raan, 360) == pytest.approx(
        0, abs=1e-6
    )
