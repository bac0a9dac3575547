"""Speed and memory as ratios beside peers, all in one run: `make benchmark`."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

import casadi_peer
import heyoka_peer
import orbpack
from orbpack.control.dynamics import Dynamics
from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    DELTA_V,
    PLACE,
    PLACE_COSTATE,
    SPENT,
    place_of,
    states_and_jacobians,
)
from orbpack.physics.engines import ConstantThrust
from orbpack_kernels.cartesian import propagate_arc
from orbpack_kernels.equinoctial import propagate_burns

CONFIGS = Path(__file__).parents[1] / "configs"
COMMAND = str(Path(sys.executable).with_name("orbpack"))
ARC_TOLERANCE = 1e-12


def medians(rounds, *jobs):
    """Return each job's median time. They take turns, so that a busy spell hits them alike."""
    times = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, record in zip(jobs, times, strict=True):
            started = time.perf_counter()
            job()
            record.append(time.perf_counter() - started)
    return [statistics.median(record[1:]) for record in times]


def arc():
    peer, width = heyoka_peer.batch_flight(ARC_TOLERANCE), heyoka_peer.WIDTH
    start, duration = heyoka_peer.START, heyoka_peer.DURATION
    thrust, exhaust = heyoka_peer.THRUST, heyoka_peer.EXHAUST_SPEED
    parameters = Dynamics(ConstantThrust(thrust, 1 / exhaust)).parameters
    truth = heyoka_peer.batch_flight(1e-16)()
    arcs = np.zeros((width, COLUMNS))
    arcs[:, PLACE] = place_of(start[:3], start[3:6])
    arcs[:, PLACE_COSTATE] = states_and_jacobians(arcs[:1, PLACE])[1][0] @ start[7:13]
    arcs[:, COSTATE + SPENT] = -start[13] * start[6] / exhaust
    arcs[:, DELTA_V] = -exhaust * np.log1p(-thrust * duration / (exhaust * start[6]))

    def cartesian():
        return [propagate_arc(start, duration, parameters, ARC_TOLERANCE) for _ in range(width)][0]  # noqa: RUF015

    def equinoctial():
        return propagate_burns(arcs, start[6] / thrust, 1 / exhaust, ARC_TOLERANCE, 1, True)

    errors = (
        np.abs(np.concatenate(cartesian()[1:], axis=None) - truth).max(),
        np.abs(states_and_jacobians(equinoctial()[0][:1, PLACE])[0] - truth[:6]).max(),
    )
    theirs, *ours = (each / width * 1e6 for each in medians(500, peer, cartesian, equinoctial))
    for name, cost, error in zip(("Cartesian", "equinoctial"), ours, errors, strict=True):
        print(
            f"arc with sensitivities, {name}: {cost:.1f} us, error {error:.0e};"
            f" heyoka {theirs:.1f} us; {theirs / cost:.1f} times faster"
        )


def solve_beside_casadi(burns, name):
    problem, case = orbpack.load_problem(CONFIGS / name), casadi_peer.CASES[burns]
    guess = casadi_peer.propagate_guess(case, seed=0)
    jobs = lambda: orbpack.solve(problem), lambda: casadi_peer.final_mass(case, guess)
    ours, theirs = medians(21, *jobs)
    difference = jobs[0]().final_mass - jobs[1]()
    print(
        f"{burns} burns, no guess, checked: {ours * 1e3:.1f} ms; CasADi {theirs * 1e3:.0f} ms;"
        f" {theirs / ours:.1f} times faster; masses differ by {difference:.0e}"
    )


def growth(folder):
    problem = orbpack.load_problem(CONFIGS / "case-c-19-burns.yaml")
    counts = 10, 100, 1000
    jobs = [lambda n=n: orbpack.solve(replace(problem, burns=n)) for n in counts]
    times = medians(7, *jobs)
    for n, job, cost, before in zip(counts, jobs, times, [None, *times], strict=False):
        ratio = f", {cost / before:.1f} times that of a tenth as many" if before else ""
        print(f"case C, {n} burns: {job().status} in {cost * 1e3:.0f} ms{ratio}")
    text = (CONFIGS / "case-c-19-burns.yaml").read_text().replace("burns: 19", "burns: 100")
    (folder / "many.yaml").write_text(text)
    # A child's peak includes its parent's at the fork, so a small go-between starts the command.
    measure = (
        "import resource, subprocess, sys;"
        "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [COMMAND, "solve", folder / "many.yaml", "-o", folder / "many.h5"]
    peak = int(subprocess.check_output([sys.executable, "-c", measure, *command]))
    print(f"case C, 100 burns, whole command: {peak / 1024:.0f} MB at most")


def start_up(folder):
    # The command asks for one BLAS thread, so the imports get the same advantage.
    options = {"check": True, "capture_output": True}
    options["env"] = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    solve = [COMMAND, "solve", CONFIGS / "tutorial.yaml", "-o", folder / "tutorial.h5"]
    imports = [sys.executable, "-c", "import numpy, scipy.linalg, h5py, click, yaml"]
    ours, theirs = medians(
        21, lambda: subprocess.run(solve, **options), lambda: subprocess.run(imports, **options)
    )
    print(
        f"whole command, with HDF5: {ours * 1e3:.0f} ms; the imports {theirs * 1e3:.0f} ms;"
        f" ratio {ours / theirs:.2f}"
    )


if __name__ == "__main__":
    arc()
    solve_beside_casadi(5, "tutorial.yaml")
    solve_beside_casadi(19, "case-c-19-burns.yaml")
    with tempfile.TemporaryDirectory() as scratch:
        growth(Path(scratch))
        start_up(Path(scratch))
