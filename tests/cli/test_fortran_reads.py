"""A FORTRAN program with the manual's FORMAT statements reads the numbers that were written."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from formats.legacy_files import SAMPLES
from orbpack.legacy.formats.fortran import NUMBER, parse_real

pytestmark = pytest.mark.skipif(not shutil.which("gfortran"), reason="needs gfortran")

SOURCE = Path(__file__).parents[1] / "formats" / "read_legacy.f90"
THIN_AIR = """time: 40 h
forces:
  j2: true
  drag: {density: 1.23456e-21 kg/m^3, reference_radius: 6600 km, scale_height: 50 km,
         area: 0.123456789 m^2, cd: 2.2}
"""


@pytest.fixture(scope="module")
def reader(tmp_path_factory):
    program = tmp_path_factory.mktemp("fortran") / "read_legacy"
    subprocess.run(["gfortran", "-o", program, SOURCE], check=True, cwd=program.parent)
    return program


def assert_read_alike(reader, kind, path):
    result = subprocess.run([reader, kind, path], check=True, capture_output=True, text=True)
    numbers = re.sub(r"(?m)^.*=|^ [A-Za-z].*", "", Path(path).read_text())
    written = [parse_real(match[0]) for match in NUMBER.finditer(numbers)]
    assert [float(line) for line in result.stdout.split()] == written


@pytest.mark.parametrize("kind", ["pat2d", "pat3d", "bnd3d", "mbcm3d"])
def test_an_export_in_physical_units(reader, run, kind):
    if kind in ("bnd3d", "mbcm3d"):
        Path("p.yaml").write_text(Path("p.yaml").read_text() + THIN_AIR)
    assert run(f"export p.yaml -o out --format {kind}").status == 0
    assert_read_alike(reader, kind, "out")


@pytest.mark.parametrize(
    ("sample", "command", "written"),
    [
        ("five-burn/burn1", "gshoot", {"DIRECT.DAT": "pat2d", "INDIRECT.DAT": "pat2d"}),
        ("five-burn", "mpmm2d", {"MPM2D.SOL": "pat2d"}),
        ("five-burn", "pat2d", {"PATCH2D.SOL": "pat2d", "PATCH2D.INITIAL": "pat2d"}),
        ("five-burn", "mpm2d3d", {"MPM3D.GUESS": "pat3d"}),
        ("six-burn", "mpmm3d", {"MPM3D.SOL": "pat3d"}),
        ("six-burn", "mp2bnd", {"BND3D.GUESS": "bnd3d"}),
        ("j2-drag", "bnd3d", {"BND3D.SOL": "bnd3d"}),
        ("j2-drag", "bnd2mbcm", {"MBCM3D.GUESS": "mbcm3d"}),
        ("descent", "mbcm3d", {"MBCM3D.SOL": "mbcm3d"}),
    ],
)
def test_each_programs_solution(reader, run, sample, command, written):
    shutil.copytree(SAMPLES / sample, ".", dirs_exist_ok=True)
    assert run(command).status == 0
    for name, kind in written.items():
        assert_read_alike(reader, kind, name)
