"""Multiple shooting with explicit switching points."""

from .solver import solve_multiple_shooting

__all__ = ["solve_multiple_shooting"]
