"""Every force besides point-mass gravity and thrust. Run `make generate` after a change here."""

from orbpack.model import Problem

from ..scale import Scale
from .drag import ExponentialDrag
from .force import Force
from .zonals import HigherZonals, Oblateness

__all__ = ["FORCES", "Force", "forces_of"]

FORCES: tuple[type[Force], ...] = (Oblateness, HigherZonals, ExponentialDrag)


def forces_of(problem: Problem, scale: Scale | None = None) -> tuple[Force, ...]:
    """Return the problem's forces, in its own frame."""
    scale = scale or Scale.of(problem)
    return tuple(force for kind in FORCES if (force := kind.of(problem, scale)))
