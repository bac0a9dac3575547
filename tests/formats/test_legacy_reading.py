import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.legacy_files import FORMATS, SAMPLES, assert_same
from orbpack.legacy.formats.bnd3d_script import read_bnd3d_script
from orbpack.legacy.formats.fortran import parse_real
from orbpack.legacy.formats.lines import find_input
from orbpack.legacy.formats.recognition import kind_of
from orbpack.legacy.formats.tolerances import Tolerances
from orbpack.model import InputError

GINPUT, TOLS, PAT2D, PAT3D, BND3D, MBCM3D, SCRIPT = FORMATS

SAVED = {
    "Notepad": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "PowerShell": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "classic Mac OS": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
}
RETYPED = {
    "no first blank": (r"(?m)^ +", ""),
    "shifted": (r"(?m)^", "     "),
    "one blank": (r" +", " "),
    "tabs": (r" +", "\t"),
    "no commas": (r",", " "),
    "touching": (r",(?=-)", ""),
    "blank lines": (r"\n", "\n\n"),
    "lower-case exponents": (r"(?<=\d)[DE](?=[+-])", "d"),
    "no trailing zeros": (r"(?<=\.\d)(\d*?)0+(?!\d)", r"\1"),
    "notes": (r"\n", "   ! checked 3 May\n"),
}


@pytest.fixture(autouse=True)
def _in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def sample(name):
    return (SAMPLES / name).read_text()


def read(name, text):
    path = Path(Path(name).name)
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return FORMATS[name][0](path)


def edited(name, number, *new):
    """Return a sample with ``new`` lines in the place of one."""
    lines = sample(name).splitlines()
    lines[number - 1 : number] = new
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize("how", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(name, how):
    assert_same(read(name, SAVED[how](sample(name))), read(name, sample(name)), 0)


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize("how", RETYPED)
def test_a_file_reads_the_same_however_it_was_typed(name, how):
    record = read(name, re.sub(*RETYPED[how], sample(name)))
    assert_same(record, read(name, sample(name)), 0)
    assert not record.warnings


@pytest.mark.parametrize("name", [GINPUT, TOLS, PAT2D, PAT3D, BND3D, MBCM3D])
@pytest.mark.parametrize("label", ["", "x ="])
def test_labels_are_ignored(name, label):
    text = re.sub(r"(?m)^.*=( *,)?", label, sample(name))
    assert_same(read(name, text), read(name, sample(name)), 0)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1-100", 1e-101),
        ("-.5D+01", -5),
        ("1d-4", 1e-4),
        ("3.", 3),
        ("nan", None),
        ("1e999", None),
    ],
)
def test_numbers_are_spelt_as_in_fortran(text, value):
    assert parse_real(text) == value


def test_a_number_with_no_point_is_read_as_written_with_a_warning():
    record = read(GINPUT, edited(GINPUT, 5, " Mo      = 10"))
    assert record.problem.spacecraft.mass == 10
    assert record.warnings == (
        "GINPUT:5: MO = 10 has no decimal point. It is read as 10; FORTRAN would have read 1e-14.",
    )


def test_a_label_on_another_fields_line_earns_a_warning():
    (warning,) = read(GINPUT, edited(GINPUT, 3, " Thrust = 0.5")).warnings
    assert warning == "GINPUT:3: this line is labelled THRUST, but stands in the place of ISP."


def test_the_tutorials_closing_note_and_short_tolerance_file_are_read():
    assert read(MBCM3D, sample(MBCM3D) + "\nnote all angles are in degrees\n").iterations == 100
    assert read(TOLS, "\n".join(sample(TOLS).splitlines()[:4])) == Tolerances()


def test_the_first_column_of_a_script_is_ignored():
    assert read(SCRIPT, re.sub(r"(?m)^ ", "*", sample(SCRIPT))) == read(SCRIPT, sample(SCRIPT))


def test_the_homotopy_ends_at_the_scripts_values():
    homotopy = read_bnd3d_script(SAMPLES / "six-burn/homotopy/BND3D.SCRIPT").homotopy
    start = read(PAT3D, sample(PAT3D)).itinerary.problem
    assert homotopy.problem_at(1, start, 1.0) == start
    end = homotopy.problem_at(0, start, 1.0)
    assert (end.final.a, end.spacecraft.exhaust_speed, end.initial.i) == (6.6, 0.5673, 28.5)


def test_a_negative_inclination_turns_the_node():
    orbit = read(BND3D, edited(BND3D, 16, " i-i= -20.0")).mesh.problem.initial
    assert (orbit.i, orbit.raan, orbit.argp) == (20, 193, 195)


@pytest.mark.parametrize(
    ("name", "number", "new", "message"),
    [
        (GINPUT, 4, [" Thrust  = 0,5166"], "4: THRUST expected, a number, but found '0,5166'. Wr"),
        (GINPUT, 4, [" Thrust  = ******"], "4: THRUST expected, a number, but found '******'."),
        (GINPUT, 5, [" Mo      = 10 000.0"], "5: MO expected, a number, but found '10 000.0'."),
        (GINPUT, 9, [" ad = 0.1E+101"], "9: AD expected, but 1e+100 is too large."),
        (GINPUT, 10, [" ed = 1.2"], "10: ED: e: 1.2 is not an ellipse."),
        (GINPUT, 13, [], "14: NIX expected, but the file ends. Line 13 is labelled NIX, but"),
        (PAT2D, 17, [], "19: burn 1 has 3 rows, but NODE = 3 needs 4."),
        (PAT2D, 13, [" NODE =999"], "20: burn 1 has 4 rows, but NODE = 999 needs 1000."),
        (PAT2D, 12, [" NORB =999"], "60: burn 6 expected, but the file ends. NORB = 999 on line"),
        (PAT2D, 16, [" 1, 1., 0., 0., 1., 10."], "16: LX expected in row 1 of burn 1, but the"),
        (PAT3D, 18, [" SEL  =  3"], "18: SEL of burn 1 expected, a whole number from 1 to 2,"),
        (PAT3D, 8, [" hzo  = 0.0"], "6: HXO to EYO: hz is zero"),
        (BND3D, 22, [" 99999"], "55: the table of nodes has 31 rows, but the count of"),
        (BND3D, 55, [" 99999"], "55: 99999 switching times expected, but 4 lines follow."),
        (BND3D, 57, [" 0.001"], "57: switching time 2 expected, from"),
        (BND3D, 2, [" Req= 6378.0"], "2: REQ = 6378 is above the lowest periapsis, 1."),
        (MBCM3D, 36, [" TF= -1.0"], "36: TF expected, a number above zero, but found -1."),
        (SCRIPT, 4, [], "5: the flag for homotopy expected, a whole number from 0 to 1,"),
    ],
)
def test_a_fault_is_named_with_its_line_and_field(name, number, new, message):
    with pytest.raises(InputError) as caught:
        read(name, edited(name, number, *new))
    assert str(caught.value).startswith(f"{Path(name).name}:{message}")


@pytest.mark.parametrize("name", [name for name in FORMATS if name != TOLS])
def test_a_file_cut_after_any_line_is_refused(name):
    lines = sample(name).splitlines(keepends=True)
    for count in range(len(lines)):
        with pytest.raises(InputError, match=rf"^{Path(name).name}:\d+: .*(expected|needs)"):
            read(name, "".join(lines[:count]))


@pytest.mark.parametrize("name", FORMATS)
@settings(derandomize=True, database=None, deadline=None, max_examples=40)
@given(st.integers(0, 1500), st.integers(0, 40), st.text(" \n,=-+.019DE*", max_size=5))
def test_a_mistyped_file_is_read_or_refused_in_one_line(name, place, length, typed):
    text, message = sample(name), ""
    place %= len(text)
    try:
        read(name, text[:place] + typed + text[place + length :])
    except InputError as error:
        message = str(error)
    assert re.fullmatch(r"([\w.]+:\d+: .*)?", message)


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        (GINPUT, "ginput"),
        (PAT2D, "pat2d"),
        (BND3D, "bnd3d"),
        (MBCM3D, "mbcm3d"),
        (SCRIPT, "script"),
    ],
)
def test_a_file_is_recognised_under_any_name(name, kind):
    Path("renamed").write_text(sample(name))
    assert kind_of("renamed") == kind


def test_an_input_is_found_in_any_letter_case_unless_two_match():
    Path("mpm2d.guess").touch()
    assert find_input("MPM2D.GUESS").exists()
    if Path("MPM2D.guess").exists():
        pytest.skip("this file system ignores letter case")
    Path("MPM2D.guess").touch()
    assert find_input("mpm2d.guess") == Path("mpm2d.guess")
    with pytest.raises(InputError, match=r"MPM2D\.guess and mpm2d\.guess both match"):
        find_input("MPM2D.GUESS")
