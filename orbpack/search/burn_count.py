"""How many burns to use when the problem does not say."""

import math
from bisect import bisect_left
from collections.abc import Callable

from orbpack.model.problem import MOST_BURNS
from orbpack.shooting.patched import PatchedPath

from .splits import OPTIMISM, Ideal

ALLOWED_LOSS = 0.01  # of the impulsive delta-v


def fewest_burns(
    ideal: Ideal, capacity: float, best_of: Callable[[int], PatchedPath | None]
) -> tuple[int, PatchedPath | None]:
    """Return the fewest burns that come within the allowed loss, and the path found with them.

    They must also need no more delta-v than the spacecraft's ``capacity``, if impulses do not.
    If no number does, return the most that are allowed. If even those would each last too long
    to be seeded from impulses, return no burns.
    """
    least = ideal.best.delta_v
    goal = (1 + ALLOWED_LOSS) * least
    if least < capacity:
        goal = min(goal, capacity)
    families = [f for f in ideal.families if f.impulses.runs_away <= ideal.best.runs_away]

    def could_reach(burns: int, optimism: float = 1.0) -> bool:
        return any(family.estimate(burns, optimism) <= goal for family in families)

    burns = min(1 + bisect_left(range(1, MOST_BURNS + 1), True, key=could_reach), MOST_BURNS)
    if burns == MOST_BURNS and not any(family.is_near_impulsive(burns) for family in families):
        return 0, None
    too_few, enough, found = 0, MOST_BURNS + 1, {}
    while enough - too_few > 1:
        hopeless = burns == 1 and not could_reach(1, OPTIMISM)
        path = found[burns] = None if hopeless else best_of(burns)
        if path and path.delta_v <= goal:
            enough = burns
        else:
            too_few = burns
        # The loss falls as the square of the number of burns.
        growth = math.sqrt(max(path.delta_v - least, 0) / (goal - least)) if path else 2
        burns = min(max(math.ceil(burns * growth), too_few + 1), enough - 1)
    burns = min(enough, MOST_BURNS)
    return burns, found[burns]
