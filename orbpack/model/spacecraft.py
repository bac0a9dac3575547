"""The spacecraft and its engine."""

import math
from dataclasses import KW_ONLY, dataclass

from .errors import InputError, require_finite, require_positive
from .keys import key, require_valid


@dataclass(frozen=True)
class Spacecraft:
    """A spacecraft with one engine, on or off. In km, kg and s, ``thrust`` is in kN.

    An infinite ``exhaust_speed`` uses no propellant, and an infinite ``thrust`` takes no time.
    ``duty_cycle`` is a planning margin: every burn is flown with that share of the thrust and of
    the mass flow.
    """

    mass: float
    thrust: float
    exhaust_speed: float
    dry_mass: float = 0.0
    _: KW_ONLY
    duty_cycle: float = key(
        "number",
        "The share of the thrust and the mass flow to plan with: above 0, and up to 1.",
        default=1.0,
    )

    def __post_init__(self) -> None:
        require_positive("mass", self.mass)
        for name in ("thrust", "exhaust_speed"):
            if getattr(self, name) != math.inf:
                require_positive(name, getattr(self, name))
        require_finite("dry_mass", self.dry_mass)
        if not 0 <= self.dry_mass <= self.mass:
            raise InputError("must lie between zero and the spacecraft's mass.", "dry_mass")
        require_finite("duty_cycle", self.duty_cycle)
        if not 0 < self.duty_cycle <= 1:
            expected = "Expected a share above 0 and up to 1, as in 0.9."
            raise InputError(f"{self.duty_cycle:g} is out of range. {expected}", "duty_cycle")
        if self.duty_cycle < 1 and math.isinf(self.thrust):
            raise InputError("cannot scale an infinite thrust. Leave it out.", "duty_cycle")
        require_valid(self)

    @classmethod
    def constant_acceleration(cls, acceleration: float) -> "Spacecraft":
        """Return a spacecraft of unit mass that keeps it, for problems of least time."""
        require_positive("acceleration", acceleration)
        return cls(1.0, acceleration, math.inf)

    @classmethod
    def unspecified(cls) -> "Spacecraft":
        """Return the spacecraft of a problem that asks only for impulses."""
        return cls(1.0, math.inf, math.inf)

    @property
    def uses_propellant(self) -> bool:
        return math.isfinite(self.exhaust_speed)

    @property
    def mean_thrust(self) -> float:
        """The thrust with which a burn is flown."""
        return self.thrust * self.duty_cycle

    @property
    def mass_flow(self) -> float:
        """Propellant used in unit time during a burn."""
        return self.mean_thrust / self.exhaust_speed if self.uses_propellant else 0.0


def burn_delta_v(spacecraft: Spacecraft, mass: float, duration: float) -> float:
    """Return the delta-v of a burn that starts at ``mass``; infinite if it uses all of it."""
    if not spacecraft.uses_propellant:
        return spacecraft.mean_thrust / mass * duration
    used = spacecraft.mass_flow * duration / mass
    return -spacecraft.exhaust_speed * math.log1p(-used) if used < 1 else math.inf


def time_to_gain(spacecraft: Spacecraft, delta_v: float) -> float:
    """Return the time for which the engine must be on to give a delta-v, from the initial mass."""
    if not spacecraft.uses_propellant:
        return delta_v * spacecraft.mass / spacecraft.mean_thrust
    used = -spacecraft.mass * math.expm1(-delta_v / spacecraft.exhaust_speed)
    return used / spacecraft.mass_flow
