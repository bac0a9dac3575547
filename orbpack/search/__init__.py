"""Chooses seeds, burn structures and methods, and keeps the best checked transfer."""

from .solving import solve

__all__ = ["solve"]
