"""The minimising-boundary-condition method: single shooting with one condition released."""

from .solver import solve_minimising_boundary

__all__ = ["solve_minimising_boundary"]
