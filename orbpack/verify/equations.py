"""The state and costate equations written out by hand, to be independent of the compiled core."""

import math
from typing import Any

from orbpack.model.scaling import Dynamics
from orbpack.model.vectors import Array


def rates(point: Array, dynamics: Dynamics) -> list[Any]:
    """Return the rates of position, velocity, mass and their costates.

    A ``point`` with a column for each of many points gives an array for each rate.

    Each acceleration a adds p.a to the Hamiltonian, where p is the primer, and so minus the
    gradient of p.a to the costates' rates. Those are kept as multiples of r, v, p and the z axis.
    """
    values: Any = point.tolist() if point.ndim == 1 else point
    x, y, z, vx, vy, vz, mass, lx, ly, lz, px, py, pz, _ = values
    radius, primer = (x * x + y * y + z * z) ** 0.5, (px * px + py * py + pz * pz) ** 0.5
    radial = x * px + y * py + z * pz
    push = dynamics.thrust / (mass * primer)
    gravity, tide, mass_costate = radius**-3, 3 * radial * radius**-5, push * primer**2 / mass
    bulge = bulge_costate = brake = brake_costate = 0.0
    if dynamics.oblateness:
        size, square = dynamics.oblateness * radius**-5, radius**2
        gravity += size * (1 - 5 * z * z / square)
        tide += size * (5 * radial - 35 * z * z * radial / square + 10 * z * pz) / square
        bulge, bulge_costate = 2 * size * z, size * (2 * pz - 10 * z * radial / square)
    if dynamics.drag:
        speed, forward = (vx * vx + vy * vy + vz * vz) ** 0.5, vx * px + vy * py + vz * pz
        thinning = math.e ** (dynamics.inverse_height * (dynamics.drag_radius - radius))
        brake = dynamics.drag * thinning * speed / mass
        brake_costate = brake * forward / speed**2
        tide += dynamics.inverse_height * brake * forward / radius
        mass_costate -= brake * forward / mass
    return [
        *(vx, vy, vz),
        push * px - gravity * x - brake * vx,
        push * py - gravity * y - brake * vy,
        push * pz - gravity * z - brake * vz - bulge,
        0 * mass - dynamics.thrust * dynamics.inverse_exhaust,
        gravity * px - tide * x,
        gravity * py - tide * y,
        gravity * pz - tide * z + bulge_costate,
        brake * px + brake_costate * vx - lx,
        brake * py + brake_costate * vy - ly,
        brake * pz + brake_costate * vz - lz,
        mass_costate,
    ]
