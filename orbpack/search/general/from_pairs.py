"""Seeds from the best pairs of impulses that take the time allowed, as in a hurried transfer."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from orbpack.impulse import Pair, timed_optima
from orbpack.model import Problem
from orbpack.model.scaling import Scale
from orbpack.model.vectors import Array
from orbpack.shooting.multi_arc.conversion import path_through
from orbpack.shooting.multi_arc.editing import at_thrust
from orbpack.shooting.multi_arc.mission import Mission, Path
from orbpack.shooting.multi_arc.solver import carry
from orbpack_kernels.cartesian import fly_arc

from .contest import Contest
from .timing import in_time, realised

MOST_PAIRS = 4
EASY_SWEEP = 0.3  # radians: a burn this short is near enough to its impulse to start from it
EASY_SHARE = 0.15  # of the time, likewise
DEAREST_RIVAL = 1.1  # times the best cost: burns can gain this from a time that they share
IDLE = 1e-4  # of the pair's delta-v: a smaller impulse gets no burn


def enter_pairs(contest: Contest, mission: Mission, seeded: Problem) -> None:
    """Enter the pairs that take until the problem's deadline."""
    own = Scale.of(seeded)
    for pair in timed_optima(seeded, seeded.deadline or 0.0, MOST_PAIRS):
        if pair.delta_v * own.speed < DEAREST_RIVAL * contest.cost * mission.scale.speed:
            source = f"two impulses of {pair.delta_v * own.speed:.6g}"
            contest.enter(source, partial(_converged, pair, own, mission))


def _converged(pair: Pair, own: Scale, mission: Mission) -> Path | None:
    """Solve at a thrust at which the burns are short, and continue down to the engine's."""
    units, thrust = mission.scale, mission.dynamics.thrust
    length, speed = own.length / units.length, own.speed / units.speed
    impulses, time = pair.impulses * [[length], [speed], [speed]], pair.time * length / speed
    sizes = np.array(pair.sizes) * speed
    if pair.costates is None or not sizes.any():
        return None
    radii = np.linalg.norm(impulses[:, 0], axis=1)
    paces = np.linalg.norm(impulses[:, 1:], axis=2).max(axis=1) / radii
    easy = max(thrust, (sizes * paces).max() / EASY_SWEEP, sizes.sum() / time / EASY_SHARE)
    dynamics = replace(mission.dynamics, thrust=easy)
    strong = replace(mission, dynamics=dynamics, time=time)
    path = realised(
        _guess(strong, impulses, pair.costates * np.repeat([speed / length, 1], 3), time)
    )
    if path and easy > thrust:
        path = carry(
            path, lambda p, x: at_thrust(p, math.exp(x)), math.log(easy), math.log(thrust), 0.5
        )
        path = path and in_time(at_thrust(path, thrust))
    return path


def _guess(mission: Mission, impulses: Array, costates: Array, time: float) -> Path:
    """Return burns that are centred on the impulses."""
    dynamics = mission.dynamics
    sizes = np.linalg.norm(impulses[:, 2] - impulses[:, 1], axis=1)
    masses = np.exp(-dynamics.inverse_exhaust * np.append(0, sizes.cumsum()))
    durations = -np.diff(masses) / dynamics.inverse_exhaust / dynamics.thrust
    points = []
    for n, (position, before, after) in enumerate(impulses):
        mass = math.sqrt(masses[n] * masses[n + 1])
        mass_costate = 1 / (mass * dynamics.inverse_exhaust)
        middle = np.array([*position, *(before + after) / 2, mass, *costates[n], mass_costate])
        back = (mass - masses[n]) / dynamics.inverse_exhaust / dynamics.thrust
        points.append(fly_arc(middle, back, dynamics.parameters, 1e-8)[1])
    used = sizes > IDLE * sizes.sum()
    starts = np.array([0, time]) - durations / 2
    return path_through(np.array(points)[used], starts[used], durations[used], mission)
