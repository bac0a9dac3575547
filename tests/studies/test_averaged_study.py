"""A study holds estimates or exact answers, and never both."""

from pathlib import Path

import pytest

from orbpack import InputError
from orbpack.studies.axes import parse_axis
from orbpack.studies.study import plan_study
from orbpack.studies.workspace import open_workspace
from support import ROOT


def study(averaged, command=None):
    axes = [parse_axis("burns=2,3")]
    return plan_study(ROOT / "configs" / "tutorial.yaml", axes, command, averaged=averaged)


@pytest.mark.parametrize(("first", "words"), [(True, "with"), (False, "without")])
def test_a_study_does_not_resume_as_the_other_kind(tmp_path, first, words):
    with open_workspace(study(first), tmp_path / "s.h5", False, print):
        pass
    with (
        pytest.raises(InputError, match=f"begun {words} --averaged"),
        open_workspace(study(not first), tmp_path / "s.h5", False, print),
    ):
        pass


def test_a_sweep_tabulates_estimates_and_hands_one_out(lab):
    Path("raise.yaml").write_text(
        "body: {mu: 1}\nspacecraft: {acceleration: 1e-3}\nobjective: time\n"
        "initial: {a: 1}\nfinal: {a: 4}\n"
    )
    options = "--vary spacecraft.duty_cycle=1,0.5 --workers 1 --threads 2"
    assert lab.run(f"sweep raise.yaml --averaged {options} -o s.h5").status == 0
    rows = lab.rows("s.csv")
    assert [row["status"] for row in rows] == ["estimate"] * 2
    times = [float(row["transfer_time"]) for row in rows]
    assert times == pytest.approx([500, 1000], rel=1e-4)  # the change of circular speed, 0.5
    assert "Status: estimate" in lab.run("sweep s.h5 --extract 2").out


def test_only_solve_averages():
    with pytest.raises(InputError, match="--averaged is for solve"):
        study(True, "impulse")
