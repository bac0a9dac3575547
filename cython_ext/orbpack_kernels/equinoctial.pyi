import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def fly_burns(
    arcs: _Array,
    inertia: float,
    exhaust_speed: float,
    tolerance: float,
    change: float = ...,
    varied: bool = ...,
    cartesian: bool = ...,
) -> tuple[_Array, _Array, float, bool]: ...
def chart(points: _Array) -> _Array: ...
