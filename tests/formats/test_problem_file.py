import re
from datetime import UTC, datetime
from pathlib import Path

import pytest

from orbpack.formats.problem_file import load_problem, parse_problem
from orbpack.model import Body, InputError, Orbit, Problem, Spacecraft
from orbpack.model.orbit import orbit_vectors

ROOT = Path(__file__).parents[2]
LINES = {
    "body": "earth",
    "spacecraft": "{mass: 20980 kg, thrust: 9.918 kN, isp: 450 s}",
    "initial": "{a: 6600 km}",
    "final": "{a: 42241 km}",
}
BARE = {
    "body": "{mu: 1}",
    "spacecraft": "{mass: 10, thrust: 1e-3, exhaust_speed: 0.5}",
    "initial": "{a: 1}",
    "final": "{a: 2}",
}


def read(base=LINES, **changes):
    lines = (f"{key}: {value}\n" for key, value in (base | changes).items() if value is not None)
    return parse_problem("".join(lines), "p.yaml")


def refusal(base=LINES, **changes):
    with pytest.raises(InputError) as caught:
        read(base, **changes)
    assert re.fullmatch(r"p\.yaml:\d+: .*[.?]", str(caught.value))
    return str(caught.value).removeprefix("p.yaml:")


def test_a_physical_problem_is_held_in_km_kg_and_s():
    craft = Spacecraft(20980, 9.918, 450 * 9.80665e-3)
    assert read(burns=5) == Problem(Body.named("earth"), craft, Orbit(6600), Orbit(42241), 5)


def test_a_bare_mu_leaves_every_number_as_it_is():
    assert read(BARE) == Problem(Body(1), Spacecraft(10, 1e-3, 0.5), Orbit(1), Orbit(2))


def test_mu_with_a_unit_makes_the_problem_physical():
    body = read(body="{mu: 4e14 m^3/s^2, radius: 6e6 m, j2: 1e-3}").body
    assert body == Body(4e5, 6000, 1e-3, physical_units=True)


def test_g0_turns_isp_into_exhaust_speed():
    craft = read(BARE, spacecraft="{mass: 1, thrust: 1, isp: 3, g0: 2}").spacecraft
    assert craft.exhaust_speed == 6


def test_altitudes_count_from_the_radius():
    orbit = read(final="{periapsis_altitude: 200 km, apoapsis_altitude: 35786 km}").final
    assert (orbit.periapsis, orbit.apoapsis) == pytest.approx((6578.137, 42164.137))


def test_letter_case_is_free_in_keys_names_and_units():
    assert read(body="EARTH", final=None, Final="{A: 42241 KM}", Objective="Fuel") == read()


def test_forces_that_are_off_change_nothing():
    assert read(forces="{j2: false, drag: no, eclipse: Off}") == read()


def test_one_orbit_may_be_merged_into_the_other():
    problem = read(initial="&low {a: 7000 km, i: 5}", final="{<<: *low, i: 9}")
    assert problem.final == Orbit(7000, i=9)


@pytest.mark.parametrize(
    ("text", "epoch"),
    [
        ("2030-01-31", datetime(2030, 1, 31)),
        ("2030-01-31T12:30:00Z", datetime(2030, 1, 31, 12, 30, tzinfo=UTC)),
        ("2030-01-31 12:30 UTC", datetime(2030, 1, 31, 12, 30, tzinfo=UTC)),
    ],
)
def test_the_epoch_is_an_iso_date(text, epoch):
    assert read(epoch=text).epoch == epoch


@pytest.mark.parametrize(
    ("key", "value", "start"),
    [
        ("final", None, "1: final: missing"),
        ("burnz", 5, "5: burnz: unknown key. Did you mean burns?"),
        ("Body", "mars", "5: body: given twice, first on line 1"),
        ("body", "erth", "1: body: unknown body 'erth'"),
        ("body", "{radius: 1}", "1: body.mu: missing"),
        ("body", "{mu: -1}", "1: body.mu: must be greater than zero"),
        ("body", "{mu: 1}", "2: spacecraft.mass: '20980 kg' has a unit, but mu is a bare number"),
        ("spacecraft", "{mass: 1 t, thrust: 0 N, isp: 1 s}", "2: spacecraft.thrust: must be"),
        ("spacecraft", "{mass: 1 t, thrust: 1 N, isp: 0 s}", "2: spacecraft.isp: must be"),
        ("spacecraft", "{mass: 1 t, thrust: 1 N}", "2: spacecraft.isp: missing"),
        (
            "spacecraft",
            "{mass: 1 t, thrust: 1 N, isp: 1 s, exhaust_speed: 1 m/s}",
            "2: spacecraft.isp: given with exhaust_speed",
        ),
        (
            "spacecraft",
            "{mass: 1 t, thrust: 1 N, isp: 1 s, dry_mass: 2 t}",
            "2: spacecraft.dry_mass: must lie between",
        ),
        ("initial", "{a: 6600}", "3: initial.a: '6600' needs a unit of length"),
        ("initial", "{a: 400 km}", "3: initial.a: 400 km is inside Earth"),
        ("initial", "\n  a: 7000 km\n  e: 0.5", "5: initial.e: the periapsis, 3500 km, is inside"),
        ("initial", "\n  a: 7000 km\n  e: 1", "5: initial.e: 1 is not an ellipse"),
        ("initial", "{a: 7000 km, e: .nan}", "3: initial.e: expected a finite number"),
        ("initial", "{a: 7000 km, e: }", "3: initial.e: no value"),
        ("initial", "{a: 7000 km, inclination: 5}", "3: initial.inclination: unknown key. Did you"),
        ("initial", "{a: 6,600 km}", "3: initial.a: a comma in a number is ambiguous"),
        ("initial", "{a: 7000 km, e: 0,01}", "3: initial.e: a comma in a number is ambiguous"),
        ("initial", "\n  a: 6,600 km", "4: initial.a: '6,600 km' is ambiguous"),
        ("initial", "{a:6600 km}", "3: initial.a:6600 km: unknown key. Put a space after"),
        ("initial", "{a: [1, 2]}", "3: initial.a: expected a single value"),
        ("initial", "{a: 7000 km, i: !rad 1}", "3: initial.i: the tag '!rad' has no meaning"),
        ("initial", "6600 km", "3: initial: expected keys such as a, e, i"),
        ("initial", "{e: 0}", "3: initial.a: missing"),
        ("initial", "{periapsis_altitude: 9 km}", "3: initial.apoapsis_altitude: missing"),
        ("initial", "{a: 9 km, apoapsis_altitude: 9 km}", "3: initial.a: given with an altitude"),
        (
            "initial",
            "{periapsis_altitude: 9 km, apoapsis_altitude: 8 km}",
            "3: initial.apoapsis_altitude: less than periapsis_altitude",
        ),
        ("initial", "&loop {<<: *loop}", "3: initial.<<: can merge only one plain mapping"),
        ("burns", 0, "5: burns: expected a whole number from 1"),
        ("burns", 2.5, "5: burns: expected a whole number"),
        ("burns", "yes", "5: burns: expected a finite number"),
        ("objective", "mass", "5: objective: unknown objective"),
        ("forces", "{j2: maybe}", "5: forces.j2: expected true or false"),
        ("epoch", "01/02/2030", "5: epoch: '01/02/2030' is not a date in ISO 8601 order"),
        ("epoch", "2030-02-30", "5: epoch: '2030-02-30' is not a date"),
    ],
)
def test_an_error_names_the_line_the_key_and_the_fault(key, value, start):
    assert refusal(**{key: value}).startswith(start)


def test_a_bare_system_knows_neither_g0_nor_a_radius():
    assert "Add g0, or give exhaust_speed" in refusal(
        BARE, spacecraft="{mass: 1, thrust: 1, isp: 3}"
    )
    assert "Add radius" in refusal(BARE, final="{periapsis_altitude: 1, apoapsis_altitude: 1}")


@pytest.mark.parametrize(
    ("given", "other", "asked"),
    [
        ("i: 0, raan: 0, argp: 0, e: 0.1", "e: 0.1", None),
        ("i: 28.5", "e: 0", "i"),
        ("i: 10, raan: 30", "i: 5", "raan"),
        ("i: 10, raan: 30", "i: 0", None),
        ("i: 10, raan: 30", "i: 180", None),
        ("i: 0, raan: 30", "i: 5", None),
        ("i: 10, raan: 30", "i: 0, e: 0.1", "raan"),
        ("i: 10, raan: 30", "i: 0, e: 0.1, argp: 0", None),
        ("e: 0.1, argp: 40", "e: 0.2", "argp"),
        ("e: 0.1, argp: 40", "e: 0", None),
        ("argp: 40", "e: 0.2", None),
        ("i: 10, argp: 40", "i: 5, e: 0.2", "argp"),
        ("i: free", "e: 0", None),
        ("i: 10, raan: free", "i: 5", None),
        ("i: 10, raan: 30", "i: 5, raan: free", None),
        ("i: 10, raan: 30", "i: free", "raan"),
        ("i: free, raan: 30", "i: 5", "raan"),
        ("i: 10, raan: 30", "i: 0, true_anomaly: 0", "raan"),
        ("i: 10, raan: 30", "i: 0, e: free, argp: free", None),
        ("e: 0.1, argp: 40", "e: free", "argp"),
        ("e: free, argp: 40", "e: 0.1", "argp"),
        ("e: 0.1, argp: free", "e: 0.2", None),
        ("e: 0.1, argp: 40", "true_anomaly: 10", "argp"),
        ("argp: 40, true_anomaly: 10", "e: 0", None),
        ("e: 0.1, argp: 40", "e: 0.2, raan: free", None),
        ("e: 0.1, argp: 40, i: 5", "e: 0.2, i: 5, raan: free", "argp"),
        ("argp: 40", "e: 0.2, i: free", "argp"),
        ("argp: 40, i: 5", "e: 0.2, i: 5, raan: free", "argp"),
    ],
)
@pytest.mark.parametrize(("one", "two"), [("initial", "final"), ("final", "initial")])
def test_an_angle_left_out_is_asked_for_only_where_it_matters(given, other, asked, one, two):
    orbits = {one: f"{{a: 1, {given}}}", two: f"{{a: 2, {other}}}"}
    if asked:
        assert f"{two}.{asked}: missing" in refusal(BARE, **orbits)
    else:
        read(BARE, **orbits)


@pytest.mark.parametrize("path", sorted(ROOT.glob("configs/*.yaml")), ids=lambda path: path.stem)
def test_every_config_loads_with_the_burns_that_its_name_promises(path):
    burns = load_problem(path).burns
    assert not path.stem.endswith("-burns") or path.stem.endswith(f"-{burns}-burns")


def test_the_3d_tutorial_has_the_manuals_angular_momenta():
    problem = load_problem(str(ROOT / "configs/tutorial-3d.yaml"))
    momenta = [*orbit_vectors(problem.initial, 1)[0], *orbit_vectors(problem.final, 1)[0]]
    assert momenta == pytest.approx([0.4771587603, 0, 0.8788171127, 0, 0, 2.529851774], abs=1e-15)


def test_the_examples_in_the_manual_load():
    examples = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/problem-file.md").read_text(), re.S)
    assert [parse_problem(text, "example") for text in examples]


AIR = "density: 2e-12 kg/m^3, scale_height: 60 km, area: 10 m^2, cd: 2.2"


def test_time_and_forces_are_held_in_km_kg_and_s():
    problem = read(time="5 h", forces=f"{{j2: yes, drag: {{{AIR}, reference_radius: 6778 km}}}}")
    assert (problem.time, problem.forces.j2) == (18000, True)
    assert tuple(vars(problem.forces.drag).values()) == pytest.approx((2e-3, 6778, 60, 1e-5, 2.2))


def test_forces_that_cannot_be_meant_are_refused():
    assert "not the altitude" in refusal(forces=f"{{drag: {{{AIR}, reference_radius: 400 km}}}}")
    assert "forces.j2: needs the body's j2" in refusal(BARE, forces="{j2: true}")
