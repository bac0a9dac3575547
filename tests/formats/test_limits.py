"""Each limit of docs/limits.md, just beyond it."""

from pathlib import Path

import pytest

from formats.legacy_files import FORMATS, SAMPLES
from orbpack import InputError, load_problem
from orbpack.formats.problem_file import parse_problem
from orbpack.studies.case_list import load_cases
from orbpack_cli.main import main
from support import ROOT

PROBLEM = (ROOT / "configs" / "tutorial.yaml").read_text()
BOMB = "".join(f"a{k + 1}: &a{k + 1} [{f'*a{k}, ' * 50}]\n" for k in range(30))


@pytest.fixture(autouse=True)
def _in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("read", "text", "words"),
    [
        (load_problem, "#\n" * (128 * 1024 + 1), "x: larger than 256 KiB"),
        (load_problem, "\n\n" + "#" * 10_001, "x:3: longer than 10,000 characters"),
        (load_problem, "\nbody: " + "[" * 20, "x:2: nested over 20 deep"),
        (load_problem, f"a0: &a0 x\n{BOMB}", "x:21: more than 1000 keys, values and aliases"),
        (load_problem, PROBLEM.replace("burns: 5", "burns: 2001"), "burns: .* 2000"),
        (load_cases, "burns\n" + "2\n" * 2**20, "x: more than 1,048,576 lines"),
        (FORMATS["j2-drag/BND3D.GUESS"][0], "1\n" * 500_001, "x: more than 500,000 lines"),
    ],
    ids=["bytes", "line", "nesting", "aliases", "burns", "cases", "legacy lines"],
)
def test_a_file_beyond_a_limit_is_refused(read, text, words):
    Path("x").write_text(text)
    with pytest.raises(InputError, match=words):
        read("x")


def test_a_stored_problem_has_the_limit_of_a_file():
    with pytest.raises(InputError, match="problem: larger than 256 KiB"):
        parse_problem(PROBLEM + "#\n" * 128 * 1024, "problem")


@pytest.mark.parametrize(
    ("label", "count", "words"),
    [("NORB", 2000, "from 0 to 1999"), ("NODE", 100_000, "the limit is 100,000")],
)
def test_a_legacy_count_beyond_its_limit_is_refused(label, count, words):
    name = "five-burn/PATCH2D.GUESS"
    lines = (SAMPLES / name).read_text().splitlines()
    lines[next(k for k, line in enumerate(lines) if label in line)] = f" {label} = {count}"
    Path("x").write_text("\n".join(lines))
    with pytest.raises(InputError, match=words):
        FORMATS[name][0]("x")


@pytest.mark.parametrize("name", ["PATCH2D.TOLS", "renamed"])
@pytest.mark.parametrize("command", ["solve", "show", "pat2d", "bnd3d", "gshoot"])
def test_a_file_of_tolerances_is_called_one(capsys, name, command):
    Path(name).write_bytes((SAMPLES / "five-burn" / "PATCH2D.TOLS").read_bytes())
    assert main([command, name]) == 2
    assert "only the tolerances of pat2d" in capsys.readouterr().err


def test_an_exported_table_is_not_taken_for_a_legacy_file(capsys):
    Path("x.csv").write_text("time_s,x_km,y_km,z_km,mass_kg\n0,7000,0,0,100\n")
    assert main(["solve", "x.csv"]) == 2
    assert "are not read back" in capsys.readouterr().err
