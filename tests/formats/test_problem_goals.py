"""The keys for deadlines, least time, free elements, fixed points and escape."""

import itertools
import math
from dataclasses import replace

import pytest

from formats.test_problem_file import AIR, BARE, read, refusal
from orbpack.formats.problem_file import parse_problem
from orbpack.formats.problem_writer import format_problem
from orbpack.model import Orbit, Problem, Spacecraft
from orbpack.model.orbit import state_at

SPEED = "velocity: [0, 7.5 km/s, 1 km/s]"


def written_and_read(problem):
    return parse_problem(format_problem(problem), "written")


@pytest.mark.parametrize(
    ("keys", "fields"),
    [
        ({"max_time": "2 days"}, {"max_time": 172800}),
        ({"time": "2 years"}, {"time": 63115200}),
        ({"objective": "Time", "max_delta_v": "4 km/s"}, {"objective": "time", "max_delta_v": 4}),
        ({"spacecraft": None}, {"spacecraft": Spacecraft.unspecified()}),
        (
            {"spacecraft": "{acceleration: 2 m/s^2}"},
            {"spacecraft": Spacecraft.constant_acceleration(2e-3)},
        ),
        (
            {"spacecraft": "{mass: 2 t, thrust: infinite, exhaust_speed: 3 km/s}"},
            {"spacecraft": Spacecraft(2000, math.inf, 3)},
        ),
        ({"initial": "{a: 6600 km, true_anomaly: free}"}, {}),
        ({"initial": "{a: 6600 km, true_anomaly: 0}"}, {"initial": Orbit(6600, true_anomaly=0)}),
        (
            {"final": "{a: 9000 km, i: 3, free: i}", "initial": "{a: 6600 km, i: 0}"},
            {"final": Orbit(9000, i=3, free={"i"})},
        ),
    ],
)
def test_a_key_sets_its_field_and_is_written_back(keys, fields):
    problem = read(**keys)
    assert problem == replace(read(), **fields) == written_and_read(problem)


def test_eclipses_are_read_and_written():
    problem = read(forces="{eclipse: true}", epoch="2030-01-31")
    assert written_and_read(problem).forces.eclipse


@pytest.mark.parametrize(
    ("text", "energy"), [("0", 0), ("-2 MJ/kg", -2), ("5e5 m2/s2", 0.5), ("3000 kJ/kg", 3)]
)
def test_an_energy_makes_an_escape_in_least_time(text, energy):
    problem = read(initial="{a: 7000 km, i: 28.5}", final=f"{{energy: {text}}}")
    assert problem == Problem.escape(problem.body, problem.spacecraft, Orbit(7000, i=28.5), energy)
    assert written_and_read(problem) == problem


@pytest.mark.parametrize(
    "orbit",
    [
        f"{{position: [7000 km, 0 km, 5e4 m], {SPEED}}}",
        f"{{position: [7000 km, 0, 50 km], {SPEED}}}",
        f"{{position: [7000, 0, 50, km], {SPEED}}}",
        f'{{position: "[7000, 0, 50] km", {SPEED}}}',
        "{position: [7000,0,50] km, velocity: [0, 7500, 1000]m/s}",
        "\n  Position: [7000, 0,\n    50]\tKM  # here\n  velocity: [0, 7.5, 1] km/s",
        f"\n  position:\n  - 7000 km\n  - 0\n  - 50 km\n  {SPEED}",
    ],
)
def test_a_state_is_a_point_of_its_orbit_however_the_unit_is_written(orbit):
    problem = read(initial=orbit, final="{a: 42241 km, i: 0}")
    state = state_at(problem.initial, problem.initial.true_anomaly, problem.body.mu)
    assert state == pytest.approx([7000, 0, 50, 0, 7.5, 1], abs=1e-9)
    assert written_and_read(problem) == problem


def test_a_state_has_all_its_angles():
    state = f"{{position: [7000 km, 0, 0], {SPEED}}}"
    assert "final.i: missing" in refusal(initial=state)
    assert read(initial=state, final="{a: 42241 km, i: 5, raan: 9}").final.raan == 9


SHAPES = {
    "a: 26000.1 km, e: 0.7": set(),
    "a: 7000 km, e: free": {"e"},
    "a: free, e: 0.9": {"a"},
    "a: free, e: free": {"a", "e"},
    "periapsis_altitude: free, apoapsis_altitude: FREE": {"a", "e"},
    "periapsis_altitude: 200.3 km, apoapsis_altitude: free": {"apoapsis"},
    "periapsis_altitude: free, apoapsis_altitude: 35786 km": {"periapsis"},
}
SIZED_PAIRS = [
    pair for pair in itertools.product(SHAPES, repeat=2) if any("a" not in SHAPES[s] for s in pair)
]


@pytest.mark.parametrize(("first", "last"), SIZED_PAIRS)
def test_free_elements_get_values_that_clear_the_body_and_survive_writing(first, last):
    problem = read(initial=f"{{{first}, i: 20, raan: free}}", final=f"{{{last}, i: free}}")
    assert (problem.initial.free, problem.final.free) == (
        SHAPES[first] | {"raan"},
        SHAPES[last] | {"i"},
    )
    assert problem.final.i == 20
    for text, orbit in ((first, problem.initial), (last, problem.final)):
        assert 6378.137 < orbit.periapsis <= orbit.apoapsis < 1e6
        assert "200.3" not in text or orbit.periapsis == pytest.approx(6578.437, rel=1e-14)
        assert "35786" not in text or orbit.apoapsis == pytest.approx(42164.137, rel=1e-14)
    assert "i: free" in format_problem(problem)
    assert written_and_read(problem) == problem


@pytest.mark.parametrize("free", [{"a", "argp"}, {"apoapsis"}])
def test_the_values_of_free_elements_given_in_python_survive_writing(free):
    problem = replace(read(BARE), final=Orbit(3, 0.2, 4, 5, 6, true_anomaly=7, free=free))
    assert written_and_read(problem) == problem


@pytest.mark.parametrize(
    ("keys", "start"),
    [
        ({"time": "5 h", "max_time": "6 h"}, "6: max_time: given with time"),
        ({"max_time": "5"}, "5: max_time: '5' needs a unit of time"),
        ({"max_delta_v": "1 km/s"}, "5: max_delta_v: limits a transfer of least time"),
        ({"forces": "{eclipse: true}"}, "5: forces.eclipse: the Sun's direction needs the date"),
        ({"spacecraft": "{acceleration: 0 m/s^2}"}, "2: spacecraft.acceleration: must be"),
        ({"spacecraft": "{acceleration: 1 m/s^2, mass: 1 t}"}, "2: spacecraft.mass: given with"),
        (
            {"spacecraft": None, "forces": f"{{drag: {{{AIR}, reference_radius: 6778 km}}}}"},
            "4: forces.drag: needs the spacecraft's mass",
        ),
        ({"final": "{energy: 1}"}, "4: final.energy: '1' needs a unit of energy"),
        ({"final": "{energy: 0, i: 5}"}, "4: final.i: given with energy"),
        ({"final": "{energy: 0}", "objective": "fuel"}, "5: objective: an energy is reached in"),
        ({"initial": "{energy: 0}"}, "3: initial.energy: unknown key"),
        ({"initial": "{a: free}", "final": "{energy: 0}"}, "3: initial: an escape needs the size"),
        ({"initial": "{a: free}", "final": "{a: free}"}, "4: final: the size of both orbits"),
        ({"final": "{a: 400 km, e: free}"}, "4: final.a: 400 km is inside Earth"),
        ({"final": "{a: free, e: 1}"}, "4: final.e: 1 is not an ellipse"),
        ({"final": "{a: 9000 km, free: [w]}"}, "4: final.free: unknown element 'w'"),
        ({"final": "{a: free, free: [i]}"}, "4: final.free: given beside the value free"),
        ({"final": f"{{{SPEED}}}"}, "4: final.position: missing"),
        ({"final": f"{{a: 9000 km, {SPEED}}}"}, "4: final.a: given with position or velocity"),
        *(
            ({"final": f"{{position: {position}, {SPEED}}}"}, f"4: final{start}")
            for position, start in {
                "[7000, 0, 0]": ".position: '7000' needs a unit of length",
                "[7000, 0] km": ".position: expected three numbers",
                "[7000 0 0] km": ".position: expected three numbers",
                "[7,000 km, 0, 0]": ".position: expected three numbers",
                "free": ".position: expected three numbers",
                "[7000 km, 0, 0] m": ".position: a number and the whole vector both have a unit",
                "[7000, 0, 0] km/s": ".position: km/s is a unit of speed",
                "[[7000 km], 0, 0]": ".position: expected a single value",
                "[0, 0, 0]": ".position: is the body's centre",
                "[7000, 0, 0] m": ": the orbit through this state passes inside the body",
                "[70000, 0, 0] km": ".velocity: e = 9.05393 with h",
                "[1e308, 0, 0] km": ".velocity: e = ",
            }.items()
        ),
    ],
)
def test_an_error_names_the_line_the_key_and_the_fault(keys, start):
    assert refusal(**keys).startswith(start)
