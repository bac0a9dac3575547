"""An independent check on optimality: direct collocation with CasADi, from random starts.

It shares no code with orbpack and never sees its answer. The state is the equinoctial elements
in the initial orbit's frame, the mass and the time, against true longitude. Here mu = 1.
"""

import math

import casadi as ca
import numpy as np
from scipy.integrate import solve_ivp
from scipy.interpolate import BarycentricInterpolator
from scipy.spatial.transform import Rotation

DEGREE, INTERVALS = 5, 3  # for each burn
MISS = 1e-3  # in any element or the mass: an answer that SciPy propagates further off is no flight
COAST_NODES, COAST_WEIGHTS = np.polynomial.legendre.leggauss(64)
LOWEST, HIGHEST = [1e-3, -2, -2, -5, -5, 1e-3, -np.inf], [1e3, 2, 2, 5, 5, 1, np.inf]
IPOPT = {"tol": 1e-10, "max_iter": 200, "print_level": 0, "sb": "yes", "bound_relax_factor": 0}


def best_final_mass(problem, starts, random):
    """Return the greatest final mass of any start that converges to a real flight, or NaN."""
    ends = _elements(problem.initial, problem.initial), _elements(problem.final, problem.initial)
    solver, bounds = _programme(problem, *ends)
    masses = []
    for _ in range(starts):
        found = solver(x0=_guess(problem, *ends, random), **bounds)
        if solver.stats()["return_status"] == "Solve_Succeeded":
            mass = -float(found["f"])
            end = _propagated(problem, ends[0], found["x"].full().ravel())
            if np.abs(end[:6] - [*ends[1], mass]).max() < MISS:
                masses.append(mass)
    return max(masses, default=np.nan)


def _propagated(problem, first, variables):
    """Return the end of the answer's steering by SciPy's integrator, or NaN if time runs backward.

    Collocation also converges to nonsense, such as a burn that gains mass between its points.
    """
    count, x = problem.burns, np.array([*first, 1, 0])
    angles = variables[: 2 * count].reshape(count, 2)
    nodes = variables[2 * count :][: 10 * count * INTERVALS * DEGREE]
    directions = nodes.reshape(count, INTERVALS, DEGREE, 10)[..., 7:]
    symbols = ca.SX.sym("x", 7), ca.SX.sym("L"), ca.SX.sym("u", 3)
    rates = ca.Function("rates", symbols, [_rates(*symbols, problem.spacecraft)])

    def slope(share, state, start, step, steering):
        direction = steering(share)
        rate = rates(state, start + step * share, direction / np.linalg.norm(direction)).full()
        if not rate[6] > 0:
            raise ArithmeticError
        return step * rate.ravel()

    for (start, angle), burn in zip(angles, directions, strict=True):
        for j, interval in enumerate(burn):
            steering = BarycentricInterpolator(ca.collocation_points(DEGREE, "legendre"), interval)
            place = start + j * angle / INTERVALS, angle / INTERVALS
            try:
                x = solve_ivp(slope, (0, 1), x, args=(*place, steering), rtol=1e-9, atol=1e-11).y[
                    :, -1
                ]
            except ArithmeticError:
                return np.full(7, np.nan)
    return x


def _elements(orbit, reference):
    frame, own = (
        Rotation.from_euler("ZXZ", [each.raan, each.i, each.argp], degrees=True)
        for each in (reference, orbit)
    )
    apse, _, normal = (frame.inv() * own).as_matrix().T
    h, k = -normal[1] / (1 + normal[2]), normal[0] / (1 + normal[2])
    axes = np.array([[1 - k * k + h * h, 2 * h * k, -2 * k], [2 * h * k, 1 + k * k - h * h, 2 * h]])
    f, g = orbit.e * axes @ apse / (1 + h * h + k * k)
    return np.array([orbit.a * (1 - orbit.e**2), f, g, h, k])


def _rates(x, longitude, direction, craft):
    p, f, g, h, k, mass, _ = ca.vertsplit(x)
    radial, along, normal = ca.vertsplit(craft.thrust / mass * ca.sqrt(p) * direction)
    c, s = ca.cos(longitude), ca.sin(longitude)
    w, z, tilt = 1 + f * c + g * s, h * s - k * c, (1 + h * h + k * k) * normal / 2
    by_time = ca.vertcat(
        2 * p * along / w,
        radial * s + (((w + 1) * c + f) * along - z * g * normal) / w,
        -radial * c + (((w + 1) * s + g) * along + z * f * normal) / w,
        tilt * c / w,
        tilt * s / w,
        -craft.thrust / craft.exhaust_speed,
        1,
    )
    return by_time / (w * w / p**1.5 + z * normal / w)


def _programme(problem, first, last):
    """The variables are the burns' angles, each point's state and direction, and each end state."""
    points = ca.collocation_points(DEGREE, "legendre")
    derivative, continuity, _ = ca.collocation_coeff(points)
    count = problem.burns
    angles, nodes = ca.SX.sym("L", 2, count), ca.SX.sym("X", 10, count * INTERVALS * DEGREE)
    ends = ca.SX.sym("E", 7, count * INTERVALS)
    x, equal, inside, gaps = ca.DM([*first, 1, 0]), [], [], []
    for n in range(count):
        start, step = angles[0, n], angles[1, n] / INTERVALS
        if n:
            cut_off = angles[0, n - 1] + angles[1, n - 1]
            gaps.append(start - cut_off)
            passed = cut_off + gaps[-1] * ca.DM(COAST_NODES + 1) / 2
            paces = x[0] ** 1.5 / (1 + x[1] * ca.cos(passed) + x[2] * ca.sin(passed)) ** 2
            x = ca.vertcat(x[:6], x[6] + gaps[-1] / 2 * ca.dot(paces, COAST_WEIGHTS))
            inside.append(x[1] ** 2 + x[2] ** 2)
        for j in range(INTERVALS):
            block = nodes[:, (n * INTERVALS + j) * DEGREE : (n * INTERVALS + j + 1) * DEGREE]
            states = ca.horzcat(x, block[:7, :])
            for i, point in enumerate(points):
                at, direction = start + step * (j + point), block[7:, i]
                rates = _rates(block[:7, i], at, direction, problem.spacecraft)
                equal += [states @ derivative[:, i] - step * rates, ca.sumsqr(direction) - 1]
            x = ends[:, n * INTERVALS + j]
            equal.append(states @ continuity - x)
    equal = ca.vertcat(*equal, x[:5] - last)
    programme = {
        "x": ca.veccat(angles, nodes, ends),
        "f": -x[5],
        "g": ca.vertcat(equal, *inside, *gaps, x[6]),
    }
    zeros, coasts, points = [0] * equal.numel(), count - 1, nodes.shape[1]
    bounds = {
        "lbx": [-np.inf, 0] * count + [*LOWEST, -2, -2, -2] * points + LOWEST * ends.shape[1],
        "ubx": [np.inf, math.tau] * count + [*HIGHEST, 2, 2, 2] * points + HIGHEST * ends.shape[1],
        "lbg": zeros + [-np.inf] * coasts + [0] * coasts + [0],
        "ubg": zeros + [0.98] * coasts + [math.tau] * coasts + [problem.max_time or np.inf],
    }
    options = {"ipopt": IPOPT, "print_time": False, "show_eval_warnings": False}
    return ca.nlpsol("transfer", "ipopt", programme, options), bounds


def _guess(problem, first, last, random):
    """Return burns at random places, that go straight through the elements and steer that way."""
    count, craft = problem.burns, problem.spacecraft
    starts = np.cumsum(random.uniform(0.3, math.tau, count))
    shares = (np.arange(count * INTERVALS * DEGREE) + 0.5) / (count * INTERVALS * DEGREE)
    way = last - first
    nodes = []
    for share in shares:
        x = np.array([*first + share * way, 1 - 0.3 * share, 0])
        longitude = starts[int(share * count)]
        gauss = np.array([_rates(ca.DM(x), longitude, ca.DM(u), craft).full() for u in np.eye(3)])
        direction = gauss[:, :5, 0] @ (way / [x[0] ** 2, 1, 1, 0.25, 0.25])
        nodes.append([*x, *direction / np.linalg.norm(direction)])
    angle = min(0.3 / craft.thrust / count / (first[0] * last[0]) ** 0.75, 2)
    ends = np.array(nodes)[DEGREE - 1 :: DEGREE, :7]
    return np.concatenate([np.column_stack([starts, [angle] * count]), nodes, ends], axis=None)
