"""`time` and `max_time` under two-body gravity, with the structure left to the solver."""

import math
import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

import orbpack
from orbpack.verify.verification import verify
from support import posed, problem, solved, with_engine


def arc_lengths(transfer):
    switches = [(burn.start, burn.start + burn.duration) for burn in transfer.burns]
    return np.diff(np.ravel(switches))


@pytest.mark.parametrize(
    ("config", "time", "mass", "arcs"),
    [
        ("case-d-2-burns", 16.5, 1.1781919536, [8.19547, 1.23151, 7.07303]),
        ("case-d-2-burns", 18.95, 1.2142535830, [7.46338, 5.26005, 6.22657]),
        ("case-d-3-burns", 30, 1.2200852659, [8.32336, 5.79810, 3.93025, 10.76722, 1.18108]),
        ("case-e-3-burns", 28.75, 1.1627917996, [10.67940, 4.40649, 4.80662, 8.40090, 0.45659]),
        ("case-f-3-burns", 85, 0.8000085235, [10.03013, 23.38115, 10.74843, 39.11981, 1.72048]),
    ],
)
def test_reference_case_in_a_fixed_time(config, time, mass, arcs):
    transfer = verify(orbpack.solve(posed(config, time=time)))
    assert transfer.status != "failed"
    assert transfer.final_mass == pytest.approx(mass, abs=1e-8)
    assert arc_lengths(transfer) == pytest.approx(arcs, abs=2e-5)


@pytest.mark.parametrize(
    ("time", "burns", "reference"),
    [(73.33, 2, 0.6881345631), (73.33, None, 0.79), (85, None, 0.8000085235)],
)
def test_case_f_is_beaten(time, burns, reference):
    transfer = verify(orbpack.solve(posed("case-f-2-burns", time=time, burns=burns)))
    assert transfer.status == ("feasible" if burns else "extremal")
    assert transfer.final_mass > reference + 1e-3


def test_a_later_deadline_never_costs_mass_and_brings_more_burns():
    family = [
        orbpack.solve(posed("case-d-deadline", max_time=time)) for time in np.linspace(16.5, 70, 50)
    ]
    assert {each.status for each in family} == {"extremal"}
    assert all(b.final_mass > a.final_mass - 1e-10 for a, b in pairwise(family))
    assert all(len(b.burns) >= len(a.burns) for a, b in pairwise(family))
    assert len(family[0].burns) == 2 < 5 <= len(family[-1].burns)


def test_a_deadline_that_does_not_press_gives_the_free_transfer():
    free = solved("case-d-2-burns")
    early, waiting = (orbpack.solve(replace(free.problem, **{k: 22})) for k in ("max_time", "time"))
    assert early.final_mass == pytest.approx(free.final_mass, abs=1e-10)
    assert early.transfer_time == pytest.approx(free.transfer_time, abs=1e-6)
    assert waiting.final_mass == pytest.approx(free.final_mass, abs=1e-10)
    assert waiting.transfer_time == 22


def test_the_hamiltonian_is_the_mass_that_more_time_would_save():
    less, now, more = (
        orbpack.solve(posed("case-d-deadline", max_time=18 + step)) for step in (-1e-3, 0, 1e-3)
    )
    slope = (more.final_mass - less.final_mass) / 2e-3
    assert now.trajectory.hamiltonian == pytest.approx(slope, rel=1e-5)


def test_other_extremals_are_listed_and_none_is_better():
    transfer = solved("earth-dionysus")
    assert transfer.alternatives
    assert all(other.final_mass < transfer.final_mass for other in transfer.alternatives)


def test_a_deadline_below_the_minimum_time_states_it():
    least = orbpack.solve(posed("case-d-deadline", max_time=None, objective="time")).transfer_time
    transfer = orbpack.solve(posed("case-d-deadline", max_time=0.9 * least))
    stated = re.search(r"thrust limits it: the minimum time is ([\d.]+)", transfer.reason)
    assert transfer.status == "failed"
    assert float(stated[1]) == pytest.approx(least, rel=1e-8)
    assert (
        verify(orbpack.solve(posed("case-d-deadline", max_time=1.001 * least))).status != "failed"
    )


def test_a_deadline_that_needs_too_much_propellant_says_so():
    transfer = orbpack.solve(with_engine(posed("case-d-deadline", max_time=16.5), dry_mass=1.2))
    assert transfer.status == "failed"
    assert transfer.reason.startswith("the propellant limits it")


def test_a_strong_engine_in_a_hurry_nears_the_two_impulse_optimum():
    hurried = replace(problem((1,), (2,), 2, thrust=1e4), time=4.04)
    assert orbpack.solve(hurried).delta_v == pytest.approx(0.3809828115, rel=1e-4)


def test_a_short_cut_through_the_body_is_never_a_solution():
    # The propellant gives a delta-v of 1.9, which is enough for the short cut. The way round is
    # 2.99 long, so it needs a speed of 2: a delta-v of 0.96 at each end, and more for the turn.
    dash = orbpack.Problem(
        orbpack.Body(mu=1, radius=1),
        orbpack.Spacecraft(mass=1, thrust=50, exhaust_speed=10, dry_mass=math.exp(-0.19)),
        initial=orbpack.Orbit(1.05, true_anomaly=0),
        final=orbpack.Orbit(1.05, true_anomaly=170),
        time=1.5,
    )
    through = verify(orbpack.solve(replace(dash, body=orbpack.Body(mu=1))))
    assert through.status == "extremal"
    assert np.linalg.norm(through.trajectory.position, axis=1).min() == pytest.approx(0.5911, 1e-4)
    refused = orbpack.solve(dash)
    assert refused.status == "failed"
    assert refused.reason == "the path passes 0.408897 below the body's surface"


def test_a_guess_cannot_make_the_answer_worse():
    best = solved("case-d-deadline")
    for guess in (best, solved("case-d-2-burns")):
        again = orbpack.solve(best.problem, guess=guess)
        assert again.final_mass == pytest.approx(best.final_mass, abs=1e-10)


def test_the_answer_does_not_depend_on_orientation():
    flat = solved("case-d-deadline")
    for angles in ({"i": 90, "raan": 40, "argp": 10}, {"i": 180, "argp": math.degrees(2)}):
        orbits = {
            end: replace(getattr(flat.problem, end), **angles) for end in ("initial", "final")
        }
        turned = orbpack.solve(replace(flat.problem, **orbits))
        assert turned.final_mass == pytest.approx(flat.final_mass, abs=1e-10)
