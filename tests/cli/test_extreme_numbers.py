"""Numbers at the edge of double precision give one line, and no traceback or warning."""

import re
from functools import cache
from pathlib import Path

import h5py
import pytest

import orbpack
from support import ROOT, posed, solved

POSITION, VELOCITY = slice(0, 3), slice(3, 6)
SAMPLES = ROOT / "configs" / "legacy" / "samples"


@cache
def result(kind):
    if kind == "burns":
        return solved("tutorial-km")
    if kind == "impulses":
        return orbpack.impulse(posed("impulse"))
    return orbpack.escape(posed("escape"), method="tangential")


def store_scaled(kind, dataset, place, factor):
    orbpack.save_transfer(result(kind), "r.h5")
    with h5py.File("r.h5", "r+") as file:
        file[dataset][place] *= factor


@pytest.mark.parametrize(
    ("kind", "dataset", "place", "factor", "words"),
    [
        ("impulses", "burns/state", (0, POSITION), 1e200, "burn 1 has a position out of all"),
        ("steered", "burns/state", (0, POSITION), 1e200, "burn 1 has a position out of all"),
        ("steered", "burns/state", (0, POSITION), 1e-120, "burn 1 has a position out of all"),
        ("burns", "burns/state", (0, VELOCITY), 1e200, "burn 1 has a velocity out of all"),
        ("steered", "burns/state", (0, VELOCITY), 0, "burn 1 starts at rest"),
        ("steered", "trajectory/position", 5, 0, "/trajectory has a position out of all"),
    ],
)
def test_a_result_with_an_absurd_state_is_refused(run, kind, dataset, place, factor, words):
    store_scaled(kind, dataset, place, factor)
    for line, status in {"verify r.h5": 1, "export r.h5 -o r.oem": 2}.items():
        outcome = run(line)
        assert (outcome.status, outcome.err.count("\n")) == (status, 1), line
        assert words in outcome.err


def test_a_costate_whose_square_overflows_is_refused(run):
    store_scaled("impulses", "burns/costate", 0, 1e300)
    assert "burn 1 has a mass or costate out of all scale" in run("export r.h5 -o r.oem").err


def test_a_sample_beside_the_centre_gives_no_endless_ephemeris(run):
    store_scaled("steered", "trajectory/position", 5, 1e-12)
    outcome = run("export r.h5 -o r.oem")
    assert outcome.status == 1
    assert "it turns too far for an ephemeris" in outcome.err


@pytest.mark.parametrize(
    ("line", "sample", "label"),
    [
        ("mpmm2d", "five-burn/MPM2D.GUESS", "af"),
        ("mpmm2d", "five-burn/MPM2D.GUESS", "ao"),
        ("pat2d PATCH2D.GUESS", "five-burn/PATCH2D.GUESS", "af"),
        ("gshoot", "five-burn/burn1/GINPUT", "ad"),
        ("bnd3d BND3D.GUESS", "descent/BND3D.GUESS", "Af"),
        ("verify BND3D.GUESS", "descent/BND3D.GUESS", "Af"),
        ("mbcm3d", "descent/MBCM3D.GUESS", "Af"),
    ],
)
def test_a_legacy_file_with_a_vanishing_orbit_is_refused(run, line, sample, label):
    text = re.sub(rf"(?m)^( {label} *=[ ,]*).*", r"\g<1>1.0E-300", (SAMPLES / sample).read_text())
    Path(Path(sample).name).write_text(text)
    outcome = run(line)
    assert (outcome.status, outcome.err.count("\n")) == (2, 1)
    assert outcome.err.startswith(f"{Path(sample).name}: the problem is beyond double precision")
