"""How well the `oem` package interpolates exported ephemerides of seeded random transfers."""

import math
import tempfile
import warnings
from pathlib import Path

import numpy as np
from astropy.time import Time, TimeDelta
from astropy.utils import iers
from oem import OrbitEphemerisMessage

import orbpack
from orbpack import Body, Orbit, Problem, Spacecraft
from orbpack_cli.main import main

EPOCH = "2020-01-01"
LOWEST = {
    "earth": 1.05,
    "moon": 1.05,
    "jupiter": 1.05,
    "sun": 200,
}  # periapsis, in the body's radii
TRANSFERS, TIMES = 12, 60
CENTURY = 36525 * 86400  # s: a longer flight is no mission


def random_problem(name, random):
    body = Body.named(name)
    lowest = LOWEST[name] * body.radius

    def orbit():
        e = random.choice([0, random.uniform(0, 0.97)])
        return Orbit(lowest * random.uniform(1, 4) / (1 - e), e, *random.uniform(0, [60, 360, 360]))

    weight = 1000 * body.mu / lowest**2
    craft = Spacecraft(1000, weight * 10 ** random.uniform(-2.5, 1), math.sqrt(body.mu / lowest))
    return Problem(body, craft, orbit(), orbit(), int(random.integers(2, 9)))


def largest_miss(transfer, random, folder):
    """Return the greatest distance, in metres, from a stored sample to the interpolated state."""
    result, message = Path(folder, "result.h5"), Path(folder, "result.oem")
    orbpack.save_transfer(transfer, result)
    if main(["export", str(result), "-o", str(message), "--epoch", EPOCH, "--frame", "ICRF"]):
        raise SystemExit(1)
    ephemeris, samples = OrbitEphemerisMessage.open(message), transfer.trajectory
    rows = [0, -1, *random.choice(len(samples.time), TIMES)]
    moments = Time(EPOCH) + TimeDelta(samples.time[rows], format="sec")
    positions = (ephemeris(moment).position for moment in moments)
    return 1000 * max(map(math.dist, positions, samples.position[rows]))


if __name__ == "__main__":
    iers.conf.auto_download = False
    warnings.filterwarnings("ignore", ".*dubious year")  # flights about the Sun last decades
    random = np.random.default_rng(1)
    with tempfile.TemporaryDirectory() as folder:
        for name in LOWEST:
            transfers = [orbpack.solve(random_problem(name, random)) for _ in range(TRANSFERS)]
            solved = [t for t in transfers if t.status != "failed" and t.transfer_time < CENTURY]
            misses = [largest_miss(transfer, random, folder) for transfer in solved]
            print(f"{name}: {len(misses)} transfers, largest miss {max(misses):.3f} m")
