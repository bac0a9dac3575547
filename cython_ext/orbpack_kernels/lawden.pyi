from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Conditions:
    def __init__(
        self,
        orbits: _Array,
        positions: _Array,
        free: Sequence[bool],
        duration: float,
        delta_v: float,
        time: float,
        budget: float,
    ) -> None: ...
    @property
    def units(self) -> _Array: ...
    def residuals(self, trials: _Array) -> _Array: ...
    def misfits(self, trials: _Array, direction: _Array) -> _Array: ...
    def transfer(self, trial: _Array) -> tuple[_Array, _Array]: ...
