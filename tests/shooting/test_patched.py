from dataclasses import replace

import numpy as np
import pytest

from orbpack.control.elements import DELTA_V, LONGITUDE
from orbpack.search.impulsive import impulsive_optima
from orbpack.search.seeding import split_impulses
from orbpack.shooting.patched import change_thrust, converge, polish
from orbpack.shooting.patched.equations import patches_at
from orbpack.shooting.setting import setting_of
from support import problem, solved


def seeded(config, split):
    setting = setting_of(solved(config).problem)
    return setting, split_impulses(impulsive_optima(setting)[0], split, setting)


def final_mass(chain):
    return chain.setting.scale.mass * np.exp(-polish(chain).delta_v / chain.setting.exhaust_speed)


@pytest.mark.parametrize(("floor", "ceiling"), [(0.01, 25), (0.17, 25), (0.01, 0.4)])
@pytest.mark.parametrize(("config", "split"), [("tutorial", (3, 2)), ("case-b-5-burns", (4, 1))])
def test_the_step_changes_the_residual_as_finite_differences_say(config, split, floor, ceiling):
    setting, arcs = seeded(config, split)
    setting = replace(setting, floor=floor, ceiling=ceiling, symmetric=False)

    def at(point):
        return patches_at(setting, np.zeros(len(arcs)), 1e-13, point)

    here = at(arcs)
    here.factorise(0.05)
    step, leftover = here.solve(here.residual)
    slope = (at(here.moved(1e-5 * step)).residual - at(here.moved(-1e-5 * step)).residual) / 2e-5
    assert np.abs(here.residual).max() > 1e-3
    assert slope == pytest.approx(leftover - here.residual, abs=1e-7)


def test_a_chosen_split_gives_its_own_published_extremal():
    chain = converge(*seeded("tutorial-3d", (4, 2)))
    assert final_mass(chain) == pytest.approx(3.7626494418, abs=1e-8)


def test_the_sweep_calls_the_optimum_a_maximum_and_a_misplaced_burn_none():
    setting, arcs = seeded("case-b-5-burns", (4, 1))
    optimum = converge(setting, arcs).arcs
    assert patches_at(setting, np.zeros(5), 1e-12, optimum).factorise(1e-9)
    setting = replace(setting_of(problem((1, 0.3), (2, 0.3), 2)), inertia=0.0)
    best = impulsive_optima(setting)[0]
    shifted = best.arcs.copy()
    shifted[0, LONGITUDE] += np.pi
    assert not patches_at(setting, np.zeros(2), 1e-12, shifted).factorise(1e-9)


def test_continuation_in_thrust_reaches_the_nineteen_burn_reference():
    setting, _ = seeded("case-c-19-burns", (18, 1))
    strong = replace(setting, inertia=setting.inertia / 4)
    start = converge(strong, split_impulses(impulsive_optima(setting)[0], (18, 1), strong))
    assert final_mass(change_thrust(start, setting.inertia)) == pytest.approx(
        3.3756515922, abs=1e-8
    )


def test_a_useless_burn_vanishes_instead_of_turning_negative():
    # At this ratio the braking burn of a bi-elliptic transfer does not pay.
    setting = setting_of(problem((1,), (10,), 3, thrust=1.0))
    direct = converge(setting, split_impulses(impulsive_optima(setting)[0], (1, 1), setting))
    braking = direct.ends[-1].copy()
    braking[LONGITUDE], braking[DELTA_V] = braking[LONGITUDE] + np.pi, 0.02
    chain = converge(setting, np.vstack([direct.arcs, braking]))
    assert len(chain) == 2
    assert chain.delta_v == pytest.approx(direct.delta_v, abs=1e-9)
