"""What a problem and its answer are: frozen dataclasses, with no input or output."""

from .body import Body
from .errors import InputError
from .forces import Drag, Forces
from .orbit import Orbit
from .problem import Problem
from .spacecraft import Spacecraft
from .transfer import Alternative, Burn, Check, Figure, Trajectory, Transfer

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
]
