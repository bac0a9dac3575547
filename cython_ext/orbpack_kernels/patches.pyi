from typing import Any

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Patches:
    control: Any
    point: _Array
    ends: _Array
    blocks: _Array
    residual: _Array
    vanishing: NDArray[np.bool_]
    error: float
    cost: float
    on_boundary: bool
    def __init__(
        self, control: object, point: _Array, ends: _Array, blocks: _Array, shortest: _Array
    ) -> None: ...
    def factorise(self, damping: float) -> bool: ...
    def solve(self, residual: _Array) -> tuple[_Array, _Array]: ...
    def moved(self, step: _Array) -> _Array: ...
    def size(self, step: _Array) -> float: ...
    def reach(self, step: _Array) -> float: ...
