"""The fast path: least fuel between two whole orbits, in free time under two-body gravity."""

from collections.abc import Iterator

from orbpack.control.elements import period
from orbpack.model import Problem, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.numerics.budget import Budget
from orbpack.shooting.patched import METHOD, PatchedPath

from .aim import Aim
from .burn_count import ALLOWED_LOSS, fewest_burns
from .moves.add_burn import add_burn
from .moves.relocate_burn import relocate_burn
from .moves.trade_burns import trade_burns
from .notes import beside_impulses
from .pool import Entry
from .queue import Stage
from .search import Repertoire, Search, Verdict
from .seeds.guessed_burns import guessed_burns
from .seeds.single_burn import any_single_burn, only_burn
from .seeds.split_impulses import saddles, split_impulses
from .splits import Ideal
from .trace import ThrustTooLow, Trace
from .verdict import verdict_of

LONGEST_BURN = 200  # revolutions: more than the limit on work could ever converge

FREE_TIME = Repertoire[PatchedPath](
    METHOD,
    seeds=[
        (Stage.SEED, guessed_burns),
        (Stage.SEED, only_burn),
        (Stage.SEED, split_impulses),
        (Stage.LAST_RESORT, saddles),
        (Stage.LAST_RESORT, any_single_burn),
    ],
    moves=[(Stage.MOVE, [add_burn, relocate_burn, trade_burns])],
    annotate=beside_impulses,
)


def search_in_free_time(
    problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace
) -> tuple[Search[PatchedPath], Verdict[PatchedPath] | None]:
    aim = Aim(problem, problem, budget, trace, guess)
    burns = allowed_burns(aim)
    if (
        aim.ideal
        and burns
        and (revolutions := _least_revolutions(aim.ideal) / burns) > LONGEST_BURN
    ):
        trace.record(ThrustTooLow(revolutions))
        burns = 0
    search = _search(aim, burns, trace)
    verdict = verdict_of(search)
    # The count was chosen with the limits still soft. One that is made firm may need more burns.
    while not problem.burns and verdict and burns < MOST_BURNS and _meets_a_limit(verdict):
        further = _search(aim, burns := min(burns + 1 + burns // 4, MOST_BURNS), trace)
        other = verdict_of(further)
        if not (other and other.passed):
            break
        if verdict.passed and other.path.cost * (1 + ALLOWED_LOSS) > verdict.path.cost:
            break
        search, verdict = further, other
    return search, verdict


def _meets_a_limit(verdict: Verdict[PatchedPath]) -> bool:
    held, limits = verdict.path.held_by, verdict.path.control.limits
    return any(limit.check and (limit in held or verdict.fails(limit.check)) for limit in limits)


def allowed_burns(aim: Aim) -> int:
    """Return the problem's limit on burns, or else choose one. Zero means that none would do."""
    if not aim.ideal or aim.problem.burns:
        return aim.problem.burns or 0
    craft = aim.problem.spacecraft
    capacity = aim.relaxed.engine.capacity(craft.dry_mass / craft.mass)
    burns, path = fewest_burns(aim.ideal, capacity, lambda n: next(best_paths(aim, n), None))
    aim.known += [path] if path else []
    if not burns:
        aim.trace.record(ThrustTooLow())
    return burns


def best_paths(aim: Aim, burns: int) -> Iterator[PatchedPath]:
    """Yield the relaxed problem's unchecked paths of at most so many burns, best first."""
    return _search(aim, burns, aim.trace.aside(), guessed=False).leaders()


def _search(aim: Aim, burns: int, trace: Trace, guessed: bool = True) -> Search[PatchedPath]:
    search = Search(aim.seeded, FREE_TIME, aim.budget, trace)
    if aim.ideal and burns:
        search.most_burns, search.pool.premium = burns, aim.ideal.premium
        search.aim_at(aim if guessed else aim.unguessed())
        for path in aim.known:
            if path.burns <= burns:
                search.keep(Entry(path))
    return search


def _least_revolutions(ideal: Ideal) -> float:
    """Return the least burn time, in periods of the slower orbit."""
    control = ideal.control
    slower = max(float(period(end.place)) for end in control.ends)
    return float(control.engine.burn_time(ideal.optima[0].delta_v) / slower)
