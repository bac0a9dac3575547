from dataclasses import replace
from functools import partial

import numpy as np
import pytest

import orbpack
from legacy.shooting_cases import J2, J2_AND_DRAG, guess, result, shaken
from orbpack.legacy.methods.conditions import Conditions
from orbpack.legacy.methods.minimising_boundary import solve_minimising_boundary
from orbpack.legacy.methods.minimising_boundary.programme import Shot
from orbpack.legacy.methods.multiple_shooting import solve_multiple_shooting
from orbpack.legacy.methods.sampling import mesh_of, points_at
from orbpack.model import Forces
from orbpack.numerics.broyden import Limits
from support import central_differences, problem, solved

solve = partial(solve_minimising_boundary, limits=Limits())


@pytest.mark.parametrize(("time", "forces"), [(None, Forces()), (30.0, J2_AND_DRAG)])
def test_jacobian_across_the_switches_matches_finite_differences(time, forces):
    mesh = guess("case-e-3-burns", time=time, forces=forces)
    conditions = Conditions.of(mesh.problem)
    scale = conditions.scale
    shot = Shot.of(mesh.points[0] / scale.point, mesh.duration / scale.time, conditions)
    shot = replace(shot, whole=True)
    assert len(shot.arcs) >= 5
    differences = central_differences(lambda step: shot.moved(step).residual, np.zeros(15), 1e-7)
    assert shot.jacobian == pytest.approx(differences, abs=1e-5)


def test_the_objective_falls_at_each_step_along_the_constraints():
    iterations = []
    hurried = solve(guess("case-d-2-burns", time=17.0)).mesh
    free = replace(hurried, problem=replace(hurried.problem, time=None))
    transfer = result(solve(free, observe=iterations.append))
    assert transfer.transfer_time == pytest.approx(19.05314986, abs=1e-8)
    assert transfer.final_mass == pytest.approx(1.2142732916, abs=1e-10)
    errors = np.abs([list(each.boundary_errors.values()) for each in iterations])
    assert errors[:, :-1].max() < 1e-9
    assert len(errors) > 3
    assert (np.diff(errors[:, -1]) < 0).all()


@pytest.mark.parametrize(
    ("config", "size"), [("case-e-3-burns", 3e-3), ("tutorial-3d", 0), ("tutorial-km", 0)]
)
def test_the_switches_are_found_from_the_first_point_alone(config, size):
    mesh = shaken(guess(config), size)
    transfer = result(solve(replace(mesh, points=mesh.points[:1], switches=None)))
    assert transfer.status == "extremal"
    assert transfer.final_mass == pytest.approx(solved(config).final_mass, rel=1e-9)


@pytest.mark.parametrize("inclination", [90, 180])
def test_no_plane_is_singular(inclination):
    known = orbpack.solve(problem((2, 0.1, inclination - 5), (1, 0.2, inclination), 2, 0.05))
    transfer = result(solve(shaken(mesh_of(known), 1e-5)))
    assert transfer.final_mass == pytest.approx(known.final_mass, abs=1e-9)


@pytest.mark.parametrize(
    ("config", "time", "forces", "mass"),
    [
        ("case-d-2-burns", 16.5, Forces(), 1.1781919536),
        ("case-d-2-burns", 25.0, Forces(), 1.2142732916),
        ("case-e-3-burns", 28.75, J2_AND_DRAG, 1.1627316318),
        ("case-f-3-burns", 85.0, Forces(), 0.8000085235),
    ],
)
def test_fixed_time_and_forces_match_an_independent_prototype(config, time, forces, mass):
    transfer = result(solve(guess(config, time=time, forces=forces)))
    assert (transfer.status, transfer.final_mass) == ("extremal", pytest.approx(mass, abs=1e-9))


@pytest.mark.parametrize("wait", [0.02, 2.0])
def test_a_wait_before_and_after_is_no_part_of_the_transfer(wait):
    mesh = guess("case-d-2-burns")
    earlier = points_at(replace(mesh, switches=(-wait,)), [0.0, -wait])[1:]
    waiting = replace(mesh, points=earlier, duration=mesh.duration + 2 * wait)
    assert solve(waiting).mesh.duration == pytest.approx(19.05314986, abs=1e-8)


def test_a_flight_may_start_where_j2_makes_the_switching_function_negative():
    seed = solve_multiple_shooting(guess("case-b-5-burns", forces=J2), Limits()).mesh
    assert result(solve(seed)).final_mass == pytest.approx(3.7606561129, abs=1e-8)


def test_a_failure_says_why():
    mesh = guess("case-d-2-burns", time=16.5)
    assert "limit of 2 iterations" in solve(mesh, limits=Limits(iterations=2)).reason
    timid = mesh.points * [*[1] * 13, 50]
    assert "never positive" in solve(replace(mesh, points=timid)).reason
