"""The forces that act besides point-mass gravity and thrust."""

from dataclasses import dataclass

from .errors import require_positive


@dataclass(frozen=True)
class Drag:
    """An isothermal atmosphere at rest, of ``density`` at ``reference_radius`` from the centre.

    In km, kg and s the density is in kg/km^3 and the spacecraft's ``area`` in km^2.
    """

    density: float
    reference_radius: float
    scale_height: float
    area: float
    cd: float

    def __post_init__(self) -> None:
        for key in ("density", "reference_radius", "scale_height", "area", "cd"):
            require_positive(key, getattr(self, key))


@dataclass(frozen=True, kw_only=True)
class Forces:
    """Which perturbations act. ``j2`` takes its size from the body.

    ``eclipse`` keeps the engine off in the body's shadow.
    """

    j2: bool = False
    drag: Drag | None = None
    eclipse: bool = False

    @property
    def perturbed(self) -> bool:
        """Whether an orbit changes on a coast."""
        return self.j2 or self.drag is not None

    def __bool__(self) -> bool:
        return self.perturbed or self.eclipse
