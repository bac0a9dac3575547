"""A deadline of years under J2 proposes one useful wait, and no flight too long to propagate."""

import numpy as np
import pytest

from orbpack.control.elements import COLUMNS, COSTATE, PLACE
from orbpack.control.problem import ControlProblem
from orbpack.formats.problem_file import parse_problem
from orbpack.numerics.budget import Budget
from orbpack.physics.scale import Scale
from orbpack.search.precession import useful_waits
from orbpack.search.solving import solve_with
from orbpack.search.trace import LongWait, Trace
from orbpack.shooting.multi_arc.editing import points_at
from orbpack.shooting.multi_arc.path import COAST, LENGTH, MultiArcPath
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


def test_with_ten_years_the_planes_drift_together_and_a_near_deadline_is_searched_first():
    lines = []
    transfer = solve_with(Budget(2e4), posed(51.6, 2), progress=lines.append)
    assert transfer.delta_v < 0.11  # km/s: as for the raise alone, and half of that with no wait
    assert any(line.startswith("the best path within") for line in lines)


def test_notes_tell_of_the_waits_that_were_too_long():
    transfer = solve_with(Budget(5e3), posed(89.9, 10))
    assert transfer.status != "failed"
    assert any("over 10,000 revolutions" in note for note in transfer.notes)
    assert any("No transfer with that wait converged" in note for note in transfer.notes)


def test_points_far_into_a_wait_are_the_same_whether_found_together_or_alone():
    control = ControlProblem.of(posed(51.6, 0), Budget())
    arcs = np.zeros((1, COLUMNS))
    arcs[0, PLACE], arcs[0, COSTATE], arcs[0, LENGTH] = control.initial.place, 1, 400
    wait = MultiArcPath(control, arcs, np.array([COAST], np.int8), np.zeros((2, 6)))
    angles = np.array([390.0, 3.0, 150.0, 271.0])
    alone = np.vstack([points_at(wait, angle[None]) for angle in angles])
    assert points_at(wait, angles) == pytest.approx(alone, rel=1e-6, abs=1e-7)
