"""The simulated flights of a guidance file."""

from dataclasses import fields
from typing import Any, get_args

from orbpack.model import InputError, Problem
from orbpack.model.guidance import Dispersion, Strategy

from ..hdf5.opening import GUIDANCE, open_hdf5
from ..hdf5.values import count_rows, read_array, read_text
from ..problem_file import parse_problem
from ..text import StrPath
from .hdf5 import GUIDANCE_VERSION

ROWS = {"element_errors": (3,)}  # the others have one number for each flight


def load_dispersions(path: StrPath) -> tuple[Problem, dict[Strategy, Dispersion]]:
    """Return the problem, and how its flights ended under each strategy."""
    with open_hdf5(path, GUIDANCE, GUIDANCE_VERSION) as file:
        groups = {strategy: f"/dispersion/{strategy}" for strategy in get_args(Strategy)}
        flown = {name: _dispersion(file, group) for name, group in groups.items() if group in file}
        if not flown:
            raise InputError("it holds no flights. Run orbpack guide with --samples.")
        return parse_problem(read_text(file, "problem"), "problem"), flown


def _dispersion(file: Any, group: str) -> Dispersion:
    flights = count_rows(file, f"{group}/diverged")
    columns = {}
    for name in (field.name for field in fields(Dispersion)):
        path = f"{group}/{name}"
        values = read_array(file, path, (flights, *ROWS.get(name, ())))
        columns[name] = values.astype(file[path].dtype)
    return Dispersion(**columns)
