"""Newton's steps for a spiral, whose departure slides along its orbit while the nodes stay."""

import numpy as np

from orbpack.control.elements import LONGITUDE
from orbpack.model.vectors import Array
from orbpack_kernels.junctions import Junctions

from .path import COAST, LENGTH, MultiArcPath
from .touches import COSTATES

LONGEST_SLIDE = 0.4  # radians in one step: J2 swings the elements three times in a revolution
STRAIGHT = 1e-3  # radians: over so little the costates change linearly


class Sliding(Junctions):
    """The costates swing with the longitude by far more than the engine's term in the Hamiltonian.

    So at departure a step follows that swing, where a straight one would leave it.
    """

    guess: MultiArcPath

    def reach(self, step: Array) -> float:
        slide = float(np.abs(step[-2:, LONGITUDE]).max())
        return min(super().reach(step), LONGEST_SLIDE / (slide + 1e-300))

    def moved(self, step: Array) -> Array:
        point, slide = super().moved(step), step[0, LONGITUDE]
        if abs(slide) > STRAIGHT:
            coasts = np.tile(self.point[0], (3, 1))
            coasts[:, LENGTH] = slide, STRAIGHT, -STRAIGHT
            there, ahead, behind = self.guess.propagate(coasts, np.full(3, COAST), 1e-11)
            bend = there - self.point[0] - slide * (ahead - behind) / (2 * STRAIGHT)
            point[0, COSTATES] += bend[COSTATES]
        return point
