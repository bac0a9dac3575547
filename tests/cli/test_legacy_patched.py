"""gshoot, pat2d, mpmm2d and mpmm3d, run in a folder as the FORTRAN programs were."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import orbpack
from orbpack.legacy.formats.patched import read_patched, write_patched
from orbpack.legacy.formats.tolerances import Tolerances, write_tolerances
from support import ROOT

SAMPLES = ROOT / "configs/legacy/samples"
BURN_TIME, FINAL_MASS = 6.5137506741, 4.0683878050
PAT2D_SUFFIXES = "INITIAL", "BEST", "CURRENT", "SOL", "HIST", "BURN", "COST", "PERT", "h5"

# The command line, in a process that is sent SIGTERM as it prints its fourth piece of output.
STOPPED = """
import itertools, os, signal, sys
from orbpack_cli import console, main
pieces = itertools.count(1)
console.print_result = lambda _: next(pieces) == 4 and os.kill(os.getpid(), signal.SIGTERM)
sys.exit(main.main())
"""


@pytest.fixture(autouse=True)
def samples(folder):
    names = "burn1/GINPUT", "MPM2D.GUESS", "PATCH2D.GUESS", "PATCH2D.TOLS"
    for name in (*(f"five-burn/{name}" for name in names), "six-burn/MPM3D.GUESS"):
        shutil.copyfile(SAMPLES / name, Path(name).name)


def result(run, line):
    done = run(f"{line} --json")
    assert done.status == 0, done.err
    return json.loads(done.out)


def total_burn_time(path):
    return sum(leg.duration for leg in read_patched(path).itinerary.legs)


def test_five_burn_tutorial_matches_the_manual(folder):
    wrapper = folder / "orbpack"
    wrapper.write_text(f'#!/bin/sh\nexec "{sys.executable}" -m orbpack_cli "$@"\n')
    wrapper.chmod(0o755)
    done = subprocess.run(
        ["sh", ROOT / "configs/legacy/five-burn.sh", "a folder"],
        env={**os.environ, "PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    assert "Converged: " in done.stdout
    for title, value in (("TOTAL BURN TIME", BURN_TIME), ("FINAL MASS", FINAL_MASS)):
        printed = re.findall(rf"{title} = (\S+)", done.stdout)
        assert list(map(float, printed)) == pytest.approx([value] * 2, abs=5e-11)


def test_gshoot_writes_both_guesses_and_the_manuals_lines(run):
    done = run("gshoot")
    assert done.status == 0
    assert [line.split()[0] for line in done.out.splitlines()[1::2]] == [
        "C...",
        "vo=",
        "tf=",
        "G...",
    ]
    (direct,), (indirect,) = (read_patched(f"{n}DIRECT.DAT").itinerary.legs for n in ("", "IN"))
    assert (direct.method, direct.costates, indirect.method) == ("collocation", None, "shooting")
    assert direct.states == pytest.approx(indirect.states)
    assert len(direct.states) == 4  # NIX = 3
    assert run("gshoot").out == done.out != run("gshoot --seed 1").out
    assert not Path("INDIRECT.h5").exists()


def test_gshoot_calls_its_guess_no_solution_but_a_solver_takes_it(run):
    assert result(run, "gshoot -o guess.h5")["status"] == "guess"
    assert orbpack.load_transfer("guess.h5").status == "failed"
    times = [result(run, line)["burn_time"] for line in ("mpmm2d guess.h5", "pat2d DIRECT.DAT")]
    assert times[0] == pytest.approx(times[1])


def test_pat2d_solves_the_sample_and_writes_every_file(run):
    answer = result(run, "pat2d")
    assert answer["burn_time"] == pytest.approx(BURN_TIME, abs=1e-7)
    assert answer["notes"][0].startswith("Converged")
    names = *(f"PATCH2D.{suffix}" for suffix in PAT2D_SUFFIXES), "FRPRMN.OUT", "FRPRMN.ITERATES"
    assert [name for name in names if not Path(name).read_bytes()] == []
    assert re.findall(r"SEL *= *(\d)", Path("PATCH2D.SOL").read_text()) == ["2"] * 5
    initial, best = map(total_burn_time, ("PATCH2D.INITIAL", "PATCH2D.BEST"))
    assert initial > best == pytest.approx(answer["burn_time"])
    assert run("verify PATCH2D.SOL").status == 0


def test_pat2d_says_when_it_has_not_converged(run):
    write_tolerances("few", Tolerances(iterations=1))
    answer = result(run, "pat2d --tols few")
    assert answer["status"] == "feasible"
    assert "ITMX" in answer["notes"][0]


@pytest.mark.parametrize(
    ("stem", "column", "mass"),
    [("MPM2D", "SHORT TIME", FINAL_MASS), ("MPM3D", "WRST C. EL.", 3.7770353149)],
)
def test_mpmm_solves_its_sample_and_writes_every_file(run, stem, column, mass):
    done = run(f"mpmm{stem[-2:].lower()}")
    assert done.status == 0
    assert "SWITCHING LAW HOLDS" in done.out
    screen, status = done.out.splitlines(), Path(f"{stem}.ISTAT").read_text().splitlines()
    assert column in status[0]
    assert status == [*screen[:2], screen[screen.index("") - 1]]
    report = Path(f"{stem}.REPORT").read_text()
    assert report.startswith(" TOL")
    assert all(line in report for line in screen[: screen.index(" SOLUTION SAVED")])
    assert orbpack.load_transfer(f"{stem}.h5").final_mass == pytest.approx(mass, abs=1e-9)
    assert result(run, f"verify {stem}.SOL")["status"] == "extremal"


@pytest.mark.parametrize("command", ["pat2d", "mpmm2d", "mpmm3d"])
def test_a_problem_in_km_is_a_guess_and_options_move_the_files(run, command):
    Path("out").mkdir()
    answer = result(run, f"{command} p.yaml --output-dir out --solution km.sol -o km.h5")
    assert answer["final_mass"] == pytest.approx(result(run, "solve p.yaml")["final_mass"])
    assert total_burn_time("km.sol") == pytest.approx(orbpack.load_transfer("km.h5").burn_time)
    assert list(Path("out").iterdir())


def test_a_broken_switching_law_is_reported(run):
    Path("two.yaml").write_text(
        "body: {mu: 1}\nspacecraft: {mass: 1, thrust: 0.01, exhaust_speed: 1}\n"
        "initial: {a: 1}\nfinal: {a: 1.5, e: 0.2}\nburns: 1\n"
    )
    done = run("mpmm2d two.yaml")
    assert done.status == 0
    assert "SWITCHING LAW IS BROKEN: another burn would help" in done.out


@pytest.mark.parametrize(("command", "stem"), [("mpmm2d", "MPM2D"), ("pat2d", "PATCH2D")])
def test_a_failing_guess_names_the_command_that_needs_none(run, command, stem):
    write_tolerances("PATCH2D.TOLS", Tolerances(collocation_iterations=3))
    record = read_patched("MPM2D.GUESS")
    legs = tuple(replace(leg, duration=50.0) for leg in record.itinerary.legs)
    write_patched("long", replace(record, itinerary=replace(record.itinerary, legs=legs)))
    Path(f"{stem}.SOL").write_text("earlier")
    done = run(f"{command} long")
    assert done.status == 1
    assert re.search(r"No solution: .*burn 1.* orbpack solve long\n$", done.err)
    assert Path(f"{stem}.SOL").read_text() == "earlier"


@pytest.mark.parametrize(
    "line",
    [
        "mpmm2d MPM3D.GUESS",
        "pat2d MPM3D.GUESS",
        "gshoot MPM3D.GUESS",
        "pat2d --tols none",
        "mpmm3d GINPUT",
        "gshoot --seed -1",
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(run, line):
    before = set(Path().iterdir())
    done = run(line)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert set(Path().iterdir()) == before


@pytest.mark.parametrize(("command", "stem"), [("mpmm2d", "MPM2D"), ("pat2d", "PATCH2D")])
def test_sigterm_leaves_an_iterate_from_which_a_rerun_starts(run, command, stem):
    line = [sys.executable, "-c", STOPPED, command, "MPM2D.GUESS"]
    done = subprocess.run(line, capture_output=True, text=True, timeout=120)
    assert done.returncode == -signal.SIGTERM
    assert done.stderr.endswith(f"so far is in {stem}.BEST.\n")
    assert not Path(f"{stem}.SOL").exists()
    errors = [abs(total_burn_time(name) - BURN_TIME) for name in (f"{stem}.BEST", "MPM2D.GUESS")]
    assert errors[0] != pytest.approx(errors[1])
    assert result(run, f"{command} {stem}.BEST")["burn_time"] == pytest.approx(BURN_TIME)
