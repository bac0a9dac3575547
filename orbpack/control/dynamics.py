"""The terms of a problem's Hamiltonian, and their form for the kernel."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from orbpack.model import Problem
from orbpack.model.vectors import Array
from orbpack.physics.engines import ENGINES, Engine, engine_of
from orbpack.physics.forces import FORCES, Force, forces_of
from orbpack.physics.outages import OUTAGES, Outage, outages_of
from orbpack.physics.scale import Scale
from orbpack_kernels.terms import assembled, is_two_body

from .steering import STEERINGS, AlongPrimer, Steering, steering_of

FORCE_KEYS = frozenset(key for kind in FORCES for key in kind.keys)
KEYS = FORCE_KEYS.union(*(kind.keys for kind in (*ENGINES, *OUTAGES, *STEERINGS)))


@dataclass(frozen=True, eq=False)
class Dynamics:
    """What acts on the spacecraft, in scaled units. Continuation lowers the ``force_share``."""

    engine: Engine
    forces: tuple[Force, ...] = ()
    outages: tuple[Outage, ...] = ()
    steering: Steering = field(default_factory=AlongPrimer)
    force_share: float = 1.0

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> "Dynamics":
        """Return a problem's, in its own frame."""
        return cls(
            engine_of(problem, scale),
            forces_of(problem, scale),
            outages_of(problem, scale),
            steering_of(problem, scale),
        )

    def turned(self, axes: Array) -> "Dynamics":
        """Return the same in the frame whose axes are these rows."""
        return Dynamics(
            self.engine.turned(axes),
            tuple(force.turned(axes) for force in self.forces),
            tuple(outage.turned(axes) for outage in self.outages),
            self.steering.turned(axes),
            self.force_share,
        )

    def at_thrust(self, thrust: float) -> "Dynamics":
        return replace(self, engine=replace(self.engine, thrust=thrust))

    @property
    def thrust(self) -> float:
        return self.engine.thrust

    @property
    def inverse_exhaust(self) -> float:
        return self.engine.inverse_exhaust

    @property
    def perturbed(self) -> bool:
        """Whether an orbit changes on a coast."""
        return bool(self.forces)

    @property
    def is_two_body(self) -> bool:
        """Whether there is only gravity, and a constant thrust along the primer at any time."""
        return is_two_body(self.parameters)

    @cached_property
    def coasting(self) -> "Dynamics":
        """The same with the engine off."""
        return self.at_thrust(0.0)

    def allows_thrust(self, time: float, position: Array) -> bool:
        return all(outage.margin(time, position) > 0 for outage in self.outages)

    def size_at(self, radius: float) -> float:
        """Return the forces over gravity: about how far they swing the osculating elements."""
        return sum(force.size_at(radius) for force in self.forces)

    @cached_property
    def parameters(self) -> Array:
        """The constants and the list of terms, as every kernel takes them."""
        return np.array(
            assembled(
                [self.steering.packed, self.engine.packed],
                [outage.packed for outage in self.outages],
                [force.packed for force in self.forces],
                thrust=self.thrust,
                inverse_exhaust=self.inverse_exhaust,
                force_share=self.force_share,
            )
        )
