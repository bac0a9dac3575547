"""Files as a release wrote them. They are never regenerated: every later release must open them."""

from pathlib import Path

import pytest

import orbpack
from orbpack.verify.verification import verify

STORED = Path(__file__).parent / "stored"


def test_format_version_1_opens_whole_and_verifies():
    transfer = orbpack.load_transfer(STORED / "version-1.h5")
    assert (transfer.status, len(transfer.burns), len(transfer.checks)) == ("extremal", 6, 9)
    assert transfer.final_mass == pytest.approx(1551.68793328, abs=1e-8)
    assert transfer.problem.spacecraft.dry_mass == 1200
    assert transfer.trajectory.time[-1] == pytest.approx(transfer.transfer_time)
    assert verify(transfer).status == "extremal"
