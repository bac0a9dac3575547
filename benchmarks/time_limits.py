"""By how much does `solve` overrun its time limit, on problems that need longer? `make campaign`.

A run is late if it overruns by more than a tenth of the limit and by more than a second.
"""

import argparse
import time

import orbpack
from orbpack.formats.problem_file import parse_problem

LIMITS = (1.0, 3.0, 10.0)  # s
CHEMICAL = "spacecraft: {mass: 2000 kg, thrust: 450 N, isp: 320 s}"
GTO = "initial: {periapsis_altitude: 250 km, apoapsis_altitude: 35786 km, i: 27, argp: 180}"
LEO, GEO = "initial: {a: 7000 km, i: 28.5}", "final: {a: 42164 km, i: 0}"
RAISE = "initial: {a: 7000 km, i: 51.6}\nfinal: {a: 7200 km, i: 51.6}"
NEXT_PLANE = "initial: {a: 7000 km, i: 51.6, raan: 0}\nfinal: {a: 7200 km, i: 51.6, raan: 30}"
POLAR = "initial: {a: 7000 km, i: 89.7, raan: 40}\nfinal: {a: 7200 km, i: 89.7, raan: 0}"
RENDEZVOUS = """\
initial: {a: 7000 km, i: 51.6, raan: 30, true_anomaly: 0}
final: {a: 7200 km, i: 51.6, raan: 0, true_anomaly: 90}"""
J2, FASTEST = "forces: {j2: true}", "objective: time"
SHADOW, BOTH = (
    f"epoch: 2030-09-21\nforces: {{eclipse: true, j2: {j2}}}" for j2 in ("false", "true")
)


def engine(thrust: str, isp: str = "320 s") -> str:
    return f"spacecraft: {{mass: 2000 kg, thrust: {thrust}, isp: {isp}}}"


PROBLEMS = {
    "free time, 1,000 burns": (engine("3 N"), LEO, GEO, "burns: 1000"),
    "free time, burns left out": (engine("5 N"), LEO, GEO),
    "free time, one long burn": (engine("5 N"), LEO, GEO, "burns: 1"),
    "free time, J2, 300 burns": (engine("10 N"), LEO, GEO, "burns: 300", J2),
    "eclipses, 30 burns": (engine("50 N"), GTO, GEO, "burns: 30\nmax_time: 20 d", BOTH),
    "free elements": (
        engine("20 N"),
        "initial: {a: 7000 km, e: free, i: 28.5, raan: free, argp: free}",
        "final: {a: 26000 km, e: free, i: 55, raan: free, argp: free}",
        J2,
    ),
    "rendezvous in 60 days": (CHEMICAL, RENDEZVOUS, "time: 60 d", J2),
    "raise within ten years, J2": (CHEMICAL, RAISE, "max_time: 10 yr", J2),
    "next plane within ten years, J2": (CHEMICAL, NEXT_PLANE, "max_time: 10 yr", J2),
    "polar plane within ten years, J2": (CHEMICAL, POLAR, "max_time: 10 yr", J2),
    "rendezvous within ten years, J2": (CHEMICAL, RENDEZVOUS, "max_time: 10 yr", J2),
    "raise within ten years, eclipses": (CHEMICAL, RAISE, "max_time: 10 yr", SHADOW),
    "apogee within ten years, eclipses": (CHEMICAL, GTO, GEO, "max_time: 10 yr", SHADOW),
    "apogee within ten years, both": (CHEMICAL, GTO, GEO, "max_time: 10 yr", BOTH),
    "dash, eclipses": (engine("20 kN", "3000 s"), LEO, GEO, FASTEST, SHADOW),
    "dash, too little mass": (engine("200 kN", "100 s"), LEO, GEO, FASTEST),
    "spiral, least time": (engine("20 mN", "1800 s"), GTO, GEO, FASTEST, BOTH),
    "spiral, least fuel": (engine("50 mN", "1800 s"), GTO, GEO, "max_time: 1500 d", BOTH),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", action="append", type=float, help="by default 1, 3 and 10 s")
    parser.add_argument("--match", default="", help="only the problems whose name has this")
    options = parser.parse_args()
    limits = options.limit or LIMITS
    print(f"| problem | {' | '.join(f'{limit:g} s' for limit in limits)} |")
    for name, lines in PROBLEMS.items():
        if options.match not in name:
            continue
        problem, cells = parse_problem("\n".join(("body: earth", *lines)), name), []
        for limit in limits:
            started = time.perf_counter()
            status = orbpack.solve(problem, time_limit=limit).status
            taken = time.perf_counter() - started
            late = taken > limit + max(limit / 10, 1)
            cells.append(f"{taken:.2f} {status}{', late' * late}")
        print(f"| {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
