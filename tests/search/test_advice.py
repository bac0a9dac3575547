"""A failure advises a change only if the changed problem solves."""

import re
from dataclasses import replace

import pytest

import orbpack
from orbpack import Transfer
from orbpack.formats.problem_file import parse_problem
from orbpack.numerics.budget import Budget
from orbpack.search.advice import advised
from orbpack.search.trace import ImpulsiveOptimum, Stopped, TooManyBurns, Trace
from support import problem

RAISE = """\
body: earth
spacecraft: {{mass: 2000 kg, thrust: 4 kN, isp: 320 s, dry_mass: {dry} kg}}
initial: {{a: 7000 km}}
final: {{a: 12000 km}}
{goal}
"""
TIMED = replace(problem((1,), (2,), 3), max_time=10.0)
SEEDED = ImpulsiveOptimum(2, 0.3)


def solved(dry, goal):
    return orbpack.solve(parse_problem(RAISE.format(dry=dry, goal=goal), "raise.yaml"))


@pytest.mark.parametrize("goal", ["objective: time", "max_time: 50 min", "time: 50 min"])
def test_the_time_that_is_advised_for_too_little_propellant_works_as_typed(goal):
    failure = solved(1120, goal)
    assert failure.status == "failed"
    assert solved(1120, re.search(r"max_time: \S+ h", failure.reason)[0]).status != "failed"


def test_no_more_time_is_advised_where_even_impulses_need_too_much_propellant():
    failure = solved(1200, "max_time: 2 h")
    assert failure.reason.endswith("kg short")


@pytest.mark.parametrize(
    ("events", "works", "advice"),
    [
        ([], lambda p: p.burns is None, "; there is a transfer if the key burns is left out"),
        ([TooManyBurns(5, 3)], lambda p: p.burns != 3, "; there is a transfer with burns: 5"),
        (
            [TooManyBurns(5, 3)],
            lambda p: p.max_time > 30,
            "; there is a transfer with max_time: 80",
        ),
        ([TooManyBurns(5, 3)], lambda p: False, ""),
        ([Stopped(by_clock=True)], lambda p: True, ""),
    ],
)
def test_the_first_change_that_works_is_advised(events, works, advice):
    def solve(changed, _):
        return Transfer(
            changed, (), method="any", status="extremal" if works(changed) else "failed"
        )

    failure = Transfer(TIMED, (), method="any", reason="X")
    assert advised(failure, Trace(events=[SEEDED, *events]), Budget(), solve).reason == f"X{advice}"
