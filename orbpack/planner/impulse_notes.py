"""What the primer and the bounds say about a transfer of two impulses."""

import math

from orbpack.analysis.impulses import primer_peak
from orbpack.analysis.limits import TOLERANCE, unit_of
from orbpack.methods.two_impulse import Goal, Pair, Terminals, optima
from orbpack.methods.two_impulse.conditions import grazes
from orbpack.methods.two_impulse.pair import FLOOR
from orbpack.model import Transfer
from orbpack.model.orbit import anomaly_towards


def impulse_notes(transfer: Transfer, pair: Pair, ends: Terminals, goal: Goal) -> tuple[str, ...]:
    if not transfer.burns:
        return ()
    failed = {check.name: check.detail for check in transfer.checks if not check.passed}
    notes = [*_route(pair), *_bound(transfer, pair, ends)]
    if "stationarity" not in failed:
        if "primer" in failed:
            notes.append(f"{failed['primer'][0].upper()}{failed['primer'][1:]}.")
        elif goal == Goal():
            notes += _elsewhere(transfer)
    if goal.time:
        notes += _sooner(transfer, pair, ends)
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
    if not (min(pair.sizes) and grazes(pair, ends)):
        return []
    if (transfer.problem.body.radius or 0) < 0.99 * ends.surface * ends.scale.length:
        return [f"The periapsis is held at {FLOOR:g} times that of the lower orbit."]
    return [
        "A better transfer would hit the body. This one grazes the surface, with no allowance for"
        " an atmosphere: for a margin, give a larger radius."
    ]


def _elsewhere(transfer: Transfer) -> list[str]:
    """In free time, an impulse may also be added before departure or after arrival."""
    problem, notes = transfer.problem, []
    for name, orbit, end in (("initial", problem.initial, 0), ("final", problem.final, -1)):
        if orbit.true_anomaly is not None:
            continue
        peak, position = primer_peak(transfer, end, after=bool(end))
        if peak > 1 + TOLERANCE:
            notes.append(
                f"A {'third' if len(transfer.burns) == 2 else 'further'} impulse would do better,"
                f" on a longer flight: the primer reaches {peak:.7g} on the {name} orbit, at true"
                f" anomaly {anomaly_towards(orbit, position) % 360:.1f} deg."
            )
    return notes


def _sooner(transfer: Transfer, pair: Pair, ends: Terminals) -> list[str]:
    """A fixed time can be longer than is good for the delta-v."""
    quicker = optima(ends, Goal(max_time=pair.time), 1)
    if not quicker or quicker[0].delta_v > pair.delta_v * (1 - 1e-9):
        return []
    problem, scale = transfer.problem, ends.scale
    return [
        f"A shorter flight, of {quicker[0].time * scale.time:.7g}{unit_of(problem, 's')}, needs a"
        f" delta-v of only {quicker[0].delta_v * scale.speed:.10g}{unit_of(problem, 'km/s')}."
        " To allow it, give max_time in place of time."
    ]
