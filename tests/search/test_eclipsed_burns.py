"""Short burns whose best place is in the shadow: an apogee engine at the autumn equinox."""

from functools import cache

import pytest

import orbpack
from orbpack.formats.problem_file import parse_problem
from orbpack.verify.verification import verify

APOGEE_ENGINE = """\
body: earth
spacecraft: {{mass: 2000 kg, thrust: 450 N, isp: 320 s}}
initial: {{periapsis_altitude: 250 km, apoapsis_altitude: 35786 km, i: {i}, raan: 0, argp: {argp}}}
final: {{a: 42164 km, i: 0}}
epoch: 2030-09-21
forces: {{eclipse: true}}
{limits}
"""
IN_SUNLIGHT = 1241.34  # kg, from 6 degrees with three burns and no eclipses


@cache
def solved(i, argp, limits):
    text = APOGEE_ENGINE.format(i=i, argp=argp, limits=limits)
    transfer = orbpack.solve(parse_problem(text, "apogee.yaml"))
    assert transfer.status != "failed"
    return transfer


def test_burns_beside_the_shadow_lose_little_and_meet_the_conditions_on_its_edge():
    transfer = verify(solved(6, 178, "burns: 3\nmax_time: 3 d"))
    assert 1223 < transfer.final_mass < IN_SUNLIGHT
    assert {check.name for check in transfer.checks if not check.passed} <= {"switching_law"}


@pytest.mark.parametrize(("i", "with_three"), [(0, 1229.0), (27, 1099.36)])
def test_six_burns_keep_what_three_give(i, with_three):
    assert solved(i, 180, "burns: 6\nmax_time: 3 d").final_mass > with_three


def test_a_count_of_burns_that_the_search_chose_grows_to_get_round_the_shadow():
    transfer = verify(solved(6, 178, ""))
    assert transfer.status != "failed"
    assert transfer.final_mass > 1223


def test_a_long_deadline_is_used_to_wait_for_the_end_of_the_eclipse_season():
    transfer = solved(6, 178, "burns: 3\nmax_time: 10 yr")
    assert transfer.final_mass == pytest.approx(IN_SUNLIGHT, abs=0.02)
    assert 10 < transfer.burns[0].start / 86400 < 30
