"""The picture that `orbpack plot` draws for a file and its options."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from matplotlib.figure import Figure

from orbpack.formats.hdf5.opening import content_of
from orbpack.model import InputError, Transfer
from orbpack.plots import estimates, histories, path
from orbpack.plots.view import View

from . import console
from .inputs import recognise
from .pictures import KINDS
from .solution import estimate_in, load_result, solution_in

Draw = Callable[[Figure], str]

OPTIONS = {"burns": "result", "result": "study", "against": "study", "where": "study"}
TRANSFER_PICTURES = {
    "overview": histories.draw_overview,
    "trajectory": path.draw_flat,
    "3d": path.draw_perspective,
    "switching": histories.draw_switching,
    "elements": histories.draw_elements,
    "mass": histories.draw_mass,
    "steering": histories.draw_steering,
    "primer": histories.draw_primer,
}
ESTIMATE_PICTURES = {
    "overview": estimates.draw_overview,
    "elements": estimates.draw_elements,
    "mass": estimates.draw_mass,
}


@dataclass(frozen=True)
class Choices:
    kind: str | None
    burns: range | None
    result: str | None
    against: str | None
    where: tuple[str, ...]


def drawing(name: str, choices: Choices) -> tuple[Draw, Path]:
    """Read a file, and return what draws it and where it was found."""
    source, form = recognise(name, "hdf5")
    content = content_of(source).name if form == "hdf5" else "result"
    if choices.kind not in (None, *KINDS[content]):
        kinds = ", ".join(KINDS[content])
        raise InputError(f"{name}: a {content} has no picture {choices.kind}. Use --kind {kinds}.")
    for option, wanted in OPTIONS.items():
        if getattr(choices, option) and content != wanted:
            raise InputError(f"--{option}: it is for a {wanted}, and {name} is a {content}.")
    readers = {"result": _transfer, "study": _study, "guidance file": _dispersions}
    return readers[content](str(source), choices), source


def _transfer(source: str, choices: Choices) -> Draw:
    stored = load_result(source)
    if estimate := estimate_in(stored):
        return _estimate(source, estimate, choices)
    transfer, samples = solution_in(stored, or_guess=True)
    if not transfer.burns:
        raise InputError(f"{source}: the transfer has no burn, so there is nothing to draw.")
    if transfer.status == "failed":
        console.print_warnings([f"{source} holds a guess, not a solution: {transfer.reason}."])
    view = View.of(transfer, samples, choices.burns)
    return partial(TRANSFER_PICTURES[choices.kind or "overview"], view=view)


def _estimate(source: str, transfer: Transfer, choices: Choices) -> Draw:
    kind = choices.kind or "overview"
    if kind not in ESTIMATE_PICTURES:
        advice = f"Use --kind {', '.join(ESTIMATE_PICTURES)}."
        raise InputError(f"{source}: an orbit-averaged estimate has no picture {kind}. {advice}")
    if choices.burns:
        raise InputError(f"--burns: {source} is an orbit-averaged estimate, which lists no burns.")
    if not (transfer.averaged and transfer.averaged.time[-1] > 0):
        raise InputError(f"{source}: the transfer takes no time, so there is nothing to draw.")
    return partial(ESTIMATE_PICTURES[kind], transfer=transfer, flight=transfer.averaged)


def _study(source: str, choices: Choices) -> Draw:
    from orbpack.plots.study import selected
    from orbpack.plots.sweeps import Study, draw_curves, draw_map
    from orbpack.studies.table import load_table

    study = Study.of(selected(load_table(source), choices.where), choices.against, choices.result)
    if not study.result.levels.size:
        raise console.NoSolutionError(f"no case of {source} has a {study.result.name} to draw.")
    as_map = choices.kind == "map" if choices.kind else study.suits_a_map
    return partial(draw_map if as_map else draw_curves, study=study)


def _dispersions(source: str, _: Choices) -> Draw:
    from orbpack.formats.guidance.reader import load_dispersions
    from orbpack.plots.dispersions import draw_dispersions

    problem, dispersions = load_dispersions(source)
    return partial(draw_dispersions, problem=problem, dispersions=dispersions)
