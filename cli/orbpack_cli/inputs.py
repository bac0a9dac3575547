"""Any input file, recognised by its content, as a problem or as a guess."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from shlex import quote

import numpy as np

from orbpack import search
from orbpack.formats.hdf5 import load_transfer
from orbpack.formats.problem_file import load_problem
from orbpack.formats.text import StrPath
from orbpack.legacy.formats.bnd3d_guess import Bnd3dFile, read_bnd3d_guess
from orbpack.legacy.formats.bnd3d_script import guess_path, read_bnd3d_script
from orbpack.legacy.formats.ginput import read_ginput
from orbpack.legacy.formats.limits import (
    default_g0,
    require_computable,
    require_legacy_problem,
    require_legacy_transfer,
)
from orbpack.legacy.formats.lines import find_input
from orbpack.legacy.formats.mbcm_guess import MbcmFile, read_mbcm_guess
from orbpack.legacy.formats.parameters import ParameterFile
from orbpack.legacy.formats.patched import PatchedFile, read_patched
from orbpack.legacy.formats.recognition import Kind, kind_of
from orbpack.legacy.guesses import Itinerary, Mesh
from orbpack.legacy.methods.sampling import itinerary_of, mesh_of, transfer_of, with_costates
from orbpack.model import Forces, InputError, Problem, Transfer
from orbpack.model.transfer import refuse_estimate
from orbpack.numerics.errors import NumericalError, strict_arithmetic
from orbpack.propagation.compiled import checked

from . import console
from .console import naming

METHOD = "legacy file"
SQUEEZE = 1.3  # a seed that takes more than this times a fixed time is too far off to follow
PLAIN_HAMILTONIAN = 1e-5  # relative: ten times the checks' limit, so clearly not zero


@dataclass(frozen=True, eq=False)
class Guess:
    """What a file holds, in whichever form a method wants. ``record`` is that of a legacy file.

    A change of form propagates the guess, and raises ``NoSolutionError`` if that is impossible.
    """

    path: Path
    kind: Kind
    content: Itinerary | Mesh | Transfer
    record: PatchedFile | Bnd3dFile | MbcmFile | None = None

    @property
    def problem(self) -> Problem:
        return self.content.problem

    @property
    def g0(self) -> float:
        return self.record.g0 if self.record else default_g0(self.problem)

    @property
    def spare(self) -> Mapping[str, float]:
        return self.record.spare if isinstance(self.record, ParameterFile) else {}

    def posing(self, problem: Problem) -> "Guess":
        """Return the same nodes as a guess for another problem."""
        return replace(self, content=replace(self.content, problem=problem))

    @property
    def estimate(self) -> Transfer | None:
        """The content, if it is an orbit-averaged estimate."""
        content = self.content
        return content if isinstance(content, Transfer) and content.averaged else None

    def require_exact(self, use: str) -> None:
        if estimate := self.estimate:
            with naming(self.path):
                refuse_estimate(estimate, use)

    def transfer(self) -> Transfer:
        if isinstance(self.content, Transfer):
            return self.content
        with self._propagating():
            return transfer_of(self.content, METHOD)

    def itinerary(self, intervals: int = 3) -> Itinerary:
        if isinstance(self.content, Itinerary):
            return self.content
        transfer = self._legacy_transfer()
        with self._propagating():
            return itinerary_of(transfer, intervals)

    def indirect_itinerary(self) -> Itinerary:
        """Return an itinerary whose every leg has costates."""
        itinerary = self.itinerary()
        with self._propagating():
            return with_costates(itinerary)

    def mesh(self) -> Mesh:
        """Return a mesh that has its switches."""
        if isinstance(self.content, Mesh) and self.content.switches is not None:
            return self.content
        transfer = self._legacy_transfer()
        if self.kind == "yaml":  # the seed is a flight under two-body gravity
            transfer = replace(transfer, problem=_unperturbed(self.problem))
        with self._propagating():
            return replace(mesh_of(transfer), problem=self.problem)

    def _legacy_transfer(self) -> Transfer:
        transfer = self.transfer()
        with naming(self.path):
            require_legacy_transfer(transfer)
        return transfer

    @contextmanager
    def _propagating(self) -> Iterator[None]:
        try:
            with strict_arithmetic(), naming(self.path):
                yield
        except (NumericalError, np.linalg.LinAlgError) as error:
            raise console.NoSolutionError(
                f"the guess in {self.path} cannot be propagated: {error}. "
                + advice(self.path, self.kind, self.problem)
            ) from None


def recognise(path: StrPath, expected: Kind | None = None) -> tuple[Path, Kind]:
    """Return the file in any letter case, and its kind: ``expected`` if nothing tells."""
    found = find_input(path)
    kind = kind_of(found) or expected
    if kind is None:
        raise InputError(f"{found}: not a YAML problem, an HDF5 result or a legacy guess file.")
    return found, kind


def load_guess(
    path: StrPath,
    expected: Kind | None = None,
    *,
    from_multipliers: bool = False,
    or_estimate: bool = False,
) -> Guess:
    """Read a guess and print its warnings. ``from_multipliers`` is as for ``read_patched``.

    The search seeds a bare problem, in free time and under two-body gravity.
    """
    found, kind = recognise(path, expected)
    record: PatchedFile | Bnd3dFile | MbcmFile
    match kind:
        case "hdf5":
            guess = Guess(found, kind, load_transfer(found))
            if not or_estimate:
                guess.require_exact("a legacy program or format")
            return guess
        case "yaml":
            return Guess(found, kind, _seed(found))
        case "ginput" | "script":
            raise InputError(f"{found}: this file holds no transfer. Give a guess or a solution.")
        case "export":
            raise InputError(
                f"{found}: tables and CCSDS messages are not read back. "
                "Give the result or the problem file."
            )
        case "tolerances":
            raise InputError(
                f"{found}: this file holds only the tolerances of pat2d. "
                "Give a guess, such as PATCH2D.GUESS."
            )
        case "pat2d" | "pat3d":
            record = read_patched(found, from_multipliers=from_multipliers)
            guess = Guess(found, kind, record.itinerary, record)
        case _:
            record = read_bnd3d_guess(found) if kind == "bnd3d" else read_mbcm_guess(found)
            guess = Guess(found, kind, record.mesh, record)
    with naming(found):
        require_computable(guess.problem)
    console.print_warnings(record.warnings)
    return guess


def load_any_problem(path: StrPath, infer_time: bool = False) -> Problem:
    """Return the problem that any input file poses. ``infer_time`` is for a legacy mesh."""
    found, kind = recognise(path, "yaml")
    if kind == "yaml":
        return load_problem(found)
    if kind == "ginput":
        record = read_ginput(found)
        console.print_warnings(record.warnings)
        return record.problem
    if kind != "script":
        guess = load_guess(found, or_estimate=True)
        return (with_inferred_time(guess) if infer_time else guess).problem
    script = read_bnd3d_script(found)
    guess = load_guess(guess_path(found, script), "bnd3d")
    problem, time = guess.problem, script.time
    if homotopy := script.homotopy:
        try:
            problem = homotopy.problem_at(homotopy.stop, problem, guess.g0)
        except InputError as error:
            raise InputError(f"{found}: at the end of the homotopy, {error}") from None
        if time and homotopy.stop:
            time += homotopy.stop * (guess.mesh().duration - time)
    return replace(problem, time=time)


def with_inferred_time(guess: Guess) -> Guess:
    """Fix the time of a legacy mesh, whose file cannot say, if its Hamiltonian is not zero."""
    if not isinstance(guess.content, Mesh):
        return guess
    checks = checked(guess.transfer()).checks
    if any(check.name == "hamiltonian" and check.value > PLAIN_HAMILTONIAN for check in checks):
        return guess.posing(replace(guess.problem, time=guess.content.duration))
    return guess


def advice(source: Path, kind: Kind, problem: Problem) -> str:
    """Name the command that solves, with no guess, the ``problem`` that ``source`` posed."""
    name = quote(str(source))
    if _stated_time(source, kind) == problem.time:
        command = f"orbpack solve {name}"
    else:
        names = (f"problem{f'-{k}' if k > 1 else ''}.yaml" for k in count(1))
        new = next(each for each in names if not Path(each).exists())
        time = problem.time or "free"
        command = f"orbpack export {name} --time {time} -o {new} && orbpack solve {new}"
    return f"To solve it with no guess, run: {command}"


def _stated_time(source: Path, kind: Kind) -> float | None:
    match kind:
        case "yaml":
            return load_problem(source).time
        case "hdf5":
            return load_transfer(source).problem.time
        case "script":
            return read_bnd3d_script(source).time
    return None


def _seed(path: Path) -> Transfer:
    problem = load_problem(path)
    with naming(path):
        require_legacy_problem(problem)
    seed = search.solve(_unperturbed(problem))
    if seed.status == "failed":
        raise console.NoSolutionError(f"{seed.reason}.")
    # Each burn takes a revolution, and the count is only a limit.
    longest = SQUEEZE * (problem.time or math.inf)
    while (burns := len(seed.burns)) > 2 and seed.transfer_time > longest:
        burns = min(math.ceil(burns * longest / seed.transfer_time), burns - 1)
        fewer = search.solve(replace(seed.problem, burns=max(burns, 2)))
        if fewer.status == "failed":
            break
        seed = fewer
    return replace(seed, problem=problem)


def _unperturbed(problem: Problem) -> Problem:
    return replace(problem, time=None, forces=Forces())
