"""What a search has tried and learnt. Its progress and any failure's reason are written from it."""

from dataclasses import dataclass, field
from typing import TypeVar

from orbpack.model import Transfer
from orbpack.model.progress import Progress


@dataclass(frozen=True)
class Event:
    """Quantities are in the problem's own units."""

    def __str__(self) -> str:
        return ""


@dataclass(frozen=True)
class Remark(Event):
    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Converged(Event):
    label: str
    burns: int
    delta_v: float
    time: float | None  # unless it is free

    def __str__(self) -> str:
        time = "" if self.time is None else f", time {self.time:.9g}"
        return f"{self.label} converged: {self.burns} burns, delta-v {self.delta_v:.9g}{time}"


@dataclass(frozen=True)
class Diverged(Event):
    label: str

    def __str__(self) -> str:
        return f"{self.label} did not converge"


@dataclass(frozen=True)
class TooManyBurns(Event):
    """A path has converged with more ``burns`` than are ``allowed``."""

    burns: int
    allowed: int


@dataclass(frozen=True)
class ImpulsiveOptimum(Event):
    impulses: int
    delta_v: float

    def __str__(self) -> str:
        return f"{self.impulses}-impulse optimum: delta-v {self.delta_v:.9g}"


@dataclass(frozen=True)
class NoImpulses(Event):
    """No impulsive transfer between the two orbits has converged."""


@dataclass(frozen=True)
class ThrustTooLow(Event):
    """In free time, no count of burns is enough, or each would last so many ``revolutions``."""

    revolutions: float | None = None


@dataclass(frozen=True)
class BurnsOut(Event):
    """The quickest flight needs about all the ``time`` for which the mass can feed the engine."""

    time: float


@dataclass(frozen=True)
class LongWait(Event):
    """After a wait for precession two impulses need least. It is ``cut_short`` if that still
    falls at the most revolutions that are propagated."""

    time: float
    delta_v: float
    cut_short: bool


@dataclass(frozen=True)
class LeastTime(Event):
    """The time of a checked transfer with the engine always on."""

    time: float

    def __str__(self) -> str:
        return f"the minimum time is {self.time:.9g}"


@dataclass(frozen=True)
class Checked(Event):
    transfer: Transfer

    def __str__(self) -> str:
        transfer = self.transfer
        return f"{len(transfer.burns)} burns checked: {transfer.reason or transfer.status}"


@dataclass(frozen=True)
class Stopped(Event):
    """The budget has run out: of time, or else of work."""

    by_clock: bool


E = TypeVar("E", bound=Event)


@dataclass
class Trace:
    progress: Progress | None = None
    events: list[Event] = field(default_factory=list)

    def record(self, event: Event) -> None:
        self.events.append(event)
        if self.progress and (line := str(event)):
            self.progress(line)

    def remark(self, text: str) -> None:
        self.record(Remark(text))

    def all(self, kind: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, kind)]

    def aside(self) -> "Trace":
        """Return the trace for a search of another problem, which shows its progress likewise."""
        return Trace(self.progress)
