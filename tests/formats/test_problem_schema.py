import json

import pytest
import yaml
from jsonschema import Draft7Validator

from orbpack import Drag, Forces, InputError, load_problem
from orbpack.formats import problem_file, problem_orbits
from orbpack.formats.problem_schema import format_schema, problem_schema
from orbpack.formats.problem_writer import format_problem
from orbpack.formats.units import SPELLINGS, UNITS
from orbpack.model.keys import declared
from support import ROOT

SCHEMA = json.loads(format_schema())
VALIDATOR = Draft7Validator(SCHEMA)
BASE = {
    "body": "earth",
    "spacecraft": "{mass: 1000 kg, thrust: 1 kN, isp: 300 s}",
    "initial": "{a: 7000 km}",
    "final": "{a: 9000 km}",
}


def keys(schema):
    """Return the keys of every section that a schema allows."""
    if "$ref" in schema:
        return keys(SCHEMA["definitions"][schema["$ref"].rpartition("/")[2]])
    choices = schema.get("anyOf", []) + schema.get("allOf", [])
    return set(schema.get("properties", ())).union(*map(keys, choices))


def verdicts(**changes):
    """Return whether the reader, and whether the schema, takes a problem."""
    text = "".join(f"{key}: {value}\n" for key, value in (BASE | changes).items() if value)
    try:
        read = bool(problem_file.parse_problem(text, "p.yaml"))
    except InputError:
        read = False
    return read, VALIDATOR.is_valid(yaml.safe_load(text))


def test_the_published_file_is_the_schema_and_a_valid_one():
    Draft7Validator.check_schema(problem_schema())
    assert (ROOT / "docs/problem.schema.json").read_text() == format_schema(), "run make generate"


def test_the_schema_has_exactly_the_reader_s_keys():
    top = SCHEMA["properties"]
    assert keys(SCHEMA) == set(problem_file.KEYS)
    assert keys(top["body"]) == set(problem_file.BODY_KEYS)
    assert keys(top["spacecraft"]) == set(problem_file.SPACECRAFT_KEYS)
    assert keys(top["initial"]) == set(problem_orbits.KEYS)
    assert keys(top["final"]) == set(problem_orbits.FINAL_KEYS)
    assert keys(top["forces"]) == set(declared(Forces))
    assert keys(top["forces"]["properties"]["drag"]) == set(declared(Drag))


@pytest.mark.parametrize("path", sorted(ROOT.glob("configs/*.yaml")), ids=lambda path: path.stem)
def test_every_config_is_valid_as_given_and_as_stored(path):
    VALIDATOR.validate(yaml.safe_load(path.read_text()))
    VALIDATOR.validate(yaml.safe_load(format_problem(load_problem(path))))


@pytest.mark.parametrize("kind", UNITS)
def test_every_spelling_of_a_unit_is_valid(kind):
    quantity = Draft7Validator(SCHEMA["definitions"][kind.replace(" ", "_")])
    for unit in UNITS[kind]:
        for word in (unit, unit.upper(), unit.replace("^", ""), *SPELLINGS.get(unit, ())):
            quantity.validate(f"1.5e3 {word}")


@pytest.mark.parametrize(
    "changes",
    [
        {"body": "Earth", "epoch": "2030-01-31T12:00:00Z", "forces": "{eclipse: yes, drag: off}"},
        {"body": "{mu: 398600 km3/s2, radius: 6378km, j2: 1e-3}", "max_time": "2 days"},
        {"spacecraft": None, "objective": "time", "max_delta_v": "900 m/s"},
        {"spacecraft": "{acceleration: 1 mm/s^2}", "final": "{energy: 0}"},
        {"initial": "{position: [7000, 0, 0, km], velocity: [0, 7.6 km/s, 0]}"},
        {"final": "{a: 9000 km, e: free, i: free, raan: free, argp: free}", "burns": "3.0"},
        {"final": "{a: 9000 km, free: [e, i], true_anomaly: 1 rad}"},
    ],
    ids=str,
)
def test_the_schema_takes_what_the_reader_takes(changes):
    assert verdicts(**changes) == (True, True)


@pytest.mark.parametrize(
    "changes",
    [
        {"body": "pluto"},
        {"burn": "3"},
        {"burns": "2.5"},
        {"final": None},
        {"final": "{a: 9000}"},
        {"final": "{a: 9000 kg}"},
        {"final": "{a: 9000 km, e: 1}"},
        {"final": "{a: 9000 km, energy: 0}"},
        {"final": "{periapsis_altitude: 300 km}"},
        {"initial": "{energy: 0}"},
        {"initial": "{position: [7000 km, 0], velocity: [0, 7.6 km/s, 0]}"},
        {"spacecraft": "{mass: 1000 kg, thrust: 1 kN}"},
        {"spacecraft": "{mass: 1000 kg, acceleration: 1 m/s^2}"},
        {"forces": "{drag: true}"},
        {"objective": "money"},
        {"epoch": "31/01/2030"},
    ],
    ids=str,
)
def test_the_schema_refuses_what_the_reader_refuses(changes):
    assert verdicts(**changes) == (False, False)
