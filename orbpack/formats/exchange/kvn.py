"""The keyword = value notation that the orbit messages share."""

import re
import textwrap
import unicodedata
from datetime import UTC, datetime

import numpy as np

from orbpack.model import Transfer
from orbpack.model.ephemeris import TICK, UnitSizes
from orbpack.physics.forces import forces_of
from orbpack.version import __version__

from .reference import UNKNOWN, Reference
from .utc import dates

NUMBER = "% .15e"  # the 16 digits that the standard allows
WIDTH = 90  # of a comment's text
LONGEST_VALUE = 200  # with its keyword, within the standard's 254 characters to a line


def plain(text: str) -> str:
    """Return the user's text as a value: one line of upper-case ASCII, that reads as no unit."""
    letters = unicodedata.normalize("NFKD", " ".join(text.split()).upper())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.sub(r"[^ -~]|[][=]", "_", bare.upper())[:LONGEST_VALUE].strip() or UNKNOWN


def assign(keyword: str, value: str | float, unit: str = "") -> str:
    text = value if isinstance(value, str) else (NUMBER % (value + 0.0)).strip()
    return f"{keyword} = {text} [{unit}]" if unit else f"{keyword} = {text}"


def comment(text: str) -> list[str]:
    return [f"COMMENT {line}" for line in textwrap.wrap(text, WIDTH)]


def header(message: str, transfer: Transfer, reference: Reference, *comments: str) -> list[str]:
    """Return the header of an OEM or an OPM, with the transfer and its forces in comments."""
    problem, sizes = transfer.problem, reference.sizes or UnitSizes()
    forces = [f"GM {problem.body.mu * sizes.mu:.15g} km**3/s**2"]
    forces += [force.comment(problem, sizes) for force in forces_of(problem)]
    if (share := problem.spacecraft.duty_cycle) < 1 and not transfer.is_impulsive:
        margin = f"Burns have {share:.15g} of the engine's thrust and mass flow: its duty cycle."
        comments = (margin, *comments)
    return [
        assign(f"CCSDS_{message}_VERS", "2.0"),
        *comment(
            f"A transfer planned by orbpack {__version__}, with status {transfer.status} and "
            f"delta-v {transfer.delta_v * sizes.speed:.9g} km/s."
        ),
        *comment(f"Forces besides thrust: {'; '.join(forces)}."),
        *comment("The axes are inertial, and those in which the problem gave its orbits."),
        *(line for text in comments for line in comment(text)),
        assign("CREATION_DATE", f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%S}"),
        assign("ORIGINATOR", "ORBPACK"),
    ]


def metadata(reference: Reference) -> list[str]:
    return [
        assign("OBJECT_NAME", plain(reference.name)),
        assign("OBJECT_ID", plain(reference.identifier)),
        assign("CENTER_NAME", plain(reference.center)),
        assign("REF_FRAME", plain(reference.frame)),
        *([assign("REF_FRAME_EPOCH", date(held, 0.0))] if (held := reference.frame_epoch) else []),
        assign("TIME_SYSTEM", "UTC"),
    ]


def date(epoch: datetime, seconds: float) -> str:
    return dates(epoch, np.array([round(seconds / TICK)]))[0]
