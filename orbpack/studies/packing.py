"""A transfer as bytes: an ordinary result file, compressed.

It is made in memory, so that a worker's full or missing disk cannot fail a case.
"""

import zlib
from dataclasses import replace

import numpy as np

from orbpack.formats.hdf5 import file_image, transfer_in
from orbpack.model import Trajectory, Transfer
from orbpack.model.transfer import law_of
from orbpack.propagation.compiled import checked


def pack(transfer: Transfer) -> bytes:
    """Leave out the samples, which are most of a file, if the burns give them again."""
    bare = replace(transfer, trajectory=None)
    is_redundant = not law_of(transfer).by_table and _same(_propagated(bare), transfer.trajectory)
    return zlib.compress(file_image(bare if is_redundant else transfer), level=1)


def unpack(data: bytes) -> Transfer:
    """Raise ``ValueError`` if the bytes are damaged."""
    try:
        transfer = transfer_in(zlib.decompress(data), "the case")
    except zlib.error as error:
        raise ValueError(error) from None
    return transfer if transfer.trajectory else replace(transfer, trajectory=_propagated(transfer))


def _propagated(transfer: Transfer) -> Trajectory | None:
    return None if transfer.averaged else checked(transfer).trajectory


def _same(first: Trajectory | None, second: Trajectory | None) -> bool:
    if first is None or second is None:
        return first is second
    return all(map(np.array_equal, vars(first).values(), vars(second).values()))
