from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Sweep:
    def __init__(self, blocks: _Array, states: Sequence[int], curvature: _Array) -> None: ...
    def factorise(self, dampings: _Array, penalty: float, slack: float) -> int: ...
    def solve(self, residual: _Array) -> tuple[_Array, _Array]: ...
