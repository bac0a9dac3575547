"""The comparison with another revision must notice what it is there to notice."""

import pytest

from revision import Pairing, changed_files, command_for, summary
from support import ROOT

RESULT = {
    "status": "extremal",
    "final_mass": 1000.0,
    "transfer_time": 50.0,
    "solve_seconds": 0.1,
    "burns": [{"start": 0.0, "delta_v": 1.0}],
    "alternatives": [{"burns": 2}],
}


def beside(least_time=False, **changes):
    return Pairing("case", RESULT, RESULT | changes, least_time)


def test_equal_results_pass():
    assert beside().differences() == []
    assert summary([beside()])


@pytest.mark.parametrize(
    ("pairing", "words"),
    [
        (beside(status="failed", reason="no transfer"), "extremal -> no transfer"),
        (beside(final_mass=999.99), "loses 1.0e-05"),
        (beside(least_time=True, transfer_time=55.0), "loses 1.0e-01"),
        (beside(burns=[{"start": 0.0}]), "keys lost: burns.delta_v"),
    ],
)
def test_a_loss_is_named_and_fails(pairing, words):
    assert pairing.differences() == [words]
    assert not summary([pairing])


def test_a_gain_a_new_key_and_an_empty_list_pass():
    assert summary([beside(final_mass=1001.0, propellant=1.0, alternatives=[])])


def test_changed_and_missing_files_are_listed(tmp_path):
    for name, text in {"a/same": "1", "b/same": "1", "a/x": "1", "b/x": "2", "a/gone": ""}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    assert changed_files(tmp_path / "a", tmp_path / "b") == ["gone", "x"]


def test_each_config_gets_its_own_command():
    commands = {path.stem: command_for(path.read_text()) for path in ROOT.glob("configs/*.yaml")}
    others = {name: command for name, command in commands.items() if command != "solve"}
    assert others == {"escape": "escape", "escape-resonance": "escape", "impulse": "impulse"}
