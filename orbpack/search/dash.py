"""Least time in a flight so short that it is one nearly straight burn."""

from contextlib import nullcontext
from dataclasses import replace
from typing import Any

from orbpack.control.elements import TURN
from orbpack.model import Figure, Transfer
from orbpack.shooting.dash import METHOD, DashPath, meets_an_outage

from .aim import Aim
from .general import search_in_general
from .general_notes import ideal_below
from .osculating_note import osculating_notes
from .queue import Stage
from .search import Repertoire, Search, Verdict
from .seeds.dashes import dashes
from .verdict import verdict_of

SHORT = 1.0  # radians: a dash that sweeps more may lose to a path that gravity shapes
SECOND_OPINION = 6e3  # the work for a dash once there is a transfer: a few that converge


def search_in_least_time(aims: list[Aim]) -> list[tuple[Search[Any], Verdict[Any] | None]]:
    """Return the multi-arc method's search and the dashes', or only one that settles it."""
    if _is_surveyed(aims[0]) and not aims[0].guess:
        search, dash = _searched(aims)
        if dash and dash.transfer.status == "extremal" and abs(dash.path.angle) < SHORT:
            return [(search, dash)]
        return [search_in_general(aims), (search, dash)]
    general, verdict = search_in_general(aims)
    with general.budget.at_most(SECOND_OPINION) if verdict and verdict.passed else nullcontext():
        return [(general, verdict), _searched(aims)]


def _is_surveyed(aim: Aim) -> bool:
    """Return whether the seed's survey of the two orbits sees every path that could win."""
    control = aim.control
    if control.dynamics.outages or any(end.orbit_is_free for end in control.ends):
        return False
    return bool(aim.dashes) and aim.dashes[0].sweep < SHORT


def _searched(aims: list[Aim]) -> tuple[Search[DashPath], Verdict[DashPath] | None]:
    first = aims[0]
    search = Search(first.problem, DASH, first.budget, first.trace, meets_an_outage)
    for aim in aims:
        search.aim_at(aim)
        search.explore()
    return search, verdict_of(search)


def _annotated(transfer: Transfer, path: DashPath, aim: Aim) -> Transfer:
    figures = (Figure("revolutions", abs(path.angle) / TURN),)
    ideal, notes = ideal_below(transfer, aim), tuple(osculating_notes(transfer))
    return replace(transfer, impulsive_delta_v=ideal, notes=notes, figures=figures)


def _verified(transfer: Transfer) -> Transfer:
    """The compiled checks would propagate with this method's own kernel, so SciPy does it."""
    from orbpack.verify.verification import verify

    return verify(transfer)


DASH = Repertoire[DashPath](
    METHOD, [(Stage.SEED, dashes)], [], _annotated, alternatives=2, check=_verified
)
