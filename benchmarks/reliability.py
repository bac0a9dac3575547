"""How often, and how fast, seeded random problems are solved: `make reliability`."""

import argparse
import statistics
from collections import Counter

import orbpack
from orbpack.verify.verification import verify
from random_problems import KINDS, random_problem

COLUMNS = "extremal", "feasible", "bounded", "failed"


def outcome(transfer):
    """Tell a transfer that wants another burn from one held by a bound on its orbits."""
    jumps = any(check.name == "costates" and not check.passed for check in transfer.checks)
    return "bounded" if transfer.status == "feasible" and jumps else transfer.status


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=100, help="problems of each kind")
    parser.add_argument("--first-seed", type=int, default=7000)
    parser.add_argument(
        "--verify", action="store_true", help="propagate each answer with SciPy too"
    )
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.count)
    print(f"| kind | {' | '.join(COLUMNS)} | median, s | worst, s | failed seeds |")
    for kind in KINDS:
        transfers = [orbpack.solve(random_problem(kind, seed)) for seed in seeds]
        times = [transfer.solve_seconds for transfer in transfers]
        outcomes = [outcome(verify(each) if options.verify else each) for each in transfers]
        counts = Counter(outcomes)
        failed = [seed for seed, each in zip(seeds, outcomes, strict=True) if each == "failed"]
        print(
            f"| {kind} | {' | '.join(str(counts[column]) for column in COLUMNS)}"
            f" | {statistics.median(times):.2f} | {max(times):.2f} | {failed} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
