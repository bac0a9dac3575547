"""Fuel-optimal multi-burn orbit transfers, with no guess. Only what ``__all__`` lists is public."""

from .escape.planning import escape
from .formats.hdf5 import load_transfer, save_transfer
from .formats.problem_file import load_problem
from .impulse.planning import impulse
from .model import (
    Alternative,
    Body,
    Burn,
    Check,
    Drag,
    Figure,
    Forces,
    InputError,
    Orbit,
    Problem,
    Spacecraft,
    Trajectory,
    Transfer,
)
from .search import solve
from .version import __version__

__all__ = [
    "Alternative",
    "Body",
    "Burn",
    "Check",
    "Drag",
    "Figure",
    "Forces",
    "InputError",
    "Orbit",
    "Problem",
    "Spacecraft",
    "Trajectory",
    "Transfer",
    "__version__",
    "escape",
    "impulse",
    "load_problem",
    "load_transfer",
    "save_transfer",
    "solve",
]
