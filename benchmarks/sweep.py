"""A sweep on two workers beside one, and its memory against the number of cases.

Each time is that of the whole command, from start-up to the written files. The machine must have
two idle cores.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

PROBLEM = Path(__file__).parents[1] / "configs" / "leo-to-geo.yaml"
BURNS = "2,3,5,8"
MEGABYTE = 1e6


def start(output, cases, workers):
    thrusts = f"spacecraft.thrust=1kN:10kN:{cases // len(BURNS.split(','))}:log"
    words = ["sweep", PROBLEM, "--vary", thrusts, "--vary", f"burns={BURNS}", "-o", output]
    return psutil.Popen(
        [sys.executable, "-m", "orbpack_cli", *words, "--workers", str(workers), "--restart"],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )


def seconds(output, cases, workers):
    started = time.perf_counter()
    if start(output, cases, workers).wait():
        raise SystemExit("the sweep failed")
    return time.perf_counter() - started


def peak_memory(output, cases):
    """Return the most that the command's own process and a solver's ever hold."""
    process, own, solver = start(output, cases, 2), 0, 0
    while process.poll() is None:
        with suppress(psutil.Error):
            own = max(own, process.memory_info().rss)
            solver = max([solver, *(child.memory_info().rss for child in process.children())])
        time.sleep(0.05)
    return own, solver


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=3, help="of timing, taken in turns")
    parser.add_argument("--memory", type=int, nargs="*", default=[100, 1000, 4000], metavar="CASES")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        outputs = {workers: Path(folder, f"{workers}.h5") for workers in (1, 2)}
        if options.rounds:
            rounds = [
                [seconds(output, options.cases, workers) for workers, output in outputs.items()]
                for _ in range(options.rounds)
            ]
            one, two = map(statistics.median, zip(*rounds, strict=True))
            tables = {output.with_suffix(".csv").read_bytes() for output in outputs.values()}
            print(f"{options.cases} cases: {one:.1f} s on one worker, {two:.1f} s on two")
            print(f"  speed-up {one / two:.2f}; the tables are the same: {len(tables) == 1}")
        for cases in options.memory:
            own, solver = (size / MEGABYTE for size in peak_memory(outputs[2], cases))
            size = outputs[2].stat().st_size / MEGABYTE
            print(
                f"{cases} cases: command {own:.0f} MB, solver {solver:.0f} MB, file {size:.1f} MB"
            )


if __name__ == "__main__":
    main()
