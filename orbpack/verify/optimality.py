"""The necessary conditions of Pontryagin's maximum principle, measured along a flight."""

import numpy as np

from orbpack.model import Check, Problem, Transfer
from orbpack.model.problem import can_wait_at_arrival
from orbpack.model.vectors import Array

from .boundaries import end_of
from .costates import ARRIVAL, DEPARTURE, costate_check, end_row
from .flight import EXPLICIT, HAMILTONIAN, MASS, POSITION, TIME, Propagator, lengths
from .reflight import Flight
from .schedule import flight_time
from .tolerances import TOLERANCE, at_most, unit_of

# At low thrust the Hamiltonian's 1 is a small difference of large terms, of which this share
# counts towards its size.
CANCELLING_SHARE = 1e-3


def optimality_checks(flight: Flight, transfer: Transfer, propagate: Propagator) -> list[Check]:
    problem = transfer.problem
    ends = end_row(flight, problem, DEPARTURE), end_row(flight, problem, ARRIVAL)
    return [
        _switching_law(flight, problem),
        _hamiltonian(flight, transfer, ends[ARRIVAL], propagate),
        costate_check(flight, problem, ends),
    ]


def moment(flight: Flight, problem: Problem, row: int) -> str:
    return f"at time {flight.rows[row, TIME] * flight.units.time:.6g}{unit_of(problem, 's')}"


def _switching_law(flight: Flight, problem: Problem) -> Check:
    """The primer must exceed its threshold on burns, fall short on coasts, and meet it between."""
    size = np.abs(flight.threshold) + (flight.primer.mean() if flight.units.least_time else 0.0)
    excess = (flight.primer - flight.threshold) / size
    burning, edge = flight.burning, flight.edge
    switch = edge != 0
    switch[[0, -1]] = False  # at departure and arrival the Hamiltonian decides
    if flight.jumps:  # and at these the shadow does
        at = np.flatnonzero(switch)
        switch[at] = ~flight.jumps.on_edge[flight.arc[at] + (edge[at] > 0) - flight.arc[0]]
    breach = np.where(switch, np.abs(excess) / flight.slack, np.where(burning, -excess, excess))
    breach[flight.joins] = 0  # the next ignition stands for this row
    if flight.light is not None:
        breach[~burning & (flight.light < TOLERANCE * flight.slack)] = 0
    worst = int(breach.argmax())
    burn, when = int(flight.arc[worst]) // 2 + 1, moment(flight, problem, worst)
    if switch[worst]:
        fault = f"the switching function is not zero at the switch {when}"
    elif not burning[worst]:
        fault = f"another burn would help {when}, {_beside(burn, len(flight.schedule.ignitions))}"
    elif edge[worst]:
        fault = f"the switching function is negative {when}, so burn {burn} should be shorter"
    else:
        fault = f"another burn would help: split burn {burn} with a coast {when}"
    return at_most("switching_law", max(breach[worst], 0.0), TOLERANCE, fault)


def _beside(burn: int, burns: int) -> str:
    """Name the coast after a burn."""
    if not burn:
        return "before burn 1" if burns else "on the coast"
    return f"between burns {burn} and {burn + 1}" if burn < burns else f"after burn {burn}"


def _hamiltonian(
    flight: Flight, transfer: Transfer, arrival: Array, propagate: Propagator
) -> Check:
    """Apart from what it gains it must be constant, at the worth of one more unit of time."""
    rows, problem = flight.rows, transfer.problem
    weights = lengths(rows[:, POSITION]) ** -2 + flight.motion.thrust / rows[:, MASS]
    size = (np.maximum(flight.primer, np.abs(flight.threshold)) * weights).max()
    gained = rows[:, EXPLICIT]
    if flight.jumps:
        gained = gained + np.cumsum(flight.jumps.hamiltonian)[flight.arc - flight.arc[0]]
    # Each row's value with all that it has still to gain.
    values = rows[:, HAMILTONIAN] + (gained[-1] - gained)
    values += arrival[HAMILTONIAN] - rows[-1, HAMILTONIAN]
    values += end_of(problem, "final", propagate).time_gain(arrival, flight.units)
    exact = problem.time is not None and not can_wait_at_arrival(problem)
    deadline = problem.deadline
    if flight.units.least_time:
        worth, aim, size = 1.0, "at 1", 1 + CANCELLING_SHARE * size
    elif exact or (deadline and flight_time(transfer) > deadline * (1 - TOLERANCE)):
        worth, aim = values[0], "constant"
    else:
        worth, aim = 0.0, "at zero"
    drift = np.abs(values - worth).max() / size
    if not exact and -worth / size > max(drift, TOLERANCE):
        fault = "the Hamiltonian is negative, so an earlier arrival would save propellant"
        return at_most("hamiltonian", -worth / size, TOLERANCE, fault)
    return at_most("hamiltonian", drift, TOLERANCE, f"the Hamiltonian does not stay {aim}")
