"""The optimum of the orbit-averaged problem, as a result."""

from orbpack.model import Problem, Transfer
from orbpack.numerics.budget import Budget

from .trace import Trace


def estimate(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    return Transfer(problem, (), method="averaged", reason="the averaged problem is not solved")
