"""Chebyshev series of values at the extreme points, from 1 to -1, along an array's second axis.

Real and imaginary parts never mix, so a complex step passes through.
"""

from typing import Any

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

NEWTON_STEPS = 4  # from a chord between two nodes


def crossings(nodes: Array, values: Array) -> Array:
    """Return the arc cosine of the node at which each rising column passes through zero."""
    if not (values[-1] > 0).all():
        raise NumericalError("the period is far from the osculating one")
    orders, series = np.arange(len(nodes))[:, None], _series(values[None])[0]
    phases = np.array([np.interp(0, column, np.arccos(nodes)) for column in values.T])
    for _ in range(NEWTON_STEPS):
        slopes = (-orders * series * np.sin(orders * phases)).sum(axis=0)
        phases -= (series * np.cos(orders * phases)).sum(axis=0) / slopes
    return phases


def _cosine_transform(values: Any) -> Any:
    mirrored = np.ascontiguousarray(np.concatenate([values, values[:, -2:0:-1]], axis=1))
    transform = np.fft.rfft(mirrored.view(float), axis=1).real
    return np.ascontiguousarray(transform).view(values.dtype)


def _series(values: Any) -> Any:
    series = _cosine_transform(values) / (values.shape[1] - 1)
    series[:, [0, -1]] /= 2
    return series


def antiderivative(values: Any) -> Any:
    """Return the series of the integral from the first node, over nodes that span a unit."""
    series = _series(values)
    series[:, 0] *= 2
    orders = np.arange(1, values.shape[1] - 1)[:, None, None]
    integral = np.zeros_like(series)
    integral[:, 1:-1] = (series[:, 2:] - series[:, :-2]) / (4 * orders)
    integral[:, 0] = -integral.sum(axis=1)
    return integral


def integrals(values: Any) -> Any:
    """Return that integral at each node."""
    series = antiderivative(values)
    series[:, 0] *= 2
    return _cosine_transform(series) / 2
