"""How a calculation says that it has failed, as against a fault of the program."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from orbpack_kernels.errors import NumericalError

__all__ = ["NumericalError", "strict_arithmetic"]


@contextmanager
def strict_arithmetic() -> Iterator[None]:
    """Make it a ``NumericalError`` when NumPy meets an overflow or an undefined value."""
    with np.errstate(all="call", under="ignore", call=_refuse):
        yield


def _refuse(fault: str, _: int) -> None:
    raise NumericalError(f"{fault} encountered")
