import math

import pytest
from scipy.optimize import minimize

from orbpack.control.problem import ControlProblem
from orbpack.search.impulsive import biparabolic_delta_v, impulsive_optima
from orbpack.shooting.patched.switching import violations
from support import problem


def optima(initial, final):
    control = ControlProblem.in_free_time(problem(initial, final, 2))
    return [(path.delta_v * control.scale.speed, path) for path in impulsive_optima(control)]


@pytest.mark.parametrize(
    ("initial", "final", "delta_v"),
    [
        ((1,), (2,), 0.2844570504),
        ((1, 0, 28.5), (6.4,), 0.5481121794),
        ((1.2, 0.15, 10, 20, 30), (2.5, 0.4, 35, 60, 100), 0.4628625830),
        ((2, 0.5), (2, 0.5, 0, 0, 120), 0.2978007127),
    ],
)
def test_two_impulse_optimum_matches_brute_force(initial, final, delta_v):
    costs = [cost for cost, path in optima(initial, final) if len(path) == 2]
    assert costs[0] == pytest.approx(delta_v, abs=1e-9)


def test_touching_orbits_need_one_impulse():
    cost, path = optima((1,), (3, 2 / 3))[0]
    assert len(path) == 1
    assert cost == pytest.approx(math.sqrt(5 / 3) - 1, abs=1e-8)


@pytest.mark.parametrize("degrees", [20, 40, 55])
def test_plane_change_matches_scipys_best_three_impulses(degrees):
    def cost(x):
        far, tilt = x
        near = math.sqrt(2 * far / (1 + far))
        leave = math.sqrt(1 + near**2 - 2 * near * math.cos(tilt))
        return 2 * leave + 2 * near / far * math.sin(math.radians(degrees) / 2 - tilt)

    best = minimize(
        cost, [1.5, 0.05], method="Nelder-Mead", options={"fatol": 1e-13, "xatol": 1e-9}
    )
    delta_v, path = optima((1,), (1, 0, degrees))[0]
    assert delta_v == pytest.approx(best.fun, abs=1e-8)
    assert len(path) == 3


@pytest.mark.parametrize(("ratio", "wanted"), [(15.5, False), (15.7, True)])
def test_primer_asks_for_a_third_impulse_above_the_ratio_15_58(ratio, wanted):
    hohmann = next(path for _, path in optima((1,), (ratio,)) if len(path) == 2)
    assert bool(violations(hohmann)) == wanted


def test_biparabolic_transfer_ties_with_hohmanns_at_the_ratio_11_94():
    control = ControlProblem.in_free_time(problem((1,), (11.93877,), 2))
    assert biparabolic_delta_v(control) == pytest.approx(impulsive_optima(control)[0].delta_v)
