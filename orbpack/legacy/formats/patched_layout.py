"""The record of a PAT2D or PAT3D file, and the fields and columns of each."""

from dataclasses import dataclass

from ..guesses import Itinerary

LABEL_WIDTH, WIDTH, DIGITS = 7, 27, 20  # 1X,A6,E27.20
CONSTANTS = ("TOL", "MU", "T", "Go", "Isp")
COLLOCATION_FIRST, SHOOTING_FIRST, DIRECT = 1, 2, 3  # the values of SEL
DIRECT_COLUMNS = ("INDEX", "X", "Y", "U", "V", "M", "TF", "L1", "L2")


@dataclass(frozen=True, eq=False)
class PatchedFile:
    """``dimensions`` is 2 or 3. Only a 2-D file can hold a leg that has no costates."""

    itinerary: Itinerary
    tolerance: float = 1e-9
    dimensions: int = 3
    g0: float = 1.0
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Layout:
    """The labels of an orbit and of a state, and where in a 3-D state the latter belong."""

    orbit: tuple[str, ...]
    state: tuple[str, ...]
    places: list[int]

    @property
    def planar(self) -> bool:
        return "Z" not in self.state

    @property
    def columns(self) -> tuple[str, ...]:
        multipliers = (f"G{k + 1}" for k in range(2 * len(self.orbit)))
        return "INDEX", *self.state, *(f"L{name}" for name in self.state), "TF", *multipliers


LAYOUTS = {
    2: Layout(("a", "ex", "ey"), tuple("XYUVM"), [0, 1, 3, 4, 6]),
    3: Layout(("hx", "hy", "hz", "ex", "ey"), tuple("XYZUVWM"), list(range(7))),
}
LABELS = (
    *CONSTANTS,
    *(label + suffix for label in ("a", *LAYOUTS[3].orbit) for suffix in ("", "o", "f")),
    *("NORB", "NODE", "SEL"),
)
