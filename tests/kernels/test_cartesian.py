import numpy as np
import pytest
from scipy.integrate import solve_ivp

from orbpack.numerics.errors import NumericalError
from orbpack.physics.forces.drag import ExponentialDrag
from orbpack.physics.forces.zonals import Oblateness
from orbpack.propagation.compiled import parameters_of
from orbpack.verify.equations import Motion, rates
from orbpack.verify.forces import Air, Bulge
from orbpack_kernels.cartesian import linearised_rates, propagate_arc, survey_arc
from orbpack_kernels.kepler import survey_coast
from support import central_differences, rocket, solved

START = np.array([1, 0.1, 0.2, -0.1, 1, 0.3, 2, 0.7, 0.1, 0.02, 0.05, 0.7, 0.1, 0.4])
# The same forces, as the solver has them and as the checks do.
BULGE = Oblateness(0.03, np.array([0.0, 0.0, 1.0])), Bulge(mu=1.0, radius=1.0, j2=0.02)
AIR = ExponentialDrag(0.05, 1.0, 4.0), Air(0.1, 1.0, 0.25, area=1.0, cd=1.0)
COAST = rocket(0.0, 1.5)


def pair(thrust, *forces):
    solvers, checks = ([force[side] for force in forces] for side in (0, 1))
    return rocket(thrust, 1.5, *solvers), Motion(thrust, 1.5, tuple(checks))


# J2 and drag in that order have a fused Hamiltonian. Any other list is summed.
every_kind = pytest.mark.parametrize(
    ("dynamics", "motion"),
    [
        pair(0.2),
        pair(0.2, BULGE, AIR),
        pair(0.0, BULGE, AIR),
        pair(0.2, AIR, BULGE),
        pair(0.0, AIR),
    ],
)


def scipy_flight(start, duration, motion):
    return solve_ivp(
        lambda _, y: rates(y, motion),
        (0, duration),
        start,
        "DOP853",
        dense_output=True,
        rtol=1e-13,
        atol=1e-14,
    ).sol


@every_kind
def test_generated_rates_match_the_hand_written_ones_and_their_differences(dynamics, motion):
    hamiltonian, rate, jacobian = linearised_rates(START, dynamics.parameters)
    assert rate == pytest.approx(rates(START, motion), abs=1e-14)
    assert hamiltonian == pytest.approx(START[7:] @ rate[:7], abs=1e-14)
    expected = central_differences(lambda y: np.array(rates(y, motion)), START)
    assert jacobian == pytest.approx(expected, abs=1e-8)


@every_kind
@pytest.mark.parametrize("duration", [3.0, -1.0])
def test_flight_matches_scipy_and_its_sensitivities_match_differences(dynamics, motion, duration):
    def end(start):
        return propagate_arc(start, duration, dynamics.parameters, 1e-13)[1]

    assert end(START) == pytest.approx(scipy_flight(START, duration, motion)(duration), abs=1e-10)
    sensitivities = propagate_arc(START, duration, dynamics.parameters, 1e-13)[2]
    assert sensitivities == pytest.approx(central_differences(end, START), abs=1e-6)


@every_kind
@pytest.mark.parametrize("compiled_checks", [False, True])
def test_dense_output_matches_scipy_and_holds_every_extremum(dynamics, motion, compiled_checks):
    parameters = parameters_of(motion) if compiled_checks else dynamics.parameters
    rows = survey_arc(START, 6.0, parameters, 1e-13, 40)
    truth = scipy_flight(START, 6.0, motion)
    assert rows[:, :14] == pytest.approx(truth(rows[:, 14]).T, abs=1e-9)
    fine = truth(np.linspace(0, 6, 20001)).T

    def measures(points):
        radius, primer = (np.linalg.norm(points[:, k : k + 3], axis=1) for k in (0, 10))
        switching = primer / points[:, 6] - points[:, 13] * dynamics.inverse_exhaust
        return radius.min(), switching.min(), switching.max()

    assert measures(rows) == pytest.approx(measures(fine), abs=1e-7)


def test_switching_law_alone_reproduces_the_tutorials_arcs():
    transfer = solved("tutorial")
    dynamics, first = rocket(0.5166, 1 / 0.5673), transfer.burns[0]
    point, lengths = np.array(first.state + first.costate), []
    for arc in range(9):
        parameters = (dynamics.coasting if arc % 2 else dynamics).parameters
        length, point, _ = propagate_arc(point, 100.0, parameters, 1e-14, until_switch=True)
        lengths.append(length)
    assert lengths[::2] == pytest.approx([1.253329, 1.2129736, 1.171788, 1.1288316, 1.7468285])
    assert sum(lengths) == pytest.approx(60.3597774)


def test_a_fall_into_the_centre_is_an_error():
    start = np.array([1.0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1])
    with pytest.raises(NumericalError):
        propagate_arc(start, 5.0, COAST.parameters, 1e-12)


@pytest.mark.parametrize("speed", [0.6, 1.0, 1.3, 2**0.5 - 1e-9, 2**0.5, 2**0.5 + 1e-9, 2.0])
@pytest.mark.parametrize("heading", [(0, 1, 0), (0, 0, 1), (0, -1, 0), (0.6, 0.48, 0.64)])
@pytest.mark.parametrize("duration", [1e-3, 14.0])
def test_closed_form_coast_matches_scipy_on_every_conic(speed, heading, duration):
    start = np.array([1, 0, 0, *np.multiply(speed, heading), *START[6:]])
    rows = survey_coast(start, duration, 32)
    assert rows[-1, 14] == pytest.approx(duration, rel=1e-13)
    truth = scipy_flight(start, duration, Motion())(rows[:, 14]).T
    assert np.abs(rows[:, :14] - truth).max() < 1e-8 * np.abs(truth).max()
    assert rows[:, 15] == pytest.approx(rows[0, 15], abs=1e-9)


def test_coast_finds_periapsis_exactly():
    start = np.array([2, 0, 0, 0, 0.4, 0, *START[6:]])
    radii = np.linalg.norm(survey_coast(start, 7.0, 8)[:, :3], axis=1)
    assert radii.min() == pytest.approx(2 / (2 / 2 - 0.16) - 2, rel=1e-12)
