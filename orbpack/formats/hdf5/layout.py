"""What a result file holds, for the reader and the writer alike."""

from typing import NamedTuple

from orbpack.model import Problem
from orbpack.model.keys import stated

from ..units import unit_names

FORMAT_VERSION = 2  # the latest. It adds to 1 the group /averaged, and keys of the problem


class Column(NamedTuple):
    """A dataset: the shape of one row, and its units in terms of length, mass and time.

    ``least_time_units`` replace them where the costates count time and not mass.
    """

    row: tuple[int, ...]
    units: str
    least_time_units: str | None = None


POINT = {
    "state": Column((7,), "{length}, {length}/{time}, {mass}"),
    "costate": Column(
        (7,),
        "{mass}/{length}, {mass} {time}/{length}, 1",
        "{time}/{length}, {time}^2/{length}, {time}/{mass}",
    ),
}
BURNS = {"start": Column((), "{time}"), "duration": Column((), "{time}"), **POINT}
OPTIONAL_BURNS = {"delta_v": Column((), "{length}/{time}")}
TRAJECTORY = {
    "time": Column((), "{time}"),
    "position": Column((3,), "{length}"),
    "velocity": Column((3,), "{length}/{time}"),
    "mass": Column((), "{mass}"),
    "throttle": Column((), "1"),
    "thrust_direction": Column((3,), "1"),
    "switching_function": Column((), "{time}/{length}", "{time}^2/({length} {mass})"),
    "hamiltonian": Column((), "{mass}/{time}", "1"),
}
OPTIONAL_TRAJECTORY = {"primer": Column((), "1"), "steering_angle": Column((), "deg")}
AVERAGED = {
    "time": Column((), "{time}"),
    "revolutions": Column((), "1"),
    "delta_v": Column((), "{length}/{time}"),
    "throttle": Column((), "1"),
    **POINT,
}
ALTERNATIVES = {
    "burns": Column((), "1"),
    "final_mass": Column((), "{mass}"),
    "delta_v": Column((), "{length}/{time}"),
    "transfer_time": Column((), "{time}"),
}
ROOT_UNITS = (
    "length: {length}, mass: {mass}, time: {time}, mu: {length}^3/{time}^2, "
    "thrust: {mass} {length}/{time}^2, exhaust_speed: {length}/{time}"
)
TOTALS = ("final_mass", "delta_v", "transfer_time", "burn_time")


def units_by_path(problem: Problem) -> dict[str, str]:
    """Return the attribute ``units`` of the root, and of every dataset that a file may have."""
    groups = {
        "burns": BURNS | OPTIONAL_BURNS,
        "departure": POINT,
        "trajectory": TRAJECTORY | OPTIONAL_TRAJECTORY,
        "alternatives": ALTERNATIVES,
        "averaged": AVERAGED,
    }
    least_time, names = problem.objective == "time", vars(unit_names(problem.body))
    templates = {"/": ROOT_UNITS} | {
        f"/{group}/{name}": (least_time and column.least_time_units) or column.units
        for group, columns in groups.items()
        for name, column in columns.items()
    }
    return {path: template.format_map(names) for path, template in templates.items()}


def constants(problem: Problem) -> dict[str, float]:
    """Return the root attributes with which anyone can propagate the burns again."""
    return {
        "mu": float(problem.body.mu),
        "thrust": float(problem.spacecraft.mean_thrust),
        "exhaust_speed": float(problem.spacecraft.exhaust_speed),
    }


def format_version(problem: Problem) -> int:
    """Return the oldest version that can hold the problem, so that older releases read it too."""
    return max((spec.version for _, _, spec in stated(problem) if spec), default=1)
