"""The entry point, where every error becomes a line and an exit status.

Subcommands import ``orbpack`` only when they run: help then needs no NumPy, and the thread
limits below are in place before NumPy reads them.
"""

import os
import sys
from collections.abc import Sequence

import click

from . import console
from .escape import escape
from .export import export
from .guide import guide
from .impulse import impulse
from .init import init
from .links import links
from .plot import plot
from .programs import LazyGroup, program_called
from .schema import schema
from .show import show
from .signals import stop_at_once_on_interrupt
from .solve import solve
from .sweep import sweep
from .verify import verify

# The matrices are too small to share out, and an idle pool doubles the CPU time of start-up.
THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS")
COMMANDS = (solve, impulse, escape, sweep, show, verify, guide, plot, export, init, schema, links)


def _print_version(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        from orbpack.version import __version__

        console.print_result(f"orbpack {__version__}")
        context.exit()


@click.group(
    cls=LazyGroup,
    commands=COMMANDS,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_print_version,
    help="Show the version and exit.",
)
def command() -> None:
    """Fuel-optimal multi-burn orbit transfers, with no guess.

    Exit status: 0 solved, 1 no solution, 2 bad input.

    \b
    Example:
      orbpack init tutorial
      orbpack solve tutorial.yaml -o tutorial.h5
      orbpack verify tutorial.h5
    """


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command line, and return its exit status."""
    words = [*program_called(sys.argv[0]), *sys.argv[1:]] if arguments is None else list(arguments)
    for name in THREAD_LIMITS:
        os.environ.setdefault(name, "1")
    with stop_at_once_on_interrupt():
        try:
            return _run(words)
        except click.exceptions.NoArgsIsHelpError as error:
            console.print_message(error.format_message())
            return console.BAD_INPUT
        except console.NoSolutionError as error:
            console.print_failure(str(error), "--json" in words, "No solution: ")
            return console.NO_SOLUTION
        except Exception as error:
            # Read from the words, since a usage error leaves the options unparsed.
            return _refuse(error, as_json="--json" in words)


def _run(words: list[str]) -> int:
    try:
        return int(command.main(words, "orbpack", standalone_mode=False))
    except OSError:
        # Click prints the help itself. If that is what failed, so will this, and in one line.
        console.print_result("")
        raise


def _refuse(error: Exception, as_json: bool) -> int:
    from orbpack.formats.json_result import format_json_failure
    from orbpack.model import InputError

    if isinstance(error, click.UsageError):
        path = error.ctx.command_path if error.ctx else "orbpack"
        reason = f"{path}: {error.format_message()} See {path} --help."
    elif isinstance(error, InputError | console.OutputError):
        reason = str(error)
    else:
        # A fault of the program keeps its traceback, but a script still gets its object.
        if as_json:
            console.print_result(format_json_failure(f"internal error: {error!r}"))
        raise error
    console.print_failure(reason, as_json)
    return console.BAD_INPUT
