"""Free elements, fixed points and coasts at the ends of a transfer."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest

from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.model import Transfer
from orbpack.model.orbit import ELEMENTS, state_at
from orbpack.propagation.compiled import checked
from orbpack.verify.verification import verify
from support import failed_checks
from verify.extremals import World, detail, end_point, reposed, tangent

both = pytest.mark.parametrize("judge", [checked, verify])
sides = pytest.mark.parametrize("side", ["initial", "final"])
WORLD, ANOMALY, SPAN = World(), 20.0, 11.0
GENERAL = Orbit(1.4, 0.3, 35, 50, 110)
CIRCLE, FLAT, BACKWARD = replace(GENERAL, e=0), replace(GENERAL, i=0), replace(GENERAL, i=180)
RING = Orbit(1.4, 0, 0, 50, 110)
PLACEHOLDERS = {"a": 2.0, "e": 0.1, "i": 80.0, "raan": 200.0, "argp": 300.0}


def posed(orbit, names):
    """Return the orbit with these freedoms, and with nonsense for the values that are free."""
    free = set(names) - {"point"}
    values = {name: PLACEHOLDERS[name] for name in free & set(ELEMENTS)}
    return replace(orbit, **values, free=free, true_anomaly=None if "point" in names else ANOMALY)


def through(side, orbit, names, point):
    arcs = WORLD.propagate(point, *((0, 0.3) if side == "initial" else (0.3, 0)))
    return WORLD.transfer(arcs, **{side: posed(orbit, names)})


def normal_to(orbit, names, extra=()):
    return end_point(orbit, ANOMALY, [*(tangent(orbit, ANOMALY, name) for name in names), *extra])


FREEDOMS = [
    *(names for n in (1, 2, 5) for names in combinations((*ELEMENTS, "point"), n)),
    ("periapsis",),
    ("apoapsis",),
    ("apoapsis", "argp", "point"),
]


@sides
@pytest.mark.parametrize("names", FREEDOMS, ids="-".join)
def test_the_costate_must_be_normal_to_each_freedom_and_to_no_other(side, names):
    assert checked(through(side, GENERAL, names, normal_to(GENERAL, names))).status == "extremal"
    spoilt = checked(through(side, GENERAL, names, normal_to(GENERAL, names[1:])))
    assert spoilt.status == "feasible"
    assert "costates" in failed_checks(spoilt)


def turned(orbit, name, **angles):
    """Return a direction that is open only because an angle of the orbit is undefined."""
    same = replace(orbit, **{key: getattr(orbit, key) + turn for key, turn in angles.items()})
    return tangent(same, ANOMALY - 90 * (name == "e"), name)


HIDDEN = {
    "e and argp on a circle": (CIRCLE, ("e", "argp", "point"), turned(CIRCLE, "e", argp=90)),
    "e and raan on a ring": (RING, ("e", "raan", "point"), turned(RING, "e", raan=90)),
    "the plane of a ring": (RING, ("i", "raan", "point"), turned(RING, "i", raan=90, argp=-90)),
    "all angles at 0": (FLAT, ("i", "raan", "argp"), turned(FLAT, "i", raan=90, argp=-90)),
    "all at 180": (BACKWARD, ("i", "raan", "argp"), turned(BACKWARD, "i", raan=90, argp=90)),
}


@sides
@pytest.mark.parametrize("case", HIDDEN)
def test_an_undefined_angle_opens_a_second_direction(side, case):
    orbit, names, hidden = HIDDEN[case]
    right = checked(through(side, orbit, names, normal_to(orbit, names, [hidden])))
    assert right.status == "extremal"
    spoilt = checked(through(side, orbit, names, normal_to(orbit, names)))
    assert failed_checks(spoilt) == {"costates"}


@sides
@pytest.mark.parametrize(
    ("orbit", "names", "inward"),
    [
        (CIRCLE, ("e",), 1),
        (CIRCLE, ("e", "point"), 1),
        (CIRCLE, ("e", "argp"), 1),
        (CIRCLE, ("apoapsis", "point"), 1),
        (CIRCLE, ("periapsis", "point"), -1),
        (FLAT, ("i", "point"), 1),
        (FLAT, ("i", "argp"), 1),
        (FLAT, ("i", "raan", "point"), 1),
        (BACKWARD, ("i", "point"), -1),
        (BACKWARD, ("i", "raan"), -1),
    ],
)
def test_an_element_at_its_bound_may_press_on_it_but_not_pull(side, orbit, names, inward):
    point = normal_to(orbit, names[1:])
    pull = point[7:13] @ tangent(orbit, ANOMALY, names[0]) * inward
    point[7:13] *= np.sign(pull) * (-1 if side == "initial" else 1)
    assert checked(through(side, orbit, names, point)).status == "extremal"
    point[7:13] *= -1
    assert f"free {names[0]} is not" in detail(
        checked(through(side, orbit, names, point)), "costates"
    )


@pytest.mark.parametrize(("tilt", "status"), [(0.5, "extremal"), (2.0, "feasible")])
def test_a_circle_whose_apoapsis_is_free_weighs_its_size_against_its_shape(tilt, status):
    """The primer is all of 1 + tilt cos(angle) ahead: raising one side helps unless tilt < 1."""
    point = end_point(Orbit(1), 0, [])
    point[7:13] = -(1 + tilt), 0, 0, 0, -(1 + 2 * tilt), 0
    initial = Orbit(1, free={"apoapsis", "argp"})
    assert checked(WORLD.transfer(WORLD.propagate(point, 0, 0.3), initial)).status == status


@pytest.mark.parametrize("noise", [1e-9, 3e-8])
def test_noise_in_an_equatorial_plane_does_not_turn_the_apse(noise):
    names, tilted = ("raan", "point"), Orbit(1.4, 0.3, np.degrees(noise), 140, 20)
    point = normal_to(tilted, names)
    transfer = WORLD.transfer(WORLD.propagate(point, 3, 0), final=posed(FLAT, names))
    assert checked(transfer).status == "extremal"


@cache
def rendezvous(j2=0.0):
    """Return a coast, two burns and a coast between two fixed points."""
    world = World(j2=j2)
    arcs = world.propagate(end_point(Orbit(1.2, 0.2, 20), 30, [], 2, 2.4), 0, SPAN)
    assert [on for on, *_ in arcs] == [False, True, False, True, False]
    return world.transfer(arcs)


@both
@pytest.mark.parametrize("j2", [0, 1e-3])
def test_a_rendezvous_may_start_and_end_with_a_coast(judge, j2):
    transfer = judge(checked(rendezvous(j2)))
    assert transfer.status == "extremal"
    path, problem = transfer.trajectory, transfer.problem
    assert (path.time[0], path.throttle[0], path.throttle[-2]) == (0, 0, 0)
    assert path.time[-1] == pytest.approx(problem.time)
    target = state_at(problem.final, problem.final.true_anomaly, 1)
    assert path.position[-1] == pytest.approx(target[:3])


@both
@pytest.mark.parametrize(("side", "name"), [("initial", "departure"), ("final", "arrival")])
def test_a_fixed_point_must_be_met(judge, side, name):
    orbit = getattr(rendezvous().problem, side)
    elsewhere = replace(orbit, true_anomaly=orbit.true_anomaly + 1e-3)
    assert failed_checks(judge(reposed(rendezvous(), **{side: elsewhere}))) == {f"{name}_point"}


@sides
@pytest.mark.parametrize("held", ELEMENTS)
def test_an_element_that_is_held_must_be_met(side, held):
    orbit = getattr(rendezvous().problem, side)
    other = replace(orbit, **{held: getattr(orbit, held) + 1e-3}, free=set(ELEMENTS) - {held})
    assert f"{side}_orbit" in failed_checks(checked(reposed(rendezvous(), **{side: other})))


def test_a_departure_must_be_stored_and_lead_to_the_first_burn():
    transfer = rendezvous()
    assert "no state at departure" in checked(replace(transfer, departure=None)).reason
    for index, name in ((6, "continuity"), (8, "costates")):
        point = np.array(transfer.departure)
        point[index] *= 1.001
        assert name in failed_checks(checked(replace(transfer, departure=tuple(point))))


def test_the_switching_law_covers_the_coasts_at_the_ends():
    arcs = WORLD.propagate(end_point(Orbit(1.2, 0.2, 20), 30, [], 2, 2.4), 0, SPAN)
    engine_off = replace(WORLD, thrust=0.0)
    late = engine_off.propagate(arcs[2][3], arcs[2][1], SPAN)
    result = checked(
        WORLD.transfer([*arcs[:2], (False, late[0][1], SPAN, late[0][3], late[-1][4])])
    )
    assert failed_checks(result) == {"switching_law"}
    assert "after burn 1" in detail(result, "switching_law")
    early = engine_off.propagate(arcs[2][4], arcs[2][2], 0)
    result = checked(WORLD.transfer([(False, 0, arcs[2][2], early[0][3], arcs[2][4]), *arcs[3:]]))
    assert failed_checks(result) == {"switching_law"}
    assert "before burn 1" in detail(result, "switching_law")


def at_rest(initial, final, **goal):
    problem = Problem(Body(1.0, 0.5, 1e-3), Spacecraft(1, 0.1, 1), initial, final, **goal)
    return Transfer(problem, (), method="test")


@both
@pytest.mark.parametrize(
    ("initial", "final", "meets"),
    [
        (GENERAL, posed(GENERAL, ("a", "i", "point")), True),
        (posed(GENERAL, ("e", "raan")), posed(GENERAL, ("a", "i", "argp", "point")), True),
        (Orbit(2, 0.5, free={"apoapsis"}), Orbit(4, 0.25, free={"periapsis"}), True),
        (Orbit(2, 0.5, free={"apoapsis"}), Orbit(3, free={"e"}), True),
        (Orbit(2, 0.5, 0, 0, 30, free={"raan"}), Orbit(2, 0.5, 0, 0, 50), True),
        (Orbit(2, 0.5, free={"a", "e"}), Orbit(3, free={"a"}), True),
        (Orbit(2, 0.0, free={"apoapsis"}), Orbit(1.5, free={"e"}), False),
        (Orbit(2, 0.5, 10, free={"a", "e"}), Orbit(3, free={"a"}), False),
        (Orbit(2, true_anomaly=10), Orbit(2, true_anomaly=11), False),
    ],
)
def test_no_burn_is_right_if_one_orbit_meets_both_ends(judge, initial, final, meets):
    assert judge(at_rest(initial, final)).status == ("extremal" if meets else "failed")


def test_no_burn_fills_a_fixed_time_only_where_a_wait_changes_nothing():
    assert checked(at_rest(GENERAL, GENERAL, time=5.0)).status == "extremal"
    drifting = at_rest(GENERAL, GENERAL, time=5.0, forces=Forces(j2=True))
    assert failed_checks(checked(drifting)) == {"transfer_time"}


@both
def test_one_coast_is_a_rendezvous_if_it_arrives(judge):
    ends = Orbit(1, true_anomaly=0), Orbit(1, true_anomaly=np.degrees(20.0))
    point = (*state_at(ends[0], 0, 1), 1, *[0] * 6, 1)
    coast = replace(at_rest(*ends, max_time=21.0), departure=point, final_coast=20.0)
    result = judge(checked(coast))
    assert (result.status, result.delta_v, result.transfer_time) == ("extremal", 0, 20)
    assert failed_checks(judge(replace(coast, final_coast=20.00001))) == {"arrival_point"}
    assert failed_checks(judge(reposed(coast, objective="time"))) >= {"hamiltonian"}
