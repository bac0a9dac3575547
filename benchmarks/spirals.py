"""Electric spirals: each case's exact answer and estimate, its time, and its memory.

Each solve runs in a process of its own, as a user's would. With --release, the two transfers to
geostationary orbit are timed beside the released version, and on one thread and two.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from revision import RELEASED, installed

CONFIGS = Path(__file__).parents[1] / "configs"
HERE = Path(sys.executable).parent
REPEATS = 5  # of each timing, whose best counts
PATIENCE = 8.0  # s, after which a case is not repeated
MONTHS = 3, 6, 9, 12


def config(name: str, *changes: tuple[str, str]) -> str:
    text = (CONFIGS / f"{name}.yaml").read_text()
    for old, new in changes:
        assert old in text, old
        text = text.replace(old, new)
    return text


def raised(craft: str, low: str, high: str) -> str:
    return (
        f"body: earth\nspacecraft: {{{craft}}}\ninitial: {{{low}, elements: mean}}\n"
        f"final: {{{high}, raan: free, elements: mean}}\nobjective: time\nforces: {{j2: true}}\n"
    )


def small_satellite(millinewtons: float) -> str:
    craft = f"mass: 14 kg, thrust: {millinewtons} mN, isp: 2400 s"
    return raised(craft, "altitude: 500 km, i: 53", "altitude: 1200 km, i: 53")


def eclipsed(text: str, month: int) -> str:
    return text.replace("j2: true", "j2: true, eclipse: true") + f"epoch: 2030-{month:02}-21\n"


RAISES = {
    "raise": config("low-orbit-raise"),
    "sun-synchronous raise": raised(
        "mass: 300 kg, thrust: 60 mN, isp: 1500 s",
        "altitude: 400 km, i: 97.0",
        "altitude: 600 km, i: 97.8",
    ),
    "small satellite": small_satellite(1.1),
}
TO_GEO = {
    "GTO to GEO, least fuel, 0.1 N": config(
        "gto-geo-10n", ("thrust: 10 N", "thrust: 0.1 N"), ("146.3947 h", "12750 h")
    ),
    "GTO to GEO, least time, 0.58 N, J2, eclipses": """
body: earth
spacecraft: {mass: 2500 kg, thrust: 0.58 N, isp: 1800 s}
initial: {periapsis_altitude: 250 km, apoapsis_altitude: 35786 km, i: 27}
final: {a: 42164.137 km, i: 0}
objective: time
epoch: 2030-03-21
forces: {j2: true, eclipse: true}
""",
}
CASES = {
    **RAISES,
    **{
        f"{name}, eclipses, month {month}": eclipsed(text, month)
        for name, text in RAISES.items()
        for month in MONTHS
    },
    "next plane": config("next-plane"),
    "local time": """
body: earth
spacecraft: {mass: 200 kg, thrust: 40 mN, isp: 1400 s}
initial: {altitude: 520 km, i: 97.48, raan: 0, elements: mean}
final: {altitude: 600 km, i: 97.79, raan: 15, elements: mean, at: departure}
max_time: 120 d
forces: {j2: true}
""",
    "local time by `ltan`, six months": config("local-time"),
    **TO_GEO,
    **{f"small satellite, {each} mN": small_satellite(each) for each in (2.7, 0.27)},
    "small satellite, 0.23 mN, eclipses": eclipsed(small_satellite(0.23), 3),
}


def run(folder: Path, text: str, *flags: str) -> tuple[dict, float, float]:
    """Return a solve's JSON, the seconds of the whole command, and its peak megabytes."""
    with tempfile.NamedTemporaryFile("w", suffix=".yaml") as file:
        file.write(text)
        file.flush()
        words = [folder / "orbpack", "solve", file.name, "--json", *flags]
        started = time.perf_counter()
        process = subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
        return json.loads(output), time.perf_counter() - started, usage.ru_maxrss / 1024


def best_run(text: str, *flags: str) -> tuple[dict, float, float]:
    runs = [run(HERE, text, *flags)]
    while len(runs) < REPEATS and sum(each[1] for each in runs) < PATIENCE:
        runs.append(run(HERE, text, *flags))
    return min(runs, key=lambda each: each[1])


def cost(result: dict, text: str) -> float:
    return result["transfer_time" if "objective: time" in text else "delta_v"]


def row(name: str, text: str) -> str:
    exact, seconds, peak = best_run(text, "--threads", "1")
    estimate, moment, _ = best_run(text, "--threads", "1", "--averaged")
    if "failed" in (exact["status"], estimate["status"]):
        return f"| {name} | {exact['reason'] or estimate['reason']} |"
    error = cost(estimate, text) / cost(exact, text) - 1
    return (
        f"| {name} | {exact['status']} | {exact['transfer_time'] / 86400:.4f}"
        f" | {exact['delta_v']:.6f} | {exact['revolutions']:.1f} | {seconds:.1f} | {peak:.0f}"
        f" | {error:+.2%} | {moment:.2f} |"
    )


def compared(name: str, text: str) -> str:
    sides = (installed(RELEASED),), (HERE, "--threads", "1"), (HERE, "--threads", "2")
    runs = [[run(folder, text, *flags)[0] for folder, *flags in sides] for _ in range(REPEATS)]
    old, one, two = (
        min(each["solve_seconds"] for each in side) for side in zip(*runs, strict=True)
    )
    masses = " | ".join(f"{each['final_mass']:.6f}" for each in runs[0][:2])
    return f"| {name} | {masses} | {old:.2f} | {one:.2f} | {old / one:.1f} | {one / two:.2f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--release", action="store_true")
    if parser.parse_args().release:
        print("| case | released mass | mass | released s | s | speed-up | more by two threads |")
        cases, line = TO_GEO, compared
    else:
        print("| case | status | d | km/s | revolutions | s | MB | estimate's error | its s |")
        cases, line = CASES, row
    for case in cases.items():
        print(line(*case), flush=True)


if __name__ == "__main__":
    main()
