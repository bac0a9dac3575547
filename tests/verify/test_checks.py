"""Each check must catch the fault that it is for, with either integrator."""

from dataclasses import replace

import numpy as np
import pytest

from orbpack import Body, Forces, Orbit, Problem, Spacecraft, solve
from orbpack.escape.planning import escape
from orbpack.impulse.planning import impulse
from orbpack.propagation.compiled import checked
from orbpack.verify.verification import verify
from support import failed_checks, problem, solved

both = pytest.mark.parametrize("judge", [checked, verify])


def with_burn(index, **changes):
    transfer = solved("case-b-5-burns")
    burns = list(transfer.burns)
    values = {key: change(getattr(burns[index], key)) for key, change in changes.items()}
    burns[index] = replace(burns[index], **values)
    return replace(transfer, burns=tuple(burns), status="feasible", trajectory=None)


def with_problem(**changes):
    transfer = solved("case-b-5-burns")
    return replace(transfer, problem=replace(transfer.problem, **changes), trajectory=None)


def times(*factors):
    return lambda values: tuple(np.multiply(values, factors))


FAULTS = {
    "short last burn": (lambda: with_burn(4, duration=lambda d: d * 0.9999), "final_orbit"),
    "negative burn": (lambda: with_burn(1, duration=lambda d: -d), "burn_lengths"),
    "overlapping burns": (lambda: with_burn(1, start=lambda _: 0.5), "burn_lengths"),
    "late ignition": (lambda: with_burn(2, start=lambda t: t + 1e-4), "continuity"),
    "mass from nowhere": (lambda: with_burn(0, state=times(*[1] * 6, 1.001)), "continuity"),
    "wrong steering": (lambda: with_burn(2, costate=times(1, 1, 1, 1, 1, 2, 1)), "final_orbit"),
    "no steering": (lambda: with_burn(2, costate=times(*[0] * 7)), "final_orbit"),
    "burn beyond the mass": (lambda: with_burn(4, duration=lambda _: 50.0), "dry_mass"),
    "other start": (lambda: with_problem(initial=Orbit(1, 0, 28.501)), "initial_orbit"),
    "other goal": (lambda: with_problem(final=Orbit(6.4, 1e-5)), "final_orbit"),
    "dip during a burn": (lambda: with_problem(body=Body(1, 0.9999999)), "clearance"),
    "missed deadline": (lambda: with_problem(time=60.0), "transfer_time"),
    "ignored force": (
        lambda: with_problem(body=Body(1, 0.9, 1e-3), forces=Forces(j2=True)),
        "final_orbit",
    ),
}


@both
@pytest.mark.parametrize("fault", FAULTS)
def test_an_infeasible_transfer_fails_the_check_for_its_fault(judge, fault):
    spoil, name = FAULTS[fault]
    result = judge(spoil())
    assert result.status == "failed"
    assert result.reason
    assert name in failed_checks(result)


@both
def test_costates_that_steer_alike_but_are_wrong_make_it_only_feasible(judge):
    assert failed_checks(judge(with_burn(2, costate=times(*[1.01] * 7)))) == {"costates"}
    result = judge(with_burn(2, costate=times(*[1] * 6, 1.001)))
    assert result.status == "feasible"
    assert failed_checks(result) == {"switching_law", "hamiltonian", "costates"}


def test_verify_refuses_a_feasible_transfer_stored_as_extremal():
    result = verify(replace(solved("case-f-2-burns"), status="extremal"))
    assert result.status == "failed"
    assert "stored as extremal" in result.reason


@pytest.mark.parametrize(
    "name", ["position", "mass", "throttle", "thrust_direction", "switching_function"]
)
def test_verify_refuses_one_altered_sample(name):
    transfer = solved("case-d-2-burns")
    values = getattr(transfer.trajectory, name).copy()
    values[3] -= 1e-3
    result = verify(replace(transfer, trajectory=replace(transfer.trajectory, **{name: values})))
    assert result.status == "failed"
    assert name in result.reason


def test_trajectory_has_every_switch_and_accounts_for_the_propellant():
    transfer = solved("tutorial-km")
    path = transfer.trajectory
    assert (np.diff(path.time) > 0).all()
    switches = path.time[np.flatnonzero(np.diff(path.throttle, prepend=0))]
    expected = [t for burn in transfer.burns for t in (burn.start, burn.start + burn.duration)]
    assert switches == pytest.approx(expected, rel=1e-13)
    assert path.throttle[:-1] @ np.diff(path.time) == pytest.approx(transfer.burn_time)
    assert path.mass[-1] == pytest.approx(transfer.final_mass)
    assert np.linalg.norm(path.position[-1]) == pytest.approx(42241)
    assert ((2 * path.throttle - 1) * path.switching_function > -1e-10).all()


def test_mass_costate_is_the_gain_in_final_mass_for_initial_mass():
    transfer = solved("tutorial-km")
    posed = transfer.problem
    masses = [
        solve(replace(posed, spacecraft=replace(posed.spacecraft, mass=20980 + d))).final_mass
        for d in (-1, 1)
    ]
    assert transfer.burns[0].costate[6] == pytest.approx((masses[1] - masses[0]) / 2, rel=1e-6)


def test_many_burns_on_a_long_ellipse_pass_though_a_flight_by_the_clock_would_not():
    transfer = solve(problem((1, 0.66), (0.145, 0.84, 0, 0, 300), 37, thrust=4.4))
    assert failed_checks(transfer) <= {"switching_law", "costates"}
    assert len(transfer.burns) == 37


@both
@pytest.mark.parametrize("craft", [Spacecraft.unspecified(), Spacecraft(1.0, 0.1, 1.5)])
def test_impulses_get_their_own_checks(judge, craft):
    posed = Problem(Body(1.0), craft, Orbit(1, 0.1, 5), Orbit(2, 0.2, 20, 30, 40))
    transfer = impulse(posed)
    result = judge(transfer)
    assert result.status == transfer.status != "failed"
    assert {"primer", "stationarity"} <= {check.name for check in result.checks}
    weaker = replace(transfer.burns[1], delta_v=transfer.burns[1].delta_v * 0.999)
    assert "final_orbit" in failed_checks(
        judge(replace(transfer, burns=(transfer.burns[0], weaker)))
    )
    altered = replace(transfer.trajectory, primer=transfer.trajectory.primer * 1.001)
    assert "primer differs" in verify(replace(transfer, trajectory=altered)).reason


@both
def test_prescribed_steering_gets_its_own_checks(judge):
    posed = Problem.escape(Body(1.0), Spacecraft.constant_acceleration(0.05), Orbit(1.0))
    transfer = escape(posed, method="tangential")
    assert (judge(transfer).status, failed_checks(judge(transfer))) == (
        "feasible",
        {"stationarity"},
    )
    higher = replace(transfer, problem=replace(posed, final_energy=1e-3))
    assert "final_energy" in failed_checks(judge(higher))
    assert verify(replace(transfer, status="extremal")).status == "failed"
