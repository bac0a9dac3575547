"""The natural size of every unknown and equation of a path, for norms and for springs."""

import math

import numpy as np

from orbpack.methods.elements import COSTATE, LONGITUDE, ORBIT, SPENT, TIME, P
from orbpack.model.vectors import Array

from .ends import APSE, NODE, End
from .mission import AVERAGED, BURN, COAST, LENGTH, Mission, Modes, primer_size

SMALLEST_LEVER = 0.05  # of the change: the least that turning an apse line or a node is felt


class Sizes:
    """Sizes at one point. ``worth`` is that of the cost; ``states`` (n, 8) are at arcs' ends."""

    def __init__(self, mission: Mission, modes: Modes, arcs: Array, ends: Array) -> None:
        self.mission, self.modes, self.lengths = mission, modes, arcs[:, LENGTH]
        self.angle = angle = max(float(self.lengths.sum()), 1.0)
        self.primer = primer = primer_size(arcs)
        self.spent = np.abs(ends[:, SPENT] - arcs[:, SPENT])
        speed = max(mission.change / math.sqrt(arcs[:, P].mean()), float(self.spent.sum()))
        self.worth = worth = primer * speed
        duration = float(np.abs(ends[:, TIME] - arcs[:, TIME]).sum())
        self.states = states = np.empty((len(arcs), COSTATE))
        states[:, ORBIT] = mission.change
        states[:, P] *= ends[:, P]
        states[:, LONGITUDE], states[:, SPENT] = 1, speed
        states[:, TIME] = duration * max(mission.change, 1 / angle)

        # Of the equations, and then of the unknowns, whose rows start one node earlier.
        self.residual = residual = np.empty((len(arcs) + 2, LENGTH + 1))
        residual[:-2, :COSTATE], residual[:-2, COSTATE:LENGTH] = states, worth / states
        residual[:-2, COSTATE + LONGITUDE] = residual[:-2, LENGTH] = worth / angle
        pull = np.where(modes == BURN, primer * self.spent / self.lengths, 0)
        residual[:-2, LENGTH] = np.maximum(worth / angle, pull)
        self.corners = np.array([self._corner(end) for end in (mission.start, mission.finish)])
        self.corners[:, SPENT], self.corners[:, TIME] = speed, states[0, TIME]
        residual[-2:], residual[-2:, :COSTATE] = 1, worth / self.corners
        residual[-2:, LONGITUDE] = worth / angle
        self.step = step = residual.copy()
        step[:-2, LONGITUDE] = angle if modes[0] == AVERAGED else 1
        step[:-2, COSTATE + LONGITUDE], step[:-2, TIME] = worth, duration
        step[:-2, LENGTH] = self._stretches()
        step[-2:, :COSTATE] = self.corners
        step[-2:, LONGITUDE], step[-2:, TIME] = step[0, LONGITUDE], duration

    def springs(self) -> tuple[Array, Array, Array]:
        """Return unit springs on the states at arcs' ends, on the lengths, and on the corners."""
        count, burning = len(self.modes), self.modes == BURN
        nodes = np.zeros_like(self.states)
        nodes[:-1, ORBIT] = self.worth / count / self.states[:-1, ORBIT] ** 2
        # Moving a burn costs in proportion to its size; resizing it, by the relative change.
        weight = self.primer * self.spent * burning / np.maximum(self.lengths, 1)
        nodes[:-1, LONGITUDE] = (weight[:-1] + weight[1:]) / 2
        lengths = self.worth / self.angle / np.where(self.modes == AVERAGED, self.lengths, 1)
        lengths[self.modes == COAST] = 0.1 * self.worth / self.angle**2
        lengths[burning] = (weight / np.minimum(self.lengths, 1) ** 2)[burning]
        corners = self.worth / self.corners**2
        corners[:, LONGITUDE] = max(weight[0] / 2, 0.1 * self.worth / self.angle), weight[-1] / 2
        corners[:, SPENT:] = 0
        return nodes, lengths, corners

    def _stretches(self) -> Array:
        if self.modes[0] == AVERAGED:
            return np.full(len(self.modes), self.angle)
        burning = self.modes == BURN
        stretches = np.ones(len(self.modes))
        if burning.any():
            # The length that holds the mean burn's delta-v, but at most a radian.
            shares = self.spent[burning].mean() / np.maximum(self.spent[burning], 1e-300)
            stretches[burning] = np.minimum(self.lengths[burning] * np.maximum(shares, 1), 1)
        return stretches

    def _corner(self, end: End) -> Array:
        change = self.mission.change
        sizes = np.full(COSTATE, change)
        sizes[LONGITUDE] = 1
        for angle, regular in ((APSE, end.round), (NODE, end.level)):
            if not regular:
                lever = max(abs(end.coordinates[angle - 1]), SMALLEST_LEVER * change)
                sizes[angle] = min(change / lever, 1)
        return sizes
