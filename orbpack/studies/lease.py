"""One writer for each study, on file systems that have no locks.

A process leaves a file with a name of its own in the study's work folder, and only then looks for
the files of others. Of two that do so at once, at least one sees the other and steps back. The
holder keeps rewriting its file, which shows that it lives, whatever the machines' clocks say.
"""

import os
import random
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from urllib.parse import quote, unquote

from orbpack.model import InputError

from .outcome import StudyError

BEAT_SECONDS = 0.5
SILENCE_SECONDS = 20.0  # without a beat, the holder is dead; a busy file server is not this slow
LOOK_SECONDS = 0.05
SUFFIX = ".claim"  # fixed, so that runs of different versions see each other


class Lease:
    """The right to write in ``folder``, which is made, and removed if it is left empty."""

    def __init__(self, folder: Path, name: str, notify: Callable[[str], None]) -> None:
        """Take the right, or raise ``InputError`` if another run of the study ``name`` has it."""
        self.folder, self._name, self._notify = folder, name, notify
        self._path = folder / f"{_place()}+{os.getpid()}+{os.urandom(4).hex()}{SUFFIX}"
        while (others := self._announce()) != []:
            self._path.unlink(missing_ok=True)
            for other in others or ():
                self._outlast(other)
            time.sleep(random.uniform(0, LOOK_SECONDS))  # so that two newcomers do not tie again
        self._released = threading.Event()
        self._heart = threading.Thread(target=self._beat, daemon=True)
        self._heart.start()

    def confirm(self) -> None:
        """Raise ``StudyError`` if the right has been lost, as a suspended process can lose it."""
        try:
            self._path.open("rb").close()  # NFS answers a mere `stat` from its cache
        except FileNotFoundError:
            raise StudyError(
                f"another sweep has taken over {self._name}, or {self.folder.name} was removed"
            ) from None

    def release(self) -> None:
        self._released.set()
        self._heart.join()
        with suppress(OSError):
            self._path.unlink()
            self.folder.rmdir()

    def _announce(self) -> list[Path] | None:
        """Return the leases of others, or None if a run that was ending took the folder away."""
        self.folder.mkdir(exist_ok=True)
        try:
            self._path.touch()
        except FileNotFoundError:
            return None
        return [path for path in self.folder.glob(f"*+*+*+*{SUFFIX}") if path != self._path]

    def _outlast(self, other: Path) -> None:
        """Return once a lease is withdrawn or proves stale."""
        host, namespace, pid, _ = other.name.rsplit("+", 3)
        who = f"process {pid} on {unquote(host)}"
        is_near = f"{host}+{namespace}" == _place() and pid.isdigit()
        with suppress(FileNotFoundError):
            first = other.read_bytes()
            for look in range(round(SILENCE_SECONDS / LOOK_SECONDS)):
                if is_near and not _is_running(int(pid)):
                    break
                if other.read_bytes() != first:
                    raise InputError(
                        f"{self._name}: another sweep is writing it ({who}). "
                        "Wait for that one, or give -o another path."
                    )
                if look == round(4 * BEAT_SECONDS / LOOK_SECONDS):
                    self._notify(f"Waiting {SILENCE_SECONDS:g} s to be sure that {who} has ended.")
                time.sleep(LOOK_SECONDS)
            other.unlink()

    def _beat(self) -> None:
        for beat in count():
            # This mode cannot bring back a lease that another run has removed.
            with suppress(OSError), self._path.open("r+b") as file:
                file.write(b"%d" % beat)
            if self._released.wait(BEAT_SECONDS):
                return


def _place() -> str:
    """Name the set of processes whose ids we can see. Containers may share a host's name."""
    namespace = 0
    with suppress(OSError):
        namespace = Path("/proc/self/ns/pid").stat().st_ino
    return f"{quote(socket.gethostname(), safe='')}+{namespace}"


def _is_running(pid: int) -> bool:
    try:
        os.kill(pid, 0)
        return "\nState:\tZ" not in Path(f"/proc/{pid}/status").read_text()
    except ProcessLookupError:
        return False
    except OSError:  # another user's process, or a system with no /proc
        return True
