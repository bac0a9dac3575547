import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def survey_coast(start: _Array, duration: float, per_revolution: int) -> _Array: ...
def survey_coasts(
    starts: _Array, durations: _Array, per_revolution: int
) -> tuple[_Array, NDArray[np.intp]]: ...
