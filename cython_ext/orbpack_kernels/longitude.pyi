import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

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
