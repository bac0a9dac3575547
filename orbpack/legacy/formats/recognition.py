"""Telling the kinds of input file apart, by content where that is clear and otherwise by name."""

import re
from pathlib import Path
from typing import Literal

from orbpack.formats.text import HDF5_SIGNATURE, StrPath, unreadable

from .fortran import NUMBER
from .lines import Lines, is_row

Kind = Literal[
    "hdf5", "yaml", "pat2d", "pat3d", "bnd3d", "mbcm3d", "script", "ginput", "tolerances", "export"
]

NAMES: dict[str, Kind] = {
    r"\.(h5|hdf5?)$": "hdf5",
    r"\.ya?ml$": "yaml",
    r"\.(csv|oem|opm)$": "export",
    r"\.tols$": "tolerances",
    r"script": "script",
    r"ginput": "ginput",
    r"mbcm": "mbcm3d",
    r"bnd3d": "bnd3d",
    r"(mpmm?|pat|patch)3d": "pat3d",
    r"(mpmm?|pat|patch)2d|direct\.dat": "pat2d",
}
YAML_KEY = re.compile(r"""[\s{]*["']?(body|spacecraft|initial|final)["']?\s*:""", re.I)
PARAMETER_LINES = 21  # a BND3D file has these above its table, and a PAT file never so many
GINPUT_LINES, MBCM_LINES = 14, 48


def kind_by_name(path: StrPath) -> Kind | None:
    name = Path(path).name
    return next((kind for sign, kind in NAMES.items() if re.search(sign, name, re.I)), None)


def kind_of(path: StrPath) -> Kind | None:
    """Return the kind of an existing file. Either PAT kind stands for both: one reader has them."""
    try:
        if Path(path).is_fifo():  # looking into a pipe would use it up
            return "yaml"
        with Path(path).open("rb") as file:
            if file.read(len(HDF5_SIGNATURE)) == HDF5_SIGNATURE:
                return "hdf5"
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    named = kind_by_name(path)
    if named in ("hdf5", "yaml"):
        return named
    lines = Lines(path)
    texts = list(lines.ahead())
    if any(map(YAML_KEY.match, texts)):
        return "yaml"
    above = next((k for k, text in enumerate(texts) if is_row(text)), None)
    if lines.label == "tol":
        return "pat2d"
    if named == "export" and lines.label != "mu":
        return named
    if lines.label == "ftol":
        return "tolerances"
    if above is not None:
        return "bnd3d" if above >= PARAMETER_LINES else named or "pat2d"
    if len(texts) >= MBCM_LINES and lines.label == "mu":
        return "mbcm3d"
    if len(texts) > 1 and not NUMBER.fullmatch(texts[0].split()[-1]) and texts[1].strip() in "01":
        return "script"
    return named or ("ginput" if len(texts) == GINPUT_LINES and lines.label == "mu" else None)
