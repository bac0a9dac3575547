import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import orbpack
from legacy.shooting_cases import J2, J2_AND_DRAG
from orbpack import Body, Forces, Orbit
from orbpack.guidance import NotCoveredError, design_guidance, draw_errors, simulate
from orbpack.model.guidance import Errors
from support import problem, solved
from verify.extremals import reposed
from verify.neighbours import Neighbours, arriving, gain_error, reshot

CASES = ["case-d-2-burns", "tutorial", "case-b-5-burns"]
PERTURBED = {"time": 28.75, "forces": J2_AND_DRAG}
OTHER_KINDS = {
    "time": lambda: reshot("case-d-2-burns", time=16.5),
    "time, J2 and drag": lambda: reshot("case-e-3-burns", **PERTURBED),
    "J2, with the limit on burns binding": lambda: reshot("case-b-5-burns", forces=J2),
    "first coast and free a": lambda: arriving(7.0, 1, 1.4, ("point", "a")),
    "free plane": lambda: arriving(7.0, 1, 1.4, ("point", "i", "raan")),
    "free shape": lambda: arriving(7.0, 1, 1.4, ("point", "e", "argp")),
    "rendezvous and last coast": lambda: arriving(6.0, 0, 1.6, ()),
    "least time": lambda: arriving(3.0, 1, 0.0, exhaust=math.inf, least_time=True),
}


@cache
def guided(config):
    return design_guidance(solved(config))


def errors(guidance, size, steady=0.0):
    """Return a row of errors that are a share of the nominal values, and ``steady`` ones too."""
    state, ones = guidance.nodes.state[0], np.ones((1, 3))
    thrust = guidance.transfer.problem.spacecraft.thrust
    position, velocity = (size * np.linalg.norm(part) * ones for part in (state[:3], state[3:6]))
    return Errors(
        position, velocity, size * state[6:], np.array([steady * thrust]), np.degrees(steady * ones)
    )


def flights(guidance, size, samples=40, steady=0.0, seed=1, **options):
    drawn = draw_errors(errors(guidance, size, steady), samples, seed)
    return simulate(guidance, drawn, **options).dispersions


@pytest.mark.parametrize("config", CASES)
def test_gains_match_finite_differences_of_re_solved_transfers(config):
    guidance = guided(config)
    nodes = guidance.nodes
    last_coast = np.flatnonzero(nodes.throttle == 0)[-1]
    for node in (0, last_coast - 8, last_coast, last_coast + 9):
        neighbours = Neighbours(guidance.transfer, nodes.time[node])
        assert gain_error(guidance, "whole_transfer", node, neighbours) < 1e-5


@pytest.mark.parametrize("kind", OTHER_KINDS)
def test_gains_match_for_other_kinds_of_problem(kind):
    transfer = OTHER_KINDS[kind]()
    guidance = design_guidance(transfer, nodes=2)
    neighbours = Neighbours(transfer, timed=transfer.problem.time is not None)
    assert gain_error(guidance, "whole_transfer", 0, neighbours, step=3e-7) < 1e-5


def test_burn_by_burn_gains_match_the_re_solved_burn_to_its_own_orbit():
    guidance = guided("case-b-5-burns")
    first, second = guidance.transfer.burns[:2]
    orbit = replace(Orbit.through(second.state[:3], second.state[3:6], 1.0), true_anomaly=None)
    alone = replace(first, costate=tuple(np.divide(first.costate, second.costate[6])))
    burn = replace(reposed(guidance.transfer, final=orbit), burns=(alone,))
    for node in (0, 8):
        neighbours = Neighbours(burn, guidance.nodes.time[node])
        assert gain_error(guidance, "burn_by_burn", node, neighbours) < 1e-5
    assert all(each.passed and each.conjugate_point is None for each in guidance.conditions)


@pytest.mark.parametrize("config", CASES)
def test_halving_the_error_quarters_the_miss_but_only_halves_it_in_open_loop(config):
    for size, most in ((1e-3, 5.5), (1e-4, 4.2)):  # at the larger size the third order shows
        large, small = (flights(guided(config), size * share, 20) for share in (1, 0.5))
        for strategy in ("burn_by_burn", "whole_transfer"):
            assert 3.8 < np.median(large[strategy].orbit_error / small[strategy].orbit_error) < most
    large, small = (flights(guided(config), size, 5)["open_loop"] for size in (1e-6, 5e-7))
    assert large.orbit_error / small.orbit_error == pytest.approx(2, rel=0.01)


@pytest.mark.parametrize("steady", [0.0, 1e-3])
@pytest.mark.parametrize("config", CASES)
def test_whole_transfer_beats_open_loop_in_miss_and_burn_by_burn_in_propellant(config, steady):
    open_loop, separate, whole = flights(guided(config), 1e-3, 100, steady).values()
    assert not whole.diverged.any()
    assert np.median(whole.orbit_error) < np.median(open_loop.orbit_error) / 50
    assert whole.orbit_error.max() < open_loop.orbit_error.max() / 50
    assert whole.extra_propellant.mean() < separate.extra_propellant.mean()


@pytest.mark.parametrize("kind", OTHER_KINDS)
def test_other_kinds_fly_true_with_no_error_and_to_second_order_with_one(kind):
    guidance = design_guidance(OTHER_KINDS[kind]())
    for ends in simulate(guidance, errors(guidance, 0.0)).dispersions.values():
        assert ends.orbit_error < 1e-8
        assert abs(ends.extra_propellant) < 1e-8
        assert abs(ends.delay) < 1e-7
    large, small = (flights(guidance, size, 9)["whole_transfer"] for size in (6e-5, 3e-5))
    assert np.median(large.orbit_error / small.orbit_error) > 3.5
    if guidance.transfer.problem.time:
        assert np.median(np.abs(small.delay)) <= np.median(np.abs(large.delay)) / 3.5


def test_the_propellant_follows_the_costate_to_first_order():
    guidance = guided("case-d-2-burns")
    given = replace(errors(guidance, 0.0), mass=np.array([1e-6]))
    whole = simulate(guidance, given).dispersions["whole_transfer"]
    worth = guidance.transfer.burns[0].costate[6]
    assert whole.extra_propellant == pytest.approx(1e-6 * (1 - worth), rel=1e-4)


def test_flights_do_not_depend_on_threads_or_on_the_number_of_samples():
    guidance = guided("case-d-2-burns")
    one, five, fewer, other = (
        flights(guidance, 1e-3, samples, 1e-3, seed, threads=threads)
        for samples, seed, threads in ((300, 7, 1), (300, 7, 5), (71, 7, 2), (71, 8, 2))
    )
    for strategy, ends in one.items():
        for name, values in vars(ends).items():
            assert np.array_equal(values, getattr(five[strategy], name))
            assert np.array_equal(values[:71], getattr(fewer[strategy], name))
        assert not np.isin(other[strategy].orbit_error, ends.orbit_error).any()


def test_drawn_errors_are_independent_and_have_the_deviations_asked_for():
    sizes = errors(guided("tutorial"), 1e-3, 2e-3)
    drawn = np.column_stack(list(vars(draw_errors(sizes, 20000, 0)).values()))
    standard = drawn / np.column_stack(list(vars(sizes).values()))
    assert np.cov(standard.T) == pytest.approx(np.eye(11), abs=0.04)


def test_a_flight_that_hits_the_body_or_escapes_has_diverged():
    transfer = solved("case-d-2-burns")
    guidance = design_guidance(reposed(transfer, body=Body(1.0, 0.99)))
    kicks = np.array([[0, 0, 0], [0, -0.45, 0], [0, 0.45, 0]])
    given = Errors(0 * kicks, kicks, np.zeros(3), np.zeros(3), 0 * kicks)
    ends = simulate(guidance, given).dispersions["open_loop"]
    assert ends.diverged.tolist() == np.isnan(ends.orbit_error).tolist() == [False, True, True]


def test_a_tight_steering_limit_acts_and_costs_accuracy():
    free = flights(guided("case-d-2-burns"), 1e-3)["whole_transfer"]
    tight = flights(replace(guided("case-d-2-burns"), steering_limit=0.01), 1e-3)["whole_transfer"]
    assert tight.limited.all()
    assert not free.limited.any()
    assert np.median(tight.orbit_error) > 100 * np.median(free.orbit_error)


def test_short_burns_at_one_place_are_not_reshuffled():
    guidance = design_guidance(orbpack.solve(problem((1, 0), (2.5, 0, 25), 5, thrust=8.0)))
    open_loop, _, whole = flights(guidance, 1e-3).values()
    assert not whole.diverged.any()
    assert np.median(whole.orbit_error) < np.median(open_loop.orbit_error) / 20


def test_a_small_change_of_an_ellipse_is_guided_as_well_as_a_large_one():
    trim = problem((1, 0.0167, 0, 0, 152), (1.0004, 0.0177, 0.02, 354, 157), 6, thrust=0.0016)
    open_loop, _, whole = flights(design_guidance(orbpack.solve(trim)), 1e-6).values()
    assert np.median(whole.orbit_error) < np.median(open_loop.orbit_error) / 5000


def test_a_burn_with_next_to_no_authority_does_not_make_the_miss_worse():
    raising = problem((1, 0.6283), (1.0927, 0.49009, 0.002, 0, 0.0016), 2, thrust=2.4)
    transfer = orbpack.solve(raising)
    assert min(burn.duration for burn in transfer.burns) < 1e-5
    open_loop, _, whole = flights(design_guidance(transfer), 1e-3).values()
    assert np.median(whole.orbit_error) < np.median(open_loop.orbit_error)


def test_a_correction_along_the_primer_never_reverses_the_thrust():
    free = {"raan", "argp"}
    posed = problem((1, 0.2, 20), (2.4, 0, 40, 30, 20), 3, exhaust_speed=1.5)
    initial, final = replace(posed.initial, free=free), replace(posed.final, free={"e"})
    guidance = design_guidance(orbpack.solve(replace(posed, initial=initial, final=final)))
    assert flights(guidance, 1e-3, 100, 1e-3)["whole_transfer"].orbit_error.max() < 1e-3


def test_a_last_coast_under_j2_does_not_run_on_for_revolutions():
    orbits = (1, 0, 118.68, 83.6, 250.15), (4.162, 0.5856, 174.45, 10.95, 291.6)
    oblate = {"body": Body(1.0, 0.786, 1.08263e-3), "forces": Forces(j2=True)}
    transfer = orbpack.solve(replace(problem(*orbits, 2, 1.063, 0.5385), max_time=70.5, **oblate))
    assert transfer.final_coast > 1
    whole = flights(design_guidance(transfer), 1e-3)["whole_transfer"]
    assert np.abs(whole.delay).max() < transfer.final_coast


def test_a_saddle_has_no_gains():
    with pytest.raises(NotCoveredError, match=r"saddle.*within burn 1"):
        design_guidance(arriving(40.0, 2, 0.0, thrust=0.01, least_time=True))
