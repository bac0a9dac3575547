"""The files of a study that is under way.

Finished cases go to a journal, in a folder beside the output. The HDF5 file and the table are
written whole from it and renamed into place, and only then is the journal removed. So at every
moment each finished case is in the journal or, if there is none, in the HDF5 file.
"""

import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from orbpack.formats.text import StrPath, cause
from orbpack.model import InputError

from .csv_table import write_table
from .journal import Journal
from .lease import Lease
from .outcome import Outcome
from .study import AVERAGED, Study
from .study_file import stored_identity, stored_outcomes, write_study

REMEDY = "Give -o another path, or add --restart to replace it."


def table_path(output: StrPath) -> Path:
    return Path(output).with_suffix(".csv")


class Workspace:
    """The journal of a study, held by this process alone, and the outputs made from it."""

    def __init__(self, study: Study, output: StrPath, lease: Lease) -> None:
        self.study, self.output, self._lease = study, output, lease
        self.scratch = lease.folder / "scratch"
        self.journal = Journal(lease.folder / "journal", len(study))
        self._is_ahead = True  # of the HDF5 file

    def resume(self, restart: bool) -> None:
        """Take up the finished cases of an earlier run, unless told to ``restart``."""
        identity, journal = self.study.identity(), self.journal
        if restart:
            journal.begin(identity)
        elif journal.identity:
            self._require_same(journal.identity, identity)
            journal.replay()
        elif Path(self.output).exists() and Path(self.output).stat().st_size:
            self._require_same(self._stored_identity(), identity)
            self._copy_stored(identity)
        else:
            journal.begin(identity)

    def record(self, outcomes: Iterable[Outcome]) -> None:
        self._lease.confirm()
        self._is_ahead = True
        self.journal.append(outcomes)

    def publish(self) -> None:
        """Write the outputs, which then take the journal's place."""
        if self._is_ahead:
            self._replace(self.output, partial(write_study, study=self.study, journal=self.journal))
        self._replace(table_path(self.output), partial(write_table, study_path=self.output))
        self.discard_journal()

    def discard_journal(self) -> None:
        self._lease.confirm()
        self.journal.path.unlink()

    def close(self) -> None:
        self.journal.close()  # first, or NFS would keep the removed file under a hidden name
        shutil.rmtree(self.scratch, ignore_errors=True)
        with suppress(OSError):
            if not self.journal.path.stat().st_size:
                self.journal.path.unlink()

    def _stored_identity(self) -> dict[str, str]:
        try:
            return stored_identity(self.output)
        except InputError as error:
            fault = str(error).removeprefix(f"{self.output}: ").partition(". ")[0]
            raise InputError(f"{self.output}: not a study to resume ({fault}). {REMEDY}") from None

    def _require_same(self, earlier: dict[str, str], identity: dict[str, str]) -> None:
        for name, value in identity.items():
            if {earlier.get(name), value} == {"solve", f"solve {AVERAGED}"}:
                way = "with" if value == "solve" else "without"
                raise InputError(f"{self.output}: it was begun {way} --averaged. {REMEDY}")
            if earlier.get(name) != value:
                raise InputError(f"{self.output}: it was begun with another {name}. {REMEDY}")

    def _copy_stored(self, identity: dict[str, str]) -> None:
        # Under another name until it is whole, since a journal stands for all that is finished.
        path, staged = self.journal.path, self.scratch / "journal"
        self.scratch.mkdir(exist_ok=True)
        copy = Journal(staged, len(self.study))
        try:
            copy.begin(identity)
            copy.append(stored_outcomes(self.output))
            copy.path = staged.replace(path)
        except BaseException:
            copy.close()
            raise
        self.journal.close()
        self.journal, self._is_ahead = copy, False

    def _replace(self, path: StrPath, write: Callable[[BinaryIO], None]) -> None:
        """Replace a file in one step. It may be too large for ``write_atomically``'s memory."""
        target = Path(os.path.realpath(path))
        # The name is fixed, so that a later run clears away what a killed one left.
        staged = target.with_name(f".{target.name}.tmp")
        self._lease.confirm()
        staged.unlink(missing_ok=True)
        try:
            with staged.open("x+b") as stream:
                if target.exists():
                    shutil.copymode(target, staged)
                write(stream)
                stream.flush()
                os.fsync(stream.fileno())
            self._lease.confirm()
            staged.replace(target)
        except OSError:
            staged.unlink(missing_ok=True)
            raise
        _sync_folder(target.parent)


@contextmanager
def open_workspace(
    study: Study, output: StrPath, restart: bool, notify: Callable[[str], None]
) -> Iterator[Workspace]:
    """Yield the workspace of an output. Raise ``InputError`` if the study cannot go there."""
    target = Path(os.path.realpath(output))
    folder = target.with_name(f"{target.name}.unfinished")
    try:
        with ExitStack() as stack:
            lease = Lease(folder, os.fspath(output), notify)
            stack.callback(lease.release)
            workspace = Workspace(study, output, lease)
            stack.callback(workspace.close)
            workspace.resume(restart)
            yield workspace
    except OSError as error:
        raise InputError(
            f"{error.filename or output}: cannot write it: {cause(error)}. "
            "Mend that, and run the same command to resume."
        ) from None


def _sync_folder(folder: Path) -> None:
    """Make a rename outlast a power cut, on the file systems that allow it."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
