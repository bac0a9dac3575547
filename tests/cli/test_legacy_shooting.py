import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from orbpack import load_transfer
from orbpack.legacy.formats.bnd3d_guess import read_bnd3d_guess
from orbpack.legacy.formats.bnd3d_script import read_bnd3d_script, write_bnd3d_script
from orbpack.legacy.formats.mbcm_guess import read_mbcm_guess
from support import ROOT

LEGACY = ROOT / "configs" / "legacy"
COMMAND = [sys.executable, "-m", "orbpack_cli"]


def descent(script="BND3D.SCRIPT", **changes):
    """Put the descent sample in the current folder, with one of its scripts."""
    shutil.copytree(LEGACY / "samples" / "descent", ".", dirs_exist_ok=True)
    write_bnd3d_script("BND3D.SCRIPT", replace(read_bnd3d_script(script), **changes))


def mass_in(path):
    return pytest.approx(load_transfer(path).final_mass, abs=1e-9)


@pytest.mark.parametrize(
    ("name", "masses", "line", "count"),
    [
        ("six-burn", {"BND3D": 3.7770353149, "MBCM3D": 3.7770353149}, "Points = 10", 2),
        ("homotopy", {"BND3D": 3.7702952547}, "Homotopy step", 10),
        (
            "descent",
            {"MBCM3D": 1.2142732916, "BND3D": 1.2142535830, "homotopy/BND3D": 1.1781919536},
            "Final Time = 19.05314986",
            1,
        ),
        ("j2-drag", {"BND3D": 1.1627316318, "MBCM3D": 1.1627316318}, "Law = holds", 2),
    ],
)
def test_tutorial_script_gives_the_reference_masses(folder, name, masses, line, count):
    wrapper = folder / "orbpack"
    wrapper.write_text(f'#!/bin/sh\nexec {shlex.join(COMMAND)} "$@"\n')
    wrapper.chmod(0o755)
    environment = os.environ | {"PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"}
    script = ["sh", LEGACY / f"{name}.sh", "my work"]
    done = subprocess.run(script, env=environment, capture_output=True, text=True, check=True)
    assert done.stdout.count(line) == count
    for stem, mass in masses.items():
        assert mass == mass_in(f"my work/{stem}.h5")


def test_bnd3d_confirms_27_burns_in_its_own_format(run):
    shutil.copy(ROOT / "configs" / "case-c-27-burns.yaml", "c.yaml")
    assert run("solve c.yaml -o c.h5").status == run("export c.h5 -o BND3D.GUESS").status == 0
    shutil.copy(LEGACY / "samples" / "six-burn" / "BND3D.SCRIPT", ".")
    answer = json.loads(run("bnd3d --json").out)
    assert (answer["status"], len(answer["burns"])) == ("extremal", 27)
    assert answer["final_mass"] == pytest.approx(3.4242978346, abs=1e-9)


def test_the_solution_keeps_the_nodes_and_the_details_describe_it(run):
    descent(solution="mine.sol", trajectory="mine.path")
    assert "final h" not in run("bnd3d").out
    mesh = read_bnd3d_guess("mine.sol").mesh
    assert mesh.times == pytest.approx(np.linspace(0, 18.95, 21))
    _, time, switching, hamiltonian, throttle = np.loadtxt(
        "BND3D.EXTRA", delimiter=",", skiprows=1, unpack=True
    )
    assert (switching * (2 * throttle - 1))[:-1].min() > -1e-10
    assert hamiltonian == pytest.approx(hamiltonian[0], abs=1e-12)
    path = np.loadtxt("mine.path", delimiter=",", skiprows=1)
    assert path[:, 0] * 18.95 == pytest.approx(time)
    assert path[-1, 7] == mass_in("mine.h5")
    assert "Switching Law = holds" in Path("BND3D.REPORT").read_text()


def test_the_flags_of_the_script_are_honoured(run):
    descent(show_errors=True, switch_nodes=True, trajectory=None)
    assert "final mass costate" in run("bnd3d").out
    mesh = read_bnd3d_guess("BND3D.SOL").mesh
    assert len(mesh.times) == 23
    assert set(mesh.switches) < set(mesh.times)
    assert not Path("BND3D.EXTRA").exists()


def test_a_looser_tolerance_takes_fewer_iterations(run):
    counts = []
    for tolerance in (1e-3, 1e-10):
        descent(tolerance=tolerance)
        counts.append(int(re.search(r"Converged in (\d+)", run("bnd3d").out)[1]))
    assert counts[0] < counts[1]


def test_a_homotopy_stops_at_umin(run):
    descent("homotopy/BND3D.SCRIPT")
    homotopy = replace(read_bnd3d_script("BND3D.SCRIPT").homotopy, steps=2, stop=0.5, thrust=0.04)
    descent("homotopy/BND3D.SCRIPT", homotopy=homotopy)
    assert run("bnd3d").status == 0
    problem = load_transfer("BND3D.h5").problem
    assert problem.spacecraft.thrust == pytest.approx(0.035)
    assert problem.time == pytest.approx((19.05314986 + 16.5) / 2)


@pytest.mark.parametrize(
    ("line", "changes", "reason"),
    [
        ("bnd3d", {"iterations": 1}, "limit of 1 iterations"),
        ("bnd3d", {"time": 12.0, "least_relaxation": 0.9}, "relaxation factor"),
        ("bnd3d homotopy/BND3D.SCRIPT --time 14", {}, "BND3D.LAST"),
        ("mbcm3d --time 17 --iterations 1", {}, "limit of 1 iterations"),
    ],
)
def test_a_failure_says_why_and_what_to_run_and_keeps_the_old_solution(run, line, changes, reason):
    descent(**changes)
    shutil.copy("BND3D.GUESS", "homotopy")
    old = Path(f"{line.split()[0].upper()}.SOL")
    old.write_text("earlier")
    done = run(line)
    assert (done.status, old.read_text()) == (1, "earlier")
    assert reason in done.err
    assert "with no guess, run: orbpack" in done.err


@pytest.mark.parametrize(
    "line", ["bnd3d --time -1", "mbcm3d --tolerance nan", "bnd3d --solution BND3D.SCRIPT"]
)
def test_bad_input_is_one_line(run, line):
    descent()
    done = run(line)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)


@pytest.mark.parametrize("program", ["bnd3d", "mbcm3d"])
def test_a_problem_in_km_with_j2_needs_no_guess(run, program):
    Path("j2.yaml").write_text(
        "body: earth\nspacecraft: {mass: 1000 kg, thrust: 300 N, isp: 320 s}\n"
        "initial: {a: 24000 km, e: 0.1, i: 80}\nfinal: {a: 10000 km, e: 0.3, i: 90}\n"
        "burns: 2\ntime: 3.5 h\nforces: {j2: true}\n"
    )
    done = run(f"{program} j2.yaml --json")
    assert (done.status, json.loads(done.out)["transfer_time"]) == (0, pytest.approx(12600))
    assert "polar" in done.err  # which only HDF5 can hold
    assert run(f"verify {program.upper()}.h5").status == 0


@pytest.mark.parametrize(
    ("line", "reader"),
    [
        ("bnd3d BND3D.GUESS --time 18.95", read_bnd3d_guess),
        ("mbcm3d --time 18.95", read_mbcm_guess),
    ],
)
def test_sigterm_leaves_an_iterate_from_which_a_rerun_converges(run, line, reader):
    descent()
    program = line.split()[0]
    # The real command, which is sent the signal as it prints its first step.
    stopped = (
        "import os, signal, sys; from orbpack_cli import console, main\n"
        "def show(text):\n"
        "    if text.startswith('   1'): os.kill(os.getpid(), signal.SIGTERM)\n"
        "console.print_result = show\n"
        "main.main(sys.argv[1:])"
    )
    done = subprocess.run([sys.executable, "-c", stopped, *line.split()], capture_output=True)
    assert done.returncode == -signal.SIGTERM
    assert 18.9 < reader(saved := f"{program.upper()}.SOL").mesh.duration < 19.05
    assert run(f"{program} {saved} --time 18.95").status == 0
    assert mass_in(f"{program.upper()}.h5") == 1.2142535830


LOW_ORBITS = """
body: earth
spacecraft: {mass: 1000 kg, thrust: 400 N, isp: 300 s}
initial: {a: 6778 km, i: 51.6}
final: {a: 7178 km, i: 51.6}
"""


def test_the_result_may_not_replace_the_guess_that_the_script_names(run):
    descent()
    before = Path("BND3D.GUESS").read_bytes()
    assert run("bnd3d -o BND3D.GUESS").status == 2
    assert Path("BND3D.GUESS").read_bytes() == before


def test_the_advice_keeps_a_time_given_on_the_command_line(run):
    descent()
    assert "export BND3D.SCRIPT --time 5.0 -o" in run("bnd3d --time 5 --iterations 1").err


def test_more_burns_than_fit_a_fixed_time_are_only_a_limit(run):
    Path("leo.yaml").write_text(f"{LOW_ORBITS}burns: 6\ntime: 2 h")
    answer = json.loads(run("bnd3d leo.yaml --json").out)
    assert answer["final_mass"] == pytest.approx(928.9932, abs=1e-4)


def test_a_time_longer_than_needed_is_still_the_transfer_time(run):
    Path("leo.yaml").write_text(f"{LOW_ORBITS}burns: 2\ntime: 10 h")
    answer = json.loads(run("bnd3d leo.yaml --json").out)
    assert (answer["status"], answer["transfer_time"]) == ("extremal", 36000)
    assert "waits on the final orbit" in answer["notes"][0]
    assert run("verify BND3D.h5").status == 0


def test_export_warns_of_an_mbcm3d_file_too_coarse_to_arrive(run):
    shutil.copy(ROOT / "configs" / "case-c-inclined-27-burns.yaml", "many.yaml")
    assert "is only a guess" in run("export many.yaml -o MBCM3D.GUESS").err
    shutil.copy(ROOT / "configs" / "case-d-2-burns.yaml", "few.yaml")
    assert run("export few.yaml -o MBCM3D.GUESS").err == ""
