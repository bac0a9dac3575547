"""How often, and how fast, the campaign's random problems are solved: `make campaign`."""

import argparse
import statistics
from collections import Counter, defaultdict

import orbpack
from campaign_problems import campaign_problem
from orbpack.verify.verification import verify

SOLVED = "extremal", "limit"
OUTCOMES = (*SOLVED, "bounded", "other", "failed")


def outcome(transfer):
    """Name what keeps a transfer from being an extremal: the limit on burns, a bound, or other."""
    if transfer.status != "feasible":
        return transfer.status
    faults = {check.name: check.detail for check in transfer.checks if not check.passed}
    if any(" held " in note for note in transfer.notes):
        return "bounded"
    wants_a_burn = faults.pop("switching_law", "").startswith("another burn would help")
    at_limit = len(transfer.burns) == transfer.problem.burns
    return "limit" if wants_a_burn and at_limit and not faults else "other"


def row(name, cases):
    counts = Counter(result for result, _ in cases)
    times = [seconds for _, seconds in cases]
    solved = sum(counts[result] for result in SOLVED)
    shares = solved / len(cases), solved / max(len(cases) - counts["bounded"], 1)
    cells = [name, len(cases), *(counts[result] for result in OUTCOMES)]
    cells += [f"{share:.1%}" for share in shares]
    cells += [f"{statistics.median(times):.3f}", f"{max(times):.1f}"]
    return f"| {' | '.join(map(str, cells))} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--first-seed", type=int, default=500_000)
    options = parser.parse_args()
    classes = defaultdict(list)
    for seed in range(options.first_seed, options.first_seed + options.count):
        name, problem = campaign_problem(seed)
        transfer = orbpack.solve(problem)
        result = outcome(transfer)
        if result != "failed" and (again := verify(transfer)).status == "failed":
            result = "failed"
            print(f"seed {seed}: FALSE SUCCESS: {again.reason}")
        elif result in ("other", "failed"):
            print(f"seed {seed}: {result}, {name}", flush=True)
        classes[name].append((result, transfer.solve_seconds))
    print(f"| class | problems | {' | '.join(OUTCOMES)} | solved | of unbounded | median | worst |")
    for name, cases in sorted(classes.items()):
        print(row(name, cases))
    print(row("all", [case for cases in classes.values() for case in cases]))


if __name__ == "__main__":
    main()
