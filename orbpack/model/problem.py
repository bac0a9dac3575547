"""The transfer that is asked for."""

from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import datetime
from numbers import Integral
from typing import Literal, get_args

from .body import Body
from .end_keys import resolved
from .errors import InputError, require_finite
from .forces import Forces, require_constants
from .keys import require_valid, stated
from .local_time import MEAN_SUN_RATE
from .orbit import APSES, ELEMENTS, Orbit, bare
from .spacecraft import Spacecraft

Objective = Literal["fuel", "time"]

MOST_BURNS = 2000  # years of flight; beyond this a mistyped count would only hold up a queue


@dataclass(frozen=True)
class Problem:
    """A transfer of least propellant or, as ``objective`` says, of least time.

    ``burns`` is the most burns allowed. In free time, ``None`` asks for the fewest that bring
    delta-v within 1% of the impulsive value. ``time`` is the exact time from departure to arrival
    and ``max_time`` the longest. ``epoch`` is the date of departure. Under ``forces`` the two
    orbits are the osculating ones at departure and arrival, unless they say otherwise.

    ``max_delta_v`` limits the impulses of least time. ``final_energy`` is the energy for each unit
    of mass at which an escape ends; every element of ``final`` is then free.
    """

    body: Body
    spacecraft: Spacecraft
    initial: Orbit
    final: Orbit
    burns: int | None = None
    _: KW_ONLY
    time: float | None = None
    forces: Forces = field(default_factory=Forces)
    epoch: datetime | None = None
    max_time: float | None = None
    objective: Objective = "fuel"
    max_delta_v: float | None = None
    final_energy: float | None = None

    @classmethod
    def escape(
        cls, body: Body, spacecraft: Spacecraft, initial: Orbit, energy: float = 0.0
    ) -> "Problem":
        """Return the problem of reaching an energy in the least time."""
        anywhere = replace(bare(initial), true_anomaly=None, free=frozenset(ELEMENTS))
        return cls(body, spacecraft, initial, anywhere, objective="time", final_energy=energy)

    @property
    def deadline(self) -> float | None:
        """The latest time of arrival, if there is one."""
        return self.max_time if self.time is None else self.time

    def __post_init__(self) -> None:
        if self.burns is not None and (
            isinstance(self.burns, bool)
            or not isinstance(self.burns, Integral)
            or not 1 <= self.burns <= MOST_BURNS
        ):
            raise InputError(
                f"expected a whole number from 1 to {MOST_BURNS}, found {self.burns!r}.", "burns"
            )
        require_valid(self)
        _require_consistent_goal(self)
        require_constants(self.forces, self.body, self.epoch)
        for side in ("initial", "final"):
            _require_clearance(side, orbit := getattr(self, side), self.body)
            # A copy, so that the two ends are never one object.
            orbit = replace(resolved(orbit, side, self.body, self.forces, self.epoch))
            object.__setattr__(self, side, orbit)


def final_moves(problem: Problem) -> bool:
    """Return whether the final orbit, or its point, depends on the time of arrival."""
    final = problem.final
    if final.at == "departure":
        return final.true_anomaly is not None or bool(problem.forces.zonal_degree)
    return final.ltan is not None


def is_rendezvous(problem: Problem) -> bool:
    """Return whether a target that coasts from departure is to be met."""
    return problem.final.at == "departure" and problem.final.true_anomaly is not None


def final_at(problem: Problem, time: float) -> Orbit | None:
    """Return the final orbit at a time from departure, unless that takes a target's coast."""
    final = problem.final
    if not final_moves(problem):
        return final
    if final.at == "departure":
        return None
    return replace(final, raan=(final.raan + MEAN_SUN_RATE * time) % 360)


def inert_keys(problem: Problem) -> frozenset[str]:
    """Return the keys that leave this problem's orbits as they are, so any command honours them."""
    keys, point_mass = set[str](), not problem.forces.zonal_degree
    for side, stays in (("initial", True), ("final", not final_moves(problem))):
        if point_mass or not getattr(problem, side).is_mean:
            keys |= {f"{side}.{name}" for name in ("elements", *("ltan", "at") * stays)}
    return frozenset(keys)


def uses_local_time(problem: Problem) -> bool:
    """Return whether it does, which puts the problem in the equator and equinox of its epoch."""
    return problem.initial.ltan is not None or problem.final.ltan is not None


def can_wait_at_arrival(problem: Problem) -> bool:
    """Return whether a spacecraft that is early can spend the time to spare on the final orbit.

    It can if that is a two-body orbit that stays where it is, with no point.
    """
    if problem.forces.perturbed or problem.final.true_anomaly is not None or final_moves(problem):
        return False
    known = ("elements", "ltan", "at")
    return not any(spec and name not in known for name, _, spec in stated(problem.final))


def _require_consistent_goal(problem: Problem) -> None:
    if problem.objective not in get_args(Objective):
        raise InputError(f"unknown objective {problem.objective!r}. Use fuel or time.", "objective")
    if problem.time and problem.max_time:
        raise InputError("given with time. Keep only one of the two.", "max_time")
    if problem.time and problem.final_energy is not None:
        raise InputError("an energy is reached in least time. For a limit, use max_time.", "time")
    if problem.time and problem.objective == "time":
        raise InputError("cannot be both fixed and least. Leave out time or objective.", "time")
    if problem.max_delta_v and problem.objective != "time":
        raise InputError("limits a transfer of least time. Add objective: time.", "max_delta_v")
    if problem.final_energy is not None:
        require_finite("final.energy", problem.final_energy)
        if problem.objective != "time":
            raise InputError("an energy is reached in least time. Use time.", "objective")
        if problem.final.free != set(ELEMENTS) or problem.final.true_anomaly is not None:
            raise InputError("leaves the final orbit free. Give no element.", "final.energy")


def _require_clearance(side: str, orbit: Orbit, body: Body) -> None:
    if body.radius is None or orbit.periapsis >= body.radius:
        return
    if APSES[0] in orbit.free or "a" in orbit.free or ("e" in orbit.free and orbit.a > body.radius):
        return
    unit = " km" if body.physical_units else ""
    inside = f"is inside {(body.name or '').title() or 'the body'} (radius {body.radius:g}{unit})."
    if orbit.a < body.radius:
        advice = "For an altitude, use altitude, or periapsis_altitude and apoapsis_altitude."
        raise InputError(f"{orbit.a:g}{unit} {inside} {advice}", f"{side}.a")
    raise InputError(
        f"the periapsis, {orbit.periapsis:g}{unit}, {inside} Lower e or raise a.", f"{side}.e"
    )
