"""More time or more burns never lose mass, where waiting changes the problem."""

from dataclasses import replace

import pytest

import orbpack
from orbpack.formats.problem_file import parse_problem
from orbpack.verify.verification import verify

DAY = 86400.0
APOGEE_ENGINE = """\
body: earth
spacecraft: {mass: 3500 kg, thrust: 450 N, isp: 320 s}
initial:
  {periapsis_altitude: 185 km, apoapsis_altitude: 35786 km, i: 27, raan: 350, argp: 178,
   true_anomaly: 25}
final: {a: 42164.17 km, i: 0}
burns: 4
forces: {j2: true}
"""
# Two burns are an extremal here, so no move adds the third. Only the seeds of three find it.
NAVIGATION = """\
body: earth
spacecraft: {mass: 3260 kg, thrust: 450 N, isp: 320 s}
initial: {a: 17884.5 km, e: 0.59884, i: 47.914, raan: 327.335, argp: 354.908}
final: {a: 28594.5 km, i: 58.835, raan: 328.055}
forces: {j2: true}
"""


def mass(text, **limits):
    transfer = verify(orbpack.solve(replace(parse_problem(text, "mission.yaml"), **limits)))
    assert transfer.status != "failed"
    return transfer.final_mass


@pytest.mark.parametrize("days", [6, 8])
def test_an_apogee_engine_keeps_what_five_days_give(days):
    assert mass(APOGEE_ENGINE, max_time=days * DAY) > 1965.7635


def test_looser_limits_keep_what_three_burns_give():
    tight = mass(NAVIGATION, burns=3, max_time=1.5 * DAY)
    assert tight > mass(NAVIGATION, burns=2, max_time=1.5 * DAY) + 0.1
    assert mass(NAVIGATION, burns=5, max_time=3 * DAY) > tight - 1e-6
