"""Setting the fast path's transfer beside the impulsive ideal, and saying what limits it."""

from dataclasses import replace

from orbpack.model import Transfer
from orbpack.shooting.patched import PatchedPath, converge

from .aim import Aim
from .burn_count import ALLOWED_LOSS
from .impulsive import biparabolic_delta_v
from .splits import Ideal

NOTABLE = 1e-4  # of the delta-v: a smaller saving is not worth a note


def beside_impulses(transfer: Transfer, path: PatchedPath, aim: Aim) -> Transfer:
    """Return the transfer with its impulsive delta-v and its notes."""
    assert aim.ideal
    alike, best = _alike(path, aim.ideal), aim.ideal.best
    problem, speed = transfer.problem, aim.relaxed.scale.speed
    unit = " km/s" if problem.body.physical_units else ""
    least, notes = biparabolic_delta_v(aim.relaxed), [limit.note for limit in path.held_by]
    if least < (alike or path).delta_v * (1 - NOTABLE):
        notes.append(
            "In free time this problem has no finite optimum: by way of an ever higher apoapsis,"
            f" the impulsive delta-v falls toward {least * speed:.6g}{unit}. This transfer stays"
            " bounded; a deadline would allow a trade of time against propellant."
        )
    if alike and best.delta_v < alike.delta_v * (1 - NOTABLE):
        notes.append(
            f"More burns would allow a better route: {len(best)} impulses need only"
            f" {best.delta_v * speed:.6g}{unit}."
        )
    if problem.burns is None and path.delta_v > (1 + ALLOWED_LOSS) * best.delta_v:
        notes.append(f"No transfer was found within {ALLOWED_LOSS:.0%} of the impulsive delta-v.")
    if alike is None:
        notes.append("No impulsive transfer along this route converged, so none is compared.")
    impulsive = alike.delta_v * speed if alike else None
    return replace(transfer, impulsive_delta_v=impulsive, notes=tuple(notes))


def _alike(path: PatchedPath, ideal: Ideal) -> PatchedPath | None:
    """Return the best impulsive transfer that has no more impulses than the path has burns."""
    most = path.delta_v * (1 + NOTABLE)
    below = [impulses for impulses in ideal.optima if impulses.delta_v <= most]
    if few := [impulses for impulses in below if len(impulses) <= max(len(path), 2)] or below:
        return ideal.best_of(few)
    # Rearranging the burns has found a route that the impulsive search did not.
    limit = converge(path.posed(ideal.optima[0].control))
    return limit if limit and limit.delta_v <= most else None
