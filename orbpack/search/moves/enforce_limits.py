"""Make a limit firm, for a path that the checks have found beyond it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from orbpack.control.limits import Limit
from orbpack.control.limits.limit import FIRM, SOFT
from orbpack.model import Transfer
from orbpack.numerics.continuation import follow
from orbpack.shooting.path import Method, P

from ..pool import SAME
from ..queue import Candidate

FIRST_STEP = 1.5  # in the logarithm of the give: a fifth of the way from soft to firm
MOST_STEPS = 25  # five times as many as when none fails


def enforce_limits(method: Method[P], path: P, transfer: Transfer) -> Iterator[Candidate[P]]:
    failures = {check.name: check for check in transfer.checks if not check.passed}
    for index, limit in enumerate(path.control.limits):
        if failure := failures.get(limit.check or ""):
            firm = partial(_made_firm, method, path, index, limit.enforced(failure))
            yield Candidate(f"the path held to its {failure.name}", firm)


def _made_firm(method: Method[P], path: P, index: int, limit: Limit) -> P | None:
    def solve(known: P, logarithm: float) -> P | None:
        firmer = replace(limit, give=math.exp(logarithm))
        return method.approach(known.under(limits=known.control.limits.changed(index, firmer)))

    found = follow(solve, path, math.log(SOFT), math.log(FIRM), FIRST_STEP, MOST_STEPS)
    found = found and method.converge(found)
    # A path that is no dearer has not felt the limit, and would fail again.
    return found if found and found.cost > path.cost * (1 + SAME) else None
