"""A transfer's samples as a table that a spreadsheet opens."""

import csv
import io

import numpy as np

from orbpack.model import Problem, Trajectory, Transfer
from orbpack.model.averaged import AveragedFlight
from orbpack.model.ephemeris import TICK, UnitSizes
from orbpack.model.vectors import Array

from ..mean_orbits import mean_orbit
from ..spreadsheet import text_cell
from .reference import Reference
from .utc import dates

BLOCK = 10_000  # rows at a time, since a long flight's numbers as objects would take a gigabyte


def format_csv(transfer: Transfer, samples: Trajectory, reference: Reference) -> str:
    return _table(samples.time, _numbers(transfer, samples, reference.sizes), reference)


def format_averaged_csv(problem: Problem, flight: AveragedFlight, reference: Reference) -> str:
    numbers = _mean_numbers(problem, flight, reference.sizes)
    return _table(flight.time, numbers, reference, status="estimate")


def _table(time: Array, numbers: dict[str, Array], reference: Reference, **more: str) -> str:
    """Return a heading and a row for each sample.

    What the numbers refer to is repeated on every row: CSV has no comments, and a preamble
    would keep most readers from finding the heading.
    """
    epochs = [""] * len(time)
    if reference.epoch and reference.sizes:
        ticks = np.rint(time * reference.sizes.time / TICK).astype(np.int64)
        epochs = dates(reference.epoch, ticks)
    labels = {
        "time_system": "UTC" if reference.epoch else "MET",
        "center": reference.center,
        "frame": reference.frame,
        "object": reference.name,
        **more,
    }
    table = np.column_stack(list(numbers.values())) + 0.0
    ending = _line([text_cell(label) for label in labels.values()])
    blocks = [_line([*numbers, "epoch", *labels])]
    for first in range(0, len(table), BLOCK):
        rows = zip(
            table[first : first + BLOCK].tolist(), epochs[first : first + BLOCK], strict=True
        )
        blocks.append("".join(f"{','.join(map(repr, row))},{date},{ending}" for row, date in rows))
    return "".join(blocks)


def _line(cells: list[str]) -> str:
    text = io.StringIO()
    csv.writer(text).writerow(cells)
    return text.getvalue()


def _numbers(transfer: Transfer, samples: Trajectory, sizes: UnitSizes | None) -> dict[str, Array]:
    """Return the columns by name. A name ends in its unit, unless that is the user's own."""
    km, kg, s, km_s = ("_km", "_kg", "_s", "_km_s") if sizes else ("",) * 4
    sizes = sizes or UnitSizes()
    columns = {f"time{s}": samples.time * sizes.time}
    for pattern, vectors in (
        (f"{{}}{km}", samples.position * sizes.length),
        (f"v{{}}{km_s}", samples.velocity * sizes.speed),
    ):
        columns |= dict(zip(map(pattern.format, "xyz"), vectors.T, strict=True))
    if transfer.problem.spacecraft.uses_propellant:
        columns[f"mass{kg}"] = samples.mass * sizes.mass
    columns["throttle"] = samples.throttle
    columns |= dict(zip(map("u{}".format, "xyz"), samples.thrust_direction.T, strict=True))
    if samples.primer is not None:
        columns["primer"] = samples.primer
    if samples.steering_angle is not None:
        columns["steering_angle_deg"] = samples.steering_angle
    if transfer.problem.objective == "fuel" and not transfer.is_impulsive:
        columns[f"switching_function{s}{km}"] = samples.switching_function / sizes.speed
    return columns


def _mean_numbers(
    problem: Problem, flight: AveragedFlight, sizes: UnitSizes | None
) -> dict[str, Array]:
    km, kg, s, km_s = ("_km", "_kg", "_s", "_km_s") if sizes else ("",) * 4
    sizes = sizes or UnitSizes()
    columns = {f"time{s}": flight.time * sizes.time, "revolutions": flight.revolutions}
    orbits = [mean_orbit(problem, flight, k) for k in range(len(flight.time))]
    unscaled = {"e": "", "i": "_deg", "raan": "_deg", "argp": "_deg"}
    for name in orbits[0]:
        size = 1.0 if name in unscaled else sizes.length
        values = np.array([orbit[name] for orbit in orbits])
        columns[f"mean_{name}{unscaled.get(name, km)}"] = values * size
    if problem.spacecraft.uses_propellant:
        columns[f"mass{kg}"] = flight.points[:, 6] * sizes.mass
    return columns | {f"delta_v{km_s}": flight.delta_v * sizes.speed, "throttle": flight.throttle}
