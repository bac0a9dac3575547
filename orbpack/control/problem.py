"""The one scaled statement of a problem, for every method.

Mu, the initial mass and the final semi-latus rectum are all 1. The state is the equinoctial
elements, the delta-v and the time. By Pontryagin's maximum principle an optimum maximises the
Hamiltonian that ``dynamics`` gives, and its costates are normal to what each end leaves free.
"""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from orbpack.model import Problem
from orbpack.model.keys import unhonoured
from orbpack.model.orbit import orbit_vectors, semi_latus_rectum, separation
from orbpack.model.problem import can_wait_at_arrival, inert_keys
from orbpack.model.vectors import Array, cross
from orbpack.numerics.budget import Budget
from orbpack.physics.engines import Engine, engine_of
from orbpack.physics.outages import Outage
from orbpack.physics.scale import Scale
from orbpack_kernels.terms import amended

from . import dynamics as terms
from .boundaries import BOUNDARIES, Boundary, boundary_of
from .boundaries.given_orbit import GivenOrbit, only_point
from .clearance import Clearance
from .dynamics import Dynamics
from .elements import LONGITUDE, SPENT, TIME, F, G, H, K, P, coast_time, period
from .frame import NEGLIGIBLE, Bisection, equatorial_axes
from .limits import LIMITS, Limits

KEYS = terms.KEYS | {"time", "max_time", "objective"}
KEYS |= {key for kinds in (BOUNDARIES, LIMITS) for kind in kinds for key in kind.keys}
FREE_TIME_KEYS = frozenset(key for kind in LIMITS if kind.is_on_orbit for key in kind.keys)
FREE_TIME_KEYS |= {"spacecraft.duty_cycle"}
LEAST_FORCED_CHANGE = 1e-6  # under any force: it may be far stronger elsewhere on the path
LEAST_CHANGE = 1e-12  # the rounding of the elements


@dataclass(frozen=True, eq=False)
class ControlProblem:
    """The cost is ``fuel_weight`` times delta-v plus ``time_weight`` times time.

    The fields from ``time`` on are those that a search varies on its way to the user's problem.
    """

    problem: Problem
    scale: Scale
    axes: Array  # rows: the frame's axes in the user's frame
    dynamics: Dynamics
    initial: Boundary
    final: Boundary
    limits: Limits
    change: float  # how much the elements must change, at most 1: the scale of their errors
    planar: bool
    budget: Budget  # shared by every variant of the problem
    symmetric: bool = False  # two coplanar circles, between which any rotated solution is one
    deadline: float | None = None
    may_arrive_early: bool = True  # whether less than the deadline will do, if need be with a wait

    time: float | None = None  # the duration, if it is held
    fuel_weight: float = 1.0
    time_weight: float = 0.0
    throttle_smoothing: float = 1.0  # of a smoothed arc: 1 gives least energy, and 0 least fuel
    shadow_smoothing: float = 0.0  # the width of an outage's edge, in radians
    points: int = 32  # on a revolution, for its average
    saddles: bool = False  # whether any extremal will do, or only a local optimum
    spiral: bool = False  # whether the path has very many revolutions, with about an arc for each
    clearance: Clearance = field(default_factory=Clearance)
    avoided: tuple[Outage, ...] = ()  # out of the dynamics: their edges bound the burns instead
    shadow_share: float = 1.0  # of their width, in a continuation

    @classmethod
    def of(
        cls, problem: Problem, budget: Budget, seeded: Problem | None = None
    ) -> "ControlProblem":
        """Return a problem whole. ``seeded`` has first values for its free elements."""
        seeded, scale = seeded or problem, Scale.of(problem)
        dynamics, orbits = Dynamics.of(problem, scale), (seeded.initial, seeded.final)
        bisection, radius = Bisection.of(*orbits), seeded.initial.periapsis / scale.length
        axes, planar = bisection.axes, bisection.half == 0
        if any(kind.needs_equator(orbit) for kind in BOUNDARIES for orbit in orbits) or not all(
            force.is_symmetric_about(0, radius) for force in dynamics.forces
        ):
            # A node that drifts or is free would carry the orbit towards the singularity.
            axes = equatorial_axes(*orbits)
            planar &= all(orbit.i in (0, 180) for orbit in orbits)
        dynamics, deadline = (
            dynamics.turned(axes),
            problem.deadline and problem.deadline / scale.time,
        )
        initial, final = (boundary_of(seeded, side, scale, axes) for side in ("initial", "final"))
        final = replace(final, time=deadline or 0.0)
        planar &= initial.keeps_plane and final.keeps_plane and not dynamics.outages
        planar &= all(force.keeps_plane(radius) for force in dynamics.forces)
        change = max(_separation(seeded), _unseen_change(dynamics, initial, final, deadline))
        can_wait = can_wait_at_arrival(problem) or (
            initial.point_is_free and not _waiting_matters(dynamics, final)
        )
        return cls(
            problem,
            scale,
            axes,
            dynamics,
            initial,
            final,
            Limits.of(problem, scale),
            change,
            planar,
            budget,
            deadline=deadline,
            may_arrive_early=problem.time is None or can_wait,
            time_weight=dynamics.thrust if scale.least_time else 0.0,
            fuel_weight=0.0 if scale.least_time else 1.0,
        )

    @classmethod
    def in_free_time(cls, problem: Problem, budget: Budget | None = None) -> "ControlProblem":
        """Return the least fuel between a problem's two whole orbits, under two-body gravity."""
        orbits, scale = (problem.initial, problem.final), Scale.of(problem)
        frame, ends = Bisection.of(*orbits), []
        for orbit, normal, side in zip(orbits, frame.normals, (-1, 1), strict=True):
            apse, x = orbit_vectors(orbit, problem.body.mu)[1], frame.axes[0]
            shape = semi_latus_rectum(orbit) / scale.length, apse @ x, apse @ cross(normal, x)
            elements = np.array([*shape, side * math.tan(frame.half / 2), 0.0, 0.0])
            ends.append(GivenOrbit(elements, only_point(True)))
        limits = Limits.of(problem, scale)
        return cls(
            problem,
            scale,
            frame.axes,
            Dynamics(engine_of(problem, scale)),
            ends[0],
            ends[1],
            Limits(tuple(limit for limit in limits if limit.is_on_orbit)),
            _separation(problem),
            frame.half == 0,
            budget or Budget(),
            symmetric=frame.half == 0 and max(orbit.e for orbit in orbits) < NEGLIGIBLE,
        )

    @cached_property
    def engine(self) -> Engine:
        return self.dynamics.engine

    @property
    def ends(self) -> tuple[Boundary, Boundary]:
        return self.initial, self.final

    @cached_property
    def states(self) -> list[int]:
        return [P, F, G, *(() if self.planar else (H, K)), LONGITUDE, SPENT, TIME]

    @property
    def coasts_at_free_ends(self) -> bool:
        """Whether a coast to or from a free point can be of use.

        On a two-body orbit it only uses up time.
        """
        return self.dynamics.perturbed or self.final.moves or not self.may_arrive_early

    @property
    def may_wait_to_depart(self) -> bool:
        """Whether a coast from a free point can be of use, if only to let the shadow move."""
        return self.coasts_at_free_ends or bool(self.avoided and self.deadline)

    @property
    def waiting_matters(self) -> bool:
        """Whether a revolution later the same burns would do something else."""
        return bool(self.avoided) or _waiting_matters(self.dynamics, self.final)

    @cached_property
    def parameters(self) -> Array:
        """The constants of the equations, as the kernel takes them."""
        return amended(
            self.dynamics.parameters,
            sharpness=0.0 if self.time_weight else math.sqrt(1 - self.throttle_smoothing**2),
            throttle_smoothing=self.throttle_smoothing,
            shadow_smoothing=self.shadow_smoothing,
            points=self.points,
        )

    def at_thrust(self, thrust: float) -> "ControlProblem":
        return replace(self, dynamics=self.dynamics.at_thrust(thrust))

    def under(self, radius: float) -> "ControlProblem":
        """Return the problem with another maximum radius."""
        return replace(self, limits=self.limits.under(radius))


def is_free_time(problem: Problem) -> bool:
    """Return whether `ControlProblem.in_free_time` leaves out nothing that the problem states."""
    return unhonoured(problem, FREE_TIME_KEYS | inert_keys(problem)) is None


def _separation(problem: Problem) -> float:
    vectors = (orbit_vectors(orbit, problem.body.mu) for orbit in (problem.initial, problem.final))
    return min(1.0, separation(*vectors))


def _waiting_matters(dynamics: Dynamics, final: Boundary) -> bool:
    return bool(dynamics.perturbed or dynamics.outages or final.moves)


def _unseen_change(
    dynamics: Dynamics, initial: Boundary, final: Boundary, deadline: float | None
) -> float:
    """Return the change that forces and phasing ask for, even between orbits that are the same."""
    first, last = initial.place, final.place
    change = max(dynamics.size_at(first[P]), LEAST_FORCED_CHANGE) if dynamics.forces else 0.0
    if deadline and not (initial.point_is_free or final.point_is_free):
        lag = coast_time(first, first[LONGITUDE], last[LONGITUDE]) - deadline
        change += abs(math.remainder(lag, float(period(first)))) / deadline
    return min(max(change, LEAST_CHANGE), 1.0)
