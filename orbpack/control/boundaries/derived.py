"""An end that is made from another by a map of its elements."""

from abc import ABC
from dataclasses import KW_ONLY, dataclass, replace
from typing import Self

from orbpack.model.vectors import Array

from .boundary import Boundary


@dataclass(frozen=True, eq=False)
class Derived(Boundary, ABC):
    """It has the coordinates and the freedoms of its ``base``."""

    _: KW_ONLY
    base: Boundary

    @property
    def keeps_plane(self) -> bool:
        return self.base.keeps_plane

    @property
    def shape_is_free(self) -> bool:
        return self.base.shape_is_free

    @property
    def lowest(self) -> Array:
        return self.base.lowest

    def sizes(self, change: float) -> list[float]:
        return self.base.sizes(change)

    def anywhere(self) -> Self:
        return replace(super().anywhere(), base=self.base.anywhere())
