"""The second variation of a transfer, by a backward sweep."""

from .extremal import NotCoveredError
from .sufficiency import SecondOrder, second_order

__all__ = ["NotCoveredError", "SecondOrder", "second_order"]
