"""Numbers with units, and the names of the units in which results are given."""

import math
import re
from dataclasses import dataclass

from orbpack.model import Body, InputError

from .text import quoted

STANDARD_GRAVITY = 9.80665e-3  # km/s^2, by definition
FOOT = 0.3048  # m, by definition
POUND = 0.45359237  # kg, by definition
AU = 149597870700  # m, by definition
DAY = 86400  # s

# The size of each unit in SI (degrees for angles). The first of each kind is the one used inside.
UNITS: dict[str, dict[str, float]] = {
    "length": {"km": 1e3, "m": 1, "AU": AU, "ft": FOOT, "nmi": 1852},
    "mass": {"kg": 1, "g": 1e-3, "t": 1e3, "lb": POUND, "lbm": POUND},
    "force": {"kN": 1e3, "N": 1, "mN": 1e-3, "MN": 1e6, "lbf": POUND * STANDARD_GRAVITY * 1e3},
    "time": {"s": 1, "min": 60, "h": 3600, "d": DAY, "wk": 7 * DAY, "yr": 365.25 * DAY},
    "speed": {"km/s": 1e3, "m/s": 1, "ft/s": FOOT, "AU/d": AU / DAY},
    "acceleration": {"km/s^2": 1e3, "m/s^2": 1, "mm/s^2": 1e-3, "ft/s^2": FOOT},
    "gravitational parameter": {"km^3/s^2": 1e9, "m^3/s^2": 1, "ft^3/s^2": FOOT**3},
    "energy": {"km^2/s^2": 1e6, "m^2/s^2": 1, "J/kg": 1, "kJ/kg": 1e3, "MJ/kg": 1e6},
    "density": {"kg/km^3": 1e-9, "kg/m^3": 1, "g/cm^3": 1e3},
    "area": {"km^2": 1e6, "m^2": 1, "ft^2": FOOT**2},
    "angle": {"deg": 1, "rad": math.degrees(1)},
}
# The units of a problem's own consistent system. A kind that is not here has the same in any.
OWN_UNITS = {
    "length": "L",
    "mass": "M",
    "time": "T",
    "speed": "L/T",
    "acceleration": "L/T^2",
    "force": "M L/T^2",
    "gravitational parameter": "L^3/T^2",
    "energy": "L^2/T^2",
    "density": "M/L^3",
    "area": "L^2",
}
SPELLINGS = {
    "s": ("sec", "secs", "second", "seconds"),
    "min": ("mins", "minute", "minutes"),
    "h": ("hr", "hrs", "hour", "hours"),
    "d": ("day", "days"),
    "wk": ("week", "weeks"),
    "yr": ("y", "yrs", "year", "years"),
    "AU/d": ("au/day",),
    "t": ("tonne", "tonnes"),
    "lb": ("lbs",),
    "deg": ("degree", "degrees", "\N{DEGREE SIGN}", "\N{MASCULINE ORDINAL INDICATOR}"),
    "rad": ("radian", "radians"),
}
UNIT_MARKS = str.maketrans("\N{SUPERSCRIPT TWO}\N{SUPERSCRIPT THREE}", "23", " ^")

# Always decimal, whatever YAML 1.1 makes of 010 or 1e-3. FORTRAN writes its exponents with a D.
NUMBER = re.compile(r"[+-]?(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?", re.I | re.ASCII)
NUMBER_ADVICE = "Write decimals with a point, and thousands with no separator."


@dataclass(frozen=True)
class UnitNames:
    """What to call the units of a result."""

    system: str
    length: str
    mass: str
    time: str

    @property
    def speed(self) -> str:
        return f"{self.length}/{self.time}"


def unit_names(body: Body) -> UnitNames:
    """Return km, kg and s, or the symbols L, M and T for the units of the user's own system."""
    if body.physical_units:
        return UnitNames("physical", "km", "kg", "s")
    return UnitNames("consistent", "L", "M", "T")


def inner_unit(kind: str) -> str:
    """Return the unit in which a physical problem holds quantities of this kind."""
    return next(iter(UNITS[kind]))


def in_unit(value: float, kind: str, unit: str) -> float:
    """Return a quantity of a physical problem in another unit of its kind."""
    return value * UNITS[kind][inner_unit(kind)] / UNITS[kind][unit]


def split_quantity(text: str) -> tuple[float, str]:
    """Return the number at the start of ``text``, and the unit after it, which may be empty."""
    match = NUMBER.match(text)
    if not match:
        raise InputError(f"expected a finite number, found {quoted(text)}.")
    unit = text[match.end() :].strip()
    if re.match(r"[,.']?\s*\d", unit):
        raise InputError(f"{quoted(text)} is ambiguous as a number. {NUMBER_ADVICE}")
    if unit and not (unit[0].isalpha() or _find_unit(unit)):
        raise InputError(f"expected one decimal number, found {quoted(text)}.")
    return _finite(float(match[0].lower().replace("d", "e")), text), unit


def parse_number(text: str) -> float:
    """Return a number that has no dimension."""
    value, unit = split_quantity(text)
    if unit:
        raise InputError(f"expected a number with no unit, found {quoted(text)}.")
    return value


def parse_quantity(text: str, kind: str, physical: bool) -> float:
    """Return a quantity in its inner unit or, if not ``physical``, in the user's own system."""
    value, written = split_quantity(text)
    sizes = UNITS[kind]
    choices = f"one of {', '.join(sizes)}"
    if not written:
        if physical and kind != "angle":
            raise InputError(f"{quoted(text)} needs a unit of {kind}. Add {choices}.")
        return value
    if not physical and kind != "angle":
        raise InputError(
            f"{quoted(text)} has a unit, but mu is a bare number. "
            "Remove the unit, or give mu one, such as km^3/s^2."
        )
    found = _find_unit(written)
    if not found:
        raise InputError(f"unknown unit {quoted(written)}. Use {choices}.")
    if found[0][0] != kind:
        raise InputError(f"{written} is a unit of {found[0][0]}, not of {kind}. Use {choices}.")
    if len(found) > 1:
        meanings = " or ".join(unit for _, unit in found)
        raise InputError(f"{quoted(written)} is ambiguous. Write {meanings}, in that letter case.")
    size, inner = sizes[found[0][1]], sizes[inner_unit(kind)]
    # Dividing last makes 9918 N exactly the same number as 9.918 kN.
    return value if size == inner else _finite(value * size / inner, text)


def parse_zero_or_quantity(text: str, kind: str, physical: bool) -> float:
    """Return a quantity that needs no unit if it is zero."""
    return 0.0 if split_quantity(text) == (0, "") else parse_quantity(text, kind, physical)


def parse_vector(items: list[str], kind: str, physical: bool) -> list[float]:
    """Return three quantities, from a list of them or from the whole list as one text.

    A last item that is a unit belongs to all three.
    """
    if len(items) == 1 and items[0].startswith("["):
        items = [item.strip() for item in re.split(r"[,\]]", items[0][1:]) if item.strip()]
    if len(items) > 1 and not NUMBER.match(items[-1]):
        if len(items) == 4 and any(split_quantity(item)[1] for item in items[:-1]):
            raise InputError("a number and the whole vector both have a unit. Keep only one.")
        items = [f"{item} {items[-1]}" for item in items[:-1]]
    if len(items) != 3:
        unit = f" {inner_unit(kind)}" if physical else ""
        raise InputError(f"expected three numbers with commas between, as in [1.5, 0, 0]{unit}.")
    return [parse_zero_or_quantity(item, kind, physical) for item in items]


def _find_unit(written: str) -> list[tuple[str, str]]:
    """Return each (kind, unit) that could be meant. Letter case only settles a tie."""
    found = [
        (kind, unit)
        for kind, sizes in UNITS.items()
        for unit in sizes
        if _fold(written) in (_fold(unit), *SPELLINGS.get(unit, ()))
    ]
    return [entry for entry in found if entry[1] == written] or found


def _fold(unit: str) -> str:
    return unit.lower().replace("**", "").replace("/sec", "/s").translate(UNIT_MARKS)


def _finite(value: float, text: str) -> float:
    if not math.isfinite(value):
        raise InputError(f"{quoted(text)} is too large. Check its exponent.")
    return value
