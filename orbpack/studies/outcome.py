"""What became of one case."""

from dataclasses import dataclass, field

PENDING = "pending"  # the status of a case that a stopped study has not yet solved
BAD_INPUT = "bad input: "  # starts the reason of a case that is at fault itself

# The numbers that every table has, and their kinds. A method's own figures follow them.
RESULTS = {
    "final_mass": "mass",
    "delta_v": "speed",
    "transfer_time": "time",
    "burn_time": "time",
    "burn_count": "number",
    "impulsive_delta_v": "speed",
}


@dataclass(frozen=True)
class Outcome:
    """A row of the table, less the varied keys. ``case`` counts from 0.

    ``numbers`` holds a value and its unit under each name. ``result`` is the packed result file,
    which a failed case lacks.
    """

    case: int
    status: str
    reason: str = ""
    numbers: dict[str, tuple[float, str]] = field(default_factory=dict)
    result: bytes = b""
    notes: str = ""


class StudyError(Exception):
    """The study cannot go on, through no fault of its input. What is finished is kept."""
