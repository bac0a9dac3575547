"""What a search does as its time runs out, by a clock that the test moves."""

import math
from dataclasses import replace
from types import SimpleNamespace

import pytest

import orbpack
from orbpack.numerics import budget as budgets
from orbpack.numerics.budget import GRACE, Budget
from orbpack.search import general
from orbpack.shooting.multi_arc import finishing
from orbpack.verify.verification import verify
from support import problem

LIMIT = 1e6  # s: the kernels read the real clock, and must never reach it
HURRIED = replace(problem((1,), (1.5,), 3, thrust=0.05), max_time=14.0)


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=budgets.time.perf_counter())
    monkeypatch.setattr(budgets, "time", SimpleNamespace(perf_counter=lambda: clock.now))
    return clock


def solved_if_finishing_takes(monkeypatch, seconds):
    repertoire = replace(general.GENERAL, finishing_time=lambda _: seconds)
    monkeypatch.setattr(general, "GENERAL", repertoire)
    lines = []
    return orbpack.solve(HURRIED, progress=lines.append, time_limit=LIMIT), lines


def test_a_reserve_ends_the_work_early_and_leaves_the_limit_where_it_was(clock):
    budget = Budget(math.inf, clock.now + 10)
    for seconds in (4, 2):
        budget.end_in_time_for(seconds)
    clock.now += 6 + GRACE
    assert budget.out_of_time
    assert budget.time_left == pytest.approx(4 - GRACE)


def test_the_search_stops_at_a_path_whose_checks_need_all_the_time_that_is_left(monkeypatch):
    transfer, lines = solved_if_finishing_takes(monkeypatch, 2 * LIMIT)
    assert transfer.status != "failed"
    assert transfer.notes[0].startswith("The time limit ended the search early")
    assert sum("checked" in line for line in lines) == 1


def test_a_limit_that_is_far_off_changes_nothing(monkeypatch):
    transfer, _ = solved_if_finishing_takes(monkeypatch, 1.0)
    assert transfer.final_mass == pytest.approx(orbpack.solve(HURRIED).final_mass, rel=1e-9)
    assert not transfer.notes


@pytest.mark.parametrize("stalls", [False, True])
def test_a_path_that_is_polished_in_haste_still_passes_the_checks(monkeypatch, stalls):
    if stalls:
        monkeypatch.setattr(finishing, "converge", lambda *_: None)
    monkeypatch.setattr(finishing, "FULLY", math.inf)
    transfer, _ = solved_if_finishing_takes(monkeypatch, 1.0)
    assert verify(transfer).status == orbpack.solve(HURRIED).status != "failed"
