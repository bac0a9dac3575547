"""True extremals, made with SciPy and no iteration.

A flight that obeys the switching law is an extremal between the two points that it happens to
join. So choose a costate that meets the conditions at one end, propagate, and fix the other end.
"""

import math
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache

import numpy as np
from scipy.integrate import solve_ivp

from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.model import Transfer
from orbpack.model.orbit import state_at
from orbpack.model.sun import PENUMBRA, Sun
from orbpack.model.transfer import burn_from
from orbpack.physics.scale import Scale
from orbpack.verify.equations import Motion, rates
from orbpack.verify.forces import Bulge
from support import central_differences

EARTH = Body.named("earth")

_motion = cache(Motion)


@dataclass(frozen=True)
class World:
    """An engine and forces with mu = 1. An ``epoch`` brings Earth, of radius 1, and its shadow."""

    thrust: float = 0.03
    exhaust: float = 1.5
    j2: float = 0.0
    least_time: bool = False
    epoch: datetime | None = None
    jump_share: float = 1.0
    tolerance: float = 1e-12

    @property
    def scale(self):
        length, mass, mu = (EARTH.radius, 1000.0, EARTH.mu) if self.epoch else (1.0, 1.0, 1.0)
        return Scale(length, math.sqrt(mu / length), mass, self.least_time)

    def rates(self, y, on):
        forces = (Bulge(1.0, 1.0, self.j2),) if self.j2 else ()
        return rates(y, _motion(self.thrust * on, 1 / self.exhaust, forces))

    def switching(self, y):
        return math.hypot(*y[10:13]) / y[6] - y[13] / self.exhaust

    def psi(self, t, y):
        if not self.epoch:
            return 1.0
        radius, sun = math.hypot(*y[:3]), Sun.at(self.epoch).direction(t * self.scale.time)
        limb = math.sqrt(radius**2 - 1) * math.cos(PENUMBRA) - math.sin(PENUMBRA)
        return (y[:3] @ sun + limb) / radius

    def jump(self, t, y):
        """Return what the position's costate gains at an edge, and the Hamiltonian."""
        slopes = central_differences(lambda x: self.psi(x[3], x), np.append(y[:3], t), 1e-5)
        nu = -self.thrust * max(self.switching(y), 0) / abs(slopes @ np.append(y[3:6], 1))
        return nu * slopes[:3], -nu * slopes[3]

    def propagate(self, point, start, end, lit=None, max_step=0.2):
        """Return arcs in order of time, each (engine on, start, end, first point, last point)."""
        t, y, way, arcs = start, np.array(point, dtype=float), np.sign(end - start), []
        keen, lit = self.switching(y) > 0, self.psi(t, y) > 0 if lit is None else lit
        while t != end:
            events = [lambda _, y: self.switching(y), lambda t, y: self.psi(t, y)]
            for event, positive in zip(events, (keen, lit), strict=True):
                event.terminal, event.direction = True, -1 if positive else 1
            on = bool(keen and lit)
            flight = solve_ivp(
                lambda _, y, on=on: self.rates(y, on), (t, end), y, "DOP853", events=events,
                rtol=self.tolerance, atol=self.tolerance / 10, max_step=max_step,
            )  # fmt: skip
            since, first = arcs.pop()[1::2] if arcs and arcs[-1][0] == on else (t, y)
            t, y = flight.t[-1], flight.y[:, -1].copy()
            arcs.append((on, since, t, first, y.copy()))
            keen ^= bool(len(flight.t_events[0]))
            if len(flight.t_events[1]):
                lit = not lit
                y[7:10] += way * self.jump_share * self.jump(t, y)[0]
        return arcs if way > 0 else [(on, b, a, z, y) for on, a, b, y, z in reversed(arcs)]

    def transfer(self, arcs, initial=None, final=None, worth=None, **goal):
        """Return the transfer of these arcs, with any orbit not given fixed at its point."""
        scale, (on, _, end, _, last) = self.scale, arcs[-1]
        if worth is None:
            worth = last[7:] @ self.rates(last, on)[:7] if self.least_time else last[13]
        units = scale.point / np.repeat([1, worth], 7)
        first, last = arcs[0][3] * units, last * units
        body = replace(EARTH, j2=self.j2) if self.epoch else Body(1.0, 0.25, self.j2 * 16)
        craft = Spacecraft(first[6], self.thrust * scale.force, self.exhaust * scale.speed)
        initial, final = (o and replace(o, a=o.a * scale.length) for o in (initial, final))
        initial = initial or Orbit.through(first[:3], first[3:6], body.mu)
        final = final or Orbit.through(last[:3], last[3:6], body.mu)
        timing = {"objective": "time"} if self.least_time else {"time": end * scale.time}
        forces = Forces(j2=bool(self.j2), eclipse=bool(self.epoch))
        problem = Problem(
            body, craft, initial, final, forces=forces, epoch=self.epoch, **(timing | goal)
        )
        burns = tuple(
            burn_from(craft, a * scale.time, (b - a) * scale.time, y * units)
            for on, a, b, y, _ in arcs
            if on
        )
        return Transfer(
            problem,
            burns,
            method="test",
            departure=None if arcs[0][0] else tuple(first),
            final_coast=0.0 if on else (end - arcs[-1][1]) * scale.time,
        )


def moved(orbit, anomaly, name, step):
    """Return the state after a step in one element, in radians if it is an angle."""
    values = {key: getattr(orbit, key) for key in ("a", "e", "i", "raan", "argp")}
    if name in ("periapsis", "apoapsis"):
        low, high = (getattr(orbit, k) + step * (k == name) for k in ("periapsis", "apoapsis"))
        values |= {"a": (low + high) / 2, "e": (high - low) / (high + low)}
    elif name != "point":
        values[name] += step if name in "ae" else math.degrees(step)
    shifted = Orbit(1.0)
    vars(shifted).update(values)  # a central difference steps past e = 0 and i = 0
    return state_at(shifted, anomaly + math.degrees(step) * (name == "point"), 1.0)


def tangent(orbit, anomaly, name):
    return central_differences(lambda x: moved(orbit, anomaly, name, x[0]), np.zeros(1), 1e-5)[:, 0]


def end_point(orbit, anomaly, tangents, seed=0, mass_costate=1.0):
    """Return a point whose random costate is normal to ``tangents``, with a primer of length 1."""
    costate = np.random.default_rng(seed).normal(size=6)
    if len(tangents):
        basis = np.transpose(tangents)
        costate -= basis @ np.linalg.lstsq(basis, costate, rcond=1e-7)[0]
    costate /= np.linalg.norm(costate[3:])
    return np.concatenate([state_at(orbit, anomaly, 1.0), [1.0], costate, [mass_costate]])


def reposed(transfer, **changes):
    return replace(transfer, problem=replace(transfer.problem, **changes))


def detail(transfer, name):
    return next(check.detail for check in transfer.checks if check.name == name)
