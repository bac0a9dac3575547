"""How an exact flight swings about the averaged one, to first order."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import COLUMNS, COSTATE, LONGITUDE, ORBIT, SPENT, TIME, TURN, H, K, P
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack_kernels.averaging import revolutions

from ..multi_arc.path import AVERAGED, COAST, LENGTH, MultiArcPath

LIFT_POINTS = 32  # on a revolution: Newton's method takes care of what they miss
NO_DRIFT = 1e-7  # of the plane in a radian, beside which a force's own is too slight to measure


def swings(control: ControlProblem, point: Array, count: int) -> tuple[Array, Array, Array]:
    """Return the 16 variables less their means, at even longitudes from zero.

    The first array is the forces' part and the second the rest. The third is the outages' margin.
    """
    start = point[None].copy()
    start[:, LONGITUDE] = 0
    (coast,), (engine,), (margin,) = revolutions(start, control.parameters, count)
    rest = engine * (margin > 0)[:, None]
    rest[:, TIME], coast[:, TIME] = coast[:, TIME], 0
    return _integral(coast), _integral(rest), margin


def lifted(control: ControlProblem, points: Array) -> Array:
    """Return mean points as an exact flight has them, each at its own longitude."""
    coast, engine, margin = revolutions(points, control.parameters, LIFT_POINTS)
    weights = _integral(np.eye(LIFT_POINTS))[0]
    result = points.copy()
    result[:, :LENGTH] += weights @ coast
    result[:, :LENGTH] += np.einsum("jn,jnv->jv", weights * (margin > 0), engine)
    result[:, LONGITUDE] = points[:, LONGITUDE]
    return result


def calibrated(control: ControlProblem, orbits: Array) -> ControlProblem:
    """Return the problem with its forces scaled so that the mean nodes of some orbits drift truly.

    The average leaves out the square of J2. That is a thousandth of a drift which may be hundreds
    of degrees, beside a gap of a few.
    """
    if not control.dynamics.perturbed:
        return control
    coasting, count = replace(control, dynamics=control.dynamics.coasting), len(orbits)
    means = np.zeros((count, COLUMNS))
    means[:, ORBIT], means[:, LENGTH] = orbits[:, ORBIT], TURN
    means[:, COSTATE + P], means[:, COSTATE + SPENT] = 1, -1
    path = MultiArcPath(coasting, means, np.full(count, AVERAGED, np.int8), np.zeros((2, 6)))
    averaged = path.propagate(means, path.modes)
    start = lifted(coasting, means)
    exact = path.propagate(start, np.full(count, COAST), 1e-11) - lifted(coasting, averaged)

    def drift(ends: Array) -> Array:
        return ((ends - means)[:, H : K + 1] / ends[:, TIME, None]).ravel()

    first, true = drift(averaged), drift(averaged + exact)
    share = 1 + (true - first) @ first / (first @ first + NO_DRIFT**2)
    return replace(control, dynamics=replace(control.dynamics, force_share=float(share)))


def _integral(rates: Array) -> Array:
    """Return the periodic integral, with no mean, of rows at even steps round a revolution."""
    harmonics = np.fft.rfft(rates, axis=0)
    harmonics[0], harmonics[-1] = 0, 0
    harmonics[1:] /= 1j * np.arange(1, len(harmonics))[:, None]
    return np.fft.irfft(harmonics, axis=0)
