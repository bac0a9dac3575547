import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def averages(points: _Array, parameters: _Array) -> _Array: ...
def revolutions(
    points: _Array, parameters: _Array, count: int
) -> tuple[_Array, _Array, _Array]: ...
