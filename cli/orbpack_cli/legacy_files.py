"""A guess, written in any legacy format that can hold it."""

from dataclasses import replace

from orbpack.legacy.formats.bnd3d_guess import Bnd3dFile, write_bnd3d_guess
from orbpack.legacy.formats.fortran import writing
from orbpack.legacy.formats.limits import require_free_two_body
from orbpack.legacy.formats.mbcm_guess import MbcmFile, write_mbcm_guess
from orbpack.legacy.formats.patched import PatchedFile, write_patched
from orbpack.legacy.formats.recognition import Kind
from orbpack.legacy.guesses import Mesh

from . import console
from .inputs import Guess
from .signals import uninterrupted


def write_guess(guess: Guess, kind: Kind, path: str) -> None:
    """Write a PAT2D, PAT3D, BND3D or MBCM3D file, and warn of what it leaves out."""
    with uninterrupted():
        if kind == "bnd3d":
            write_bnd3d_guess(path, Bnd3dFile(guess.mesh(), g0=guess.g0, spare=guess.spare))
        elif kind == "mbcm3d":
            write_mbcm_guess(path, _single_point(guess))
        else:
            with writing(path):
                require_free_two_body(guess.problem)
            write_patched(path, _patched(guess, 2 if kind == "pat2d" else 3))
    if (time := guess.problem.time) is not None:
        console.print_warnings(
            [f"{path} cannot say that the time is fixed. Give the solver the time {time:.15g}."]
        )
    if guess.problem.spacecraft.dry_mass:
        console.print_warnings([f"{path} has no place for the dry mass."])


def _patched(guess: Guess, dimensions: int) -> PatchedFile:
    itinerary = guess.itinerary() if dimensions == 2 else guess.indirect_itinerary()
    if isinstance(guess.record, PatchedFile):
        return replace(guess.record, itinerary=itinerary, dimensions=dimensions)
    return PatchedFile(itinerary, dimensions=dimensions, g0=guess.g0)


def _single_point(guess: Guess) -> MbcmFile:
    if isinstance(guess.record, MbcmFile) and isinstance(guess.content, Mesh):
        return replace(guess.record, mesh=guess.content)
    return MbcmFile(guess.mesh(), g0=guess.g0, spare=guess.spare)
