"""Each failure's reason follows from the problem and the trace alone."""

from dataclasses import replace

import pytest

from orbpack import Body, Burn, Check, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.search.reasons import time_in_words, why_none, with_remedy
from orbpack.search.trace import (
    BurnsOut,
    Diverged,
    ImpulsiveOptimum,
    LeastTime,
    NoImpulses,
    Stopped,
    ThrustTooLow,
    TooManyBurns,
    Trace,
)
from support import problem

# Half of the mass is propellant, which gives a delta-v of ln 2.
FREE = problem((1,), (2,), 3, dry_mass=0.5)
TIMED = replace(FREE, max_time=10.0)
FASTEST = replace(FREE, objective="time", burns=None)
AFFORDABLE, TOO_DEAR = ImpulsiveOptimum(2, 0.3), ImpulsiveOptimum(2, 1.0)

SHORT = "the transfer needs 0.632121 of propellant and there is 0.5, 0.132121 short"
TOO_SOON = "the thrust limits it: the minimum time is 12, and 10 is allowed"
BY_CLOCK = "the time limit was reached before any transfer had converged"
BY_WORK = "the search reached its limit on work; the burns are too many or too long"
NOT_IN_TIME = "no transfer within 10 converged"


@pytest.mark.parametrize(
    ("posed", "events", "reason"),
    [
        (TIMED, [LeastTime(12.0)], TOO_SOON),
        (TIMED, [LeastTime(8.0)], NOT_IN_TIME),
        (FREE, [ThrustTooLow(312.4)], "the thrust is too low: each burn needs 312 revolutions"),
        (
            FREE,
            [ThrustTooLow()],
            f"the thrust is too low for a transfer of {MOST_BURNS} burns in free time",
        ),
        (FREE, [TOO_DEAR], f"even with impulses, {SHORT}"),
        (TIMED, [TOO_DEAR], f"even with impulses in free time, {SHORT}"),
        (FREE, [TOO_DEAR, AFFORDABLE], "no transfer of at most 3 burns converged"),
        (FREE, [Stopped(by_clock=True)], BY_CLOCK),
        (FREE, [Stopped(by_clock=False)], BY_WORK),
        (FREE, [NoImpulses()], "no impulsive transfer converged, so nothing seeds the burns"),
        (TIMED, [NoImpulses()], NOT_IN_TIME),
        (FASTEST, [NoImpulses()], "no transfer converged"),
        (
            FASTEST,
            [BurnsOut(10.0)],
            "the engine burns the whole mass in 10, and no transfer that quick converged",
        ),
        (
            TIMED,
            [TooManyBurns(7, 3), TooManyBurns(5, 3)],
            "no transfer of at most 3 burns converged",
        ),
        (replace(FREE, burns=1), [Diverged("one burn")], "no transfer of 1 burn converged"),
        (replace(FREE, burns=None), [], "no transfer converged"),
    ],
)
def test_the_reason_for_no_transfer_follows_from_the_trace(posed, events, reason):
    assert why_none(posed, Trace(events=events)) == reason


@pytest.mark.parametrize("first", range(4))
def test_the_surest_cause_is_given_whatever_the_order_of_events(first):
    causes = [LeastTime(12.0), ThrustTooLow(), TOO_DEAR, Stopped(True), TooManyBurns(5, 3)][first:]
    alone = why_none(TIMED, Trace(events=causes[:1]))
    assert why_none(TIMED, Trace(events=causes)) == alone
    assert why_none(TIMED, Trace(events=causes[::-1])) == alone


@pytest.mark.parametrize(
    ("posed", "check", "events", "reason"),
    [
        (FASTEST, "dry_mass", [], "at the minimum time, X"),
        (TIMED, "dry_mass", [], "the propellant limits it: X"),
        (
            TIMED,
            "clearance",
            [Stopped(by_clock=True)],
            "the time limit was reached, and the best path so far fails: X",
        ),
        (FREE, "dry_mass", [TOO_DEAR], "X"),
        (replace(FASTEST, max_time=10.0), "transfer_time", [], TOO_SOON),
        (TIMED, "clearance", [], "X"),
    ],
)
def test_a_failed_check_is_given_with_what_limits_the_transfer(posed, check, events, reason):
    burn = Burn(0.0, 12.0, 1.0, (1.0,) * 7, (1.0,) * 7)
    checks = (Check(check, 1.0, 0.0, passed=False),)
    transfer = Transfer(posed, (burn,), method="any", reason="X", checks=checks)
    assert with_remedy(transfer, Trace(events=events)).reason == reason


@pytest.mark.parametrize(
    ("seconds", "words"), [(600, "600 s"), (5400, "5400 s (1.5 h)"), (1728000, "1728000 s (20 d)")]
)
def test_a_long_time_is_given_in_hours_or_days_too(seconds, words):
    about_earth = replace(problem((7000,), (9000,), 2), body=Body.named("earth"))
    assert time_in_words(seconds, about_earth) == words
