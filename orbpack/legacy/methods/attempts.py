"""What multiple shooting and the minimising-boundary-condition method report, and when."""

from collections.abc import Callable
from dataclasses import dataclass

from ..guesses import Mesh

FINEST_TOLERANCE = 1e-12  # below this a residual is the integrator's rounding
# Over many revolutions rounding is larger. An iteration that stalls below this has converged.
NOISE = 1e-9


@dataclass(frozen=True, eq=False)
class Iteration:
    """One iterate. Number 0 is the guess. Errors are relative to the size of their terms.

    ``mesh`` is None if no file could hold the iterate, as when an arc has a negative length.
    """

    number: int
    error: float  # the largest of all, which is that of the condition named ``worst``
    worst: str
    boundary_errors: dict[str, float]
    duration: float
    final_mass: float
    switches: int
    mesh: Mesh | None
    correction: float = 0.0  # the largest change of an unknown in a full step
    relaxation: float = 0.0  # the share of that step that was taken
    updates: int = 0  # Broyden updates since the Jacobian was last refreshed


Observer = Callable[[Iteration], None]


@dataclass(frozen=True, eq=False)
class Attempt:
    """A solution, with a node at every switch, or else the ``reason`` why there is none."""

    mesh: Mesh | None
    iterations: int
    reason: str = ""


def unobserved(_: object) -> None:
    """Take a report that nobody wants."""


def gave_up(last: Iteration, why: str) -> Attempt:
    return Attempt(
        None, last.number, f"{why}, with an error of {last.error:.2g} left in the {last.worst}"
    )


def out_of_iterations(last: Iteration) -> Attempt:
    return gave_up(last, f"the limit of {last.number} iterations is reached")
