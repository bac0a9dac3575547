"""Neighbouring-optimal guidance: gain tables for a transfer, and flights that try them."""

from .gains import NODES, STEERING_LIMIT, design_guidance
from .simulation import draw_errors, simulate
from .variation import NotCoveredError

__all__ = [
    "NODES",
    "STEERING_LIMIT",
    "NotCoveredError",
    "design_guidance",
    "draw_errors",
    "simulate",
]
