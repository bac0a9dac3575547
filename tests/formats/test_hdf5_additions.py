"""The optional parts of a result file: coasts at the ends, impulses, escapes and other optima."""

import math
from dataclasses import replace

import h5py
import numpy as np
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
from orbpack.formats.hdf5 import ConsistencyError, load_transfer, save_transfer
from orbpack.model import Forces, InputError

TRANSFERS = {
    "impulses": hohmann_transfer(),
    "weighed": hohmann_transfer(replace(IMPULSIVE, spacecraft=SCALED.spacecraft)),
    "coasts": replace(hohmann_transfer(wait=0.5), final_coast=0.25),
    "escape": escape_transfer(),
    "table": replace(escape_transfer(3.0), steering="table"),
    "no burn": coast_transfer(),
    "helped by J2": replace(
        handmade_transfer(replace(PHYSICAL, forces=Forces(j2=True))), impulsive_delta_v=9.0
    ),
}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "out.h5"


@pytest.mark.parametrize("transfer", TRANSFERS.values(), ids=TRANSFERS)
def test_a_saved_transfer_loads_equal(path, transfer):
    save_transfer(transfer, path)
    loaded = load_transfer(path)
    assert loaded == transfer
    np.testing.assert_equal(*(t.trajectory and vars(t.trajectory) for t in (loaded, transfer)))


def test_least_time_has_costates_in_time_and_constant_acceleration_no_final_mass(path):
    save_transfer(escape_transfer(), path)
    with h5py.File(path) as file:
        assert file["burns/costate"].attrs["units"] == "s/km, s^2/km, s/kg"
        assert file["trajectory/hamiltonian"].attrs["units"] == "1"
        assert (file.attrs["thrust"], file.attrs["exhaust_speed"]) == (1e-3, math.inf)
        assert "final_mass" not in file.attrs


@pytest.mark.parametrize(
    ("case", "name", "value", "error", "message"),
    [
        ("impulses", "/burns/delta_v", None, ConsistencyError, "burn 1 has a length of 0"),
        ("impulses", "/burns/delta_v", [0.2, -0.1], ConsistencyError, "has a length of 0"),
        ("impulses", "/burns/delta_v", [0.2, 0.1], ConsistencyError, "the stored burns give 0.3"),
        ("impulses", "/burns/delta_v", [0.2], InputError, r"shape \(1,\), not \(2,\)"),
        ("impulses", "/burns/duration", [0, 1], ConsistencyError, "burn 1 has a length of 0"),
        ("impulses", "/alternatives/delta_v", None, InputError, "delta_v is missing"),
        ("coasts", "/departure", None, ConsistencyError, "/departure is missing"),
        ("coasts", "/departure/state", np.zeros(7), ConsistencyError, "/departure has no mass"),
        ("coasts", "/departure/state", np.ones(6), InputError, r"shape \(6,\), not \(7,\)"),
        ("coasts", "/departure/costate", [math.nan] * 7, ConsistencyError, "not finite"),
        ("coasts", "final_coast", -1, ConsistencyError, "final_coast is -1"),
        ("coasts", "final_coast", None, ConsistencyError, "transfer_time is"),
        ("no burn", "/departure", None, ConsistencyError, "it is one coast"),
        ("escape", "steering", None, ConsistencyError, "zero primer"),
        ("escape", "steering", "by eye", InputError, "unknown steering 'by eye'"),
        ("escape", "exhaust_speed", 1e300, ConsistencyError, "the stored problem gives inf"),
        ("table", "/trajectory", None, ConsistencyError, "steered by the table"),
    ],
)
def test_a_changed_part_is_refused(path, case, name, value, error, message):
    save_transfer(TRANSFERS[case], path)
    with h5py.File(path, "r+") as file:
        owner = file if name.startswith("/") else file.attrs
        del owner[name]
        if value is not None:
            owner[name] = value
    with pytest.raises(InputError, match=message) as caught:
        load_transfer(path)
    assert type(caught.value) is error
