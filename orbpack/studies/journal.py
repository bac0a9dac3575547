"""The log of finished cases, which is whole up to its last entry whenever the process dies."""

import json
import os
import struct
import zlib
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from .outcome import PENDING, Outcome

CHECKSUM = struct.Struct("<I")  # of the rest of the entry
SIZES = struct.Struct("<QQ")  # of the entry's two parts: JSON, and any bytes
ABSENT = 0  # no case starts at this offset, since the study's identity does


class Journal:
    """An append-only file: the identity of a study, then an entry for each finished case.

    An entry that is torn or damaged ends the journal, so the cases from there on are solved again.
    Only an offset and a flag are held for each case.
    """

    def __init__(self, path: Path, cases: int) -> None:
        """Open the journal, whose ``identity`` is None if it is new."""
        self.path = path
        self.offsets = np.full(cases, ABSENT, dtype=np.int64)
        self.failed = np.zeros(cases, dtype=bool)
        self._file = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        self._size = os.fstat(self._file).st_size
        first = self._read(0)
        self.identity: dict[str, str] | None = first and json.loads(first[0])
        self._end = first[2] if first else 0

    def close(self) -> None:
        os.close(self._file)

    def begin(self, identity: dict[str, str]) -> None:
        """Empty the journal, for a study with this identity."""
        os.ftruncate(self._file, 0)
        self._end = 0
        self._write(identity, b"")
        self.identity = identity

    def replay(self) -> None:
        """Find the finished cases, and cut off whatever follows them."""
        while entry := self._read(self._end):
            self._note(_outcome(*entry[:2]), self._end)
            self._end = entry[2]
        os.ftruncate(self._file, self._end)

    def append(self, outcomes: Iterable[Outcome]) -> None:
        """Add finished cases, and return once they are on the disk."""
        for outcome in outcomes:
            start = self._end
            row = {name: value for name, value in vars(outcome).items() if name != "result"}
            self._write(row, outcome.result)
            self._note(outcome, start)
        os.fsync(self._file)

    def __getitem__(self, case: int) -> Outcome:
        if self.offsets[case] == ABSENT:
            return Outcome(case, PENDING)
        entry = self._read(int(self.offsets[case]))
        if entry is None:
            raise OSError(f"{self.path.name} has been damaged")
        return _outcome(*entry[:2])

    def _note(self, outcome: Outcome, offset: int) -> None:
        self.offsets[outcome.case] = offset
        self.failed[outcome.case] = outcome.status == "failed"

    def _write(self, row: object, data: bytes) -> None:
        text = json.dumps(row).encode()
        body = SIZES.pack(len(text), len(data)) + text + data
        entry, written = CHECKSUM.pack(zlib.crc32(body)) + body, 0
        while written < len(entry):
            written += os.pwrite(self._file, entry[written:], self._end + written)
        self._size = self._end = self._end + written

    def _read(self, offset: int) -> tuple[bytes, bytes, int] | None:
        """Return the two parts of an entry and the offset of the next, if the entry is whole."""
        start = offset + CHECKSUM.size + SIZES.size
        head = os.pread(self._file, start - offset, offset)
        if len(head) < start - offset:
            return None
        text_size, data_size = SIZES.unpack_from(head, CHECKSUM.size)
        end = start + text_size + data_size
        if end > self._size:
            return None
        parts = os.pread(self._file, end - start, start)
        if zlib.crc32(head[CHECKSUM.size :] + parts) != CHECKSUM.unpack_from(head)[0]:
            return None
        return parts[:text_size], parts[text_size:], end


def _outcome(text: bytes, result: bytes) -> Outcome:
    row = json.loads(text)
    row["numbers"] = {name: tuple(pair) for name, pair in row["numbers"].items()}
    return Outcome(**row, result=result)
