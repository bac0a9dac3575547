from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Riccati:
    def __init__(self, blocks: _Array, states: Sequence[int]) -> None: ...
    def factorise(self, curvature: _Array, dampings: _Array) -> tuple[int, _Array]: ...
    def solve(self, residual: _Array, given: _Array) -> tuple[_Array, _Array]: ...
