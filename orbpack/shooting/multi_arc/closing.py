"""Guesses for a rendezvous with a target on a nearby orbit, under any force.

Small impulses act linearly on the spacecraft's own coast, and six costates along it say how. The
least delta-v that closes the gap at arrival is then a convex problem, whose dual is the costate.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    LONGITUDE,
    PLACE,
    PLACE_COSTATE,
    SPENT,
    TURN,
    angular_rates,
    period,
    states_and_jacobians,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .editing import levelled, tidied
from .path import BURN, COAST, LENGTH, OWNER, MultiArcPath

SPACING = 0.15  # radians between the places at which an impulse may be
FIRST_PLACES = 40  # spread over the coast, with an impulse along each axis
MOST_ROUNDS, ADDED = 30, 12  # of adding impulses where the primer is highest, and how many
LEVEL = 1e-4  # a primer that exceeds 1 by less is optimal
SAME_BURN = 0.5  # radians: impulses this near are one burn
IDLE = 1e-3  # of the delta-v: a smaller impulse gets no burn
SHORTEST_COAST = 0.05  # radians


@dataclass(frozen=True, eq=False)
class Closing:
    """Impulses at angles from departure, which meet the target after so many more ``laps``."""

    coast: Array  # rows, with the costates of these impulses
    angles: Array
    sizes: Array
    span: float
    laps: int

    @property
    def delta_v(self) -> float:
        return float(self.sizes.sum())


def closings(control: ControlProblem, time: float) -> list[Closing]:
    """Return the best impulses for each likely number of laps in that time, cheapest first."""
    start, target = control.ends
    there = target.place_at(target.coordinates, time)
    own = start.place[LONGITUDE] + TURN * time / period(start.place)
    # From the target's own pace to the spacecraft's, and a lap beyond either.
    gaps = own - there[LONGITUDE], start.place[LONGITUDE] - target.coordinates[LONGITUDE]
    laps = range(math.floor(min(gaps) / TURN), math.ceil(max(gaps) / TURN) + 1)
    spans = {n: float(there[LONGITUDE] + TURN * n - start.place[LONGITUDE]) for n in laps}
    states = [state for state in control.states if state not in (LONGITUDE, SPENT)]
    found = []
    for n, span in spans.items():
        if span > SAME_BURN:
            rows = _coast(control, states, span)
            gap = np.array([*there, 0.0, time]) - rows[0, -1, :COSTATE]
            wanted = rows[:, -1, COSTATE:LENGTH][:, states] @ gap[states]
            inverses = np.linalg.inv(states_and_jacobians(rows[0, :, PLACE])[1])
            rates = np.einsum("ine,nde->nid", rows[:, :, PLACE_COSTATE], inverses[:, 3:])
            weights, sizes = _least_delta_v(rates, wanted)
            coast = rows[0].copy()
            coast[:, COSTATE:LENGTH] = np.tensordot(weights, rows[:, :, COSTATE:LENGTH], 1)
            found.append(Closing(coast, *_gathered(coast[:, LENGTH], sizes), span, n))
    return sorted(found, key=lambda each: each.delta_v)


def _coast(control: ControlProblem, states: list[int], span: float) -> Array:
    """Return rows along the initial orbit, for a unit of each state's costate at departure."""
    arcs = np.zeros((len(states), COLUMNS))
    arcs[:, PLACE], arcs[:, LENGTH] = control.initial.place, span
    arcs[range(len(states)), np.add(states, COSTATE)] = 1
    path = MultiArcPath(control, arcs, np.full(len(arcs), COAST, np.int8), np.zeros((2, 6)))
    control.budget.spend(path.angle / TURN)
    rows, angles = levelled(path).samples(SPACING), np.linspace(0, span, math.ceil(span / SPACING))
    owned = (rows[rows[:, OWNER] == n, :COLUMNS] for n in range(len(arcs)))
    return np.array(
        [
            np.transpose([np.interp(angles, own[:, LENGTH] - own[0, LENGTH], x) for x in own.T])
            for own in owned
        ]
    )


def _least_delta_v(rates: Array, wanted: Array) -> tuple[Array, Array]:
    """Return the costates' weights and each place's impulse, by generating columns."""
    from scipy.optimize import linprog

    # Orthogonal rows, since the time's costate soon makes that of the size large.
    flat = rates.swapaxes(0, 1).reshape(len(wanted), -1)
    basis = np.linalg.inv(np.linalg.qr(flat.T / math.sqrt(len(rates))).R.T)
    rates, wanted = basis @ rates, basis @ wanted
    if not (unit := float(np.linalg.norm(wanted))) > 0:
        raise NumericalError("there is no gap to close")
    places = np.linspace(0, len(rates) - 1, FIRST_PLACES).astype(int)
    columns = np.concatenate([rates[places], -rates[places]], 2).swapaxes(1, 2)
    places, columns = places.repeat(6), columns.reshape(-1, len(wanted))
    for _ in range(MOST_ROUNDS):
        best = linprog(np.ones(len(columns)), A_eq=columns.T, b_eq=wanted / unit)
        if not best.success:
            raise NumericalError("no impulses close the gap")
        sizes, weights = np.bincount(places, best.x * unit, len(rates)), best.eqlin.marginals
        primers = weights @ rates
        lengths = np.linalg.norm(primers, axis=1)
        if lengths.max() < 1 + LEVEL:
            break
        padded = np.pad(lengths, 1)
        peaks = np.flatnonzero((lengths >= padded[:-2]) & (lengths > padded[2:]) & (lengths > 1))
        peaks = np.union1d(peaks[lengths[peaks].argsort()[-ADDED:]], np.flatnonzero(sizes))
        more = np.einsum("nid,nd->ni", rates[peaks], primers[peaks] / lengths[peaks, None])
        places, columns = np.append(places, peaks), np.concatenate([columns, more])
    return weights @ basis / lengths.max(), sizes.astype(float)


def _gathered(angles: Array, sizes: Array) -> tuple[Array, Array]:
    """Return the angle and the size of each burn."""
    angles, sizes = angles[sizes > 0], sizes[sizes > 0]
    owners = np.append(0, np.diff(angles) > SAME_BURN).cumsum()
    totals = np.bincount(owners, sizes)
    used = totals > IDLE * totals.sum()
    return (np.bincount(owners, sizes * angles) / totals)[used], totals[used]


def path_for(closing: Closing, control: ControlProblem) -> MultiArcPath:
    """Return the guess that flies the impulses as burns."""

    def coasting(angles: Array) -> Array:
        return np.transpose(
            [np.interp(angles, closing.coast[:, LENGTH], x) for x in closing.coast.T]
        )

    engine, spent = control.engine, np.append(0, closing.sizes.cumsum())
    lengths = np.diff(engine.burn_time(spent)) * angular_rates(coasting(closing.angles))
    ignitions = np.clip(closing.angles - lengths / 2, 0, closing.span - lengths)
    edges = np.array([0, *np.column_stack([ignitions, ignitions + lengths]).ravel(), closing.span])
    if np.diff(edges)[2:-1:2].min(initial=math.inf) < SHORTEST_COAST or edges[1] < 0:
        raise NumericalError("the burns are too long")
    used = np.diff(edges) > 1e-9
    modes = np.resize([COAST, BURN], len(used)).astype(np.int8)[used]
    arcs = coasting(edges[:-1][used]).copy()
    arcs[:, LENGTH], arcs[:, COSTATE + SPENT] = np.diff(edges)[used], -1
    path = MultiArcPath(control, arcs, modes, np.array([end.coordinates for end in control.ends]))
    for n in range(1, len(arcs)):
        arcs[n, :COSTATE] = path.propagate(arcs[n - 1 : n], modes[n - 1 : n])[0, :COSTATE]
    corners = path.corners.copy()
    corners[1, LONGITUDE] += TURN * closing.laps
    return tidied(replace(levelled(path.through(arcs, modes)), corners=corners))
