import fcntl
import math
from dataclasses import replace

import h5py
import numpy as np
import pytest

from formats.handmade import PHYSICAL, SCALED, handmade_transfer
from orbpack.formats.hdf5 import ConsistencyError, load_transfer, save_transfer
from orbpack.model import InputError, Transfer

REQUIRED = {"format_version", "orbpack_version", "method", "status", "problem"}
REQUIRED |= {"mu", "thrust", "exhaust_speed"}


@pytest.fixture
def path(tmp_path):
    save_transfer(handmade_transfer(), tmp_path / "out.h5")
    return tmp_path / "out.h5"


@pytest.mark.parametrize("problem", [PHYSICAL, SCALED])
@pytest.mark.parametrize("count", [0, 1, 100])
def test_a_saved_transfer_loads_equal(path, problem, count):
    transfer = handmade_transfer(replace(problem, burns=100), count)
    save_transfer(transfer, str(path))
    loaded = load_transfer(str(path))
    assert (loaded, loaded.solve_seconds) == (transfer, transfer.solve_seconds)
    np.testing.assert_equal(vars(loaded.trajectory), vars(transfer.trajectory))


def test_a_failed_transfer_keeps_its_reason(path):
    transfer = Transfer(SCALED, (), method="none", reason="nothing converged")
    save_transfer(transfer, path)
    assert load_transfer(path) == transfer


def test_the_layout_is_format_version_1(path):
    with h5py.File(path) as file:
        assert set(file.attrs) >= REQUIRED
        assert (file.attrs["format_version"], file.attrs["thrust"]) == (1, 9.918)
        assert "thrust: kg km/s^2" in file.attrs["units"]
        datasets = {**file["burns"], **file["trajectory"]}
        assert all(dataset.attrs["units"] for dataset in datasets.values())
        assert datasets["velocity"].attrs["units"] == "km/s"
        assert {name: dataset.shape for name, dataset in datasets.items()} == {
            **dict.fromkeys(["start", "duration"], (5,)),
            **dict.fromkeys(["state", "costate"], (5, 7)),
            **dict.fromkeys(["time", "mass", "throttle"], (10,)),
            **dict.fromkeys(["switching_function", "hamiltonian"], (10,)),
            **dict.fromkeys(["position", "velocity", "thrust_direction"], (10, 3)),
        }


def test_a_file_from_another_writer_needs_none_of_the_extras(path):
    with h5py.File(path, "r+") as file:
        del file["checks"]
        for name in set(file.attrs) - REQUIRED:
            del file.attrs[name]
        file.attrs.update(status=np.bytes_("extremal"), format_version=[1])
    bare = replace(handmade_transfer(), checks=(), notes=(), impulsive_delta_v=None)
    assert load_transfer(path) == bare


def test_reading_takes_no_lock(path):
    with path.open("rb") as holder:
        fcntl.flock(holder, fcntl.LOCK_EX)
        assert load_transfer(path).status == "extremal"


@pytest.mark.parametrize(
    ("size", "message"), [(0, "not an HDF5 file"), (100, "cut short"), (-100, "cut short")]
)
def test_a_truncated_file_is_bad_input(path, size, message):
    path.write_bytes(path.read_bytes()[:size])
    with pytest.raises(InputError, match=message):
        load_transfer(path)


def test_a_missing_file_is_bad_input(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        load_transfer(tmp_path / "absent.h5")


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("format_version", None, "not an orbpack result"),
        ("format_version", 3, "format version 3, .* Upgrade orbpack"),
        ("status", "great", "unknown status 'great'"),
        ("mu", None, "attribute mu of / is missing"),
        ("mu", "one", "attribute mu is not a number"),
        ("problem", 5, "attribute problem is not text"),
        ("problem", "body: earth", r"out.h5: problem:1: initial: missing"),
        ("notes", [1, 2], "attribute notes is not text"),
        ("/burns", None, "/burns/start is missing"),
        ("/burns/start", 1.0, "not an array of numbers"),
        ("/burns/duration", ["a"] * 5, "not an array of numbers"),
        ("/burns/state", np.ones((5, 6)), r"shape \(5, 6\), not \(5, 7\)"),
        ("/trajectory/mass", np.ones(3), r"shape \(3,\), not \(10,\)"),
    ],
)
def test_a_file_of_the_wrong_form_is_bad_input(path, name, value, message):
    with h5py.File(path, "r+") as file:
        owner = file if name.startswith("/") else file.attrs
        del owner[name]
        if value is not None:
            owner[name] = value
    with pytest.raises(InputError, match=message) as caught:
        load_transfer(path)
    assert type(caught.value) is InputError


@pytest.mark.parametrize("name", ["mu", "thrust", "exhaust_speed", "final_mass", "delta_v"])
@pytest.mark.parametrize("factor", [1 + 1e-8, math.nan])
def test_an_attribute_that_contradicts_the_rest_is_inconsistent(path, name, factor):
    with h5py.File(path, "r+") as file:
        file.attrs[name] *= factor
    with pytest.raises(ConsistencyError, match=f"{name} is .*, but the stored"):
        load_transfer(path)


@pytest.mark.parametrize(
    ("name", "index", "value", "message"),
    [
        ("burns/costate", (1, 2), math.nan, "not finite"),
        ("burns/duration", 1, -5, "burn 2 has a length of -5"),
        ("burns/duration", 4, 1e9, "burn 5 uses more than"),
        ("burns/start", 0, -1, "burn 1 starts before departure"),
        ("burns/start", 0, 1e-3, "burn 1 does not start at departure"),
        ("burns/start", 2, 1, "burn 3 starts before the previous cut-off"),
        ("burns/state", (0, 6), 0, "burn 1 starts with a mass of 0"),
        ("burns/state", (0, 0), 0, "burn 1 starts at the body's centre"),
        ("burns/costate", 3, 0, "burn 4 has a zero primer"),
        ("trajectory/position", 3, math.inf, "not finite"),
        ("trajectory/time", 3, 0, "runs backwards"),
    ],
)
def test_a_value_that_cannot_be_propagated_is_inconsistent(path, name, index, value, message):
    with h5py.File(path, "r+") as file:
        file[name][index] = value
    with pytest.raises(ConsistencyError, match=message):
        load_transfer(path)
