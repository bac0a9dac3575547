"""The method's equations and their analytic linearisation.

The unknowns are each burn's arc: its orbit, ignition longitude, costates and delta-v. The orbit
and the costates at a cut-off must equal those at the next ignition, and the last orbit must be
the final one. A burn may sit anywhere, so the longitude's costate is zero at both its ends; it
may have any length, so its Hamiltonian is zero. Together these put the switching function at
zero at every switch. The costate of the delta-v spent ends at -1, which sets the scale.
"""

from orbpack.model.vectors import Array
from orbpack_kernels.patches import Patches

from ..arcs import fly_arcs
from ..setting import Setting


def patches_at(setting: Setting, shortest: Array, accuracy: float, arcs: Array) -> Patches:
    """Fly the arcs, and return the equations there."""
    ends, blocks = fly_arcs(
        arcs, setting.inertia, setting.exhaust_speed, accuracy, setting.change, setting.effort
    )
    return Patches(setting, arcs, ends, blocks, shortest)
