import pytest

from orbpack.formats.problem_file import load_problem, parse_problem
from orbpack.model import InputError

CLEAN = """\
# a comment
body: earth
spacecraft: {mass: 1000 kg, thrust: 400 N, isp: 320 s}
initial:
  a: 7000 km
  i: 28.5 deg
  raan: -10
final: {a: 9000 km, i: 0}
"""
DEGREES = CLEAN.replace(" deg", "\N{DEGREE SIGN}")
BOMB = "".join(f"  - &n{n + 1} [{', '.join([f'*n{n}'] * 9)}]\n" for n in range(30))

SAME = {
    "utf-8 mark": DEGREES.encode("utf-8-sig"),
    "utf-16": DEGREES.encode("utf-16"),
    "utf-16-le with no mark": DEGREES.encode("utf-16-le"),
    "utf-16-be with no mark": DEGREES.encode("utf-16-be"),
    "utf-32": DEGREES.encode("utf-32"),
    "cp1252": DEGREES.replace("comment", "caf\xe9\N{HORIZONTAL ELLIPSIS} on").encode("cp1252"),
    "every high byte in a comment": b"# " + bytes(range(128, 256)) + b"\n" + DEGREES.encode(),
    "crlf and a dos end mark": CLEAN.replace("\n", "\r\n").encode() + b"\x1a",
    "cr": CLEAN.replace("\n", "\r").encode(),
    "tabs": CLEAN.replace("  ", "\t").replace(": ", ":\t").encode(),
    "non-breaking spaces": CLEAN.replace(" ", "\xa0").encode(),
    "minus sign": CLEAN.replace("-", "\N{MINUS SIGN}").encode(),
    "blank lines": CLEAN.replace("\n", " \n\t\n").encode(),
    "document markers": f"---\n{CLEAN}---\n".encode(),
}
REFUSED = {
    "the file is empty": b"# nothing\n",
    ":11: a second document": f"{CLEAN}---\n{CLEAN}".encode(),
    "not a text file": bytes(range(256)),
    "Open it with orbpack show": b"\x89HDF\r\n\x1a\n" + bytes(100),
    "Save a sheet as CSV": b"PK\x03\x04" + bytes(100),
    "larger than 256 KiB": b"#" * 300_000,
    "nested over 20 deep": b"body:\n" + b"- " * 5000,
    ":9: burns: expected a single value": f"{CLEAN}burns:\n  - &n0 [0]\n{BOMB}".encode(),
    ":2: control character U.0007": CLEAN.replace("earth", "\a").encode(),
    ":3: not valid YAML": CLEAN.replace("320 s}", "320 s").encode(),
    ":5: not valid YAML.*space after the colon": CLEAN.replace("a: 7", "a:7").encode(),
    ":6: not valid YAML.*Tabs": CLEAN.replace("  i: 28", "\ti: 28").encode(),
    ":1: not valid YAML.*Markdown": f"```yaml\n{CLEAN}```\n".encode(),
    "undefined alias": b"body: *nowhere",
    "Check the escapes": b'body: "\\UFFFFFFFF"',
    ":1: a key must be a word": b"{[1]: 2}",
    ":1: expected keys such as body": b"- 1\n- 2\n",
}


@pytest.mark.parametrize("form", SAME)
def test_a_file_means_the_same_however_it_was_saved(tmp_path, form):
    (tmp_path / "p.yaml").write_bytes(SAME[form])
    assert load_problem(tmp_path / "p.yaml") == parse_problem(CLEAN, "clean")


@pytest.mark.parametrize("message", REFUSED)
def test_a_file_that_is_no_problem_gets_one_line(tmp_path, message):
    (tmp_path / "p.yaml").write_bytes(REFUSED[message])
    with pytest.raises(InputError, match=message) as caught:
        load_problem(tmp_path / "p.yaml")
    assert "\n" not in str(caught.value)


@pytest.mark.parametrize(("name", "message"), [("", "is a directory"), ("absent", "no such file")])
def test_a_path_that_is_no_file_gets_the_systems_reason(tmp_path, name, message):
    with pytest.raises(InputError, match=f"cannot read it: {message}"):
        load_problem(tmp_path / name)
