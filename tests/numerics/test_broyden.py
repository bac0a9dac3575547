from dataclasses import dataclass

import numpy as np
import pytest
from scipy.linalg import block_diag

from orbpack.numerics.almost_block_diagonal import AlmostBlockDiagonal
from orbpack.numerics.broyden import Limits, error_of, find_root, refine
from support import central_differences


@dataclass
class Point:
    function: object
    x: np.ndarray
    jacobians: list

    @property
    def residual(self):
        return self.function(self.x)

    def inverse(self, restraint):
        self.jacobians.append(jacobian := central_differences(self.function, self.x))
        return lambda residual: restrained(jacobian, residual, restraint)

    def moved(self, step):
        return Point(self.function, self.x + step, self.jacobians)


def restrained(matrix, residual, restraint):
    size = matrix.shape[1]
    stacked = np.vstack([matrix, restraint * np.eye(size)])
    return np.linalg.lstsq(stacked, np.append(residual, np.zeros(size)), rcond=0)[0]


def solve(function, start, **limits):
    steps = []
    start = Point(function, np.array(start, dtype=float), [])
    return *find_root(start, Point.moved, Limits(**limits), steps.append), steps


def crossing(x):
    return np.array([x @ x - 2, np.exp(x[0] - 1) + x[1] ** 3 - 2])


def test_broyden_updates_save_jacobians_on_the_example_of_dennis_and_schnabel():
    last, stop, steps = solve(crossing, [1.2, 1.3], tolerance=1e-13)
    assert (stop, last.at.x) == ("converged", pytest.approx([1, 1]))
    assert len(last.at.jacobians) == sum(not step.updates for step in steps[1:]) < last.number


def test_damping_solves_the_arctangent_where_full_steps_diverge():
    last, stop, steps = solve(lambda x: np.arctan(20 * x), [0.2])
    assert (stop, last.at.x) == ("converged", pytest.approx([0], abs=1e-9))
    assert steps[1].relaxation < 1


def test_a_circle_of_roots_is_met_at_the_nearest_point():
    last, stop, _ = solve(lambda x: (x @ x - 1) * x, [0.9, 1.2])
    assert (stop, last.at.x) == ("converged", pytest.approx([0.6, 0.8], abs=1e-3))


def test_each_limit_stops_the_iteration():
    assert solve(crossing, [1.5, 2], iterations=2)[1] == "iterations"
    assert solve(lambda x: x * x + 1, [0.3], least_relaxation=0.1)[1] == "relaxation"
    loose, tight = (solve(crossing, [1.5, 2], tolerance=each)[0] for each in (1e-2, 1e-12))
    assert loose.number < tight.number
    assert error_of(refine(loose.at, Point.moved)) < 1e-13


@pytest.mark.parametrize(("head", "restraint"), [(1, 1e-10), (2, 0.3), (3, 1e-3)])
def test_almost_block_diagonal_system_matches_dense_least_squares(head, restraint):
    random = np.random.default_rng(head)
    first, last = np.vsplit(random.normal(size=(4, 4)), [head])
    links, residual = random.normal(size=(5, 4, 8)), random.normal(size=24)
    dense = block_diag(first, np.zeros((20, 16)), last)
    for k, link in enumerate(links):
        dense[head + 4 * k : head + 4 * k + 4, 4 * k : 4 * k + 8] = link
    step = AlmostBlockDiagonal(first, links, last).inverse(restraint)(residual)
    assert step == pytest.approx(restrained(dense, residual, restraint), rel=1e-7)
