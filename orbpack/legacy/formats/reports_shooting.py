"""The detailed output of bnd3d. The manual names these files but gives no layout for them."""

from collections.abc import Iterator
from functools import partial

from orbpack.model import Trajectory

from ..guesses import Mesh
from .bnd3d_guess import COLUMNS, node_lines
from .fortran import FIXED_DECIMALS, FIXED_WIDTH, exponential

EXTRA_COLUMNS = ("T", "TIME", "SWITCHING FUNCTION", "HAMILTONIAN", "THROTTLE")

_real = partial(exponential, width=FIXED_WIDTH, digits=FIXED_DECIMALS)


def extra_lines(trajectory: Trajectory, duration: float) -> Iterator[str]:
    """Return BND3D.EXTRA, whose T is the time as a share of ``duration``."""
    yield f" {','.join(EXTRA_COLUMNS)}"
    for row in zip(
        trajectory.time / duration,
        trajectory.time,
        trajectory.switching_function,
        trajectory.hamiltonian,
        trajectory.throttle,
        strict=True,
    ):
        yield " " + ", ".join(map(_real, row))


def trajectory_lines(mesh: Mesh) -> Iterator[str]:
    """Return the trajectory file: the columns of the solution file, from departure to arrival."""
    yield f" {','.join(COLUMNS)}"
    yield from node_lines(mesh)
