import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Candidate:
    @property
    def merit(self) -> float: ...
    @property
    def allowed(self) -> bool: ...
    @property
    def held(self) -> bool: ...
    @property
    def delta_v(self) -> float: ...
    @property
    def revolutions(self) -> int: ...
    @property
    def time(self) -> float: ...
    @property
    def impulses(self) -> _Array: ...

class Search:
    def __init__(
        self,
        orbits: _Array,
        departure: _Array | None = None,
        arrival: _Array | None = None,
        *,
        time: float = 0,
        max_time: float = 0,
        budget: float = 0,
        surface: float = 0,
    ) -> None: ...
    def starts(
        self, anchor: int, points: int, margin: float, direct: bool = True
    ) -> list[Candidate]: ...
    def through(
        self,
        departure: _Array,
        arrival: _Array,
        normal: _Array,
        revolutions: int,
        heading: float = 0,
    ) -> Candidate: ...
    def descend(self, start: Candidate, stride: float, accuracy: float) -> Candidate: ...
    def neighbours(self, one: Candidate, other: Candidate, angle: float) -> bool: ...
