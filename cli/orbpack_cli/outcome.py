"""How every subcommand ends: the result, any warning, and the exit status."""

from orbpack.formats.json_result import format_json
from orbpack.model import Transfer

from . import console
from .report import format_report, goal_of


def conclude(
    transfer: Transfer, as_json: bool, failure: str = "No solution", *, report: bool = True
) -> int:
    """Print a transfer and return its exit status. ``failure`` heads the line of a failed one."""
    if as_json:
        console.print_result(format_json(transfer))
    elif report:
        console.print_result(format_report(transfer))
    if transfer.status == "failed":
        reason = (transfer.reason or "no reason is recorded").rstrip(".")
        console.print_failure(f"{failure}: {reason}.", as_json=False)
        return console.NO_SOLUTION
    if transfer.status == "feasible":
        broken = ", ".join(check.name for check in transfer.checks if not check.passed)
        console.print_message(
            f"Warning: the transfer reaches the final {goal_of(transfer)} but is not an extremal"
            + (f". See the checks: {broken}." if broken else ".")
        )
    return console.SOLVED
