"""A stored solution with its samples, for the commands that hand it on to people or tools."""

from orbpack.model import InputError, Trajectory, Transfer

from . import console
from .inputs import Guess, recognise
from .stored import judged, load_stored


def load_result(path: str) -> Guess:
    """Read a result or a legacy file."""
    if recognise(path, "hdf5")[1] == "yaml":
        raise InputError(
            f"{path}: this is a problem, not a result. Solve it first, with -o OUT.h5."
        )
    return load_stored(path)


def solution_in(stored: Guess, *, or_guess: bool = False) -> tuple[Transfer, Trajectory]:
    """Return an exact transfer. One that is no solution is refused, unless ``or_guess``."""
    transfer = stored.transfer()
    if stored.record or (transfer.trajectory is None and transfer.status != "failed"):
        transfer = judged(stored)
    if transfer.trajectory is None or (transfer.status == "failed" and not or_guess):
        raise _no_solution(stored, transfer)
    return transfer, transfer.trajectory


def estimate_in(stored: Guess) -> Transfer | None:
    """Return the orbit-averaged estimate, if that is what the file holds."""
    if (estimate := stored.estimate) and estimate.status == "failed":
        raise _no_solution(stored, estimate)
    return estimate


def _no_solution(stored: Guess, transfer: Transfer) -> console.NoSolutionError:
    return console.NoSolutionError(f"{stored.path} holds only a guess: {transfer.reason}.")
