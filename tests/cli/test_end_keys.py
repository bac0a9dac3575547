"""The keys that say what an orbit's elements mean, through every command."""

import json
from functools import cache
from pathlib import Path

import jsonschema
import pytest
import yaml

import orbpack
from orbpack import Body, Forces, InputError, Orbit, Problem, Spacecraft
from orbpack.formats.problem_file import parse_problem
from orbpack.formats.problem_writer import format_problem
from orbpack.studies.axes import parse_axis
from orbpack.studies.keys import number_of
from support import ROOT

HEAD = "body: earth\nspacecraft: {mass: 1000 kg, thrust: 400 N, isp: 300 s}\nepoch: 2027-03-01\n"
BULGE = "forces: {j2: true}"
SUN = 'i: sun-synchronous, ltan: "10:30"'
PROBLEMS = {
    "sun": (f"altitude: 500 km, {SUN}", f"altitude: 700 km, {SUN}", BULGE),
    "clock": ('altitude: 500 km, i: 97, ltan: "10:30"', 'altitude: 700 km, i: 98, ltan: "10:32"'),
    "chase": (
        "altitude: 400 km, mean_anomaly: 0",
        "altitude: 420 km, mean_anomaly: 3, at: departure",
    ),
    "inert": (
        'altitude: 500 km, i: 97, ltan: "10:30"',
        "altitude: 700 km, i: 98, raan: 316, elements: mean, at: departure",
    ),
}


def text_of(initial, final, *lines):
    return "\n".join([f"{HEAD}initial: {{{initial}}}", f"final: {{{final}}}", *lines, ""])


@cache
def solved(name):
    return orbpack.solve(parse_problem(text_of(*PROBLEMS[name]), name))


@pytest.fixture
def files():
    for name, parts in PROBLEMS.items():
        Path(f"{name}.yaml").write_text(text_of(*parts))
        orbpack.save_transfer(solved(name), f"{name}.h5")


def test_the_report_gives_both_kinds_of_element_and_the_local_time(run, files):
    lines = run("show sun.h5").out.splitlines()
    rows = {tuple(line.split()[:2]): line.split()[2:] for line in lines if line}
    assert rows["arrival", "mean"][:2] == ["7078.137", "0.000000"]
    assert rows["arrival", "mean"][-1] == rows["departure", "mean"][-1] == "10:30:00"
    assert abs(float(rows["arrival", "osculating"][0]) - 7078.137) > 5
    assert any("(sun-synchronous), ltan 10:30" in line for line in lines)
    assert any("equinox of the epoch" in line for line in lines)


def test_json_has_mean_elements_only_where_they_differ(run, files):
    sun, chase = (json.loads(run(f"verify {name}.h5 --json").out) for name in ("sun", "chase"))
    assert sun["status"] == chase["status"] == "extremal"
    assert (sun["arrival"]["mean"]["a"], sun["arrival"]["mean"]["e"]) == (7078.137, 0)
    assert sun["arrival"]["e"] > 1e-4
    turn = sun["arrival"]["mean"]["raan"] - sun["departure"]["mean"]["raan"]
    assert turn == pytest.approx(360 * sun["transfer_time"] / 86400 / 365.2422)
    assert "mean" not in chase["arrival"]
    swept = 360 * chase["transfer_time"] / (6798.137**1.5 * 0.00995201405)
    assert chase["arrival"]["true_anomaly"] == pytest.approx((3 + swept) % 360, abs=1e-5)


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_problem_survives_a_result_an_export_and_the_schema(run, files, name):
    assert run(f"export {name}.h5 -o copy.yaml").status == 0
    assert orbpack.load_problem("copy.yaml") == solved(name).problem
    assert orbpack.load_transfer(f"{name}.h5") == solved(name)
    schema = json.loads((ROOT / "docs/problem.schema.json").read_text())
    for text in (text_of(*PROBLEMS[name]), format_problem(solved(name).problem)):
        document = yaml.safe_load(text)
        jsonschema.validate(document | {"epoch": str(document["epoch"])}, schema)


def test_python_states_the_same_problem():
    earth, given = Body.named("earth"), solved("sun").problem
    ends = (Orbit.circular(earth, h, sun_synchronous=True, ltan=10.5) for h in (500, 700))
    craft = Spacecraft(1000, 0.4, given.spacecraft.exhaust_speed)
    assert Problem(earth, craft, *ends, forces=Forces(j2=True), epoch=given.epoch) == given


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("impulse clock.yaml", 2, "final.ltan: impulse takes no final orbit or point that moves"),
        ("impulse chase.yaml", 2, "final.at: impulse takes no final orbit or point that moves"),
        ("guide sun.h5", 1, "initial.i: sun-synchronous is not covered"),
        ("guide clock.h5", 1, "final.ltan is not covered"),
        ("guide chase.h5", 1, "final.at is not covered"),
        ("verify chase.h5 --second-order", 0, "inconclusive: final.at is not covered"),
        ("bnd3d sun.yaml", 2, "cannot hold initial.i: sun-synchronous"),
        ("mpmm3d clock.yaml", 2, "cannot hold final.ltan"),
        ("export clock.h5 -o BND3D.GUESS", 2, "cannot hold final.ltan"),
        ("export sun.h5 -o x.oem --epoch 2030-01-01", 2, "--epoch: the node of an ltan"),
        ("export sun.h5 -o x.oem --frame ICRF", 0, "--frame does not rotate them"),
    ],
)
def test_what_cannot_honour_a_key_names_it(run, files, line, status, words):
    result = run(line)
    assert (result.status, result.err.count("\n")) == (status, 1)
    assert words in result.err


@pytest.mark.parametrize(
    "line",
    [
        "impulse inert.yaml",
        "verify inert.h5 --second-order",
        "export inert.h5 -o MPM3D.SOL",
        "escape away.yaml",
    ],
)
def test_keys_that_leave_the_orbits_as_they_are_suit_any_command(run, files, line):
    Path("away.yaml").write_text(text_of(PROBLEMS["inert"][0], "energy: -25 km^2/s^2"))
    result = run(line)
    assert (result.status, result.err) == (0, "")


def test_a_local_time_puts_an_ephemeris_in_the_frame_of_its_epoch(run, files):
    assert run("export sun.h5 -o x.oem").err == ""
    assert "REF_FRAME = TOD\nREF_FRAME_EPOCH = 2027-03-01T00:00:00" in Path("x.oem").read_text()


def test_a_sweep_tells_times_of_day_from_ranges():
    rows = parse_axis('final.ltan=10:30,"6:00:36",9h:10h:3').rows
    assert [number_of("final.ltan", text, True) for (text,) in rows] == [10.5, 6.01, 9, 9.5, 10]
    with pytest.raises(InputError, match="write a range as 9h:12h:4"):
        parse_axis("final.ltan=10:30:11:00:3")


def test_an_altitude_and_a_mean_anomaly_are_converted():
    problem = parse_problem(text_of("altitude: 500 km", "a: 9000 km, e: 0.1, mean_anomaly: 30"), "")
    assert problem.initial == Orbit(6878.137)
    assert problem.final.true_anomaly == pytest.approx(36.4077, abs=1e-4)


@pytest.mark.parametrize(
    ("initial", "final", "words"),
    [
        ("altitude: 5 km, at: departure", "a: 9000 km", "initial.at: is for final"),
        ("altitude: 5 km, a: 7000 km", "a: 9000 km", "initial.a: given with altitude"),
        ("altitude: -5 km", "a: 9000 km", "initial.altitude: "),
        ("a: 7000 km, mean_anomaly: 1, true_anomaly: 1", "a: 9000 km", "given with true_anomaly"),
        ("a: 7000 km, elements: kozai", "a: 9000 km", "expected mean or osculating"),
        ("a: 7000 km, i: 98", "a: 20000 km, i: sun-synchronous", "no inclination is sun-sync"),
        ("a: 7000 km", "a: 9000 km, ltan: 10:30", "an equatorial orbit has no node"),
        ("a: 7000 km, i: 98", "a: 9000 km, i: 98, ltan: 630", 'expected a time from "00:00"'),
        ("a: 7000 km, i: 98", "a: 9000 km, i: 98, ltan: 6:00, raan: 3", "given with raan"),
        ("a: 7000 km, i: 98", "a: 9000 km, i: 98, ltdn: 6:00", "12 hours from it"),
        ("a: 7000 km, i: SSO", "a: 9000 km", "expected an angle, free or sun-synchronous"),
        ("alt: 500 km", "a: 9000 km", "Did you mean altitude?"),
        ("a: 7000 km", "a: 9000 km, at: departure", "Add elements: mean"),
        ("a: 7000 km", "a: free, at: departure, elements: mean", "has no free element"),
    ],
)
def test_a_bad_key_gets_one_line(run, initial, final, words):
    Path("bad.yaml").write_text(text_of(initial, final, BULGE))
    result = run("solve bad.yaml")
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert words in result.err
