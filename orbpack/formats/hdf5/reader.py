"""An HDF5 file as a transfer."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, get_args, get_type_hints

import numpy as np

from orbpack.model import Burn, Check, Problem, Trajectory, Transfer
from orbpack.model.averaged import AveragedFlight
from orbpack.model.steering import Steering
from orbpack.model.transfer import Alternative, Figure, Status, burn_from
from orbpack.model.vectors import Array

from ..problem_file import parse_problem
from ..text import StrPath
from .consistency import (
    ConsistencyError,
    require_consistent,
    require_finite_columns,
    require_units,
)
from .layout import (
    ALTERNATIVES,
    AVERAGED,
    BURNS,
    FORMAT_VERSION,
    OPTIONAL_BURNS,
    OPTIONAL_TRAJECTORY,
    POINT,
    TOTALS,
    TRAJECTORY,
    constants,
    units_by_path,
)
from .opening import RESULT, open_hdf5
from .values import (
    FormError,
    read_array,
    read_columns,
    read_number,
    read_optional_numbers,
    read_text,
    read_values,
    require_choice,
)

MOST_RECORDS = 100_000  # of burns, optima or averaged samples: far more than any solver gives


def load_transfer(path: StrPath) -> Transfer:
    """Read a result file. Raise ``InputError`` if it is unreadable or contradicts itself."""
    with open_hdf5(path, RESULT, FORMAT_VERSION) as file:
        return _read_transfer(file)


def transfer_in(image: bytes, name: str) -> Transfer:
    """Read the bytes of a result file, which a complaint calls ``name``."""
    with open_hdf5(name, RESULT, FORMAT_VERSION, image) as file:
        return _read_transfer(file)


def _read_transfer(file: Any) -> Transfer:
    problem = parse_problem(read_text(file, "problem"), "problem")
    status = require_choice("status", read_text(file, "status"), get_args(Status))
    steering = read_text(file, "steering") if "steering" in file.attrs else "primer"
    burns = read_columns(file, "burns", BURNS, OPTIONAL_BURNS, MOST_RECORDS)
    require_finite_columns("burns", burns)
    attributes = {name: read_number(file, name) for name in constants(problem)}
    attributes |= read_optional_numbers(file, TOTALS)
    extras = read_optional_numbers(file, ("impulsive_delta_v", "solve_seconds", "final_coast"))
    transfer = Transfer(
        problem,
        _burns(problem, burns),
        method=read_text(file, "method"),
        status=status,
        reason=read_text(file, "reason") if "reason" in file.attrs else None,
        checks=_checks(file["checks"]) if "checks" in file else (),
        notes=tuple(read_values(file, "notes")) if "notes" in file.attrs else (),
        impulsive_delta_v=extras.get("impulsive_delta_v"),
        trajectory=_trajectory(file) if "trajectory" in file else None,
        solve_seconds=extras.get("solve_seconds", 0.0),
        departure=_departure(file) if "departure" in file else None,
        final_coast=extras.get("final_coast", 0.0),
        steering=require_choice("steering", steering, get_args(Steering)),
        alternatives=_alternatives(file) if "alternatives" in file else (),
        figures=_figures(file["figures"]) if "figures" in file else (),
        averaged=_averaged(file) if "averaged" in file or status == "estimate" else None,
    )
    if not all(isinstance(note, str) for note in transfer.notes):
        raise FormError("the attribute notes is not text.")
    units = units_by_path(problem)
    require_units(_stated_units(file, units), units)
    require_consistent(transfer, attributes)
    return transfer


def _stated_units(file: Any, paths: Iterable[str]) -> dict[str, str]:
    labelled = (path for path in paths if path in file and "units" in file[path].attrs)
    return {path: read_text(file[path], "units") for path in labelled}


def _burns(problem: Problem, columns: dict[str, Array]) -> tuple[Burn, ...]:
    burns = []
    rows = zip(*(columns[name].tolist() for name in BURNS), strict=True)
    for number, (start, duration, state, costate) in enumerate(rows, 1):
        if state[6] <= 0:
            raise ConsistencyError(f"burn {number} starts with a mass of {state[6]:g}.")
        burn = burn_from(problem.spacecraft, start, duration, np.array(state + costate))
        if duration == 0 and "delta_v" in columns:
            burn = replace(burn, delta_v=float(columns["delta_v"][number - 1]))
        burns.append(burn)
    return tuple(burns)


def _trajectory(file: Any) -> Trajectory:
    samples = read_columns(file, "trajectory", TRAJECTORY, OPTIONAL_TRAJECTORY)
    require_finite_columns("trajectory", samples)
    return Trajectory(**samples)


def _averaged(file: Any) -> AveragedFlight:
    columns = read_columns(file, "averaged", AVERAGED, most_rows=MOST_RECORDS)
    require_finite_columns("averaged", columns)
    points = np.hstack([columns.pop(name) for name in POINT])
    return AveragedFlight(**columns, points=points)


def _departure(file: Any) -> tuple[float, ...]:
    point = {name: read_array(file, f"/departure/{name}", each.row) for name, each in POINT.items()}
    require_finite_columns("departure", point)
    return tuple(np.concatenate(list(point.values())).tolist())


def _alternatives(file: Any) -> tuple[Alternative, ...]:
    stored = read_columns(file, "alternatives", ALTERNATIVES, most_rows=MOST_RECORDS)
    columns = (each.tolist() for each in stored.values())
    return tuple(Alternative(int(burns), *totals) for burns, *totals in zip(*columns, strict=True))


def _figures(group: Any) -> tuple[Figure, ...]:
    kinds = get_args(get_type_hints(Figure)["kind"])
    columns = (read_values(group, key) for key in ("name", "value", "kind"))
    return tuple(
        Figure(str(name), float(value), require_choice("kind of figure", str(kind), kinds))
        for name, value, kind in zip(*columns, strict=True)
    )


def _checks(group: Any) -> tuple[Check, ...]:
    columns = (read_values(group, key) for key in ("name", "value", "limit", "passed", "detail"))
    return tuple(
        Check(str(name), float(value), float(limit), bool(passed), str(detail))
        for name, value, limit, passed, detail in zip(*columns, strict=True)
    )
