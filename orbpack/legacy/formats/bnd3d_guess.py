"""The guess and solution files of bnd3d: nodes from last to first, then the switching times."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from orbpack.formats.text import StrPath
from orbpack.model import InputError

from ..guesses import Mesh
from .fortran import FIXED_DECIMALS, fixed, fixed_constant, whole, write_lines
from .lines import Lines
from .parameters import (
    LABEL_WIDTH,
    LABELS,
    MULTIPLIERS,
    ParameterFile,
    end_multipliers,
    parameter_lines,
    read_parameters,
    with_mass,
)

STATE = ("X", "Y", "Z", "U", "V", "W", "M")
COLUMNS = ("T", *STATE, *(f"L-{name}" for name in STATE), "TF", *MULTIPLIERS)
POINT, DURATION = slice(1, 15), 15
END_ROUNDING = 1e-9  # how far from 0 and 1 the first and last normalised times may be


@dataclass(frozen=True, eq=False)
class Bnd3dFile(ParameterFile):
    """The file does not say whether the time is fixed, so a problem that is read has none."""

    mesh: Mesh


def read_bnd3d_guess(path: StrPath) -> Bnd3dFile:
    lines = Lines(path, LABEL_WIDTH, LABELS)
    problem, g0, spare = read_parameters(lines)
    intervals = lines.integer("the number of intervals", 1)
    promise = f"the count of {intervals} intervals on line {lines.number}"
    rows = lines.table(COLUMNS, intervals + 1, "the table of nodes", promise)
    first = lines.number
    if rows[0, 0] > rows[-1, 0]:
        rows = rows[::-1]
    else:
        first -= intervals
    times, duration = rows[:, 0], float(rows[0, DURATION])
    if (back := np.flatnonzero(np.diff(times) <= 0)).size:
        number = first + (-1 if first == lines.number else 1) * int(back[0] + 1)
        raise lines.error("T expected to fall from each node to the next.", number)
    if max(abs(times[0]), abs(times[-1] - 1)) > END_ROUNDING:
        raise lines.error(f"T expected to run from 1 to 0, not {times[-1]:g} to {times[0]:g}.")
    if duration <= 0:
        raise lines.error(f"TF expected, a number above zero, but found {duration:g}.", first)
    problem = with_mass(problem, rows[0, 7], lines, first)
    switches = tuple(duration * time for time in _read_switches(lines))
    with lines.blamed("the switching points"):
        problem = replace(problem, burns=len(switches) // 2 + 1)
    times[[0, -1]] = 0, 1
    mesh = Mesh(problem, duration, times * duration, rows[:, POINT].copy(), switches)
    return Bnd3dFile(mesh, g0=g0, spare=spare, warnings=tuple(lines.warnings))


def write_bnd3d_guess(path: StrPath, record: Bnd3dFile) -> None:
    write_lines(path, _lines(record))


def node_lines(mesh: Mesh) -> Iterator[str]:
    """Return a row in the 26 columns for each node, from first to last."""
    multipliers = end_multipliers(mesh.points[0], mesh.points[-1], mesh.problem.body.mu)
    tail = ", ".join(map(fixed, [mesh.duration, *multipliers]))
    for time, point in zip(mesh.times, mesh.points.tolist(), strict=True):
        yield " " + ", ".join([*map(fixed, [time / mesh.duration, *point]), tail])


def _read_switches(lines: Lines) -> list[float]:
    count = lines.integer("the number of switching points")
    if count > len(lines):
        raise lines.error(f"{count} switching times expected, but {len(lines)} lines follow.")
    times = [0.0]
    for k in range(1, count + 1):
        time = lines.real(f"switching time {k}", FIXED_DECIMALS)
        if not times[-1] <= time <= 1:
            raise lines.error(
                f"switching time {k} expected, from {times[-1]:g} to 1, but found {time:g}."
            )
        times.append(time)
    return times[1:]


def _lines(record: Bnd3dFile) -> Iterator[str]:
    mesh = record.mesh
    if mesh.switches is None or len(mesh.times) < 2:
        raise InputError("this format needs the switching times, and a node at each end.")
    yield from parameter_lines(mesh.problem, record, fixed_constant, fixed)
    yield f" {whole(len(mesh.times) - 1, 5)}"
    yield f" {','.join(COLUMNS)}"
    yield from reversed(list(node_lines(mesh)))
    yield f" {whole(len(mesh.switches), 5)}"
    yield from (f" {fixed(time / mesh.duration)}" for time in mesh.switches)
