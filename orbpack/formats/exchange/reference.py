"""What an exchange file states about its numbers: object, centre, frame, epoch and units."""

import re
from dataclasses import dataclass
from datetime import datetime

from orbpack.model import InputError, Problem
from orbpack.model.body import NAMED_BODIES
from orbpack.model.ephemeris import UnitSizes
from orbpack.model.forces import EARTH_LIKE
from orbpack.model.problem import uses_local_time

from ..text import quoted
from ..units import NUMBER, parse_quantity

UNKNOWN = "UNKNOWN"  # the standard's word for a name that cannot be given
EARTH_FRAME = "EME2000"
EPOCH_FRAME = "TOD"  # the standard has no mean equator of a date, and this is within 0.006 degrees
DATED_FRAMES = re.compile("TOD|MOD|TEME", re.I)
ROTATING_FRAMES = re.compile(r"ITRF|ECEF|FIXED|^(GRC|TDR|EFG|GTOD|MOON.(ME|PA))|^IAU.", re.I)


@dataclass(frozen=True)
class Reference:
    """With no ``sizes`` the numbers stay in the problem's own units, and there is no ``epoch``."""

    name: str
    identifier: str
    center: str
    frame: str
    epoch: datetime | None
    sizes: UnitSizes | None
    frame_epoch: datetime | None = None  # the date of axes that are held at a date


def parse_sizes(text: str) -> UnitSizes:
    """Read a length, a mass and a time such as ``6378.137 km, kg, 806.8 s``."""
    words, kinds = [word.strip() for word in text.split(",")], ("length", "mass", "time")
    if len(words) != len(kinds):
        raise InputError("expected a length, a mass and a time, as in 6600km,kg,849.3s.")
    sizes = [
        parse_quantity(word if NUMBER.match(word) else f"1 {word}", kind, physical=True)
        for word, kind in zip(words, kinds, strict=True)
    ]
    if min(sizes) <= 0:
        raise InputError("each must be greater than zero.")
    return UnitSizes(*sizes)


def center_of(problem: Problem, sizes: UnitSizes | None) -> str:
    """Return the body's name or, if it has none, that of the named body with nearly its mu."""
    if problem.body.name:
        return problem.body.name.upper()
    mu = problem.body.mu * sizes.mu if sizes else 0.0
    alike = (name for name, (each, *_) in NAMED_BODIES.items() if abs(mu / each - 1) <= EARTH_LIKE)
    return next(alike, UNKNOWN).upper()


def default_frame(problem: Problem, center: str) -> str:
    """Return Earth's usual frame. Elsewhere none is usual, so claim only that it is inertial."""
    if uses_local_time(problem):
        return EPOCH_FRAME
    if center == "EARTH":
        return EARTH_FRAME
    return "INERTIAL" if center == UNKNOWN else f"{center}_INERTIAL"


def require_inertial(frame: str) -> None:
    if ROTATING_FRAMES.search(frame):
        raise InputError(
            f"{quoted(frame)} turns with the body, and the states are inertial. "
            "Name the frame of the problem's elements."
        )
