"""The paths that a search has converged."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Generic

from orbpack.shooting.path import P, Path

SAME = 1e-9  # relative: costs this close are of one path
MEMORY = 1 / 3  # of the gain before the last, in a line's recent gain


@dataclass(eq=False)
class Entry(Generic[P]):
    """A path, and the line of moves that led to it from a seed."""

    path: P
    moves: int = 0
    gain: float = math.inf  # the line's recent saving for each move
    refuted: set[Hashable] = field(default_factory=set)  # ideas that the line has tried in vain
    counted: bool = False  # its seed has already searched the numbers of revolutions
    superseded: bool = False

    def child(self, path: P) -> "Entry[P]":
        gain = self.path.cost - path.cost + (MEMORY * self.gain if self.moves else 0)
        return Entry(path, self.moves + 1, gain, self.refuted, self.counted)


@dataclass
class Pool(Generic[P]):
    """A path that runs away is slow and no optimum, so it must save a ``premium`` to lead."""

    premium: float = 0.0
    entries: list[Entry[P]] = field(default_factory=list)

    def merit(self, path: Path) -> float:
        """Return the figure by which paths are ranked: less is better."""
        return path.cost / (1 - self.premium) if self.premium and path.runs_away else path.cost

    def add(self, entry: Entry[P]) -> bool:
        """Keep an entry unless its path is known, and return whether it was new."""
        cost = entry.path.cost
        if any(abs(cost - other.path.cost) <= SAME * cost for other in self.entries):
            return False
        self.entries.append(entry)
        return True

    def ranked(self) -> list[Entry[P]]:
        """Return the entries, best first. A line's first path stands by in case the last fails."""
        kept = (entry for entry in self.entries if not (entry.superseded and entry.moves))
        return sorted(kept, key=lambda entry: self.merit(entry.path))

    def current(self) -> list[Entry[P]]:
        """Return the last entry of each line, best first."""
        return [entry for entry in self.ranked() if not entry.superseded]

    @property
    def best(self) -> P | None:
        return next((entry.path for entry in self.ranked()), None)

    @property
    def least(self) -> float:
        """The merit to beat."""
        return self.merit(best) if (best := self.best) else math.inf

    def entry_of(self, path: P) -> Entry[P] | None:
        return next((entry for entry in self.entries if entry.path is path), None)
