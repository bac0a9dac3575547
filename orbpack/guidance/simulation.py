"""Flights of the full equations under each strategy, on every core that the process may use."""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.model.guidance import Dispersion, Errors, Guidance, Law, Simulation, Strategy
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import TOLERANCE
from orbpack.verify.flight import (
    MASS,
    POINT,
    POSITION,
    PRIMER,
    STATE,
    TIME,
    VELOCITY,
    lengths,
)
from orbpack_kernels.cartesian import survey_arc
from orbpack_kernels.guided import PROGRAMME_TERMS, Autopilot

from .commands import STEER, TIME_TO_GO, TURN, command_units, deviation_units
from .misses import misses
from .variation.local import CLOCK, SIZE, local_axes

FLIGHT_TOLERANCE = 1e-11
CHUNK = 64  # flights to a task: long enough to hide the hand-over, short enough to share evenly
FIT_SAMPLES = 2 * PROGRAMME_TERMS
ROUNDING = 1e-13  # of the mass or the time: what adding up a flight's steps leaves
LOST = 1.0  # a flight that misses by more is on an unrelated orbit


def draw_errors(deviations: Errors, samples: int, seed: int) -> Errors:
    """Return independent normal errors. A row depends on the seed and its index, and no more."""
    sizes = [getattr(deviations, field.name)[0] for field in fields(Errors)]
    edges = np.cumsum([size.size for size in sizes])
    draws = np.random.default_rng(seed).standard_normal((samples, edges[-1]))
    parts = zip(np.split(draws, edges[:-1], axis=1), sizes, strict=True)
    return Errors(*((part * size).reshape(samples, *size.shape) for part, size in parts))


def simulate(
    guidance: Guidance, errors: Errors, seed: int | None = None, threads: int | None = None
) -> Simulation:
    """Fly each row of ``errors`` in open loop and under each law. ``seed`` is only recorded."""
    scale = Scale.of(guidance.transfer.problem)
    starts = _starts(guidance, errors, scale)
    laws: dict[Strategy, Law | None] = {"open_loop": None}
    laws |= guidance.laws
    dispersions = {}
    with ThreadPoolExecutor(threads or allowed_cores()) as pool:
        for strategy, law in laws.items():
            chunks = (starts[first : first + CHUNK] for first in range(0, len(starts), CHUNK))
            ends = np.vstack(list(pool.map(_autopilot(guidance, law, scale).fly, chunks)))
            dispersions[strategy] = _dispersion(guidance, starts, ends, scale)
    return Simulation(errors, dispersions, seed)


def allowed_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def _starts(guidance: Guidance, errors: Errors, scale: Scale) -> Array:
    """Return rows of the scaled state at the first node, the thrust, and its rotation."""
    state = guidance.nodes.state[0]
    axes = local_axes(state)
    # Not by matrix product, whose rounding may depend on the number of rows.
    shifts = [(e[:, :, None] * axes).sum(1) for e in (errors.position, errors.velocity)]
    states = (state + np.column_stack([*shifts, errors.mass])) / scale.point[STATE]
    craft = guidance.transfer.problem.spacecraft
    thrust = (craft.thrust + errors.thrust) * craft.duty_cycle / scale.force
    return np.column_stack([states, thrust, np.radians(errors.pointing)])


def _autopilot(guidance: Guidance, law: Law | None, scale: Scale) -> Autopilot:
    problem, nodes = guidance.transfer.problem, guidance.nodes
    dynamics, time = Dynamics.of(problem, scale), nodes.time / scale.time
    states, commands = nodes.state / scale.point[STATE], nodes.command / command_units(scale)
    spans = np.append(np.diff(time), 0.0)
    last = np.append(np.diff(nodes.throttle) != 0, True)  # of its arc
    spans[last] = commands[last, TIME_TO_GO]
    arcs = np.append(0, np.cumsum(last[:-1]))
    limited = (nodes.throttle > 0) | (arcs == arcs[-1])
    length = np.where(limited, np.bincount(arcs, spans)[arcs], np.inf)
    if law:
        units = command_units(scale)[:, None] / deviation_units(scale)
        tables = np.stack([law.gain, law.damped_gain], axis=1) / units
    else:
        tables = np.zeros((len(time), 3, PROGRAMME_TERMS))
        for node in np.flatnonzero(nodes.throttle):
            tables[node] = _programme(states[node], commands[node], spans[node], dynamics)
    return Autopilot(
        np.column_stack([states, time, commands, spans, nodes.throttle, length]),
        tables.reshape(len(time), -1),
        law is not None,
        guidance.swing_centre,
        dynamics.parameters,
        (problem.body.radius or 0.0) / scale.length,
        np.radians(guidance.steering_limit),
        guidance.stretch_limit,
        FLIGHT_TOLERANCE,
    )


def _programme(state: Array, command: Array, span: float, dynamics: Dynamics) -> Array:
    """Return the nominal primer up to the next node, as polynomials in a time from -1 to 1."""
    axes = local_axes(state)
    point = np.concatenate([state, -command[TURN] @ axes, command[STEER] @ axes, [0.0]])
    rows = survey_arc(point[POINT], span, dynamics.parameters, TOLERANCE, FIT_SAMPLES)
    powers = np.vander(2 * rows[:, TIME] / span - 1, PROGRAMME_TERMS)
    return np.array(np.linalg.lstsq(powers, rows[:, PRIMER], rcond=None)[0].T, dtype=float)


def _dispersion(guidance: Guidance, starts: Array, ends: Array, scale: Scale) -> Dispersion:
    """``ends`` has the state, the clock and whether the limit acted; NaN if the flight failed."""
    transfer, nodes = guidance.transfer, guidance.nodes
    with np.errstate(all="ignore"):
        position, velocity = ends[:, POSITION] * scale.length, ends[:, VELOCITY] * scale.speed
        orbit_error, element_errors = misses(transfer.problem, position, velocity)
        diverged = ~(orbit_error <= LOST)
        if transfer.problem.final_energy is None:
            diverged |= lengths(ends[:, VELOCITY]) ** 2 * lengths(ends[:, POSITION]) >= 2
    used = (starts[:, MASS] - ends[:, MASS]) * scale.mass
    extra = used - (transfer.problem.spacecraft.mass - transfer.final_mass)
    delay = ends[:, CLOCK] * scale.time - (nodes.time[-1] + nodes.command[-1, TIME_TO_GO])
    extra[np.abs(extra) < ROUNDING * scale.mass] = 0
    delay[np.abs(delay) < ROUNDING * transfer.transfer_time] = 0
    for values in (orbit_error, element_errors, extra, delay):
        values[diverged] = np.nan
    return Dispersion(orbit_error, element_errors, extra, delay, ends[:, SIZE] > 0, diverged)
