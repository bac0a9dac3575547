import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from formats.legacy_files import FORMATS, SAMPLES, assert_same
from orbpack.legacy.formats.bnd3d_guess import Bnd3dFile, read_bnd3d_guess, write_bnd3d_guess
from orbpack.legacy.formats.bnd3d_script import (
    Bnd3dScript,
    Homotopy,
    read_bnd3d_script,
    write_bnd3d_script,
)
from orbpack.legacy.formats.fortran import NUMBER, exponential, fixed, fixed_constant, parse_real
from orbpack.legacy.formats.ginput import GshootInput, read_ginput, write_ginput
from orbpack.legacy.formats.mbcm_guess import MbcmFile, read_mbcm_guess, write_mbcm_guess
from orbpack.legacy.formats.patched import PatchedFile, read_patched, write_patched
from orbpack.legacy.formats.tolerances import Tolerances, read_tolerances, write_tolerances
from orbpack.legacy.guesses import Itinerary, Leg, Mesh
from orbpack.model import Body, Drag, Forces, InputError, Orbit, Problem, Spacecraft

quick = settings(derandomize=True, database=None, deadline=None, max_examples=25)

sizes, angles, eccentricities = st.floats(1e-3, 1e6), st.floats(0, 360), st.floats(0, 0.9)
tolerances, counts = st.floats(1e-14, 1e-2), st.integers(1, 998)
entries = st.floats(1e-3, 1e4) | st.floats(-1e4, -1e-3)
planar = st.builds(Orbit, st.floats(1, 1e5), eccentricities, argp=angles)
inclinations = st.floats(0, 85) | st.floats(95, 180)
spatial = st.builds(Orbit, st.floats(1, 1e5), eccentricities, inclinations, angles, angles)
spacecraft = st.builds(Spacecraft, sizes, sizes, sizes)
air = st.builds(Drag, st.floats(1e-20, 1), st.floats(1, 9), sizes, sizes, sizes)


@st.composite
def patched_files(draw):
    dimensions, craft = draw(st.sampled_from([2, 3])), draw(spacecraft)
    orbits = draw(st.lists(planar if dimensions == 2 else spatial, min_size=2, max_size=4))
    legs, mass = [], craft.mass
    for ends in pairwise(orbits):
        nodes = draw(st.integers(2, 4))
        states, costates = draw(arrays(float, (2, nodes, 7), elements=entries))
        states[:, 6] = mass * np.linspace(1, 0.5, nodes)
        mass, method = states[-1, 6], draw(st.sampled_from(["shooting", "collocation"]))
        leg = Leg(*ends, draw(sizes), states, costates, method=method)
        if dimensions == 2:
            states[:, [2, 5]] = costates[:, [2, 5]] = 0
            states[0, :5] = np.abs(states[0, :5]) * [1, 0, 0, 1, 1]  # prograde, as the orbits are
            if method == "collocation" and draw(st.booleans()):
                leg = replace(leg, costates=None, directions=costates[:, 3:6])
        legs.append(leg)
    problem = Problem(Body(draw(sizes)), craft, orbits[0], orbits[-1], len(legs))
    return PatchedFile(Itinerary(problem, tuple(legs)), draw(tolerances), dimensions, draw(sizes))


@st.composite
def meshes(draw, nodes):
    oblate, craft, duration = draw(st.booleans()), draw(spacecraft), draw(sizes)
    body = Body(draw(sizes), 0.05, 1e-3) if oblate else Body(draw(sizes))
    forces = Forces(j2=oblate, drag=draw(st.none() | air))
    problem = Problem(body, craft, draw(spatial), draw(spatial), forces=forces)
    points = draw(arrays(float, (nodes, 14), elements=entries))
    points[0, 6] = craft.mass
    if nodes == 1:
        return Mesh(problem, duration, np.zeros(1), points, None)
    switches = tuple(duration * x for x in sorted(draw(st.lists(st.floats(0, 1), max_size=6))))
    problem = replace(problem, burns=len(switches) // 2 + 1)
    return Mesh(problem, duration, np.linspace(0, duration, nodes), points, switches)


short = st.integers(1, 99999).map(lambda digits: digits / 1000)
names = st.from_regex(r"[A-Za-z0-9][A-Za-z0-9./_]{0,27}", fullmatch=True)
shape = (sizes, eccentricities, angles)
homotopies = st.builds(Homotopy, counts, st.floats(0, 1), sizes, sizes, *shape, *shape, angles)
flags = st.booleans()
RECORDS = {
    "patched": (read_patched, write_patched, patched_files()),
    "bnd3d": (
        read_bnd3d_guess,
        write_bnd3d_guess,
        st.builds(Bnd3dFile, st.integers(2, 5).flatmap(meshes), g0=st.floats(0.01, 100)),
    ),
    "mbcm3d": (
        read_mbcm_guess,
        write_mbcm_guess,
        st.builds(MbcmFile, meshes(1), tolerances, counts, arrays(float, 5, elements=entries)),
    ),
    "ginput": (
        read_ginput,
        write_ginput,
        st.builds(
            GshootInput,
            st.builds(Problem, st.builds(Body, sizes), spacecraft, planar, planar, st.just(1)),
            *(sizes, st.none() | sizes, counts, counts),
        ),
    ),
    "tolerances": (
        read_tolerances,
        write_tolerances,
        st.builds(Tolerances, *[tolerances] * 4, *[counts] * 4),
    ),
    "script": (
        read_bnd3d_script,
        write_bnd3d_script,
        st.builds(
            Bnd3dScript,
            *(names, flags, st.none() | short, st.none() | homotopies, flags),
            *(short, short, counts, names, st.none() | names),
        ),
    ),
}


@pytest.mark.parametrize("kind", RECORDS)
@quick
@given(data=st.data())
def test_a_written_record_reads_back_the_same(tmp_path_factory, kind, data):
    read, write, records = RECORDS[kind]
    record, path = data.draw(records), tmp_path_factory.getbasetemp() / "round-trip"
    write(path, record)
    assert_same(read(path), record, 1e-9)
    assert not read(path).warnings


@quick
@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from("DE"))
def test_a_twenty_digit_field_loses_nothing(value, letter):
    text = exponential(value, 27, 20, letter)
    assert (len(text), parse_real(text)) == (27, value)


@pytest.mark.parametrize("name", [name for name in FORMATS if name.endswith(("GUESS", "GINPUT"))])
def test_a_sample_is_written_in_the_columns_that_gfortran_used(tmp_path, name):
    read, write = FORMATS[name]
    write(tmp_path / "copy", read(SAMPLES / name))
    given, written = (
        [match.end() for match in NUMBER.finditer(path.read_text())]
        for path in (SAMPLES / name, tmp_path / "copy")
    )
    assert written == given


def test_multipliers_derived_from_the_costates_are_the_manuals(tmp_path):
    write_bnd3d_guess(tmp_path / "copy", read_bnd3d_guess(SAMPLES / "descent/BND3D.GUESS"))
    row = np.array((tmp_path / "copy").read_text().splitlines()[23].split(","), float)
    final, initial = [-0.6560877956, -0.2359886515, -0.0004530929], [0.2054327729, -0.0286054101]
    assert row[16:25] == pytest.approx([0, 0, *final, 0, 0, *initial], abs=1e-9)


@pytest.mark.parametrize("idle", ["Rou", "Beta", "Ro", "Req", "J2"])
def test_constants_that_a_zero_makes_idle_are_kept(tmp_path, idle):
    text = (SAMPLES / "j2-drag/BND3D.GUESS").read_text()
    text = re.sub(rf"( {idle}= *,).*", rf"\1{fixed(0)}", text)
    (tmp_path / "given").write_text(text)
    write_bnd3d_guess(tmp_path / "copy", read_bnd3d_guess(tmp_path / "given"))
    assert (tmp_path / "copy").read_text().splitlines()[:21] == text.splitlines()[:21]


def test_a_tiny_constant_keeps_its_digits_within_the_field():
    assert fixed_constant(1.2345e-14) == "       0.12345000000000000E-13"


def test_a_value_too_wide_is_an_error_and_the_earlier_file_stays(tmp_path):
    record, path = read_ginput(SAMPLES / "five-burn/burn1/GINPUT"), tmp_path / "GINPUT"
    path.write_text("earlier")
    with pytest.raises(InputError, match=r"GINPUT: cannot write it: 4e\+14 is too wide .* F30.15"):
        write_ginput(path, replace(record, problem=replace(record.problem, body=Body(4e14))))
    assert path.read_text() == "earlier"
