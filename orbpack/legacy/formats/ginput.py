"""GINPUT: the planar one-burn problem that gshoot solves."""

from collections.abc import Iterator
from dataclasses import dataclass

from orbpack.formats.text import StrPath
from orbpack.model import Body, InputError, Orbit, Problem, Spacecraft

from .fortran import FIXED_DECIMALS, fixed, fixed_constant, whole, write_lines
from .limits import require_free_two_body, require_planar
from .lines import Lines

LABEL_WIDTH = 10  # 1X,A9
CONSTANTS = ("Mu", "Go", "Isp", "Thrust", "Mo")
LABELS = (*CONSTANTS, "ao", "eo", "wo", "ad", "ed", "wd", "TMAX", "NGS", "NIX")
MOST_INTERVALS = 998  # the rows of the output are numbered in three digits


@dataclass(frozen=True)
class GshootInput:
    """``longest_burn`` is TMAX, or None for zero. ``guesses`` is NGS and ``intervals`` is NIX."""

    problem: Problem
    g0: float = 1.0
    longest_burn: float | None = None
    guesses: int = 100
    intervals: int = 3
    warnings: tuple[str, ...] = ()


def read_ginput(path: StrPath) -> GshootInput:
    lines = Lines(path, LABEL_WIDTH, LABELS)
    mu, g0, isp, thrust, mass = (
        lines.positive(label.upper(), FIXED_DECIMALS) for label in CONSTANTS
    )
    with lines.blamed("GO times ISP"):
        spacecraft = Spacecraft(mass, thrust, g0 * isp)
    problem = Problem(Body(mu), spacecraft, _read_orbit(lines, "O"), _read_orbit(lines, "D"), 1)
    longest = lines.real("TMAX", FIXED_DECIMALS)
    if longest < 0:
        raise lines.error(f"TMAX expected, zero or a time, but found {longest:g}.")
    guesses, intervals = lines.integer("NGS", 1), lines.integer("NIX", 1, MOST_INTERVALS)
    return GshootInput(problem, g0, longest or None, guesses, intervals, tuple(lines.warnings))


def write_ginput(path: StrPath, record: GshootInput) -> None:
    write_lines(path, (f" {label:<8}={field}" for label, field in _fields(record)))


def _read_orbit(lines: Lines, suffix: str) -> Orbit:
    a, e = lines.positive(f"A{suffix}", FIXED_DECIMALS), lines.real(f"E{suffix}", FIXED_DECIMALS)
    number = lines.number
    argp = lines.real(f"W{suffix}", FIXED_DECIMALS)
    with lines.blamed(f"E{suffix}", number):
        return Orbit(a, e, argp=argp)


def _fields(record: GshootInput) -> Iterator[tuple[str, str]]:
    problem, craft = record.problem, record.problem.spacecraft
    require_free_two_body(problem)
    require_planar(problem.initial, problem.final)
    if problem.initial.i > 90:
        raise InputError("this format cannot hold a retrograde orbit.")
    values = problem.body.mu, record.g0, craft.exhaust_speed / record.g0, craft.thrust, craft.mass
    yield from zip(CONSTANTS, map(fixed_constant, values), strict=True)
    for suffix, orbit in (("o", problem.initial), ("d", problem.final)):
        yield f"a{suffix}", fixed_constant(orbit.a)
        yield f"e{suffix}", fixed(orbit.e)
        yield f"w{suffix}", fixed(orbit.raan + orbit.argp)
    yield "TMAX", fixed_constant(record.longest_burn or 0.0)
    yield "NGS", whole(record.guesses, 10)
    yield "NIX", whole(record.intervals, 10)
