"""The figures of docs/escape.md: the papers' tables, orders of error, long spirals, and a campaign.

Name the parts to run, as in `python benchmarks/escape.py papers orders`; the default is all.
"""

import math
import statistics
import sys
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from orbpack import Body, Orbit, Problem, Spacecraft, load_problem
from orbpack.escape.planning import METHODS, escape

GRAVITY, EXHAUST_SPEED = 224.207772696, 15.9475352174  # in mm/s^2 at geostationary radius; 5000 s
# Yoshimura and Yamanaka's tables 1 and 2: twice the final energy, and the time, by mm/s^2.
PRINTED = {
    0.5: (-3.160e-4, 358.06),
    0.75: (-3.822e-4, 233.28),
    1: (-2.673e-4, 171.88),
    2: (-5.635e-4, 81.499),
    3: (-1.698e-4, 52.600),
    4: (-4.723e-4, 38.196),
    5: (-3.634e-4, 29.953),
    10: (-3.838e-4, 13.826),
}
CASES = 300


def timed(problem, method="shooting"):
    started = time.process_time()
    transfer = escape(problem, method=method)
    return transfer, time.process_time() - started


def figures(transfer):
    return {figure.name: figure.value for figure in transfer.figures}


def spiral(thrust, energy=0.0, e=0.0, anomaly=None):
    spacecraft = Spacecraft(1.0, thrust, EXHAUST_SPEED)
    return Problem.escape(Body(1.0), spacecraft, Orbit(1.0, e, true_anomaly=anomaly), energy)


def papers():
    print(
        "mm/s^2  time, radius, revolutions, mass  tangential  gradient's excess  to the paper's E"
    )
    for push, (twice_energy, printed) in PRINTED.items():
        best = escape(spiral(push / GRAVITY))
        descent = escape(spiral(push / GRAVITY), method="gradient")
        short = escape(spiral(push / GRAVITY, twice_energy / 2)).transfer_time
        found = figures(best)
        print(
            f"{push:<5g} {best.transfer_time:12.7f} {found['final_radius']:8.4f}"
            f" {found['revolutions']:7.3f} {best.final_mass:.5f} {found['tangential_time']:12.7f}"
            f" {descent.transfer_time / best.transfer_time - 1:8.1e}"
            f" in {figures(descent)['iterations']} {short:9.4f} ({short / printed - 1:.1e})"
        )
    resonance = load_problem(Path(__file__).parents[1] / "configs/escape-resonance.yaml")
    for energy in (-28.621866051, -25.869592858, -28.6218, -25.8695):
        problem = replace(resonance, final_energy=energy)
        flights = {method: escape(problem, method=method) for method in METHODS}
        formula = figures(flights["analytic"])
        print(energy, *(f"{name} {each.transfer_time:.6f}" for name, each in flights.items()))
        print(f"  formula {formula['predicted_time']:.6f} saves {formula['predicted_saving']:.6f}")


def orders():
    print("Errors of the formulas over 10 radians from the ripple-free start, by acceleration")
    print("eps       time      radius    speed     saving    the analytic steering's excess time")
    for eps in (4e-3, 2e-3, 1e-3, 5e-4):
        climb = math.asin(2 * eps)
        start = Orbit(1.0, 2 * eps, true_anomaly=90 + math.degrees(climb))
        energy = -0.5 + 10 * eps - 50 * eps**2
        problem = Problem.escape(Body(1.0), Spacecraft.constant_acceleration(eps), start, energy)
        best, analytic = escape(problem), escape(problem, method="analytic")
        exact, formula = figures(best), figures(analytic)
        errors = (
            formula["predicted_time"] - best.transfer_time,
            formula["predicted_radius"] - exact["final_radius"],
            formula["predicted_speed"] - math.hypot(*best.trajectory.velocity[-1]),
            formula["predicted_saving"] - exact["saving_over_tangential"],
            analytic.transfer_time - best.transfer_time,
        )
        print(f"{eps:<9g}", *(f"{abs(error):<9.2e}" for error in errors))


def lengths():
    print("CPU time by shooting, checks included, beside the tangential flight and its check")
    starts = {"circle": (0.0, None), "e 0.73, periapsis": (0.73, 0.0), "e 0.73, free": (0.73, None)}
    for name, start in starts.items():
        for thrust in (3.9e-4, 1.3e-4, 3.9e-5, 1.3e-5)[: 3 if start[0] else 4]:
            best, seconds = timed(spiral(thrust, 0.0, *start))
            plain = timed(spiral(thrust, 0.0, *start), "tangential")[1]
            turns = figures(best)["revolutions"]
            print(
                f"{name:18} {turns:6.0f} revolutions {best.status} {seconds:5.1f} s"
                f" {1000 * seconds / turns:5.1f} ms each, {seconds / plain:.1f} of the baseline's"
            )


def random_problem(number):
    random = np.random.default_rng([5, number])

    def spread(low, high):
        return math.exp(random.uniform(math.log(low), math.log(high)))

    e = float(
        random.choice([0, spread(1e-6, 0.05), *random.uniform([0, 0, 0.7], [0.7, 0.7, 0.97])])
    )
    angles = random.uniform(0, [180, 360, 360]).tolist()
    anomaly = None if random.random() < 0.5 else random.uniform(0, 360)
    start = Orbit(1.0, e, *angles, true_anomaly=anomaly)
    thrust = spread(1e-3, 0.1) if random.random() < 0.7 else spread(0.1, 30)
    spacecraft = Spacecraft.constant_acceleration(thrust)
    if random.random() < 0.7:
        dry_mass = random.uniform(0.3, 0.95) if random.random() < 0.25 else 0.0
        spacecraft = Spacecraft(1.0, thrust, spread(0.3, 30), dry_mass)
    energies = [0, 0, spread(1e-4, 0.5) - 0.5, random.uniform(-0.5, 0), spread(0.01, 3)]
    radius = (1 - e) * random.uniform(0.5, 0.99) if random.random() < 0.5 else None
    return Problem.escape(Body(1.0, radius), spacecraft, start, float(random.choice(energies)))


def campaign():
    counts, times = Counter(), []
    for number in range(CASES):
        problem = random_problem(number)
        (best, seconds), descent = timed(problem), escape(problem, method="gradient")
        times.append(seconds)
        outcome = "out of propellant" if "limiting_energy" in figures(best) else best.status
        counts[outcome] += 1
        if outcome in ("feasible", "failed"):
            print(number, outcome, best.reason, best.notes)
        if descent.status != "failed":
            excess = descent.transfer_time / best.transfer_time - 1 if best.burns else -math.inf
            counts["gradient faster by over 1e-8"] += excess < -1e-8
            counts["gradient slower by over 1e-3"] += excess > 1e-3
        else:
            counts["only shooting arrives"] += best.status != "failed"
    print(f"{CASES} random problems:", dict(counts))
    print(f"CPU time: median {statistics.median(times):.2f} s, longest {max(times):.1f} s")


PARTS = {part.__name__: part for part in (papers, orders, lengths, campaign)}

if __name__ == "__main__":
    for chosen in sys.argv[1:] or PARTS:
        PARTS[chosen]()
