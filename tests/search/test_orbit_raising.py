"""Electric spirals by way of the averaged problem, against Edelbaum's and other outside figures."""

import math
import re
from dataclasses import replace
from datetime import datetime
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest

import orbpack
from orbpack import Body, Drag, Forces, InputError, Orbit, Problem, Spacecraft
from orbpack.numerics.budget import Budget
from orbpack.search import routes, spiral
from orbpack.search.solving import solve_with
from orbpack.verify.verification import verify

CONFIGS = Path(__file__).parents[2] / "configs"
EARTH, DAY = Body.named("earth"), 86400.0
GEO = Orbit(42164.137)


@cache
def posed(name):
    return orbpack.load_problem(CONFIGS / f"{name}.yaml")


@cache
def solved(name):
    return orbpack.solve(posed(name), threads=1)


def raised(newtons, **changes):
    problem = posed("low-orbit-raise")
    return replace(
        problem, spacecraft=replace(problem.spacecraft, thrust=newtons / 1000), **changes
    )


def eclipsed(month):
    return {"forces": Forces(j2=True, eclipse=True), "epoch": datetime(2030, month, 21)}


def speed(a):
    return math.sqrt(EARTH.mu / a)


def edelbaum(problem):
    return abs(speed(problem.initial.a) - speed(problem.final.a))


def test_a_raise_under_j2_costs_what_edelbaum_says():
    transfer = solved("low-orbit-raise")
    assert transfer.status == "extremal"
    assert transfer.delta_v == pytest.approx(edelbaum(transfer.problem), rel=3e-4)
    assert transfer.transfer_time == pytest.approx(6.4566 * DAY, rel=1e-3)


def test_osculating_ends_let_the_swing_of_j2_do_some_of_the_work():
    problem = raised(0.15)
    ends = {n: replace(getattr(problem, n), elements=None) for n in ("initial", "final")}
    transfer = orbpack.solve(problem := replace(problem, **ends))
    assert transfer.status == "extremal"
    assert 0.9 < transfer.delta_v / edelbaum(problem) < 0.97
    assert any("osculating" in note for note in transfer.notes)
    estimate = orbpack.solve(problem, averaged=True)
    assert estimate.transfer_time == pytest.approx(transfer.transfer_time, rel=0.01)


@pytest.mark.parametrize("month", [3, 6])
def test_a_raise_with_eclipses_passes_the_checks_by_scipy_and_its_estimate_is_near(month):
    problem = raised(0.4, **eclipsed(month))
    transfer = orbpack.solve(problem)
    assert verify(transfer).status == "extremal"
    assert len(transfer.burns) > 30
    estimate = orbpack.solve(problem, averaged=True)
    assert estimate.transfer_time == pytest.approx(transfer.transfer_time, rel=0.03)


def test_the_next_plane_is_reached_by_drifting_for_no_more_than_spiral_wait_and_spiral():
    transfer = solved("next-plane")
    assert transfer.status == "extremal"
    assert 0.99 * 0.08467 < transfer.delta_v < 0.08467
    starts = [burn.start for burn in transfer.burns]
    assert max(b - a for a, b in pairwise(starts)) > 50 * DAY


@pytest.mark.parametrize("name", ["low-orbit-raise", "next-plane"])
def test_the_estimate_is_near_the_exact_answer_and_serves_as_a_guess(name):
    estimate = orbpack.solve(posed(name), averaged=True)
    assert estimate.status == "estimate"
    assert estimate.delta_v == pytest.approx(solved(name).delta_v, rel=1e-3)
    again = orbpack.solve(posed(name), averaged=True, guess=estimate)
    assert again.delta_v == pytest.approx(estimate.delta_v, rel=1e-3)


def test_the_number_of_threads_changes_nothing():
    assert orbpack.solve(posed("low-orbit-raise"), threads=3) == solved("low-orbit-raise")


def test_with_time_to_spare_a_spiral_between_circles_does_not_stay_circular():
    craft = Spacecraft(2000, 8e-3, 17.65)
    problem = Problem(EARTH, craft, Orbit(7000), GEO, max_time=23 * DAY)
    transfer = orbpack.solve(problem)
    hohmann = 3.7707
    assert transfer.status == "extremal"
    assert hohmann < transfer.delta_v < 0.96 * edelbaum(problem)


def test_a_departure_that_was_held_on_a_nearly_level_cost_is_let_go():
    start = Orbit(8258.0835, 0.00383935, 14.5137, 287.1857, 251.4871)
    end = Orbit(53050.4046, 0, 14.5137, 287.1857)
    craft = Spacecraft(296.02905, 3.0484696e-4, 27.657849)
    transfer = orbpack.solve(Problem(EARTH, craft, start, end, objective="time"))
    assert transfer.status == "extremal"
    assert transfer.delta_v == pytest.approx(edelbaum(transfer.problem), rel=1e-3)


def test_an_orbit_is_kept_against_drag_for_less_than_cancelling_the_drag_would_cost():
    orbit = Orbit(EARTH.radius + 400, 0, 53, elements="mean")
    drag = Drag(density=3e-3, reference_radius=orbit.a, scale_height=60, area=2e-6, cd=2.2)
    craft, time = Spacecraft(150, 2e-5, 14.7), 30 * DAY
    final = replace(orbit, free={"raan"})
    problem = Problem(EARTH, craft, orbit, final, time=time, forces=Forces(j2=True, drag=drag))
    cancelling = drag.density * drag.cd * drag.area * speed(orbit.a) ** 2 / 2 / craft.mass * time
    assert 0.85 < orbpack.solve(problem, averaged=True).delta_v / cancelling < 1


def test_an_impossible_deadline_gets_the_least_time_from_the_average():
    craft, start = Spacecraft(2000, 1e-3, 17.65), Orbit(7000, 0, 28.5)
    problem = Problem(EARTH, craft, start, GEO, max_time=10 * DAY, **eclipsed(1))
    transfer = solve_with(Budget(2e4), problem)
    assert transfer.status == "failed"
    days = float(re.search(r"the minimum time is about (\S+) d", transfer.reason)[1])
    # Edelbaum's spiral takes 114 days in sunlight.
    assert 114 < days < 135


def test_a_deadline_next_to_the_least_time_is_settled_exactly():
    least = solved("low-orbit-raise").transfer_time
    problem = replace(posed("low-orbit-raise"), objective="fuel")
    late = orbpack.solve(replace(problem, max_time=0.998 * least))
    assert late.status == "failed"
    assert f"the minimum time is {least:.9g} s" in late.reason
    timely = orbpack.solve(replace(problem, max_time=1.0005 * least))
    assert timely.status != "failed"
    assert timely.delta_v <= solved("low-orbit-raise").delta_v


def test_years_that_would_save_nothing_are_not_flown():
    problem = replace(posed("low-orbit-raise"), objective="fuel", max_time=3652 * DAY)
    estimate = orbpack.solve(problem, averaged=True)
    assert estimate.delta_v == pytest.approx(edelbaum(problem), rel=3e-3)
    assert estimate.transfer_time < 100 * DAY
    assert "held to" in estimate.notes[0]


def test_time_that_a_drift_has_use_for_is_kept():
    estimate = orbpack.solve(replace(posed("next-plane"), max_time=180 * DAY), averaged=True)
    assert estimate.transfer_time == pytest.approx(180 * DAY)
    assert estimate.delta_v == pytest.approx(solved("next-plane").delta_v / 3, rel=0.06)


def test_a_burn_through_a_whole_season_of_sunlight_ends_where_the_next_one_starts():
    craft = Spacecraft(602.1360135523483, 6.725464124822553e-05, 38.86803752725719)
    start = Orbit(
        24398.545301864087, 0.72814143131634, 25.1450014773368, 150.065601099, 5.461248168
    )
    forces, epoch = Forces(j2=True, eclipse=True), datetime(2030, 1, 30)
    problem = Problem(EARTH, craft, start, GEO, objective="time", forces=forces, epoch=epoch)
    transfer = orbpack.solve(problem)
    assert transfer.status == "extremal"
    assert max(burn.duration for burn in transfer.burns) > 120 * DAY


@pytest.mark.parametrize("newtons", [1e-3, 1e-6])
def test_too_many_revolutions_are_refused_with_the_estimate(newtons):
    craft = Spacecraft(2000, newtons / 1000, 29.4)
    problem = Problem(EARTH, craft, Orbit(7000, 0, 28.5), GEO, objective="time")
    with pytest.raises(InputError, match=r"--averaged estimates .* 5\.635 km/s .* at most 10,000"):
        orbpack.solve(problem)
    assert orbpack.solve(problem, averaged=True).status == "estimate"


def test_ten_years_under_a_force_are_refused():
    craft, orbits = Spacecraft(2000, 0.45, 3.1), (Orbit(7000, 0, 51.6), Orbit(7200, 0, 51.6))
    problem = Problem(EARTH, craft, *orbits, time=3652.5 * DAY, forces=Forces(j2=True))
    with pytest.raises(InputError, match="time: is about 52,000 revolutions"):
        orbpack.solve(problem)


def test_a_search_that_is_cut_short_gives_the_estimate(monkeypatch):
    monkeypatch.setattr(spiral, "WORK_PER_TURN", 0)
    transfer = solve_with(Budget(1500), posed("low-orbit-raise"))
    assert transfer.status == "failed"
    assert "the averaged estimate is delta-v 0.1119 km/s in 6.452 d" in transfer.reason


def test_a_search_that_runs_out_just_after_the_average_ends_with_a_reason(monkeypatch):
    def spent(averages, phasing):
        averages.budget.until = 0.0
        return spiral.search_in_spiral(averages, phasing)

    monkeypatch.setattr(routes, "search_in_spiral", spent)
    reason = orbpack.solve(posed("low-orbit-raise"), time_limit=100).reason
    assert re.match("the time limit was reached .* the averaged estimate is", reason)


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"objective": "fuel"}, "max_time: is missing"),
        ({"burns": 3}, "burns: cannot be held"),
        ({"spacecraft": Spacecraft(300, 0.02, 3)}, "an average needs 3 or more"),
    ],
)
def test_an_estimate_is_refused_where_an_average_says_nothing(changes, fault):
    with pytest.raises(InputError, match=fault):
        orbpack.solve(replace(posed("low-orbit-raise"), **changes), averaged=True)
