"""The process in which cases are solved, so that a crash or a hang there harms nothing else.

It is run as a module, with the descriptor of a connection as its argument.
"""

import os
import signal
import sys
import threading
from multiprocessing.connection import Connection

from orbpack.version import __version__

from .solving import solve_case

IDLE_SECONDS = 60  # a cluster's worker outlives the sweep, and should not keep this process
GRACE_SECONDS = 10


def serve(connection: Connection) -> None:
    """Say which version this is, and then answer each case with its outcome."""
    threading.Thread(target=_end_with_parent, daemon=True).start()
    connection.send(__version__)
    while connection.poll(IDLE_SECONDS):
        recipe, case, overrides = connection.recv()
        # Should the parent die while compiled code spins and holds the GIL, the system ends us.
        # The timer counts the processor time of every thread.
        signal.setitimer(signal.ITIMER_PROF, recipe.time_limit * recipe.threads + GRACE_SECONDS)
        connection.send(solve_case(recipe, case, overrides))


def _end_with_parent() -> None:
    os.read(0, 1)  # nothing is ever sent: this returns when the parent's end closes
    os._exit(0)


if __name__ == "__main__":
    try:
        serve(Connection(int(sys.argv[1])))
    except (EOFError, ConnectionError):
        os._exit(0)
