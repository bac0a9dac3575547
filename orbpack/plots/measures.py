"""The unit in which an axis reads best."""

from dataclasses import dataclass

from orbpack.formats.units import in_unit, inner_unit

# For each kind, the units on offer, with the least value in each that calls for it.
LADDERS: dict[str, dict[str, float]] = {
    "time": {"s": 0, "min": 10, "h": 3, "d": 4, "yr": 4},
    "length": {"m": 0, "km": 1, "AU": 0.2},
    "speed": {"m/s": 0, "km/s": 1},
    "force": {"mN": 0, "N": 1, "kN": 10},
    "acceleration": {"mm/s^2": 0, "m/s^2": 0.1},
    "density": {"kg/m^3": 0},
    "area": {"m^2": 0},
}
THOUSANDS_FROM = 2e4  # km: longer labels would touch
RAISED = {"^2": "\N{SUPERSCRIPT TWO}", "^3": "\N{SUPERSCRIPT THREE}"}


@dataclass(frozen=True)
class Measure:
    """A unit, and the factor that turns a result's numbers into it."""

    unit: str
    factor: float = 1.0

    def label(self, name: str) -> str:
        unit = self.unit
        for power, raised in RAISED.items():
            unit = unit.replace(power, raised)
        return f"{name} ({unit})" if unit else name

    def text(self, value: float, digits: int = 4) -> str:
        return f"{float(f'{value * self.factor:.{digits}g}'):.12g} {self.unit}".rstrip()


def measure(unit: str, largest: float) -> Measure:
    """Return the measure for numbers up to ``largest`` in a result's unit, such as km, s or T."""
    kind = next((kind for kind in LADDERS if inner_unit(kind) == unit), None)
    if kind is None:
        return Measure(unit)
    offered = LADDERS[kind].items()
    fitting = [name for name, least in offered if in_unit(largest, kind, name) >= least]
    best = fitting[-1] if fitting and largest else unit
    return Measure(best, in_unit(1.0, kind, best))


def distance_measure(unit: str, largest: float) -> Measure:
    """Return the same for a map, whose labels stand side by side."""
    usual = measure(unit, largest)
    return Measure("1000 km", 1e-3) if usual.unit == "km" and largest > THOUSANDS_FROM else usual
