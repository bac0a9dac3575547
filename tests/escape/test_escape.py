import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from orbpack import Body, InputError, Orbit, Problem, Spacecraft
from orbpack.escape import shooting
from orbpack.escape.planning import METHODS, escape
from orbpack.verify.verification import verify
from support import failed_checks, figures, solved

every_method = pytest.mark.parametrize("method", METHODS)


def posed(e, anomaly, thrust, speed=math.inf, energy=0.0, *, dry_mass=0.0, radius=None):
    spacecraft = Spacecraft(1.0, thrust, speed, dry_mass)
    start = Orbit(1.0, e, true_anomaly=anomaly)
    return Problem.escape(Body(1.0, radius), spacecraft, start, energy)


def test_burn_propagated_by_a_reader_reaches_the_energy_along_the_velocity():
    start = Orbit(2.0, 0.4, 50, 20, 70, true_anomaly=130)
    best = escape(Problem.escape(Body(3.0), Spacecraft(5.0, 0.1, 4.0), start, 0.2))

    def rates(_, y):
        r, v, m, by_r, primer = y[:3], y[3:6], y[6], y[7:10], y[10:13]
        pull = 3 / (r @ r) ** 1.5
        push = 0.1 / m * primer / math.hypot(*primer)
        tide = pull * (primer - 3 * r * (r @ primer) / (r @ r))
        return [*v, *(push - pull * r), -0.1 / 4, *tide, *-by_r]

    (burn,) = best.burns
    first = (burn.state + burn.costate)[:13]
    end = solve_ivp(rates, (0, burn.duration), first, "DOP853", rtol=1e-12, atol=1e-12).y[:, -1]
    r, v, primer = end[:3], end[3:6], end[10:13]
    assert v @ v / 2 - 3 / math.hypot(*r) == pytest.approx(0.2, abs=1e-8)
    assert primer / math.hypot(*primer) == pytest.approx(v / math.hypot(*v), abs=1e-7)
    assert figures(best)["final_radius"] == pytest.approx(math.hypot(*r))


@every_method
@pytest.mark.parametrize("angles", [(90, 10, 200), (180, 0, 40)])
def test_time_does_not_depend_on_the_orientation(method, angles):
    flat = posed(0.3, 100, 0.05, 3.0)
    turned = Problem.escape(flat.body, flat.spacecraft, Orbit(1.0, 0.3, *angles, true_anomaly=100))
    flight = escape(turned, method=method)
    assert flight.transfer_time == pytest.approx(escape(flat, method=method).transfer_time, 1e-10)
    assert verify(flight).status == ("extremal" if method == "shooting" else "feasible")


@every_method
def test_free_orientation_is_as_good_as_any(method):
    given = posed(0.3, 100, 0.05)
    start = replace(given.initial, free=frozenset({"i", "raan", "argp"}))
    flight = escape(replace(given, initial=start), method=method)
    expected = escape(given, method=method)
    assert flight.status == expected.status
    assert flight.transfer_time == pytest.approx(expected.transfer_time)


@pytest.mark.parametrize("method", ["shooting", "tangential"])
def test_free_start_beats_every_fixed_one(method):
    best = escape(posed(0.6, None, 0.05, 2.0), method=method)
    fixed = [escape(posed(0.6, at, 0.05, 2.0), method=method) for at in range(0, 360, 45)]
    assert 0 <= min(each.transfer_time for each in fixed) / best.transfer_time - 1 < 0.02


def test_high_thrust_tends_to_one_impulse_at_periapsis():
    best = escape(posed(0.5, None, 1e3, 2.0, energy=0.5))
    assert best.delta_v == pytest.approx(math.sqrt(5) - math.sqrt(3), rel=1e-6)


@pytest.mark.parametrize(
    "case",
    [
        (0.9928, 356, 0.023, math.inf, -0.4411391),
        (0.6414, 268, 0.0041, 0.88, -0.499967),
        (0.9892, 359.27, 0.0016, 2.0, -0.49999936),
        (0.68, None, 0.017, 2.0, -0.499999998),
        (0.05, None, 0.01, 0.3, 1.3),
        (0.85, 285, 0.5, 2.5, -0.09),
    ],
)
def test_extreme_cases_are_extremals(case):
    best = escape(posed(*case))
    assert (best.status, best.notes) == ("extremal", ())


def test_shooting_finds_the_optimum_that_a_descent_from_tangential_thrust_misses():
    problem = posed(0.717, 122, 0.11)
    best, descent = escape(problem), escape(problem, method="gradient")
    assert best.transfer_time < 0.99 * descent.transfer_time
    guided = escape(problem, method="gradient", guess=best)
    assert guided.transfer_time == pytest.approx(best.transfer_time, rel=1e-4)


def test_steering_table_alone_seeds_shooting(monkeypatch):
    problem = posed(0.4, None, 0.02, 3.0)
    best, descent = escape(problem), escape(problem, method="gradient")
    monkeypatch.setattr(shooting._Search, "explore", lambda *_: None)
    seeded = escape(problem, guess=descent)
    assert seeded.status == "extremal"
    assert seeded.transfer_time == pytest.approx(best.transfer_time, rel=1e-10)


@every_method
def test_guess_from_another_problem_does_no_harm(method):
    problem = posed(0.2, None, 0.1)
    flight = escape(problem, method=method, guess=solved("tutorial"))
    assert flight.transfer_time == pytest.approx(escape(problem, method=method).transfer_time)


def test_thousand_revolutions_follow_the_law_of_slow_spirals():
    thrust = 3.9e-5
    best = escape(posed(0, None, thrust))
    assert best.status == "extremal"
    assert figures(best)["revolutions"] == pytest.approx(1 / (8 * math.pi * thrust), rel=1e-3)
    # Tangential thrust's delta-v tends to 1 - 0.808 thrust^(1/4); the optimum is a little lower.
    tangential = figures(best)["tangential_time"] * thrust
    assert (1 - tangential) / thrust**0.25 == pytest.approx(0.8082, abs=2e-3)
    assert 0 < 1 - best.delta_v / tangential < 2e-3


def test_flight_that_would_hit_the_body_is_kept_above_it():
    case = 0.011, 335, 0.279, math.inf, 3.41
    best, through = escape(posed(*case, radius=0.9889)), escape(posed(*case))
    assert (best.status, failed_checks(best)) == ("feasible", {"stationarity"})
    assert "hits the body" in best.notes[0]
    assert through.transfer_time < best.transfer_time < figures(best)["tangential_time"]


@every_method
def test_limiting_energy_is_the_edge_of_what_the_propellant_allows(method):
    problem = posed(0.3, 40, 0.02, 2.0, dry_mass=0.8)
    failure = escape(problem, method=method)
    assert failure.status == "failed"
    limit = figures(failure)["limiting_energy"]
    assert f"{limit:.9g}" in failure.reason
    within = escape(replace(problem, final_energy=limit - 1e-5), method=method)
    assert within.final_mass == pytest.approx(0.8, abs=1e-4)
    assert escape(replace(problem, final_energy=limit + 1e-4), method=method).status == "failed"


def test_optimum_arrives_where_tangential_thrust_runs_dry():
    needed = escape(posed(0, None, 0.02, 2.0)).final_mass
    problem = posed(0, None, 0.02, 2.0, dry_mass=needed - 1e-4)
    assert escape(problem, method="tangential").status == "failed"
    best = escape(problem)
    assert best.status == "extremal"
    assert "tangential thrust runs out" in best.notes[0]


def test_thrust_too_low_to_check_is_refused_at_once():
    assert "revolutions" in escape(posed(0, None, 1e-8)).reason


def test_altered_steering_is_not_verified():
    flight = escape(posed(0.2, 0, 0.05), method="gradient")
    angles = flight.trajectory.steering_angle + np.float64(1)
    altered = replace(flight, trajectory=replace(flight.trajectory, steering_angle=angles))
    assert verify(altered).status == "failed"


def test_unknown_method_lists_the_known_ones():
    with pytest.raises(InputError, match="shooting, gradient, analytic, tangential"):
        escape(posed(0, None, 0.1), method="newton")
