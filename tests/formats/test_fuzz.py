"""Mistyped input gives a result or one line. Legacy files have theirs in test_legacy_reading.py."""

import os
import re
from contextlib import contextmanager

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.legacy_files import FORMATS, SAMPLES
from orbpack import InputError, load_problem
from orbpack.formats.problem_file import parse_problem
from orbpack.formats.problem_writer import format_problem
from orbpack.legacy.formats.recognition import kind_of
from orbpack.studies.axes import parse_axis
from orbpack.studies.case_list import load_cases
from orbpack.studies.editing import pose
from orbpack.studies.keys import KEYS
from support import ROOT

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "150"))
PAGE = (ROOT / "docs" / "problem-file.md").read_text()
PROBLEMS = [path.read_text() for path in sorted((ROOT / "configs").glob("[!c]*.yaml"))]
PROBLEMS += re.findall(r"```yaml\n(.*?)```", PAGE, re.S)
CASES = [
    'name,spacecraft.thrust [N],final.e\n"a, b",1500.5,0.25\nhigh,"20,000",\n',
    "sep=;\nTitle\nburns;final.a;epoch\n-;km;\n2;42.164,5;2030-01-31\n",
    "epoch,burns\n1/31/2030 2:30 PM,2\n1/2/2030,3\n14-Feb-2030,4\n",
]
MARKS = [*" \t\n\r,;:.=-+'\"#&*!|>?%\\[]{}()0\0\x85\N{SUPERSCRIPT TWO}", "<<: ", "&a ", "*a", "e9"]
NUMBERS = ["0", "-1", "1", "2", "180", "1e-320", "1e-200", "1e200", "1e308", "1e999", "nan", "inf"]
WORDS = ["free", "none", "infinite", "true", "time", "sun", "0001-01-01", "9999-12-31T23:59-12:00"]

typed = st.lists(st.sampled_from(MARKS + NUMBERS + WORDS) | st.characters(), max_size=4).map(
    "".join
)
quantities = st.builds(
    str.__add__,
    st.sampled_from(NUMBERS),
    st.sampled_from(["", "", " km", " AU", " kg", " N", " s", " yr", " km/s", " rad"]),
)
values = quantities | st.sampled_from([*WORDS, "[1, 0, 0]", "{a: 2}", "[]", "{}"]) | typed


@st.composite
def mistyped(draw, texts):
    """Return a text with other numbers in place of its own, or with a stretch typed over."""
    text = re.sub(r"(?m)#.*", "", draw(st.sampled_from(texts)))
    for _ in range(draw(st.integers(1, 3))):
        numbers = [match.span() for match in re.finditer(r"\d[\d.]*", text)]
        if numbers and draw(st.booleans()):
            (start, end), new = draw(st.sampled_from(numbers)), draw(st.sampled_from(NUMBERS))
        else:
            start, new = draw(st.integers(0, len(text))), draw(typed)
            end = start + draw(st.integers(0, 8))
        text = text[:start] + new + text[end:]
    return text.encode(draw(st.sampled_from(["utf-8", "utf-16", "cp1252"])), "replace")


@contextmanager
def one_line_at_worst(start=""):
    message = start
    try:
        yield
    except InputError as error:
        message = str(error)
    assert message.startswith(start)
    assert message.isprintable()
    assert len(message) < len(start) + 400


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz") / "input"


@settings(max_examples=EXAMPLES)
@given(mistyped(PROBLEMS) | st.binary(max_size=40))
def test_a_problem_that_is_read_can_be_stored_and_read_again(path, data):
    path.write_bytes(data)
    problem = None
    with one_line_at_worst(f"{path}:"):
        problem = load_problem(path)
    if problem:
        assert parse_problem(format_problem(problem), "stored") == problem


@settings(max_examples=EXAMPLES)
@given(mistyped(CASES) | st.binary(max_size=40))
def test_a_list_of_cases_has_a_cell_under_each_heading(path, data):
    path.write_bytes(data)
    with one_line_at_worst(f"{path}:"):
        axis = load_cases(path)
        assert {len(row) for row in axis.rows} == {len(axis.names)}


@settings(max_examples=EXAMPLES)
@given(
    st.sampled_from(PROBLEMS),
    st.sampled_from(sorted(KEYS)),
    values | st.builds("{}:{}:3{}".format, values, values, st.sampled_from(["", ":log"])),
)
def test_any_value_of_vary_poses_a_problem_or_is_refused(problem, key, listed):
    with one_line_at_worst():
        for (value,) in parse_axis(f"{key}={listed}").rows[:3]:
            pose(problem, {key: value})


@pytest.mark.parametrize("name", FORMATS)
@settings(max_examples=EXAMPLES // 6)
@given(st.data())
def test_a_legacy_file_with_wild_numbers_is_read_or_refused(path, name, data):
    path.write_bytes(data.draw(mistyped([(SAMPLES / name).read_text()])))
    with one_line_at_worst(f"{path}:"):
        kind_of(path)
        FORMATS[name][0](path)
