"""Setting a solved transfer beside the impulsive ideal, and saying what limits it."""

from dataclasses import replace

from orbpack.model import Transfer
from orbpack.numerics.effort import Effort
from orbpack.shooting.patched import Chain, converge
from orbpack.shooting.setting import CEILING, FLOOR

from .burn_count import ALLOWED_LOSS
from .impulsive import biparabolic_delta_v
from .search import Search

NOTABLE = 1e-4  # of the delta-v: a smaller saving is not worth a note
AT_CEILING = (
    f"The apoapsis is held near {CEILING} times that of the higher orbit, so the costates"
    " jump there and the transfer is not an extremal."
)
AT_FLOOR = (
    f"The periapsis is held near {FLOOR:g} times that of the lower orbit, so the costates"
    " jump there and the transfer is not an extremal."
)
AT_SURFACE = (
    "A cheaper transfer would hit the body. This one's periapsis is held just above the"
    " surface, with no allowance for an atmosphere: for a margin, give a larger radius."
)


def compared(transfer: Transfer, chain: Chain, search: Search) -> Transfer:
    """Return the transfer with its impulsive delta-v and its notes."""
    ideal, best = _ideal(chain, search), min(search.optima, key=search.merit)
    problem, speed = transfer.problem, search.setting.scale.speed
    unit = " km/s" if problem.body.physical_units else ""
    limit, notes = biparabolic_delta_v(search.setting), []
    if chain.at_ceiling:
        notes.append(AT_CEILING)
    if limit < (ideal or chain).delta_v * (1 - NOTABLE):
        notes.append(
            "In free time this problem has no finite optimum: by way of an ever higher apoapsis,"
            f" the impulsive delta-v falls toward {limit * speed:.6g}{unit}. This transfer stays"
            " bounded; a deadline would allow a trade of time against propellant."
        )
    if ideal and best.delta_v < ideal.delta_v * (1 - NOTABLE):
        notes.append(
            f"More burns would allow a better route: {len(best)} impulses need only"
            f" {best.delta_v * speed:.6g}{unit}."
        )
    if chain.at_floor and not chain.setting.surface:
        notes.append(AT_FLOOR)
    elif chain.at_floor:
        notes.append(AT_SURFACE)
    if problem.burns is None and chain.delta_v > (1 + ALLOWED_LOSS) * best.delta_v:
        notes.append(f"No transfer was found within {ALLOWED_LOSS:.0%} of the impulsive delta-v.")
    if ideal is None:
        notes.append("No impulsive transfer along this route converged, so none is compared.")
    impulsive = ideal.delta_v * speed if ideal else None
    return replace(transfer, impulsive_delta_v=impulsive, notes=tuple(notes))


def why_stopped(effort: Effort) -> str:
    """Return the reason for a search that ended with no transfer because its effort ran out."""
    if effort.out_of_time:
        return "the time limit was reached before any transfer had converged"
    return "the search reached its limit on work; the burns are too many or too long"


def _ideal(chain: Chain, search: Search) -> Chain | None:
    """Return the best impulsive transfer that has no more impulses than the chain has burns."""
    most = chain.delta_v * (1 + NOTABLE)
    below = [impulses for impulses in search.optima if impulses.delta_v <= most]
    alike = [impulses for impulses in below if len(impulses) <= max(len(chain), 2)]
    if alike or below:
        return min(alike or below, key=search.merit)
    # Rearranging the burns has found a route that the impulsive search did not.
    limit = converge(search.optima[0].setting, chain.arcs)
    return limit if limit and limit.delta_v <= most else None
