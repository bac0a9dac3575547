from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest

from formats.handmade import (
    IMPULSIVE,
    PHYSICAL,
    SCALED,
    coast_transfer,
    escape_transfer,
    handmade_transfer,
    hohmann_transfer,
)
from orbpack.model import Forces, Orbit
from orbpack_cli.report import format_report
from orbpack_cli.tables import column


def burn_rows(report):
    return [line for line in report.split("\n\n")[1].splitlines() if line.split()[0].isdigit()]


@pytest.mark.parametrize("problem", [PHYSICAL, SCALED])
@pytest.mark.parametrize("count", [5, 100])
def test_each_burn_has_an_aligned_row_with_the_orbit_after_it(problem, count):
    transfer = handmade_transfer(problem, count)
    rows = burn_rows(format_report(transfer))
    assert len({len(row) for row in rows}) == 1
    for number, (row, burn) in enumerate(zip(rows, transfer.burns, strict=True), 1):
        a = (number + 1) * problem.initial.a
        expected = [number, burn.start, burn.duration, burn.delta_v, a, 0, 0, 0, 0]
        assert [float(cell) for cell in row.split()] == pytest.approx(expected, rel=1e-5)


def test_the_report_repeats_the_problem_with_units():
    report = format_report(handmade_transfer())
    for words in ("Earth", "dry mass 900 kg", "thrust 9.918 kN", "a 42241 km", "at most 5"):
        assert words in report


def test_an_electric_thrust_is_given_in_newtons():
    problem = replace(PHYSICAL, spacecraft=replace(PHYSICAL.spacecraft, thrust=2e-4))
    assert "thrust 0.2 N," in format_report(replace(handmade_transfer(), problem=problem))


def test_the_totals_give_twelve_digits_and_the_gravity_loss():
    report = format_report(handmade_transfer())
    assert "10490.0000000 kg" in report
    assert "km/s (2%)" in report


def test_a_bare_problem_is_given_no_physical_unit():
    assert not {"km", "kg", "s", "km/s"} & set(format_report(handmade_transfer(SCALED)).split())


def test_a_transfer_with_no_burn_says_so():
    report = format_report(handmade_transfer(count=0))
    assert "already the final one" in report
    assert "gravity loss" not in report


def test_the_report_is_ascii_whatever_the_file_holds():
    assert format_report(replace(handmade_transfer(), notes=("5\N{DEGREE SIGN}",))).isascii()


def test_missing_or_senseless_samples_spoil_only_the_orbit_columns():
    transfer = handmade_transfer()
    assert len(burn_rows(format_report(replace(transfer, trajectory=None)))[0].split()) == 4
    transfer.trajectory.position[1] = 0
    assert "nan" in burn_rows(format_report(transfer))[0]


@pytest.mark.parametrize(
    ("values", "cells"),
    [
        ([0, 1.5, 150], ["0.00", "1.50", "150.00"]),
        ([1e-30, 1], ["0.00000", "1.00000"]),
        ([2e-9, 3e-8], ["2.00e-09", "3.00e-08"]),
        ([1e20], ["1.00e+20"]),
    ],
)
def test_a_column_keeps_its_digits_at_any_scale(values, cells):
    assert column(values, 3) == cells


def test_hundreds_of_burns_show_as_the_first_and_last_ten():
    report = format_report(handmade_transfer(count=300))
    assert [int(row.split()[0]) for row in burn_rows(report)] == [*range(1, 11), *range(291, 301)]
    assert "burns 11 to 290 are in the --json and -o outputs" in report


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"max_time": 7200, "burns": None}, "least propellant, in at most 7200 s (2.00 h)"),
        ({"max_time": 7200}, "excess over impulsive"),
        ({"objective": "time", "max_delta_v": 4}, "least time, with a delta-v of at most 4 km/s"),
        ({"forces": Forces(j2=True)}, "initial and final are osculating"),
        (
            {"forces": Forces(eclipse=True), "epoch": datetime(2030, 1, 1)},
            "no thrust in the body's",
        ),
        ({"initial": Orbit(6600, true_anomaly=30)}, "argp 0 deg, true_anomaly 30 deg"),
        ({"final": Orbit(9000, free={"a"})}, "a free, e 0"),
        ({"final": Orbit(9000, free={"a"})}, "final    a 39600 km, true_anomaly 0 deg"),
        (
            {"final": Orbit(9000, free={"apoapsis"})},
            "periapsis_altitude 2621.863 km, apoapsis_altitude free",
        ),
        ({"final": Orbit(9000, free={"apoapsis"})}, "final    true_anomaly 0 deg, apoapsis_alt"),
    ],
)
def test_the_report_repeats_each_key_and_gives_the_values_found(changes, words):
    assert words in format_report(handmade_transfer(replace(PHYSICAL, **changes)))


def test_impulses_have_their_orbits_vectors_and_rivals_but_no_mass():
    report = format_report(hohmann_transfer(wait=0.5))
    assert [row.split()[3:5] for row in burn_rows(report)] == [
        ["2.50000", "0.600000"],
        ["4.00000", "0.000000"],
    ]
    for words in ("least delta-v", "-0.1837722", "first coast    0.5", "0.7500000000"):
        assert words in report
    assert "mass" not in report


def test_impulses_use_propellant_by_the_rocket_equation():
    report = format_report(hohmann_transfer(replace(IMPULSIVE, spacecraft=SCALED.spacecraft)))
    assert "propellant     5.4656" in report  # 10 (1 - exp(-0.448683 / 0.5673))


@pytest.mark.parametrize(("energy", "a"), [(0, "inf"), (2, "-99650.1")])
def test_an_escape_ends_on_an_open_orbit_and_has_its_own_figures(energy, a):
    report = format_report(escape_transfer(energy))
    assert burn_rows(report)[0].split()[4] == a
    for words in ("acceleration 1 m/s^2", f"energy {energy} km^2/s^2", "radius   13200 km"):
        assert words in report
    assert "mass" not in report


def test_a_transfer_that_is_one_coast_says_so():
    assert "a coast is enough" in format_report(coast_transfer())


def test_a_force_besides_gravity_is_named_with_the_objective(run):
    air = "{density: 1e-9 kg/m^3, reference_radius: 6600 km, scale_height: 50 km, "
    air += "area: 1 m^2, cd: 2}"
    Path("drag.yaml").write_text(
        "body: earth\nspacecraft: {mass: 100 kg, thrust: 500 N, isp: 300 s}\n"
        f"initial: {{a: 6800 km}}\nfinal: {{a: 7000 km}}\nburns: 2\nforces: {{drag: {air}}}\n"
    )
    assert "under two-body gravity and the forces below" in run("solve drag.yaml").out
