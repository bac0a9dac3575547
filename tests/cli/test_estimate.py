"""An orbit-averaged estimate as a result: what shows it, what stores it, and what refuses it."""

import csv
import json
import math
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import h5py
import numpy as np
import pytest

import orbpack
from orbpack import InputError, Orbit, Spacecraft, Transfer
from orbpack.formats.exchange import samples_csv
from orbpack.formats.problem_file import parse_problem
from orbpack.model.averaged import AveragedFlight, Phase, phases_of
from orbpack.model.orbit import state_at
from orbpack.numerics.threads import MOST_THREADS
from orbpack.studies.packing import pack, unpack
from orbpack_cli import planning

RAISE = """\
body: earth
spacecraft: {mass: 150 kg, thrust: 20 mN, isp: 1500 s}
initial: {periapsis_altitude: 400 km, apoapsis_altitude: 400 km, i: 53, raan: 0}
final: {periapsis_altitude: 550 km, apoapsis_altitude: 550 km, i: 53, raan: 0}
max_time: 40 d
epoch: 2030-01-01
"""
QUICKEST = RAISE.replace("max_time: 40 d", "objective: time").replace("20 mN", "60 mN")
MU, RADIUS, DAY = 398600.4418, 6378.137, 86400.0
PAUSE = 20 * DAY
DRIFT_ALTITUDE = 480.0


def speed_at(altitude):
    return math.sqrt(MU / (RADIUS + altitude))


def edelbaum(problem=None):
    """Return a spiral between circles, whose delta-v is the change of speed, with a pause."""
    problem = problem or parse_problem(RAISE, "raise.yaml")
    craft = problem.spacecraft
    first, pause, last = map(speed_at, (400, DRIFT_ALTITUDE, 550))
    speed = np.concatenate([np.linspace(first, pause, 50), [pause] * 20, np.linspace(pause, last)])
    delta_v = first - speed
    mass = craft.mass * np.exp(-delta_v / craft.exhaust_speed)
    time = np.cumsum(np.diff(delta_v, prepend=0) * mass / craft.thrust)
    time[50:] += np.append(np.linspace(0, PAUSE, 20), [PAUSE] * 50)
    turns = np.cumsum(np.diff(time, prepend=0) * speed**3 / MU / math.tau)
    throttle = np.repeat([1.0, 0.0, 1.0], [50, 20, 50])
    states = [state_at(Orbit(MU / v**2, i=53), 7.0 * k, MU) for k, v in enumerate(speed)]
    points = np.column_stack([states, mass, np.ones((len(mass), 7))])
    flight = AveragedFlight(time, turns, delta_v, throttle, points)
    return Transfer(problem, (), method="averaged", status="estimate", averaged=flight)


@pytest.fixture(autouse=True)
def estimate(folder):
    Path("raise.yaml").write_text(RAISE)
    orbpack.save_transfer(edelbaum(), "e.h5")


def test_the_totals_follow_the_rocket_equation():
    transfer, delta_v = edelbaum(), speed_at(400) - speed_at(550)
    final_mass = 150 * math.exp(-delta_v / (1500 * 9.80665e-3))
    assert transfer.delta_v == pytest.approx(delta_v)
    assert transfer.final_mass == pytest.approx(final_mass, rel=1e-13)
    assert transfer.burn_time == pytest.approx((150 - final_mass) * 1500 * 9.80665 / 0.02)
    assert transfer.transfer_time == pytest.approx(transfer.burn_time + PAUSE, rel=1e-4)


def test_a_constant_acceleration_burns_for_delta_v_over_its_size():
    problem = replace(edelbaum().problem, spacecraft=Spacecraft.constant_acceleration(1e-7))
    transfer = edelbaum(problem)
    assert transfer.burn_time == pytest.approx(transfer.delta_v / 1e-7)
    assert transfer.final_mass == 1


def test_the_phases_are_thrust_drift_and_thrust():
    expected = [Phase(True, 0, 50), Phase(False, 50, 69), Phase(True, 69, 119)]
    flight = edelbaum().averaged
    assert phases_of(flight) == expected
    assert phases_of(replace(flight, throttle=1e-9 * flight.throttle)) == [Phase(False, 0, 119)]


def test_the_report_calls_it_an_estimate_and_gives_the_drift_orbit(run):
    result = run("show e.h5")
    assert (result.status, result.err) == (0, "")
    assert "Status: estimate (orbit-averaged" in result.out
    assert "extremal" not in result.out
    assert "Checks" not in result.out
    (drift,) = (line.split() for line in result.out.splitlines() if line.startswith("   drift"))
    assert (float(drift[1]), drift[3], float(drift[5])) == (20, "0%", DRIFT_ALTITUDE)


def test_the_json_has_mean_ends_phases_and_no_burns(run):
    result, transfer = json.loads(run("show e.h5 --json").out), edelbaum()
    assert (result["status"], result["burns"], result["checks"]) == ("estimate", [], [])
    assert "impulses" not in result
    assert result["propellant"] == pytest.approx(150 - transfer.final_mass)
    assert result["revolutions"] == transfer.averaged.revolutions[-1]
    assert result["arrival"]["mean"]["a"] == pytest.approx(RADIUS + 550)
    assert result["arrival"]["true_anomaly"] is None
    assert [phase["kind"] for phase in result["phases"]] == ["thrust", "drift", "thrust"]
    assert sum(phase["delta_v"] for phase in result["phases"]) == pytest.approx(transfer.delta_v)


def test_a_file_of_version_2_and_a_study_keep_every_sample(run):
    assert run("export e.h5 -o copy.h5").status == run("export e.h5 -o copy.yaml").status == 0
    transfer = edelbaum()
    assert orbpack.load_problem("copy.yaml") == transfer.problem
    for copy in (orbpack.load_transfer("copy.h5"), unpack(pack(transfer))):
        assert copy == transfer
        assert all(
            map(np.array_equal, *(vars(each.averaged).values() for each in (copy, transfer)))
        )
    with h5py.File("copy.h5") as file:
        assert file.attrs["format_version"] == 2


@pytest.mark.parametrize(
    ("path", "index", "value", "words"),
    [
        ("time", 5, 0.0, "time does not rise"),
        ("time", 5, math.nan, "not finite"),
        ("throttle", 5, 2.0, "between 0 and 1"),
        ("delta_v", -1, 0.09, "final_mass is"),
        ("state", (5, 3), 20.0, "not an ellipse"),
        ("state", (5, 6), 100.0, "a mass that"),
        ("costate", (5, 0), 1e200, "out of all scale"),
    ],
)
def test_a_damaged_sample_is_refused(path, index, value, words):
    with h5py.File("e.h5", "r+") as file:
        file["averaged"][path][index] = value
    with pytest.raises(InputError, match=words):
        orbpack.load_transfer("e.h5")


def test_an_estimate_cannot_pass_for_an_extremal_nor_the_reverse():
    for name, status, words in (
        ("e.h5", "extremal", "averaged"),
        ("made.h5", "estimate", "missing"),
    ):
        with h5py.File(name, "r+") as file:
            file.attrs["status"] = status
        with pytest.raises(InputError, match=words):
            orbpack.load_transfer(name)


def test_the_table_has_the_mean_elements_of_each_sample(run, monkeypatch):
    monkeypatch.setattr(samples_csv, "BLOCK", 50)
    assert run("export e.h5 -o e.csv").status == 0
    with Path("e.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 120
    assert float(rows[60]["mean_apoapsis_altitude_km"]) == pytest.approx(DRIFT_ALTITUDE)
    assert (rows[0]["status"], rows[0]["epoch"][:10]) == ("estimate", "2030-01-01")


@pytest.mark.parametrize("kind", ["overview", "elements", "mass"])
def test_a_picture_says_that_it_is_an_estimate(run, kind):
    assert run(f"plot e.h5 --kind {kind} -o e.svg").status == 0
    assert "Orbit-averaged estimate" in Path("e.svg").read_text()


@pytest.mark.parametrize(
    "line",
    [
        "verify e.h5",
        "verify e.h5 --second-order",
        "guide e.h5",
        "plot e.h5 --kind steering",
        "plot e.h5 --burns 1",
        "export e.h5 -o other.h5 --time 50d",
        *(f"export e.h5 -o {name}" for name in ("e.oem", "e.opm", "BND3D.GUESS", "MPM3D.SOL")),
        *(f"{name} e.h5" for name in ("pat2d", "mpmm3d", "bnd3d", "mbcm3d", "mp2bnd")),
    ],
)
def test_what_needs_burns_refuses_it_in_one_line(run, line):
    before = set(Path().iterdir())
    result = run(line)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert "orbit-averaged estimate" in result.err
    assert set(Path().iterdir()) == before


def test_solve_gives_edelbaums_estimate_and_starts_from_it(run):
    Path("quick.yaml").write_text(QUICKEST)
    result = run("solve quick.yaml --averaged -o quick.h5")
    assert (result.status, result.err, run("show quick.h5").out) == (0, "", result.out)
    estimate = orbpack.load_transfer("quick.h5")
    assert estimate.status == "estimate"
    assert estimate.delta_v == pytest.approx(speed_at(400) - speed_at(550), rel=1e-4)
    exact = json.loads(run("solve quick.yaml --guess quick.h5 --threads 2 --json").out)
    assert exact["status"] == "extremal"
    assert exact["transfer_time"] == pytest.approx(estimate.transfer_time, rel=0.01)


def test_an_estimate_imports_no_large_package_but_numpy():
    Path("quick.yaml").write_text(QUICKEST)
    code = (
        "import sys; from orbpack_cli.main import main;"
        "assert not main(['solve', 'quick.yaml', '--averaged']);"
        "assert not {'scipy', 'h5py', 'matplotlib', 'dask', 'sympy'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).stderr == b""


def test_impulse_warns_that_it_does_not_use_it(run):
    result = run("impulse raise.yaml --guess e.h5")
    assert result.status == 0
    assert "It is not used" in result.err


@pytest.mark.parametrize("threads", [0, MOST_THREADS + 1, 1.5, True, "2"])
def test_a_wrong_number_of_threads_is_refused(threads):
    assert planning.MOST_THREADS == MOST_THREADS
    with pytest.raises(InputError, match=r"^threads: expected a whole number"):
        orbpack.solve(edelbaum().problem, threads=threads)
