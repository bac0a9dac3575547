"""The guess and solution files of mbcm3d: one initial point, a time, and the multipliers."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from orbpack.formats.text import StrPath
from orbpack.model.vectors import Array

from ..guesses import Mesh
from .bnd3d_guess import STATE
from .fortran import FIXED_DECIMALS, FIXED_WIDTH, exponential, whole, write_lines
from .lines import Lines
from .parameters import (
    LABEL_WIDTH,
    LABELS,
    MULTIPLIERS,
    ParameterFile,
    end_multipliers,
    labelled,
    parameter_lines,
    read_parameters,
    with_mass,
)

POINT = (*STATE, *(f"Lam-{name}" for name in STATE))
OWN_LABELS = (*POINT, "TF", *MULTIPLIERS, "ACC")
FINAL_MULTIPLIERS = 5

_real = partial(exponential, width=FIXED_WIDTH, digits=FIXED_DECIMALS)


@dataclass(frozen=True, eq=False)
class MbcmFile(ParameterFile):
    """A mesh that is read has one node and no switches.

    The initial multipliers are written from the mesh's first node, and the final ones from its
    last. A mesh of one node takes them from ``final_multipliers`` instead.
    """

    mesh: Mesh
    tolerance: float = 1e-6
    iterations: int = 100
    final_multipliers: Array | None = None


def read_mbcm_guess(path: StrPath) -> MbcmFile:
    lines = Lines(path, LABEL_WIDTH, (*LABELS, *OWN_LABELS, "ITM"))
    problem, g0, spare = read_parameters(lines)
    point = []
    for label in POINT:
        point.append(lines.real(label.upper(), FIXED_DECIMALS))
        if label == "M":
            problem = with_mass(problem, point[-1], lines, lines.number)
    duration = lines.positive("TF", FIXED_DECIMALS)
    multipliers = np.array([lines.real(label, FIXED_DECIMALS) for label in MULTIPLIERS])
    return MbcmFile(
        Mesh(problem, duration, np.zeros(1), np.array([point]), None),
        tolerance=lines.positive("ACC", FIXED_DECIMALS),
        iterations=lines.integer("ITM"),
        final_multipliers=multipliers[:FINAL_MULTIPLIERS],
        g0=g0,
        spare=spare,
        warnings=tuple(lines.warnings),
    )


def write_mbcm_guess(path: StrPath, record: MbcmFile) -> None:
    write_lines(path, _lines(record))


def _lines(record: MbcmFile) -> Iterator[str]:
    mesh, given = record.mesh, record.final_multipliers
    yield from parameter_lines(mesh.problem, record, _real, _real)
    multipliers = end_multipliers(mesh.points[0], mesh.points[-1], mesh.problem.body.mu)
    if len(mesh.points) == 1:
        multipliers[:FINAL_MULTIPLIERS] = 0 if given is None else given
    values = *mesh.points[0], mesh.duration, *multipliers, record.tolerance
    yield from map(labelled, OWN_LABELS, map(_real, values))
    yield labelled("ITM", whole(record.iterations, 10))
