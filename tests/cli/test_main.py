import json
import os
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from formats.handmade import handmade_transfer
from orbpack.formats.hdf5 import load_transfer, save_transfer
from orbpack.model import Check
from orbpack.version import __version__

COMMAND = [sys.executable, "-m", "orbpack_cli"]


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)


def test_version_is_the_packages(run):
    assert vars(run("--version")) == {"status": 0, "out": f"orbpack {__version__}\n", "err": ""}


def test_the_example_of_the_main_help_runs(run):
    example = run("--help").out.partition("Example:\n")[2].partition("\n\n")[0]
    statuses = [run(line.removeprefix("    orbpack ")).status for line in example.splitlines()]
    assert statuses == [0, 0, 0]


def test_no_arguments_give_the_help_and_status_2(run):
    result = run("")
    assert (result.status, result.out) == (2, "")
    assert "Commands:" in result.err


@pytest.mark.parametrize(
    "line", ["slove p.yaml", "show", "show made.h5 --jsno", "show absent.h5", "show p.yaml"]
)
def test_bad_input_gets_one_line_and_with_json_one_object(run, line):
    plain, as_json = run(line), run(f"{line} --json")
    assert (plain.status, plain.out, plain.err.count("\n")) == (2, "", 1)
    assert (as_json.status, as_json.err) == (2, plain.err)
    assert json.loads(as_json.out) == {"status": "failed", "reason": plain.err.strip()}


def test_a_feasible_transfer_is_solved_with_a_warning(run):
    checks = (Check("switching_law", 0.1, 1e-6, False),)
    save_transfer(replace(handmade_transfer(), status="feasible", checks=checks), "made.h5")
    result = run("show made.h5 --json")
    assert (result.status, json.loads(result.out)["checks"][0]["verdict"]) == (0, "fail")
    assert result.err.startswith("Warning:")
    assert "switching_law" in result.err


def test_a_broken_pipe_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    result = subprocess.run([*COMMAND, "show", "made.h5"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (result.returncode, result.stderr) == (0, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("word", ["made.h5", "--help"])
def test_a_result_that_cannot_be_printed_is_an_error(word):
    with Path("/dev/full").open("w") as full:
        result = subprocess.run([*COMMAND, "show", word], stdout=full, stderr=subprocess.PIPE)
    assert result.returncode == 2
    assert result.stderr == b"cannot write to standard output: No space left on device.\n"


@pytest.mark.parametrize(
    ("command", "name", "status", "words"),
    [("solve", "p.yaml", 0, b"Status: "), ("show", "made.h5", 2, b"read from a pipe")],
)
def test_a_problem_may_come_through_a_pipe(command, name, status, words):
    data = Path(name).read_bytes()
    result = subprocess.run([*COMMAND, command, "/dev/stdin"], input=data, capture_output=True)
    assert result.returncode == status
    assert words in result.stdout + result.stderr


def test_numpy_waits_for_the_thread_limits_and_scipy_for_verify():
    result = python(
        "import sys; from orbpack_cli.main import main; assert 'numpy' not in sys.modules;"
        "main(['show', 'made.h5']); assert 'scipy' not in sys.modules"
    )
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize(("step", "written"), [("os.fsync", False), ("os.replace", True)])
def test_a_stop_while_writing_leaves_no_litter_and_no_traceback(folder, stop, step, written):
    result = python(
        f"import os, signal; from orbpack_cli.main import main; step = {step}\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"{step} = lambda *args: (signal.raise_signal({stop:d}), step(*args))\n"
        "main(['solve', 'p.yaml', '-o', 'out.h5'])"
    )
    assert (result.returncode, result.stderr) == (-stop, "")
    assert {path.name for path in folder.iterdir()} - {"out.h5"} == {"p.yaml", "made.h5"}
    assert Path("out.h5").exists() == written
    assert not written or load_transfer("out.h5").burns


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_stop_saves_once_whole_and_then_ends_by_that_signal(stop):
    code = (
        "import signal; from orbpack_cli.signals import saving_on_stop\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"def save(): signal.raise_signal({stop:d}); print('saved', flush=True)\n"
        f"with saving_on_stop(save): signal.raise_signal({stop:d}); print('went on')\n"
        "print('went on')"
    )
    result = python(code)
    assert (result.returncode, result.stdout, result.stderr) == (-stop, "saved\n", "")
