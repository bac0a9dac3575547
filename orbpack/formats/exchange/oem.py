"""The Orbit Ephemeris Message, version 2.0."""

from collections.abc import Sequence
from datetime import datetime

from orbpack.model import Transfer
from orbpack.model.ephemeris import Segment

from . import kvn
from .reference import Reference
from .utc import dates

STATE_LINE = " ".join(["%s", *[kvn.NUMBER] * 6])


def format_oem(
    transfer: Transfer,
    segments: Sequence[Segment],
    reference: Reference,
    epoch: datetime,
    comments: Sequence[str] = (),
) -> str:
    """Return the message. A reader never interpolates between segments, and so across no switch."""
    lines = kvn.header("OEM", transfer, reference, *comments)
    metadata = kvn.metadata(reference)
    for segment in segments:
        labels = dates(epoch, segment.ticks)
        lines += [
            "",
            "META_START",
            *kvn.comment(segment.name),
            *metadata,
            kvn.assign("START_TIME", labels[0]),
            kvn.assign("STOP_TIME", labels[-1]),
            kvn.assign("INTERPOLATION", "LAGRANGE"),
            kvn.assign("INTERPOLATION_DEGREE", str(segment.degree)),
            "META_STOP",
            "",
        ]
        rows = zip(labels, (segment.states + 0.0).tolist(), strict=True)
        lines.append("\n".join(STATE_LINE % (label, *state) for label, state in rows))
    return "\n".join(lines) + "\n"
