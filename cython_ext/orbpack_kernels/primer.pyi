import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def switching_function(arcs: _Array, longitudes: _Array) -> _Array: ...
def peaks(arcs: _Array, lowest: float) -> list[tuple[int, float, float]]: ...
