"""The best checked transfer between two whole orbits, in free time under two-body gravity."""

import math
from dataclasses import replace
from itertools import islice

from orbpack.model import Problem, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.model.progress import Progress
from orbpack.numerics.effort import Effort
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.patched import Chain, converge, polish, raise_floor
from orbpack.shooting.patched.conversion import arcs_of, burns_of
from orbpack.shooting.patched.editing import leaving_at_zero
from orbpack.shooting.setting import FLOOR_MARGIN, setting_of
from orbpack.verify.checks import checked, propellant_fault

from .burn_count import fewest_burns
from .comparison import compared, why_stopped
from .search import Search

METHOD = "modified patched"
MOST_CANDIDATES = 10  # put to the checks before giving up
LONGEST_BURN = 200  # revolutions: more than the limit on work could ever converge


def plan_free_time(
    problem: Problem, guess: Transfer | None, effort: Effort, progress: Progress
) -> Transfer:
    search = Search(setting_of(problem, effort), progress)
    if not search.families:
        return _unsolved(problem, "no impulsive transfer converged, so nothing seeds the burns")
    capacity = capacity_of(problem, search)
    burns, pool = (problem.burns, []) if problem.burns else fewest_burns(search, capacity)
    if not burns:
        return _unsolved(problem, f"the thrust is too low for a transfer of {MOST_BURNS} burns")
    if (revolutions := _least_revolutions(search) / burns) > LONGEST_BURN:
        return _unsolved(
            problem,
            f"the thrust is too low: each burn needs {revolutions:.0f} revolutions",
        )
    if guess and 0 < len(guess.burns) <= burns:
        chain = converge(search.setting, arcs_of(guess, search.setting))
        progress(f"the guess {'converged' if chain else 'did not converge'}")
        pool += [chain] if chain else []
    best = _first_to_pass(problem, search, burns, pool)
    return best or _unsolved(problem, _why_none(problem, search, burns))


def _first_to_pass(
    problem: Problem, search: Search, burns: int, pool: list[Chain]
) -> Transfer | None:
    """Return the best transfer that passes the checks, or else the one that shows what is wrong."""
    failure = None
    for chain in islice(search.chains(burns, pool), MOST_CANDIDATES):
        final = leaving_at_zero(polish(chain)) if chain.setting.symmetric else polish(chain)
        try:
            transfer = Transfer(problem, burns_of(final, problem.spacecraft), method=METHOD)
        except NumericalError:
            continue  # a coast has broken through the soft ceiling and escapes
        transfer = checked(transfer)
        search.progress(f"{len(chain)} burns checked: {transfer.reason or transfer.status}")
        if transfer.status != "failed":
            return compared(transfer, chain, search)
        failure = failure or transfer
        faults = {check.name: check for check in transfer.checks if not check.passed}
        if "clearance" in faults:
            pool += _lifted(chain, faults["clearance"].value, faults["clearance"].limit)
        elif "dry_mass" in faults:
            # Nothing dearer can help, but a slow transfer is better than none.
            failure = transfer
            if search.optima[0].delta_v < capacity_of(problem, search):
                failure = replace(transfer, reason=f"{transfer.reason}; more burns would need less")
            if not search.premium:
                break
            search.premium = 0.0
            pool.append(chain)
    return failure


def capacity_of(problem: Problem, search: Search) -> float:
    """Return the scaled delta-v that the propellant holds."""
    left = problem.spacecraft.dry_mass / problem.spacecraft.mass
    return -search.setting.exhaust_speed * math.log(left) if left else math.inf


def _unsolved(problem: Problem, reason: str) -> Transfer:
    return Transfer(problem, (), method=METHOD, reason=reason)


def _least_revolutions(search: Search) -> float:
    """Return the least burn time, in periods of the slower orbit."""
    setting, exhaust = search.setting, search.setting.exhaust_speed
    burn_time = -setting.inertia * exhaust * math.expm1(-search.optima[0].delta_v / exhaust)
    a = max(p / (1 - f * f - g * g) for p, f, g, _, _ in (setting.initial, setting.final))
    return float(burn_time / (math.tau * a**1.5))


def _lifted(chain: Chain, lowest: float, radius: float) -> list[Chain]:
    """Return the chain with a higher floor under its coasts, if there is one."""
    floor, surface = chain.setting.floor, chain.setting.surface
    # A burn dips below the orbits on either side of it, so one lift may not be enough.
    floor = floor + 1.2 * surface * (1 - lowest / radius) if floor > surface else surface
    lifted = raise_floor(chain, floor + FLOOR_MARGIN * surface)
    return [lifted] if lifted else []


def _why_none(problem: Problem, search: Search, burns: int) -> str:
    spacecraft = problem.spacecraft
    left = spacecraft.mass * math.exp(-search.optima[0].delta_v / search.setting.exhaust_speed)
    if fault := propellant_fault(problem, left):
        return f"even with impulses, {fault}"
    if search.setting.effort.exhausted:
        return why_stopped(search.setting.effort)
    fewest = "1 burn" if burns == 1 else f"at most {burns} burns"
    return f"no transfer of {fewest} converged; allow more burns, or leave the key burns out"
