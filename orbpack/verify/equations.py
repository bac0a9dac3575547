"""The state and costate equations: gravity and thrust by hand, and the forces by complex step."""

from dataclasses import dataclass, replace
from functools import cached_property
from operator import mul
from typing import Any

import numpy as np

from orbpack.model import Problem
from orbpack.model.vectors import Array

from .forces import ACCELERATIONS, Acceleration
from .units import Units

STEP = 1e-40  # its square is lost in any sum, and no difference is taken
UNIT = Units(1.0, 1.0, 1.0, least_time=False)


@dataclass(frozen=True, eq=False)
class Motion:
    """The engine's acceleration at the initial mass, and the forces in the problem's own units."""

    thrust: float = 0.0
    inverse_exhaust: float = 0.0
    forces: tuple[Acceleration, ...] = ()
    units: Units = UNIT

    @classmethod
    def of(cls, problem: Problem, units: Units) -> "Motion":
        craft = problem.spacecraft
        forces = tuple(force for kind in ACCELERATIONS if (force := kind.of(problem)))
        thrust = craft.duty_cycle * craft.thrust / craft.mass / units.acceleration
        return cls(thrust, units.speed / craft.exhaust_speed, forces, units)

    @property
    def perturbed(self) -> bool:
        return bool(self.forces)

    @cached_property
    def coasting(self) -> "Motion":
        """The same with the engine off."""
        return replace(self, thrust=0.0)

    @cached_property
    def sizes(self) -> list[float]:
        """The units of the time and of the seven states."""
        return [self.units.time, *self.units.point[:7].tolist()]

    @cached_property
    def inverse_acceleration(self) -> float:
        return 1 / self.units.acceleration

    @cached_property
    def potentials(self) -> list[Acceleration]:
        return [force for force in self.forces if force.has_potential]

    @cached_property
    def readings(self) -> list[tuple[Acceleration, list[int]]]:
        """Each other force, with which of the time and the states its formula reads."""
        probes = np.where(np.eye(len(self.sizes)), np.nan, np.array(self.sizes)[:, None])
        found = []
        for force in (each for each in self.forces if not each.has_potential):
            with np.errstate(all="ignore"):
                spoilt = np.isnan(sum(_pushed(force, list(probes))) + 0 * np.array(self.sizes))
            found.append((force, np.flatnonzero(spoilt).tolist() or [0]))
        return found


def rates(point: Array, motion: Motion, time: Any = 0.0) -> list[Any]:
    """Return the rates of position, velocity, mass and their costates."""
    return all_rates(point, motion, time)[:-1]


def all_rates(point: Array, motion: Motion, time: Any) -> list[Any]:
    """Return those, and then the Hamiltonian's, which changes only if a force reads the time.

    A ``point`` with a column for each of many points gives an array for each rate. Each
    acceleration a adds p.a to the Hamiltonian, where p is the primer, and so minus the gradient of
    p.a to the costates' rates.
    """
    values: Any = point.tolist() if point.ndim == 1 else point
    x, y, z, vx, vy, vz, mass, lx, ly, lz, px, py, pz = values[:13]
    radius, primer = (x * x + y * y + z * z) ** 0.5, (px * px + py * py + pz * pz) ** 0.5
    push, gravity = motion.thrust / (mass * primer), radius**-3
    tide, nothing = 3 * (x * px + y * py + z * pz) * radius**-5, 0 * mass
    result = [
        *(vx, vy, vz),
        *(push * px - gravity * x, push * py - gravity * y, push * pz - gravity * z),
        nothing - motion.thrust * motion.inverse_exhaust,
        *(gravity * px - tide * x, gravity * py - tide * y, gravity * pz - tide * z),
        *(-lx, -ly, -lz),
        push * primer**2 / mass,
        nothing,
    ]
    for force in motion.potentials:
        _add_potential(result, force, motion, values, time)
    if motion.readings:
        _add_forces(result, motion, [time, x, y, z, vx, vy, vz, mass], (px, py, pz))
    return result


def perturbation(point: Array, motion: Motion, time: float) -> list[float]:
    """Return the acceleration by the forces alone."""
    scaled = [time, *point[:7].tolist()]
    inputs, unit = list(map(mul, scaled, motion.sizes)), motion.inverse_acceleration
    x = y = z = 0.0
    for force in motion.forces:
        ax, ay, az = _pushed(force, inputs)
        x, y, z = x + ax * unit, y + ay * unit, z + az * unit
    return [x, y, z]


def _add_potential(
    result: list[Any], force: Acceleration, motion: Motion, point: Any, time: Any
) -> None:
    """The derivative of such a force is symmetric, so one step along the primer is enough."""
    x, y, z, vx, vy, vz, mass, _, _, _, px, py, pz = point[:13]
    length, unit = motion.units.length, motion.inverse_acceleration
    step = 1j * STEP * length
    position = x * length + step * px, y * length + step * py, z * length + step * pz
    ax, ay, az = force.at(time, position, (vx, vy, vz), mass)  # which reads only the position
    slope = unit / STEP
    result[3] = result[3] + ax.real * unit
    result[4] = result[4] + ay.real * unit
    result[5] = result[5] + az.real * unit
    result[7] = result[7] - ax.imag * slope
    result[8] = result[8] - ay.imag * slope
    result[9] = result[9] - az.imag * slope


def _add_forces(result: list[Any], motion: Motion, scaled: list[Any], primer: Any) -> None:
    sizes, unit = motion.sizes, motion.units.acceleration
    inputs = [value * size for value, size in zip(scaled, sizes, strict=True)]
    px, py, pz = primer
    for force, read in motion.readings:
        for n in read:
            probe = inputs.copy()
            probe[n] = inputs[n] + 1j * STEP * sizes[n]
            ax, ay, az = _pushed(force, probe)
            slope = (px * ax.imag + py * ay.imag + pz * az.imag) / (STEP * unit)
            if n:
                result[6 + n] = result[6 + n] - slope
            else:
                result[-1] = result[-1] + slope
        for n, part in enumerate((ax, ay, az), 3):
            result[n] = result[n] + part.real / unit


def _pushed(force: Acceleration, inputs: list[Any]) -> Any:
    time, x, y, z, vx, vy, vz, mass = inputs
    return force.at(time, (x, y, z), (vx, vy, vz), mass)
