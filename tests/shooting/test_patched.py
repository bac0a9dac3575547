import numpy as np
import pytest

from orbpack.control.elements import DELTA_V, LONGITUDE
from orbpack.control.limits import Limits
from orbpack.control.limits.radius import MaximumRadius, MinimumRadius
from orbpack.control.problem import ControlProblem
from orbpack.search.impulsive import impulsive_optima
from orbpack.search.losses import split_guess
from orbpack.shooting.patched import change_thrust, converge, polish
from orbpack.shooting.patched.equations import patches_at
from support import posed, problem


def seeded(config, split):
    control = ControlProblem.in_free_time(posed(config))
    return split_guess(impulsive_optima(control)[0], split, control)


def final_mass(path):
    return path.control.scale.mass * path.control.engine.mass_after(polish(path).delta_v)


@pytest.mark.parametrize(("lowest", "highest"), [(0.01, 25), (0.17, 25), (0.01, 0.4)])
@pytest.mark.parametrize(("config", "split"), [("tutorial", (3, 2)), ("case-b-5-burns", (4, 1))])
def test_the_step_changes_the_residual_as_finite_differences_say(config, split, lowest, highest):
    limits = Limits((MaximumRadius(highest, np.inf, 0.1), MinimumRadius(lowest, 0.0)))
    guess = seeded(config, split).under(limits=limits, symmetric=False)
    assert len(guess.held_by) == (lowest > 0.01 or highest < 25)

    def at(point):
        return patches_at(guess.control, np.zeros(len(guess)), 1e-13, point)

    here = at(guess.arcs)
    here.factorise(0.05)
    step, leftover = here.solve(here.residual)
    slope = (at(here.moved(1e-5 * step)).residual - at(here.moved(-1e-5 * step)).residual) / 2e-5
    assert np.abs(here.residual).max() > 1e-3
    assert slope == pytest.approx(leftover - here.residual, abs=1e-7)


def test_a_chosen_split_gives_its_own_published_extremal():
    path = converge(seeded("tutorial-3d", (4, 2)))
    assert final_mass(path) == pytest.approx(3.7626494418, abs=1e-8)


def test_the_sweep_calls_the_optimum_a_maximum_and_a_misplaced_burn_none():
    optimum = converge(seeded("case-b-5-burns", (4, 1)))
    assert patches_at(optimum.control, np.zeros(5), 1e-12, optimum.arcs).factorise(1e-9)
    best = impulsive_optima(ControlProblem.in_free_time(problem((1, 0.3), (2, 0.3), 2)))[0]
    shifted = best.arcs.copy()
    shifted[0, LONGITUDE] += np.pi
    assert not patches_at(best.control, np.zeros(2), 1e-12, shifted).factorise(1e-9)


def test_continuation_in_thrust_reaches_the_nineteen_burn_reference():
    control = ControlProblem.in_free_time(posed("case-c-19-burns"))
    thrust = control.engine.thrust
    start = converge(
        split_guess(impulsive_optima(control)[0], (18, 1), control.at_thrust(4 * thrust))
    )
    assert final_mass(change_thrust(start, thrust)) == pytest.approx(3.3756515922, abs=1e-8)


def test_a_useless_burn_vanishes_instead_of_turning_negative():
    # At this ratio the braking burn of a bi-elliptic transfer does not pay.
    control = ControlProblem.in_free_time(problem((1,), (10,), 3, thrust=1.0))
    direct = converge(split_guess(impulsive_optima(control)[0], (1, 1), control))
    braking = direct.ends[-1].copy()
    braking[LONGITUDE], braking[DELTA_V] = braking[LONGITUDE] + np.pi, 0.02
    path = converge(direct.through(np.vstack([direct.arcs, braking])))
    assert len(path) == 2
    assert path.delta_v == pytest.approx(direct.delta_v, abs=1e-9)
