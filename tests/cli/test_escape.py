import json
from pathlib import Path

import pytest

from support import ROOT

PROBLEM = {
    "body": "earth",
    "spacecraft": "{mass: 1000 kg, thrust: 30 N, isp: 3000 s}",
    "initial": "{a: 26000 km, e: 0.6, i: 63, raan: 40, argp: 270, true_anomaly: 10}",
    "final": "{energy: 2 MJ/kg}",
}


def write(**changes):
    lines = [f"{key}: {value}\n" for key, value in (PROBLEM | changes).items() if value]
    Path("e.yaml").write_text("".join(lines))


def test_example_in_physical_units_matches_the_scaled_reference(run):
    result = json.loads(run(f"escape {ROOT}/configs/escape.yaml --json").out)
    assert result["final_mass"] == pytest.approx(951.90937, rel=1e-8)
    assert result["final_radius"] == pytest.approx(12.5373277 * 42164.17, rel=1e-7)
    assert result["final_angle"] == pytest.approx(360 * result["revolutions"])
    history = result["steering_history"]
    assert history["time"][-1] == pytest.approx(result["transfer_time"])
    # The paper's figure 2: a swing of about 12 degrees, which dies at escape.
    assert max(map(abs, history["angle"])) == pytest.approx(12, abs=1)
    assert history["angle"][-1] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("method", ["shooting", "gradient", "analytic", "tangential"])
def test_result_is_stored_verified_and_taken_as_a_guess(run, method):
    write()
    solved = run(f"escape e.yaml --method {method} -o e.h5")
    assert solved.status == 0
    assert "saving over tangential" in solved.out
    assert ("outside its range" in solved.err) == (method == "analytic")
    assert run("show e.h5").out == solved.out
    assert run("verify e.h5").status == 0
    assert json.loads(run("escape e.yaml --guess e.h5 --json").out)["status"] == "extremal"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"time": "3 d"}, "time: an energy is reached in least time"),
        ({"objective": "fuel"}, "objective: an energy is reached in least time"),
        ({"max_delta_v": "1 km/s"}, "Use spacecraft.dry_mass"),
        ({"forces": "{j2: true}"}, "forces: escape takes two-body gravity only"),
        ({"spacecraft": None}, "needs a thrust or an acceleration"),
        ({"initial": "{a: 26000 km, e: free}"}, "Give a and e"),
        ({"final": "{energy: -20 MJ/kg}"}, "above the initial orbit's, -7.66539311 km^2/s^2"),
        ({"initial": "{a: 9000 km}", "final": "{a: 50000 km}"}, "escape ends at an energy"),
    ],
)
def test_what_escape_cannot_honour_is_bad_input(run, changes, message):
    write(**changes)
    refused = run("escape e.yaml")
    assert (refused.status, refused.out) == (2, "")
    assert message in refused.err


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"spacecraft": "{mass: 1 t, thrust: 30 N, isp: 300 s, dry_mass: 0.8 t}"}, "gone at an"),
        ({"max_time": "1 h"}, "more than 3600 s"),
    ],
)
def test_impossible_request_gives_its_limit_and_writes_nothing(run, changes, message):
    write(**changes)
    failed = run("escape e.yaml -o e.h5")
    assert failed.status == 1
    assert message in failed.err
    assert not Path("e.h5").exists()
