"""The faults in a result file that show without propagating it."""

import math

import numpy as np

from orbpack.model import InputError, Trajectory, Transfer
from orbpack.model.averaged import AveragedFlight
from orbpack.model.transfer import law_of
from orbpack.model.vectors import Array

from ..text import quoted
from .layout import TOTALS, constants

IMPULSIVE_ERROR = 1e-3  # relative; between orbits that nearly touch it is only this sure
ROUNDING = 1e-10  # relative; room for a writer that sums or converts in another order
MASS_ERROR = 1e-3  # of the initial mass; an averaged flight integrates it apart from delta-v
# The equations take up to fifth powers of a state in the orbit's units, and square the costates.
LARGEST_RATIO, LARGEST_COSTATE = 1e30, 1e150


class ConsistencyError(InputError):
    """A result file that has the right form, but whose content cannot be true."""


def require_finite_columns(group: str, columns: dict[str, Array]) -> None:
    for name, values in columns.items():
        if not np.isfinite(values).all():
            raise ConsistencyError(f"/{group}/{name} holds a value that is not finite.")


def require_units(stated: dict[str, str], true: dict[str, str]) -> None:
    """Refuse other units than the format's: the numbers, or else their readers, would be wrong."""
    for path, units in stated.items():
        if units.replace(" ", "") != true[path].replace(" ", ""):
            raise ConsistencyError(
                f"the units of {path} are {quoted(units)}, but the format's are {true[path]!r}."
            )


def require_consistent(transfer: Transfer, stored: dict[str, float]) -> None:
    """Refuse a transfer that cannot be propagated, or whose stored numbers are not its own."""
    _require_equal(stored, constants(transfer.problem), "the stored problem gives")
    if transfer.trajectory is not None:
        _require_samples(transfer.trajectory)
    if transfer.averaged:
        _require_averaged(transfer, transfer.averaged)
    # A failed transfer need not be a flight, and may still serve as a guess.
    if transfer.status != "failed":
        _require_propagable(transfer)
        _require_coasts(transfer)
        _require_within_precision(transfer)
        _require_within_limits(transfer)
        totals = {name: getattr(transfer, name) for name in TOTALS if name in stored}
        source = "the stored samples give" if transfer.averaged else "the stored burns give"
        _require_equal(stored, totals, source)


def _require_equal(stored: dict[str, float], facts: dict[str, float], source: str) -> None:
    for name, fact in facts.items():
        if not math.isclose(stored[name], fact, rel_tol=ROUNDING):
            raise ConsistencyError(f"{name} is {stored[name]:.12g}, but {source} {fact:.12g}.")


def _require_samples(trajectory: Trajectory) -> None:
    time = trajectory.time
    if not time.size or (time[1:] < time[:-1]).any():
        raise ConsistencyError("/trajectory/time is empty or runs backwards.")


def _require_averaged(transfer: Transfer, flight: AveragedFlight) -> None:
    if transfer.status not in ("estimate", "failed"):
        raise ConsistencyError(f"it is stored as {transfer.status}, but holds an averaged flight.")
    if transfer.burns or transfer.trajectory or transfer.departure:
        raise ConsistencyError("it holds both an averaged flight and an exact one.")
    for name in ("time", "revolutions", "delta_v"):
        values = getattr(flight, name)
        slack = ROUNDING * np.abs(values).max(initial=0)
        if not values.size or abs(values[0]) > slack or (values[1:] < values[:-1] - slack).any():
            raise ConsistencyError(f"/averaged/{name} does not rise from zero.")
    if flight.throttle.min() < -ROUNDING or flight.throttle.max() > 1 + ROUNDING:
        raise ConsistencyError("/averaged/throttle is not between 0 and 1.")
    craft, mu = transfer.problem.spacecraft, transfer.problem.body.mu
    position, velocity, mass = flight.points[:, :3], flight.points[:, 3:6], flight.points[:, 6]
    with np.errstate(all="ignore"):
        is_bound = np.linalg.norm(position, axis=1) * (velocity**2).sum(axis=1) < 2 * mu
        if not (is_bound & np.cross(position, velocity).any(axis=1)).all():
            raise ConsistencyError("/averaged/state has a mean orbit that is not an ellipse.")
        error = mass / craft.mass - np.exp(-flight.delta_v / craft.exhaust_speed)
    if np.abs(error).max() > MASS_ERROR:
        raise ConsistencyError("/averaged/state has a mass that its delta-v does not leave.")


def _require_within_precision(transfer: Transfer) -> None:
    points = {f"burn {n}": burn.state + burn.costate for n, burn in enumerate(transfer.burns, 1)}
    points |= {"/departure": transfer.departure} if transfer.departure else {}
    rows = {name: np.array([point]) for name, point in points.items()}
    if samples := transfer.trajectory:
        rows["/trajectory"] = np.hstack([samples.position, samples.velocity])
    if transfer.averaged:
        rows["/averaged"] = transfer.averaged.points
    size = transfer.problem.final.a
    fastest = LARGEST_RATIO * math.sqrt(transfer.problem.body.mu / size)
    for name, values in rows.items():
        positions, velocities, costates = np.hsplit(np.abs(values), [3, 6])
        reach = positions.max(axis=1)
        faults = {
            "position": reach.min() < size / LARGEST_RATIO or reach.max() > size * LARGEST_RATIO,
            "velocity": velocities.max() > fastest,
            "mass or costate": costates.max(initial=0) > LARGEST_COSTATE,
        }
        for fault, found in faults.items():
            if found:
                raise ConsistencyError(f"{name} has a {fault} out of all scale with the orbits.")


def _require_within_limits(transfer: Transfer) -> None:
    allowed, ideal = transfer.problem.burns, transfer.impulsive_delta_v
    if allowed and len(transfer.burns) > allowed:
        raise ConsistencyError(f"it has {len(transfer.burns)} burns; its problem allows {allowed}.")
    # Precession or drag can do part of the impulses' work.
    most = math.inf if transfer.problem.forces.perturbed else transfer.delta_v
    if ideal is not None and not 0 <= ideal <= most * (1 + IMPULSIVE_ERROR):
        raise ConsistencyError(f"impulsive_delta_v is {ideal:.6g}, but the burns need less.")


def _require_coasts(transfer: Transfer) -> None:
    if not 0 <= transfer.final_coast < math.inf:
        raise ConsistencyError(f"final_coast is {transfer.final_coast:g}.")
    if transfer.departure is None:
        if transfer.final_coast and not transfer.burns:
            raise ConsistencyError("it is one coast, but /departure is missing.")
    elif transfer.departure[6] <= 0 or not any(transfer.departure[:3]):
        raise ConsistencyError("/departure has no mass, or is at the body's centre.")


def _require_propagable(transfer: Transfer) -> None:
    cut_off, impulsive = 0.0, transfer.is_impulsive
    aimed, coasts_first = law_of(transfer).by_costates, transfer.departure is not None
    if law_of(transfer).by_table and transfer.trajectory is None:
        raise ConsistencyError("it is steered by the table in /trajectory, which is missing.")
    for number, burn in enumerate(transfer.burns, 1):
        faults = {
            f"has a length of {burn.duration:g}": burn.duration <= 0 and not impulsive,
            "starts before departure": burn.start < 0,
            "does not start at departure, and /departure is missing": (
                number == 1 and burn.start > 0 and not coasts_first
            ),
            "starts before the previous cut-off": burn.start < cut_off * (1 - ROUNDING),
            "uses more than the spacecraft's whole mass": math.isinf(burn.delta_v),
            "starts at the body's centre": not any(burn.state[:3]),
            "starts at rest, so on no orbit": not any(burn.state[3:6]),
            "has a zero primer, so no thrust direction": aimed and not any(burn.costate[3:6]),
        }
        for fault, found in faults.items():
            if found:
                raise ConsistencyError(f"burn {number} {fault}.")
        cut_off = burn.start + burn.duration
