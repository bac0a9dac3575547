"""The necessary conditions of the maximum principle, measured along a flight."""

import math

import numpy as np

from orbpack.model import Check, Problem, Transfer
from orbpack.model.transfer import last_cut_off
from orbpack.model.vectors import Array

from .flight import (
    HAMILTONIAN,
    MASS,
    MASS_COSTATE,
    POSITION,
    POSITION_COSTATE,
    PRIMER,
    TIME,
    VELOCITY,
    Flight,
    lengths,
)
from .limits import TOLERANCE, at_most, timing_allowance, unit_of


def optimality_checks(flight: Flight, transfer: Transfer) -> list[Check]:
    asked = transfer.problem.time
    pressed = asked is not None and last_cut_off(transfer) > asked * (1 - TOLERANCE)
    return [
        _switching_law(flight, transfer.problem),
        _hamiltonian(flight, pressed),
        _costates(flight),
    ]


def _switching_law(flight: Flight, problem: Problem) -> Check:
    """The primer must exceed its threshold on burns, fall short on coasts, and meet it between."""
    excess = (flight.primer - flight.threshold) / np.abs(flight.threshold)
    switch = flight.edge != 0
    switch[[0, -1]] = False  # at departure and arrival the Hamiltonian decides
    breach = np.where(switch, np.abs(excess), np.where(flight.burning, -excess, excess))
    breach[(flight.edge > 0) & ~flight.burning] = 0  # the next ignition stands for this row
    worst = int(breach.argmax())
    burn = int(flight.arc[worst]) // 2 + 1
    when = f"at time {flight.rows[worst, TIME] * flight.scale.time:.6g}{unit_of(problem, 's')}"
    if switch[worst]:
        fault = f"the switching function is not zero at the switch {when}"
    elif flight.edge[worst]:
        fault = f"the switching function is negative {when}, so burn {burn} should be shorter"
    elif flight.burning[worst]:
        fault = f"another burn would help: split burn {burn} with a coast {when}"
    else:
        fault = f"another burn would help {when}, between burns {burn} and {burn + 1}"
    return at_most("switching_law", max(breach[worst], 0.0), TOLERANCE, fault)


def _hamiltonian(flight: Flight, pressed: bool) -> Check:
    """It must be constant, and zero unless the transfer uses all of a fixed time."""
    rows = flight.rows
    weights = lengths(rows[:, POSITION]) ** -2 + flight.dynamics.thrust / rows[:, MASS]
    size = (np.maximum(flight.primer, np.abs(flight.threshold)) * weights).max()
    drift = np.abs(rows[:, HAMILTONIAN] - pressed * rows[0, HAMILTONIAN]).max() / size
    fault = f"the Hamiltonian does not stay {'constant' if pressed else 'at zero'}"
    return at_most("hamiltonian", drift, TOLERANCE, fault)


def _costates(flight: Flight) -> Check:
    """They must be continuous, and meet the transversality conditions at both ends."""
    claimed, flown = flight.ignitions[1:], flight.joins
    jumps = np.abs(flown[:, MASS_COSTATE] / claimed[:, MASS_COSTATE] - 1)
    jumps += (
        lengths(flown[:, PRIMER] - claimed[:, PRIMER])
        + lengths(flown[:, POSITION_COSTATE] - claimed[:, POSITION_COSTATE])
        * lengths(claimed[:, POSITION]) ** 1.5
    ) / lengths(claimed[:, PRIMER])
    faults = {
        "the departure point is not the best on its orbit": _along_track(flight.rows[0]),
        "the arrival point is not the best on its orbit": _along_track(flight.rows[-1]),
        "the mass's costate is not 1 at arrival": abs(flight.rows[-1, MASS_COSTATE] - 1),
    }
    if len(jumps):
        jumps /= timing_allowance(flight)
        burn = int(jumps.argmax()) + 1
        faults[f"the costates jump between burns {burn} and {burn + 1}"] = jumps.max()
    worst = max(faults, key=faults.__getitem__)
    return at_most("costates", faults[worst], TOLERANCE, worst)


def _along_track(row: Array) -> float:
    """Return the gain from moving a point along its osculating orbit, relative to its terms."""
    radius = math.hypot(*row[POSITION])
    gain = row[POSITION_COSTATE] @ row[VELOCITY] - row[PRIMER] @ row[POSITION] / radius**3
    return float(abs(gain) * radius**2 / math.hypot(*row[PRIMER]))
