"""Does a later deadline, or one burn more, ever lose mass on a real mission? `make campaign`.

Each seeded mission is solved for a ladder of deadlines, and for one of burns. A rung loses if a
lower one, whose transfer it would also allow, keeps more mass.
"""

import argparse
import math
import statistics
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import numpy as np

import orbpack
from mission_problems import EARTH, G0
from orbpack import Forces, Orbit, Problem, Spacecraft
from random_problems import spread

DAY, GEOSTATIONARY = 86400.0, 42164.17
LATER = (1, 1.4, 2, 3, 4.5)  # times the mission's deadline
EQUINOX = datetime(2030, 9, 22, tzinfo=UTC)
NOTABLE = 1e-6  # of the mass


def apogee_engine(random: np.random.Generator) -> Problem:
    """From a launcher's transfer orbit to the geostationary one."""
    low, high = (EARTH.radius + random.uniform(*span) for span in ((180, 600), (3e4, 6e4)))
    angles = random.uniform(3, 30), random.uniform(0, 360), 180 + random.uniform(-3, 3)
    initial = Orbit((low + high) / 2, (high - low) / (high + low), *angles)
    craft = Spacecraft(random.uniform(2000, 6000), random.uniform(0.4, 0.5), 320 * G0)
    return Problem(EARTH, craft, initial, Orbit(GEOSTATIONARY), max_time=DAY * random.uniform(2, 3))


def low_orbit(random: np.random.Generator) -> Problem:
    """A few hundred kilometres up, to a plane within a degree."""
    a, i, raan = EARTH.radius + random.uniform(300, 600), random.uniform(20, 100), 100.0
    initial = Orbit(a, random.uniform(0, 0.01), i, raan, random.uniform(0, 360))
    turn = random.uniform(-0.5, 0.5, 2)
    final = Orbit(a + random.uniform(100, 500), 0.001, i + turn[0], raan + turn[1], 90)
    craft = Spacecraft(mass := spread(random, 200, 2000), mass * spread(random, 1e-4, 2e-3), 2.2)
    return Problem(EARTH, craft, initial, final, max_time=DAY * random.uniform(0.15, 0.3))


def navigation(random: np.random.Generator) -> Problem:
    """From a transfer orbit to a circle of about twelve hours, near its plane."""
    low, a = EARTH.radius + random.uniform(200, 1200), random.uniform(25500, 29600)
    i, raan = random.uniform(50, 65), random.uniform(5, 355)
    argp = float(random.choice([0, 180])) + random.uniform(-10, 10)
    initial = Orbit(
        (low + a) / 2, (a - low) / (a + low), i - random.uniform(0, 15), raan, argp % 360
    )
    craft = Spacecraft(random.uniform(1500, 4000), random.uniform(0.4, 0.5), 320 * G0)
    final = Orbit(a, 0, i, raan - random.uniform(-1, 3))
    return Problem(EARTH, craft, initial, final, max_time=DAY * random.uniform(1, 2))


def injection(random: np.random.Generator) -> Problem:
    """From a parking orbit to a transfer orbit in its plane, by burns at perigee."""
    low, high = EARTH.radius + random.uniform(250, 700), random.uniform(15000, 42164)
    angles = random.uniform(5, 56), random.uniform(0, 360), random.uniform(0, 360)
    final = Orbit((low + high) / 2, (high - low) / (high + low), *angles)
    craft = Spacecraft(mass := spread(random, 500, 3000), mass * spread(random, 1e-3, 5e-3), 3.1)
    initial = Orbit(low, 0, *angles[:2])
    return Problem(EARTH, craft, initial, final, max_time=DAY * random.uniform(0.3, 0.5))


FAMILIES = {family.__name__: family for family in (apogee_engine, low_orbit, navigation, injection)}


def mission(family: str, seed: int) -> Problem:
    """Three in four are under J2, and half start from a fixed point."""
    random = np.random.default_rng([22, list(FAMILIES).index(family), seed])
    problem, oblate, fixed = FAMILIES[family](random), *(random.random(2) < (0.75, 0.5)).tolist()
    initial = replace(problem.initial, true_anomaly=random.uniform(0, 360) if fixed else None)
    burns = int(random.integers(3, 6))
    return replace(problem, initial=initial, burns=burns, forces=Forces(j2=oblate))


def eclipsed(family: str, seed: int) -> Problem:
    """The mission near an equinox, with the apse of its main burn near midnight if it has one."""
    random, problem = np.random.default_rng([23, seed]), mission(family, seed)
    epoch = EQUINOX + timedelta(days=random.uniform(-15, 15))
    problem = replace(problem, epoch=epoch, forces=replace(problem.forces, eclipse=True))
    if family == "low_orbit":
        return problem
    # Midnight is then along x, and each main burn is near the ascending node.
    orbits, turn = [problem.initial, problem.final], random.uniform(-15, 15) - problem.initial.raan
    if family == "injection":
        orbits[1] = replace(orbits[1], argp=random.uniform(-60, 60) % 360)
    elif family == "navigation":
        turn += 180 * (math.cos(math.radians(problem.initial.argp)) > 0)
    initial, final = (replace(each, raan=(each.raan + turn) % 360) for each in orbits)
    return replace(problem, initial=initial, final=final if final.i else problem.final)


def ladders(problem: Problem) -> Iterator[tuple[str, list[Problem]]]:
    yield "a later deadline", [replace(problem, max_time=problem.max_time * x) for x in LATER]
    middle = replace(problem, max_time=problem.max_time * statistics.median(LATER))
    yield "one burn more", [replace(middle, burns=burns) for burns in range(2, 7)]


def losses(masses: np.ndarray) -> np.ndarray:
    """Return the share that each rung but the first loses. A failure after a success loses all."""
    best = np.maximum.accumulate(masses := np.nan_to_num(masses))[1:]
    return 1 - np.divide(masses[1:], best, out=np.ones_like(best), where=best > 0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--family", action="append", choices=FAMILIES, help="by default, all")
    parser.add_argument("--count", type=int, default=10)
    parser.add_argument("--first-seed", type=int, default=900_000)
    parser.add_argument("--eclipses", action="store_true", help="with the burns in the shadow")
    options = parser.parse_args()
    lost, times = defaultdict(list), defaultdict(list)
    for family in options.family or list(FAMILIES)[: None if options.eclipses else -1]:
        for seed in range(options.first_seed, options.first_seed + options.count):
            for test, rungs in ladders((eclipsed if options.eclipses else mission)(family, seed)):
                transfers = [orbpack.solve(rung) for rung in rungs]
                found = losses(np.array([each.final_mass for each in transfers]))
                if found.max() > NOTABLE:
                    shares = " ".join(f"{loss:.0e}" if loss > NOTABLE else "-" for loss in found)
                    print(f"{family} {seed}: {test}: {shares}", flush=True)
                lost[test] += found.tolist()
                times[test] += [each.solve_seconds for each in transfers]
    print("| test | rungs | lose over 1e-6 | worst | median time | worst time |")
    for test, values in lost.items():
        cells = len(values), sum(value > NOTABLE for value in values), f"{max(values):.0e}"
        seconds = f"{statistics.median(times[test]):.2f}", f"{max(times[test]):.1f}"
        print(f"| {test} | {' | '.join(map(str, (*cells, *seconds)))} |")


if __name__ == "__main__":
    main()
