"""One best-first search: seeds and moves propose candidates, and the best checked one wins."""

from .solving import solve

__all__ = ["solve"]
