"""The simulated flights of a guidance file."""

import os
from dataclasses import fields
from pathlib import Path
from typing import get_args

from orbpack.model import InputError, Problem
from orbpack.model.guidance import Dispersion, Strategy

from ..hdf5.reader import DAMAGE
from ..problem_file import parse_problem
from ..text import StrPath
from .hdf5 import GUIDANCE_VERSION


def load_dispersions(path: StrPath) -> tuple[Problem, dict[Strategy, Dispersion]]:
    """Return the problem, and how its flights ended under each strategy."""
    import h5py

    name = os.fspath(path)
    try:
        with Path(path).open("rb") as stream, h5py.File(stream, "r") as file:
            if file.attrs["guidance_version"] != GUIDANCE_VERSION:
                raise InputError(f"{name}: a guidance file in a later format. Upgrade orbpack.")
            if "dispersion" not in file:
                raise InputError(f"{name}: it holds no flights. Run orbpack guide with --samples.")
            groups = file["dispersion"]
            dispersions = {
                strategy: Dispersion(*(groups[strategy][f.name][()] for f in fields(Dispersion)))
                for strategy in get_args(Strategy)
                if strategy in groups
            }
            return parse_problem(file.attrs["problem"], name), dispersions
    except InputError:
        raise
    except DAMAGE:
        raise InputError(f"{name}: damaged or cut short. Run orbpack guide again.") from None
