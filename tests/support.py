"""What several test files need."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

import orbpack
from orbpack import Body, Orbit, Problem, Spacecraft
from orbpack.control.dynamics import Dynamics
from orbpack.physics.engines import ConstantThrust
from orbpack.verify.equations import UNIT, Motion

ROOT = Path(__file__).parents[1]


def problem(initial, final, burns, thrust=0.1, exhaust_speed=1.0, radius=None, dry_mass=0.0):
    """Return a problem with mu = 1 and unit mass, from tuples of elements."""
    spacecraft = Spacecraft(1.0, thrust, exhaust_speed, dry_mass)
    return Problem(Body(1.0, radius), spacecraft, Orbit(*initial), Orbit(*final), burns)


def posed(config, **changes):
    return replace(orbpack.load_problem(ROOT / "configs" / f"{config}.yaml"), **changes)


@cache
def solved(config):
    return orbpack.solve(posed(config))


def with_engine(problem, **changes):
    return replace(problem, spacecraft=replace(problem.spacecraft, **changes))


def failed_checks(transfer):
    return {check.name for check in transfer.checks if not check.passed}


def central_differences(function, point, step=1e-6):
    """Return the derivatives of a function of a flat array, one column for each variable."""
    shifts = step * np.eye(len(point))
    return np.array([(function(point + d) - function(point - d)) / (2 * step) for d in shifts]).T


def figures(transfer):
    return {figure.name: figure.value for figure in transfer.figures}


def rocket(thrust, inverse_exhaust, *forces):
    """Return the solver's dynamics, from scaled numbers."""
    return Dynamics(ConstantThrust(thrust, inverse_exhaust), forces)


def motion_of(problem):
    """Return the checks' equations in the problem's own units, which must have mu = 1."""
    return replace(Motion.of(problem, UNIT), thrust=problem.spacecraft.thrust)
