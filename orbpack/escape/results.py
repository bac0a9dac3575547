"""From the flight that an escape method ends with to a checked transfer."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from orbpack.model import Alternative, Figure, Problem, Transfer
from orbpack.model.transfer import burn_from
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import checked
from orbpack.verify.steered import checked_steered, steered_samples
from orbpack.verify.tolerances import unit_of

from .frames import cartesian_states, ignition
from .shots import Shot
from .spiral import RADIUS, STEERING, TIME, Path, Spiral, energy_of


@dataclass(frozen=True, eq=False)
class Results:
    """What every result of one problem needs. The ``baseline`` is the tangential flight."""

    problem: Problem
    spiral: Spiral
    baseline: Path
    method: str

    @staticmethod
    def unreached(problem: Problem, method: str, energy: float) -> Transfer:
        """Return the failure of a flight whose propellant is gone at a scaled energy."""
        limit, unit = energy * Scale.of(problem).speed ** 2, unit_of(problem, "km^2/s^2")
        reason = (
            f"the propellant is gone at an energy of {limit:.9g}{unit},"
            f" short of {problem.final_energy:.9g}{unit}"
        )
        figures = (Figure("limiting_energy", limit, "energy"),)
        return Transfer(problem, (), method=method, reason=reason, figures=figures)

    def of_shots(self, shots: Sequence[Shot], *notes: str) -> Transfer:
        """Return the first shot as a transfer, with the others as its alternatives."""
        if not shots[0].reached:
            return self._short(shots[0])
        best, *others = (self._unchecked(shot) for shot in shots if shot.reached)
        alternatives = [Alternative(1, t.final_mass, t.delta_v, t.transfer_time) for t in others]
        transfer = checked(replace(best, alternatives=tuple(alternatives)))
        return self._described(transfer, shots[0], notes, ())

    def of_path(self, path: Path, *notes: str, figures: Sequence[Figure] = ()) -> Transfer:
        if not path.reached:
            return self._short(path)
        problem, scale = self.problem, Scale.of(self.problem)
        states = cartesian_states(problem.initial, path.rows)
        point = np.append(states[0], np.zeros(7)) * scale.point
        transfer = Transfer(
            problem,
            (burn_from(problem.spacecraft, 0.0, path.time * scale.time, point),),
            method=self.method,
            trajectory=steered_samples(problem, path.rows[:, TIME], states, path.rows[:, STEERING]),
            steering="tangential" if self.method == "tangential" else "table",
        )
        return self._described(checked_steered(transfer), path, notes, figures)

    def _unchecked(self, shot: Shot) -> Transfer:
        problem, scale = self.problem, Scale.of(self.problem)
        point = ignition(problem.initial, shot) * scale.point
        burn = burn_from(problem.spacecraft, 0.0, shot.time * scale.time, point)
        return Transfer(problem, (burn,), method=self.method)

    def _short(self, flight: Shot | Path) -> Transfer:
        if flight.time < self.spiral.endurance:
            reason = f"the steering of the {self.method} method does not reach the energy"
            return Transfer(self.problem, (), method=self.method, reason=reason)
        return self.unreached(self.problem, self.method, energy_of(flight.end))

    def _described(
        self,
        transfer: Transfer,
        flight: Shot | Path,
        notes: Sequence[str],
        figures: Sequence[Figure],
    ) -> Transfer:
        """Add the figures that every escape has."""
        scale = Scale.of(self.problem)
        common = [
            Figure("final_radius", float(flight.end[RADIUS]) * scale.length, "length"),
            Figure("final_angle", math.degrees(flight.swept), "angle"),
            Figure("revolutions", flight.swept / math.tau),
        ]
        if not self.baseline.reached:
            notes = [*notes, "tangential thrust runs out of propellant before this energy."]
        else:
            saving = (self.baseline.time - flight.time) * scale.time
            common += [
                Figure("tangential_time", self.baseline.time * scale.time, "time"),
                Figure("saving_over_tangential", saving, "time"),
            ]
        return replace(transfer, notes=tuple(notes), figures=(*common, *figures))
