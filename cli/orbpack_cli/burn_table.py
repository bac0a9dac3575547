"""The report's tables of burns, of impulses and of other optima."""

import numpy as np

from orbpack.formats.end_points import conic_elements, cut_off_state, impulse_vector
from orbpack.formats.problem_file import has_mass
from orbpack.formats.units import unit_names
from orbpack.model import Body, Burn, Transfer

from .tables import INDENT, column, table

Column = tuple[str, str, list[str]]  # heading, unit and cells

DIGITS = 6  # enough to tell neighbouring burns apart; JSON and HDF5 have the rest
OPTIMUM_DIGITS = 10  # neighbouring optima can agree to six
ANGLE_DECIMALS = 3
MOST_ROWS = 100  # two screens; a longer table would bury the totals
END_ROWS = 10  # shown at each end of a table that is cut


def burn_table(transfer: Transfer) -> list[str]:
    """Return a row for each burn: when, how long, how much, and the orbit that it leaves."""
    body, count = transfer.problem.body, len(transfer.burns)
    units = unit_names(body)
    cut = count > MOST_ROWS
    shown = [k for k in range(count) if not (cut and END_ROWS <= k < count - END_ROWS)]
    burns = [transfer.burns[k] for k in shown]
    starts = column([burn.start for burn in burns], DIGITS)
    if transfer.is_impulsive:
        name, times = "impulse", [("time", units.time, starts)]
    else:
        lengths = column([burn.duration for burn in burns], DIGITS)
        name, times = "burn", [("ignition", units.time, starts), ("length", units.time, lengths)]
    columns = [
        (name, "", [str(k + 1) for k in shown]),
        *times,
        ("delta-v", units.speed, column([burn.delta_v for burn in burns], DIGITS)),
        *_orbits_after(transfer, burns),
    ]
    lines = lines_of(columns, body)
    if cut:
        rest = f"burns {END_ROWS + 1} to {count - END_ROWS}"
        lines.insert(-END_ROWS, f"{INDENT}... {rest} are in the --json and -o outputs ...")
    return lines


def impulse_table(transfer: Transfer) -> list[str]:
    """Return each impulse's position and change of velocity, in the frame of the problem."""
    burns, units = transfer.burns, unit_names(transfer.problem.body)
    columns = [("impulse", "", [str(k + 1) for k in range(len(burns))])]
    for prefix, unit, vectors in (
        ("", units.length, np.array([burn.state[:3] for burn in burns])),
        ("dv_", units.speed, np.array([impulse_vector(burn) for burn in burns])),
    ):
        # The largest component sets the decimals, so that rounding noise shows as zero.
        decimals = len(column([np.abs(vectors).max()], DIGITS + 1)[0].partition(".")[2])
        for axis, values in zip("xyz", vectors.T, strict=True):
            columns.append((prefix + axis, unit, [f"{x:z.{decimals}f}" for x in values]))
    return lines_of(columns, transfer.problem.body)


def alternative_table(transfer: Transfer) -> list[str]:
    """Return a row for each of the other local optima."""
    others, problem = transfer.alternatives, transfer.problem
    units = unit_names(problem.body)
    totals = [
        *([("final mass", units.mass, "final_mass")] if has_mass(problem.spacecraft) else []),
        ("delta-v", units.speed, "delta_v"),
        ("transfer time", units.time, "transfer_time"),
    ]
    counted = "impulses" if transfer.is_impulsive else "burns"
    columns = [(counted, "", [str(other.burns) for other in others])]
    for heading, unit, name in totals:
        columns.append((heading, unit, column([getattr(o, name) for o in others], OPTIMUM_DIGITS)))
    return lines_of(columns, problem.body)


def lines_of(columns: list[Column], body: Body) -> list[str]:
    cells = [
        [name, unit if body.physical_units or unit == "deg" else "", *values]
        for name, unit, values in columns
    ]
    return [line for line in table(list(zip(*cells, strict=True)), right=True) if line]


def _orbits_after(transfer: Transfer, burns: list[Burn]) -> list[Column]:
    """Return the elements at each cut-off, or nothing if the transfer has no samples."""
    body = transfer.problem.body
    states = [cut_off_state(transfer, burn) for burn in burns]
    orbits = [conic_elements(state, body.mu) for state in states if state is not None]
    if len(orbits) < len(burns):
        return []
    return [
        ("a", unit_names(body).length, column([orbit["a"] for orbit in orbits], DIGITS)),
        ("e", "", [f"{orbit['e']:.6f}" for orbit in orbits]),
        *((name, "deg", [angle_cell(o[name]) for o in orbits]) for name in ("i", "raan", "argp")),
    ]


def angle_cell(degrees: float) -> str:
    # Rounding comes first so that noise just below zero does not print as 360.000.
    return f"{round(degrees, ANGLE_DECIMALS) % 360:.{ANGLE_DECIMALS}f}"
