"""How well guidance steers three reference cases, and how fast its Monte Carlo runs."""

import os
import subprocess
import sys
import tempfile
import time
import timeit
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.integrate import solve_ivp

import orbpack
from orbpack.guidance import design_guidance, draw_errors, simulate
from orbpack.guidance.simulation import FLIGHT_TOLERANCE, allowed_cores
from orbpack.guidance.variation import second_order
from orbpack.verify.equations import UNIT, Motion, rates
from orbpack_cli.guide_errors import read_errors

CONFIGS = Path(__file__).parents[1] / "configs"
CASES = ("case-d-2-burns", "tutorial", "case-b-5-burns")
SAMPLES, ACCURACY_SAMPLES, ROUNDS = 10_000, 1000, 3


def solved(config):
    return orbpack.solve(orbpack.load_problem(CONFIGS / f"{config}.yaml"))


def flights(guidance, samples, threads=None, **texts):
    sizes = read_errors(texts, guidance, signed=False)
    return simulate(guidance, draw_errors(sizes, samples, 1), threads=threads).dispersions


def accuracy(config):
    guidance = design_guidance(solved(config))
    state = ("position", "velocity", "mass")
    full, half = (
        flights(guidance, ACCURACY_SAMPLES, **dict.fromkeys(state, size))
        for size in ("0.1%", "0.05%")
    )
    steady = flights(guidance, ACCURACY_SAMPLES)
    craft = guidance.transfer.problem.spacecraft
    propellant = craft.mass - guidance.transfer.final_mass
    print(f"{config}: median miss, with half the error, with steady errors too; mean propellant")
    for strategy, ends in full.items():
        whole, halved, both = (
            np.median(each[strategy].orbit_error) for each in (full, half, steady)
        )
        print(
            f"  {strategy:15}{whole:9.1e}  1/{whole / halved:.2f}{both:9.1e}"
            f"{ends.extra_propellant.mean() / propellant:+10.1e}  diverged {ends.diverged.sum()}"
        )


def timed(job):
    """Return the seconds by the clock and of the processors, child processes included."""
    before = time.perf_counter(), sum(os.times()[:4])
    job()
    return time.perf_counter() - before[0], sum(os.times()[:4]) - before[1]


def least_time(job):
    return min(timeit.repeat(job, timer=time.process_time, repeat=ROUNDS, number=1))


def scipy_flight(guidance):
    """Propagate the nominal transfer from node to node, with no feedback to compute."""
    transfer, nodes = guidance.transfer, guidance.nodes
    engine = replace(Motion.of(transfer.problem, UNIT), thrust=transfer.problem.spacecraft.thrust)
    point = np.array(transfer.burns[0].state + transfer.burns[0].costate)
    spans = np.diff(nodes.time, append=transfer.transfer_time)
    for span, throttle in zip(spans, nodes.throttle, strict=True):
        point = solve_ivp(
            lambda _, y, dynamics: rates(y, dynamics), (0, span), point, "DOP853",
            args=(engine if throttle else engine.coasting,),
            rtol=FLIGHT_TOLERANCE, atol=FLIGHT_TOLERANCE,
        ).y[:, -1]  # fmt: skip


def speed():
    transfer = solved("tutorial")
    guidance = design_guidance(transfer)
    with tempfile.TemporaryDirectory() as folder:
        orbpack.save_transfer(transfer, path := Path(folder, "tutorial.h5"))
        words = [sys.executable, "-m", "orbpack_cli", "guide", path, "--samples", str(SAMPLES)]
        wall, processors = timed(lambda: subprocess.run(words, check=True, capture_output=True))
    flight = least_time(lambda: flights(guidance, ACCURACY_SAMPLES, 1)) / ACCURACY_SAMPLES / 3
    ratio = least_time(lambda: scipy_flight(guidance)) / flight
    print(f"{SAMPLES} samples of the tutorial under three strategies, on {allowed_cores()} cores")
    print(f"  whole command {wall:.2f} s by the clock, {processors:.2f} s of processor time")
    print(f"  one flight {flight * 1e6:.0f} us: {ratio:.0f} times as fast as SciPy's DOP853")
    for name, job in (
        ("gains", lambda: design_guidance(transfer)),
        ("second-order test", lambda: second_order(transfer)),
        ("the same with no margin", lambda: second_order(transfer, measure=False)),
    ):
        print(f"  {name} {least_time(job) * 1e3:.1f} ms")


if __name__ == "__main__":
    for case in CASES:
        accuracy(case)
    speed()
