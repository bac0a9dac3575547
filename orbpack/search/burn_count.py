"""How many burns to use when the problem does not say."""

import math
from bisect import bisect_left

from orbpack.model.problem import MOST_BURNS
from orbpack.shooting.patched import Chain

from .search import Search
from .splits import OPTIMISM

ALLOWED_LOSS = 0.01  # of the impulsive delta-v


def fewest_burns(search: Search, capacity: float) -> tuple[int, list[Chain]]:
    """Return the fewest burns that come within the allowed loss, and the chain found with them.

    They must also need no more delta-v than the spacecraft's ``capacity``, if impulses do not.
    If no number does, return the most that are allowed. If even those would each last too long
    to be seeded from impulses, return no burns.
    """
    ideal = min(search.optima, key=search.merit)
    goal = (1 + ALLOWED_LOSS) * ideal.delta_v
    if ideal.delta_v < capacity:
        goal = min(goal, capacity)
    families = [f for f in search.families if f.impulses.at_ceiling <= ideal.at_ceiling]

    def could_reach(burns: int, optimism: float = 1.0) -> bool:
        return any(family.estimate(burns, optimism) <= goal for family in families)

    burns = min(1 + bisect_left(range(1, MOST_BURNS + 1), True, key=could_reach), MOST_BURNS)
    if burns == MOST_BURNS and not any(family.is_near_impulsive(burns) for family in families):
        return 0, []
    too_few, enough, found = 0, MOST_BURNS + 1, {}
    while enough - too_few > 1:
        hopeless = burns == 1 and not could_reach(1, OPTIMISM)
        chain = None if hopeless else next(search.chains(burns, []), None)
        found[burns] = [chain] if chain else []
        if chain and chain.delta_v <= goal:
            enough = burns
        else:
            too_few = burns
        # The loss falls as the square of the number of burns.
        excess = max(chain.delta_v - ideal.delta_v, 0) / (goal - ideal.delta_v) if chain else 4
        burns = min(max(math.ceil(burns * math.sqrt(excess)), too_few + 1), enough - 1)
    burns = min(enough, MOST_BURNS)
    return burns, found[burns]
