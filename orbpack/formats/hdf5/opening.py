"""Opening any of orbpack's HDF5 files, so that a wrong or damaged one is bad input."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from orbpack.model import InputError

from ..text import StrPath, unreadable
from .heaps import GuardedFile
from .values import FormError, read_number, read_text

# What h5py raises for a damaged file depends on where the damage is.
DAMAGE = (OSError, KeyError, ValueError, TypeError, RuntimeError, OverflowError, MemoryError)


class Content(NamedTuple):
    """A kind of file: the command that writes it, what to do with one, and its version's key."""

    name: str
    writer: str
    use: str
    version_key: str = "format_version"


RESULT = Content("result", "solve", "Open it with orbpack show.")
STUDY = Content("study", "sweep", "Take a case out of it with orbpack sweep --extract.")
GUIDANCE = Content("guidance file", "guide", "Give the result that it guides.", "guidance_version")
CONTENTS = {"sweep": STUDY, "guidance": GUIDANCE}  # by the root attribute `kind`; a result has none


def content_of(path: StrPath) -> Content:
    """Return what a file says that it is."""
    with _opened(path, "Give a file that orbpack wrote.") as file:
        return _content(file)


@contextmanager
def open_hdf5(
    path: StrPath, wanted: Content, version: int, image: bytes | None = None
) -> Iterator[Any]:
    """Open a file for reading, or else its ``image`` in memory, of any format up to ``version``.

    Any fault found in the block is bad input, with the file's name.
    """
    with _opened(path, f"Give a file written by orbpack {wanted.writer} -o.", image) as file:
        found = _content(file)
        if found.version_key not in file.attrs:
            raise FormError(f"not an orbpack {wanted.name}: it has no {wanted.version_key}.")
        if found != wanted:
            raise InputError(f"a {found.name}, not a {wanted.name}. {found.use}")
        if (stated := read_number(file, wanted.version_key)) not in range(1, version + 1):
            known = f"versions 1 to {version}" if version > 1 else "version 1"
            fault = f"format version {stated:g}, but this orbpack reads {known}."
            raise InputError(f"{fault} Upgrade orbpack.") if stated > version else FormError(fault)
        yield file


def _content(file: Any) -> Content:
    return CONTENTS.get(read_text(file, "kind"), RESULT) if "kind" in file.attrs else RESULT


@contextmanager
def _opened(path: StrPath, advice: str, image: bytes | None = None) -> Iterator[Any]:
    import h5py

    name = os.fspath(path)
    try:
        stream = GuardedFile(io.FileIO(path) if image is None else io.BytesIO(image))
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if not stream.seekable():
        stream.close()
        raise InputError(f"{name}: only a problem can be read from a pipe. Save it as a file.")
    try:
        # Given an open stream, HDF5 takes no lock, which many cluster file systems would refuse.
        with stream, h5py.File(stream, "r") as file:
            stream.length_bytes = file.id.get_create_plist().get_sizes()[1]
            yield file
    except FormError as error:
        raise InputError(f"{name}: {error} {advice}") from None
    except InputError as error:
        raise type(error)(f"{name}: {error}") from None
    except DAMAGE as error:
        what = "not an HDF5 file" if "signature not found" in str(error) else "damaged or cut short"
        raise InputError(f"{name}: {what}. {advice}") from None
