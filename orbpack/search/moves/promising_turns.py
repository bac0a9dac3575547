"""Which changes in the number of revolutions are worth trying on a path."""

import math
from collections.abc import Iterator
from itertools import product

from orbpack.shooting.multi_arc.path import MultiArcPath
from orbpack.shooting.multi_arc.revolutions import Change, Idling, idlings, train_changes

NEGLIGIBLE = 1e-7  # of the delta-v: a revolution that saves less is not worth its time
SQUEEZE = 0.6  # of the deadline: the most by which the other coasts could be shortened


def promising_changes(path: MultiArcPath, limit: int) -> list[Change]:
    """Return the changes that might gain, best first."""
    control, spare = path.control, limit - path.burns
    if control.deadline is None and not control.dynamics.perturbed and not spare:
        return []
    single = [each for each in train_changes(path, spare) if math.isfinite(each.gain + each.time)]
    swaps = [
        more + fewer
        for more, fewer in product(single, single)
        if more.burns == 1 and fewer.burns == -1 and more.site != fewer.site
    ]
    changes = [each for each in single + swaps if each.burns <= spare]
    if control.deadline:
        left = control.deadline - path.duration
        if control.may_wait_to_depart:
            changes = list(_with_idling(changes, idlings(path), left))
        changes = [each for each in changes if each.time < left + SQUEEZE * control.deadline]
    useful = {each.turns: each for each in changes if each.gain > NEGLIGIBLE * path.delta_v}
    return sorted(useful.values(), key=lambda each: -each.gain)


def _with_idling(changes: list[Change], coasts: list[Idling], left: float) -> Iterator[Change]:
    """Yield idle revolutions too, and each change with its time made up by idling more or less."""
    coasts = sorted(coasts, key=lambda coast: coast.gain / coast.period)
    takers, givers = coasts[-2:], [coast for coast in coasts if coast.fewest][:2]
    for change in changes:
        short = left - change.time
        fitted = (coast.times(short / coast.period) for coast in (takers if short > 0 else givers))
        yield change + max(fitted, key=lambda each: each.gain, default=Change())
    for taker in takers:
        yield taker.times(max(left / taker.period, 1))
    for giver in givers:
        yield giver.times(-1)
        for taker, share in product(takers, (1, 0.3)):
            if taker is not giver:
                time = share * min(-giver.fewest * giver.period, taker.most * taker.period)
                added = taker.times(max(time / taker.period, 1))
                yield added + giver.times((left - added.time) / giver.period)
