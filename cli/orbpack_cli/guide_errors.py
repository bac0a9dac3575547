"""The errors and the limit that `orbpack guide` takes as options."""

import math
from collections.abc import Mapping

import numpy as np

from orbpack.formats.text import quoted
from orbpack.formats.units import parse_number, parse_quantity
from orbpack.model import InputError
from orbpack.model.guidance import Errors, Guidance

KINDS = {
    "position": "length",
    "velocity": "speed",
    "mass": "mass",
    "thrust": "force",
    "pointing": "angle",
}
VECTORS = ("position", "velocity", "pointing")
USUAL = dict.fromkeys(KINDS, "0.1%")  # the size of error that Chuang and Goodson tried
RIGHT_ANGLE = 90


def read_errors(texts: Mapping[str, str | None], guidance: Guidance, *, signed: bool) -> Errors:
    """Return one row of errors. Unless ``signed``, they are standard deviations."""
    problem, state = guidance.transfer.problem, guidance.nodes.state[0]
    wholes = {
        "position": math.hypot(*state[:3]),
        "velocity": math.hypot(*state[3:6]),
        "mass": problem.spacecraft.mass,
        "thrust": problem.spacecraft.thrust,
        "pointing": math.degrees(1),
    }
    given = {name: text for name, text in texts.items() if text is not None} or USUAL
    errors = {}
    for name, whole in wholes.items():
        try:
            values = _parts(name, given.get(name, "0"), whole, problem.body.physical_units)
            if not signed and min(values) < 0:
                raise InputError("with --samples it is a standard deviation, never negative.")
        except InputError as error:
            raise InputError(error.reason, f"--{name}") from None
        errors[name] = np.broadcast_to(values, (1, 3)) if name in VECTORS else np.array(values)
    return Errors(**errors)


def read_limit(text: str) -> float:
    try:
        limit = parse_quantity(text.strip(), "angle", physical=False)
    except InputError as error:
        raise InputError(error.reason, "--steering-limit") from None
    if not 0 < limit <= RIGHT_ANGLE:
        raise InputError(f"expected above 0 and at most {RIGHT_ANGLE} degrees.", "--steering-limit")
    return limit


def _parts(name: str, text: str, whole: float, physical: bool) -> list[float]:
    parts = [part.strip() for part in text.split(",")]
    if len(parts) != 1 and not (len(parts) == 3 and name in VECTORS):
        expected = "one value, or three between commas" if name in VECTORS else "one value"
        raise InputError(f"expected {expected}, found {quoted(text)}. Write decimals with a point.")
    values = [_value(part, KINDS[name], whole, physical) for part in parts]
    if max(map(abs, values)) >= whole:
        size = "a radian" if name == "pointing" else f"the {name} itself"
        raise InputError(f"{quoted(text)} is as large as {size}. Check its unit.")
    return values


def _value(text: str, kind: str, whole: float, physical: bool) -> float:
    if text.endswith("%"):
        return parse_number(text[:-1].strip()) / 100 * whole
    return 0.0 if text == "0" else parse_quantity(text, kind, physical)
