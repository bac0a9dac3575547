"""HDF5 files that are cut short, damaged, foreign or newer."""

import contextlib
import io
import subprocess
import sys
from pathlib import Path

import h5py
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import orbpack
from orbpack import InputError
from orbpack.formats.guidance.reader import load_dispersions
from orbpack.formats.hdf5 import load_transfer
from orbpack.studies.axes import parse_axis
from orbpack.studies.journal import Journal
from orbpack.studies.outcome import Outcome
from orbpack.studies.study import plan_study
from orbpack.studies.study_file import write_study
from orbpack.studies.table import load_table
from orbpack_cli.main import main
from support import ROOT, solved

READERS = {"result": load_transfer, "study": load_table, "guidance": load_dispersions}
HEAP = b"GCOL"


@pytest.fixture(scope="module")
def images(tmp_path_factory):
    """Return the bytes of a sound file of each kind."""
    folder = tmp_path_factory.mktemp("sound")
    orbpack.save_transfer(solved("case-a-2-burns"), result := folder / "result.h5")
    with contextlib.redirect_stdout(io.StringIO()):
        assert not main(["guide", str(result), "--samples", "3", "-o", f"{folder}/guidance.h5"])
    study = plan_study(ROOT / "configs" / "tutorial.yaml", [parse_axis("burns=2,3")])
    with (
        contextlib.closing(Journal(folder / "journal", len(study))) as journal,
        (folder / "study.h5").open("w+b") as stream,
    ):
        journal.begin(study.identity())
        journal.append([Outcome(0, "failed", "too slow")])
        write_study(stream, study, journal)
    return {kind: (folder / f"{kind}.h5").read_bytes() for kind in READERS}


@pytest.fixture(autouse=True)
def _in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def refusal(kind, image=None):
    """Return the one line with which a reader refuses `x.h5`, or nothing if it reads it."""
    if image is not None:
        Path("x.h5").write_bytes(image)
    try:
        READERS[kind]("x.h5")
    except InputError as error:
        message = str(error)
    else:
        return ""
    assert message.startswith("x.h5: ")
    assert message.isprintable()
    return message


@contextlib.contextmanager
def editing(image):
    Path("x.h5").write_bytes(image)
    with h5py.File("x.h5", "r+") as file:
        yield file


@pytest.mark.parametrize("kind", READERS)
def test_a_file_that_is_cut_short_or_no_hdf5_says_so(images, kind):
    assert not refusal(kind, images[kind])
    assert "cut short" in refusal(kind, images[kind][:-1])
    assert "not an HDF5 file" in refusal(kind, images[kind].replace(b"\r\n", b"\n"))


@pytest.mark.parametrize("kind", READERS)
def test_a_foreign_file_says_so(kind):
    with h5py.File("x.h5", "w") as file:
        file["temperature"] = [20.0]
        file.attrs["kind"] = "weather"
    assert f"not an orbpack {kind}" in refusal(kind)


@pytest.mark.parametrize(("kind", "wanted"), [(a, b) for a in READERS for b in READERS if a != b])
def test_another_kind_of_file_is_named(images, kind, wanted):
    assert refusal(wanted, images[kind]).startswith(f"x.h5: a {kind}")


@pytest.mark.parametrize("kind", READERS)
def test_a_newer_format_asks_for_an_upgrade(images, kind):
    with editing(images[kind]) as file:
        file.attrs["guidance_version" if kind == "guidance" else "format_version"] = 3
    known = "versions 1 to 2" if kind == "result" else "version 1"
    assert f"format version 3, but this orbpack reads {known}. Upgrade" in refusal(kind)


@pytest.mark.parametrize(
    ("kind", "path"),
    [
        ("result", "/burns/start"),
        ("result", "/trajectory/time"),
        ("study", "/table/case"),
        ("guidance", "/dispersion/{}/diverged"),
    ],
)
def test_a_dataset_too_large_for_memory_is_not_read(images, kind, path):
    with editing(images[kind]) as file:
        path = path.format(*file.get("dispersion", ()))
        del file[path]
        file.create_dataset(path, (10**12,), float, chunks=(1,))
    assert f"{path} has 1,000,000,000,000 rows, and the limit is" in refusal(kind)


@pytest.mark.parametrize("column", ["status", "burns", "delta_v"])
def test_a_study_needs_its_columns_whole(images, column):
    with editing(images["study"]) as file:
        del file["table"][column]
    assert f"no column '{column}'" in refusal("study")
    with h5py.File("x.h5", "r+") as file:
        file["table"][column] = [1.0]
    assert "a row for each case" in refusal("study")


def test_damage_on_which_the_library_hangs_or_crashes_is_refused(images):
    # In another process, so that a failure costs only this test.
    names = []
    for kind, image in images.items():
        first_object = image.index(HEAP) + 16
        text_type = image.index(b"\x19\x01\x01\x00", image.index(b"problem\0"))
        for place, data in ((first_object, bytes(16)), (text_type + 1, b"\xff")):
            if data != b"\xff" or kind != "study":  # whose table is read without its problem
                names.append(name := f"{kind}-{place}.h5")
                Path(name).write_bytes(image[:place] + data + image[place + len(data) :])
    script = "import sys, orbpack_cli.main as m; print({m.main(['plot', n]) for n in sys.argv[1:]})"
    run = subprocess.run(
        [sys.executable, "-c", script, *names], capture_output=True, text=True, timeout=120
    )
    assert run.stdout == "{2}\n"
    assert [line.partition(":")[0] for line in run.stderr.splitlines()] == names


@pytest.mark.parametrize("kind", READERS)
@settings(max_examples=30)
@given(st.integers(0, 8000), st.sampled_from([b"\0", b"\1", b"\x0f", bytes(64)]))
def test_a_damaged_file_is_read_or_refused_in_one_line(images, kind, place, data):
    image = images[kind]
    assert len(refusal(kind, image[:place] + data + image[place + len(data) :])) < 400


@pytest.mark.parametrize(
    ("path", "units"), [("/trajectory/position", "m"), ("/burns/start", "h"), ("/", "length: m")]
)
def test_verify_refuses_other_units(images, capsys, path, units):
    with editing(images["result"]) as file:
        file[path].attrs["units"] = units
    assert main(["verify", "x.h5"]) == 1
    assert f"the units of {path} are '{units}'" in capsys.readouterr().err
    with h5py.File("x.h5", "r+") as file:
        del file[path].attrs["units"]
    assert not refusal("result")
