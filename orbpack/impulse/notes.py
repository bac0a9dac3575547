"""What the primer and the bounds say about a transfer of two impulses."""

import math

from orbpack.model import Transfer
from orbpack.model.orbit import anomaly_towards
from orbpack.propagation.compiled import compiled
from orbpack.verify.impulses import more_impulses, primer_peak
from orbpack.verify.tolerances import TOLERANCE, unit_of

from . import Pair, Terminals
from .pair import MINIMUM_RADIUS


def impulse_notes(
    transfer: Transfer, pair: Pair, ends: Terminals, free: list[Pair]
) -> tuple[str, ...]:
    """Return the notes on a checked transfer. ``free`` holds the optima of free time."""
    problem = transfer.problem
    if not transfer.burns:
        return ()
    failed = {check.name: check.detail for check in transfer.checks if not check.passed}
    notes = [*_route(pair), *_bound(transfer, pair, ends)] if problem.burns != 1 else []
    if "stationarity" not in failed:
        if "primer" in failed:
            notes.append(f"{failed['primer'][0].upper()}{failed['primer'][1:]}.")
        elif not problem.deadline and problem.objective == "fuel":
            notes += _elsewhere(transfer)
    if problem.time:
        notes += _sooner(transfer, pair, ends, free)
    return tuple(notes)


def _route(pair: Pair) -> list[str]:
    if not min(pair.sizes):
        return ["The orbits meet, and one impulse there does as well as any two."]
    position, _, velocity = pair.impulses[0]
    if velocity @ velocity * math.hypot(*position) > 2:
        return ["The transfer orbit is a hyperbola."]
    if count := pair.revolutions:
        turns = f"{count} whole revolution{'s' if count > 1 else ''}"
        return [f"The spacecraft makes {turns} between the impulses."]
    return []


def _bound(transfer: Transfer, pair: Pair, ends: Terminals) -> list[str]:
    if not pair.held:
        return []
    if (transfer.problem.body.radius or 0) < 0.99 * ends.surface * ends.scale.length:
        return [f"The periapsis is held at {MINIMUM_RADIUS:g} times that of the lower orbit."]
    return [
        "A better transfer would hit the body. This one grazes the surface, with no allowance for"
        " an atmosphere: for a margin, give a larger radius."
    ]


def _elsewhere(transfer: Transfer) -> list[str]:
    """In free time, an impulse may also be added before departure or after arrival."""
    problem, peaks = transfer.problem, []
    for name, orbit, end in (("initial", problem.initial, 0), ("final", problem.final, -1)):
        if orbit.true_anomaly is None:
            peak, position = primer_peak(transfer, end, bool(end), compiled)
            if peak > 1 + TOLERANCE:
                anomaly = round(anomaly_towards(orbit, position), 1) % 360
                peaks.append(f"{peak:.7g} on the {name} orbit, at true anomaly {anomaly:.1f} deg")
    more = more_impulses(len(transfer.burns)).capitalize()
    advice = f"{more} would do better, on a longer flight: the primer reaches"
    return [f"{advice} {', and '.join(peaks)}."] if peaks else []


def _sooner(transfer: Transfer, pair: Pair, ends: Terminals, free: list[Pair]) -> list[str]:
    """A fixed time can be longer than is good for the delta-v."""
    quicker = [each for each in free if each.delta_v and each.time < pair.time]
    if not quicker or quicker[0].delta_v > pair.delta_v * (1 - 1e-9):
        return []
    problem, scale = transfer.problem, ends.scale
    return [
        f"A shorter flight, of {quicker[0].time * scale.time:.7g}{unit_of(problem, 's')}, needs a"
        f" delta-v of only {quicker[0].delta_v * scale.speed:.10g}{unit_of(problem, 'km/s')}."
        " To allow it, give max_time in place of time."
    ]
