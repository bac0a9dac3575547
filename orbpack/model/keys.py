"""Keys of the problem file that are declared once, on the model's own fields.

The reader, the writer, the schema, the report and `sweep --vary` all follow the declaration. No
command can ignore a key: each lists those that it honours, and the rest are refused.
"""

from collections.abc import Collection, Iterator
from dataclasses import MISSING, dataclass, field, fields, is_dataclass
from functools import cache
from numbers import Integral
from typing import Any

from .errors import InputError, require_finite, require_positive

# What every command honours. The body's constants and the date act only through other keys.
COMMON = frozenset(
    f"{side}.{name}" for side in ("initial", "final") for name in ("e", "i", "raan", "argp")
) | {"spacecraft.dry_mass", "burns", "epoch"}
POINTS = frozenset({"initial.true_anomaly", "final.true_anomaly"})
FREE_ELEMENTS = frozenset({"initial.free", "final.free"})
MEAN_ELEMENTS = frozenset({"initial.elements", "final.elements"})
# Those that only say how an end's elements were found, unless the end moves with them.
SUN_KEYS = frozenset(
    f"{side}.{name}" for side in ("initial", "final") for name in ("sun_synchronous", "ltan")
)

Form = str | range | tuple[str, ...] | type


@dataclass(frozen=True)
class Key:
    """A key's ``form``: a kind of unit such as ``length``, ``number``, ``switch``, ``time of day``
    in hours, the ``range`` of a whole number, a tuple of words, or a dataclass of further keys.

    ``version`` is the first format of result files that can hold it.
    """

    form: Form
    meaning: str
    positive: bool = False
    version: int = 2


def key(
    form: Form,
    meaning: str,
    *,
    default: object = None,
    positive: bool = False,
    version: int = 2,
) -> Any:
    """Return a dataclass field that is also a key. It is required if ``default`` is ``MISSING``."""
    return field(default=default, metadata={"key": Key(form, meaning, positive, version)})


def declared(section: type) -> dict[str, Key]:
    """Return the keys that a dataclass declares, by name."""
    return _layout(section)[0]


def defaults(section: type) -> dict[str, object]:
    """Return the defaults of a dataclass's optional fields."""
    return _layout(section)[1]


@cache
def _layout(section: Any) -> tuple[dict[str, Key], dict[str, object]]:
    return (
        {each.name: each.metadata["key"] for each in fields(section) if each.metadata},
        {each.name: each.default for each in fields(section) if each.default is not MISSING},
    )


def require_valid(section: object) -> None:
    """Raise ``InputError`` if the value of a declared key has not its form."""
    for name, spec in declared(type(section)).items():
        value, form = getattr(section, name), spec.form
        if form == "switch" or (value is None and name in defaults(type(section))):
            continue
        if isinstance(form, range):
            if isinstance(value, bool) or not isinstance(value, Integral) or value not in form:
                expected = f"expected a whole number from {form[0]} to {form[-1]}"
                raise InputError(f"{expected}, found {value!r}.", name)
        elif isinstance(form, tuple):
            if value not in form:
                raise InputError(f"expected {' or '.join(form)}, found {value!r}.", name)
        elif isinstance(form, str):
            (require_positive if spec.positive else require_finite)(name, value)


def stated(section: Any, prefix: str = "") -> Iterator[tuple[str, object, Key | None]]:
    """Yield the dotted name, the value and any declaration of all that is not at its default."""
    optional, specs = defaults(type(section)), declared(type(section))
    for each in fields(section):
        value = getattr(section, each.name)
        if each.name in optional and value != optional[each.name]:
            yield prefix + each.name, value, specs.get(each.name)
        if is_dataclass(value):
            yield from stated(value, f"{prefix}{each.name}.")


def unhonoured(problem: object, honoured: Collection[str]) -> str | None:
    """Return the first key that a problem states and that is neither common nor ``honoured``."""
    for name, value, _ in stated(problem):
        # A section is honoured through any key of its own.
        opens = is_dataclass(value) and any(each.startswith(f"{name}.") for each in honoured)
        if not (name in COMMON or name in honoured or opens or name.startswith("body.")):
            return name
    return None


def as_typed(name: str) -> str:
    """Return a stated key in the words of a problem file."""
    return name.replace("sun_synchronous", "i: sun-synchronous")


def require_end_honours(orbit: object, side: str, honoured: Collection[str]) -> None:
    """Raise ``InputError`` if an orbit states a key that its own kind of end would ignore."""
    names = [name for name, _, _ in stated(orbit, f"{side}.") if name not in COMMON]
    for name in names:
        if name not in honoured:
            others = " and ".join(each for each in names if each in honoured) or "this end"
            raise InputError(f"cannot be combined with {others}. Leave one out.", name)


def require_honoured(problem: object, honoured: Collection[str], command: str) -> None:
    """Raise ``InputError`` if the problem states a key that the ``command`` would ignore."""
    if name := unhonoured(problem, honoured):
        if name.endswith(".sun_synchronous"):  # which a file writes as a value of i
            reason = f"{command} cannot honour sun-synchronous. Give it in degrees."
            raise InputError(reason, name.replace("sun_synchronous", "i"))
        raise InputError(f"{command} cannot honour this key. Leave it out.", name)
