"""Guesses for one burn that makes the whole transfer, which no impulsive optimum suggests."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    DELTA_V,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    SPENT,
    TURN,
    P,
)
from orbpack.model.vectors import Array
from orbpack.shooting.patched import Chain
from orbpack.shooting.setting import Setting
from orbpack_kernels.primer import switching_function

IGNITIONS = 8  # tried around the initial orbit
EXCESSES = (1.1, 1.8)  # times the impulsive delta-v: for a burn that suits the transfer, or not


def single_burn_guesses(setting: Setting, impulses: Chain) -> Iterator[Array]:
    """Yield burns all around the orbit, steered by the impulsive primer or straight at the goal."""
    straight = setting.final - setting.initial
    # Change the semi-latus rectum in proportion, and by a quarter since it goes as speed squared.
    straight[P] = np.log(setting.final[P] / setting.initial[P]) / (4 * setting.initial[P])
    longitudes = TURN * (np.arange(IGNITIONS) + 0.25) / IGNITIONS
    for costate in (straight, impulses.arcs[0, ORBIT_COSTATE]):
        arc = np.zeros((1, COLUMNS))
        arc[:, ORBIT], arc[:, ORBIT_COSTATE] = setting.initial, costate
        arc[:, ORBIT_COSTATE] /= switching_function(arc, longitudes[None]).max()
        arc[:, COSTATE + SPENT] = -1
        for excess, longitude in product(EXCESSES, longitudes):
            arc[:, LONGITUDE], arc[:, DELTA_V] = longitude, excess * impulses.delta_v
            yield arc.copy()
