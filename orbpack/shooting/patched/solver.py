"""Converging a chain of burns, and carrying it to another thrust."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from orbpack.control.elements import DELTA_V, LONGITUDE, ORBIT, SPENT, apoapses, beyond, coast_time
from orbpack.model.vectors import Array
from orbpack.numerics.accuracy import Sharpening
from orbpack.numerics.continuation import follow
from orbpack.numerics.effort import Effort
from orbpack.numerics.errors import NumericalError
from orbpack.numerics.newton import maximise
from orbpack_kernels.patches import Patches

from ..setting import FIRM_FLOOR, SOFT_FLOOR, Setting
from .equations import patches_at

ROUGH = 1e-4  # enough for a step on the way
CLOSE = 1e-7  # enough to rank transfers, since the error in delta-v is of second order
EXACT = 1e-12
FINEST = 1e-13  # of the integrator's tolerances
SLACK = 1e-8  # springs that only settle a symmetry
VANISHING = 2e-3  # of its first length, or of the mean: a burn cut to this is on its way out

Watch = Callable[[Patches], None]  # is shown the equations at every point that is tried


@dataclass(frozen=True, eq=False)
class Chain:
    """Burns that meet the method's equations to within ``error``."""

    setting: Setting
    arcs: Array
    ends: Array
    delta_v: float
    error: float
    blocks: Array | None = None  # the sensitivities of the arcs' flights, if they are at hand

    def __len__(self) -> int:
        return len(self.arcs)

    @cached_property
    def at_ceiling(self) -> bool:
        """Whether only the ceiling keeps an apoapsis from rising further."""
        return beyond(self.arcs[1:], self.setting.ceiling, 0)

    @property
    def at_floor(self) -> bool:
        """Whether only the floor keeps a periapsis from sinking further."""
        return beyond(self.arcs[1:], math.inf, self.setting.floor)

    @property
    def masses(self) -> Array:
        """The mass at each ignition."""
        delta_v = self.arcs[:, DELTA_V]
        return np.exp((delta_v - np.cumsum(delta_v)) / self.setting.exhaust_speed)

    @property
    def durations(self) -> Array:
        exhaust = self.setting.exhaust_speed
        used: Array = -self.masses * np.expm1(-self.arcs[:, DELTA_V] / exhaust)
        return used * exhaust * self.setting.inertia

    @cached_property
    def coasts(self) -> list[float]:
        """The time from each cut-off to the next ignition. Raise NumericalError if it escapes."""
        cut_offs = zip(self.arcs[1:], self.ends[:, LONGITUDE], strict=False)
        return [coast_time(arc, cut_off, arc[LONGITUDE]) for arc, cut_off in cut_offs]

    @property
    def duration(self) -> float:
        try:
            return float(self.durations.sum()) + sum(self.coasts)
        except NumericalError:
            return math.inf

    @property
    def sweeps(self) -> Array:
        """The angle through which each burn carries the spacecraft."""
        return self.ends[:, LONGITUDE] - self.arcs[:, LONGITUDE]


def converge(
    setting: Setting,
    arcs: Array,
    tolerance: float = CLOSE,
    patience: int = 20,
    stiffness: float = 1e-2,
    watch: Watch | None = None,
) -> Chain | None:
    """Return the local optimum that ``arcs`` lead to, without the burns that vanish, or None."""
    chain = _iterate(setting, arcs, tolerance, patience, stiffness, reprieves=2, watch=watch)
    return chain if chain and chain.error <= _attainable(tolerance, setting) else None


def polish(chain: Chain, watch: Watch | None = None) -> Chain:
    """Return the chain converged as far as rounding allows."""
    with suppress(NumericalError):
        if not watch and (corrected := _corrected(chain)):
            return corrected
    polished = _iterate(
        replace(chain.setting, effort=Effort(math.inf)), chain.arcs, EXACT, 4, SLACK, 0, watch
    )
    return polished if polished and polished.error < max(chain.error, CLOSE) else chain


def change_thrust(chain: Chain, inertia: float, watch: Watch | None = None) -> Chain | None:
    """Carry a chain by continuation to another initial mass over thrust."""

    def solve(known: Chain, logarithm: float) -> Chain | None:
        there = inertia if logarithm == math.log(inertia) else math.exp(logarithm)
        arcs = known.arcs.copy()
        # Keep each burn's middle in place as the burn stretches.
        arcs[:, LONGITUDE] -= known.sweeps / 2 * (there / known.setting.inertia - 1)
        return converge(replace(known.setting, inertia=there), arcs, ROUGH, 12, watch=watch)

    found = follow(solve, chain, math.log(chain.setting.inertia), math.log(inertia), 0.4, 30)
    return found and converge(found.setting, found.arcs, stiffness=1e-4, watch=watch)


def raise_ceiling(chain: Chain, ceiling: float) -> Chain | None:
    """Carry a chain by continuation to a higher ceiling."""

    def solve(known: Chain, logarithm: float) -> Chain | None:
        return converge(known.setting.under_ceiling(ceiling * math.exp(logarithm)), known.arcs)

    start = math.log(chain.setting.ceiling / ceiling) if chain.at_ceiling else 0.0
    return follow(solve, chain, start, 0.0, 0.7, 12)


def shorten(chain: Chain, duration: float) -> Chain:
    """Return the chain under a ceiling low enough for it to take about so long, if there is one."""
    lowest = max(apoapses(np.array([chain.setting.initial, chain.setting.final])))
    for _ in range(12):
        if chain.duration < 1.15 * duration or len(chain) < 3:
            break
        # The soft ceiling lies a little below the apoapsis that it holds.
        highest = min(apoapses(chain.arcs[1:]).max(), chain.setting.ceiling)
        ceiling = max(highest * max((duration / chain.duration) ** (2 / 3), 0.5), lowest)
        lower = ceiling < 0.97 * highest and converge(
            chain.setting.under_ceiling(ceiling), chain.arcs
        )
        if not lower:
            break
        chain = lower
    return chain


def raise_floor(chain: Chain, floor: float) -> Chain | None:
    """Return a chain whose coasts keep their periapses near ``floor``, stiffened in steps."""

    def solve(known: Chain, logarithm: float) -> Chain | None:
        setting = replace(known.setting, floor=floor, floor_give=math.exp(logarithm))
        return converge(setting, known.arcs)

    return follow(solve, chain, math.log(SOFT_FLOOR), math.log(FIRM_FLOOR), 1.5, 20)


def _corrected(chain: Chain) -> Chain | None:
    """Polish with the sensitivities at hand, since flying them is two thirds of the work."""
    setting, arcs = chain.setting, chain.arcs
    if chain.blocks is None:
        return None
    for _ in range(3):
        at = Patches(setting, arcs, setting.fly(arcs, FINEST), chain.blocks, np.zeros(len(arcs)))
        if at.error <= _attainable(EXACT, setting):
            return Chain(setting, arcs, at.ends, at.cost, at.error)
        at.factorise(SLACK)
        step = at.solve(at.residual)[0]
        if at.size(step) > ROUGH:
            break
        arcs = at.moved(step)
    return None


def _chained(setting: Setting, arcs: Array) -> Array:
    """Return arcs that start from the initial orbit and count the delta-v spent before each."""
    arcs = arcs.copy()
    arcs[0, ORBIT] = setting.initial
    arcs[:, SPENT] = np.cumsum(arcs[:, DELTA_V]) - arcs[:, DELTA_V]
    return arcs


def _attainable(tolerance: float, setting: Setting) -> float:
    return max(tolerance, 2e-15 / setting.change)


def _iterate(
    setting: Setting,
    arcs: Array,
    tolerance: float,
    patience: int,
    stiffness: float,
    reprieves: int,
    watch: Watch | None,
) -> Chain | None:
    """Return the best point reached, converged or not."""
    shortest = VANISHING * np.minimum(arcs[:, DELTA_V], arcs[:, DELTA_V].mean())
    accuracy, goal = min(1e-8, max(1e-2 * tolerance, FINEST)), _attainable(tolerance, setting)

    flown = partial(patches_at, setting, shortest)
    linearise: Callable[[Array], Patches] = Sharpening(flown, accuracy, goal, stiffness > 1e-6)
    if watch:

        def linearise(point: Array) -> Patches:
            watch(patches := flown(accuracy, point))
            return patches

    try:
        outcome = maximise(linearise, _chained(setting, arcs), goal, patience, stiffness)
    except NumericalError:
        return None
    at = outcome.at
    if at.error <= goal or not at.on_boundary or at.vanishing.all():
        return Chain(setting, at.point, at.ends, at.cost, at.error, at.blocks)
    resume = partial(_iterate, setting, tolerance=tolerance, patience=patience, watch=watch)
    fewer = resume(at.point[~at.vanishing], stiffness=outcome.stiffness, reprieves=0)
    if not reprieves or (fewer and fewer.error <= goal):
        return fewer
    # The burn may be needed after all, as a tiny one is between orbits that nearly touch.
    return resume(at.point, stiffness=outcome.stiffness, reprieves=reprieves - 1)
