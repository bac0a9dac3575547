import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

def linearised_rates(point: _Array, parameters: _Array) -> tuple[float, _Array, _Array]: ...
def propagate_arc(
    start: _Array, duration: float, parameters: _Array, tolerance: float, until_switch: bool = ...
) -> tuple[float, _Array, _Array]: ...
def survey_arc(
    start: _Array,
    duration: float,
    parameters: _Array,
    tolerance: float,
    intervals: int,
    since: float = ...,
) -> _Array: ...
def survey_arcs(
    starts: _Array,
    durations: _Array,
    parameters: _Array,
    tolerance: float,
    intervals: int,
    since: _Array,
    most_revolutions: float,
) -> tuple[_Array, NDArray[np.intp]]: ...
