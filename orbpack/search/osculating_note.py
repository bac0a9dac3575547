"""The warning that an osculating end lies far from the mean orbit of the same numbers."""

from contextlib import suppress
from dataclasses import replace

from orbpack.formats.end_points import arrival_state, departure_state
from orbpack.model import InputError, Orbit, Problem, Transfer
from orbpack.model.ends import settled
from orbpack.model.orbit import bare, orbit_from_vectors, osculating_vectors, state_at
from orbpack.model.problem import final_at
from orbpack.model.vectors import Array
from orbpack.physics.mean_state import mean_state
from orbpack.verify.tolerances import unit_of

from .free_elements import impulsive_cost

NOTABLE_SHARE = 0.02  # of the delta-v: the cost seldom changes by more than half of the figure


def osculating_notes(transfer: Transfer) -> list[str]:
    """Compare the delta-v with that which separates each osculating end from its mean orbit."""
    problem = transfer.problem
    if not problem.forces.zonal_degree:
        return []
    if final := final_at(problem, transfer.transfer_time):
        last = final, arrival_state(transfer)
    else:
        final = problem.final
        last = final, state_at(final, final.true_anomaly or 0.0, problem.body.mu)
    ends = {"initial": (problem.initial, departure_state(transfer)), "final": last}
    gaps = {side: _gap(problem, *end) for side, end in ends.items()}
    if not (total := sum(gaps.values())) > NOTABLE_SHARE * transfer.delta_v > 0:
        return []
    sides = " and ".join(side for side, gap in gaps.items() if gap)
    return [
        f"The elements of {sides} are osculating, and that matters here: as mean elements the same"
        f" numbers lie {total:.2g}{unit_of(problem, 'km/s')} of delta-v away, which is"
        f" {total / transfer.delta_v:.0%} of this transfer's. If they are averages over a"
        " revolution, as a mission's orbits usually are, add elements: mean."
    ]


def _gap(problem: Problem, orbit: Orbit, state: Array | None) -> float:
    """Return the delta-v from the state's mean orbit to the nearest with the orbit's numbers."""
    if orbit.is_mean or state is None or (mean := mean_state(problem, state)) is None:
        return 0.0
    mu = problem.body.mu
    with suppress(InputError):  # where the free elements give no ellipse
        flown = orbit_from_vectors(*osculating_vectors(mean[:3], mean[3:], mu), mu)
        meant = settled(replace(bare(orbit), true_anomaly=None), mean[:3], mean[3:], mu)
        point = replace(problem.body, radius=None)  # which either orbit is sure to clear
        return impulsive_cost(Problem(point, problem.spacecraft, flown, meant))
    return 0.0
