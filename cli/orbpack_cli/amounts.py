"""Numbers of a report, each with its unit."""

from orbpack.formats.units import DAY, UNITS, in_unit, inner_unit
from orbpack.model import Body

HOUR = 3600  # s


def amount(value: float, kind: str, body: Body, digits: int = 10, unit: str | None = None) -> str:
    """Return a quantity in the unit of results, or in ``unit``. A bare problem's has none."""
    if kind not in UNITS or not (body.physical_units or kind == "angle"):
        return f"{value:.{digits}g}"
    if unit is None:
        return f"{value:.{digits}g} {inner_unit(kind)}"
    return f"{in_unit(value, kind, unit):.{digits}g} {unit}"


def duration(seconds: float, body: Body) -> str:
    """Return a time, and the same in hours or days if it is long."""
    text = amount(seconds, "time", body)
    if not body.physical_units or seconds < HOUR:
        return text
    size, unit = (HOUR, "h") if seconds < 2 * DAY else (DAY, "d")
    return f"{text} ({seconds / size:.2f} {unit})"


def element(name: str, value: float, body: Body, digits: int = 10) -> str:
    """Return an orbit's element under the name that a problem file gives it."""
    length = name == "a" or name.startswith(("periapsis", "apoapsis"))
    kind = "length" if length else "number" if name == "e" else "angle"
    return f"{name} {amount(value, kind, body, digits)}"
