"""What a long run shows on standard error while it works."""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import Any, TypeVar

import click

from . import console
from .signals import tidying_on_stop

Command = TypeVar("Command", bound=Callable[..., Any])

TERMINAL_DELAY = 0.5  # s; a shorter run would only flicker
TERMINAL_PERIOD = 0.1  # s
LOG_PERIOD = 5.0  # s, and the delay too, so that a usual run leaves nothing in a log
USUAL_WIDTH = 80  # of a terminal that does not tell
MARGIN = 3  # columns left for the echo of ^C, since a line that wraps cannot be cleared


def progress_options(command: Command) -> Command:
    """Give a command the arguments ``verbose`` and ``quiet``."""
    quiet = click.option("-q", "--quiet", is_flag=True, help="Show no progress.")
    verbose = click.option("-v", "--verbose", is_flag=True, help="Print every line of progress.")
    return verbose(quiet(command))


@contextmanager
def shown_progress(verbose: bool = False, quiet: bool = False) -> Iterator[Callable[[str], None]]:
    """Yield a callback for lines of progress. Print nothing else until the block is over."""
    if quiet:
        yield lambda _: None
    elif verbose:
        yield console.print_message
    else:
        terminal = bool(sys.stderr and sys.stderr.isatty())
        display = _StatusLine() if terminal else _Log()
        # A handler waits for compiled code to return, so there is none with nothing to clear.
        with tidying_on_stop(display.close) if terminal else nullcontext():
            display.start()
            try:
                yield display.tell
            finally:
                display.close()


class _Log(threading.Thread):
    """Prints the latest line now and then. As a thread, it goes on during a long silent step."""

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self.delay = self.period = LOG_PERIOD
        self.latest, self.shown = "working", ""
        self.began = time.monotonic()
        # Not an Event, which a signal's handler could find locked by the code that it interrupts.
        self.working = threading.Lock()
        self.working.acquire()

    def tell(self, line: str) -> None:
        self.latest = line

    def run(self) -> None:
        wait = self.delay
        while not self.working.acquire(timeout=wait):
            self.show(time.monotonic() - self.began, self.latest)
            wait = self.period
        self.clear()

    def close(self) -> None:
        with suppress(RuntimeError):  # closed already, or not yet started
            self.working.release()
        with suppress(RuntimeError):
            self.join()

    def show(self, seconds: float, line: str) -> None:
        if line != self.shown:
            self.shown = line
            console.print_message(f"[{_clock(seconds)}] {line}")

    def clear(self) -> None:
        """Leave the lines, which are the log."""


class _StatusLine(_Log):
    """Keeps the latest line on one row of a terminal."""

    def __init__(self) -> None:
        super().__init__()
        self.delay, self.period = TERMINAL_DELAY, TERMINAL_PERIOD

    def show(self, seconds: float, line: str) -> None:
        text = " ".join(f"[{_clock(seconds)}] {line}".split())[: max(_width() - MARGIN, 1)]
        if text != self.shown:
            console.print_message(f"\r{text.ljust(len(self.shown))}", end="")
            self.shown = text

    def clear(self) -> None:
        if self.shown:
            console.print_message(f"\r{' ' * (_width() - 1)}\r", end="")


def _clock(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}" if hour else f"{minute}:{second:02}"


def _width() -> int:
    with suppress(OSError):
        return os.get_terminal_size(sys.stderr.fileno()).columns or USUAL_WIDTH
    return USUAL_WIDTH
