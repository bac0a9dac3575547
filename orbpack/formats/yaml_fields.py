"""Values of a YAML file that know their line and key, so that every error can name both."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from orbpack.model import InputError

from .text import quoted
from .units import NUMBER_ADVICE, parse_number, parse_quantity, parse_vector, parse_zero_or_quantity
from .yaml_syntax import TIGHT_COLON, TIGHT_COLON_ADVICE

if TYPE_CHECKING:
    from yaml import Node

NOTHING = ("", "~", "null")
SWITCHES = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
PLAIN_TAGS = ("str", "int", "float", "bool", "timestamp", "map", "seq")

# Other usual names for keys that are too short to be found by their spelling.
SYNONYMS = {
    "a": ("sma", "semi_major_axis", "radius"),
    "e": ("ecc", "eccentricity"),
    "i": ("inc", "inclination"),
    "raan": ("node", "lan"),
    "argp": ("aop", "argument_of_periapsis"),
    "true_anomaly": ("nu", "ta", "anomaly"),
    "mean_anomaly": ("m", "ma"),
    "altitude": ("alt", "height"),
    "ltan": ("local_time",),
    "position": ("r",),
    "velocity": ("v",),
    "max_time": ("deadline",),
    "time": ("tof", "time_of_flight", "duration"),
    "isp": ("specific_impulse",),
    "mu": ("gm",),
}


@dataclass(frozen=True)
class Field:
    """One value, with the file, the line and the dotted key under which it stands."""

    node: "Node"
    source: str
    line: int
    key: str = ""

    def error(self, reason: str) -> InputError:
        where = f"{self.source}:{self.line}"
        return InputError(f"{where}: {self.key}: {reason}" if self.key else f"{where}: {reason}")

    @property
    def is_section(self) -> bool:
        return self._shape == "mapping"

    @property
    def _shape(self) -> str:
        if self.node.tag.removeprefix("tag:yaml.org,2002:") not in PLAIN_TAGS:
            raise self.error(f"the tag {quoted(self.node.tag)} has no meaning here. Remove it.")
        return str(self.node.id)  # type: ignore[attr-defined]

    def text(self) -> str:
        if self._shape != "scalar":
            raise self.error("expected a single value, found several.")
        text: str = self.node.value
        if not getattr(self.node, "style", None) and text.lower() in NOTHING:
            raise self.error("no value. Give one, or remove the key.")
        return text

    def word(self) -> str:
        return self.text().strip().lower()

    def switch(self) -> bool:
        if self.word() not in SWITCHES:
            raise self.error(f"expected true or false, found {quoted(self.text())}.")
        return SWITCHES[self.word()]

    def number(self) -> float:
        text = self.text().strip()
        with self.blamed():
            return parse_number(text)

    def quantity(self, kind: str, physical: bool) -> float:
        text = self.text().strip()
        with self.blamed():
            return parse_quantity(text, kind, physical)

    def quantity_or_zero(self, kind: str, physical: bool) -> float:
        text = self.text().strip()
        with self.blamed():
            return parse_zero_or_quantity(text, kind, physical)

    def listed(self) -> list["Field"]:
        """Return the items of a list, or this value alone."""
        nodes = self.node.value if self._shape == "sequence" else [self.node]
        return [replace(self, node=node) for node in nodes]

    def vector(self, kind: str, physical: bool) -> list[float]:
        items = [item.text().strip() for item in self.listed()]
        with self.blamed():
            return parse_vector(items, kind, physical)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give an error from the block this field's place, or that of the inner key it names."""
        try:
            yield
        except InputError as error:
            field = self
            for name in error.key.split(".") if error.key else ():
                inner = (item for key, item in field._items() if key == name)
                field = next(inner, field)
            raise field.error(error.reason) from None

    def section(self, known: Sequence[str]) -> "Section":
        """Return the keys under this one. Any that is not ``known`` is an error."""
        if not self.is_section:
            tight = isinstance(self.node.value, str) and TIGHT_COLON.match(self.node.value)
            advice = TIGHT_COLON_ADVICE if tight else "Write each as key: value."
            raise self.error(f"expected keys such as {', '.join(known[:3])}. {advice}")
        section = Section(self)
        for name, field in self._items():
            if name in section:
                raise field.error(f"given twice, first on line {section[name].line}. Keep one.")
            if name not in (*known, "<<"):
                raise field.error(_unknown_key(name, known))
            section[name] = field
        if merged := section.pop("<<", None):
            # One level serves two orbits, and leaves no way to build a loop or a bomb.
            if not merged.is_section or any(name == "<<" for name, _ in merged._items()):
                raise merged.error("can merge only one plain mapping. Write the keys out.")
            for name, field in replace(merged, key=self.key).section(known).items():
                section.setdefault(name, field)
        return section

    def _items(self) -> Iterator[tuple[str, "Field"]]:
        for key, value in self.node.value if self.is_section else ():
            line = key.start_mark.line + 1
            if not isinstance(key.value, str):
                raise replace(self, line=line).error("a key must be a word. Check the brackets.")
            name = key.value.strip().lower()
            shown = quoted(name)[1:-1]
            yield name, Field(value, self.source, line, f"{self.key}.{shown}".lstrip("."))
            # Between braces, the comma of 6,600 ends the value and starts a key.
            self._refuse_split_number(value, f"{self.key}.{shown}".lstrip("."))

    def _refuse_split_number(self, value: "Node", key: str) -> None:
        mark = value.end_mark
        rest = (mark.buffer or "")[mark.pointer : mark.pointer + 2]
        if rest[:1] == "," and rest[1:].isdigit():
            field = Field(value, self.source, mark.line + 1, key)
            raise field.error(f"a comma in a number is ambiguous. {NUMBER_ADVICE}")


class Section(dict[str, Field]):
    """The fields under one key. Asking for one that is absent is the user's error."""

    def __init__(self, parent: Field) -> None:
        self.parent = parent

    def __missing__(self, name: str) -> Field:
        raise self.missing(name, "Add it.")

    def require_only(self, names: Collection[str], fault: str) -> None:
        for name, field in self.items():
            if name not in names:
                raise field.error(f"{fault} Remove it.")

    def missing(self, name: str, advice: str) -> InputError:
        key = f"{self.parent.key}.{name}".lstrip(".")
        return replace(self.parent, key=key).error(f"missing. {advice}")


def _unknown_key(name: str, known: Sequence[str]) -> str:
    from difflib import get_close_matches

    if TIGHT_COLON.match(name):
        return f"unknown key. {TIGHT_COLON_ADVICE}"
    if "ltan" in known and name.endswith("ltdn"):  # the nearest key means the opposite node
        return "unknown key. Give ltan, the ascending node's time, which is 12 hours from it."
    meanings = {word: key for key in known for word in (key, *SYNONYMS.get(key, ()))}
    if nearest := get_close_matches(name, meanings, n=1):
        return f"unknown key. Did you mean {meanings[nearest[0]]}?"
    return f"unknown key. Check its indentation, or use one of {', '.join(known)}."
