"""Deadlines, least time and escape."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.optimize import fsolve

from orbpack import Orbit
from orbpack.model.orbit import ELEMENTS
from orbpack.propagation.compiled import checked
from orbpack.verify.steering import steering_angle
from orbpack.verify.verification import verify
from support import failed_checks, solved
from verify.extremals import World, detail, end_point, reposed, tangent

both = pytest.mark.parametrize("judge", [checked, verify])
GOAL = Orbit(1.5, 0.1, 10)
ANYWHERE = Orbit(1.0, free=set(ELEMENTS))


@cache
def arriving(world, mass_costate, span=2.0):
    """Return a flight that ends at the best point of its orbit."""
    point = end_point(GOAL, 40, [tangent(GOAL, 40, "point")], 1, mass_costate)
    return world.transfer(world.propagate(point, span, 0), final=GOAL)


def as_deadline(transfer, factor=1.0):
    return reposed(transfer, time=None, max_time=transfer.problem.time * factor)


@both
def test_a_deadline_that_presses_has_a_positive_hamiltonian(judge):
    transfer = arriving(World(), 1.0)
    assert judge(transfer).status == judge(as_deadline(transfer)).status == "extremal"
    assert failed_checks(judge(as_deadline(transfer, 1.01))) == {"hamiltonian"}
    late = judge(as_deadline(transfer, 1 - 1e-8))
    assert (late.status, failed_checks(late)) == ("failed", {"transfer_time"})


def test_time_left_over_needs_a_hamiltonian_of_zero():
    transfer = solved("case-d-2-burns")
    assert checked(reposed(transfer, max_time=2 * transfer.transfer_time)).status == "extremal"


@pytest.mark.parametrize("j2", [0, 1e-3])
def test_only_an_exact_time_allows_a_negative_hamiltonian(j2):
    world, point = World(j2=j2), end_point(GOAL, 40, [], 1)
    point[7:13] *= -np.sign(point[7:] @ world.rates(point, False)[:7])
    transfer = checked(world.transfer(world.propagate(point, 1.0, 0)))
    assert transfer.status == "extremal"
    assert transfer.trajectory.hamiltonian.max() < 0
    assert "earlier arrival" in detail(checked(as_deadline(transfer)), "hamiltonian")
    longer = reposed(transfer, time=1.01)
    assert "transfer_time" in failed_checks(checked(longer))
    waiting = reposed(transfer, final=replace(transfer.problem.final, true_anomaly=None))
    assert ("hamiltonian" in failed_checks(checked(waiting))) == (not j2)


def rescaled(transfer, factors):
    burns = (replace(b, costate=tuple(np.multiply(b.costate, factors))) for b in transfer.burns)
    return replace(transfer, burns=tuple(burns))


@both
@pytest.mark.parametrize("exhaust", [1.5, math.inf])
def test_least_time_has_a_hamiltonian_of_one_and_no_worth_in_mass(judge, exhaust):
    transfer = arriving(World(exhaust=exhaust, least_time=True), 0.0, 5.0)
    result = judge(checked(transfer))
    assert result.status == "extremal"
    assert result.trajectory.hamiltonian == pytest.approx(1)
    assert failed_checks(judge(rescaled(transfer, 1.00001))) == {"hamiltonian"}
    assert "not 0 at arrival" in detail(judge(rescaled(transfer, [1] * 6 + [1.001])), "costates")
    assert failed_checks(judge(reposed(transfer, max_time=4.9))) == {"transfer_time"}


def test_least_time_allows_no_coast_in_sunlight():
    world = World(exhaust=math.inf, least_time=True)
    arcs = world.propagate(end_point(GOAL, 40, [], 1, 0.0), 2, 1)
    coast = replace(world, thrust=0.0).propagate(arcs[0][3], 1, 0)[0]
    result = checked(world.transfer([(False, *coast[1:]), *arcs]))
    assert result.status == "feasible"
    assert "switching_law" in failed_checks(result)


@cache
def escape(energy):
    """Shoot for the least time from a circle to an energy, at an acceleration of 0.1."""
    world = World(0.1, math.inf, least_time=True)

    def propagated(unknowns, mass_costate=-1e3):
        x, y, angle, time = unknowns
        costate = [x, y, 0, math.sin(angle), math.cos(angle), 0, mass_costate]
        return world.propagate([1, 0, 0, 0, 1, 0, 1, *costate], 0, time, max_step=math.inf)

    def misses(unknowns):
        end = propagated(unknowns)[-1][4]
        r, v, radius = end[:2], end[3:5], math.hypot(*end[:2])
        multiple = end[10:12] @ v / (v @ v)
        reached = v @ v / 2 - 1 / radius
        return [*(end[7:9] - multiple * r / radius**3), end[10] - multiple * v[0], reached - energy]

    unknowns = fsolve(misses, [1, 0, 0, 5.3 + 10 * energy], xtol=1e-11)
    arcs = propagated(unknowns, -1e3 - propagated(unknowns)[-1][4][13])
    return world.transfer(arcs, Orbit(1.0), ANYWHERE, final_energy=energy)


@both
@pytest.mark.parametrize("energy", [-0.2, 0.0, 0.1])
def test_an_escape_ends_on_any_conic_with_its_thrust_along_the_velocity(judge, energy):
    result = judge(checked(escape(energy)))
    assert result.status == "extremal"
    assert result.trajectory.steering_angle[-1] == pytest.approx(0, abs=1e-6)
    assert failed_checks(judge(reposed(escape(energy), final_energy=energy + 1e-5))) == {
        "final_energy"
    }


def test_verify_refuses_an_altered_steering_angle():
    transfer = checked(escape(0.0))
    path = replace(transfer.trajectory, steering_angle=transfer.trajectory.steering_angle + 0.01)
    assert "steering_angle" in verify(replace(transfer, trajectory=path)).reason


def test_an_energy_must_be_reached_along_its_gradient():
    transfer = arriving(World(exhaust=math.inf, least_time=True), 0.0, 5.0)
    result = checked(reposed(transfer, final=ANYWHERE, final_energy=-0.5 / GOAL.a))
    assert failed_checks(result) == {"costates"}
    assert "gradient" in detail(result, "costates")


def test_steering_angle_is_positive_outward_in_either_sense_of_motion():
    position, velocity = np.array([[2.0, 0, 0]] * 2), np.array([[0, 3.0, 0], [0, -3.0, 0]])
    direction = np.array([[1.0, 1, 0], [-1.0, 1, 0]])
    assert steering_angle(position, velocity, direction) == pytest.approx([45, -135])
