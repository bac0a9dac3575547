import csv
import math
import re
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from astropy.time import Time, TimeDelta
from astropy.utils import iers
from oem import OrbitEphemerisMessage
from scipy.integrate import solve_ivp

import orbpack
from orbpack import Body, Orbit, Problem, Spacecraft
from orbpack.formats.exchange.utc import LEAPS, dates
from orbpack_cli.main import main
from support import ROOT, solved

EPOCH = "2020-03-01T06:00:00"
METRE = 1e-3
# The leap second of 2016 falls within this one.
LEAP_EPOCH = "2016-12-31T21:00:00"


@pytest.fixture(autouse=True)
def astropy_offline():
    with iers.conf.set_temp("auto_download", False), iers.conf.set_temp("auto_max_age", None):
        yield


def stored(transfer, name="in.h5"):
    orbpack.save_transfer(transfer, name)
    return transfer


def elapsed(epoch, seconds):
    return Time(epoch, scale="utc") + TimeDelta(seconds, format="sec")


def worst_miss(path, epoch, times, positions):
    ephemeris = OrbitEphemerisMessage.open(path)
    moments = elapsed(epoch, times)
    return max(map(math.dist, (ephemeris(moment).position for moment in moments), positions))


def fields(path):
    """Return each keyword's values, having checked the syntax of every line."""
    found = {}
    for line in Path(path).read_bytes().decode("ascii").split("\n"):
        assert len(line) <= 254
        assert line.isprintable()
        if match := re.fullmatch(r"([A-Z_0-9]+) = ([^][=]+?)( \[[a-z*/0-9]+\])?", line):
            found.setdefault(match[1], []).append(match[2])
        else:
            assert re.fullmatch(r"|COMMENT .+|META_ST(ART|OP)|\S+( +-?\d\.\d{15}e[-+]\d+){6}", line)
    return found


def numbers(found, *keywords):
    return np.array([found[keyword] for keyword in keywords], dtype=float).T


def rows(path):
    with Path(path).open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("epoch", [EPOCH, LEAP_EPOCH])
def test_oem_package_interpolates_the_solution_to_a_metre(run, epoch):
    samples = stored(solved("leo-to-geo")).trajectory
    result = run(f"export in.h5 -o out.oem --epoch {epoch}")
    assert (result.status, result.out, result.err) == (0, "", "")
    assert worst_miss("out.oem", epoch, samples.time[::7], samples.position[::7]) < METRE / 10


@pytest.mark.parametrize(
    ("command", "config"),
    [
        ("impulse", "impulse"),
        ("escape", "escape"),
        ("escape --method gradient", "escape"),
        ("solve", "electric-gto-to-geo"),
    ],
)
def test_oem_of_every_kind_of_flight_is_true_to_a_metre(run, command, config):
    assert run(f"{command} {ROOT}/configs/{config}.yaml -o in.h5").status == 0
    assert run(f"export in.h5 -o out.oem --epoch {EPOCH}").err == ""
    samples = orbpack.load_transfer("in.h5").trajectory
    some = np.linspace(0, len(samples.time) - 1, 15).astype(int)
    assert worst_miss("out.oem", EPOCH, samples.time[some], samples.position[some]) < METRE / 10


def test_oem_follows_an_independent_flight_of_a_long_burn_about_the_sun(run):
    sun, craft = Body.named("sun"), Spacecraft(1000.0, 5e-4, 19.6)
    problem = Problem(sun, craft, Orbit(1.496e8), Orbit(2.279e8, 0.093, 1.85), 2)
    burn = stored(orbpack.solve(problem)).burns[0]

    def rates(_, y):
        r, v, m, position_costate, primer = y[:3], y[3:6], y[6], y[7:10], y[10:]
        gravity = sun.mu / math.hypot(*r) ** 3
        push = craft.thrust / m * primer / math.hypot(*primer)
        tide = gravity * (primer - 3 * r * (r @ primer) / (r @ r))
        return [*v, *(push - gravity * r), -craft.mass_flow, *tide, *-position_costate]

    times, start = np.linspace(0, burn.duration, 23), burn.state + burn.costate[:6]
    flight = solve_ivp(rates, times[[0, -1]], start, "DOP853", times, rtol=3e-14, atol=1e-30)
    assert run(f"export in.h5 -o out.oem --epoch {EPOCH} --frame icrf").err == ""
    assert worst_miss("out.oem", EPOCH, times, flight.y[:3].T) < METRE


def test_oem_has_a_segment_for_each_arc_and_states_its_reference(run):
    transfer = solved("tutorial-km")
    zoned = datetime.fromisoformat("2020-03-01T08:00:00+02:00")
    stored(replace(transfer, problem=replace(transfer.problem, epoch=zoned)))
    assert run("export in.h5 -o OUT.OEM").err == ""
    found = fields("OUT.OEM")
    assert found["CCSDS_OEM_VERS"] == ["2.0"]
    for keyword, value in (
        ("CENTER_NAME", "EARTH"),
        ("REF_FRAME", "EME2000"),
        ("TIME_SYSTEM", "UTC"),
    ):
        assert found[keyword] == [value] * 9
    assert found["START_TIME"][1:] == found["STOP_TIME"][:-1]
    ignitions = (Time(found["START_TIME"][::2]) - Time(EPOCH)).sec
    assert ignitions == pytest.approx([burn.start for burn in transfer.burns], abs=1e-6)


def test_oem_covers_the_wait_for_a_fixed_time(run):
    transfer = solved("tutorial-km")
    stored(replace(transfer, problem=replace(transfer.problem, time=86400.0)))
    run(f"export in.h5 -o out.oem --epoch {EPOCH}")
    arrival = OrbitEphemerisMessage.open("out.oem")(elapsed(EPOCH, 86400))
    assert math.hypot(*arrival.position) == pytest.approx(42241, abs=METRE)


def test_dates_agree_with_astropy_around_every_leap_second():
    assert len(LEAPS) == 27
    start = Time("1972-01-01", scale="utc")
    midnights = (Time(LEAPS, scale="utc") - start).sec.round()
    seconds = (midnights[:, None] + [-1.5, -1, -0.25, 0, 0.5]).ravel()
    expected = Time(elapsed("1972-01-01", seconds), precision=6).isot.tolist()
    assert dates(datetime(1972, 1, 1), (seconds * 1e6).astype(np.int64)) == expected


def test_a_missing_epoch_is_said_in_the_file_and_in_a_warning(run):
    stored(solved("tutorial-km"))
    assert "Add --epoch" in run("export in.h5 -o out.oem").err
    assert "dates are placeholders" in Path("out.oem").read_text()


def test_a_problem_in_its_own_units_needs_their_sizes(run):
    samples = stored(solved("case-e-3-burns")).trajectory
    assert "--units" in run("export in.h5 -o out.oem").err
    assert not Path("out.oem").exists()
    assert "--center" in run("export in.h5 -o out.oem --units km,kg,s").err
    result = run(f"export in.h5 -o out.oem --units 3400km,t,958s --epoch {EPOCH}")
    assert "Add --frame" in result.err
    found = fields("out.oem")
    assert (found["CENTER_NAME"][0], found["REF_FRAME"][0]) == ("MARS", "MARS_INERTIAL")
    assert (
        worst_miss("out.oem", EPOCH, 958 * samples.time[::9], 3400 * samples.position[::9]) < METRE
    )


def test_opm_states_departure_and_every_burn(run):
    transfer = stored(solved("leo-to-geo"))
    assert "one direction for each burn" in run(f"export in.h5 -o out.opm --epoch {EPOCH}").err
    found, burns = fields("out.opm"), transfer.burns
    state = numbers(found, "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT", "MASS")
    assert state[0] == pytest.approx(burns[0].state)
    elements = numbers(found, "SEMI_MAJOR_AXIS", "ECCENTRICITY", "INCLINATION")
    assert elements[0] == pytest.approx([6678.137, 0, 28.5])
    ignitions = (Time(found["MAN_EPOCH_IGNITION"]) - Time(EPOCH)).sec
    assert ignitions == pytest.approx([burn.start for burn in burns], abs=1e-6)
    totals = numbers(found, "MAN_DURATION", "MAN_DELTA_MASS").sum(axis=0)
    assert totals == pytest.approx([transfer.burn_time, transfer.final_mass - 6000])
    vectors = numbers(found, "MAN_DV_1", "MAN_DV_2", "MAN_DV_3")
    assert np.linalg.norm(vectors, axis=1) == pytest.approx([burn.delta_v for burn in burns])


@pytest.mark.parametrize(("number", "frame"), [(0, "RTN"), (-1, "EME2000")])
def test_an_opm_s_vector_does_the_work_of_its_burn_to_a_percent(run, number, frame):
    transfer = stored(solved("leo-to-geo"))
    run("export in.h5 -o out.opm")
    found, burn, samples = fields("out.opm"), transfer.burns[number], transfer.trajectory
    assert found["MAN_REF_FRAME"][number] == frame
    direction = numbers(found, "MAN_DV_1", "MAN_DV_2", "MAN_DV_3")[number] / burn.delta_v
    mu, craft = transfer.problem.body.mu, transfer.problem.spacecraft

    def rates(_, y):
        radial, normal = y[:3] / math.hypot(*y[:3]), np.cross(y[:3], y[3:6])
        normal /= math.hypot(*normal)
        axes = [radial, np.cross(normal, radial), normal] if frame == "RTN" else np.eye(3)
        gravity = mu * radial / (y[:3] @ y[:3])
        return [*y[3:6], *(craft.thrust / y[6] * direction @ axes - gravity), -craft.mass_flow]

    end = solve_ivp(rates, (0, burn.duration), burn.state, rtol=1e-9).y[3:6, -1]
    cut_off = np.abs(samples.time - burn.start - burn.duration).argmin()
    assert math.dist(end, samples.velocity[cut_off]) < burn.delta_v / 100


def test_csv_holds_the_samples_exactly(run):
    samples = stored(solved("tutorial-km")).trajectory
    assert run(f"export in.h5 -o out.csv --epoch {EPOCH}").err == ""
    table = rows("out.csv")
    for name, column in ("time_s", samples.time), ("vy_km_s", samples.velocity[:, 1]):
        assert [float(row[name]) for row in table] == column.tolist()
    labels = [table[0][name] for name in ("epoch", "time_system", "center", "frame", "object")]
    assert labels == [f"{EPOCH}.000000", "UTC", "EARTH", "EME2000", "in"]


def test_csv_keeps_a_problem_s_own_units(run):
    transfer = stored(solved("tutorial"))
    run("export in.h5 -o out.csv")
    last = rows("out.csv")[-1]
    assert float(last["mass"]) == pytest.approx(transfer.final_mass)
    assert (last["epoch"], last["time_system"]) == ("", "MET")


@pytest.mark.parametrize(
    ("name", "cell", "value"),
    [
        ('=SUM(1,"2")', '\'=SUM(1,"2")', '_SUM(1,"2")'),
        ("\t-1 stage", "'-1 stage", "-1 STAGE"),
        ("a\nMETA_STOP\r\n", "a META_STOP", "A META_STOP"),
        ("Égérie [km]", "Égérie [km]", "EGERIE _KM_"),
        ("x" * 300, "x" * 300, "X" * 200),
    ],
)
def test_the_user_s_text_stays_text(name, cell, value):
    stored(solved("tutorial-km"))
    for suffix in ("csv", "oem", "opm"):
        assert main(["export", "in.h5", "-o", f"out.{suffix}", "--name", name]) == 0
    assert rows("out.csv")[0]["object"] == cell
    assert fields("out.opm")["OBJECT_NAME"] == [value]
    assert set(fields("out.oem")["OBJECT_NAME"]) == {value}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("in.h5 -o out.oem --epoch 31/01/2030", "--epoch: expected a date"),
        ("in.h5 -o out.oem --epoch 1969-07-16", "from 1972"),
        ("in.h5 -o out.opm --epoch 9999-12-31T23:00", "after the year 9999"),
        ("in.h5 -o out.oem --frame ITRF2000", "turns with the body"),
        ("in.h5 -o out.oem --units km,kg,s", "already"),
        ("in.h5 -o out.oem --units km,s,kg", "--units: s is a unit of time"),
        ("in.h5 -o out.csv --time 5", "--time: csv has no use for it"),
        ("in.h5 -o out.yaml --epoch 2030-01-01", "--epoch: yaml has no use for it"),
        ("p.yaml -o out.oem", "Solve it first"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(run, options, message):
    stored(solved("tutorial-km"))
    result = run(f"export {options}")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert message in result.err
    assert not list(Path().glob("out.*"))


def test_a_failed_transfer_is_not_handed_on(run):
    stored(replace(solved("tutorial-km"), status="failed", reason="it misses"))
    result = run("export in.h5 -o out.oem")
    assert (result.status, Path("out.oem").exists()) == (1, False)
    assert "it misses" in result.err
