import h5py
import pytest

from orbpack import save_transfer
from support import solved


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("problem", lambda text: text.replace("burns: 2", "burns: 1"), "its problem allows 1"),
        ("impulsive_delta_v", lambda value: 2 * value, "the burns need less"),
        ("status", lambda _: "failed", "stored as failed"),
    ],
)
def test_verify_refuses_a_file_whose_flight_is_sound_but_whose_record_is_not(
    run, name, change, message
):
    save_transfer(solved("case-d-2-burns"), "out.h5")
    with h5py.File("out.h5", "r+") as file:
        file.attrs[name] = change(file.attrs[name])
    result = run("verify out.h5")
    assert result.status == 1
    assert message in result.err
