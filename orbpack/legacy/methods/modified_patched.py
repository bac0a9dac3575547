"""The Modified Patched Method from a user's own burns, however rough, with no search for others."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from orbpack.control.elements import COSTATE, DELTA_V, LONGITUDE, SPENT, F, G, H, K, P
from orbpack.control.problem import ControlProblem
from orbpack.model import Problem, Transfer
from orbpack.model.orbit import state_towards
from orbpack.model.transfer import burn_from
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.physics.engines import engine_of
from orbpack.shooting.patched import PatchedPath
from orbpack.shooting.patched.arcs import ends_of
from orbpack.shooting.patched.conversion import NAME, path_of, transfer_of
from orbpack.shooting.patched.solver import CLOSE, ROUGH, change_thrust, converge, polish
from orbpack_kernels.patches import Patches

from ..guesses import Itinerary, Leg
from .sampling import estimated_costates

PATIENCE = 40  # twice the search's, which has other seeds to turn to
DAMPINGS = (1e-2, 1.0, 30.0)  # the more, the nearer the first steps stay to the guess
THRUST_FACTORS = (2.0, 5.0)  # shorter burns are more nearly linear

_STATES = {P: "p", F: "f", G: "g", H: "h", K: "k", LONGITUDE: "longitude", SPENT: "delta-v spent"}
VARIABLES = (
    _STATES
    | {COSTATE + column: f"costate of {name}" for column, name in _STATES.items()}
    | {DELTA_V: "delta-v"}
)
EQUATIONS = {column: f"{name} at cut-off" for column, name in VARIABLES.items()} | {
    LONGITUDE: "costate of longitude at ignition",
    DELTA_V: "Hamiltonian",
}


@dataclass(frozen=True, eq=False)
class Evaluation:
    """The equations at one trial point, the ``number``-th, in the solver's units and frame."""

    number: int
    residual: Array
    path: PatchedPath
    problem: Problem

    @cached_property
    def norm(self) -> float:
        return math.hypot(*self.residual.flat)

    @property
    def variables(self) -> list[tuple[str, float]]:
        return self._named(self.path.arcs, VARIABLES)

    @property
    def errors(self) -> list[tuple[str, float]]:
        return self._named(self.residual, EQUATIONS)

    def _named(self, rows: Array, names: dict[int, str]) -> list[tuple[str, float]]:
        unused = (H, K, COSTATE + H, COSTATE + K) if self.path.control.planar else ()
        return [
            (f"burn {number}: {name}", row[column])
            for number, row in enumerate(rows.tolist(), 1)
            for column, name in names.items()
            if column not in unused
        ]

    @property
    def durations(self) -> Array:
        return self.path.durations * self.path.control.scale.time

    @property
    def storable(self) -> bool:
        """Whether these are the user's own thrust and ellipses, as a transfer needs."""
        arcs, control = self.path.arcs, self.path.control
        own = control.engine.thrust == engine_of(self.problem, control.scale).thrust
        return own and bool((np.hypot(arcs[:, F], arcs[:, G]) < 1).all())

    def transfer(self) -> Transfer:
        """Return the unchecked transfer. Raise NumericalError if an orbit is no ellipse."""
        return transfer_of(self.path)


def solve_from_guess(
    guess: Itinerary, tolerance: float, tell: Callable[[Evaluation], None] = lambda _: None
) -> tuple[Transfer, Evaluation]:
    """Return the unchecked transfer that the guess leads to, and the evaluation that gave it.

    The errors are brought within ``tolerance``, and then on as far as rounding allows: the checks
    would refuse a loose solution. Raise NumericalError, with the reason, if there is none.
    """
    problem, control = guess.problem, ControlProblem.in_free_time(guess.problem)
    count, least, recent = 0, math.inf, dict[int, Evaluation]()

    def watch(at: Patches) -> None:
        nonlocal count, least
        path = PatchedPath(at.control, at.point, at.ends, cost=at.cost, error=at.error)
        evaluation = Evaluation(count := count + 1, at.residual, path, problem)
        least = min(least, evaluation.norm)
        if at.error <= ROUGH:
            recent[id(at.ends)] = evaluation
        tell(evaluation)

    with np.errstate(all="ignore"):  # trial points stray; their residuals catch that
        found = []
        for path in filter(None, _attempts(control, _arcs(guess, control), watch)):
            found.append(path)
            if len(path) == len(guess.legs):
                break
        if not found:
            raise NumericalError(
                f"the iteration stalled after {count} evaluations, with errors of {least:.2g}"
                if count
                else "a burn of the guess cannot be propagated"
            )
        last = recent[id(polish(min(found, key=lambda each: each.delta_v), watch).ends)]
        transfer = last.transfer()
    notes = *vanished(guess, transfer), *_shortfalls(last, tolerance)
    return replace(transfer, notes=notes), last


def _attempts(
    control: ControlProblem, arcs: Array, watch: Callable[[Patches], None]
) -> Iterator[PatchedPath | None]:
    for damping in DAMPINGS:
        yield converge(PatchedPath(control, arcs), CLOSE, PATIENCE, damping, watch)
    for factor in THRUST_FACTORS:
        shorter = arcs.copy()
        with suppress(NumericalError):
            # Keep each burn's middle in place as the burn shrinks.
            sweeps = ends_of(control, arcs)[:, LONGITUDE] - arcs[:, LONGITUDE]
            shorter[:, LONGITUDE] += sweeps / 2 * (1 - 1 / factor)
        stronger = PatchedPath(control.at_thrust(factor * control.engine.thrust), shorter)
        path = converge(stronger, CLOSE, PATIENCE, watch=watch)
        yield path and change_thrust(path, control.engine.thrust, watch)


def _arcs(guess: Itinerary, control: ControlProblem) -> Array:
    """Return the legs as arcs, with each one's costates scaled to continue the mass's."""
    problem, burns = guess.problem, []
    for number, leg in enumerate(guess.legs, 1):
        if not leg.states[0, 6] > problem.spacecraft.mass_flow * leg.duration:
            raise NumericalError(f"burn {number} of the guess uses up the whole mass")
        burns.append(burn_from(problem.spacecraft, 0, leg.duration, _ignition(leg, problem)))
    arcs = path_of(Transfer(problem, tuple(burns), method=NAME), control).arcs
    arcs[:, SPENT] = np.cumsum(arcs[:, DELTA_V]) - arcs[:, DELTA_V]
    arcs[:, COSTATE:DELTA_V] /= -arcs[:, COSTATE + SPENT, None]
    with suppress(NumericalError):  # such burns may still be propagated at a higher thrust
        growths = -ends_of(control, arcs)[:, COSTATE + SPENT]
        if (growths > 0).all():
            arcs[:, COSTATE:DELTA_V] /= np.cumprod(growths[::-1])[::-1, None]
    return arcs


def _ignition(leg: Leg, problem: Problem) -> Array:
    """Return the point on the leg's first orbit. With no steering, thrust along the path."""
    mu = problem.body.mu
    state, costate = state_towards(leg.initial, leg.states[0, :3], mu), np.zeros(7)
    with suppress(np.linalg.LinAlgError):
        costate[:] = estimated_costates(leg, problem)[0]
    if not (costate[3:6].any() and np.isfinite(costate).all()):
        energy_gradient = np.append(mu * state[:3] / math.hypot(*state[:3]) ** 3, state[3:])
        costate = np.append(math.copysign(1, leg.final.a - leg.initial.a) * energy_gradient, 0)
    return np.concatenate([state, leg.states[0, 6:], costate])


def vanished(guess: Itinerary, transfer: Transfer) -> Iterator[str]:
    """Yield a note if the transfer has fewer burns than its guess."""
    if lost := len(guess.legs) - len(transfer.burns):
        yield f"Of the guess's {len(guess.legs)} burns, {lost} shrank to nothing."


def _shortfalls(last: Evaluation, tolerance: float) -> Iterator[str]:
    if last.norm > tolerance:
        yield f"The errors go no lower than {last.norm:.2g}, above the tolerance of {tolerance:g}."
    if last.path.held_by:
        yield "An orbit between burns is held at a bound: it would rise or sink without limit."
