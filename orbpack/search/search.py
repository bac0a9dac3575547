"""The search for the cheapest chains of burns between a problem's two orbits."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from orbpack.model.progress import Progress
from orbpack.shooting.patched import Chain, change_thrust, converge
from orbpack.shooting.patched.switching import openings
from orbpack.shooting.setting import Setting

from .improvement import improve
from .impulsive import impulsive_optima
from .single_burn import single_burn_guesses
from .splits import OPTIMISM, families_of

# A transfer that only the ceiling holds down is slow and no optimum, so it is chosen only for a
# large saving. The smaller share applies if the primer shows that its rival is no optimum
# either. It still leaves every pair of coplanar circles to Hohmann, whose excess is under 8%.
CEILING_PREMIUM, LOWER_CEILING_PREMIUM = 0.3, 0.1
WEAKENINGS = (1, 3, 9)  # a weak engine joins distant orbits in one burn with less waste


class Search:
    """The impulsive optima of one problem, and the finite-burn chains that grow from them."""

    def __init__(self, setting: Setting, progress: Progress) -> None:
        self.setting, self.progress = setting, progress
        self.optima = impulsive_optima(setting)
        self.families = [family for each in self.optima for family in families_of(each, setting)]
        bounded = [impulses for impulses in self.optima if not impulses.at_ceiling]
        genuine = bounded and not openings(bounded[0])
        self.premium = CEILING_PREMIUM if genuine else LOWER_CEILING_PREMIUM
        for impulses in self.optima:
            delta_v = impulses.delta_v * setting.scale.speed
            progress(f"{len(impulses)}-impulse optimum: delta-v {delta_v:.9g}")

    def merit(self, chain: Chain) -> float:
        """Return the figure by which chains are ranked: less is better."""
        return chain.delta_v / (1 - self.premium) if chain.at_ceiling else chain.delta_v

    def chains(self, burns: int, pool: list[Chain]) -> Iterator[Chain]:
        """Yield chains of at most so many burns, best first, solving no more than that needs.

        ``pool`` holds the chains not yet yielded. The caller may add to it at any time.
        """
        optimism = OPTIMISM / self.setting.effort.breadth
        hopes = {family: family.estimate(burns, optimism) for family in self.families}
        waiting = sorted(hopes, key=hopes.__getitem__)
        improved: set[Chain] = set()
        last_resorts: list[Callable[[], list[Chain]]] = [
            partial(self._saddles, burns),
            self._single_burn,
        ]
        if burns == 1:
            last_resorts.pop()
            pool += self._single_burn(WEAKENINGS)
        while waiting or pool or last_resorts:
            pool.sort(key=self.merit)
            if not (waiting or pool):
                pool += last_resorts.pop(0)()
            elif waiting and (not pool or hopes[waiting[0]] < self.merit(pool[0])):
                pool += filter(None, [waiting.pop(0).best(burns, self.progress)])
            elif pool[0] in improved:
                yield pool.pop(0)
            else:
                better = improve(pool[0], burns, self.merit)
                improved |= {pool[0], better}
                if better is not pool[0]:
                    delta_v = better.delta_v * self.setting.scale.speed
                    self.progress(f"burns rearranged: delta-v {delta_v:.9g}")
                    pool.append(better)

    def _saddles(self, burns: int) -> list[Chain]:
        """Settle for any extremal, where the way down from it is too long to follow."""
        setting = replace(self.setting, saddles=True)
        families = (replace(family, setting=setting) for family in self.families)
        return list(filter(None, (family.best(burns, self.progress) for family in families)))

    def _single_burn(self, weakenings: tuple[float, ...] = (1,)) -> list[Chain]:
        """Return the best single burn, from the first weakening of the engine that gives one."""
        for weakening in weakenings:
            setting = replace(self.setting, inertia=weakening * self.setting.inertia)
            guesses = single_burn_guesses(setting, self.optima[0])
            found = [chain for arcs in guesses if (chain := converge(setting, arcs))]
            self.progress(f"one burn at 1/{weakening} of the thrust: {len(found)} starts converged")
            if found and (best := change_thrust(min(found, key=self.merit), self.setting.inertia)):
                return [best]
        return []
