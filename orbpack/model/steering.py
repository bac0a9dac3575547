"""The steering laws that a transfer can be stored with."""

from dataclasses import dataclass
from typing import Literal

Steering = Literal["primer", "tangential", "table"]


@dataclass(frozen=True)
class Law:
    """Where a law's directions come from, and what the report says of it."""

    by_costates: bool = False
    by_table: bool = False  # the trajectory's steering angle, which is then no mere sample
    words: str | None = None


LAWS: dict[Steering, Law] = {
    "primer": Law(by_costates=True),
    "tangential": Law(words="along the velocity"),
    "table": Law(by_table=True, words="as tabulated in the trajectory"),
}
