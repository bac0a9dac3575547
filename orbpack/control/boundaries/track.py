"""The coast of a target under gravity, for as long as it is asked about."""

import math

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.physics.gravity import Gravity

from ..elements import LONGITUDE, TURN, P, mean_longitudes, period

MOST_REVOLUTIONS = 20_000  # bounds the work that a wild step of Newton's method can ask for
KNOT_DRIFT, MOST_KNOT_TURNS = 0.1, 16  # radians of precession between knots, and revolutions
STENCIL = 8  # knots: the error is then below the mean elements' own ripple, a billionth


class Track:
    """It keeps a place for each revolution from ``start``, so that no coast is flown twice."""

    def __init__(self, gravity: Gravity, start: Array) -> None:
        self.gravity, self._period = gravity, float(period(start))
        # With few digits in the stride, its multiples and what is left of a time are exact.
        self._stride = float(np.float32(self._period)) if gravity else self._period
        self._places, self._turns = [start], [0.0]
        drift = TURN * gravity.size_at(start[P])
        turns = min(KNOT_DRIFT / drift, MOST_KNOT_TURNS) if drift else MOST_KNOT_TURNS
        self._knot_spacing = self._stride * max(1, round(turns))
        self._knots: list[Array] = []

    def at(self, times: Array) -> tuple[Array, Array]:
        """Return the osculating places, and apart from them their longitudes' whole turns."""
        self._require_near(times)
        counts = np.maximum(times // self._stride, 0).astype(int)
        if self.gravity:
            self._reach(counts.max())
            starts = np.array([self._places[n] for n in counts])
            turns = np.array([self._turns[n] for n in counts])
        else:
            starts, turns = np.tile(self._places[0], (len(times), 1)), TURN * counts
        return starts + self.gravity.changes(starts, times - counts * self._stride), turns

    def smoothed(self, times: Array) -> Array:
        """Return the mean elements and the mean longitude, by Lagrange's interpolation."""
        self._require_near(times)
        steps = times / self._knot_spacing
        firsts = np.maximum(steps.astype(int) - STENCIL // 2 + 1, 0)
        if len(wanted := np.arange(len(self._knots), firsts.max() + STENCIL)):
            places, turns = self.at(wanted * self._knot_spacing)
            means = self.gravity.mean(places, phased=True)
            means[:, LONGITUDE] = mean_longitudes(means) + turns
            self._knots += list(means)
        nodes, same = np.arange(STENCIL), np.eye(STENCIL, dtype=bool)
        factors = ((steps - firsts)[:, None, None] - nodes) / (nodes[:, None] - nodes + same)
        weights = np.where(same, 1.0, factors).prod(axis=2)
        knots = np.array([self._knots[first : first + STENCIL] for first in firsts])
        smoothed: Array = knots[:, 0] + np.einsum("nk,nkj->nj", weights, knots - knots[:, :1])
        return smoothed

    def _require_near(self, times: Array) -> None:
        if not ((times > -self._period) & (times < MOST_REVOLUTIONS * self._period)).all():
            raise NumericalError("the time is beyond the target's coast")

    def _reach(self, count: int) -> None:
        stride = np.array([self._stride])
        while len(self._places) <= count:
            place = self._places[-1] + self.gravity.changes(self._places[-1][None], stride)[0]
            turns = math.floor(place[LONGITUDE] / TURN)
            place[LONGITUDE] -= TURN * turns
            self._turns.append(TURN * (round(self._turns[-1] / TURN) + turns))
            self._places.append(place)
