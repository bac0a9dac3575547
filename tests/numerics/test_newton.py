from functools import partial

import numpy as np
import pytest
from scipy.optimize import rosen, rosen_der, rosen_hess

from orbpack.numerics.budget import Budget
from orbpack.numerics.continuation import follow
from orbpack.numerics.errors import NumericalError
from orbpack.numerics.newton import maximise


class Unconstrained:
    on_boundary = False

    def __init__(self, functions, point):
        self.point = point
        self.cost, self.residual, self.hessian = (function(point) for function in functions)
        self.error = np.abs(self.residual).max()

    def factorise(self, damping):
        self.damping, self.matrix = damping, self.hessian + damping * np.eye(2)
        return np.linalg.eigvalsh(self.matrix).min() > 0

    def solve(self, residual):
        step = -np.linalg.solve(self.matrix, residual)
        return step, -self.damping * step

    def moved(self, step):
        return self.point + step

    def size(self, step):
        return np.linalg.norm(step)

    def reach(self, step):
        return 1 / self.size(step)


def settle(functions, start):
    return maximise(partial(Unconstrained, functions), np.array(start), 1e-11, 40, 1e-2).at.point


def test_it_follows_rosenbrocks_valley():
    assert settle((rosen, rosen_der, rosen_hess), [-1.2, 1.0]) == pytest.approx([1, 1])


def test_it_leaves_a_saddle_that_plain_newton_would_reach():
    well = (
        lambda x: x[0] ** 4 / 4 - x[0] ** 2 / 2 + x[1] ** 2,
        lambda x: np.array([x[0] ** 3 - x[0], 2 * x[1]]),
        lambda x: np.diag([3 * x[0] ** 2 - 1, 2]),
    )
    assert settle(well, [0.01, 0.3]) == pytest.approx([1, 0], abs=1e-10)


def test_it_converges_on_a_ring_of_solutions_without_drifting_round_it():
    ring = (
        lambda x: (x @ x - 1) ** 2 / 4,
        lambda x: (x @ x - 1) * x,
        lambda x: (x @ x - 1) * np.eye(2) + 2 * np.outer(x, x),
    )
    assert settle(ring, [0.9, 1.2]) == pytest.approx([0.6, 0.8], abs=1e-5)


def test_continuation_shortens_its_step_to_pass_and_gives_up_at_a_wall():
    def near(known, parameter):
        return parameter if abs(parameter - known) < 0.3 and parameter < 3 else None

    assert follow(near, 0.0, 0.0, 2.0, 1.0, 40) == 2.0
    assert follow(near, 0.0, 0.0, -2.0, 1.0, 40) == -2.0
    assert follow(near, 0.0, 0.0, 4.0, 1.0, 400) is None


def test_effort_runs_out():
    budget = Budget(10)
    budget.spend(12)
    with pytest.raises(NumericalError):
        budget.spend(1)
