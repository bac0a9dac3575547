"""Does more freedom, or a far broader search, ever find a better transfer? `make campaign`.

Each of the campaign's problems is solved again with one burn more, with a later deadline, and
with fifty times the budget. Masses are shares of the initial mass.
"""

import argparse
from collections import defaultdict
from dataclasses import replace

import orbpack
from campaign_problems import campaign_problem
from orbpack.numerics.budget import MOST_WORK, Budget
from orbpack.search.solving import solve_with

BREADTH = 50
NOISE, NOTABLE = 1e-9, 1e-6


def shortfalls(problem):
    """Yield each test's name, the mass by which it finds the solver short, and what is allowed."""
    mass = orbpack.solve(problem).final_mass
    more = orbpack.solve(replace(problem, burns=problem.burns + 1))
    yield "one burn more", mass - more.final_mass, NOISE
    if problem.max_time:
        later = orbpack.solve(replace(problem, max_time=1.2 * problem.max_time))
        yield "a deadline 20% later", mass - later.final_mass, NOISE
    broad = solve_with(Budget(BREADTH * MOST_WORK, breadth=BREADTH), problem)
    yield f"{BREADTH} times the effort", broad.final_mass - mass, NOTABLE


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--first-seed", type=int, default=500_000)
    options = parser.parse_args()
    results = defaultdict(list)
    for seed in range(options.first_seed, options.first_seed + options.count):
        name, problem = campaign_problem(seed)
        for test, shortfall, allowed in shortfalls(problem):
            # A failed solve gives NaN. The campaign counts those.
            results[test].append(shortfall if shortfall > allowed else 0.0)
            if shortfall > allowed:
                print(f"seed {seed}, {name}: {test}: {shortfall:.1e}", flush=True)
    print("| test | problems | missed | by over 1e-6 | worst |")
    for test, values in results.items():
        counts = (sum(value > limit for value in values) for limit in (0, NOTABLE))
        print(f"| {test} | {len(values)} | {' | '.join(map(str, counts))} | {max(values):.0e} |")


if __name__ == "__main__":
    main()
