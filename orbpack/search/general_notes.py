"""Setting the multi-arc method's transfer beside the impulsive ideal, and saying what limits it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from orbpack.control.elements import TURN
from orbpack.model import Figure, Transfer
from orbpack.model.problem import is_rendezvous
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.path import BURN
from orbpack.shooting.multi_arc.revolutions import LONGEST_FLIGHT, has_far_deadline, idlings
from orbpack_kernels.terms import multipliers

from .aim import Aim
from .moves.promising_turns import NEGLIGIBLE
from .notes import NOTABLE
from .osculating_note import osculating_notes
from .reasons import rough_time
from .trace import LongWait

WAITING_HELPS = (
    "In free time this problem has no finite optimum: the longer the spacecraft waits, the more"
    " the forces help. This transfer idles for no whole revolution; a deadline would allow a"
    " trade of time against propellant."
)
LONGEST_WAIT = (
    f"No flight of over {LONGEST_FLIGHT:,} revolutions was tried, although max_time allows one,"
    " and a longer wait may save propellant."
)
MISSED = 1.5  # times the delta-v of impulses after a wait: more is no gravity loss
NEARLY = 0.95  # of the longest flight: one that is longer is held by that limit
FIRST_MEETING = (
    "In free time the target is met about when the two first come into phase. With max_time,"
    " later meetings are weighed too."
)
AT_BOUND = (
    "A free element has no finite optimum, or its orbit would hit the body, so it is held near"
    " a bound and the transfer is not an extremal."
)


def annotated(transfer: Transfer, path: MultiArcPath, aim: Aim) -> Transfer:
    """Return the transfer with its impulsive delta-v, its figures and its notes."""
    return replace(
        transfer,
        impulsive_delta_v=ideal_below(transfer, aim),
        notes=(
            *_notes(transfer, path),
            *_on_waits(transfer, path, aim),
            *osculating_notes(transfer),
        ),
        figures=(Figure("revolutions", path.angle / TURN),),
    )


def ideal_below(transfer: Transfer, aim: Aim) -> float | None:
    """Return the delta-v of impulses in free time under two-body gravity, unless it is more."""
    if not aim.ideal:
        return None
    speed, most = aim.relaxed.scale.speed, transfer.delta_v * (1 + NOTABLE)
    below = [each for each in aim.ideal.optima if each.delta_v * speed <= most]
    return aim.ideal.best_of(below).delta_v * speed if below else None


def _on_waits(transfer: Transfer, path: MultiArcPath, aim: Aim) -> Iterator[str]:
    waits, physical = aim.trace.all(LongWait), transfer.problem.body.physical_units
    held = has_far_deadline(path.control) and path.angle > NEARLY * LONGEST_FLIGHT * TURN
    if held or any(wait.cut_short for wait in waits):
        yield LONGEST_WAIT
    for wait in waits[:1]:
        if transfer.delta_v > MISSED * wait.delta_v and wait.time > MISSED * transfer.transfer_time:
            time = rough_time(wait.time, transfer.problem)
            speed = f"{wait.delta_v:.3g}{' km/s' * physical}"
            yield (
                f"After a wait of about {time} for precession, two impulses would need only about"
                f" {speed}. No transfer with that wait converged."
            )


def _notes(transfer: Transfer, path: MultiArcPath) -> list[str]:
    control = path.control
    notes: list[str] = []
    if path.modes[0] > BURN:
        return notes
    in_free_time = not (control.deadline or control.time_weight)
    if in_free_time and is_rendezvous(control.problem):
        notes += [FIRST_MEETING] * control.dynamics.perturbed
    elif in_free_time and (control.dynamics.perturbed or control.avoided):
        with suppress(NumericalError):  # a coast of another revolution may end in the body
            gain = max((coast.gain for coast in idlings(path)), default=0.0)
            notes += [WAITING_HELPS] * bool(gain > NEGLIGIBLE * path.delta_v)
    if transfer.status == "extremal":
        return notes
    notes += [limit.note for limit in path.held_by]
    orbits = np.array([path.arcs[0], path.arrival])[[end.shape_is_free for end in control.ends]]
    limits = control.limits.at_free_ends
    if multipliers(limits.parameters, len(limits.each), orbits, True).any():
        notes.append(AT_BOUND)
    return notes
