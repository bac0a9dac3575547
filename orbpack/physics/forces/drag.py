"""The drag of the air."""

from dataclasses import dataclass
from typing import Self

from orbpack.model import Problem
from orbpack.model.ephemeris import UnitSizes
from orbpack.numerics.functions import exp

from ..scale import Scale
from ..symbols import Scalar, State, Vector, norm
from .force import Amount, Force


@dataclass(frozen=True, eq=False)
class ExponentialDrag(Force):
    """An isothermal atmosphere at rest. ``drag`` is 1/2 density area cd at ``drag_radius``."""

    keys = ("forces.drag",)

    drag: float
    drag_radius: float
    inverse_height: float

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        if not (air := problem.forces.drag):
            return None
        return cls(
            air.density * air.area * air.cd / 2 * scale.length / scale.mass,
            air.reference_radius / scale.length,
            scale.length / air.scale_height,
        )

    def acceleration(self, time: Scalar, state: State) -> Vector:
        thinning = exp(self.inverse_height * (self.drag_radius - norm(state.position)))
        push: Vector = -self.drag * thinning * norm(state.velocity) / state.mass * state.velocity
        return push

    def rows(self, problem: Problem, amount: Amount) -> list[tuple[str, str]]:
        air = problem.forces.drag
        assert air
        density = (
            f"density {amount(air.density, 'density', 'kg/m^3')}"
            f" at radius {amount(air.reference_radius, 'length', None)},"
            f" scale height {amount(air.scale_height, 'length', None)}"
        )
        area = amount(air.area, "area", "m^2")
        return [("air", density), ("drag", f"area {area}, cd {air.cd:.10g}")]

    def comment(self, problem: Problem, sizes: UnitSizes) -> str:
        return "drag in an exponential atmosphere at rest"
