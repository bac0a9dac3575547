"""Files as a release wrote them. They are never regenerated: every later release must open them."""

import csv
import shutil
from pathlib import Path

import numpy as np
import pytest

import orbpack
from orbpack.formats.guidance.reader import load_dispersions
from orbpack.verify.verification import verify
from orbpack_cli.main import THREAD_LIMITS, main

STORED = Path(__file__).parent / "stored"


def test_format_version_1_opens_whole_and_verifies():
    transfer = orbpack.load_transfer(STORED / "version-1.h5")
    assert (transfer.status, len(transfer.burns), len(transfer.checks)) == ("extremal", 6, 9)
    assert transfer.final_mass == pytest.approx(1551.68793328, abs=1e-8)
    assert transfer.problem.spacecraft.dry_mass == 1200
    assert transfer.trajectory.time[-1] == pytest.approx(transfer.transfer_time)
    assert verify(transfer).status == "extremal"


def test_guidance_version_1_opens_whole():
    problem, flights = load_dispersions(STORED / "guidance-1.h5")
    assert problem == orbpack.load_problem(STORED / "study-1.yaml")
    assert [len(each.diverged) for each in flights.values()] == [5, 5, 5]
    assert np.median(flights["open_loop"].orbit_error) == 0.0025853287272580793


@pytest.mark.parametrize(
    ("stored", "place", "finished"),
    [("study-1.h5", "s.h5", 3), ("study-1.journal", "s.h5.unfinished/journal", 2)],
)
def test_a_released_study_resumes(tmp_path, monkeypatch, capsys, stored, place, finished):
    monkeypatch.chdir(tmp_path)
    for name in THREAD_LIMITS:  # so that what the command sets is undone afterwards
        monkeypatch.setenv(name, "1")
    Path(place).parent.mkdir(exist_ok=True)
    shutil.copy(STORED / stored, place)
    options = "--vary spacecraft.thrust=3kN,4kN,5kN --workers 1 -o s.h5"
    assert main(["sweep", str(STORED / "study-1.yaml"), *options.split()]) == 0
    assert f"{finished} of 3" in capsys.readouterr().err
    masses = [
        row["final_mass_kg"] for row in csv.DictReader(Path("s.csv").read_text().splitlines())
    ]
    assert masses[:2] == ["1417.8985248020363", "1418.1315695460248"]
    assert float(masses[2]) == pytest.approx(1418.2392141551268, abs=1e-7)
    assert main(["sweep", "s.h5", "--extract", "1", "-o", "first.h5"]) == 0
    assert verify(orbpack.load_transfer("first.h5")).status == "extremal"
