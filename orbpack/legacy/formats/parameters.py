"""The 21 parameters that head the files of bnd3d and mbcm3d, and the multipliers that follow."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from orbpack.formats.problem_file import ALTITUDE_SHARE
from orbpack.model import Body, Drag, Forces, Orbit, Problem, Spacecraft
from orbpack.model.vectors import Array

from ..multipliers import multipliers_from
from .fortran import FIXED_DECIMALS
from .limits import require_legacy_problem, require_not_polar
from .lines import Lines

LABEL_WIDTH = 10  # 1X,A9
AIR = ("Beta", "Ro", "Rou", "S", "Cd")
CONSTANTS = ("Mu", "Req", "J2", "Go", *AIR, "Isp", "Thrust")
INITIAL, FINAL = ("Ai", "ei", "omegai", "RAi", "i-i"), ("Af", "ef", "omegaf", "RAf", "i-f")
LABELS = (*CONSTANTS, *INITIAL, *FINAL)
POSITIVE = ("Mu", "Go", "Isp", "Thrust", "Ai", "Af")
NOT_NEGATIVE = ("Req", *AIR)
MULTIPLIERS = tuple(f"G{k}" for k in range(1, 11))
UNIFORM_HEIGHT = 1e30  # of the initial orbit's size: the scale height that stands for BETA = 0


@dataclass(frozen=True, eq=False, kw_only=True)
class ParameterFile:
    """What such a file holds besides its problem.

    ``spare`` has the values that a problem has no place for, such as the drag constants while
    the density is zero. They are written back as they were read.
    """

    g0: float = 1.0
    spare: Mapping[str, float] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()


def read_parameters(lines: Lines) -> tuple[Problem, float, dict[str, float]]:
    """Return the problem, with a unit mass until the nodes give one, then g0 and the spares."""
    values, numbers = {}, {}
    for label in LABELS:
        read = lines.positive if label in POSITIVE else lines.real
        values[label], numbers[label] = read(label.upper(), FIXED_DECIMALS), lines.number
        if label in NOT_NEGATIVE and values[label] < 0:
            raise lines.error(f"{label.upper()} expected, zero or more, but it is negative.")
    orbits = []
    for labels in (INITIAL, FINAL):
        a, e, argp, raan, i = (values[label] for label in labels)
        with lines.blamed(labels[1].upper(), numbers[labels[1]]):
            orbits.append(orbit_from_angles(a, e, i, raan, argp))
    radius, j2 = values["Req"], values["J2"]
    oblate = bool(radius and j2)
    if (lowest := min(orbit.periapsis for orbit in orbits)) < radius:
        fault = f"REQ = {radius:g} is above the lowest periapsis, {lowest:g}."
        if oblate:
            raise lines.error(f"{fault} Give both in the same units.", numbers["Req"])
        lines.warn(f"{fault} J2 is zero, so REQ is not used.", numbers["Req"])
        radius = 0.0
    if values["Rou"] and values["Beta"] and values["Ro"] < ALTITUDE_SHARE * radius:
        lines.warn("RO is deep inside the body. It is a radius, not an altitude.", numbers["Ro"])
    with lines.blamed("the parameters"):
        problem = Problem(
            Body(values["Mu"], radius or None, j2 if oblate else None),
            Spacecraft(1.0, values["Thrust"], values["Go"] * values["Isp"]),
            orbits[0],
            orbits[1],
            forces=Forces(j2=oblate, drag=_drag(values)),
        )
    held = _constants(problem, values["Go"])
    spare = {
        label: values[label]
        for label in ("Req", "J2", *AIR)
        if not math.isclose(values[label], held[label])
    }
    return problem, values["Go"], spare


def orbit_from_angles(a: float, e: float, i: float, raan: float, argp: float) -> Orbit:
    """Return an orbit whose inclination may be any angle, as it could be in FORTRAN."""
    if 0 <= i <= 180:
        return Orbit(a, e, i, raan, argp)
    if i % 360 <= 180:
        return Orbit(a, e, i % 360, raan, argp)
    return Orbit(a, e, -i % 360, (raan + 180) % 360, (argp + 180) % 360)


def with_mass(problem: Problem, mass: float, lines: Lines, number: int) -> Problem:
    """Return the problem with the initial mass that line ``number`` gives."""
    with lines.blamed("M", number):
        return replace(problem, spacecraft=replace(problem.spacecraft, mass=float(mass)))


def parameter_lines(
    problem: Problem,
    record: ParameterFile,
    constant: Callable[[float], str],
    element: Callable[[float], str],
) -> Iterator[str]:
    """Return the 21 lines, given how to write a constant and how an angle or eccentricity."""
    require_legacy_problem(problem)
    require_not_polar(problem.initial, problem.final)
    values = _constants(problem, record.g0) | dict(record.spare)
    yield from (labelled(label, constant(values[label])) for label in CONSTANTS)
    for labels, orbit in ((INITIAL, problem.initial), (FINAL, problem.final)):
        fields = constant(orbit.a), *map(element, (orbit.e, orbit.argp, orbit.raan, orbit.i))
        yield from map(labelled, labels, fields)


def labelled(label: str, text: str) -> str:
    return f" {label + '=':<8},{text}"


def end_multipliers(first: Array, last: Array, mu: float, planar: bool = False) -> Array:
    """Return the final multipliers and then the initial ones, which have the opposite sign."""
    return np.concatenate([_multipliers(last, mu, planar), -_multipliers(first, mu, planar)])


def _multipliers(point: Array, mu: float, planar: bool) -> Array:
    if not (point[:3].any() and np.isfinite(point).all()):  # a row that only fills its place
        return np.zeros(3 if planar else 5)
    return multipliers_from(point[7:], point, mu, planar)


def _drag(values: Mapping[str, float]) -> Drag | None:
    beta, radius, density, area, cd = (values[label] for label in AIR)
    size = max(values["Ai"], radius)
    if radius <= ALTITUDE_SHARE * values["Req"]:  # the same air, described where there is some
        radius, density = size, density * math.exp(beta * (radius - size))
    if not (density and area and cd):
        return None
    return Drag(density, radius, 1 / beta if beta else UNIFORM_HEIGHT * size, area, cd)


def _constants(problem: Problem, g0: float) -> dict[str, float]:
    body, craft, air = problem.body, problem.spacecraft, problem.forces.drag
    j2 = body.j2 if problem.forces.j2 else None
    drag = (
        (1 / air.scale_height, air.reference_radius, air.density, air.area, air.cd)
        if air
        else (0.0,) * len(AIR)
    )
    isp = craft.exhaust_speed / g0
    values = body.mu, body.radius or 0.0, j2 or 0.0, g0, *drag, isp, craft.thrust
    return dict(zip(CONSTANTS, values, strict=True))
