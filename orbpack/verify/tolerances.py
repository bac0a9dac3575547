"""What the checks share: their tolerances, and the making of a verdict."""

from orbpack.model import Check, Problem

TOLERANCE = 1e-6  # relative; far above integration error, and far below any real fault
TIMING_SHARE = 1e-3  # of the tolerance: an arc may end a billionth of its length early or late
ORBIT_NOISE = 1e-10  # what integration alone does to an orbit, however small the transfer
TIME_ROUNDING = 1e-14  # of the transfer time: burns that touch may seem to overlap by this


def at_most(name: str, value: float, limit: float, fault: str) -> Check:
    passed = bool(value <= limit)
    return Check(name, float(value), limit, passed, "" if passed else fault)


def unit_of(problem: Problem, physical: str) -> str:
    return f" {physical}" if problem.body.physical_units else ""
