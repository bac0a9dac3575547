import numpy as np
import pytest

from orbpack import solve
from orbpack.legacy.methods.modified_patched import solve_from_guess
from orbpack.legacy.methods.random_shooting import shoot_at_random
from orbpack.legacy.methods.sampling import itinerary_of
from orbpack.legacy.multipliers import multipliers_from
from orbpack.model.orbit import osculating_elements
from orbpack.propagation.compiled import checked
from support import problem

SECOND_BURN = problem((1.285, 0.219), (1.57, 0.3584), 1, thrust=0.05166, exhaust_speed=0.5673)


def test_second_tutorial_burn_matches_the_manual():
    shot = shoot_at_random(SECOND_BURN, 100, None, 0)
    (burn,) = shot.transfer.burns
    h, ex, ey = multipliers_from(np.array(burn.costate), np.array(burn.state), 1, planar=True)
    assert (ex / h, ey / h) == pytest.approx((0.17901 / 0.70359, 0), abs=1e-3)
    assert shot.anomaly == pytest.approx(5.6651, abs=0.15)
    assert burn.duration == pytest.approx(1.1458, rel=0.03)
    assert np.abs(shot.errors).max() < 0.02


@pytest.mark.parametrize(
    ("initial", "final"),
    [
        ((1,), (1.1,)),
        ((3, 0.1), (2, 0.5, 0, 0, 200)),
        ((2, 0.3, 180, 0, 40), (2.6, 0.46, 180, 0, 40)),
    ],
)
def test_a_shot_ends_at_the_final_semi_major_axis(initial, final):
    shot = shoot_at_random(problem(initial, final, 1), 20, None, 1)
    end = itinerary_of(shot.transfer).legs[0].states[-1]
    assert shot.arrived
    assert osculating_elements(end[:3], end[3:6], 1)[0] == pytest.approx(final[0], rel=1e-6)


def test_a_shot_ignites_on_the_orbit_with_no_hamiltonian_yet_is_no_solution():
    transfer = checked(shoot_at_random(SECOND_BURN, 10, None, 0).transfer)
    verdicts = {check.name: check.passed for check in transfer.checks}
    assert verdicts["initial_orbit"]
    assert verdicts["hamiltonian"]
    assert transfer.status == "failed"


def test_between_orbits_of_one_size_the_shot_still_leads_to_the_optimum():
    turn = problem((2, 0.3), (2, 0.3, 0, 0, 40), 1)
    guess = itinerary_of(shoot_at_random(turn, 100, None, 0).transfer)
    assert solve_from_guess(guess, 1e-9)[0].burn_time == pytest.approx(solve(turn).burn_time)


def test_the_seed_fixes_the_shot():
    first, again, other = (shoot_at_random(SECOND_BURN, 10, None, seed) for seed in (3, 3, 4))
    assert first.transfer == again.transfer != other.transfer


def test_no_burn_lasts_longer_than_allowed():
    shot = shoot_at_random(SECOND_BURN, 10, 0.3, 0)
    assert not shot.arrived
    assert shot.transfer.burn_time == pytest.approx(0.3)


def test_each_improvement_is_shown():
    seen = []
    best = shoot_at_random(SECOND_BURN, 20, None, 0, seen.append)
    assert seen[-1] is best
    assert [shot.rank for shot in seen] == sorted((shot.rank for shot in seen), reverse=True)
