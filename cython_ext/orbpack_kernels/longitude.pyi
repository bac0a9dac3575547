import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Arcs:
    def __init__(
        self,
        arcs: _Array,
        modes: NDArray[np.int8],
        parameters: _Array,
        tolerance: float,
        change: float,
        primer: float,
        clearings: _Array | None = None,
        stiffness: float = 0,
        until: float = ...,
    ) -> None: ...
    def propagate(
        self,
        first: int,
        last: int,
        ends: _Array,
        blocks: _Array | None = None,
        passes: _Array | None = None,
    ) -> int: ...
    def sample(self, first: int, last: int, spacing: float) -> _Array: ...

def propagate(
    arcs: _Array,
    modes: NDArray[np.int8],
    parameters: _Array,
    tolerance: float,
    change: float,
    primer: float,
    varied: bool = False,
) -> tuple[_Array, _Array, int]: ...
def sample(
    arcs: _Array,
    modes: NDArray[np.int8],
    parameters: _Array,
    tolerance: float,
    change: float,
    primer: float,
    spacing: float,
) -> _Array: ...
def margin(arc: _Array, parameters: _Array) -> tuple[float, _Array, _Array]: ...
