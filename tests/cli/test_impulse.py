import json
import math
from pathlib import Path

import numpy as np
import pytest

from support import ROOT

EXAMPLE = ROOT / "configs" / "impulse.yaml"
HOHMANN = "body: earth\ninitial: {a: 6678 km}\nfinal: {a: 42164 km}\n"


def test_hohmann_transfer_needs_no_spacecraft(run):
    Path("h.yaml").write_text(HOHMANN)
    result = run("impulse h.yaml --json")
    answer, mu, a = json.loads(result.out), 398600.4418, (6678 + 42164) / 2
    sizes = [abs(math.sqrt(mu * (2 / r - 1 / a)) - math.sqrt(mu / r)) for r in (6678, 42164)]
    assert (result.status, answer["status"], answer["final_mass"]) == (0, "extremal", None)
    assert [np.linalg.norm(each["delta_v"]) for each in answer["impulses"]] == pytest.approx(sizes)
    assert answer["transfer_time"] == pytest.approx(math.pi * math.sqrt(a**3 / mu))
    assert max(answer["primer_history"]["magnitude"]) == pytest.approx(1)


def test_stored_result_is_shown_verified_and_used_as_a_guess(run):
    first = run(f"impulse {EXAMPLE} -o out.h5")
    assert "Other local optima" in first.out
    assert run("show out.h5").out == first.out
    assert run("verify out.h5").status == 0
    costs = [
        json.loads(run(line).out)["delta_v"]
        for line in ("show out.h5 --json", f"impulse {EXAMPLE} --guess out.h5 --json")
    ]
    assert costs[1] == pytest.approx(costs[0], rel=1e-12)


def test_impossible_budget_exits_1_with_the_limit_and_writes_nothing(run):
    Path("h.yaml").write_text(HOHMANN + "objective: time\nmax_delta_v: 3000 m/s\n")
    result = run("impulse h.yaml -o out.h5")
    assert result.status == 1
    assert "need a delta-v of at least 3.8926" in result.err
    assert not Path("out.h5").exists()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HOHMANN + "forces: {j2: true}", "forces: impulse takes two-body gravity only"),
        (HOHMANN + "spacecraft: {mass: 1 kg, isp: 300 s}", "For impulses it may be infinite"),
        (HOHMANN.replace("a: 42164 km", "energy: 0"), "use escape"),
    ],
)
def test_bad_input_exits_2_in_one_line(run, text, message):
    Path("h.yaml").write_text(text)
    result = run("impulse h.yaml")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert message in result.err
