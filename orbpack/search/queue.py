"""What a search has still to try."""

import math
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import IntEnum, auto
from typing import Generic

from orbpack.shooting.path import P

from .pool import Entry

IF_NONE = sys.float_info.max  # a bound that promises only while there is no path at all


class Stage(IntEnum):
    """The order of the work. A lead waits for all that promise at an earlier stage."""

    SEED = auto()
    MOVE = auto()
    SECOND_OPINION = auto()  # seeds that are worth their time only if the best is of some sort
    LAST_RESORT = auto()
    LAST_LOOK = auto()  # moves that seemed to promise little, for the winner alone


@dataclass(eq=False)
class Candidate(Generic[P]):
    """A path that may be converged, with a ``bound`` that its merit is not expected to beat.

    Whoever proposed it finds the outcome in ``path`` when asked for the next.
    """

    label: str
    solve: Callable[[], P | None]
    bound: float = -math.inf
    path: P | None = None


@dataclass(frozen=True, eq=False)
class Lead(Generic[P]):
    """Candidates that are made only as they are wanted: a seed's, or a ``parent``'s neighbours."""

    stage: Stage
    candidates: Iterable[Candidate[P]]
    bound: float = -math.inf
    parent: Entry[P] | None = None


@dataclass
class Queue(Generic[P]):
    """A lead that does not promise stays, since the path that outdoes it may fail the checks."""

    leads: list[Lead[P]] = field(default_factory=list)

    def push(self, lead: Lead[P]) -> None:
        self.leads.append(lead)

    def pop(self, promises: Callable[[Lead[P]], bool]) -> Lead[P] | None:
        """Take the first lead that promises: by stage, then by its parent's cost, then by age."""
        self.leads.sort(key=lambda lead: (lead.stage, lead.parent.path.cost if lead.parent else 0))
        lead = next(filter(promises, self.leads), None)
        if lead:
            self.leads.remove(lead)
        return lead

    def drop_seeds(self) -> None:
        self.leads = [lead for lead in self.leads if lead.parent]
