"""`orbpack guide` and `orbpack verify --second-order`."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import h5py
import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.spatial.transform import Rotation

import orbpack
from legacy.shooting_cases import J2_AND_DRAG
from orbpack.model.orbit import orbit_vectors, osculating_vectors, separation
from orbpack.verify.equations import rates
from support import motion_of, problem, solved
from verify.neighbours import from_apoapsis, reshot

STRATEGIES = ["open_loop", "burn_by_burn", "whole_transfer"]


@pytest.fixture(autouse=True)
def _results(folder):
    orbpack.save_transfer(solved("case-d-2-burns"), "d.h5")
    orbpack.save_transfer(solved("tutorial-km"), "km.h5")


def test_the_tables_go_to_hdf5_and_csv_alike(run):
    result = run("guide d.h5")
    assert (result.status, result.err) == (0, "")
    assert "d-gains.csv" in result.out
    rows = list(csv.DictReader(Path("d-gains.csv").read_text().splitlines()))
    with h5py.File("d-gains.h5") as file:
        assert file.attrs["kind"] == "guidance"
        commands, deviations = list(file.attrs["commands"]), file.attrs["deviations"]
        assert len(rows) == 2 * len(file["nodes/time"]) * len(commands)
        for row in rows[::37]:
            place = int(row["node"]), commands.index(row["command"])
            assert float(row["nominal"]) == file["nodes/command"][place]
            for prefix, name in (("gain", "gain"), ("damped", "damped_gain")):
                gains = file["gains"][row["strategy"]][name][place].tolist()
                assert [float(row[f"{prefix}_{each}"]) for each in deviations] == gains
    assert "a guidance file, not a result" in run("show d-gains.h5").err


def axes_of(state):
    radial, normal = state[:3], np.cross(state[:3], state[3:6])
    return np.array([v / np.linalg.norm(v) for v in (radial, np.cross(normal, radial), normal)])


def deviations_of(state, clock, nominal, time, centre):
    """As docs/guidance.md defines them."""
    plane = np.array([1, 1j, 0]) @ axes_of(nominal)
    (h, e), (h0, e0) = (osculating_vectors(x[:3], x[3:6], 1.0) for x in (state, nominal))
    e, e0, place, pole = (
        plane @ (e - centre),
        plane @ (e0 - centre),
        *(axes_of(state)[[0, 2]] @ plane),
    )
    swing = np.angle(e * np.conj(e0) + 0.03**2 * place)
    shape, tilt = e * np.exp(-1j * swing) - e0 * (1 - 1j * swing), pole * np.exp(-1j * swing)
    parts = [shape.real, shape.imag, tilt.real, tilt.imag, np.angle(place)]
    return np.array([h @ h / (h0 @ h0) - 1, *parts, state[6] / nominal[6] - 1, clock - time])


def scipy_flight(transfer, file, strategy):
    """Apply the file's errors as the manual says. In open loop a nominal twin does the steering."""
    nodes, errors = ({k: v[()] for k, v in file[group].items()} for group in ("nodes", "errors"))
    engine = motion_of(transfer.problem)
    thrust = engine.thrust + errors["thrust"][0]
    rotation = Rotation.from_rotvec(errors["pointing"][0], degrees=True)

    def motion(_, y, on):
        own, twin = y[:14], y[14:]
        primer, axes = (twin if strategy == "open_loop" else own)[10:13], axes_of(own)
        rate = np.array(
            rates(own, engine.coasting) + rates(twin, engine if on else engine.coasting)
        )
        rate[3:6] += (
            on * thrust / y[6] * rotation.apply(axes @ primer / np.hypot.reduce(primer)) @ axes
        )
        rate[6] = -on * thrust * engine.inverse_exhaust
        return rate

    shifts = [errors[name][0] @ axes_of(nodes["state"][0]) for name in ("position", "velocity")]
    state, clock = nodes["state"][0] + np.concatenate([*shifts, errors["mass"]]), 0.0
    twin = np.array(transfer.burns[0].state + transfer.burns[0].costate)
    spans = np.diff(nodes["time"], append=transfer.transfer_time)
    for k, (nominal, span) in enumerate(zip(nodes["command"], spans, strict=True)):
        command = nominal
        if strategy != "open_loop":
            node = nodes["state"][k], nodes["time"][k]
            deviations = deviations_of(state, clock, *node, file.attrs["swing_centre"])
            command = nominal + file["gains"][strategy]["gain"][k] @ deviations
        span, axes = span * command[6] / nominal[6], axes_of(state)
        y = np.concatenate([state, -command[3:6] @ axes, command[:3] @ axes, [0.0], twin])
        options = {"args": (nodes["throttle"][k],), "rtol": 1e-11, "atol": 1e-12}
        y = solve_ivp(motion, (0, span), y, "DOP853", **options).y[:, -1]
        state, twin, clock = y[:7], y[14:], clock + span
    return state, clock


@pytest.mark.parametrize("forces", [{"forces": J2_AND_DRAG}, {}], ids=["perturbed", "two-body"])
def test_scipy_flying_the_published_tables_agrees_with_the_simulator(run, forces):
    transfer = reshot("case-e-3-burns", time=28.75, **forces)
    orbpack.save_transfer(transfer, "e.h5")
    result = run(
        "guide e.h5 --nodes 4 --simulate --position 4e-4,-2e-4,1e-4 --velocity 1e-4,5e-5,-1e-4"
        " --mass=-3e-4 --thrust 0.02% --pointing 0.01,-0.02,0.015 -o out.h5"
    )
    assert result.status == 0
    with h5py.File("out.h5") as file:
        for strategy in STRATEGIES:
            state, clock = scipy_flight(transfer, file, strategy)
            ends = {name: rows[0] for name, rows in file["dispersion"][strategy].items()}
            propagated = osculating_vectors(state[:3], state[3:6], 1.0)
            miss = separation(propagated, orbit_vectors(transfer.problem.final, 1.0))
            assert not ends["limited"]
            assert ends["orbit_error"] == pytest.approx(miss, abs=1e-8)
            assert ends["delay"] == pytest.approx(clock - 28.75, abs=1e-7)
            extra = transfer.final_mass - 3e-4 - state[6]
            assert ends["extra_propellant"] == pytest.approx(extra, abs=1e-8)


def test_a_monte_carlo_reports_the_file_and_counts_what_diverges(run):
    result = run("guide km.h5 --samples 200 --seed 3 --velocity 40m/s --json -o out.h5")
    found = json.loads(result.out)
    assert (result.status, found["samples"], found["seed"]) == (0, 200, 3)
    assert found["errors"]["velocity"] == [0.04] * 3
    assert found["errors"]["thrust"] == 0
    with h5py.File("out.h5") as file:
        for strategy in STRATEGIES:
            ends, outcome = file["dispersion"][strategy], found["strategies"][strategy]
            assert ends["element_errors"].shape == (200, 3)
            assert ends["extra_propellant"].attrs["units"] == "kg"
            assert outcome["diverged"] == ends["diverged"][()].sum()
            assert outcome["orbit_error"]["median"] == np.sort(ends["orbit_error"])[99]
    assert found["strategies"]["open_loop"]["diverged"] > 2
    assert found["strategies"]["open_loop"]["orbit_error"]["p99"] is None
    assert "rank as the worst" in run("guide km.h5 --samples 200 --seed 3 --velocity 40m/s").out


def test_errors_as_large_as_the_transfer_earn_a_warning(run):
    orbpack.save_transfer(orbpack.solve(problem((1, 0), (1.001, 0), 2, thrust=0.002)), "trim.h5")
    large, small = (run(f"guide trim.h5 --samples 20 --velocity {size}") for size in (3e-3, 1e-6))
    assert (large.status, small.status, small.err) == (0, 0, "")
    assert "less than half of the miss" in large.err


def test_the_result_depends_on_neither_threads_nor_units(run):
    orbpack.save_transfer(solved("tutorial"), "bare.h5")
    one, three, bare = (
        json.loads(run(f"guide {name} --samples 130 --threads {threads} --json").out)
        for name, threads in (("km.h5", 1), ("km.h5", 3), ("bare.h5", 2))
    )
    assert one == three
    for strategy in STRATEGIES:
        physical, scaled = (each["strategies"][strategy]["orbit_error"] for each in (one, bare))
        assert physical == pytest.approx(scaled, rel=0.01)
    assert not list(Path().glob("*gains*"))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("km.h5 --simulate --position 5", "--position: '5' needs a unit of length"),
        ("km.h5 --simulate --position 1,5km", "decimals with a point"),
        ("km.h5 --simulate --velocity 9km/s", "as large as the velocity"),
        ("km.h5 --samples 5 --mass=-1kg", "never negative"),
        ("d.h5 --simulate --mass nan", "--mass: expected a finite number"),
        ("d.h5 --simulate --thrust 1N", "mu is a bare number"),
        ("d.h5 --thrust 1%", "--thrust needs --simulate or --samples"),
        ("d.h5 --simulate --seed 1", "--seed needs --samples"),
        ("d.h5 --samples 0", "--samples"),
        ("d.h5 --steering-limit 0", "--steering-limit: expected above 0"),
        ("d.h5 -o d.h5", "this is the result file"),
        ("d.h5 -o gains.txt", "End it in .h5 or .csv"),
        ("d.h5 -o a.csv -o missing/b.h5", "its folder does not exist"),
        ("p.yaml", "Solve this problem first"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(run, words, message):
    before = set(Path().iterdir())
    result = run(f"guide {words}")
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err
    assert set(Path().iterdir()) == before


def test_an_unconverged_or_uncovered_result_is_refused_with_the_reason(run):
    good = solved("case-d-2-burns")
    wrong = replace(good, problem=replace(good.problem, final=replace(good.problem.final, a=1.6)))
    for transfer, words in (
        (replace(good, status="failed", reason="it stalled"), "not converged: it stalled"),
        (wrong, "misses the final orbit"),
        (
            orbpack.solve(problem((1, 0), (1, 0, 120), 3, thrust=1.0)),
            "maximum or the minimum radius",
        ),
    ):
        orbpack.save_transfer(transfer, "bad.h5")
        result = run("guide bad.h5 --json")
        assert (result.status, json.loads(result.out)["status"]) == (1, "failed")
        assert words in result.err
        assert not Path("bad-gains.h5").exists()


def test_verify_accepts_the_tutorial_as_a_maximum(run):
    result = run("verify km.h5 --second-order")
    assert (result.status, result.err) == (0, "")
    assert "Second order: local maximum" in result.out
    assert "second_order" not in json.loads(run("verify d.h5 --json").out)


def test_verify_rejects_a_saddle_only_if_asked_for_the_second_order(run):
    orbpack.save_transfer(from_apoapsis()[0], "saddle.h5")
    assert run("verify saddle.h5").status == 0
    result = run("verify saddle.h5 --second-order")
    assert (result.status, "Verified" in result.out) == (1, False)
    assert result.err.startswith("Not verified: it is a saddle")
    found = json.loads(run("verify saddle.h5 --second-order --json").out)
    assert (found["status"], found["second_order"]["verdict"]) == ("extremal", "saddle")
    assert found["second_order"]["margin"] < 0 == found["second_order"]["conjugate_point"]


def test_an_inconclusive_test_is_a_warning(run):
    orbpack.save_transfer(from_apoapsis()[1], "off.h5")
    result = run("verify off.h5 --second-order")
    assert result.status == 0
    assert "inconclusive: it is not stationary" in result.err
