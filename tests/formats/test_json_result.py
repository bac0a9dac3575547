import json
import math
from dataclasses import replace

import numpy as np
import pytest

import orbpack
import support
from formats.handmade import (
    PHYSICAL,
    SCALED,
    coast_transfer,
    escape_transfer,
    handmade_transfer,
    hohmann_transfer,
)
from orbpack.formats.json_result import format_json
from orbpack.model import Orbit, Transfer
from orbpack.model.orbit import state_at
from orbpack.model.transfer import Figure


def strictly_parsed(transfer):
    return json.loads(format_json(transfer), parse_constant=pytest.fail)


def test_json_carries_every_digit_of_the_transfer():
    transfer = handmade_transfer()
    result = strictly_parsed(transfer)
    totals = ["final_mass", "delta_v", "transfer_time", "burn_time", "impulsive_delta_v"]
    for key in ["status", *totals, "solve_seconds"]:
        assert result.pop(key) == getattr(transfer, key)
    assert result.pop("burns") == [
        {"start": burn.start, "duration": burn.duration, "delta_v": burn.delta_v}
        for burn in transfer.burns
    ]
    used = transfer.problem.spacecraft.mass - transfer.final_mass
    assert result.pop("propellant") == pytest.approx(used)
    assert result.pop("notes") == list(transfer.notes)
    assert result.pop("units")["speed"] == "km/s"
    assert list(result) == [
        "revolutions",
        "final_coast",
        "steering",
        "departure",
        "arrival",
        "alternatives",
        "checks",
    ]


def test_an_infinite_check_value_is_null():
    check = strictly_parsed(handmade_transfer())["checks"][1]
    assert (check["name"], check["value"], check["verdict"]) == ("clearance", None, "pass")


def test_a_failure_has_a_reason_and_null_totals():
    result = strictly_parsed(Transfer(SCALED, (), method="none", reason="nothing converged"))
    assert (result["status"], result["reason"]) == ("failed", "nothing converged")
    assert result["final_mass"] is None


def test_impulses_are_the_vectors_of_hohmanns_transfer():
    result = strictly_parsed(hohmann_transfer(wait=0.5))
    first, second = result["impulses"]
    assert (first["time"], second["position"]) == (0.5, [-4, 0, 0])
    assert first["delta_v"] == pytest.approx([0, math.sqrt(1.6) - 1, 0])
    assert second["delta_v"] == pytest.approx([0, math.sqrt(0.1) - 0.5, 0])
    assert result["departure"]["true_anomaly"] == pytest.approx(360 - math.degrees(0.5))
    assert result["primer_history"]["magnitude"] == [1] * 4
    assert result["final_mass"] is None
    assert result["alternatives"] == [
        {"burns": 2, "final_mass": None, "delta_v": 0.75, "transfer_time": 30.5}
    ]


@pytest.mark.parametrize(("energy", "a"), [(0, None), (2, pytest.approx(-398600.4418 / 4))])
def test_an_escape_has_its_figures_its_steering_and_an_open_orbit(energy, a):
    transfer = escape_transfer(energy)
    result = strictly_parsed(transfer)
    assert (result["final_radius"], result["revolutions"]) == (13200, 1.25)
    assert result["steering_history"] == {"time": [0, transfer.burn_time], "angle": [-1.5, 2.5]}
    assert result["arrival"]["a"] == a
    assert '"angle": [-1.5, 2.5]' in format_json(transfer)


def test_a_figure_replaces_no_other_key_and_text_is_left_alone():
    note = "[\n  1,\n  2\n]"
    transfer = replace(coast_transfer(), figures=(Figure("status", 1),), notes=(note,))
    result = strictly_parsed(transfer)
    assert (result["status"], result["notes"], result["arrival"]) == ("extremal", [note], None)


@pytest.mark.parametrize("free", [{"a", "e"}, {"i", "raan"}, {"argp"}, {"apoapsis"}])
def test_the_values_found_for_free_elements_give_the_state_at_arrival(free):
    reached, mu = Orbit(20000, 0.3, 40, 50, 60), PHYSICAL.body.mu
    asked = Orbit(14000, 0, 40, 50, 60) if "apoapsis" in free else reached
    asked = replace(asked, free=free, **{n: getattr(asked, n) / 2 for n in free - {"apoapsis"}})
    transfer = handmade_transfer(replace(PHYSICAL, final=asked))
    samples = transfer.trajectory
    samples.position[-1], samples.velocity[-1] = np.split(state_at(reached, 250, mu), 2)
    expected = {"a": 20000, "e": 0.3, "i": 40, "raan": 50, "argp": 60, "true_anomaly": 250}
    if "apoapsis" in free:
        expected |= {"periapsis_altitude": 7621.863, "apoapsis_altitude": 19621.863}
    assert strictly_parsed(transfer)["arrival"] == pytest.approx(expected, rel=1e-13)


def test_a_failed_transfer_arrives_where_it_flew_and_not_where_it_was_sent():
    transfer = replace(handmade_transfer(), status="failed")
    assert strictly_parsed(transfer)["arrival"]["a"] == pytest.approx(6 * 6600)


def test_an_angle_that_rounding_puts_below_zero_is_not_a_whole_turn():
    transfer = handmade_transfer()
    transfer.trajectory.position[-1, 1] = -1e-9
    assert strictly_parsed(transfer)["arrival"]["true_anomaly"] == 0


def test_a_hohmann_transfer_takes_half_a_revolution():
    hohmann = orbpack.impulse(support.problem((1.0,), (2.0,), None))
    assert strictly_parsed(hohmann)["revolutions"] == pytest.approx(0.5)
