"""`orbpack impulse` beside a brute-force grid, on seeded random pairs of orbits."""

import argparse
import math
import statistics
import time
from collections import Counter

import numpy as np

from lambert_grid_peer import least_delta_v
from orbpack import Body, Orbit, Problem, Spacecraft
from orbpack.impulse.planning import impulse

KINDS = ("general", "general", "coplanar", "circular", "coaxial", "slightly inclined", "any plane")
AGREEMENT = 1e-8  # in units of the speed at the initial semi-major axis


def random_pair(seed):
    """Return two orbits, and a time of 0.05 to 3 periods of their mean orbit."""
    random = np.random.default_rng([5, seed])
    kind = KINDS[seed % len(KINDS)]
    e1, e2 = random.uniform(0, 0.8, 2) * (kind != "circular")
    angles = random.uniform(0, 360, 3)
    tilt = {
        "coplanar": 0.0,
        "slightly inclined": 10 ** random.uniform(-3, 0.5),
        "any plane": random.uniform(60, 180),
    }.get(kind, random.uniform(0, 60))
    if kind == "coaxial":
        angles = 180.0 * random.integers(2, size=3)
    a = 6 ** random.uniform(-1, 1)
    period = math.tau * ((1 + a) / 2) ** 1.5
    flight = period * math.exp(random.uniform(math.log(0.05), math.log(3)))
    return Orbit(1.0, e1, 0.0, 0.0, angles[0]), Orbit(a, e2, tilt, *angles[1:]), flight


def timed(function, *arguments):
    started = time.process_time()
    return function(*arguments), time.process_time() - started


def compare(seeds, fixed, points, refinements):
    """Print one row of the table. The two sides take turns, and each is timed by its processor."""
    statuses, gaps, ours, theirs = Counter(), {}, [], []
    for seed in (seeds[0], *seeds):  # the first run compiles the peer
        initial, final, flight = random_pair(seed)
        flight = flight if fixed else None
        problem = Problem(Body(1.0), Spacecraft.unspecified(), initial, final, time=flight)
        transfer, seconds = timed(impulse, problem)
        least, peer_seconds = timed(least_delta_v, initial, final, flight, points, refinements)
        if seed in gaps or seed != seeds[0]:
            statuses[transfer.status] += 1
            ours.append(seconds)
            theirs.append(peer_seconds)
        gaps[seed] = least - transfer.delta_v
    lower = [seed for seed, gap in gaps.items() if not gap > -AGREEMENT / 100]
    equal = sum(abs(gap) < AGREEMENT for gap in gaps.values())
    median, peer_median = statistics.median(ours), statistics.median(theirs)
    print(
        f"| {'fixed' if fixed else 'free'} | {points} | {len(lower)} {lower or ''} | {equal}"
        f" | {statuses['failed']} | {1e3 * median:.2f} | {1e3 * peer_median:.0f}"
        f" | {peer_median / median:.0f} |",
        flush=True,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--points", type=int, nargs="*", default=[12, 16, 48], help="in free time")
    parser.add_argument("--fixed-points", type=int, nargs="*", default=[96], help="in fixed time")
    parser.add_argument("--refinements", type=int, default=8, help="of the grid's local minima")
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.count)
    print("| time | points | grid lower | equal | failed | orbpack, ms | grid, ms | ratio |")
    for fixed, sizes in ((False, options.points), (True, options.fixed_points)):
        for points in sizes:
            compare(seeds, fixed, points, options.refinements)


if __name__ == "__main__":
    main()
