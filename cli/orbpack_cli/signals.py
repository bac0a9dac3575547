"""Stopping cleanly: at once while solving, and never in the middle of writing a file."""

import signal
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from types import FrameType

STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]

Handler = Callable[[int, FrameType | None], object] | signal.Handlers


def stop_at_once_on_interrupt() -> AbstractContextManager[None]:
    """Let Ctrl-C end the process as SIGTERM does: with no traceback, even in compiled code."""
    return _handled([signal.SIGINT], signal.SIG_DFL)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put off a request to stop until the block, which has a temporary file, is over."""
    pending: list[int] = []
    try:
        with _handled(STOPS, lambda number, _: pending.append(number)):
            yield
    finally:
        if pending:
            signal.raise_signal(pending[0])


def tidying_on_stop(tidy: Callable[[], object]) -> AbstractContextManager[None]:
    """Call ``tidy`` before a signal ends the process. One that has a handler keeps it."""

    def stop(number: int, _: FrameType | None) -> None:
        signal.signal(number, signal.SIG_DFL)
        tidy()
        signal.raise_signal(number)

    return _handled([each for each in STOPS if signal.getsignal(each) == signal.SIG_DFL], stop)


class _Stopped(BaseException):
    """A request to stop, on its way out of a solver past any handler of errors."""


@contextmanager
def saving_on_stop(save: Callable[[], object]) -> Iterator[None]:
    """On a request to stop, leave the block, call ``save``, and then end by that signal."""
    requests: list[int] = []

    def stop(number: int, _: FrameType | None) -> None:
        requests.append(number)
        if len(requests) == 1:  # a queue may ask again, which must not cut the saving short
            raise _Stopped

    try:
        with _handled(STOPS, stop), suppress(_Stopped):
            try:
                yield
            finally:
                if requests:
                    save()
    finally:
        if requests:
            signal.signal(requests[0], signal.SIG_DFL)
            signal.raise_signal(requests[0])


@contextmanager
def _handled(numbers: Iterable[int], handler: Handler) -> Iterator[None]:
    # A signal that the caller ignores, as under nohup, stays ignored.
    wanted = [number for number in numbers if signal.getsignal(number) != signal.SIG_IGN]
    earlier = {number: signal.signal(number, handler) for number in wanted}
    try:
        yield
    finally:
        for number, previous in earlier.items():
            signal.signal(number, previous)
