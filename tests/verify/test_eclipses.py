"""No thrust in shadow, and the jumps at its edge."""

import math
from dataclasses import replace
from datetime import datetime
from functools import cache

import numpy as np
import pytest
from scipy.optimize import brentq

from orbpack import Forces, Orbit
from orbpack.model.orbit import state_at
from orbpack.model.sun import PENUMBRA, Sun
from orbpack.propagation.compiled import checked
from orbpack.verify.shadow import Shadow
from orbpack.verify.verification import verify
from support import central_differences, failed_checks
from verify.extremals import World, detail, end_point, reposed, tangent

both = pytest.mark.parametrize("judge", [checked, verify])
EQUINOX = datetime(2027, 3, 20, 20, 25)  # the Sun is along x
FASTEST = World(0.002, 3.0, 1.08e-3, least_time=True, epoch=EQUINOX)
LEAST_FUEL = replace(FASTEST, least_time=False)
GOAL = Orbit(2.0, 0.1, 10, 30, 50)


def raising(orbit, anomaly, mass_costate=0.0, seed=0):
    """Return a point whose costate is mostly the energy's gradient, and normal to the orbit."""
    point = end_point(orbit, anomaly, [tangent(orbit, anomaly, "point")], seed, mass_costate)
    point[7:13] = 0.1 * point[7:13] + np.append(point[:3] / math.hypot(*point[:3]) ** 3, point[3:6])
    return point


@cache
def arcs_of(world, span=33.0, anomaly=0.0):
    """Return the arcs of two revolutions, each with a pass through the shadow."""
    return world.propagate(raising(GOAL, anomaly, 0.0 if world.least_time else 1.0), span, 0)


@both
@pytest.mark.parametrize("world", [FASTEST, LEAST_FUEL, replace(FASTEST, j2=0, exhaust=math.inf)])
def test_an_extremal_through_the_shadow_passes_and_one_with_other_jumps_does_not(judge, world):
    transfer = judge(checked(world.transfer(arcs_of(world), final=GOAL)))
    assert (transfer.status, len(transfer.burns)) == ("extremal", 3)
    for share in (0.0, 0.99):
        spoilt = judge(world.transfer(arcs_of(replace(world, jump_share=share)), final=GOAL))
        assert spoilt.status == "feasible"
        assert "jump wrongly" in detail(spoilt, "costates")


def test_the_jumps_make_the_costate_the_derivative_of_the_outcome():
    """The costate's product with a small change of state is the same at both ends."""
    start = arcs_of(FASTEST)[0][3]
    change = np.append(np.random.default_rng(0).normal(size=7), np.zeros(7))
    ends = [FASTEST.propagate(start + step * change, 0, 33.0)[-1][4] for step in (-1e-6, 0, 1e-6)]
    moved = (ends[2] - ends[0])[:7] / 2e-6
    assert ends[1][7:] @ moved == pytest.approx(start[7:] @ change[:7], rel=1e-5)


def test_the_hamiltonian_is_one_only_at_arrival():
    transfer = checked(FASTEST.transfer(arcs_of(FASTEST), final=GOAL))
    hamiltonian = transfer.trajectory.hamiltonian
    assert hamiltonian[-1] == pytest.approx(1)
    assert abs(hamiltonian[0] - 1) > 1e-5
    start = arcs_of(FASTEST)[0][3]
    worth = start[7:] @ FASTEST.rates(start, True)[:7]
    spoilt = checked(FASTEST.transfer(arcs_of(FASTEST), final=GOAL, worth=worth))
    assert failed_checks(spoilt) == {"hamiltonian"}


@both
def test_thrust_may_not_reach_into_the_shadow(judge):
    transfer = FASTEST.transfer(arcs_of(FASTEST), final=GOAL)
    longer = replace(transfer.burns[0], duration=transfer.burns[0].duration + 0.01)
    result = judge(replace(transfer, burns=(longer, *transfer.burns[1:])))
    assert result.status == "failed"
    assert "burn 1 thrusts in the shadow" in detail(result, "shadow")


def test_a_coast_needs_the_shadow_for_its_excuse():
    transfer = FASTEST.transfer(arcs_of(FASTEST), final=GOAL)
    smaller = replace(transfer.problem.body, radius=transfer.problem.body.radius * 0.9999)
    assert "switching_law" in failed_checks(checked(reposed(transfer, body=smaller)))
    assert "switching_law" in failed_checks(checked(reposed(transfer, forces=Forces(j2=True))))


@pytest.mark.parametrize(("factor", "status"), [(1.0001, "extremal"), (0.9999, "feasible")])
def test_the_switching_law_holds_on_a_coast_right_up_to_the_shadow(factor, status):
    """The primer is the velocity, which grows into the shadow and stays high after it."""
    world, orbit = replace(LEAST_FUEL, j2=0.0), Orbit(3.0, 0.5, 10, 0, 200)
    point = end_point(orbit, -100, [])
    point[7:] = *(point[:3] / math.hypot(*point[:3]) ** 3), *point[3:6], 0
    sunlit, shaded, _ = replace(world, thrust=1e-300).propagate(point, 0, 8.0)
    point[13] = factor * world.exhaust * math.hypot(*sunlit[4][10:13])
    ignition = np.append(shaded[4][:13], point[13])
    ignition[7:10] += world.jump(shaded[2], ignition)[0]
    burn = world.propagate(ignition, shaded[2], shaded[2] + 0.1, lit=True)
    result = checked(world.transfer([(False, 0, shaded[2], point, ignition), *burn]))
    assert (result.status, len(result.burns)) == (status, 1)
    assert failed_checks(result) <= {"switching_law"}


@both
def test_a_flight_may_start_and_end_in_the_shadow(judge):
    arcs = arcs_of(FASTEST, 18.0, 100.0)
    assert [on for on, *_ in arcs] == [False, True, False]
    point = raising(GOAL, 100.0)
    point[7:10] += 0.01 * point[3:6]  # or the Hamiltonian would be that of J2 alone
    assert judge(checked(FASTEST.transfer(FASTEST.propagate(point, 18.0, 0)))).status == "extremal"


@pytest.mark.parametrize(
    ("share", "status"), [(0, "extremal"), (0.6, "extremal"), (-0.1, "feasible"), (1.1, "feasible")]
)
@pytest.mark.parametrize("side", ["initial", "final"])
def test_an_end_on_the_edge_may_leave_any_share_of_the_jump_beyond_it(side, share, status):
    world, (start, end) = LEAST_FUEL, (0, 3) if side == "initial" else (3, 0)
    bracket = (100, 200) if side == "initial" else (0, 100)
    anomaly = brentq(lambda x: world.psi(start, state_at(GOAL, x, 1)), *bracket, xtol=1e-13)
    point = raising(GOAL, anomaly, 1.0)
    point[7:10] += np.sign(end - start) * share * world.jump(start, point)[0]
    result = checked(world.transfer(world.propagate(point, start, end, lit=True), **{side: GOAL}))
    assert result.status == status


def skimming(world, depth):
    """Return a point, at time 1, where psi has a minimum of ``-depth``."""

    def point(inclination, anomaly):
        return raising(Orbit(2.0, 0.0, inclination, 90, 0), anomaly, 0.5)

    def rate(y):
        return world.psi(1 + 1e-4, y[:3] + 1e-4 * y[3:6]) - world.psi(
            1 - 1e-4, y[:3] - 1e-4 * y[3:6]
        )

    def lowest(inclination):
        return point(inclination, brentq(lambda x: rate(point(inclination, x)), 80, 100))

    return lowest(brentq(lambda i: world.psi(1, lowest(i)) + depth, 20, 40, xtol=1e-14))


def around(world, point, lit, push=0.0):
    """Return the arcs before and after a point at time 1, where the costate gains ``push``."""
    gradient = central_differences(lambda r: world.psi(1, r), point[:3], 1e-5)
    before = world.propagate(point, 1, 0, lit)
    after = world.propagate(
        point + np.concatenate([np.zeros(7), push * gradient, np.zeros(4)]), 1, 2, lit
    )
    return before, after


def joined(before, after):
    return [*before[:-1], (*before[-1][:2], after[0][2], before[-1][3], after[0][4]), *after[1:]]


@both
@pytest.mark.parametrize(("depth", "status"), [(-1e-6, "extremal"), (1e-6, "failed")])
def test_a_pass_between_two_samples_is_found(judge, depth, status):
    class Blind(World):
        def psi(self, t, y):
            return 1.0

    world = Blind(**vars(LEAST_FUEL))
    result = judge(world.transfer(joined(*around(world, skimming(LEAST_FUEL, depth), True))))
    assert result.status == status
    assert failed_checks(result) <= {"shadow"}


@both
@pytest.mark.parametrize("depth", [1e-3, 1e-6, 1e-9])
def test_a_grazing_pass_has_large_jumps_and_is_still_an_extremal(judge, depth):
    world = replace(LEAST_FUEL, thrust=1e-4)
    arcs = joined(*around(world, skimming(world, depth), False))
    assert [on for on, *_ in arcs] == [True, False, True]
    assert judge(world.transfer(arcs)).status == "extremal"


@pytest.mark.parametrize(("push", "status"), [(-0.1, "extremal"), (0.1, "feasible")])
def test_a_path_that_touches_the_shadow_may_only_press_on_it(push, status):
    before, after = around(LEAST_FUEL, skimming(LEAST_FUEL, -1e-12), True, push)
    assert checked(LEAST_FUEL.transfer([*before, *after])).status == status


def test_the_shadow_is_the_cone_that_touches_the_body_from_the_far_side_of_the_sun():
    """Its half-width at a distance x behind the centre is R / cos(alpha) + x tan(alpha)."""
    shadow, sun = Shadow(Sun.at(EQUINOX), 1.0, 1.0), Sun.at(EQUINOX).direction(0.0)
    side = np.cross(sun, [0, 0, 1]) / math.hypot(*sun[:2])
    behind = np.array([[0.5], [6.6], [60.0]])
    edge = -behind * sun + (1 / math.cos(PENUMBRA) + behind * math.tan(PENUMBRA)) * side
    assert shadow.light(edge, np.zeros(3)) == pytest.approx(0, abs=1e-14)
