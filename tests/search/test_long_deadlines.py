"""A deadline of years under J2 proposes one useful wait, and no flight too long to propagate."""

from dataclasses import replace

import pytest

import orbpack
from orbpack.formats.problem_file import parse_problem
from orbpack.numerics.budget import Budget
from orbpack.physics.scale import Scale
from orbpack.search.precession import useful_waits
from orbpack.search.solving import solve_with
from orbpack.search.trace import LongWait, Trace
from orbpack.shooting.multi_arc.revolutions import LONGEST_FLIGHT

RAISE = """\
body: earth
spacecraft: {{mass: 2000 kg, thrust: 4 kN, isp: 320 s}}
initial: {{a: 7000 km, i: {i}, raan: {raan}}}
final: {{a: 7200 km, i: {i}, raan: 0}}
burns: 2
max_time: 10 yr
forces: {{j2: true}}
"""
DAY, PERIOD = 86400, 5828.5  # s; of the initial orbit
NODE_RATE = 4.469  # degrees a day, westwards, at 7000 km and 51.6 degrees


def posed(i, raan):
    return parse_problem(RAISE.format(i=i, raan=raan), "raise.yaml")


def wait_for(problem, trace):
    return sum(useful_waits(problem, PERIOD, trace)[-1][0]) * Scale.of(problem).time


@pytest.mark.parametrize("raan", [0, 30, 330])
def test_the_wait_is_the_first_that_brings_the_planes_together(raan):
    assert wait_for(posed(51.6, raan), Trace()) / DAY == pytest.approx(raan / NODE_RATE, abs=0.05)


def test_a_wait_for_a_polar_orbit_stops_at_the_longest_flight():
    wait = wait_for(posed(89.7, 40), trace := Trace())
    assert 0.9 * LONGEST_FLIGHT < wait / PERIOD < LONGEST_FLIGHT
    assert trace.all(LongWait)[0].cut_short


def test_ten_years_give_what_the_three_days_that_are_needed_give():
    problem = posed(51.6, 2)
    soon = orbpack.solve(replace(problem, max_time=3.0 * DAY))
    assert soon.delta_v < 0.11
    assert orbpack.solve(problem).final_mass > soon.final_mass - 1e-3


def test_notes_tell_of_the_waits_that_were_too_long():
    transfer = solve_with(Budget(2e4), posed(89.9, 10))
    assert transfer.status != "failed"
    assert any("over 10,000 revolutions" in note for note in transfer.notes)
    assert any("No transfer with that wait converged" in note for note in transfer.notes)
