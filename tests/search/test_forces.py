"""J2 and drag, against an independent program's figures and the secular rates."""

import math
from dataclasses import replace

import pytest

import orbpack
from orbpack import Body, Forces, Orbit
from orbpack.verify.verification import verify
from support import failed_checks, posed, problem, solved

OBLATE = Body(1, 0.9696, 1082.61e-6)
J2 = Forces(j2=True)


def test_case_e_with_j2():
    transfer = verify(orbpack.solve(posed("case-e-j2-drag", forces=J2)))
    assert transfer.status == "extremal"
    assert transfer.final_mass == pytest.approx(1.1623574671, abs=1e-8)


def test_case_e_with_j2_and_drag():
    transfer = verify(solved("case-e-j2-drag"))
    assert transfer.status == "extremal"
    assert transfer.final_mass == pytest.approx(1.1627316318, abs=1e-8)


def test_case_b_with_j2_is_beaten_by_an_extremal():
    transfer = verify(orbpack.solve(posed("case-b-5-burns", body=OBLATE, forces=J2)))
    assert (transfer.status, len(transfer.burns)) == ("extremal", 5)
    assert transfer.final_mass > 3.7606561129


def test_the_inclined_case_c_with_27_burns_is_beaten():
    transfer = verify(solved("case-c-j2-drag-27-burns"))
    assert len(transfer.burns) == 27
    assert failed_checks(transfer) <= {"switching_law"}
    assert transfer.final_mass > 2.82480


def test_a_vanishing_bulge_gives_the_two_body_transfer():
    plain = solved("case-e-3-burns")
    faint = orbpack.solve(replace(plain.problem, body=Body(1, 0.9696, 1e-10), forces=J2))
    assert faint.final_mass == pytest.approx(plain.final_mass, abs=1e-8)


def test_time_lets_precession_turn_the_node():
    start, end = Orbit(1.1, 0, 50, 10), Orbit(1.4, 0, 50, 0)
    rates = [1.5 * OBLATE.j2 * OBLATE.radius**2 * orbit.a**-3.5 for orbit in (start, end)]
    wait = math.radians(10) / (rates[0] * math.cos(math.radians(50)))
    base = replace(problem((1,), (2,), 2, 5), body=OBLATE, initial=start, final=end, forces=J2)
    hurried, patient = (orbpack.solve(replace(base, max_time=t)) for t in (10, wait + 10))
    coplanar = orbpack.solve(problem((1.1,), (1.4,), 2, 5))
    assert verify(patient).status != "failed"
    assert patient.delta_v == pytest.approx(coplanar.delta_v, rel=0.02)
    assert hurried.delta_v > 1.3 * patient.delta_v
    assert "the longer the spacecraft waits" in "".join(orbpack.solve(base).notes)


@pytest.mark.parametrize("i", [0, 45, 90, 180])
def test_coplanar_circles_under_j2(i):
    circles = replace(problem((1.1, 0, i), (2, 0, i), 3, 0.5), body=OBLATE, forces=J2)
    transfer = verify(orbpack.solve(circles))
    two_body = orbpack.solve(replace(circles, forces=Forces()))
    assert transfer.status != "failed"
    assert transfer.delta_v == pytest.approx(two_body.delta_v, rel=0.02)
