"""How many random missions of each family are solved: `make campaign`.

One counts if it passes `verify` and costs no more than its independent estimate allows.
"""

import argparse
import statistics

import orbpack
from mission_problems import FAMILIES, Mission, mission
from orbpack.verify.verification import verify


def fault_of(transfer: orbpack.Transfer, posed: Mission) -> str | None:
    if transfer.status == "failed":
        return transfer.reason
    if (again := verify(transfer)).status == "failed":
        return f"FALSE SUCCESS: {again.reason}"
    if transfer.delta_v > posed.most:
        return f"delta-v {transfer.delta_v:.6g} is over the estimate's {posed.most:.6g}"
    return None


def row(family: str, seeds: range) -> str:
    solved, extremal, times = 0, 0, []
    for seed in seeds:
        posed = mission(family, seed)
        transfer = orbpack.solve(posed.problem)
        times.append(transfer.solve_seconds)
        if fault := fault_of(transfer, posed):
            print(f"{family} {seed}: {fault}", flush=True)
        solved += not fault
        extremal += not fault and transfer.status == "extremal"
    cells = family, len(seeds), solved, extremal, f"{statistics.median(times):.2f}"
    return f"| {' | '.join(map(str, cells))} | {max(times):.1f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--family", action="append", choices=FAMILIES, help="by default, all")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--first-seed", type=int, default=900_000)
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.count)
    rows = [row(family, seeds) for family in options.family or FAMILIES]
    print("| family | problems | solved | extremal | median | worst |", *rows, sep="\n")


if __name__ == "__main__":
    main()
