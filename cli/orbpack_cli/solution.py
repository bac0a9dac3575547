"""A stored solution with its samples, for the commands that hand it on to people or tools."""

from orbpack.model import InputError, Trajectory, Transfer

from . import console
from .inputs import recognise
from .stored import judged, load_stored


def load_solution(path: str, *, or_guess: bool = False) -> tuple[Transfer, Trajectory]:
    """Read a result or a legacy file. One that is no solution is refused, unless ``or_guess``."""
    if recognise(path, "hdf5")[1] == "yaml":
        raise InputError(
            f"{path}: this is a problem, not a result. Solve it first, with -o OUT.h5."
        )
    stored = load_stored(path)
    transfer = stored.transfer()
    if stored.record or (transfer.trajectory is None and transfer.status != "failed"):
        transfer = judged(stored)
    if transfer.trajectory is None or (transfer.status == "failed" and not or_guess):
        raise console.NoSolutionError(f"{path} holds only a guess: {transfer.reason}.")
    return transfer, transfer.trajectory
