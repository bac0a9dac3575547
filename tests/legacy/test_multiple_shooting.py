from dataclasses import replace
from functools import partial

import numpy as np
import pytest

import orbpack
from legacy.shooting_cases import J2, J2_AND_DRAG, guess, result, shaken
from orbpack.legacy.methods.attempts import Attempt
from orbpack.legacy.methods.from_seed import solve_from_seed
from orbpack.legacy.methods.homotopy import follow_homotopy, with_time_at
from orbpack.legacy.methods.multiple_shooting import solve_multiple_shooting
from orbpack.legacy.methods.multiple_shooting.equations import Shot
from orbpack.legacy.methods.sampling import mesh_of
from orbpack.model import Forces, InputError, Orbit
from orbpack.model.transfer import last_cut_off
from orbpack.numerics.broyden import Limits
from support import failed_checks, problem, solved

solve = partial(solve_multiple_shooting, limits=Limits())


@pytest.mark.parametrize(("time", "forces"), [(None, Forces()), (30.0, J2_AND_DRAG)])
def test_jacobian_matches_finite_differences(time, forces):
    shot = Shot.of(shaken(guess("case-e-3-burns", time=time, forces=forces), 1e-3))
    matrix = shot.jacobian()
    for direction in np.random.default_rng(0).normal(size=(4, *shot.nodes.shape)):
        ahead, behind = (shot.moved(step * direction).residual for step in (1e-6, -1e-6))
        links = np.einsum("kij,kj->ki", matrix.links, np.hstack([direction[:-1], direction[1:]]))
        product = [*matrix.first @ direction[0], *links.ravel(), *matrix.last @ direction[-1]]
        assert (ahead - behind) / 2e-6 == pytest.approx(product, abs=2e-7)


@pytest.mark.parametrize(
    ("config", "size"),
    [("case-c-27-burns", 1e-3), ("tutorial", 1e-2), ("tutorial-km", 1e-2), ("tutorial-3d", 1e-2)],
)
def test_a_shaken_solution_returns_to_that_of_solve(config, size):
    iterations = []
    transfer = result(solve(shaken(guess(config), size), observe=iterations.append))
    assert transfer.status == "extremal"
    assert transfer.final_mass == pytest.approx(solved(config).final_mass, rel=1e-10)
    assert len(iterations) < 15


@pytest.mark.parametrize("inclinations", [(90, 90), (80, 90), (180, 180), (170, 180), (0, 0)])
def test_no_plane_is_singular(inclinations):
    first, last = inclinations
    known = orbpack.solve(problem((1, 0, first, 40), (2, 0, last, 40), 2))
    transfer = result(solve(shaken(mesh_of(known), 3e-3)))
    assert transfer.final_mass == pytest.approx(known.final_mass, abs=1e-10)


@pytest.mark.parametrize(
    ("config", "time", "forces", "mass", "broken"),
    [
        ("case-d-2-burns", 16.5, Forces(), 1.1781919536, set()),
        ("case-d-2-burns", 25.0, Forces(), 1.2142732916, set()),
        ("case-d-3-burns", 30.0, Forces(), 1.2200852659, set()),
        ("case-e-3-burns", 28.75, Forces(), 1.1627917996, set()),
        ("case-e-3-burns", 28.75, J2, 1.1623574671, set()),
        ("case-e-3-burns", 28.75, J2_AND_DRAG, 1.1627316318, set()),
        ("case-f-3-burns", 85.0, Forces(), 0.8000085235, set()),
        ("case-b-5-burns", None, J2, 3.7606561129, {"switching_law"}),
    ],
)
def test_fixed_time_and_forces_match_an_independent_prototype(config, time, forces, mass, broken):
    transfer = result(solve_from_seed(solve, guess(config, time=time, forces=forces)))
    assert transfer.final_mass == pytest.approx(mass, abs=1e-9)
    assert failed_checks(transfer) == broken


def test_a_seed_too_far_for_one_solve_is_continued_in_time_and_then_in_the_forces():
    stages = []
    hasty = partial(solve_multiple_shooting, limits=Limits(iterations=8))
    seed = guess("case-e-3-burns", time=28.75, forces=J2_AND_DRAG)
    transfer = result(solve_from_seed(hasty, seed, stages.append))
    assert transfer.final_mass == pytest.approx(1.1627316318, abs=1e-9)
    assert sum(stage.variable == 0 and stage.attempt.mesh is not None for stage in stages) == 2


def test_a_burn_that_fades_as_the_time_is_cut_is_dropped():
    seed = mesh_of(orbpack.solve(problem((2, 0.3), (3, 0.3), 3, thrust=0.2)))
    assert len(seed.switches) == 4
    hurried = replace(seed.problem, time=0.8 * seed.duration)
    transfer = result(solve_from_seed(solve, replace(seed, problem=hurried)))
    assert len(transfer.burns) == 2
    assert transfer.status == "extremal"


def test_a_failed_homotopy_step_is_quartered_and_the_end_is_met_exactly():
    mesh, stages = guess("case-d-2-burns"), []

    def fails_once(start):
        return Attempt(None, 3, "no luck") if len(stages) == 1 else Attempt(start, 1)

    family = partial(with_time_at, mesh.problem, 20.0, 10.0)
    attempt = follow_homotopy(fails_once, mesh, family, 2, 0.2, stages.append)
    assert [stage.variable for stage in stages] == pytest.approx([0.6, 0.2, 0.5, 0.3, 0.2])
    assert attempt.mesh.problem.time == 12


def test_a_homotopy_that_breaks_a_symmetry_finds_the_best_place_for_the_burns():
    start = guess("case-a-2-burns")

    def family(variable):
        return replace(start.problem, final=Orbit(6.4, 0.1 * (1 - variable), argp=130))

    transfer = result(follow_homotopy(solve, start, family, 2))
    assert transfer.final_mass == pytest.approx(orbpack.solve(family(0)).final_mass, abs=1e-9)


def test_a_negative_arc_is_a_failure_with_that_reason():
    mesh = guess("case-d-2-burns")
    attempt = follow_homotopy(solve, mesh, partial(with_time_at, mesh.problem, 19.0, 14.0), 5)
    assert attempt.mesh is None
    assert "the homotopy stops" in attempt.reason
    assert "coast after burn 1" in attempt.reason
    assert "negative length" in attempt.reason


@pytest.mark.parametrize("time", [None, 22.0])
def test_a_last_coast_is_a_wait_on_the_final_orbit(time):
    mesh = guess("case-d-2-burns", time=time)
    waiting = replace(mesh, duration=21.0, switches=(*mesh.switches, mesh.duration))
    transfer = result(solve(shaken(waiting, 1e-3)))
    assert transfer.status == "extremal"
    assert last_cut_off(transfer) == pytest.approx(19.05314986)


def test_a_last_coast_under_j2_is_refused():
    mesh = guess("case-d-2-burns", forces=J2)
    with pytest.raises(InputError, match="even number"):
        solve(replace(mesh, switches=mesh.switches[:1]))
