"""Short burns whose best place is in the shadow: an apogee engine at the autumn equinox."""

import pytest

from orbpack.formats.problem_file import parse_problem
from orbpack.numerics.budget import Budget
from orbpack.search.aim import Aim
from orbpack.search.general import GENERAL
from orbpack.search.search import Search
from orbpack.search.seeds.tighter import less_time
from orbpack.search.solving import solve_with
from orbpack.search.trace import Trace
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


def solved(i, argp, limits, work=2e4):
    """With a small share of the usual work, which is enough for the seeds and a few moves."""
    text = APOGEE_ENGINE.format(i=i, argp=argp, limits=limits)
    transfer = solve_with(Budget(work), parse_problem(text, "apogee.yaml"))
    assert transfer.status != "failed"
    return transfer


def test_burns_beside_the_shadow_lose_little_and_meet_the_conditions_on_its_edge():
    transfer = verify(solved(6, 178, "burns: 3\nmax_time: 3 d"))
    assert 1220 < transfer.final_mass < IN_SUNLIGHT
    assert {check.name for check in transfer.checks if not check.passed} <= {"switching_law"}


@pytest.mark.parametrize(("i", "with_three"), [(0, 1229.0), (27, 1099.36)])
def test_six_burns_keep_what_three_give(i, with_three):
    assert solved(i, 180, "burns: 6\nmax_time: 3 d").final_mass > with_three


def test_a_count_of_burns_that_the_search_chose_grows_to_get_round_the_shadow():
    transfer = verify(solved(6, 178, "", work=1e5))
    assert transfer.status != "failed"
    assert transfer.final_mass > 1223


def test_a_long_deadline_is_used_to_wait_for_the_end_of_the_eclipse_season():
    transfer = solved(6, 178, "burns: 3\nmax_time: 10 yr", work=3e3)
    assert transfer.final_mass == pytest.approx(IN_SUNLIGHT, abs=0.02)
    assert 10 < transfer.burns[0].start / 86400 < 30


def test_an_earlier_deadline_is_searched_although_one_impulse_takes_no_time():
    problem = parse_problem(APOGEE_ENGINE.format(i=0, argp=180, limits="max_time: 3 d"), "a.yaml")
    aim = Aim(problem, problem, Budget(), Trace())
    (candidate,) = less_time(Search(problem, GENERAL, aim.budget, aim.trace), aim)
    assert candidate.label.endswith("(36 h)")
