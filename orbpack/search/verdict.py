"""The choice of the best path that passes the checks."""

import math
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from orbpack.model import Alternative
from orbpack.numerics.budget import GRACE
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.path import P

from .moves.enforce_limits import enforce_limits
from .pool import Entry
from .queue import Lead, Stage
from .search import LARGE, Search, Verdict
from .trace import Checked

MOST_CHECKED = 12  # before giving up: by then the same fault has come up again and again
LAST_LOOK = 1e5  # the work for it: a fifteenth of the usual budget


def verdict_of(search: Search[P]) -> Verdict[P] | None:
    """Return the best transfer that passes the checks, or else the one that shows the fault."""
    search.explore()
    with search.budget.at_most(LAST_LOOK):
        search.explore(Stage.LAST_LOOK)
    failure = None
    for path in islice(search.leaders(), MOST_CHECKED):
        if failure and search.budget.time_left < -GRACE:
            break
        if not (verdict := _judged(search, path)):
            continue
        if verdict.passed:
            return _with_alternatives(search, _mended(search, verdict))
        failure = failure or verdict
        if any(verdict.fails(limit.check) for limit in path.control.limits):
            remedies = enforce_limits(search.repertoire.method, path, verdict.transfer)
            search.queue.push(Lead(Stage.SEED, remedies))
        elif verdict.fails("dry_mass") and path.control.fuel_weight:
            # Nothing dearer can help, but a transfer that runs away is better than none.
            failure = verdict
            if not search.pool.premium:
                break
            search.pool.premium = 0.0
            search.pool.add(Entry(path))
    return failure


def _judged(search: Search[P], path: P) -> Verdict[P] | None:
    method = search.repertoire.method
    try:
        transfer = search.repertoire.check(method.transfer_of(method.polish(path)))
    except NumericalError:  # as when a coast has broken through the maximum radius, and escapes
        return None
    search.trace.record(Checked(transfer))
    return Verdict(transfer, path)


def _mended(search: Search[P], verdict: Verdict[P]) -> Verdict[P]:
    mend = search.repertoire.mend
    if mend and verdict.transfer.status == "feasible" and not search.budget.out_of_time:
        with suppress(NumericalError):
            better = mend(verdict.path, search.most_burns)
            if better is not verdict.path and (again := _judged(search, better)) and again.passed:
                return again
    return verdict


def _fits(search: Search[P], path: P) -> bool:
    """Return whether there is time to judge a path that the answer can do without."""
    left = search.budget.time_left
    return math.isinf(left) or search.repertoire.finishing_time(path) < left


def _with_alternatives(search: Search[P], verdict: Verdict[P]) -> Verdict[P]:
    small = (entry.path for entry in search.pool.current() if len(entry.path) <= LARGE)
    others = (_judged(search, path) for path in islice(small, MOST_CHECKED) if _fits(search, path))
    passed = (other.transfer for other in others if other and other.passed)
    alternatives = tuple(
        Alternative(len(other.burns), other.final_mass, other.delta_v, other.transfer_time)
        for other in islice(passed, search.repertoire.alternatives)
    )
    return replace(verdict, transfer=replace(verdict.transfer, alternatives=alternatives))
