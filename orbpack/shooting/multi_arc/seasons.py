"""Waiting on the initial orbit, while the Sun carries the shadow away from the burns."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from orbpack.control.elements import LONGITUDE, TIME, TURN, angular_rates, period

from .editing import tidied, with_coasts
from .path import COAST, LENGTH, MultiArcPath
from .revolutions import LONGEST_FLIGHT
from .shadows import along_burns, margins

WAITS = 400  # that are compared: one a day, if the deadline allows a year
YEAR = 3.156e7  # s: after this the seasons repeat
SEASON = YEAR / 8  # over a longer wait the shadow's drift does not help steadily
PLACES = 64  # on the burns, at which the shadow is looked for
BERTH = 2e-3  # of the margin: a path that is this clear has no need of an edge
SLIGHT = 1e-3  # of a revolution: less time than this to spare is none


def in_best_season(path: MultiArcPath) -> Iterator[MultiArcPath]:
    """Yield the guess after the shortest wait that leaves the burns least deep in the shadow.

    Under a force the orbit would not be the same after the wait, so there is none.
    """
    control = path.control
    if not control.deadline or control.dynamics.perturbed or control.final.moves:
        return
    turn = float(period(path.arcs[0]))
    most = min(_time_to_spare(path), YEAR / control.scale.time) // turn
    turns = np.unique(np.linspace(0, max(most, 0), WAITS).round())
    rows = along_burns(path)[:, : TIME + 1]
    rows = np.repeat(rows[None, :: 1 + len(rows) // PLACES], len(turns), axis=0)
    rows[..., TIME] += turn * turns[:, None]
    if best := turns[np.minimum(margins(control, rows), BERTH).mean(axis=1).argmax()]:
        yield _delayed(path, TURN * best).under(
            time=control.time if not control.may_arrive_early else None
        )


def at_deadline(path: MultiArcPath) -> MultiArcPath | None:
    """Return the guess that spends all the time to spare before it departs from a free point."""
    control, spare, turn = path.control, _time_to_spare(path), float(period(path.arcs[0]))
    if not (control.initial.point_is_free and SLIGHT * turn < spare < SEASON / control.scale.time):
        return None
    back = path.arcs[:1].copy()
    back[:, LENGTH] = -TURN * (spare / turn % 1)
    for _ in range(8):
        end = path.propagate(back, np.array([COAST]))
        early = spare % turn - (back[0, TIME] - end[0, TIME])
        back[:, LENGTH] -= np.clip(early * angular_rates(end), -1, 1)
    angle = TURN * (spare // turn) - back[0, LENGTH]
    return _delayed(path, angle).under(time=control.deadline) if angle > 0 else None


def _time_to_spare(path: MultiArcPath) -> float:
    longest = (LONGEST_FLIGHT - path.angle / TURN) * float(period(path.arcs[0]))
    return min((path.control.deadline or 0.0) - path.duration, longest)


def _delayed(path: MultiArcPath, angle: float) -> MultiArcPath:
    guess, corners = with_coasts(path, angle, 0.0), path.corners.copy()
    corners[:, LONGITUDE] = guess.corners[:, LONGITUDE]
    return tidied(replace(guess, corners=corners))
