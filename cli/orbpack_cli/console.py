"""The two output streams and the exit statuses."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

import click

SOLVED, NO_SOLUTION, BAD_INPUT = 0, 1, 2

json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print one JSON object instead of the report."
)


class OutputError(Exception):
    """Standard output took no result, as when it leads to a full disk."""


class NoSolutionError(Exception):
    """There is no transfer to go on with. The message says why."""


@contextmanager
def naming(path: object) -> Iterator[None]:
    """Put a file's name before any complaint about input that the block makes."""
    from orbpack.model import InputError

    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def print_result(text: str) -> None:
    """Print to standard output. A reader that has left, such as `head`, is no error."""
    try:
        _print(text, sys.stdout)
    except BrokenPipeError:
        pass
    except OSError as error:
        raise OutputError(f"cannot write to standard output: {error.strerror}.") from None


def print_message(text: str, end: str = "\n") -> None:
    """Print progress, a warning or an error. Losing one is no reason to lose the result."""
    with suppress(OSError):
        _print(text, sys.stderr, end)


def print_warnings(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print_message(f"Warning: {warning}")


def print_failure(reason: str, as_json: bool, prefix: str = "") -> None:
    """Print the one line of a run that has no transfer, and its JSON object if asked."""
    from orbpack.formats.json_result import format_json_failure

    reason = " ".join(reason.splitlines())
    print_message(prefix + reason)
    if as_json:
        with suppress(OutputError):
            print_result(format_json_failure(reason))


def _print(text: str, stream: TextIO | None, end: str = "\n") -> None:
    if stream is None:  # closed by the caller
        return
    try:
        print(text, end=end, file=stream, flush=True)
    except OSError:
        # Python flushes again at exit, and would then complain and change the exit status.
        with open(os.devnull, "w") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        raise
