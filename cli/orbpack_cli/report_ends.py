"""The report's table of osculating and mean elements at each end."""

from orbpack.formats.declared_keys import clock_time
from orbpack.formats.end_points import End, arrival_of, departure_of
from orbpack.formats.units import unit_names
from orbpack.model import Problem, Transfer
from orbpack.model.local_time import DAY, local_time_of
from orbpack.model.problem import final_moves, uses_local_time

from .burn_table import Column, angle_cell, lines_of
from .tables import column

DIGITS = 7  # a metre, in low orbit
ANGLES = ("i", "raan", "argp", "true_anomaly")
HOUR = 3600  # s


def ends_table(transfer: Transfer) -> list[str]:
    """Return a row for each end's elements of each kind, if they say more than the problem does."""
    problem = transfer.problem
    if not (problem.forces.zonal_degree or final_moves(problem) or uses_local_time(problem)):
        return []
    ends: list[tuple[str, float, End | None]] = [
        ("departure", 0.0, departure_of(transfer)),
        ("arrival", transfer.transfer_time, arrival_of(transfer)),
    ]
    rows = [
        (place, kind, time, elements)
        for place, time, end in ends
        if end
        for kind, elements in (("osculating", end.osculating), ("mean", end.mean))
        if elements
    ]
    if not rows:
        return []
    places, kinds, times, orbits = zip(*rows, strict=True)
    columns: list[Column] = [
        ("end", "", list(places)),
        ("elements", "", list(kinds)),
        ("a", unit_names(problem.body).length, column([each["a"] for each in orbits], DIGITS)),
        ("e", "", [f"{each['e']:.6f}" for each in orbits]),
        *((name, "deg", [angle_cell(each[name]) for each in orbits]) for name in ANGLES),
    ]
    if uses_local_time(problem):
        nodes = zip(orbits, times, strict=True)
        columns.append(("ltan", "", [_clock(problem, each["raan"], time) for each, time in nodes]))
    return lines_of(columns, problem.body)


def _clock(problem: Problem, raan: float, time: float) -> str:
    assert problem.epoch
    seconds = round(local_time_of(raan, problem.epoch, time) * HOUR) % DAY
    return f"{clock_time(seconds / HOUR)}:00"[: len("00:00:00")]
