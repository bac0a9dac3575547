"""Where each number stands in the kernel's parameters. Nothing else may know.

The parameters are a header, and then a list of terms: the steering law, the engine, the outages
and the forces. A term is the number of its kind, its own length, and its values.
"""

from collections.abc import Iterable
from typing import Any

from sympy import Symbol

from orbpack.control.limits import LIMITS
from orbpack.control.steering import STEERINGS
from orbpack.physics.engines import ENGINES
from orbpack.physics.forces import FORCES
from orbpack.physics.outages import OUTAGES
from orbpack.verify.forces import ACCELERATIONS

from .formulas import layout

HEADER = (
    "thrust",
    "inverse_exhaust",
    "sharpness",  # these two smooth the throttle
    "throttle_smoothing",
    "shadow_smoothing",
    "points",  # on a revolution, for its average
    "force_share",
    "fused",  # which generated Hamiltonian serves for the whole list, if any does
    "outages",  # where each part of the list starts, and where it ends
    "forces",
    "end",
)
TERM_HEAD = 2
CHECKED = "Checked"  # before the name of a force of the checks, which starts with their units
UNITS = ("unit_length", "unit_time", "unit_mass")


def kernel_name(kind: Any) -> str:
    return f"{CHECKED * (kind in ACCELERATIONS)}{kind.__name__}"


KINDS: tuple[Any, ...] = (*STEERINGS, *ENGINES, *OUTAGES, *FORCES, *ACCELERATIONS, *LIMITS)


def kernel_layout(kind: Any) -> list[tuple[str, int]]:
    return [*((name, 1) for name in UNITS if kind in ACCELERATIONS), *layout(kind)]


def header_places() -> dict[Symbol, str]:
    return {Symbol(name): f"parameters[AT_{name.upper()}]" for name in HEADER}


def places(symbols: Iterable[Symbol], array: str = "values", start: str = "") -> dict[Symbol, str]:
    """Return where each of a run of numbers stands in an array."""
    return {symbol: f"{array}[{start}{n}]" for n, symbol in enumerate(symbols)}


def header_source() -> str:
    names = [f"    AT_{name.upper()}" for name in HEADER]
    return "\n".join(["cdef enum:", *names, "    FIRST_TERM", f"    TERM_HEAD = {TERM_HEAD}", ""])


def tables_source() -> str:
    """Return the same for Python, which gives every number by its name."""
    lines = ["HEADER = (", *(f'    "{name}",' for name in HEADER), ")", "LAYOUTS = {"]
    for number, kind in enumerate(KINDS):
        entries = [f'        "{name}": {size},' for name, size in kernel_layout(kind)]
        lines += [f'    "{kernel_name(kind)}": ({number}, {{', *entries, "    }),"]
    return "\n".join([*lines, "}", ""])
