"""The legacy commands and formats never ignore what they cannot hold."""

from dataclasses import replace
from pathlib import Path

import pytest

from formats.handmade import IMPULSIVE, PHYSICAL, SCALED, handmade_transfer, hohmann_transfer
from orbpack import save_transfer
from orbpack.model import Forces

LINES = {
    "body": "earth",
    "spacecraft": "{mass: 2 t, thrust: 1 kN, isp: 450 s}",
    "initial": "{a: 6600 km}",
    "final": "{a: 9000 km}",
}
CONVERSIONS = [f"export {{}} -o {name}" for name in ("MPM2D.SOL", "BND3D.SOL", "MBCM3D.SOL")]
FROM_A_TRANSFER = [
    *(f"{name} {{}}" for name in ("pat2d", "mpmm2d", "mpmm3d", "bnd3d", "mbcm3d")),
    *(f"{name} {{}}" for name in ("mpm2d3d", "mp2bnd", "bnd2mbcm")),
    *CONVERSIONS,
]


def assert_refused(run, lines, path, words):
    before = set(Path().iterdir())
    for line in lines:
        result = run(line.format(path))
        assert (result.status, result.out, result.err.count("\n")) == (2, "", 1), line
        assert words in result.err, line
    assert set(Path().iterdir()) == before


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"max_time": "1 d"}, "max_time. Use orbpack solve"),
        ({"objective": "time"}, "objective: time. Use orbpack solve"),
        ({"objective": "time", "max_delta_v": "2 km/s"}, "max_delta_v. Use orbpack impulse"),
        ({"final": "{a: 9000 km, e: free}"}, "a free element. Use orbpack solve"),
        ({"initial": "{a: 6600 km, true_anomaly: 0}"}, "a fixed point. Use orbpack solve"),
        ({"forces": "{eclipse: on}", "epoch": "2030-01-01"}, "eclipses. Use orbpack solve"),
        ({"final": "{energy: 0}"}, "a final energy. Use orbpack escape"),
        ({"spacecraft": "{acceleration: 1 m/s^2}"}, "constant acceleration. Use orbpack solve"),
        ({"spacecraft": None}, "no spacecraft or infinite thrust. Use orbpack impulse"),
    ],
)
def test_a_problem_beyond_them_names_the_command_for_it(run, keys, words):
    Path("q.yaml").write_text("".join(f"{k}: {v}\n" for k, v in (LINES | keys).items() if v))
    assert_refused(run, [*FROM_A_TRANSFER, "gshoot {}", "export {} -o GINPUT"], "q.yaml", words)


WEIGHED = replace(IMPULSIVE, spacecraft=SCALED.spacecraft)
PLAIN = handmade_transfer()
FIRST = PLAIN.burns[0]


@pytest.mark.parametrize(
    ("transfer", "words"),
    [
        (hohmann_transfer(WEIGHED), "impulses. Use orbpack impulse"),
        (handmade_transfer(replace(PHYSICAL, max_time=1e6)), "max_time. Use orbpack solve"),
        (
            replace(
                PLAIN,
                burns=(replace(FIRST, start=1.0), *PLAIN.burns[1:]),
                departure=FIRST.state + FIRST.costate,
            ),
            "a coast before the first burn",
        ),
    ],
)
def test_a_result_beyond_them_is_refused(run, transfer, words):
    save_transfer(transfer, "q.h5")
    assert_refused(run, FROM_A_TRANSFER, "q.h5", words)


def test_a_last_coast_is_refused_where_it_changes_the_orbit(run):
    drifting = handmade_transfer(replace(PHYSICAL, forces=Forces(j2=True)))
    save_transfer(replace(drifting, final_coast=9.0), "q.h5")
    assert_refused(run, ["bnd3d {}", "mbcm3d {}"], "q.h5", "a coast after the last burn")


@pytest.mark.parametrize(
    ("options", "command"),
    [
        ("", "run: orbpack solve q.yaml\n"),
        ("--time 7e4", "q.yaml --time 70000.0 -o problem.yaml && orbpack solve problem.yaml\n"),
    ],
)
def test_a_failure_in_fixed_time_points_to_solve(run, options, command):
    Path("q.yaml").write_text(Path("p.yaml").read_text() + "time: 6e4 s\nforces: {j2: true}\n")
    result = run(f"bnd3d q.yaml --iterations 0 {options}")
    assert result.status == 1
    assert result.err.endswith(command)
