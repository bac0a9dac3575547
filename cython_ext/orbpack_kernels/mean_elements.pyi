import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def mean_offsets(places: _Array, parameters: _Array, are_mean: bool, phased: bool) -> _Array: ...
def coast_changes(places: _Array, durations: _Array, parameters: _Array) -> _Array: ...
