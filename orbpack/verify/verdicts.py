"""The status that a set of checks gives a transfer."""

from collections.abc import Iterable
from dataclasses import replace

from orbpack.model import Check, Trajectory, Transfer

# Any other check decides feasibility.
OPTIMALITY = ("switching_law", "hamiltonian", "costates", "primer", "stationarity")


def judged(transfer: Transfer, checks: Iterable[Check], trajectory: Trajectory | None) -> Transfer:
    """Return the transfer with these checks and this trajectory, and the status that follows."""
    transfer = replace(transfer, checks=tuple(checks), trajectory=trajectory, reason=None)
    failures = [check for check in transfer.checks if not check.passed]
    for check in failures:
        if check.name not in OPTIMALITY:
            return replace(transfer, status="failed", reason=check.detail)
    return replace(transfer, status="feasible" if failures else "extremal")
