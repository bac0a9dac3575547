"""The search tells a fault of the program from a calculation that fails."""

from dataclasses import replace

import pytest

import orbpack
from orbpack.numerics.errors import NumericalError
from orbpack.search import free_time, general
from orbpack.search.queue import Candidate, Stage
from support import problem

RAISE = problem((1,), (1.5,), 2, thrust=0.5)
REPERTOIRES = {
    "FREE_TIME": (free_time, RAISE),
    "GENERAL": (general, replace(RAISE, max_time=4.2)),
}
BUGS = {
    KeyError: lambda: {}["burns"],
    ZeroDivisionError: lambda: 1.0 / 0.0,
    OverflowError: lambda: 10.0**400,
}

each_repertoire = pytest.mark.parametrize("name", REPERTOIRES)
each_part = pytest.mark.parametrize("part", ["seeds", "moves"])
each_moment = pytest.mark.parametrize("moment", ["proposing", "converging"])


def solved_with(monkeypatch, name, part, moment, fault):
    """Solve with one more seed or move, which goes first and calls ``fault``."""

    def source(search, _):
        if moment == "proposing":
            fault()
        yield Candidate("faulty", fault)

    module, posed = REPERTOIRES[name]
    repertoire = getattr(module, name)
    first = (Stage.SEED, source) if part == "seeds" else (Stage.MOVE, [source])
    changed = replace(repertoire, **{part: [first, *getattr(repertoire, part)]})
    monkeypatch.setattr(module, name, changed)
    return orbpack.solve(posed)


@each_repertoire
@each_part
@each_moment
@pytest.mark.parametrize("bug", BUGS)
def test_a_bug_in_a_seed_or_a_move_reaches_the_caller(monkeypatch, name, part, moment, bug):
    with pytest.raises(bug):
        solved_with(monkeypatch, name, part, moment, BUGS[bug])


@each_repertoire
@each_part
@each_moment
def test_a_failed_calculation_leaves_the_answer_as_it_was(monkeypatch, name, part, moment):
    expected, failures = orbpack.solve(REPERTOIRES[name][1]), []

    def fail():
        failures.append(NumericalError("the integration failed"))
        raise failures[-1]

    transfer = solved_with(monkeypatch, name, part, moment, fail)
    assert failures
    assert transfer.status == "extremal"
    assert transfer.delta_v == pytest.approx(expected.delta_v, rel=1e-9)
