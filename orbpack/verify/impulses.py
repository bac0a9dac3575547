"""The checks of a transfer by impulses, propagated again from its first state and costate."""

import math
from dataclasses import dataclass, replace

import numpy as np

from orbpack.model import Check, Problem, Trajectory, Transfer
from orbpack.model.transfer import Burn, Figure
from orbpack.model.vectors import Array, cross
from orbpack.numerics.errors import NumericalError, strict_arithmetic

from .boundaries import end_checks
from .equations import Motion
from .feasibility import dry_mass_check, transfer_time_check
from .flight import (
    HAMILTONIAN,
    MASS,
    MASS_COSTATE,
    POINT,
    POSITION,
    POSITION_COSTATE,
    PRIMER,
    TIME,
    VELOCITY,
    Arc,
    Propagator,
    lengths,
    slack,
)
from .limits import Clearance
from .samples import thinned
from .tolerances import TIME_ROUNDING, TIMING_SHARE, TOLERANCE, at_most, unit_of
from .units import Units
from .verdicts import judged

LEAST_SHARE = 1e-3  # of the speed: the slopes of a smaller delta-v are lost in rounding
COASTING = Motion()


@dataclass(frozen=True, eq=False)
class _Flight:
    """Scaled rows in order of time, with one before each impulse and one after it.

    The costates are divided by the primer's length at the first impulse.
    """

    units: Units
    primer_unit: float
    rows: Array
    before: list[int]  # the row of each impulse
    claimed: Array  # the point that the transfer gives for each
    hamiltonian: float  # on the longest coast


def checked_impulses(transfer: Transfer, propagate: Propagator) -> Transfer:
    """Return the transfer with its checks, the status that they support, and its trajectory.

    Its figures gain the residuals of the necessary conditions.
    """
    checks, trajectory, figures = impulse_evidence(transfer, propagate)
    names = {figure.name for figure in figures}
    figures += [figure for figure in transfer.figures if figure.name not in names]
    transfer = replace(transfer, figures=tuple(figures))
    return judged(transfer, checks, trajectory and thinned(trajectory))


def impulse_evidence(
    transfer: Transfer, propagate: Propagator
) -> tuple[list[Check], Trajectory | None, list[Figure]]:
    """Return the checks, all the samples and the residuals. Each impulse has two samples."""
    problem = transfer.problem
    checks = [_order(transfer), dry_mass_check(transfer), *_budget(transfer)]
    if not checks[0].passed:
        return checks, None, []
    try:
        with strict_arithmetic():
            flight = _propagated(transfer, propagate)
            rows, units = flight.rows, flight.units
            ends = rows[[0, -1], : VELOCITY.stop] * units.point[: VELOCITY.stop]
            figures = _residuals(flight, transfer)
            checks = [
                *end_checks(problem, ends[0], ends[1], transfer.delta_v, transfer.transfer_time),
                _continuity(flight),
                *checks,
                Clearance(problem).against(lengths(rows[:, POSITION]).min() * units.length),
                *transfer_time_check(transfer),
                _stationarity(flight, transfer, figures),
                _primer(flight, problem),
            ]
            return checks, _trajectory(flight, problem), figures
    except NumericalError:
        failure = Check(
            "final_orbit", math.inf, TOLERANCE, False, "the impulses cannot be propagated"
        )
        return [failure, *checks], None, []


def _propagated(transfer: Transfer, propagate: Propagator) -> _Flight:
    units, burns = Units.of(transfer.problem), transfer.burns
    unit = math.hypot(*burns[0].costate[VELOCITY])
    sizes = np.append(units.point[:7], np.repeat([unit / units.time, unit, 1], [3, 3, 1]))
    claimed = np.array([burn.state + burn.costate for burn in burns]) / sizes
    point = np.array(transfer.departure) / sizes if transfer.departure else claimed[0]
    times = np.array([0, *(burn.start for burn in burns), 0]) / units.time
    times[-1] = times[-2] + transfer.final_coast / units.time
    parts, before = [], []
    for n, duration in enumerate(np.diff(times).tolist()):
        part = _coast(point, Arc(times[n], duration, COASTING), propagate)
        parts.append(part)
        if n < len(burns):
            before.append(sum(map(len, parts)) - 1)
            point = _after(part[-1, POINT], burns[n], transfer.problem, units)
    longest = parts[int(np.diff(times).argmax())]
    hamiltonian = float(longest[0, HAMILTONIAN]) if times[-1] else 0.0
    return _Flight(units, unit, np.concatenate(parts), before, claimed, hamiltonian)


def _coast(point: Array, arc: Arc, propagate: Propagator) -> Array:
    if arc.duration:
        rows = propagate(point, arc)
        inner = rows[1:-1][np.unique(rows[1:-1, TIME], return_index=True)[1]]
        inside = (arc.start + inner[:, TIME] > arc.start) & (inner[:, TIME] < arc.duration)
        rows = np.concatenate([rows[:1], inner[inside], rows[-1:]])
        rows[:, TIME] = np.minimum(rows[:, TIME], arc.duration) + arc.start
        rows[-1, TIME] = arc.start + arc.duration
        return rows
    pull = point[PRIMER] @ point[POSITION] / math.hypot(*point[POSITION]) ** 3
    hamiltonian = point[POSITION_COSTATE] @ point[VELOCITY] - pull
    return np.append(point, [arc.start, hamiltonian, 0.0])[None]


def _after(point: Array, burn: Burn, problem: Problem, units: Units) -> Array:
    """Return the point after an impulse along the burn's own primer."""
    primer, point = np.array(burn.costate[VELOCITY]), point.copy()
    point[VELOCITY] += burn.delta_v / units.speed / math.hypot(*primer) * primer
    kept = math.exp(-burn.delta_v / problem.spacecraft.exhaust_speed)
    point[MASS] *= kept
    point[MASS_COSTATE] = 1
    return point


def _order(transfer: Transfer) -> Check:
    starts = [0.0, *(burn.start for burn in transfer.burns)]
    fault = ""
    if starts != sorted(starts) or not 0 <= transfer.final_coast < math.inf:
        fault = "the impulses are not in order of time"
    elif starts[1] and not transfer.departure:
        fault = "the flight starts with a coast, but has no state at departure"
    elif transfer.problem.forces:
        fault = "impulses are propagated under two-body gravity only"
    most = transfer.problem.burns or len(transfer.burns)
    if len(transfer.burns) > most:
        fault = f"the transfer needs {len(transfer.burns)} impulses, and burns allows {most}"
    return Check("impulses", len(transfer.burns), most, not fault, fault)


def _budget(transfer: Transfer) -> list[Check]:
    allowed, unit = transfer.problem.max_delta_v, unit_of(transfer.problem, "km/s")
    if allowed is None:
        return []
    fault = f"the transfer needs a delta-v of {transfer.delta_v:.10g}{unit}, not {allowed:.10g}"
    rounding = TIME_ROUNDING * Units.of(transfer.problem).speed
    excess = max((transfer.delta_v - rounding) / allowed - 1, 0.0)
    return [at_most("max_delta_v", excess, 2 * TOLERANCE * TIMING_SHARE, fault + unit)]


def _continuity(flight: _Flight) -> Check:
    reached, claimed = flight.rows[flight.before], flight.claimed
    jumps = np.abs(reached[:, MASS] - claimed[:, MASS]) + abs(flight.rows[0, MASS] - 1)
    radii = lengths(claimed[:, POSITION])
    jumps += lengths(reached[:, POSITION] - claimed[:, POSITION]) / radii
    jumps += lengths(reached[:, VELOCITY] - claimed[:, VELOCITY]) * np.sqrt(radii)
    jumps /= slack(reached, reached[:, TIME])
    fault = f"impulse {jumps.argmax() + 1} is not at the state that the spacecraft has then"
    return at_most("continuity", jumps.max(), TOLERANCE, fault)


def _residuals(flight: _Flight, transfer: Transfer) -> list[Figure]:
    """Return the slopes of Eckel and Vinh's V + k t, relative to the delta-v V.

    Those at the ends are for each radian of true anomaly. The multiplier is k t / V.
    """
    rows, problem = flight.rows, transfer.problem
    size = transfer.delta_v / flight.units.speed + LEAST_SHARE * math.hypot(*rows[0, VELOCITY])
    figures = []
    for name, orbit, row, sign in (
        ("departure", problem.initial, rows[0], 1),
        ("arrival", problem.final, rows[-1], -1),
    ):
        if orbit.true_anomaly is None:
            radian = (
                row[POSITION] @ row[POSITION] / math.hypot(*cross(row[POSITION], row[VELOCITY]))
            )
            figures.append(Figure(f"{name}_residual", -sign * row[HAMILTONIAN] * radian / size))
    reached, claimed = rows[flight.before], flight.claimed
    jumps = lengths(reached[:, PRIMER] - claimed[:, PRIMER])
    jumps += np.abs(lengths(claimed[:, PRIMER]) - 1)
    turning = np.minimum(lengths(claimed[:, POSITION]) ** 1.5, rows[-1, TIME])
    jumps += lengths(reached[:, POSITION_COSTATE] - claimed[:, POSITION_COSTATE]) * turning
    multiplier = flight.hamiltonian * rows[-1, TIME] * flight.units.speed / transfer.delta_v
    return [
        *(replace(figure, value=float(figure.value)) for figure in figures),
        Figure("primer_residual", float(jumps.max())),
        Figure("time_multiplier", float(multiplier)),
    ]


def _stationarity(flight: _Flight, transfer: Transfer, figures: list[Figure]) -> Check:
    values = {figure.name: figure.value for figure in figures}
    problem, last = transfer.problem, flight.rows[-1:]
    allowance = float(slack(last, last[:, TIME])[0] * lengths(flight.rows[:, PRIMER]).max())
    faults = {
        f"the {end} point is not the best on its orbit": abs(values.get(f"{end}_residual", 0))
        for end in ("departure", "arrival")
    }
    faults["the primer does not join the impulses' directions"] = values["primer_residual"]
    share = transfer.delta_v / flight.units.speed
    share /= share + LEAST_SHARE * math.hypot(*flight.rows[0, VELOCITY])
    multiplier = values["time_multiplier"] * share
    if not problem.time:
        faults["a shorter flight would be cheaper"] = -multiplier
        longest = (problem.max_time or math.inf) * (1 - TOLERANCE)
        if problem.objective == "fuel" and transfer.transfer_time < longest:
            faults["a longer flight would be cheaper"] = multiplier
    if problem.objective == "time" and last[0, TIME] and len(transfer.burns) > 1:
        faults["the delta-v that is left would buy time"] = 1 - transfer.delta_v / budget(problem)
    worst = max(faults, key=faults.__getitem__)
    return at_most("stationarity", faults[worst] / allowance, TOLERANCE, worst)


def budget(problem: Problem) -> float:
    """Return the most delta-v that the problem allows and the spacecraft holds."""
    craft, held = problem.spacecraft, math.inf
    if craft.dry_mass and craft.uses_propellant:
        held = craft.exhaust_speed * math.log(craft.mass / craft.dry_mass)
    return min(held, problem.max_delta_v or math.inf)


def _primer(flight: _Flight, problem: Problem) -> Check:
    """Where the primer is longer than 1, another impulse would lower the delta-v."""
    primer = lengths(flight.rows[:, PRIMER])
    worst = int(primer.argmax())
    time = flight.rows[worst, TIME] * flight.units.time
    fault = (
        f"{more_impulses(len(flight.before))} would do better: the"
        f" primer reaches {primer[worst]:.7g} at time {time:.6g}{unit_of(problem, 's')}"
    )
    return at_most("primer", max(primer[worst] - 1, 0.0), TOLERANCE, fault)


def more_impulses(count: int) -> str:
    """Name what a long primer asks for. One impulse cannot make up for a second by itself."""
    return "a third impulse" if count == 2 else "more impulses"


def _trajectory(flight: _Flight, problem: Problem) -> Trajectory:
    units, rows = flight.units, flight.rows
    primer, mass = lengths(rows[:, PRIMER]), rows[:, MASS] * units.mass
    return Trajectory(
        rows[:, TIME] * units.time,
        rows[:, POSITION] * units.length,
        rows[:, VELOCITY] * units.speed,
        mass,
        np.zeros(len(rows)),
        rows[:, PRIMER] / np.maximum(primer, np.finfo(float).tiny)[:, None],
        (primer - 1) * flight.primer_unit / mass,
        rows[:, HAMILTONIAN] * flight.primer_unit * units.speed / units.time,
        primer=primer,
    )


def primer_peak(
    transfer: Transfer, end: int, after: bool, propagate: Propagator
) -> tuple[float, Array]:
    """Return the primer's greatest length, and its place, on the orbit beside one impulse.

    The orbit is that before or ``after`` the first impulse (``end`` 0) or the last (-1). It must be
    an ellipse whose Hamiltonian is zero, so that the primer repeats itself.
    """
    units, burn = Units.of(transfer.problem), transfer.burns[end]
    point = np.array(burn.state + burn.costate)
    point[:7] /= units.point[:7]
    point[POSITION_COSTATE] *= units.time
    point[7:] /= math.hypot(*burn.costate[VELOCITY])
    if after:
        point = _after(point, burn, transfer.problem, units)
    inverse_a = 2 / math.hypot(*point[POSITION]) - point[VELOCITY] @ point[VELOCITY]
    rows = propagate(point, Arc(0.0, math.tau * inverse_a**-1.5, COASTING))
    primer = lengths(rows[:, PRIMER])
    return float(primer.max()), rows[primer.argmax(), POSITION] * units.length
