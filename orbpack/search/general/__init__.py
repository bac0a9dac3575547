"""The search under deadlines and forces, with free elements or fixed points, or for least time."""

from .planning import plan

__all__ = ["plan"]
