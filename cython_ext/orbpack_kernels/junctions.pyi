from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def primer_size(arcs: _Array) -> float: ...

class Terms:
    def __init__(self, control: object, modes: NDArray[np.int8], shortest: _Array) -> None: ...

class Junctions:
    point: _Array
    ends: _Array
    residual: _Array
    vanishing: NDArray[np.bool_]
    error: float
    cost: float
    on_boundary: bool
    def __init__(
        self, terms: Terms, point: _Array, ends: _Array, blocks: _Array, charts: Sequence[_Array]
    ) -> None: ...
    def factorise(self, damping: float) -> bool: ...
    def solve(self, residual: _Array) -> tuple[_Array, _Array]: ...
    def moved(self, step: _Array) -> _Array: ...
    def size(self, step: _Array) -> float: ...
    def reach(self, step: _Array) -> float: ...
