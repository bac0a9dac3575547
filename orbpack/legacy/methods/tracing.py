"""The samples of BND3D's detailed files."""

from orbpack.control.dynamics import Dynamics
from orbpack.model import Trajectory, Transfer
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import TOLERANCE, compiled
from orbpack.verify.checks import judged_by
from orbpack.verify.flight import BURN_SAMPLES, Arc, in_pieces
from orbpack_kernels.cartesian import survey_arc


def traced(transfer: Transfer) -> Trajectory | None:
    """Return the samples that the programs' own equations give.

    They stand at the integrator's steps, which any change in rounding would move. So these files
    do not follow the checks, and keep every digit from one release to the next.
    """
    dynamics = Dynamics.of(transfer.problem, Scale.of(transfer.problem))

    def integrate(point: Array, arc: Arc) -> Array:
        parameters = (dynamics if arc.motion.thrust else dynamics.coasting).parameters
        return survey_arc(point, arc.duration, parameters, TOLERANCE, BURN_SAMPLES * arc.sampled)

    def propagate(point: Array, arc: Arc) -> Array:
        if arc.motion.thrust or arc.motion.perturbed:
            return in_pieces(integrate, point, arc)
        return compiled(point, arc)

    return judged_by(propagate, transfer).trajectory
