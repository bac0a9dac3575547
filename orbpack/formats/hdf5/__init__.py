"""Result files: one transfer in HDF5, with the problem that it solves."""

from .consistency import FalseClaimError
from .reader import load_transfer, transfer_in
from .writer import file_image, save_transfer

__all__ = ["FalseClaimError", "file_image", "load_transfer", "save_transfer", "transfer_in"]
