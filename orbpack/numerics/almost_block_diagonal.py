"""Restrained least squares for the matrix of a boundary-value problem, in O(nodes)."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dgbtrf, dgbtrs

from .broyden import Array, Inverse


@dataclass(frozen=True, eq=False)
class AlmostBlockDiagonal:
    """A square matrix on nodes of b unknowns each, whose rows are in three groups.

    ``first`` (p, b) acts on the first node, each of the ``links`` (k, b, 2 b) on one node and
    the next, and ``last`` (b - p, b) on the last node.
    """

    first: Array
    links: Array
    last: Array

    def inverse(self, restraint: float) -> Inverse:
        """Return the map from f to the d that minimises |J d - f|^2 + (restraint |d|)^2.

        The normal equations would square the condition number. The augmented system
        [[restraint, J], [J', -restraint]] does not, and is banded with its halves interleaved.
        """
        count, block, _ = self.links.shape
        head, size = len(self.first), (count + 1) * block
        width = 2 * (block + max(head, block - head)) - 1
        diagonal = 2 * width  # LAPACK keeps room above the band for pivoting
        band = np.zeros((3 * width + 1, 2 * size), order="F")
        band[diagonal, 0::2], band[diagonal, 1::2] = restraint, -restraint
        for blocks, top, left in (
            (self.first[None], 0, 0),
            (self.links, head, 0),
            (self.last[None], head + count * block, count * block),
        ):
            node, row, column = np.ix_(*map(np.arange, blocks.shape))
            row, column = 2 * (top + block * node + row), 2 * (left + block * node + column) + 1
            band[diagonal + row - column, column] = blocks
            band[diagonal + column - row, row] = blocks
        factors, pivots, _ = dgbtrf(band, width, width, overwrite_ab=True)

        def solve(residual: Array) -> Array:
            sides = np.zeros(2 * size)
            sides[0::2] = residual
            solution: Array = dgbtrs(factors, width, width, sides, pivots)[0]
            return solution[1::2]

        return solve
