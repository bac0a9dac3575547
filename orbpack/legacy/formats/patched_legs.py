"""The rows of a PAT file as legs: what a guess may leave out is filled in, and masses chained."""

from dataclasses import dataclass, replace

import numpy as np

from orbpack.model import Orbit, Problem
from orbpack.model.orbit import state_towards
from orbpack.model.vectors import Array

from ..guesses import Leg
from ..multipliers import costates_from, orbit_constants
from .lines import Lines
from .patched_layout import DIRECT, DIRECT_COLUMNS, SHOOTING_FIRST, Layout

MASS_ROUNDING = 1e-3  # relative: a retyped mass may differ by this from the previous cut-off's


@dataclass(frozen=True, eq=False)
class Block:
    """The table of one burn, in three dimensions. ``multipliers`` are the initial ones."""

    line: int
    selection: int
    duration: float
    states: Array
    steering: Array
    multipliers: Array


def read_block(lines: Lines, layout: Layout, number: int) -> Block:
    """Take NODE, SEL and the table of a burn."""
    burn, size = f"burn {number}", len(layout.state)
    intervals = lines.integer(f"NODE of {burn}", 1)
    selection = lines.integer(f"SEL of {burn}", 1, DIRECT if layout.planar else SHOOTING_FIRST)
    columns = DIRECT_COLUMNS if selection == DIRECT else layout.columns
    rows = lines.table(columns, intervals + 1, burn, f"NODE = {intervals}")
    line, duration = lines.number - intervals, float(rows[0, columns.index("TF")])
    if duration <= 0:
        raise lines.error(f"TF of {burn} expected above zero, but found {duration:g}.", line)
    states = np.zeros((len(rows), 7))
    states[:, layout.places] = rows[:, 1 : 1 + size]
    for k, state in enumerate(states if selection == DIRECT else states[:1]):
        if not state[:3].any():
            raise lines.error(f"X and Y of {burn} expected, but the position is zero.", line + k)
    if selection == DIRECT:
        steering = np.pad(rows[:, -2:], ((0, 0), (0, 1)))
        return Block(line, selection, duration, states, steering, np.zeros(0))
    steering = np.zeros_like(states)
    steering[:, layout.places] = rows[:, 1 + size : 1 + 2 * size]
    return Block(line, selection, duration, states, steering, rows[0, -len(layout.orbit) :])


def leg_of(
    block: Block, initial: Orbit, final: Orbit, problem: Problem, from_multipliers: bool
) -> Leg:
    if block.selection == DIRECT:
        return Leg(
            initial, final, block.duration, block.states, None, block.steering, "collocation"
        )
    states, costates, mu = block.states.copy(), block.steering.copy(), problem.body.mu
    if from_multipliers or not states[0, 3:6].any():
        states[0, :6] = state_towards(initial, states[0, :3], mu)
    if block.multipliers.any() and (from_multipliers or not costates[0, 3:6].any()):
        with np.errstate(all="ignore"):  # an orbit out of all scale is refused later, by name
            given = costates_from(block.multipliers, states[0], mu)
        # Files differ in the multipliers' sign. Without costates to tell it, the burn must move
        # the orbit's constants the way that their multipliers point.
        change = (orbit_constants(final, mu) - orbit_constants(initial, mu))[
            -len(block.multipliers) :
        ]
        agreement = given[3:] @ costates[0, 3:6] or block.multipliers @ change
        costates[0, :6] = given if agreement > 0 else -given
    leg = Leg(initial, final, block.duration, states, costates)
    return leg if block.selection == SHOOTING_FIRST else replace(leg, method="collocation")


def chained(legs: list[Leg], problem: Problem) -> tuple[list[Leg], bool]:
    """Start each leg at the mass that the last one leaves, and say if any had to be rescaled."""
    craft, result, rescaled = problem.spacecraft, [], False
    mass = craft.mass
    for leg in legs:
        states = leg.states.copy()
        costates = None if leg.costates is None else leg.costates.copy()
        masses, ratio = states[:, 6], 1.0
        if not masses[0] > masses[-1] > 0:  # the column only fills its place
            masses[:] = mass - craft.mass_flow * np.linspace(0, leg.duration, len(masses))
        elif mass > 0 and abs(masses[0] / mass - 1) > MASS_ROUNDING:
            # A lighter spacecraft gains the same delta-v in proportionally less time.
            ratio, rescaled = float(mass / masses[0]), True
            masses *= ratio
        if costates is not None:
            costates[:, 6] /= ratio
            if not costates[0, 6] and masses[0] > 0:  # the switching function starts at zero
                costates[0, 6] = craft.exhaust_speed * np.linalg.norm(costates[0, 3:6]) / masses[0]
        result.append(replace(leg, duration=leg.duration * ratio, states=states, costates=costates))
        mass = masses[-1]
    return result, rescaled
