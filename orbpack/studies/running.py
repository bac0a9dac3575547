"""Runs a study: solves the cases that its output lacks, and writes the output."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

import numpy as np

from orbpack.formats.text import StrPath

from .cluster import allowed_cores, joined_client, local_client
from .dispatch import Dispatcher
from .journal import ABSENT
from .study import Recipe, Study
from .workspace import Workspace, open_workspace


@dataclass(frozen=True, kw_only=True)
class Options:
    """How to run. ``time_limit`` is in seconds for each case; ``workers`` is for a local run.

    Each worker solves on so many ``threads``, by default one.
    """

    time_limit: float
    workers: int | None = None
    threads: int | None = None
    scheduler: str | None = None
    restart: bool = False
    retry_failed: bool = False


@dataclass
class Tally:
    """How far a study is. ``kept`` of the ``finished`` cases are from earlier runs."""

    cases: int
    kept: int
    finished: int
    failed: int
    workers: int | None = None


def run_study(
    study: Study,
    output: StrPath,
    options: Options,
    progress: Callable[[Tally], None],
    notify: Callable[[str], None],
) -> Tally:
    """Solve the cases, and write ``output`` and its table, also when the run is cut short.

    ``progress`` is called at least twice a second, and ``notify`` with an occasional sentence.
    Raise ``StudyError`` if the cluster fails, and ``InputError`` if the output cannot be used.
    """
    with open_workspace(study, output, options.restart, notify) as workspace:
        journal = workspace.journal
        wanted = (journal.offsets == ABSENT) | (journal.failed & options.retry_failed)
        kept = int(np.count_nonzero(~wanted))
        tally = Tally(len(study), kept, kept, int(np.count_nonzero(journal.failed & ~wanted)))
        progress(tally)
        try:
            if kept < len(study):
                _solve(workspace, wanted, options, tally, progress)
        finally:
            if journal.offsets.any():
                workspace.publish()
            else:  # nothing worth an earlier output's place, or worth refusing a changed problem
                workspace.discard_journal()
    return tally


def _solve(
    workspace: Workspace,
    wanted: np.ndarray[Any, Any],
    options: Options,
    tally: Tally,
    progress: Callable[[Tally], None],
) -> None:
    study, count = workspace.study, tally.cases - tally.kept
    recipe = Recipe(
        study.problem,
        study.command,
        study.method,
        study.physical,
        options.time_limit,
        threads=options.threads or 1,
    )
    cases = (case for case in study.scattered() if wanted[case])
    with _client(workspace, options, count) as client:
        dispatcher = Dispatcher(client, study, recipe, cases, count)
        for outcomes in dispatcher:
            if outcomes:
                workspace.record(outcomes)
            tally.finished += len(outcomes)
            tally.failed += sum(outcome.status == "failed" for outcome in outcomes)
            tally.workers = dispatcher.workers
            progress(tally)


def _client(workspace: Workspace, options: Options, count: int) -> AbstractContextManager[Any]:
    if options.scheduler:
        return joined_client(options.scheduler)
    workers = options.workers or max(allowed_cores() // (options.threads or 1), 1)
    return local_client(min(workers, count), workspace.scratch)
