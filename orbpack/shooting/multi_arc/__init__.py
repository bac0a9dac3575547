"""The multi-arc method: multiple shooting in elements against longitude.

Burns and coasts are both integrated, so one solver serves deadlines, perturbations, free
elements, fixed points, least time and hundreds of revolutions.
"""

from ..path import Method
from .conversion import NAME, transfer_of
from .path import MultiArcPath
from .solver import approach, converge, polish

__all__ = ["METHOD", "MultiArcPath"]

METHOD = Method(NAME, converge, approach, polish, transfer_of)
