"""`orbpack sweep` from end to end, on this machine's cores."""

import json
import os
import shutil
import signal
from contextlib import closing
from functools import partial
from pathlib import Path

import h5py
import numpy as np
import psutil
import pytest

import orbpack
from orbpack.studies import running
from orbpack.studies.journal import Journal
from orbpack.studies.table import load_table
from orbpack_cli import extras
from support import ROOT

THRUSTS = "sweep p.yaml --vary spacecraft.thrust=1:24:24"


def contents(path):
    """Return everything in a result file but its timing."""
    with h5py.File(path) as file:
        found = {("/", key): value for key, value in file.attrs.items() if key != "solve_seconds"}

        def add(name, item):
            found.update({(name, key): value for key, value in item.attrs.items()})
            found[name] = item[()] if isinstance(item, h5py.Dataset) else None

        file.visititems(add)
    return found


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def litter():
    return [path.name for path in Path().iterdir() if path.suffix in (".tmp", ".unfinished")]


def test_each_row_and_result_is_that_of_solve(lab):
    text = (ROOT / "configs/tutorial-km.yaml").read_text()
    Path("p.yaml").write_text(text)
    run = lab.run("sweep p.yaml --vary spacecraft.thrust=5000N:20kN:3:log --vary burns=0,3 -o s.h5")
    assert (run.status, run.out) == (
        0,
        "Solved 3 of 6 cases with orbpack solve: see s.h5 and s.csv.\n",
    )
    assert "3 failed" in run.err
    assert litter() == []

    Path("one.yaml").write_text(text.replace("9.918", "10").replace("burns: 5", "burns: 3"))
    alone = lab.run("solve one.yaml -o alone.h5")
    assert lab.run("sweep s.h5 --extract 4 -o case.h5").out == alone.out
    np.testing.assert_equal(contents("case.h5"), contents("alone.h5"))
    assert Path("s.h5").stat().st_size < Path("alone.h5").stat().st_size

    transfer, row = orbpack.load_transfer("alone.h5"), lab.rows("s.csv")[3]
    assert (row["case"], row["spacecraft.thrust_kN"], row["burns"]) == ("4", "10", "3")
    assert float(row["final_mass_kg"]) == transfer.final_mass
    assert float(row["delta_v_km_s"]) == transfer.delta_v

    table = load_table("s.h5")
    assert (table.keys, table.shape) == (("spacecraft.thrust", "burns"), (3, 2))
    assert table.columns["spacecraft.thrust"].values.tolist() == [5, 5, 10, 10, 20, 20]
    assert table.columns["final_mass"].unit == "kg"
    np.testing.assert_equal(table.columns["final_mass"].values[2:4], [np.nan, transfer.final_mass])

    failed = lab.run("sweep s.h5 --extract 3 -o none.h5")
    assert failed.status == 1
    assert "case 3 of s.h5: bad input: burns: expected a whole number" in failed.err
    assert not Path("none.h5").exists()
    assert lab.run("sweep s.h5 --extract 7").status == 2


@pytest.mark.parametrize(
    ("command", "option", "column"),
    [
        ("impulse", "", "primer_residual"),
        ("escape", "", "revolutions"),
        ("escape", "--method gradient", "iterations"),
    ],
)
def test_impulses_and_escapes_are_those_of_their_commands(lab, command, option, column):
    shutil.copy(ROOT / "configs" / f"{command}.yaml", "p.yaml")
    line = f"sweep p.yaml --vary epoch=none -o s.h5 --command {command} {option}"
    assert lab.run(line).status == 0
    alone = json.loads(lab.run(f"{command} p.yaml -o alone.h5 --json {option}").out)
    lab.run("sweep s.h5 --extract 1 -o case.h5")
    np.testing.assert_equal(contents("case.h5"), contents("alone.h5"))
    table = load_table("s.h5")
    assert table.command == command
    for name in ("delta_v", "transfer_time", column):
        assert table.columns[name].values.tolist() == [alone[name]]
    assert table.columns["solver_notes"].values[0] == " ".join(alone["notes"])


def test_a_command_that_fits_no_case_is_bad_input(lab):
    run = lab.run("sweep p.yaml --vary burns=2 -o s.h5 --command escape")
    assert (run.status, "escape ends at an energy" in run.err) == (2, True)


def test_a_list_of_cases_keeps_its_labels_as_text(lab):
    Path("c.csv").write_bytes(b'Name;final.a;final.e;burns\n=1+1;2,5;;\n"@a;\xe9";3;0,1;-x\n')
    run = lab.run("sweep p.yaml --cases c.csv --vary initial.a=1 -o s.h5 --json --workers 1")
    assert json.loads(run.out).items() >= {"status": "complete", "solved": 1, "failed": 1}.items()
    assert [list(row.values())[:6] for row in lab.rows("s.csv")] == [
        ["1", "'=1+1", "2.5", "", "5", "1"],
        ["2", "'@a;\xe9", "3", "0.1", "'-x", "1"],
    ]
    assert "c.csv is not Unicode, and is read as Windows-1252" in run.err
    table = load_table("s.h5")
    assert (table.shape, table.columns["name"].values[0]) == (None, "=1+1")


def test_a_crash_a_hang_or_an_error_costs_only_its_own_row(lab):
    lab.set_faults({"2": "segfault", "5": "hang with the GIL", "9": "raise", "12": "crash once"})
    assert lab.run(f"{THRUSTS} -o s.h5 --workers 1 --time-limit 2").status == 0
    failures = {row["case"]: row["reason"] for row in lab.rows("s.csv") if not row["final_mass"]}
    assert failures == {
        "2": "the solver crashed (segmentation fault)",
        "5": "stopped at the time limit of 2 s",
        "9": "internal error: RuntimeError('=1+1\\nover two lines')",
    }
    assert {start.threads for start in lab.starts()} == {"1"}
    assert all(has_ended(start.pid) for start in lab.starts())

    lab.set_faults({})
    before, stored = len(lab.starts()), Path("s.h5").read_bytes()
    Path("s.csv").unlink()
    assert "Resuming: 24 of 24" in lab.run(f"{THRUSTS} -o s.h5").err
    assert (Path("s.h5").read_bytes(), len(lab.rows("s.csv"))) == (stored, 24)
    assert "Solved 24 of 24" in lab.run(f"{THRUSTS} -o s.h5 --retry-failed --workers 1").out
    assert sorted(start.thrust for start in lab.starts()[before:]) == ["2", "5", "9"]
    assert lab.run("sweep s.h5 --extract 1").status == 0


def test_a_killed_sweep_resumes_to_the_table_of_an_unbroken_one(lab):
    lab.run(f"{THRUSTS} -o whole.h5 --workers 2")
    order = [str(k * 17 % 24 + 1) for k in range(24)]  # in which the cases are handed out

    def run_until_stuck(thrust):
        Path("starts.log").unlink()
        lab.set_faults({thrust: "hang"})
        process = lab.start(f"{THRUSTS} -o s.h5 --workers 1")
        lab.until(lambda: any(start.thrust == thrust for start in lab.starts()))
        return process

    first = run_until_stuck(order[12])
    second = lab.run(f"{THRUSTS} -o s.h5")
    assert second.status == 2
    assert f"another sweep is writing it (process {first.pid} on" in second.err
    first.kill()
    lab.until(lambda: all(has_ended(start.pid) for start in lab.starts()))
    assert not Path("s.h5").exists()
    assert set(Path("sockets.log").read_text().split()) == {"127.0.0.1"}

    changed = lab.run(f"{THRUSTS} --vary burns=2 -o s.h5")
    assert changed.status == 2
    assert "begun with another list of cases" in changed.err
    with closing(Journal(Path("s.h5.unfinished/journal"), 24)) as journal:
        journal.replay()
        kept = {str(case + 1) for case in np.flatnonzero(journal.offsets)}
    assert order[0] in kept
    with journal.path.open("ab") as file:
        file.write(b"the start of an entry that was being written")

    second = run_until_stuck(order[23])
    second.terminate()
    assert second.wait() == -signal.SIGTERM
    messages = second.stderr.read()
    assert f"Resuming: {len(kept)} of 24" in messages
    assert kept.isdisjoint(start.thrust for start in lab.starts())
    assert "Run the same command to resume" in messages
    pending = [row["case"] for row in lab.rows("s.csv") if row["status"] == "pending"]
    assert order[23] in pending
    assert len(pending) < 24 - len(kept)

    Path("starts.log").unlink()
    lab.set_faults({})
    assert lab.run(f"{THRUSTS} -o s.h5 --workers 1").status == 0
    assert sorted(start.thrust for start in lab.starts()) == sorted(pending)
    assert Path("s.csv").read_bytes() == Path("whole.csv").read_bytes()
    assert litter() == []


def test_a_changed_problem_needs_restart_and_no_solution_is_status_1(lab):
    line = "sweep p.yaml --vary spacecraft.dry_mass=9.5,9.9 -o s.h5 --workers 1"
    run = lab.run(line)
    assert (run.status, "every case failed" in run.err) == (1, True)
    stored = Path("s.h5").read_bytes()
    Path("p.yaml").write_text(Path("p.yaml").read_text().replace("6.4}", "1.01}"))
    run = lab.run(line)
    assert (run.status, "begun with another problem" in run.err) == (2, True)
    assert (Path("s.h5").read_bytes(), litter()) == (stored, [])
    assert lab.run(f"{line} --restart").status == 0


def test_a_full_disk_while_writing_the_study_loses_no_case(lab, monkeypatch):
    def replace(*_):
        raise OSError(28, os.strerror(28))

    line = "sweep p.yaml --vary burns=2,3 -o s.h5 --workers 1"
    with monkeypatch.context() as full:
        full.setattr(Path, "replace", replace)
        run = lab.run(line)
    assert (run.status, "s.h5: cannot write it: no space left" in run.err) == (2, True)
    assert lab.run(line).status == 0
    assert (len(lab.starts()), litter()) == (2, [])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("p.yaml -o s.h5", "Give --vary"),
        ("p.yaml --vary burns=2", "Give -o"),
        ("p.yaml --vary bruns=2 -o s.h5", "Did you mean burns?"),
        ("p.yaml --vary burns=2 -o s.csv", "-o names the HDF5 file"),
        ("p.yaml --vary burns=2 -o p.yaml", "this is the problem file"),
        ("p.yaml --cases c.csv -o c.h5", "c.csv: this is the --cases file"),
        ("p.yaml --vary burns=2 -o no/s.h5", "its folder does not exist"),
        ("p.yaml --vary burns=2 -o faults.json", "not a study to resume (not an HDF5 file)"),
        ("p.yaml --vary burns=2 -o s.h5 --method gradient", "--method"),
        ("p.yaml --vary burns=2 -o s.h5 --time-limit nan", "--time-limit"),
        ("p.yaml --vary burns=2 -o s.h5 --scheduler c.csv", "neither an address"),
        ("p.yaml --vary burns=2 -o s.h5 --scheduler a --workers 2", "--workers is for"),
        ("p.yaml --extract 1", "p.yaml: not an HDF5 file"),
        ("p.yaml --extract 1 --vary burns=2", "--vary has no use with --extract"),
    ],
)
def test_bad_input_is_one_line_and_leaves_no_file(lab, line, words):
    Path("c.csv").write_text("burns\n2\n")
    files = {path: path.read_bytes() for path in Path().iterdir()}
    run = lab.run(f"sweep {line}")
    assert (run.status, run.out) == (2, "")
    assert words in run.err
    assert run.err.count("\n") == 1
    assert {path: path.read_bytes() for path in Path().iterdir()} == files


def test_a_worker_with_another_version_stops_the_sweep_and_blames_no_case(lab, monkeypatch):
    monkeypatch.setattr(running, "Recipe", partial(running.Recipe, version="0.0"))
    run = lab.run("sweep p.yaml --vary burns=2 -o s.h5")
    assert (run.status, f"has orbpack {orbpack.__version__}, not 0.0" in run.err) == (1, True)
    assert list(Path().glob("s.*")) == []


def test_without_dask_the_install_command_is_given(lab, monkeypatch):
    monkeypatch.setattr(extras, "find_spec", lambda _: None)
    run = lab.run("sweep p.yaml --vary burns=2 -o s.h5")
    assert (run.status, 'pip install ".[sweep]"' in run.err) == (2, True)
