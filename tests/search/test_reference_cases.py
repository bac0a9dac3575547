"""Chuang and Goodson's transfers, against ten-digit figures from an independent program."""

import math
from dataclasses import replace

import pytest

import orbpack
from orbpack import Body, Orbit, Problem, Spacecraft
from orbpack.verify.verification import verify
from support import failed_checks, solved

FINAL_MASS_AND_TIME = {
    "case-a-2-burns": (3.7688273319, 28.3684823),
    "case-a-3-burns": (3.9743473280, None),
    "case-a-4-burns": (4.0416341927, None),
    "tutorial": (4.0683878050, 60.3597774),
    "case-b-5-burns": (3.7620603060, 60.4712990),
    "tutorial-3d": (3.7770353149, 73.8729176),
    "tutorial-homotopy": (3.7702952547, 75.2543473),
    "case-c-19-burns": (3.3756515922, 397.0709861),
    "case-c-27-burns": (3.4242978346, 567.6618017),
    "case-c-inclined-27-burns": (2.8272924905, 568.5239635),
    "case-d-2-burns": (1.2142732916, 19.05314986),
    "case-d-3-burns": (1.2222902215, 33.1753207),
    "case-e-3-burns": (1.1728464904, 34.4482421),
    "case-f-3-burns": (0.8046039632, 103.3807186),
}


@pytest.mark.parametrize("config", FINAL_MASS_AND_TIME)
def test_reference_case_is_matched_with_no_guess(config):
    transfer, (mass, time) = solved(config), FINAL_MASS_AND_TIME[config]
    assert transfer.status == verify(transfer).status == "extremal"
    assert transfer.final_mass == pytest.approx(mass, abs=1e-8)
    assert time is None or transfer.transfer_time == pytest.approx(time, abs=1e-6)
    assert transfer.impulsive_delta_v < transfer.delta_v


def test_case_f_with_two_burns_is_beaten():
    transfer = solved("case-f-2-burns")
    assert transfer.final_mass > 0.6901217692 + 1e-3
    assert len(transfer.burns) == 2
    assert failed_checks(verify(transfer)) == {"switching_law"}


def test_tutorial_in_kilometres_equals_its_scaled_form():
    physical = solved("tutorial-km")
    speed = math.sqrt(398600.4418 / 6600)
    spacecraft = Spacecraft(10, 10 * 9.918 / 20980 * 6600 / speed**2, 450 * 9.80665e-3 / speed)
    scaled = orbpack.solve(Problem(Body(1), spacecraft, Orbit(1), Orbit(42241 / 6600), 5))
    assert physical.status == "extremal"
    assert physical.final_mass == pytest.approx(scaled.final_mass * 2098, rel=1e-11)
    for ours, theirs in zip(physical.burns, scaled.burns, strict=True):
        assert ours.start == pytest.approx(theirs.start * 6600 / speed, rel=1e-8)
        assert ours.delta_v == pytest.approx(theirs.delta_v * speed, rel=1e-8)


def test_leo_to_geo_is_extremal():
    assert verify(solved("leo-to-geo")).status == "extremal"


def test_case_c_with_a_hundred_burns_loses_as_the_square_of_their_length():
    few = solved("case-c-27-burns")
    many = orbpack.solve(replace(few.problem, burns=100))
    assert (many.status, len(many.burns)) == ("extremal", 100)
    losses = [each.delta_v - each.impulsive_delta_v for each in (few, many)]
    assert losses[0] / losses[1] == pytest.approx((99 / 26) ** 2, rel=0.05)
