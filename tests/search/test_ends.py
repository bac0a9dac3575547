"""Free elements and fixed points."""

import math
from dataclasses import replace

import numpy as np
import pytest

import orbpack
from orbpack import Body, Forces, Orbit
from orbpack.model.orbit import osculating_elements
from orbpack.verify.verification import verify
from support import posed, problem, solved


def end_orbit(transfer, side):
    n, flight = -(side == "final"), transfer.trajectory
    mu = transfer.problem.body.mu
    return Orbit(*osculating_elements(flight.position[n], flight.velocity[n], mu))


def freed(base, side, names):
    return replace(base, **{side: replace(getattr(base, side), free=set(names.split()))})


GENERAL = problem((1.2, 0.15, 10, 20, 30), (2.5, 0.4, 35, 60, 100), 3, 0.2, radius=0.7)


@pytest.mark.parametrize("side", ["initial", "final"])
@pytest.mark.parametrize("names", ["a", "e", "i", "raan", "argp", "apoapsis", "raan argp", "e i"])
def test_freeing_never_costs_mass_and_fixing_the_value_found_gives_the_same(side, names):
    free = verify(orbpack.solve(freed(GENERAL, side, names)))
    fixed = orbpack.solve(replace(GENERAL, **{side: end_orbit(free, side)}))
    assert free.status != "failed"
    assert free.final_mass >= orbpack.solve(GENERAL).final_mass
    if any("no finite optimum" in note for note in free.notes):
        return  # the maximum radius holds it, and that rises with the orbit that is fixed
    assert fixed.final_mass == pytest.approx(free.final_mass, abs=1e-8)
    durations = [[burn.duration for burn in each.burns] for each in (free, fixed)]
    assert durations[0] == pytest.approx(durations[1], abs=1e-4)


def test_free_elements_with_a_deadline_and_j2():
    base = posed("case-e-j2-drag", forces=Forces(j2=True))
    free = verify(orbpack.solve(freed(base, "final", "argp")))
    fixed = orbpack.solve(replace(base, final=end_orbit(free, "final")))
    assert free.final_mass > 1.1623574671
    assert fixed.final_mass == pytest.approx(free.final_mass, abs=1e-8)


def test_raising_one_apse_with_the_other_free_takes_one_tangential_burn():
    base = freed(problem((1,), (2, 0.25), 1, 1e3), "final", "periapsis argp")
    transfer = orbpack.solve(base)
    assert transfer.delta_v == pytest.approx(math.sqrt(2 * 2.5 / 3.5) - 1, rel=1e-6)


def with_points(base, first, last, **changes):
    initial, final = (
        replace(base.initial, true_anomaly=first),
        replace(base.final, true_anomaly=last),
    )
    return replace(base, initial=initial, final=final, **changes)


@pytest.mark.parametrize(("first", "last"), [(200, None), (None, 75), (200, 75)])
def test_in_free_time_a_fixed_point_only_adds_a_coast(first, last):
    free = solved("case-e-3-burns")
    pinned = verify(orbpack.solve(with_points(free.problem, first, last)))
    assert pinned.status != "failed"
    assert pinned.final_mass >= free.final_mass - 1e-9
    assert pinned.transfer_time > free.transfer_time


def test_two_points_that_one_coast_joins_need_no_burn():
    circle = with_points(problem((1,), (1,), None), 0, 90, time=math.pi / 2)
    transfer = verify(orbpack.solve(circle))
    assert (transfer.status, transfer.burns, transfer.final_mass) == ("extremal", (), 1)


@pytest.mark.parametrize("lead", [-10, 10])
def test_phasing_costs_no_more_than_two_tangential_impulses(lead):
    turns = 3
    time = turns * math.tau - math.radians(lead)
    a = (time / turns / math.tau) ** (2 / 3)
    classical = 2 * abs(math.sqrt(2 - 1 / a) - 1)
    transfer = verify(orbpack.solve(with_points(problem((1,), (1,), None, 1), 0, 0, time=time)))
    assert transfer.status == "extremal"
    assert 0.9 * classical < transfer.delta_v < 1.001 * classical


def test_rendezvous_at_high_thrust_is_no_dearer_than_two_impulses():
    meeting = with_points(replace(GENERAL, body=Body(1), burns=None), 40, 150, time=9)
    strong = replace(meeting, spacecraft=replace(meeting.spacecraft, thrust=100))
    transfer = verify(orbpack.solve(strong))
    assert transfer.status == "extremal"
    assert transfer.delta_v < 1.001 * orbpack.impulse(replace(strong, burns=2)).delta_v


def test_a_rendezvous_goes_around_the_body_if_the_cheapest_way_is_through_it():
    chase = with_points(problem((1.06,), (1.09,), None, 0.02, 0.4), 0, 235, time=15)
    through = orbpack.solve(chase)
    around = verify(orbpack.solve(replace(chase, body=Body(1, 1))))
    assert np.linalg.norm(through.trajectory.position, axis=1).min() < 1
    assert around.status != "failed"
    assert around.delta_v > through.delta_v
