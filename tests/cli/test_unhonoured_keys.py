"""Every command honours a key or refuses it by name. None leaves it out in silence."""

import csv
import json
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import h5py
import numpy as np
import pytest

import orbpack
from orbpack import Forces, InputError, Problem
from orbpack.formats.problem_file import parse_problem
from orbpack.guidance import NotCoveredError, design_guidance, simulate
from orbpack.guidance.variation import second_order
from orbpack.legacy.formats.limits import require_legacy_problem
from orbpack.model.guidance import Errors
from orbpack.model.keys import key
from orbpack.physics.forces.zonals import HigherZonals
from orbpack.plots import series
from orbpack.verify.verification import verify
from orbpack_cli import exchange
from support import posed, solved
from verify.neighbours import Neighbours, gain_error

# J3 and J4 are a thousand times Earth's, so that no tolerance could hide their absence.
LUMPY = """\
body: {mu: 1, radius: 0.9, j2: 1e-3, j3: -2e-3, j4: -2e-3}
spacecraft: {mass: 1, thrust: 0.3, exhaust_speed: 1}
initial: {a: 1.1, e: 0.05, i: 20, raan: 0, argp: 0}
final: {a: 1.5, e: 0.1, i: 25, raan: 0, argp: 0}
burns: 2
forces: {zonals: 4}
"""
PROGRAMS = ["pat2d", "mpmm2d", "mpmm3d", "bnd3d", "mbcm3d", "mpm2d3d", "mp2bnd", "bnd2mbcm"]
LEGACY_FILES = ["GINPUT", "PATCH2D.SOL", "MPM2D.SOL", "MPM3D.SOL", "BND3D.SOL", "MBCM3D.SOL"]


@cache
def lumpy():
    return orbpack.solve(parse_problem(LUMPY, "lumpy.yaml"))


@pytest.fixture
def files():
    Path("z.yaml").write_text(LUMPY)
    orbpack.save_transfer(lumpy(), "z.h5")


@dataclass(frozen=True)
class Tethered(Problem):
    """A problem with a key that was declared, and that no command was taught."""

    tether: float | None = key("length", "The length of a tether.")


def tethered(problem):
    return Tethered(**vars(problem), tether=1.0)


def with_tether(transfer):
    return replace(transfer, problem=tethered(transfer.problem))


@pytest.mark.parametrize(
    ("command", "config"), [("solve", "tutorial"), ("impulse", "impulse"), ("escape", "escape")]
)
def test_a_solver_refuses_a_key_that_it_does_not_know(command, config):
    with pytest.raises(InputError, match=f"^tether: {command} cannot honour this key"):
        getattr(orbpack, command)(tethered(posed(config)))


@pytest.mark.parametrize(
    ("use", "error", "words"),
    [
        (verify, InputError, "^tether: verify cannot honour this key"),
        (design_guidance, NotCoveredError, "tether is not covered"),
        (lambda each: require_legacy_problem(each.problem), InputError, "cannot hold tether"),
    ],
    ids=["verify", "guide", "legacy"],
)
def test_a_result_with_an_unknown_key_is_refused(use, error, words):
    with pytest.raises(error, match=words):
        use(with_tether(solved("case-d-2-burns")))


def test_the_second_order_test_is_inconclusive_for_an_unknown_key():
    result = second_order(with_tether(solved("case-d-2-burns")))
    assert result.verdict == "inconclusive"
    assert "tether is not covered" in result.detail


@pytest.mark.parametrize("kind", ["csv", "oem", "opm"])
def test_export_refuses_a_key_that_it_does_not_know(run, monkeypatch, kind):
    transfer = with_tether(solved("case-d-2-burns"))
    monkeypatch.setattr(exchange, "solution_in", lambda _: (transfer, transfer.trajectory))
    result = run(f"export made.h5 -o out.{kind}")
    assert result.status == 2
    assert "tether: export cannot honour this key" in result.err


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("impulse z.yaml", "forces: impulse takes two-body gravity only"),
        ("escape away.yaml", "forces: escape takes two-body gravity only"),
        ("gshoot z.yaml", "cannot hold forces.zonals"),
        *((f"{name} z.yaml", "cannot hold forces.zonals") for name in PROGRAMS),
        *((f"{name} z.h5", "cannot hold forces.zonals") for name in PROGRAMS),
        *((f"export z.h5 -o {name}", "cannot hold forces.zonals") for name in LEGACY_FILES),
    ],
)
def test_what_cannot_honour_zonals_says_so_and_writes_nothing(run, files, line, words):
    final = next(each for each in LUMPY.splitlines() if each.startswith("final"))
    Path("away.yaml").write_text(LUMPY.replace(final, "final: {energy: 0}").replace("burns", "#"))
    before = set(Path().iterdir())
    result = run(line)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert words in result.err
    assert set(Path().iterdir()) == before


def test_zonals_act_in_solve_and_in_verify():
    transfer = lumpy()
    assert verify(transfer).status == "extremal"
    without_j4 = replace(transfer.problem, forces=Forces(zonals=3))
    assert verify(replace(transfer, problem=without_j4)).status == "failed"


def test_zonals_act_in_the_gains_and_in_the_guided_flights(monkeypatch):
    guidance = design_guidance(lumpy(), nodes=4)
    assert gain_error(guidance, "whole_transfer", 0, Neighbours(lumpy()), step=3e-7) < 1e-5
    none = Errors(*(np.zeros(shape) for shape in [(1, 3), (1, 3), 1, 1, (1, 3)]))
    for flights in simulate(guidance, none, threads=1).dispersions.values():
        assert flights.orbit_error[0] < 1e-7
    monkeypatch.setattr(HigherZonals, "of", lambda *_: None)
    assert simulate(guidance, none, threads=1).dispersions["open_loop"].orbit_error[0] > 1e-4


def test_zonals_act_in_the_second_order_test(run, files, monkeypatch):
    result = json.loads(run("verify z.h5 --second-order --json").out)
    assert result["second_order"]["verdict"] == "maximum"
    monkeypatch.setattr(HigherZonals, "of", lambda *_: None)
    assert second_order(lumpy()).verdict == "inconclusive"


def energy(position, velocity):
    """Return the energy in the field of J2 to J4, from the textbook's potential."""
    r = np.linalg.norm(position, axis=1)
    harmonics = {2: 1e-3, 3: -2e-3, 4: -2e-3}
    lumps = sum(
        j * (0.9 / r) ** n * np.polynomial.Legendre.basis(n)(position[:, 2] / r)
        for n, j in harmonics.items()
    )
    return (velocity**2).sum(axis=1) / 2 - (1 - lumps) / r


def test_an_exported_coast_keeps_the_energy_of_the_zonal_field(run, files):
    result = run("export z.h5 -o z.oem --units 1000km,kg,1000s --center X --epoch 2030-01-01")
    assert result.status == 0
    text = Path("z.oem").read_text()
    assert "J3 -0.002, J4 -0.002" in text.replace("\nCOMMENT", "")
    coast = text.split("Coast after burn 1")[1].split("META_STOP")[1].split("META_START")[0]
    states = np.loadtxt(coast.splitlines(), usecols=range(1, 7))
    assert len(states) > 20
    assert np.ptp(energy(states[:, :3] / 1000, states[:, 3:])) < 1e-10


def test_the_plotted_primer_is_that_of_the_zonal_field(run, files, monkeypatch):
    drawn, primer = [], series.primer
    monkeypatch.setattr(series, "primer", lambda view: drawn.append(primer(view)) or drawn[-1])
    assert run("plot z.h5 --kind primer -o z.svg").status == 0
    first, second = lumpy().burns
    switches = [first.start + first.duration, second.start]
    assert np.interp(switches, drawn[0].time, drawn[0].curves[""]) == pytest.approx(1, abs=1e-8)


def test_a_sweep_varies_the_degree_and_the_harmonics(run, files):
    line = "sweep z.yaml --vary forces.zonals=2,4 --vary body.j3=-2e-3,2e-3 --workers 1 -o s.h5"
    assert run(line).status == 0
    with Path("s.csv").open(newline="", encoding="utf-8-sig") as file:
        bulge, same, lumps, mirrored = (float(row["delta_v"]) for row in csv.DictReader(file))
    assert same == bulge  # J3 does not act below its degree
    assert lumps == pytest.approx(lumpy().delta_v, rel=1e-9)
    assert min(abs(lumps - bulge), abs(lumps - mirrored)) > 1e-5


def test_only_a_result_with_a_new_key_needs_format_version_2(run, files):
    assert run("export z.h5 -o copy.h5").status == run("export z.h5 -o copy.yaml").status == 0
    assert orbpack.load_transfer("z.h5") == lumpy()
    assert orbpack.load_transfer("copy.h5").problem == lumpy().problem
    assert orbpack.load_problem("copy.yaml") == lumpy().problem
    oblate = replace(solved("tutorial-km").problem, forces=Forces(j2=True))
    orbpack.save_transfer(replace(solved("tutorial-km"), problem=oblate), "j2.h5")
    for name, version in {"z.h5": 2, "copy.h5": 2, "j2.h5": 1, "made.h5": 1}.items():
        with h5py.File(name) as file:
            assert file.attrs["format_version"] == version, name
