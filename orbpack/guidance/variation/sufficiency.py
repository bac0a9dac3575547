"""Whether an extremal is a local maximum, with all its switching times and free ends free."""

import math
from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from orbpack.model import Transfer
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError, strict_arithmetic

from .extremal import Extremal, NotCoveredError, linearise
from .local import MOTION
from .surfaces import REDUNDANT, orbit_surface, rotations_of
from .sweep import (
    NOISE,
    ROUNDING,
    Station,
    Value,
    arrival_surface,
    conjugate_time,
    end_value,
    sweep,
)

Verdict = Literal["maximum", "saddle", "inconclusive"]

BURN_STEPS = 2  # the count is exact for any steps; only the margin's later digits depend on them
LEAST_MARGIN = 1e-5  # ten times as far from exact as the checks let an extremal be
WIDEST_MARGIN = 0.999  # at 1 the steering would cost nothing
MARGIN_BISECTIONS = 12  # of its logarithm: two sure digits
AT_SWITCH = 1e-5  # of a step: a conjugate point this near its end is at the end


@dataclass(frozen=True)
class SecondOrder:
    """The verdict of the second variation. In least time, a maximum is one of the time saved.

    ``margin`` is the least loss of any neighbouring transfer, as a share of the cosine loss of its
    change of steering. It is positive at a maximum and negative at a saddle, and ends at 1 and
    -1. ``conjugate_point`` is the latest time from which a saddle can be improved.
    """

    verdict: Verdict
    detail: str
    margin: float | None = None
    conjugate_point: float | None = None
    symmetries: int = 0


def second_order(transfer: Transfer, *, measure: bool = True) -> SecondOrder:
    """Test a checked transfer. Unless told to ``measure``, leave out the margin, to save time."""
    try:
        with strict_arithmetic():
            test = _Test(_without_idle_coasts(linearise(transfer, BURN_STEPS)))
            result = test.verdict(transfer.status == "extremal")
            if measure and result.verdict != "inconclusive":
                return replace(result, margin=test.margin(1 if result.verdict == "maximum" else -1))
            return result
    except NotCoveredError as error:
        return SecondOrder("inconclusive", str(error))
    except (NumericalError, np.linalg.LinAlgError):
        return SecondOrder("inconclusive", "the second variation is singular")


def _without_idle_coasts(extremal: Extremal) -> Extremal:
    """In free time a two-body coast at an end only frees that end's point, which shows symmetry."""
    problem, legs = extremal.problem, list(extremal.legs)
    if extremal.timed or problem.forces.perturbed or problem.objective == "time":
        return extremal
    if not legs[0].burning:
        problem = replace(problem, initial=replace(problem.initial, true_anomaly=None))
        del legs[0]
    if not legs[-1].burning:
        problem = replace(problem, final=replace(problem.final, true_anomaly=None))
        del legs[-1]
    return replace(extremal, problem=problem, legs=tuple(legs))


class _Test:
    def __init__(self, extremal: Extremal) -> None:
        problem, self.extremal = extremal.problem, extremal
        start, initial = extremal.legs[0].steps[0].point, problem.initial
        self.departure = orbit_surface(start, initial, extremal.scale, initial.true_anomaly is None)
        self.arrival = arrival_surface(extremal, problem.final.true_anomaly is None)
        self.end = end_value(self.arrival, extremal.legs, extremal.timed)

    @cached_property
    def choices(self) -> Array:
        """The moves of the departure, less the rotations that turn the transfer into its equal."""
        forces = self.extremal.legs[0].arc.dynamics.forces
        radius = float(np.linalg.norm(self.departure.point[:3]))
        kept = [all(force.is_symmetric_about(n, radius) for force in forces) for n in range(3)]
        axes = np.eye(3)[:, kept]
        turning = np.vstack([self.departure.turning(), self.arrival.turning()])
        symmetries = axes @ _null_space(turning @ axes)
        moves = self.departure.along @ rotations_of(self.departure.point) @ symmetries
        return _null_space(moves.T)

    def start(self, share: float) -> Value:
        """Return the value at departure, with the choice of departure among its pivots."""
        value = deque(sweep(self.end, self.extremal.legs, share), maxlen=1)[0].value
        form, closed = value.form[MOTION], value.closed()[:, MOTION]
        moves = self.departure.tangents @ self.choices
        curvature = self.choices.T @ self.departure.curvature @ self.choices
        pivots = np.linalg.eigvalsh(moves.T @ form @ closed @ moves + curvature)
        terms = np.abs(moves.T) @ np.abs(form) @ np.abs(closed) @ np.abs(moves)
        in_doubt = bool((np.abs(pivots) < ROUNDING * terms.max(initial=0.0)).any())
        return Value(value.form, value.wrong + int((pivots > 0).sum()), value.in_doubt or in_doubt)

    def verdict(self, lawful: bool) -> SecondOrder:
        """``lawful`` says whether the switching law holds, so that no further burn can help."""
        symmetries = self.choices.shape[0] - self.choices.shape[1]
        start = self.start(LEAST_MARGIN)
        require_clear(start)
        if start.improvements <= 0:
            compared = "transfer" if lawful else "transfer with the same burns and coasts"
            return SecondOrder(
                "maximum", f"every nearby {compared} is worse", symmetries=symmetries
            )
        start = self.start(-LEAST_MARGIN)
        require_clear(start)
        if start.improvements <= 0:
            detail = f"its margin is within {LEAST_MARGIN:g} of zero, so some change costs nothing"
        elif start.normality < 10 * NOISE:
            detail = "it is abnormal: no small change can correct every error at arrival"
        else:
            found = conjugate_point(sweep(self.end, self.extremal.legs))
            time, place = found or (self.extremal.legs[0].arc.start, "at the choice of departure")
            detail = f"a nearby transfer is better, for a conjugate point lies {place}"
            time = float(time * self.extremal.scale.time)
            return SecondOrder("saddle", detail, None, time, symmetries)
        return SecondOrder("inconclusive", detail, symmetries=symmetries)

    def margin(self, sign: int) -> float:
        """Return the share of the steering's cost that must be forgiven to change the verdict."""

        def holds(size: float) -> bool:
            return (self.start(sign * size).improvements <= 0) == (sign > 0)

        low, high = LEAST_MARGIN, WIDEST_MARGIN
        if holds(high):
            return float(sign)
        for _ in range(MARGIN_BISECTIONS):
            middle = math.sqrt(low * high)
            low, high = (middle, high) if holds(middle) else (low, middle)
        return sign * float(f"{math.sqrt(low * high):.2g}")


def require_clear(value: Value) -> None:
    if value.in_doubt:
        raise NotCoveredError(
            "some switch matters so little that rounding hides its effect, as between orbits"
            " that are nearly the same"
        )


def conjugate_point(stations: Iterable[Station]) -> tuple[float, str] | None:
    """Return the time of the first one that a sweep meets, and its place in words."""
    station = next((each for each in stations if each.value.improvements > 0), None)
    if station is None:
        return None
    leg, step = station.leg, station.step
    end = step.time + step.duration
    if not leg.burning:  # a coast has one choice, and that is made at its end
        return end, f"at the ignition of burn {leg.burn}"
    time = conjugate_time(station)
    if step is leg.steps[-1] and end - time < AT_SWITCH * step.duration:
        return end, f"at the cut-off of burn {leg.burn}"
    return time, f"within burn {leg.burn}"


def _null_space(matrix: Array) -> Array:
    if not matrix.size:
        return np.eye(matrix.shape[1])
    _, sizes, right = np.linalg.svd(matrix)
    null: Array = right[int((sizes > REDUNDANT).sum()) :].T
    return null
