"""The Modified Patched Method of Chuang and Goodson, in equinoctial elements.

In free time, under two-body gravity, the elements and their costates are constant on a coast.
So only burns are integrated, and each is tied only to its neighbours.
"""

from .solver import (
    CLOSE,
    Chain,
    change_thrust,
    converge,
    polish,
    raise_ceiling,
    raise_floor,
    shorten,
)

__all__ = [
    "CLOSE",
    "Chain",
    "change_thrust",
    "converge",
    "polish",
    "raise_ceiling",
    "raise_floor",
    "shorten",
]
