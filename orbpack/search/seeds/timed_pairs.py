"""The best pairs of impulses that take the time allowed, as in a hurried transfer."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.problem import ControlProblem
from orbpack.impulse import Pair, timed_optima
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.physics.scale import Scale
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.conversion import path_through
from orbpack.shooting.multi_arc.editing import at_thrust
from orbpack.shooting.multi_arc.revolutions import has_far_deadline
from orbpack.shooting.multi_arc.solver import carry
from orbpack.shooting.multi_arc.timing import in_time, realised
from orbpack_kernels.cartesian import propagate_arc

from ..aim import Aim
from ..drift import precessing
from ..meetings import aimed_at
from ..queue import Candidate
from ..search import Search
from .free_time_paths import flight_time

MOST_PAIRS = 4  # the two ways round, each with its two nearest counts of revolutions
HURRIED = 1.5  # times the impulsive transfer's time: a shorter deadline may call for another route
EASY_SWEEP = 0.3  # radians: a burn this short is near enough to its impulse to start from it
EASY_SHARE = 0.15  # of the time, likewise
DOUBT = 1.1  # the factor by which burns can better a pair, from a time that they share
IDLE = 1e-4  # of the pair's delta-v: a smaller impulse gets no burn
THRUST_STEP = 0.5  # in its logarithm: the first of the continuation
TOLERANCE = 1e-8  # of the half burn that is flown back from an impulse


def timed_pairs(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Yield the pairs that take until the deadline."""
    control, deadline = aim.control, aim.problem.deadline
    if not deadline or control.time_weight or has_far_deadline(control):
        return
    unhurried = all(
        end.point_is_free for end in control.ends
    ) and deadline >= HURRIED * flight_time(aim)
    if unhurried and search.pool.best:
        return
    own = aim.relaxed.scale
    for pair in timed_optima(aimed_at(aim.seeded, deadline), deadline, MOST_PAIRS):
        label = f"two impulses of {pair.delta_v * own.speed:.6g}"
        bound = pair.delta_v * aim.speed_ratio / DOUBT
        yield Candidate(label, partial(from_pair, pair, own, control), bound)


def from_pair(pair: Pair, own: Scale, control: ControlProblem) -> MultiArcPath | None:
    """Solve at a thrust at which the burns are short, and continue down to the engine's."""
    units, thrust = control.scale, control.engine.thrust
    length, speed = own.length / units.length, own.speed / units.speed
    impulses, time = pair.impulses * [[length], [speed], [speed]], pair.time * length / speed
    sizes = np.array(pair.sizes) * speed
    if pair.costates is None or not sizes.any():
        return None
    radii = np.linalg.norm(impulses[:, 0], axis=1)
    paces = np.linalg.norm(impulses[:, 1:], axis=2).max(axis=1) / radii
    easy = max(thrust, (sizes * paces).max() / EASY_SWEEP, sizes.sum() / time / EASY_SHARE)
    strong = replace(control.at_thrust(easy), time=time)
    costates = pair.costates * np.repeat([speed / length, 1], 3)
    guess = _guess(strong, impulses, costates, time)
    path = realised(precessing(guess) if control.problem.final.at == "departure" else guess)
    if path and easy > thrust:
        logarithms = math.log(easy), math.log(thrust)
        path = carry(path, lambda known, x: at_thrust(known, math.exp(x)), *logarithms, THRUST_STEP)
        path = path and in_time(at_thrust(path, thrust))
    return path


def _guess(control: ControlProblem, impulses: Array, costates: Array, time: float) -> MultiArcPath:
    """Return burns that are centred on the impulses."""
    engine = control.engine
    flow = engine.thrust * engine.inverse_exhaust
    sizes = np.linalg.norm(impulses[:, 2] - impulses[:, 1], axis=1)
    masses = engine.mass_after(np.append(0, sizes.cumsum()))
    if not masses[1] * masses[2] > 0:
        raise NumericalError("the impulses leave no mass")
    durations, points = -np.diff(masses) / flow, []
    for n, (position, before, after) in enumerate(impulses):
        mass = math.sqrt(masses[n] * masses[n + 1])
        mass_costate = engine.exhaust_speed / mass
        middle = np.array([*position, *(before + after) / 2, mass, *costates[n], mass_costate])
        back = (mass - masses[n]) / flow
        points.append(propagate_arc(middle, back, Dynamics(engine).parameters, TOLERANCE)[1])
    used = sizes > IDLE * sizes.sum()
    starts = np.array([0, time]) - durations / 2
    return path_through(np.array(points)[used], starts[used], durations[used], control)
