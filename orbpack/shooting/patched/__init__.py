"""The Modified Patched Method of Chuang and Goodson, in equinoctial elements.

In free time, under two-body gravity, the elements and their costates are constant on a coast.
So only burns are integrated, and each is tied only to its neighbours.
"""

from ..path import Method
from .conversion import NAME, transfer_of
from .editing import leaving_at_zero
from .path import PatchedPath
from .solver import CLOSE, change_thrust, converge, polish, raise_to, shorten

__all__ = [
    "CLOSE",
    "METHOD",
    "PatchedPath",
    "change_thrust",
    "converge",
    "polish",
    "raise_to",
    "shorten",
]


def _finished(path: PatchedPath) -> PatchedPath:
    return leaving_at_zero(polish(path)) if path.control.symmetric else polish(path)


METHOD = Method(NAME, converge, converge, _finished, transfer_of)
