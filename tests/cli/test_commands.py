import json
from pathlib import Path

import h5py
import pytest

from orbpack import search


def edit_problem(old, new):
    path = Path("p.yaml")
    path.write_text(path.read_text().replace(old, new))


def test_show_prints_what_solve_printed(run):
    for option in ("", "--json"):
        solved = run(f"solve p.yaml -o out.h5 {option}")
        assert (solved.status, solved.err) == (0, "")
        assert run(f"show out.h5 {option}") == solved


def test_a_solved_transfer_is_verified(run):
    solved = json.loads(run("solve p.yaml -o out.h5 --json").out)
    verified = json.loads(run("verify out.h5 --json").out)
    assert (verified["status"], verified["final_mass"]) == ("extremal", solved["final_mass"])
    assert "\nVerified" in run("verify out.h5").out


def test_progress_goes_to_standard_error(run):
    result = run("solve p.yaml --verbose --json")
    assert result.err
    assert len(json.loads(result.out)["burns"]) == 5


def test_a_result_may_be_its_own_guess(run):
    first = json.loads(run("solve p.yaml -o out.h5 --json").out)
    second = json.loads(run("solve p.yaml --guess out.h5 -o out.h5 --json").out)
    assert second["final_mass"] == pytest.approx(first["final_mass"], rel=1e-9)


def test_equal_orbits_need_no_burn(run):
    edit_problem("42241", "6600")
    assert json.loads(run("solve p.yaml -o out.h5 --json").out)["burns"] == []
    assert run("verify out.h5").status == 0


def test_too_little_propellant_is_status_1_and_keeps_the_earlier_file(run):
    edit_problem("isp:", "dry_mass: 20000 kg, isp:")
    earlier = Path("made.h5").read_bytes()
    result = run("solve p.yaml -o made.h5")
    assert (result.status, result.out, result.err.count("\n")) == (1, "", 1)
    assert result.err.startswith("No solution: ")
    assert Path("made.h5").read_bytes() == earlier
    assert "propellant" in json.loads(run("solve p.yaml --json").out)["reason"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("-o absent/out.h5", "its folder does not exist"),
        ("-o .", "not a regular file"),
        ("-o ./p.yaml", "this is the problem file"),
        ("--guess p.yaml", "not an HDF5 file"),
    ],
)
def test_a_bad_path_is_refused_before_any_solving(run, monkeypatch, options, message):
    monkeypatch.setattr(search, "solve", lambda *_, **__: pytest.fail("it solved first"))
    result = run(f"solve p.yaml {options}")
    assert result.status == 2
    assert message in result.err


def test_a_fault_of_the_program_still_gives_a_script_its_object(run, monkeypatch, capsys):
    monkeypatch.setattr(search, "solve", lambda *_, **__: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        run("solve p.yaml --json")
    assert json.loads(capsys.readouterr().out)["reason"].startswith("internal error")


def test_a_transfer_that_misses_its_orbit_is_not_verified(run):
    run("solve p.yaml -o out.h5")
    with h5py.File("out.h5", "r+") as file:
        file["burns/costate"][2, 3:6] *= -1
    result = run("verify out.h5 --json")
    assert (result.status, json.loads(result.out)["status"]) == (1, "failed")
    assert result.err.startswith("Not verified: ")


def test_a_contradiction_is_status_1_for_verify_and_2_for_show(run):
    with h5py.File("made.h5", "r+") as file:
        file.attrs["final_mass"] += 1
    result = run("verify made.h5 --json")
    assert (result.status, run("show made.h5").status) == (1, 2)
    assert "final_mass is 10491" in json.loads(result.out)["reason"]
