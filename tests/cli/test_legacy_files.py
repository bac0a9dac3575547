"""Legacy files in the converters, export, solve, show and verify."""

import json
import re
import shutil
from pathlib import Path

import pytest

from formats.legacy_files import SAMPLES
from orbpack import load_problem, load_transfer

FIVE_BURN_MASS, SIX_BURN_MASS = 4.0683878050, 3.7770353149  # the manual's tutorials


@pytest.fixture(autouse=True)
def _samples(folder):
    shutil.copytree(SAMPLES, folder, dirs_exist_ok=True)


def outcome(run, line):
    result = json.loads(run(f"{line} --json").out)
    return result["status"], pytest.approx(result["final_mass"], rel=1e-8)


def edit(path, old, new):
    text = Path(path).read_text()
    assert old in text
    Path(path).write_text(text.replace(old, new, 1))


def test_the_converters_carry_a_solution_through_every_format(run):
    run("solve five-burn/MPM2D.GUESS -o five.h5")
    run("export five.h5 -o mpm2d.guess")
    for command, written in (("mpm2d3d", "MPM3D"), ("mp2bnd", "BND3D"), ("BND2MBCM", "MBCM3D")):
        assert run(command).status == 0
        assert outcome(run, f"verify {written}.GUESS") == ("extremal", FIVE_BURN_MASS)


def test_mpm2d3d_gives_costates_to_a_burn_that_has_only_directions(run):
    assert run("mpm2d3d five-burn/PATCH2D.GUESS -o 3d").status == 0
    assert re.findall(r"SEL  =  (\d)", Path("3d").read_text()) == list("12112")


@pytest.mark.parametrize("name", ["PATCH2D.SOL", "MPM3D.SOL", "BND3D.SOL", "MBCM3D.SOL", "copy.h5"])
def test_a_result_in_physical_units_survives_export(run, name):
    solved = outcome(run, "solve p.yaml -o p.h5")
    assert vars(run(f"export p.h5 -o {name}")) == {"status": 0, "out": "", "err": ""}
    assert outcome(run, f"show {name}") == ("extremal", solved[1].expected)


@pytest.mark.parametrize("name", ["MPM2D.SOL", "MPM3D.SOL", "BND3D.SOL"])
def test_a_retrograde_transfer_survives_export(run, name):
    Path("r.yaml").write_text(
        "body: {mu: 1}\nspacecraft: {mass: 1, thrust: 0.1, exhaust_speed: 1}\nburns: 2\n"
        "initial: {a: 1, e: 0.1, i: 180, argp: 30}\nfinal: {a: 2, e: 0.2, i: 180, argp: 80}"
    )
    run(f"export r.yaml -o {name}")
    assert outcome(run, f"show {name}") == ("extremal", outcome(run, "solve r.yaml")[1].expected)


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("six-burn/MPM3D.GUESS -o MPM2D.GUESS", "cannot hold an orbit inclined at 28.5 degrees"),
        ("j2-drag/BND3D.GUESS -o MPM3D.GUESS", "cannot hold J2 or drag"),
        ("descent/BND3D.GUESS --time 19 -o MPM2D.GUESS", "cannot hold a fixed time"),
        ("polar.yaml -o MPM3D.GUESS", "cannot hold a polar orbit"),
        ("polar.yaml -o BND3D.GUESS", "cannot hold a polar orbit"),
        ("polar.yaml -o MBCM3D.GUESS", "cannot hold a polar orbit"),
        ("made.h5 -o result.txt", "the name shows no format"),
        ("made.h5 --time soon -o q.yaml", "--time: expected a finite number"),
        ("five-burn/burn1/GINPUT -o MPM2D.GUESS", "holds no transfer"),
    ],
)
def test_export_refuses_what_a_format_cannot_hold(run, line, reason):
    Path("polar.yaml").write_text(
        re.sub(r"(a: \d+ km).*}", r"\1, i: 90}", Path("p.yaml").read_text())
    )
    result = run(f"export {line}")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert reason in result.err
    assert not Path(line.split()[-1]).exists()


def test_nothing_is_converted_onto_its_input(run):
    assert "this is the input file" in run("export made.h5 -o made.h5").err
    assert run("mp2bnd six-burn/MPM3D.GUESS -o six-burn/MPM3D.GUESS").status == 2


def test_a_script_poses_the_problem_at_the_end_of_its_homotopy(run):
    shutil.copy("descent/BND3D.GUESS", ".")
    run("export descent/homotopy/BND3D.SCRIPT -o q.yaml")
    assert (load_problem("q.yaml").time, load_problem("q.yaml").burns) == (16.5, 2)


def test_a_meshs_time_is_fixed_only_if_its_hamiltonian_is_not_zero(run):
    run("export descent/BND3D.GUESS -o free.h5")
    run("export j2-drag/BND3D.GUESS -o fixed.h5")
    assert load_transfer("free.h5").problem.time is None
    assert load_transfer("fixed.h5").problem.time == pytest.approx(28.75)
    report = run("show fixed.h5").out
    assert "in a time of 28.75, under gravity with J2 0.00108261" in report
    assert "density 0.001 at radius 1, scale height 0.05" in report


def test_solve_takes_a_legacy_file_as_its_problem_and_as_its_guess(run):
    assert outcome(run, "solve six-burn/MPM3D.GUESS") == ("extremal", SIX_BURN_MASS)
    assert "the guess converged" in run("solve p.yaml -v --guess five-burn/PATCH2D.GUESS").err


def test_export_fixes_the_time_of_a_problem(run):
    run("export p.yaml --time 40h -o q.yaml")
    assert load_problem("q.yaml").time == 40 * 3600


@pytest.mark.parametrize("command", ["show", "verify"])
def test_a_rough_guess_is_not_passed_as_a_solution(run, command):
    result = run(f"{command} five-burn/MPM2D.GUESS")
    assert result.status == 1
    assert "misses the final orbit" in result.err


def test_a_node_off_the_flight_fails_verification(run):
    edit("descent/BND3D.GUESS", "-3.382966883156745", "-3.392966883156745")
    assert "nodes do not all lie on the flight" in run("verify descent/BND3D.GUESS").err


def test_a_guess_that_cannot_be_propagated_names_a_command_that_needs_none(run):
    edit("five-burn/MPM2D.GUESS", "0.11702679099478274782D+01", "99.0")
    result = run("mp2bnd five-burn/MPM2D.GUESS")
    assert result.status == 1
    command = result.err.split("run: orbpack ")[1]
    assert outcome(run, command) == ("extremal", FIVE_BURN_MASS)
    assert "is not used" in run("solve p.yaml --guess five-burn/MPM2D.GUESS").err
