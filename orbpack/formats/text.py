"""The text of an input file, however it was encoded, pasted together or saved."""

import codecs
import os
import re
from contextlib import suppress
from pathlib import Path

from orbpack.model import InputError

StrPath = str | os.PathLike[str]

HDF5_SIGNATURE = b"\x89HDF\r\n\x1a\n"
OFFICE_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx, .ods and .docx; .xls and .doc
LONGEST_LINE = 10_000  # characters: ten legacy rows, and still quick for any pattern to search
LONGEST_QUOTE = 40  # characters of the user's text in a message, so that it stays one short line

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
BYTE_ORDER_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}

# What word processors and web pages leave in pasted text. Unicode's own normalisation will not
# do, because it turns ten cubed into 103.
PLAIN_CHARACTERS = str.maketrans(
    dict.fromkeys([0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000], " ")
    | dict.fromkeys([0x1A, *range(0x200B, 0x2010), 0x2060, 0xFEFF], "")  # invisible
    | dict.fromkeys([0x2010, 0x2011, 0x2012, 0x2013, 0x2212], "-")
    | dict.fromkeys([0x2018, 0x2019], "'")
    | dict.fromkeys([0x201C, 0x201D], '"')
    | {0x0C: " "}  # a page break
)


def read_text(path: StrPath, most_bytes: int, most_lines: int | None = None) -> str:
    """Return a file's text with plain spaces, signs and line ends."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(most_bytes + 1)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    name = os.fspath(path)
    if data.startswith(HDF5_SIGNATURE):
        raise InputError(f"{name}: this is an HDF5 file, not text. Open it with orbpack show.")
    if data.startswith(OFFICE_SIGNATURES):
        raise InputError(
            f"{name}: this is a workbook, a document or an archive, not text. "
            "Save a sheet as CSV, and anything else as plain text."
        )
    if len(data) > most_bytes:
        raise too_large(name, most_bytes)
    text = _decode(data)
    if "\0" in text:
        raise InputError(f"{name}: not a text file. Save it as plain text, in UTF-8.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if most_lines and text.count("\n") > most_lines:
        raise InputError(f"{name}: more than {most_lines:,} lines. Check the file's name.")
    if long := re.search(f"^.{{{LONGEST_LINE + 1}}}", text, re.M):
        line = text.count("\n", 0, long.start()) + 1
        raise InputError(f"{name}:{line}: longer than {LONGEST_LINE:,} characters. Shorten it.")
    return text.translate(PLAIN_CHARACTERS)


def is_in_code_page(path: StrPath) -> bool:
    """Return whether ``read_text`` had to guess at a file's letters."""
    data = Path(path).read_bytes() if Path(path).is_file() else b""
    return not _wide_encoding(data) and data.decode(errors="ignore").encode() != data


def unreadable(path: StrPath, error: Exception) -> InputError:
    """Return the error for a file that the system will not open."""
    return InputError(f"{os.fspath(path)}: cannot read it: {cause(error)}. Check the path.")


def too_large(name: str, most_bytes: int) -> InputError:
    size = f"{most_bytes >> 20} MiB" if most_bytes >> 20 else f"{most_bytes >> 10} KiB"
    return InputError(f"{name}: larger than {size}. Check the file's name.")


def cause(error: Exception) -> str:
    """Return the system's words for an error, as a clause."""
    words = getattr(error, "strerror", None) or str(error)
    return words[:1].lower() + words[1:]


def quoted(text: str) -> str:
    """Return the user's text as it can stand in a one-line message."""
    return repr(text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + "...")


def _wide_encoding(data: bytes) -> str | None:
    for encoding, marks in BYTE_ORDER_MARKS.items():
        if data.startswith(marks):
            return encoding
    # Without a mark, UTF-16 shows by the zero in every second byte of mostly ASCII text.
    for encoding, high_bytes in (("utf-16-le", data[1::2]), ("utf-16-be", data[::2])):
        if 2 * high_bytes.count(0) > len(high_bytes):
            return encoding
    return None


def _decode(data: bytes) -> str:
    if encoding := _wide_encoding(data):
        return data.decode(encoding, "replace")
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8")
    return "".join(map(_decode_line, data.splitlines(keepends=True)))


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        # Keys and numbers are ASCII in every code page, so a wrong guess spoils only a comment
        # or a label, or gives a unit that is refused.
        return line.decode("cp1252", "replace")
