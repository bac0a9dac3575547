from contextlib import closing

import pytest

from orbpack.studies.journal import Journal
from orbpack.studies.outcome import Outcome

OUTCOMES = [
    Outcome(2, "extremal", "", {"delta_v": (0.1 + 0.2, "km/s")}, b"\0result"),
    Outcome(0, "failed", "no"),
    Outcome(1, "feasible", "nearly", {}, b"more"),
]


@pytest.fixture
def written(tmp_path):
    """Return a journal's path, and its size after the identity and after each case."""
    path = tmp_path / "journal"
    with closing(Journal(path, 3)) as journal:
        journal.begin({"problem": "x"})
        sizes = [path.stat().st_size]
        for outcome in OUTCOMES:
            journal.append([outcome])
            sizes.append(path.stat().st_size)
    return path, sizes


def finished(path):
    with closing(Journal(path, 3)) as journal:
        if journal.identity is None:
            return None
        journal.replay()
        return [journal[each.case] for each in OUTCOMES if journal[each.case].status != "pending"]


@pytest.mark.parametrize("tail", [b"", b"\0" * 64, b"\xff" * 64], ids=["cut", "zeros", "ones"])
def test_a_write_torn_at_any_byte_keeps_the_cases_before_it(written, tail):
    path, sizes = written
    data = path.read_bytes()
    for length in range(len(data) + 1):
        path.write_bytes(data[:length] + tail)
        whole = sum(size <= length for size in sizes)
        assert finished(path) == (OUTCOMES[: whole - 1] if whole else None)


def test_cases_can_follow_a_torn_write(written):
    path, sizes = written
    path.write_bytes(path.read_bytes()[: sizes[1] + 5])
    with closing(Journal(path, 3)) as journal:
        journal.replay()
        journal.append(OUTCOMES[1:])
    assert finished(path) == OUTCOMES
