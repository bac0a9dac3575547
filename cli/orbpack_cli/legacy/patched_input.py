"""The guess of pat2d, mpmm2d or mpmm3d, from any file."""

from dataclasses import replace
from pathlib import Path

from orbpack.legacy.formats.patched import PatchedFile, require_holdable
from orbpack.legacy.formats.recognition import Kind
from orbpack.legacy.methods.sampling import with_costates
from orbpack.model import InputError, Problem
from orbpack.model.orbit import orbit_vectors, separation

from .common import load_guess

SAME_ORBIT = 1e-10  # relative: orbits this close are one, as far as the checks can tell


def require_a_change(problem: Problem, source: Path) -> None:
    ends = (orbit_vectors(orbit, problem.body.mu) for orbit in (problem.initial, problem.final))
    if separation(*ends) < SAME_ORBIT:
        raise InputError(f"{source}: the initial orbit is already the final one.")


def load_patched(path: str, dimensions: int, *, from_multipliers: bool = False) -> PatchedFile:
    """Return the guess as the record in which its solution will be written, if it can be."""
    expected: Kind = "pat2d" if dimensions == 2 else "pat3d"
    guess = load_guess(path, expected, from_multipliers=from_multipliers)
    itinerary, problem = guess.itinerary(), guess.problem
    try:
        require_holdable(itinerary, dimensions)
    except InputError as error:
        raise InputError(f"{guess.path}: {error}") from None
    require_a_change(problem, guess.path)
    if dimensions == 3:
        itinerary = with_costates(itinerary)
    if isinstance(guess.record, PatchedFile):
        return replace(guess.record, itinerary=itinerary, dimensions=dimensions)
    return PatchedFile(itinerary, dimensions=dimensions, g0=guess.g0)
