"""The peer for whole solves: Legendre-Gauss collocation with CasADi and IPOPT, from a good guess.

The state is (p, f, g, m) against true longitude, so coasts are exact and only burns are
collocated. The guess has tangential burns centred on the apses, each within 10% of its length.
The meshes are the coarsest that reach 1e-9 in final mass.
"""

from dataclasses import dataclass

import casadi as ca
import numpy as np
from scipy.integrate import solve_ivp

DEGREE = 6
SPREAD = 0.1


@dataclass(frozen=True)
class Case:
    """From the unit circle with a mass of 10."""

    thrust: float
    exhaust_speed: float
    a: float
    e: float
    lengths: tuple[float, ...]
    intervals: int


CASES = {
    5: Case(0.5166, 0.5673, 6.4, 0.0, (1.253329, 1.2129736, 1.171788, 1.1288316, 1.7468285), 2),
    19: Case(0.09698, 0.3929, 9.26, 0.73315, (*[1.40] * 18, 1.6), 1),
}


def propagate_guess(case, seed):
    """Return samples of (r, vr, vt, m, L) along each burn."""

    def rates(_, y, thrust):
        r, vr, vt, m, _ = y
        k = thrust / (m * np.hypot(vr, vt))
        radial, transverse = vt * vt / r - 1 / r**2 + k * vr, -vr * vt / r + k * vt
        return [vr, radial, transverse, -thrust / case.exhaust_speed, vt / r]

    def propagate(start, thrust, duration):
        times = np.linspace(0, duration, 400)
        span = (0, duration)
        return solve_ivp(
            rates, span, start, "DOP853", times, args=(thrust,), rtol=1e-7, atol=1e-9
        ).y

    errors = np.random.default_rng(seed).uniform(-SPREAD, SPREAD, len(case.lengths))
    burns, state = [], [1, 0, 1, 10, 0]
    for n, length in enumerate(case.lengths * (1 + errors)):
        if n:
            r, vr, vt = state[:3]
            a = 1 / (2 / r - vr**2 - vt**2)
            sine = r * vr / np.sqrt(a)
            anomaly = np.arctan2(sine, 1 - r / a) - sine
            apse = np.pi if n == len(errors) - 1 else 2 * np.pi
            state = propagate(state, 0.0, (apse - anomaly) * a**1.5 - length / 2)[:, -1]
        burns.append(propagate(state, case.thrust, length))
        state = burns[-1][:, -1]
    return burns


def final_mass(case, burns):
    """Build the programme and solve it."""
    variables, guesses, lows, highs, constraints = [], [], [], [], []

    def variable(guess, low, high):
        guess = np.atleast_2d(guess)
        symbol = ca.MX.sym("w", *guess.shape)
        variables.append(ca.vec(symbol))
        for store, value in ((guesses, guess), (lows, low), (highs, high)):
            store.append(np.broadcast_to(value, guess.shape).ravel("F"))
        return symbol

    defects, points = _interval_defects(case)
    n, mesh = case.intervals, np.linspace(0, 1, case.intervals + 1)
    inner = (mesh[:-1, None] + points / n).ravel()
    bounds = np.array([[0.5, -1, -1, 1]]).T, np.array([[50, 1, 1, 11]]).T
    x = ca.DM([1, 0, 0, 10])
    for index, samples in enumerate(burns):
        longitude, elements = samples[4], _elements(*samples)
        length = (longitude[-1] - longitude[0]) * variable(1.0, 0.05, 10)
        start = variable(longitude[0], longitude[0] - np.pi, longitude[0] + np.pi) if index else 0
        states = variable(_resampled(elements, longitude, inner), *bounds)
        ends = variable(_resampled(elements, longitude, mesh[1:]), *bounds)
        angles = _resampled([np.arctan2(samples[1], samples[2])], longitude, inner)
        steering = variable(angles.reshape(n, DEGREE).T, -np.pi, np.pi)
        spans = start + length * ca.DM(mesh[:-1]).T, length * ca.DM(np.diff(mesh)).T
        starts = ca.horzcat(x, ends)[:, :n]
        constraints.append(ca.vec(defects.map(n)(starts, states, ends, steering, *spans)))
        x = ends[:, -1]
    if case.e:
        constraints += [x[0] - case.a * (1 - case.e**2), x[1] ** 2 + x[2] ** 2 - case.e**2]
    else:
        constraints.append(x[:3] - ca.DM([case.a, 0, 0]))
    ipopt = {"tol": 1e-9, "max_iter": 1000, "print_level": 0, "sb": "yes", "mu_init": 1e-4}
    programme = {"x": ca.vertcat(*variables), "f": -x[3], "g": ca.vertcat(*constraints)}
    solver = ca.nlpsol("transfer", "ipopt", programme, {"ipopt": ipopt, "print_time": False})
    x0, lbx, ubx = map(np.concatenate, (guesses, lows, highs))
    return -float(solver(x0=x0, lbx=lbx, ubx=ubx, lbg=0, ubg=0)["f"])


def _elements(r, vr, vt, m, longitude):
    p = (r * vt) ** 2
    along, across = p / r - 1, vr * r * vt
    c, s = np.cos(longitude), np.sin(longitude)
    return np.array([p, along * c + across * s, along * s - across * c, m])


def _resampled(rows, longitude, shares):
    wanted = longitude[0] + (longitude[-1] - longitude[0]) * shares
    return np.array([np.interp(wanted, longitude, row) for row in rows])


def _interval_defects(case):
    """Return a function of (start, inner points, end, steering, interval start, its length)."""
    points = ca.collocation_points(DEGREE, "legendre")
    derivative, continuity, _ = ca.collocation_coeff(points)
    first, inner, last = ca.SX.sym("x0", 4), ca.SX.sym("X", 4, DEGREE), ca.SX.sym("x1", 4)
    steering, start, length = ca.SX.sym("U", DEGREE), ca.SX.sym("s0"), ca.SX.sym("h")
    rates = []
    for j, point in enumerate(points):
        p, f, g, m = ca.vertsplit(inner[:, j])
        ar, at = case.thrust / m * ca.sin(steering[j]), case.thrust / m * ca.cos(steering[j])
        c, s = ca.cos(start + length * point), ca.sin(start + length * point)
        w = 1 + f * c + g * s
        gauss = ca.vertcat(
            2 * p * at / w,
            ar * s + ((w + 1) * c + f) * at / w,
            -ar * c + ((w + 1) * s + g) * at / w,
            -case.thrust / case.exhaust_speed / ca.sqrt(p),
        )
        rates.append((p / w) ** 2 * gauss)
    nodes = ca.horzcat(first, inner)
    out = ca.vertcat(
        ca.vec(nodes @ derivative - length * ca.horzcat(*rates)), nodes @ continuity - last
    )
    inputs = [first, inner, last, steering, start, length]
    return ca.Function("defects", inputs, [out]), np.array(points)
