import pytest

from formats.handmade import handmade_transfer
from orbpack import search


@pytest.mark.parametrize(
    ("option", "seconds"),
    [("", None), ("--time-limit 2.5", 2.5), ("--time-limit 30s", 30), ("--time-limit 5min", 300)],
)
def test_the_search_gets_the_limit_in_seconds(run, monkeypatch, option, seconds):
    given = {}
    monkeypatch.setattr(
        search, "solve", lambda _, **keys: given.update(keys) or handmade_transfer()
    )
    assert run(f"solve p.yaml {option}").status == 0
    assert given["time_limit"] == seconds


@pytest.mark.parametrize("text", ["0", "-1", "nan", "5m", "soon", "1:30"])
def test_a_limit_that_is_no_time_is_bad_input(run, text):
    result = run(f"solve p.yaml --time-limit={text}")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert "--time-limit" in result.err
