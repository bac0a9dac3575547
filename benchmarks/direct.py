"""Does a direct method ever beat `solve`? It gets the campaign's first problems of few burns."""

from itertools import count

import numpy as np

import orbpack
from campaign_problems import campaign_problem
from direct_peer import best_final_mass

CASES, STARTS, MOST_BURNS = 20, 8, 4
NOTABLE = 1e-6  # of the initial mass: more than the collocation's error


def cases():
    """Yield two-body problems that have a finite optimum, each with our final mass."""
    for seed in count(500_000):
        name, problem = campaign_problem(seed)
        if problem.burns <= MOST_BURNS and not (problem.forces or problem.time):
            transfer = orbpack.solve(problem)
            if not any("no finite optimum" in note for note in transfer.notes):
                yield seed, name, problem, transfer.final_mass


if __name__ == "__main__":
    leads = []
    for seed, name, problem, ours in cases():
        leads.append(ours - best_final_mass(problem, STARTS, np.random.default_rng(seed)))
        print(f"seed {seed}, {name}, {problem.burns} burns: {ours:.9f}, ahead by {leads[-1]:.1e}")
        if np.isfinite(leads).sum() == CASES:
            break
    leads = np.array(leads)
    print(
        f"equal {(abs(leads) <= NOTABLE).sum()}, ours better {(leads > NOTABLE).sum()},"
        f" CasADi better {(leads < -NOTABLE).sum()},"
        f" left out because no start converged {np.isnan(leads).sum()}"
    )
