"""Neighbouring extremals, solved in full by shooting. They share no algebra with the sweep.

Problems have mu = 1, and stay in their own units.
"""

from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

import numpy as np
from scipy.optimize import brentq

import orbpack
from legacy.shooting_cases import guess, result
from orbpack.control.dynamics import Dynamics
from orbpack.legacy.methods.from_seed import solve_from_seed
from orbpack.legacy.methods.multiple_shooting import solve_multiple_shooting
from orbpack.model import Transfer
from orbpack.model.ends import settled
from orbpack.model.orbit import Orbit, anomaly_towards, state_towards
from orbpack.model.transfer import burn_from
from orbpack.numerics.broyden import Limits
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import checked
from orbpack_kernels.cartesian import linearised_rates, propagate_arc
from support import central_differences, problem
from verify.extremals import World, end_point, moved, tangent

GOAL = Orbit(1.5, 0.1, 10)


def arcs_of(transfer):
    """Return the start, length and throttle of each arc, and its first point if that is stored."""
    arcs, now = [], 0.0
    for burn in transfer.burns:
        if burn.start > now:
            arcs.append((now, burn.start - now, 0, None if arcs else np.array(transfer.departure)))
        arcs.append((burn.start, burn.duration, 1, np.array(burn.state + burn.costate)))
        now = burn.start + burn.duration
    return arcs + [(now, transfer.final_coast, 0, None)] * int(transfer.final_coast > 0)


@dataclass(frozen=True)
class Neighbours:
    """The rest of a transfer from ``time``, as a problem whose start is given.

    The unknowns are the costate, each arc's length, and what is free on the final orbit.
    """

    transfer: Transfer
    time: float = 0.0
    timed: bool = False

    def propagate(self, point, duration, throttle):
        return propagate_arc(np.array(point), duration, self.parameters[throttle], 1e-15)[1]

    @cached_property
    def parameters(self):
        dynamics = Dynamics.of(self.transfer.problem, Scale(1.0, 1.0, 1.0))
        return dynamics.coasting.parameters, dynamics.parameters

    @cached_property
    def nominal(self):
        """The first point, the length and throttle of each arc left, and the last point."""
        first, point, arcs = None, None, []
        for start, duration, throttle, stored in arcs_of(self.transfer):
            point = point if stored is None else stored
            if start + duration > self.time + 1e-9:
                if first is None:
                    first = self.propagate(point, self.time - start, throttle)
                arcs.append((start + duration - max(start, self.time), throttle))
            point = self.propagate(point, duration, throttle)
        return first, *zip(*arcs, strict=True), point

    @cached_property
    def goal(self):
        final, last = self.transfer.problem.final, self.nominal[-1]
        orbit = settled(final, last[:3], last[3:6], 1.0)
        names = sorted(final.free) + ["point"] * (final.true_anomaly is None)
        return orbit, anomaly_towards(orbit, last[:3]), names

    def target(self, steps):
        orbit, anomaly, names = self.goal
        for name, step in zip(names, steps, strict=True):
            if name == "point":
                return moved(orbit, anomaly, name, step)
            scale = 1 if name in "ae" else 180 / np.pi
            orbit = replace(orbit, **{name: getattr(orbit, name) + scale * step})
        return moved(orbit, anomaly, "point", 0.0)

    def points(self, state, unknowns):
        points = [np.concatenate([state[:7], unknowns[:7]])]
        for duration, throttle in zip(unknowns[7:], self.nominal[2], strict=False):
            points.append(self.propagate(points[-1], duration, throttle))
        return points

    def residuals(self, state, unknowns):
        """``state`` ends with the clock."""
        posed, throttles = self.transfer.problem, self.nominal[2]
        durations, steps = np.split(unknowns[7:], [len(throttles)])
        _, *switches, last = self.points(state, unknowns)
        exhaust = posed.spacecraft.exhaust_speed
        law = [np.linalg.norm(y[10:13]) / y[6] - y[13] / exhaust for y in switches]
        hamiltonian = linearised_rates(last, self.parameters[throttles[-1]])[0]
        least_time = posed.objective == "time"
        timing = state[7] + sum(durations) - posed.deadline if self.timed else hamiltonian
        worths = []
        if len(steps):
            wide, narrow = (central_differences(self.target, steps, h) for h in (2e-3, 1e-3))
            worths = last[7:13] @ (4 * narrow - wide) / 3
        ends = [last[13] - (not least_time), timing - least_time]
        return np.concatenate([last[:6] - self.target(steps), worths, law, ends])

    @cached_property
    def start(self):
        return np.append(self.nominal[0][:7], self.time)

    @cached_property
    def guess(self):
        return np.concatenate([self.nominal[0][7:], self.nominal[1], np.zeros(len(self.goal[2]))])

    def jacobian(self, state, unknowns):
        return central_differences(lambda u: self.residuals(state, u), unknowns, 1e-7)

    @cached_property
    def nominal_jacobian(self):
        return self.jacobian(self.start, self.guess)

    def solve(self, state, guess=None):
        """Return the unknowns. With no ``guess``, the state must be very near the nominal one."""
        unknowns = self.guess if guess is None else guess
        for _ in range(8):
            jacobian = self.nominal_jacobian if guess is None else self.jacobian(state, unknowns)
            unknowns = unknowns - np.linalg.solve(jacobian, self.residuals(state, unknowns))
        assert np.abs(self.residuals(state, unknowns)).max() < 1e-9
        return unknowns

    def commands(self, state):
        """Return the unit primer and its turn along the state's own axes, and the time to go."""
        unknowns = self.solve(state)
        radial, normal = state[:3], np.cross(state[:3], state[3:6])
        axes = [v / np.linalg.norm(v) for v in (radial, np.cross(normal, radial), normal)]
        aim = np.concatenate([np.dot(axes, unknowns[3:6]), -np.dot(axes, unknowns[:3])])
        return np.append(aim / np.linalg.norm(aim[:3]), unknowns[7])

    def as_transfer(self, state, unknowns):
        craft, starts = self.transfer.problem.spacecraft, np.cumsum([0, *unknowns[7:]])
        arcs = zip(
            starts, unknowns[7:], self.points(state, unknowns), self.nominal[2], strict=False
        )
        burns = tuple(burn_from(craft, *arc) for *arc, throttle in arcs if throttle)
        return Transfer(self.transfer.problem, burns, method="test")


def gain_error(guidance, strategy, node, neighbours, step=1e-6):
    """Return the worst relative error of a node's gains of steering, turn and time to go."""
    nodes = guidance.nodes
    found = guidance.laws[strategy].gain[node] @ nodes.deviation_map[node]
    true = central_differences(neighbours.commands, neighbours.start, step)
    parts = [slice(6, 7)] + [slice(0, 3), slice(3, 6)] * int(nodes.throttle[node])
    return max(np.abs(found - true)[part].max() / np.abs(true[part]).max() for part in parts)


@cache
def reshot(config, **changes):
    """Return the solution of a config with a fixed time or other forces."""
    solve = partial(solve_multiple_shooting, limits=Limits())
    return result(solve_from_seed(solve, guess(config, **changes)))


@cache
def arriving(span, seed, mass_costate, free=("point",), **world):
    """Return a checked extremal from a fixed point to ``GOAL``, on which ``free`` are free."""
    world = World(**world)
    last = end_point(GOAL, 40, [tangent(GOAL, 40, name) for name in free], seed, mass_costate)
    final = replace(GOAL, free=set(free) - {"point"}) if free else None
    return checked(world.transfer(world.propagate(last, span, 0), final=final))


@cache
def from_apoapsis(e=0.002):
    """Return an extremal that raises an ellipse from its apoapsis, and one that departs 10 degrees
    off. The final orbit is a circle, so turning the initial one moves the departure along it."""
    circles = orbpack.solve(problem((1, 0), (2, 0), 2, thrust=0.2))
    place = np.array(circles.burns[0].state[:3])
    across = anomaly_towards(Orbit(1.0), place) + 180 + np.degrees(circles.burns[0].duration / 2)

    def departing(argp):
        orbit = Orbit(1.0, e, argp=argp)
        neighbours = Neighbours(replace(circles, problem=replace(circles.problem, initial=orbit)))
        state = np.append(state_towards(orbit, place, 1.0), [1.0, 0.0])
        return neighbours.as_transfer(state, neighbours.solve(state, neighbours.guess))

    def worth(argp):
        transfer = departing(argp)
        orbit = transfer.problem.initial
        return transfer.burns[0].costate[:6] @ tangent(
            orbit, anomaly_towards(orbit, place), "point"
        )

    argp = brentq(worth, across - 10, across + 10, xtol=1e-6)
    return checked(departing(argp)), checked(departing(argp + 10))
