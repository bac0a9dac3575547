import csv
import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import pytest

from orbpack_cli.main import THREAD_LIMITS, main
from support import ROOT

PATIENCE = 120  # seconds: reached only by a test that is failing


class Lab:
    """A folder with a problem, `p.yaml`, in which processes run with the faults of `faults/`."""

    def __init__(self, folder, stack, capsys):
        self.folder, self._stack, self._capsys = folder, stack, capsys
        self.set_faults({})

    def set_faults(self, faults):
        (self.folder / "faults.json").write_text(json.dumps(faults))

    def run(self, line):
        """Run a command line in this process."""
        status = main(line.split())
        return SimpleNamespace(status=status, **self._capsys.readouterr()._asdict())

    def start(self, line, module="orbpack_cli"):
        """Start a process, which is killed at the end of the test."""
        process = subprocess.Popen(
            [sys.executable, "-m", module, *line.split()],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE if module == "orbpack_cli" else subprocess.DEVNULL,
            text=True,
        )
        self._stack.enter_context(process)
        self._stack.callback(process.kill)
        return process

    def starts(self):
        """Return a record of each time that a solver began a case."""
        log = self.folder / "starts.log"
        lines = log.read_text().splitlines() if log.exists() else []
        return [
            SimpleNamespace(thrust=thrust, pid=int(pid), parent=int(parent), threads=threads)
            for thrust, pid, parent, threads in map(str.split, lines)
        ]

    @staticmethod
    def rows(name):
        with Path(name).open(newline="", encoding="utf-8") as file:
            return list(csv.DictReader(file))

    @staticmethod
    def until(condition):
        deadline = time.monotonic() + PATIENCE
        while not (value := condition()):
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return value


@pytest.fixture
def lab(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(Path(__file__).with_name("faults"))
    monkeypatch.setenv("SWEEP_TEST_FOLDER", str(tmp_path))
    for name in THREAD_LIMITS:  # a user's own setting, which solvers must not take up
        monkeypatch.setenv(name, "2")
    shutil.copy(ROOT / "configs" / "tutorial.yaml", "p.yaml")
    with ExitStack() as stack:
        yield Lab(tmp_path, stack, capsys)
