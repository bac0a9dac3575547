"""The sample legacy files, each format's reader and writer, and a record as plain numbers."""

import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path

import numpy as np

from orbpack.legacy.formats.bnd3d_guess import read_bnd3d_guess, write_bnd3d_guess
from orbpack.legacy.formats.bnd3d_script import read_bnd3d_script, write_bnd3d_script
from orbpack.legacy.formats.ginput import read_ginput, write_ginput
from orbpack.legacy.formats.mbcm_guess import read_mbcm_guess, write_mbcm_guess
from orbpack.legacy.formats.patched import read_patched, write_patched
from orbpack.legacy.formats.tolerances import read_tolerances, write_tolerances
from orbpack.model import Orbit
from orbpack.model.orbit import orbit_vectors

SAMPLES = Path(__file__).parents[2] / "configs" / "legacy" / "samples"

FORMATS = {
    "five-burn/burn2/GINPUT": (read_ginput, write_ginput),
    "five-burn/PATCH2D.TOLS": (read_tolerances, write_tolerances),
    "five-burn/PATCH2D.GUESS": (read_patched, write_patched),
    "six-burn/MPM3D.GUESS": (read_patched, write_patched),
    "j2-drag/BND3D.GUESS": (read_bnd3d_guess, write_bnd3d_guess),
    "descent/MBCM3D.GUESS": (read_mbcm_guess, write_mbcm_guess),
    "descent/homotopy/BND3D.SCRIPT": (read_bnd3d_script, write_bnd3d_script),
}


def flat(value):
    """Return all that a record holds but its warnings. Orbits are given by their vectors."""
    if isinstance(value, Orbit):
        return flat(orbit_vectors(value, 1.0))
    if is_dataclass(value):
        return flat(
            [getattr(value, each.name) for each in fields(value) if each.name != "warnings"]
        )
    if isinstance(value, Mapping):
        return flat(sorted(value.items()))
    if isinstance(value, np.ndarray):
        return value.ravel().tolist()
    if isinstance(value, list | tuple):
        return [item for part in value for item in flat(part)]
    return [value]


def assert_same(found, expected, tolerance=1e-12):
    for item, wanted in zip(flat(found), flat(expected), strict=True):
        assert item == wanted or math.isclose(item, wanted, rel_tol=tolerance, abs_tol=tolerance)
