import json

import pytest

from formats.handmade import SCALED, handmade_transfer
from orbpack.formats.json_result import format_json
from orbpack.model import Transfer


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
    assert result.pop("notes") == list(transfer.notes)
    assert result.pop("units")["speed"] == "km/s"
    assert list(result) == [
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
