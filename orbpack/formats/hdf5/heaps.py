"""A file that withholds from the HDF5 library the damage on which it would hang.

HDF5 keeps text in "global heaps", which have no checksum. It steps through one by the sizes of
its objects, and up to version 2.0 at least it loops for ever, deaf to signals, on a step of zero.
"""

import io
from typing import Any

SIGNATURE = b"GCOL\x01"
HEADER = 16  # bytes, of a heap and of each object; the size is in the second half
ALIGNMENT = 8


class GuardedFile(io.BufferedReader):
    """Raises ``OSError`` on reading the start of a heap that its objects do not fill."""

    length_bytes = 8  # a file may declare fewer

    def readinto(self, buffer: Any) -> int:
        start, count = self.tell(), super().readinto(buffer)
        if bytes(memoryview(buffer)[: len(SIGNATURE)]) == SIGNATURE:
            self._require_whole_heap(start)
            self.seek(start + count)
        return count

    def _require_whole_heap(self, start: int) -> None:
        place, end = start + HEADER, start + self._header(start)[1]
        while end - place >= HEADER:
            index, size = self._header(place)
            # Object 0 is the free space, whose size includes its header.
            step = HEADER + size + -size % ALIGNMENT if index else size
            if not HEADER <= step <= end - place:
                raise OSError("a heap is damaged")
            place += step

    def _header(self, place: int) -> tuple[int, int]:
        self.seek(place)
        data = self.read(HEADER)
        size = data[HEADER // 2 :][: self.length_bytes]
        return int.from_bytes(data[:2], "little"), int.from_bytes(size, "little")
