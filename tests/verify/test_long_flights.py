"""Flights of many revolutions: honest rounding must pass, and little more."""

from dataclasses import replace
from datetime import datetime
from functools import cache

import numpy as np
import pytest

from orbpack import Orbit
from orbpack.numerics.errors import NumericalError
from orbpack.numerics.threads import on_threads
from orbpack.propagation.compiled import checked, compiled
from orbpack.verify.checks import judged_by
from orbpack.verify.equations import Motion
from orbpack.verify.flight import Arc, Arcs, in_pieces, propagate_each
from orbpack.verify.forces import Bulge
from orbpack.verify.scipy_flight import FEWEST_TOGETHER, propagator
from orbpack.verify.verification import verify
from orbpack_kernels.cartesian import propagate_arc
from support import failed_checks, rocket
from verify.extremals import World, end_point, reposed


@cache
def spiral(thrust, duration):
    """Return a least-time rendezvous from an ellipse, propagated back to the limit of rounding."""
    world = World(thrust, 6.0, least_time=True)
    first = last = np.array([1, 0, 0, 0, 1, 0, 1, 1.3, 0, 0.1, 0, 1.6, -0.1, 0])
    for _ in range(duration // 20):
        first = propagate_arc(first, -20.0, rocket(thrust, 1 / 6).parameters, 1e-17)[1]
    return world.transfer([(True, 0.0, duration, first, last)])


def test_one_burn_of_a_thousand_revolutions_arrives_at_its_point():
    transfer = checked(spiral(2e-4, 3500))
    assert transfer.status == "extremal"
    assert max(check.value for check in transfer.checks if check.name == "final_orbit") < 2e-8
    assert 60_000 < len(transfer.trajectory.time) < 70_000
    final = transfer.problem.final
    later = replace(final, true_anomaly=final.true_anomaly + 0.01)
    assert failed_checks(checked(reposed(transfer, final=later))) == {"arrival_point"}


def test_verify_propagates_a_burn_in_pieces_and_finds_one_altered_sample():
    transfer = checked(spiral(5e-3, 120))
    assert verify(transfer).status == "extremal"
    position = transfer.trajectory.position.copy()
    position[-100] *= 1 + 1e-5
    altered = replace(transfer, trajectory=replace(transfer.trajectory, position=position))
    assert failed_checks(verify(altered)) == {"trajectory"}


def test_a_later_long_burn_does_not_magnify_the_rounding_at_its_ignition():
    transfer = spiral(2e-4, 3500)
    burn, world = transfer.burns[0], World(0.0)
    departure = world.propagate(burn.state + burn.costate, 0, -1.0)[0][3]
    departure[3:6] *= 1 + 1e-11
    initial = Orbit.through(departure[:3], departure[3:6], 1.0)
    waiting = replace(transfer, burns=(replace(burn, start=1.0),), departure=tuple(departure))
    assert checked(reposed(waiting, initial=initial)).status == "feasible"


@pytest.mark.parametrize("judge", [checked, verify])
@pytest.mark.parametrize("j2", [0.0, 1e-3])
def test_a_burn_that_follows_another_at_once_must_start_where_that_ends(judge, j2):
    world = World(0.01, 6.0, j2, least_time=True)
    first = np.array([1, 0, 0, 0, 1, 0, 1, 1.3, 0, 0.1, 0, 1.6, -0.1, 0])
    (one,) = world.propagate(first, 0, 1.0)
    (two,) = world.propagate(one[4], 1.0, 2.0)
    transfer = world.transfer([one, two])
    assert "continuity" not in failed_checks(judge(transfer))
    state = tuple(np.multiply(transfer.burns[1].state, [1.0001, 1, 1, 1, 1, 1, 1]))
    burns = transfer.burns[0], replace(transfer.burns[1], state=state)
    assert "continuity" in failed_checks(judge(replace(transfer, burns=burns)))


def test_small_delays_at_many_ignitions_add_up_to_a_missed_rendezvous():
    world, point = World(1e-3), end_point(Orbit(1.0, 0.3), 180, [], mass_costate=1.8)
    point[7:13] = *(point[:3] / 1.3**3), *point[3:6]
    transfer = world.transfer(world.propagate(point, 0, 64.0))
    assert (checked(transfer).status, len(transfer.burns)) == ("extremal", 10)
    burns = tuple(replace(b, start=b.start + 2e-7 * n) for n, b in enumerate(transfer.burns, 1))
    late = reposed(replace(transfer, burns=burns), time=64.0 + 10 * 2e-7)
    assert failed_checks(checked(late)) == {"arrival_point"}


def test_a_piece_that_has_too_many_steps_is_propagated_again_in_shorter_ones():
    def impatient(point, arc):
        if arc.duration > 10:
            raise NumericalError
        return compiled(point, arc)

    point, arc = end_point(Orbit(1.0, 0.3), 0, []), Arc(0.0, 40.0, Motion(1e-3, 0.5))
    assert in_pieces(impatient, point, arc)[-1] == pytest.approx(compiled(point, arc)[-1], rel=1e-8)


def test_the_checks_are_the_same_to_the_bit_on_any_number_of_threads():
    world = World(1e-3, j2=1e-3, least_time=True, epoch=datetime(2030, 3, 1))
    point = end_point(Orbit(1.3, 0.05, 20), 0, [], mass_costate=0.0)
    point[7:13] = *(point[:3] / 1.3**3), *point[3:6]
    transfer, results = world.transfer(world.propagate(point, 50.0, 0.0)), []
    for threads in (1, 3):
        with on_threads(threads):
            results.append(judged_by(replace(compiled, stretch=1), transfer))
    one, three = results
    assert (one.status, one.checks) == ("extremal", three.checks)
    assert all(map(np.array_equal, *(vars(each.trajectory).values() for each in results)))


@pytest.mark.parametrize("falls", [False, True])
def test_scipy_flies_many_arcs_together_as_it_does_each_alone(falls):
    count, motion = FEWEST_TOGETHER + 1, Motion(1e-3, 0.5, (Bulge(1.0, 0.9, 1e-3),))
    points = np.array([end_point(Orbit(1.0, 0.1, 30), 15 * k, [], k) for k in range(count)])
    arcs = Arcs(2.0 * np.arange(count), np.linspace(1.0, 1.3, count), motion)
    propagate = propagator(arcs.starts + 0.5)
    if falls:
        points[3, :6] *= 0.1, 0.1, 0.1, 0, 0, 0
        with pytest.raises(NumericalError):
            propagate_each(propagate, points, arcs)
        return
    rows, counts = propagate.many(points, arcs)
    assert counts.all()
    for k, together in enumerate(np.split(rows, counts.cumsum()[:-1])):
        alone = compiled(points[k], arcs.arc(k))
        assert together[-1] == pytest.approx(alone[-1], abs=1e-12)
        assert 0.5 in together[:, 14]
        lowest = (np.linalg.norm(each[:, :3], axis=1).min() for each in (together, alone))
        assert next(lowest) == pytest.approx(next(lowest), abs=1e-11)
