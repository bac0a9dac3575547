"""Gain tables and simulated flights as HDF5, CSV and a summary."""

from .hdf5 import save_guidance
from .summary import summarise
from .table import format_gain_table

__all__ = ["format_gain_table", "save_guidance", "summarise"]
