"""Result files: one transfer in HDF5, with the problem that it solves."""

from .consistency import ConsistencyError
from .reader import load_transfer, transfer_in
from .writer import file_image, save_transfer

__all__ = ["ConsistencyError", "file_image", "load_transfer", "save_transfer", "transfer_in"]
