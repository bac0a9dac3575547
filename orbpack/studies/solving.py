"""One case, from its overrides to its row of the table."""

import math

from orbpack import search
from orbpack.escape.planning import escape
from orbpack.formats.problem_file import has_mass
from orbpack.impulse.planning import impulse
from orbpack.model import InputError, Problem, Transfer

from .editing import Overrides, pose
from .keys import result_unit
from .outcome import BAD_INPUT, RESULTS, Outcome
from .packing import pack
from .study import AVERAGED, Recipe


def solve_case(recipe: Recipe, case: int, overrides: Overrides) -> Outcome:
    """Return a case's outcome. It depends on no other case, and any error is a failed row."""
    try:
        transfer = _solve(recipe, pose(recipe.problem, overrides))
        if transfer.status == "failed":
            return _failure(case, transfer.reason or "no reason is recorded")
        broken = ", ".join(check.name for check in transfer.checks if not check.passed)
        reason = broken and f"not an extremal; see the checks: {broken}"
        notes = " ".join(transfer.notes)
        return Outcome(case, transfer.status, reason, _numbers(transfer), pack(transfer), notes)
    except InputError as error:
        return _failure(case, f"{BAD_INPUT}{error}")
    except Exception as error:
        return _failure(case, f"internal error: {error!r}")


def _solve(recipe: Recipe, problem: Problem) -> Transfer:
    if problem.body.physical_units != recipe.physical:
        raise InputError("has units in some cases only. A table has one system of units.", "body")
    if recipe.command == "escape":
        return escape(problem, method=recipe.method)
    if recipe.command == "impulse":
        return impulse(problem)
    # No time limit: a search that it cut short would make the row depend on the machine's load.
    return search.solve(problem, averaged=recipe.method == AVERAGED, threads=recipe.threads)


def _failure(case: int, reason: str) -> Outcome:
    return Outcome(case, "failed", " ".join(reason.split()).rstrip("."))


def _numbers(transfer: Transfer) -> dict[str, tuple[float, str]]:
    numbers = {name: (getattr(transfer, name, None), kind) for name, kind in RESULTS.items()}
    numbers["burn_count"] = len(transfer.burns), "number"
    if transfer.averaged:
        del numbers["burn_count"]
        numbers["revolutions"] = transfer.averaged.revolutions[-1], "number"
    if not has_mass(transfer.problem.spacecraft):
        del numbers["final_mass"]
    numbers = {figure.name: (figure.value, figure.kind) for figure in transfer.figures} | numbers
    return {
        name: (float(value), result_unit(kind, transfer.problem.body.physical_units))
        for name, (value, kind) in numbers.items()
        if value is not None and math.isfinite(value)
    }
