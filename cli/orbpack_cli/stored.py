"""The transfer in a result file or a legacy file. The latter stores no status, so it is checked."""

from collections.abc import Callable
from dataclasses import replace

from orbpack.formats.hdf5 import load_transfer
from orbpack.legacy.methods.sampling import node_gap
from orbpack.model import Transfer
from orbpack.propagation.compiled import checked
from orbpack.verify.tolerances import TOLERANCE, at_most

from .inputs import Guess, load_guess, recognise, with_inferred_time

Judge = Callable[[Transfer], Transfer]


def load_stored(path: str) -> Guess:
    """Read a file that holds a transfer, which a problem file does not."""
    found, kind = recognise(path, "hdf5")
    if kind in ("hdf5", "yaml"):
        return Guess(found, "hdf5", load_transfer(found))
    return with_inferred_time(load_guess(found, kind))


def judged(guess: Guess, judge: Judge = checked) -> Transfer:
    """Return the transfer with fresh checks, and for a legacy file one of its other nodes."""
    transfer = judge(guess.transfer())
    if isinstance(guess.content, Transfer):
        return transfer
    fault = "the file's nodes do not all lie on the flight"
    nodes = at_most("nodes", node_gap(guess.content), TOLERANCE, fault)
    transfer = replace(transfer, checks=(*transfer.checks, nodes))
    if transfer.status == "failed" or nodes.passed:
        return transfer
    return replace(transfer, status="failed", reason=fault)
