"""BND3D.SCRIPT in its four layouts: free or fixed time, with or without homotopy."""

import os
import re
from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace
from pathlib import Path

from orbpack.formats.text import StrPath, quoted
from orbpack.model import InputError, Problem

from .fortran import whole, write_lines
from .lines import Lines, find_input
from .parameters import orbit_from_angles

NAME_WIDTH, REAL_WIDTH = 28, 12  # A28 and D12.5

# The first column is ignored, unless it starts the name. Two blanks or a mark start a note.
FILE_NAME = re.compile(r"""[^\w./~"']?\s*["']?(.*?)["']?(?:\s\s|\t|\s[!#]|\s*$)""")


@dataclass(frozen=True)
class Homotopy:
    """The values to reach as a variable falls from 1 to 0. It ends at ``stop``, in ``steps``."""

    steps: int
    stop: float
    thrust: float
    isp: float
    final_a: float
    final_e: float
    final_argp: float
    initial_a: float
    initial_e: float
    initial_argp: float
    initial_i: float

    def problem_at(self, variable: float, start: Problem, g0: float) -> Problem:
        """Return the problem between ``start``, at 1, and these values, at 0. The time is kept."""

        def blend(first: float, last: float) -> float:
            return variable * first + (1 - variable) * last

        craft, initial, final = start.spacecraft, start.initial, start.final
        return replace(
            start,
            spacecraft=replace(
                craft,
                thrust=blend(craft.thrust, self.thrust),
                exhaust_speed=blend(craft.exhaust_speed, g0 * self.isp),
            ),
            initial=orbit_from_angles(
                blend(initial.a, self.initial_a),
                blend(initial.e, self.initial_e),
                blend(initial.i, self.initial_i),
                initial.raan,
                blend(initial.argp, self.initial_argp),
            ),
            final=replace(
                final,
                a=blend(final.a, self.final_a),
                e=blend(final.e, self.final_e),
                argp=blend(final.argp, self.final_argp),
            ),
        )


@dataclass(frozen=True)
class Bnd3dScript:
    """``time`` is None if free. ``trajectory`` is None if no detailed output is wanted."""

    guess: str = "BND3D.GUESS"
    show_errors: bool = False
    time: float | None = None
    homotopy: Homotopy | None = None
    switch_nodes: bool = False
    least_relaxation: float = 1e-4
    tolerance: float = 1e-10
    iterations: int = 100
    solution: str = "BND3D.SOL"
    trajectory: str | None = "BND3D.REINT"
    warnings: tuple[str, ...] = ()


def read_bnd3d_script(path: StrPath) -> Bnd3dScript:
    lines = Lines(path, label_width=1)
    return Bnd3dScript(
        _name(lines, "the name of the guess file"),
        _flag(lines, "the flag for showing boundary errors"),
        None if _flag(lines, "the flag for free time") else lines.positive("the final time"),
        _homotopy(lines) if _flag(lines, "the flag for homotopy") else None,
        _flag(lines, "the flag for nodes at the switching times"),
        lines.positive("FCMIN"),
        lines.positive("the tolerance"),
        lines.integer("the limit on iterations"),
        _name(lines, "the name of the solution file"),
        _name(lines, "the name of the trajectory file")
        if _flag(lines, "the flag for detailed output")
        else None,
        tuple(lines.warnings),
    )


def guess_path(path: StrPath, script: Bnd3dScript) -> Path:
    """Return the guess that the script at ``path`` names: beside it, or in the current folder."""
    beside = find_input(Path(path).parent / script.guess)
    return beside if os.path.exists(beside) else find_input(script.guess)  # noqa: PTH110


def write_bnd3d_script(path: StrPath, record: Bnd3dScript) -> None:
    write_lines(path, (f" {field}" for field in _fields(record)))


def _flag(lines: Lines, field: str) -> bool:
    return bool(lines.integer(field, 0, 1))


def _name(lines: Lines, field: str) -> str:
    text = lines.take(field)
    match = FILE_NAME.match(text)
    if not match or not match[1]:
        raise lines.error(f"{field} expected, but found {quoted(text)}.")
    return match[1]


def _homotopy(lines: Lines) -> Homotopy:
    steps, stop = lines.integer("the number of homotopy steps", 1), lines.real("UMIN")
    engine = lines.positive("the desired thrust"), lines.positive("the desired specific impulse")
    shapes = *_shape(lines, "final"), *_shape(lines, "initial")
    return Homotopy(steps, stop, *engine, *shapes, lines.real("the desired initial inclination"))


def _shape(lines: Lines, which: str) -> tuple[float, float, float]:
    a = lines.positive(f"the desired {which} semimajor axis")
    e = lines.real(field := f"the desired {which} eccentricity")
    if not 0 <= e < 1:
        raise lines.error(f"{field} expected, from 0 to below 1, but found {e:g}.")
    return a, e, lines.real(f"the desired {which} argument of perigee")


def _fields(script: Bnd3dScript) -> Iterator[str]:
    yield _name_field(script.guess)
    yield from (whole(int(flag), 6) for flag in (script.show_errors, script.time is None))
    if script.time is not None:
        yield _real_field(script.time)
    yield whole(int(script.homotopy is not None), 6)
    if script.homotopy:
        yield whole(script.homotopy.steps, 6)
        yield from (repr(float(value)) for value in astuple(script.homotopy)[1:])
    yield whole(int(script.switch_nodes), 6)
    yield from map(_real_field, (script.least_relaxation, script.tolerance))
    yield whole(script.iterations, 4)
    yield _name_field(script.solution)
    yield whole(int(script.trajectory is not None), 6)
    if script.trajectory is not None:
        yield _name_field(script.trajectory)


def _name_field(name: str) -> str:
    if len(name) > NAME_WIDTH:
        raise InputError(f"the name {quoted(name)} has more than {NAME_WIDTH} characters.")
    return name


def _real_field(value: float) -> str:
    """Return as many digits as D12.5 can read, which is more than it would write."""
    spellings = (f"{value:#.{digits}G}" for digits in range(REAL_WIDTH, 0, -1))
    return next(text for text in spellings if len(text) <= REAL_WIDTH)
