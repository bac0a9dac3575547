"""The ends of a transfer."""

from orbpack.model import Orbit, Problem
from orbpack.model.keys import require_end_honours
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale

from .boundary import Boundary
from .given_orbit import GivenOrbit
from .local_time import LocalTime
from .mean_orbit import MeanOrbit
from .partly_free import PartlyFreeOrbit
from .target import Rendezvous

__all__ = ["BOUNDARIES", "Boundary", "boundary_of"]

# The first that fits an orbit is its end.
BOUNDARIES: tuple[type[Boundary], ...] = (
    Rendezvous,
    MeanOrbit,
    LocalTime,
    PartlyFreeOrbit,
    GivenOrbit,
)


def boundary_of(problem: Problem, side: str, scale: Scale, axes: Array) -> Boundary:
    orbit: Orbit = getattr(problem, side)
    boundary = next(end for kind in BOUNDARIES if (end := kind.of(problem, orbit, scale, axes)))
    require_end_honours(orbit, side, boundary.keys)
    return boundary
