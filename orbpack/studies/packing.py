"""A transfer as bytes: an ordinary result file, compressed."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from orbpack.analysis.checks import checked
from orbpack.formats.hdf5 import load_transfer, save_transfer
from orbpack.model import Trajectory, Transfer


def pack(transfer: Transfer) -> bytes:
    """Leave out the samples, which are most of a file, if flying the burns gives them again."""
    bare = replace(transfer, trajectory=None)
    is_redundant = transfer.steering != "table" and _same(_flown(bare), transfer.trajectory)
    with _scratch_file() as path:
        save_transfer(bare if is_redundant else transfer, path)
        return zlib.compress(path.read_bytes(), level=1)


def unpack(data: bytes) -> Transfer:
    """Raise ``ValueError`` if the bytes are damaged."""
    with _scratch_file() as path:
        try:
            path.write_bytes(zlib.decompress(data))
        except zlib.error as error:
            raise ValueError(error) from None
        transfer = load_transfer(path)
    return transfer if transfer.trajectory else replace(transfer, trajectory=_flown(transfer))


def _flown(transfer: Transfer) -> Trajectory | None:
    return checked(transfer).trajectory


def _same(first: Trajectory | None, second: Trajectory | None) -> bool:
    if first is None or second is None:
        return first is second
    return all(map(np.array_equal, vars(first).values(), vars(second).values()))


@contextmanager
def _scratch_file() -> Iterator[Path]:
    with TemporaryDirectory(prefix="orbpack-") as folder:
        yield Path(folder, "case.h5")
