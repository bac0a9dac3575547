"""Faults for every Python process that has this folder on its path.

A solver's process logs each case that it starts, and misbehaves as `faults.json` says for the
case's thrust. No process can take a file lock, or use a socket beyond the loopback interface.
A solver's disk is full, but for its log.
"""

import ctypes
import errno
import fcntl
import json
import os
import signal
import sys
import time
from pathlib import Path

FOLDER = Path(os.environ["SWEEP_TEST_FOLDER"])
LOG_BYTES = 8192  # less than any result file


def no_locks(*_):
    raise OSError(errno.ENOLCK, os.strerror(errno.ENOLCK))


def loopback_only(event, arguments):
    if event in ("socket.bind", "socket.connect") and isinstance(address := arguments[1], tuple):
        with (FOLDER / "sockets.log").open("a") as log:
            print(address[0], file=log)
        if address[0] != "127.0.0.1":
            raise PermissionError(address)


def misbehave(fault):
    if fault == "crash once" and not (FOLDER / "crashed").exists():
        (FOLDER / "crashed").touch()
        os.kill(os.getpid(), signal.SIGKILL)
    elif fault == "segfault":
        os.kill(os.getpid(), signal.SIGSEGV)
    elif fault == "hang":
        ctypes.CDLL(None).sleep(100)
    elif fault == "hang with the GIL":
        ctypes.PyDLL(None).sleep(100)
    elif fault == "raise":
        raise RuntimeError("=1+1\nover two lines")
    elif fault == "wait":
        for _ in range(2000):
            if (FOLDER / "go").exists():
                break
            time.sleep(0.05)


def faulty(solve):
    def wrapper(problem, **options):
        thrust = f"{problem.spacecraft.thrust:g}"
        with (FOLDER / "starts.log").open("a") as log:
            log.write(f"{thrust} {os.getpid()} {os.getppid()} {os.environ['OMP_NUM_THREADS']}\n")
        misbehave(json.loads((FOLDER / "faults.json").read_text()).get(thrust))
        return solve(problem, **options)

    return wrapper


sys.addaudithook(loopback_only)
if "orbpack.studies.solver_process" in sys.orig_argv:
    import resource

    from orbpack import search

    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (LOG_BYTES, LOG_BYTES))
    sys.dont_write_bytecode = True
    search.solve = faulty(search.solve)
elif "orbpack_cli" in sys.orig_argv:
    fcntl.flock = fcntl.lockf = no_locks
