import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def propagate_burns(
    arcs: _Array,
    inertia: float,
    inverse_exhaust: float,
    tolerance: float,
    change: float = ...,
    varied: bool = ...,
    cartesian: bool = ...,
) -> tuple[_Array, _Array, float, bool]: ...
def chart(points: _Array) -> _Array: ...
