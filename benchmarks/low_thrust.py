"""Time and memory of `solve` under forces and at low thrust, each case in a process of its own.

With --verify, SciPy propagates each answer too, which takes far longer than solving it.
"""

import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

import orbpack
from orbpack.verify.verification import verify

CONFIGS = Path(__file__).parents[1] / "configs"
NAMED = (
    "case-c-j2-drag-27-burns",
    "gto-geo-60n-least-time",
    "gto-geo-10n",
    "rendezvous",
    "earth-dionysus",
    "gto-geo-eclipses",
)
NEWTON_HOURS = 1275  # thrust times the time allowed: 1.5 times the minimum


def cases():
    for name in NAMED:
        yield f"`{name}`", orbpack.load_problem(CONFIGS / f"{name}.yaml")
    base = orbpack.load_problem(CONFIGS / "gto-geo-10n.yaml")
    for newtons in (10, 1, 0.1):
        spacecraft, hours = replace(base.spacecraft, thrust=newtons / 1000), NEWTON_HOURS / newtons
        name = f"GTO to GEO, {newtons} N, {hours:g} h"
        yield name, replace(base, spacecraft=spacecraft, max_time=3600 * hours)


def row(name, problem):
    transfer = orbpack.solve(problem)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    status = (verify(transfer) if "--verify" in sys.argv else transfer).status
    turns, seconds = next((f.value for f in transfer.figures), 0), transfer.solve_seconds
    return (
        f"| {name} | {status} | {transfer.final_mass:.10g} | {len(transfer.burns)} | {turns:.1f}"
        f" | {seconds:.2f} | {1e3 * seconds / max(turns, 1):.0f} | {peak:.0f} |"
    )


if __name__ == "__main__":
    print("| case | status | final mass | burns | revolutions | s | ms a revolution | MB |")
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        for case in cases():
            print(pool.submit(row, *case).result(), flush=True)
