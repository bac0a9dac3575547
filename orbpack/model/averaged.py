"""The optimum of the orbit-averaged problem, which estimates a transfer of many revolutions."""

from dataclasses import dataclass

from .vectors import Array


@dataclass(frozen=True, eq=False)
class AveragedFlight:
    """Samples of the mean orbit at increasing times, from departure to arrival.

    ``revolutions`` and ``delta_v`` count from departure. ``throttle`` is the share of a revolution
    for which the engine is on. Each of the ``points`` is seven states and seven costates, as in a
    ``Burn``, at an arbitrary place on the two-body orbit that has the mean elements.
    """

    time: Array
    revolutions: Array
    delta_v: Array
    throttle: Array
    points: Array
