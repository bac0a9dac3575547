"""A study holds estimates or exact answers, and never both."""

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


def test_only_solve_averages():
    with pytest.raises(InputError, match="--averaged is for solve"):
        study(True, "impulse")
