"""Reading and writing the keys that the model declares with `orbpack.model.keys.key`."""

import re
from collections.abc import Iterator
from typing import Any

from orbpack.model.keys import Key, declared, defaults

from .text import quoted
from .units import UNITS, inner_unit
from .yaml_fields import Field, Section

CLOCK = re.compile(r"(\d\d?) *: *([0-5]\d)(?: *: *([0-5]\d(?:\.\d*)?))? *([ap]m)?")
HOURS = re.compile(r"(\d+(?:\.\d*)?(?:e-\d+)?) *h")


def read_declared(section: Section, owner: type, physical: bool) -> dict[str, Any]:
    """Return the values that a section gives to a dataclass's declared keys."""
    optional = defaults(owner)
    return {
        name: _read(section[name], spec, physical)
        for name, spec in declared(owner).items()
        if name in section or name not in optional
    }


def read_section(field: Field, owner: type, physical: bool) -> Any:
    """Return a dataclass whose every field is a declared key."""
    values = read_declared(field.section(tuple(declared(owner))), owner, physical)
    with field.blamed():
        return owner(**values)


def read_whole(field: Field) -> int:
    value = field.number()
    if not value.is_integer():
        raise field.error(f"expected a whole number, found {quoted(field.text())}.")
    return int(value)


def _read(field: Field, spec: Key, physical: bool) -> object:
    if isinstance(spec.form, type):
        is_off = not field.is_section and not field.switch()
        return None if is_off else read_section(field, spec.form, physical)
    if isinstance(spec.form, range):
        return read_whole(field)
    if isinstance(spec.form, tuple):
        if field.word() not in spec.form:
            raise field.error(f"expected {' or '.join(spec.form)}, found {quoted(field.text())}.")
        return field.word()
    if spec.form == "time of day":
        return _read_time_of_day(field)
    if spec.form == "switch":
        return field.switch()
    if spec.form == "number":
        return field.number()
    return field.quantity(spec.form, physical and spec.form != "angle")


def _read_time_of_day(field: Field) -> float:
    """Return hours. A bare number is refused: a YAML 1.1 library makes 630 of a bare 10:30."""
    if (hours := hours_of(field.word())) is None:
        found = quoted(field.text())
        raise field.error(f'expected a time from "00:00" to "23:59", or as 10.5 h, found {found}.')
    return hours


def hours_of(text: str) -> float | None:
    """Return the time of day in a lower-case text, if it is one."""
    if found := HOURS.fullmatch(text):
        hours = float(found[1])
    elif found := CLOCK.fullmatch(text):
        hour = int(found[1])
        if found[4]:
            hour = hour % 12 + 12 * (found[4] == "pm") if 1 <= hour <= 12 else 24
        hours = (3600 * hour + 60 * int(found[2]) + float(found[3] or 0)) / 3600
    else:
        return None
    return hours if hours < 24 else None


def clock_time(hours: float) -> str:
    """Return a time of day as on a clock, unless that would lose digits."""
    seconds = round(hours * 3600)
    clock = f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}".removesuffix(":00")
    return clock if hours_of(clock) == hours else f"{float(hours)!r} h"


def declared_entries(section: object, physical: bool) -> list[str]:
    """Return ``key: value`` for each declared key that is not at its default."""
    optional = defaults(type(section))
    return [
        f"{name}: {format_value(value, spec, physical)}"
        for name, spec in declared(type(section)).items()
        if (value := getattr(section, name)) != optional.get(name)
    ]


def format_value(value: Any, spec: Key, physical: bool) -> str:
    """Return a key's value as a problem file gives it, with no digit lost."""
    if isinstance(spec.form, type):
        return "{" + ", ".join(declared_entries(value, physical)) + "}"
    if isinstance(spec.form, range):
        return str(int(value))
    if isinstance(spec.form, tuple):
        return str(value)
    if spec.form == "time of day":
        return f'"{clock_time(value)}"'
    if spec.form == "switch":
        return "true" if value else "false"
    unit = f" {inner_unit(spec.form)}" if physical and spec.form in UNITS else ""
    return f"{float(value)!r}{unit}"


def dotted_keys(owner: type, prefix: str = "") -> Iterator[tuple[str, Key]]:
    """Yield each declared key by its full name, those within a declared section too."""
    for name, spec in declared(owner).items():
        yield prefix + name, spec
        if isinstance(spec.form, type):
            yield from dotted_keys(spec.form, f"{prefix}{name}.")
