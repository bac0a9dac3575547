"""The Dask client: of a cluster inside this process, or of one that is already running."""

import json
import logging
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from orbpack.formats.text import quoted
from orbpack.model import InputError

from .batches import solvers_at_hand
from .outcome import StudyError

LOOPBACK = "127.0.0.1"

# Nobody reads these records, and keeping them costs time and memory.
LEAN = {
    "distributed.worker.profile.enabled": False,
    "distributed.admin.low-level-log-length": 10,
    "distributed.admin.system-monitor.interval": "1h",
    "distributed.admin.tick.interval": "1s",
    "distributed.scheduler.active-memory-manager.start": False,
    "distributed.scheduler.work-stealing": False,
    "distributed.scheduler.worker-ttl": None,  # or resuming a suspended sweep would retire it
    "distributed.worker.use-file-locking": False,
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
}


def allowed_cores() -> int:
    """Return the number of cores that the affinity mask and any control group leave us."""
    from dask.system import CPU_COUNT

    return int(CPU_COUNT)


@contextmanager
def local_client(workers: int, scratch: Path) -> Iterator[Any]:
    """Yield a client of ``workers`` threads, each of which drives a solver's process.

    Scheduler and worker talk in memory, so no port takes tasks from other users of the machine.
    """
    with ExitStack() as stack:
        closing = stack.enter_context(solvers_at_hand(workers))  # they start while Dask loads
        import dask
        from distributed import Client, LocalCluster
        from distributed.comm.inproc import global_manager

        # Otherwise Dask asks for a route to the internet, only to name its in-memory addresses.
        global_manager._ip = LOOPBACK
        stack.enter_context(_quiet())
        stack.enter_context(dask.config.set({**LEAN, "temporary-directory": str(scratch)}))
        cluster = LocalCluster(
            n_workers=0,
            processes=False,
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": f"{LOOPBACK}:0"},
            threads_per_worker=workers,
            memory_limit=0,
            silence_logs=False,
        )
        stack.enter_context(cluster)
        # Dask always opens an HTTP port. These have no routes, and are on the loopback interface.
        cluster.new_spec["options"]["dashboard_address"] = f"{LOOPBACK}:0"
        cluster.scale(1)
        client = stack.enter_context(Client(cluster, set_as_default=False))
        stack.callback(closing.set)
        client.wait_for_workers(1)
        yield client


@contextmanager
def joined_client(scheduler: str) -> Iterator[Any]:
    """Yield a client of the scheduler at an address, or in a scheduler file."""
    from distributed import Client

    with _quiet():
        try:
            client = Client(_address(scheduler), set_as_default=False)
        except InputError:
            raise
        except ValueError as error:
            raise _no_address(scheduler) from error
        except (OSError, RuntimeError, TypeError) as error:
            raise StudyError(f"cannot reach the scheduler {scheduler}: {error}") from None
        with client:
            yield client


def _address(scheduler: str) -> str:
    if not Path(scheduler).is_file():
        if ":" not in scheduler:
            raise _no_address(scheduler)
        return scheduler
    try:
        return str(json.loads(Path(scheduler).read_bytes())["address"])
    except (OSError, ValueError, LookupError, TypeError):
        raise _no_address(scheduler) from None


def _no_address(scheduler: str) -> InputError:
    return InputError(
        f"--scheduler: {quoted(scheduler)} is neither an address such as tcp://HOST:8786 "
        "nor a file written by dask scheduler --scheduler-file."
    )


@contextmanager
def _quiet() -> Iterator[None]:
    """Keep Dask's log from the terminal. Whatever matters comes back as an error."""
    with ExitStack() as stack, warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="distributed|dask")
        for logger in map(logging.getLogger, ("distributed", "tornado")):
            stack.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL + 1)
        yield
