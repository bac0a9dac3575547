import json
import shlex
from pathlib import Path

import click
import pytest

from orbpack import load_problem
from orbpack_cli.init import FEATURED, examples
from orbpack_cli.main import command
from orbpack_cli.programs import PROGRAMS
from support import ROOT


def test_with_no_name_it_lists_every_example(run):
    result = run("init")
    assert {*FEATURED, *examples()} <= set(result.out.replace(",", " ").replace(".", " ").split())
    assert sorted(path.name for path in Path().iterdir()) == ["made.h5", "p.yaml"]


@pytest.mark.parametrize("name", FEATURED)
def test_an_example_is_written_with_its_comments(run, name):
    assert run(f"init {name}").status == 0
    assert load_problem(f"{name}.yaml") == load_problem(ROOT / "configs" / f"{name}.yaml")
    text = Path(f"{name}.yaml").read_text()
    assert text.startswith("# ")
    assert run(f"init {name} -o -").out == text


def test_the_command_that_it_suggests_solves_the_example(run):
    suggestion = run("init Tutorial.yaml").out.partition(": orbpack ")[2]
    result = json.loads(run(f"{suggestion} --json").out)
    assert result["final_mass"] == pytest.approx(4.068387805015)


@pytest.mark.parametrize("name", [name for name in FEATURED if name != "tutorial"])
def test_every_other_example_to_start_from_is_an_extremal(run, name):
    suggestion = run(f"init {name}").out.partition(": orbpack ")[2]
    assert json.loads(run(f"{suggestion} --json").out)["status"] == "extremal"


def test_a_file_is_replaced_only_when_asked(run):
    earlier = Path("p.yaml").read_text()
    result = run("init tutorial -o p.yaml")
    assert (result.status, Path("p.yaml").read_text()) == (2, earlier)
    assert "--force" in result.err
    assert run("init tutorial -o p.yaml --force").status == 0
    assert load_problem("p.yaml").body.mu == 1


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("tutorail", "Did you mean tutorial?"),
        ("../p", "no example"),
        ("-o x.yaml", "needs the NAME"),
    ],
)
def test_a_wrong_name_is_bad_input(run, words, message):
    result = run(f"init {words}")
    assert result.status == 2
    assert message in result.err


def test_schema_prints_or_writes_the_published_file(run):
    run("schema -o s.json")
    published = (ROOT / "docs/problem.schema.json").read_text()
    assert run("schema").out == Path("s.json").read_text() == published


@pytest.mark.parametrize("name", [*command.commands, *PROGRAMS])
def test_every_help_has_an_example_that_parses(run, name):
    text = run(f"{name} --help").out.replace("\\\n", " ").partition("Example")[2]
    lines = [shlex.split(line, comments=True) for line in text.splitlines() if " orbpack " in line]
    own = [words[2:] for words in lines if words[:2] == ["orbpack", name]]
    assert own
    # An installed package has no folder of examples, so a problem must come from `init`.
    written = {
        f"{words[2]}.yaml" for words in lines if words[1] == "init" and words[2] in examples()
    }
    assert {word for words in lines for word in words if word.endswith(".yaml")} <= written
    context = click.Context(command)
    for words in own:
        command.get_command(context, name).make_parser(context).parse_args(words)
