import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def shoot(
    start: _Array, duration: float, parameters: _Array, tolerance: float, varied: bool = ...
) -> tuple[float, float, _Array]: ...
def steer(
    start: _Array,
    times: _Array,
    angles: _Array,
    parameters: _Array,
    tolerance: float,
    every_step: bool = ...,
) -> tuple[float, _Array]: ...
