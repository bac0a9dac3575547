from dataclasses import replace

import pytest

from orbpack import InputError, load_problem
from orbpack.studies.axes import parse_axis
from orbpack.studies.editing import pose
from orbpack.studies.study import plan_study
from support import ROOT

TUTORIAL = (ROOT / "configs/tutorial.yaml").read_text()
ORBITS = "body: {mu: 1}\ninitial: {a: 1}\nfinal: {a: 2}\n"


@pytest.fixture
def plan(tmp_path):
    def plan(text, *varied, **options):
        (tmp_path / "p.yaml").write_text(text)
        return plan_study(tmp_path / "p.yaml", [parse_axis(each) for each in varied], **options)

    return plan


@pytest.mark.parametrize("path", sorted((ROOT / "configs").glob("*.yaml")), ids=lambda p: p.stem)
def test_a_case_differs_from_its_file_only_in_its_overrides(path):
    assert pose(path.read_text(), {"burns": "7"}) == replace(load_problem(path), burns=7)


@pytest.mark.parametrize("line", ["", "Max_Time: 3\n", "max_time:\n"])
def test_a_key_is_set_whether_or_not_the_file_has_it(line):
    assert pose(TUTORIAL + line, {"max_time": "16.5"}).max_time == 16.5


def test_none_leaves_a_key_out():
    problem = pose(TUTORIAL, {"burns": "None", "forces.j2": "none"})
    assert problem.burns is None
    assert not problem.forces


@pytest.mark.parametrize("final", ["*same", "{<<: *same}"])
def test_an_alias_keeps_the_files_value(final):
    text = f"body: {{mu: 1}}\ninitial: &same {{a: 2, e: 0.1}}\nfinal: {final}\n"
    problem = pose(text, {"initial.a": "3", "final.e": "0.2"})
    assert (problem.initial.a, problem.initial.e) == (3, 0.1)
    assert (problem.final.a, problem.final.e) == (2, 0.2)


def test_sections_and_vectors_are_values_too():
    text = "body: earth\ninitial: {position: [7000, 0, 0] km, velocity: [0, 8, 0] km/s}\n"
    problem = pose(text, {"final": "{a: 9000 km}", "initial.position": "[8000, 0, 0] km"})
    assert (problem.final.a, problem.initial.periapsis) == (9000, pytest.approx(8000))


def test_a_value_cannot_add_keys():
    with pytest.raises(InputError, match=r"^final\.a: "):
        pose(TUTORIAL, {"final.a": "2, e: 0.5"})


def test_cases_are_numbered_with_the_last_key_fastest(plan):
    study = plan(TUTORIAL, "final.a=2,3", "burns=4,5,6")
    assert len(study) == 6
    assert study.overrides(1) == {"final.a": "2", "burns": "5"}
    assert study.overrides(3) == {"final.a": "3", "burns": "4"}


@pytest.mark.parametrize("count", [2, 3, 10, 36, 97])
def test_the_order_of_solving_has_every_case_once(plan, count):
    assert sorted(plan(TUTORIAL, f"final.a=2:3:{count}").scattered()) == list(range(count))


def test_the_problem_tells_the_command(plan):
    escape = TUTORIAL.replace("{a: 6.4}", "{energy: 0}").replace("burns: 5", "")
    commands = [plan(text, "initial.a=1,2").command for text in (TUTORIAL, ORBITS, escape)]
    assert commands == ["solve", "impulse", "escape"]
    assert plan(TUTORIAL, "spacecraft.thrust=infinite").command == "impulse"


def test_identity_ignores_comments_layout_and_order(plan):
    reworded = "final:\n  A: 2  # raised\ninitial: {a: 1}\nbody: {mu: 1}\n"
    same, other = (plan(text, "burns=2,3").identity() for text in (ORBITS, reworded))
    assert same == other
    assert plan(ORBITS.replace("2", "3"), "burns=2,3").identity()["problem"] != same["problem"]
    assert plan(ORBITS, "burns=2,4").identity()["list of cases"] != same["list of cases"]


@pytest.mark.parametrize(
    ("text", "varied", "words"),
    [
        (TUTORIAL + "bruns: 2\n", ["final.a=2,3"], "p.yaml:8: bruns: unknown key"),
        (TUTORIAL + "burns: 2\n", ["burns=2,3"], "burns: given twice"),
        ("- 1\n", ["burns=2,3"], "p.yaml:1: expected keys"),
        (TUTORIAL, ["final.a=2km,3km"], "no case can be read. In the first, final.a: '2km' has a"),
        (ORBITS.replace("{mu: 1}", "earth"), ["body.j2=0,1"], "body: is one word here"),
        (TUTORIAL, ["burns=2", "burns=3"], "burns is varied twice"),
        (TUTORIAL, ["final.a=2", "final={a: 3}"], "final is varied together with final.a"),
        (TUTORIAL, ["final.a=2:3:2000", "final.e=0:0.5:2000"], "4,000,000 cases"),
    ],
)
def test_a_study_that_cannot_run_is_refused(plan, text, varied, words):
    with pytest.raises(InputError) as refusal:
        plan(text, *varied)
    assert words in str(refusal.value)
