import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

PROGRAMME_TERMS: int

class Autopilot:
    def __init__(
        self,
        nodes: _Array,
        tables: _Array,
        feedback: bool,
        centre: _Array,
        parameters: _Array,
        surface: float,
        limit: float,
        stretch: float,
        tolerance: float,
    ) -> None: ...
    def fly(self, starts: _Array) -> _Array: ...
