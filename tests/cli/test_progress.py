import fcntl
import os
import pty
import re
import select
import signal
import struct
import subprocess
import sys
import termios
import time
from contextlib import suppress

import pytest

from orbpack_cli import progress
from orbpack_cli.progress import shown_progress

COLUMNS = 40
PATIENCE = 60  # s, for a loaded machine
# It tells each line that it reads, so that the test sets the pace.
CHILD = """
import sys
from orbpack_cli.progress import shown_progress
from orbpack_cli.signals import stop_at_once_on_interrupt
with stop_at_once_on_interrupt(), shown_progress() as tell:
    for line in sys.stdin:
        if line == "fail\\n":
            sys.exit("No solution.")
        tell(line)
"""


class Terminal:
    def __init__(self):
        self.screen, device = pty.openpty()
        fcntl.ioctl(device, termios.TIOCSWINSZ, struct.pack("4H", 24, COLUMNS, 0, 0))
        self.child = subprocess.Popen(
            [sys.executable, "-c", CHILD],
            stdin=subprocess.PIPE,
            stderr=device,
            bufsize=0,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        os.close(device)
        self.text = ""

    def read_until(self, words=None):
        with suppress(OSError):  # the child has gone
            while words is None or words not in self.text:
                assert select.select([self.screen], [], [], PATIENCE)[0]
                if not (data := os.read(self.screen, 4096)):
                    break
                self.text += data.decode()

    def rows(self):
        """Return what is left to see."""
        rows = []
        for line in self.text.split("\n"):
            row = ""
            for part in line.split("\r"):
                assert len(part) < COLUMNS
                row = part + row[len(part) :]
            rows.append(row.rstrip())
        return rows


@pytest.fixture
def terminal():
    terminal = Terminal()
    with terminal.child:
        yield terminal
        terminal.child.kill()
    os.close(terminal.screen)


@pytest.mark.parametrize(
    ("ending", "status", "left"),
    [
        (b"", 0, [""]),
        (b"fail\n", 1, ["No solution.", ""]),
        (signal.SIGINT, -signal.SIGINT, [""]),
        (signal.SIGTERM, -signal.SIGTERM, [""]),
    ],
)
def test_a_terminal_has_one_line_that_fits_and_is_cleared(terminal, ending, status, left):
    terminal.child.stdin.write(b"a long line " * 9 + b"\n")
    terminal.read_until("a long line")
    terminal.child.stdin.write(b"short\n")
    terminal.read_until("short ")
    assert re.fullmatch(r"\[0:\d\d\] short", *terminal.rows())
    if isinstance(ending, bytes):
        terminal.child.communicate(ending)
    else:
        terminal.child.send_signal(ending)
    terminal.read_until()
    assert (terminal.child.wait(), terminal.rows()) == (status, left)


def test_a_short_run_shows_nothing(monkeypatch, capsys):
    monkeypatch.setattr(progress, "TERMINAL_DELAY", PATIENCE)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with shown_progress() as tell:
        tell("one")
    assert capsys.readouterr().err == ""


def test_a_log_gets_the_latest_line_once_with_the_time(monkeypatch, capsys):
    monkeypatch.setattr(progress, "LOG_PERIOD", 0.02)
    log, deadline = "", time.monotonic() + PATIENCE
    with shown_progress() as tell:
        for number in range(1000):
            tell(f"step {number}")
        while "999" not in log and time.monotonic() < deadline:
            time.sleep(0.1)
            log += capsys.readouterr().err
    assert re.fullmatch(r"(\[0:\d\d\] \w+( \d+)?\n){1,9}", log)
    assert log.count("step 999") == 1


@pytest.mark.parametrize(("quiet", "text"), [(False, "one\ntwo\n"), (True, "")])
def test_verbose_prints_every_line_unless_quiet(capsys, quiet, text):
    with shown_progress(verbose=True, quiet=quiet) as tell:
        tell("one")
        tell("two")
    assert capsys.readouterr().err == text


@pytest.mark.parametrize(("seconds", "text"), [(5.9, "0:05"), (754, "12:34"), (3723, "1:02:03")])
def test_elapsed_time_reads_as_a_clock(seconds, text):
    assert progress._clock(seconds) == text
