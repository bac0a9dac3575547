"""An itinerary as a PAT2D or PAT3D file."""

from collections.abc import Iterator

import numpy as np

from orbpack.formats.text import StrPath
from orbpack.model import InputError, Orbit
from orbpack.model.orbit import orbit_vectors

from ..guesses import Itinerary, Leg
from .fortran import exponential, whole, write_lines
from .limits import require_free_two_body, require_not_polar, require_planar
from .parameters import end_multipliers
from .patched_layout import (
    COLLOCATION_FIRST,
    CONSTANTS,
    DIGITS,
    DIRECT,
    DIRECT_COLUMNS,
    LAYOUTS,
    SHOOTING_FIRST,
    WIDTH,
    Layout,
    PatchedFile,
)


def write_patched(path: StrPath, record: PatchedFile) -> None:
    write_lines(path, _lines(record))


def require_holdable(itinerary: Itinerary, dimensions: int) -> None:
    """Raise ``InputError`` if a file of these dimensions cannot hold the itinerary."""
    problem = itinerary.problem
    require_free_two_body(problem)
    require = require_planar if dimensions == 2 else require_not_polar
    require(problem.initial, problem.final, *(leg.initial for leg in itinerary.legs[1:]))


def header_fields(record: PatchedFile) -> list[tuple[str, float]]:
    """Return the label and value of each real number above NORB."""
    problem, layout = record.itinerary.problem, LAYOUTS[record.dimensions]
    mu, craft = problem.body.mu, problem.spacecraft
    values = record.tolerance, mu, craft.thrust, record.g0, craft.exhaust_speed / record.g0
    return [
        *zip(CONSTANTS, values, strict=True),
        *orbit_fields(problem.initial, mu, layout, "o"),
        *orbit_fields(problem.final, mu, layout, "f"),
    ]


def orbit_fields(
    orbit: Orbit, mu: float, layout: Layout, suffix: str = ""
) -> list[tuple[str, float]]:
    momentum, eccentricity = orbit_vectors(orbit, mu)
    values = *([orbit.a] if layout.planar else momentum.tolist()), *eccentricity[:2].tolist()
    return [(label + suffix, value) for label, value in zip(layout.orbit, values, strict=True)]


def _lines(record: PatchedFile) -> Iterator[str]:
    require_holdable(record.itinerary, record.dimensions)
    layout, legs = LAYOUTS[record.dimensions], record.itinerary.legs
    mu = record.itinerary.problem.body.mu
    yield from _reals(header_fields(record))
    yield _count("NORB", len(legs) - 1)
    for number, leg in enumerate(legs):
        if number:
            yield from _reals(orbit_fields(leg.initial, mu, layout))
        yield from _leg_lines(leg, mu, layout)


def _leg_lines(leg: Leg, mu: float, layout: Layout) -> Iterator[str]:
    states, count = leg.states[:, layout.places], len(leg.states)
    if leg.costates is not None:
        selection = SHOOTING_FIRST if leg.method == "shooting" else COLLOCATION_FIRST
        title = ",".join(layout.columns)
        title = title.lower() if layout.planar else title
        points = np.hstack([leg.states, leg.costates])
        constants = [leg.duration, *end_multipliers(points[0], points[-1], mu, layout.planar)]
        rows = np.hstack([states, leg.costates[:, layout.places], [constants] * count])
    elif leg.directions is not None and layout.planar:
        selection, title = DIRECT, ",".join(DIRECT_COLUMNS)
        rows = np.hstack([states, [[leg.duration]] * count, leg.directions[:, :2]])
    else:
        raise InputError("a 3-D file needs costates for every burn.")
    yield from (_count("NODE", count - 1), _count("SEL", selection), f" {title}")
    for index, row in enumerate(rows.tolist(), 1):
        fields = (exponential(value, WIDTH, DIGITS, "D") for value in row)
        yield f" {whole(index, 3)},{','.join(fields)},"


def _reals(fields: list[tuple[str, float]]) -> list[str]:
    return [f" {label:<5}={exponential(value, WIDTH, DIGITS)}" for label, value in fields]


def _count(label: str, value: int) -> str:
    return f" {label:<5}={whole(value, 3)}"
