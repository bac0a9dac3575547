"""The method's equations and their analytic linearisation.

The unknowns are each burn's arc: its orbit, ignition longitude, costates and delta-v. The orbit
and the costates at a cut-off must equal those at the next ignition, and the last orbit must be
the final one. A burn may sit anywhere, so the longitude's costate is zero at both its ends; it
may have any length, so its Hamiltonian is zero. Together these put the switching function at
zero at every switch. The costate of the delta-v spent ends at -1, which sets the scale.
"""

from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack_kernels.patches import Patches

from .arcs import propagate_arcs


def patches_at(control: ControlProblem, shortest: Array, accuracy: float, arcs: Array) -> Patches:
    """Propagate the arcs, and return the equations there."""
    return Patches(control, arcs, *propagate_arcs(control, arcs, accuracy, varied=True), shortest)
