"""The PAT2D and PAT3D formats, with one-burn files that were joined whole or trimmed."""

import math
from dataclasses import dataclass, field, replace
from itertools import takewhile

import numpy as np

from orbpack.formats.text import StrPath
from orbpack.model import Body, Orbit, Problem, Spacecraft
from orbpack.model.orbit import orbit_vectors, separation
from orbpack.model.problem import MOST_BURNS

from ..guesses import Itinerary
from ..multipliers import orbit_from_constants, state_constants
from .lines import Lines, is_row
from .patched_layout import CONSTANTS, DIGITS, LABEL_WIDTH, LABELS, LAYOUTS, Layout, PatchedFile
from .patched_legs import Block, chained, leg_of, read_block
from .patched_writer import require_holdable, write_patched

__all__ = ["PatchedFile", "read_patched", "require_holdable", "write_patched"]

LONGEST_PLANAR_HEADER = 16  # lines above the first row: 2-D has 15 and 3-D has 19
JOIN_GAP = 0.01  # relative: joined burns whose orbits differ by more are probably out of order


@dataclass
class _Reading:
    """A file so far. A burn's orbit is None where trimming has removed it."""

    lines: Lines
    layout: Layout
    constants: dict[str, float]
    orbits: list[Orbit | None] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    final: Orbit | None = None

    def orbit(self, suffix: str = "", owner: str = "") -> Orbit:
        lines, mu = self.lines, self.constants["MU"]
        names = [f"{label}{suffix}".upper() for label in self.layout.orbit]
        *size, ex, ey = (lines.real(name + owner, DIGITS) for name in names)
        with lines.blamed(f"{names[0]} to {names[-1]}{owner}", lines.number - len(names) + 1):
            if not self.layout.planar:
                return orbit_from_constants(np.array([*size, mu * ex, mu * ey]), mu)
            argp = math.degrees(math.atan2(ey, ex)) % 360 if ex or ey else 0.0
            return Orbit(size[0], math.hypot(ex, ey), argp=argp)

    def at_orbit(self, suffix: str) -> bool:
        return self.lines.label == self.layout.orbit[0] + suffix

    def at_header(self) -> bool:
        known = (*(label.lower() for label in CONSTANTS), "norb")
        return self.lines.label in known or self.at_orbit("o") or self.at_orbit("f")

    def add_burn(self, orbit: Orbit | None) -> None:
        self.orbits.append(orbit)
        self.blocks.append(read_block(self.lines, self.layout, len(self.blocks) + 1))


def read_patched(path: StrPath, *, from_multipliers: bool = False) -> PatchedFile:
    """Read a file of either dimension.

    With ``from_multipliers``, each burn's first node is made from the items that the manual says
    the Modified Patched Method uses: the orbit, the position's direction and the multipliers.
    """
    lines = Lines(path, LABEL_WIDTH, LABELS)
    above = sum(1 for _ in takewhile(lambda text: not is_row(text), lines.ahead()))
    constants = {label: lines.positive(label.upper(), DIGITS) for label in CONSTANTS}
    by_length = 2 if above <= LONGEST_PLANAR_HEADER else 3
    dimensions = {"ao": 2, "hxo": 3}.get(lines.label, by_length)
    reading = _Reading(lines, LAYOUTS[dimensions], constants)
    _read_burns(reading)
    itinerary = _itinerary(reading, from_multipliers)
    return PatchedFile(
        itinerary, constants["TOL"], dimensions, constants["Go"], tuple(lines.warnings)
    )


def _read_burns(reading: _Reading) -> None:
    lines = reading.lines
    initial = reading.orbit("o")
    if lines.label not in ("norb", "node"):
        reading.final = reading.orbit("f")
    promised = 1 if lines.label == "node" else 1 + lines.integer("NORB", 0, MOST_BURNS - 1)
    where = lines.number
    reading.add_burn(initial)
    while len(reading.blocks) < promised or (promised == 1 and reading.at_header()):
        number = len(reading.blocks) + 1
        if not lines:
            raise lines.error(
                f"burn {number} expected, but the file ends. "
                f"NORB = {promised - 1} on line {where} needs {promised} burns.",
                lines.number + 1,
            )
        if reading.at_header():
            reading.add_burn(_read_joint(reading))
        else:
            reading.add_burn(reading.orbit(owner=f" before burn {number}"))
    if lines and (reading.at_header() or reading.at_orbit("") or is_row(next(lines.ahead()))):
        lines.take("")
        lines.warn(f"the counts above end at burn {len(reading.blocks)}, so the rest is not read.")


def _read_joint(reading: _Reading) -> Orbit | None:
    """Take what is left of a later file's header, and return its initial orbit."""
    lines, initial, mu = reading.lines, None, reading.constants["MU"]
    for label, first in reading.constants.items():
        if lines.label == label.lower():
            value = lines.positive(label.upper(), DIGITS)
            if label != "TOL" and not math.isclose(value, first):
                raise lines.error(
                    f"{label.upper()} expected to be {first:g} as for burn 1, but found {value:g}."
                )
    if reading.at_orbit("o"):
        initial = reading.orbit("o")
    if reading.at_orbit("f"):
        if initial and reading.final:
            gap = separation(orbit_vectors(initial, mu), orbit_vectors(reading.final, mu))
            if gap > JOIN_GAP:
                lines.warn("this burn does not start on the orbit where the previous one ends.")
        initial = initial or reading.final
        reading.final = reading.orbit("f")
    if lines.label == "norb":
        lines.integer("NORB", 0, 0)
    return initial


def _itinerary(reading: _Reading, from_multipliers: bool) -> Itinerary:
    lines, blocks, constants = reading.lines, reading.blocks, reading.constants
    mu, first = constants["MU"], blocks[0].states[0]
    if reading.final is None:
        label = reading.layout.orbit[0].upper()
        raise lines.error(f"{label}F expected, but no burn gives the final orbit.", blocks[-1].line)
    orbits = []
    for orbit, block in zip(reading.orbits, blocks, strict=True):
        with lines.blamed("the state at ignition", block.line):
            orbits.append(orbit or orbit_from_constants(state_constants(block.states[0], mu), mu))
    orbits.append(reading.final)
    if reading.layout.planar and first[0] * first[4] < first[1] * first[3]:
        # Only the nodes of a 2-D file tell which way its orbits turn.
        orbits = [
            each if each.i else replace(each, i=180.0, argp=-each.argp % 360) for each in orbits
        ]
    with lines.blamed("burn 1", blocks[0].line):
        craft = Spacecraft(float(first[6]), constants["T"], constants["Go"] * constants["Isp"])
        problem = Problem(Body(mu), craft, orbits[0], orbits[-1], len(blocks))
    legs, rescaled = chained(
        [
            leg_of(block, orbits[k], orbits[k + 1], problem, from_multipliers)
            for k, block in enumerate(blocks)
        ],
        problem,
    )
    if rescaled:
        lines.warnings.append(
            f"{lines.name}: a burn does not start at the mass that the one before leaves. "
            "The masses are chained, and each burn's length is scaled to keep its delta-v."
        )
    return Itinerary(problem, tuple(legs))
