"""Setting a solved transfer beside the impulsive ideal, and saying what limits it."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import TURN, beyond
from orbpack.model import Figure, Problem, Transfer
from orbpack.shooting.multi_arc.mission import BURN, Path
from orbpack.shooting.multi_arc.revolutions import idlings

from ..comparison import AT_CEILING, AT_FLOOR, AT_SURFACE, NOTABLE
from ..search import Search
from .turns import NEGLIGIBLE

HOUR, DAY = 3600, 86400  # s

WAITING_HELPS = (
    "In free time this problem has no finite optimum: the longer the spacecraft waits, the more"
    " the forces help. This transfer idles for no whole revolution; a deadline would allow a"
    " trade of time against propellant."
)
AT_BOUND = (
    "A free element has no finite optimum, or its orbit would hit the body, so it is held near"
    " a bound and the transfer is not an extremal."
)


def remarked(transfer: Transfer, path: Path, search: Search | None) -> Transfer:
    """Return the transfer with its impulsive delta-v, its figures and its notes."""
    return replace(
        transfer,
        impulsive_delta_v=_ideal(transfer, search),
        notes=tuple(_notes(transfer, path)),
        figures=(Figure("revolutions", path.angle / TURN),),
    )


def time_in_words(time: float, problem: Problem) -> str:
    if not problem.body.physical_units:
        return f"{time:.9g}"
    size, unit = (HOUR, "h") if time < 10 * DAY else (DAY, "d")
    return f"{time:.9g} s" + (f" ({time / size:.8g} {unit})" if time > HOUR else "")


def _ideal(transfer: Transfer, search: Search | None) -> float | None:
    """Return the delta-v of impulses in free time under two-body gravity, unless it is more."""
    if not search:
        return None
    speed = search.setting.scale.speed
    below = [
        each for each in search.optima if each.delta_v * speed <= transfer.delta_v * (1 + NOTABLE)
    ]
    return min(below, key=search.merit).delta_v * speed if below else None


def _notes(transfer: Transfer, path: Path) -> list[str]:
    mission = path.mission
    notes: list[str] = []
    if path.modes[0] > BURN:
        return notes
    if mission.dynamics.perturbed and not (mission.deadline or mission.haste):
        gain = max((coast.gain for coast in idlings(path)), default=0.0)
        notes += [WAITING_HELPS] * bool(gain > NEGLIGIBLE * path.delta_v)
    if transfer.status == "extremal":
        return notes
    above, below = path.bounded
    if above:
        notes.append(AT_CEILING)
    if below:
        notes.append(AT_SURFACE if mission.surface else AT_FLOOR)
    orbits = np.array([path.arcs[0], path.arrival])
    free = [mission.start.shape_is_free, mission.finish.shape_is_free]
    if beyond(orbits[free], mission.ceiling, mission.end_floor[0]):
        notes.append(AT_BOUND)
    return notes
