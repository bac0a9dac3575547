import numpy as np
import pytest
from scipy.integrate import solve_ivp

from orbpack.numerics.errors import NumericalError
from orbpack_kernels.spiral import shoot, steer
from support import central_differences

THRUST, INVERSE_EXHAUST = 0.03, 0.4
STATE = [1.1, 0.3, -0.2, 0.9, 1.0]
START = np.array([*STATE, 0.8, 0.0, -0.1, 0.9, 0.0])
TIMES, ANGLES = np.array([0, 2.0, 5.0]), np.array([0.3, -0.4, 0.1])


def parameters(energy=np.inf, most_angle=100.0):
    return np.array([THRUST, INVERSE_EXHAUST, 0.0, energy, most_angle])


def steered(state, times=TIMES, angles=ANGLES, costate=(0.0,) * 6):
    return steer(np.array([*state, 0.0, *costate]), times, angles, parameters(), 1e-13)


def test_table_is_propagated_as_scipy_does_it():
    def rates(time, state):
        r, _, u, v, m = state
        push = THRUST / m * np.exp(1j * (np.arctan2(u, v) + np.interp(time, TIMES, ANGLES)))
        gravity = (v * v - 1 / r) / r
        return [u, v / r, gravity + push.imag, push.real - u * v / r, -THRUST * INVERSE_EXHAUST]

    flight = solve_ivp(rates, (0, 5), STATE, "DOP853", dense_output=True, rtol=1e-12, atol=1e-13)
    lowest, rows = steered(STATE)
    assert rows[:, :5] == pytest.approx(flight.sol(TIMES).T, abs=1e-9)
    assert lowest == pytest.approx(flight.sol(np.linspace(0, 5, 50_001))[0].min(), abs=1e-8)


def test_costates_propagated_back_are_the_derivatives_of_the_end():
    weights = np.array([0.7, 0.0, -0.2, 0.5, 0.0])
    expected = central_differences(lambda state: steered(state)[1][-1, :5] @ weights, STATE)
    end = steered(STATE)[1][-1, :5]
    rows = steered(end, TIMES[::-1].copy(), ANGLES[::-1].copy(), (*weights, 0.0))[1]
    assert rows[-1, 6:11] == pytest.approx(expected, abs=1e-6)


def test_sensitivities_match_finite_differences():
    expected = central_differences(lambda y: shoot(y, 5.0, parameters(), 1e-13)[2][0], START)
    found = shoot(START, 5.0, parameters(), 1e-13, True)[2][2:]
    assert found == pytest.approx(expected, rel=1e-5, abs=1e-5)


def test_flight_stops_at_the_energy():
    time, _, rows = shoot(START, 50.0, parameters(-0.4), 1e-13)
    r, _, u, v, m = rows[0, :5]
    assert (u * u + v * v) / 2 - 1 / r == pytest.approx(-0.4, abs=1e-13)
    assert m == pytest.approx(1 - THRUST * INVERSE_EXHAUST * time)


def test_flight_past_its_largest_angle_is_lost():
    with pytest.raises(NumericalError):
        shoot(START, 50.0, parameters(most_angle=1.0), 1e-10)


def test_arrays_of_the_wrong_length_are_refused():
    with pytest.raises(ValueError, match="10 variables"):
        shoot(START[:9], 1.0, parameters(), 1e-10)
    with pytest.raises(ValueError, match="an angle for each time"):
        steered(STATE, angles=ANGLES[:2])
