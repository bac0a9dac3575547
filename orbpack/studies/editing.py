"""A problem file with other values for some keys. It stays text, for the one reader to judge."""

import re
from functools import lru_cache

import yaml
from yaml import MappingNode, Node, ScalarNode

from orbpack.formats.problem_file import parse_problem
from orbpack.formats.yaml_syntax import compose
from orbpack.model import InputError, Problem

Overrides = dict[str, str]

LEFT_OUT = "none"  # the value that removes a key
TEXT, MAPPING = "tag:yaml.org,2002:str", "tag:yaml.org,2002:map"
MERGE = "<<"
SOURCE = "case"


def pose(text: str, overrides: Overrides) -> Problem:
    """Return the problem of one case. An ``InputError`` names the key, since it has no line."""
    try:
        root = _tree(text)
        for key, value in overrides.items():
            root = _with(root, key.split("."), _node(key, value))
        return parse_problem(yaml.serialize(root, Dumper=yaml.BaseDumper), SOURCE)
    except InputError as error:
        raise InputError(without_place(error, SOURCE)) from None


def without_place(error: InputError, source: str) -> str:
    return re.sub(rf"^{re.escape(source)}(:\d+)?: ", "", str(error))


def value_in_file(text: str, key: str) -> str:
    """Return a key's value as the file has it, or an empty text."""
    node: Node | None = _tree(text)
    for name in key.split("."):
        node = dict(_entries(node)).get(name)
    if node is None or isinstance(node, ScalarNode):
        return str(node.value) if node else ""
    return " ".join(yaml.serialize(node, Dumper=yaml.BaseDumper).split())


def content(text: str) -> object:
    """Return what a problem file says, apart from its comments, its layout and its order."""

    def plain(node: Node, depth: int) -> object:
        if isinstance(node, ScalarNode) or not depth:  # aliases can make a loop
            return node.value.strip() if isinstance(node, ScalarNode) else None
        if isinstance(node, MappingNode):
            return {name: plain(value, depth - 1) for name, value in _entries(node)}
        return [plain(item, depth - 1) for item in node.value]

    return plain(_tree(text), depth=3)


@lru_cache(maxsize=4)
def _tree(text: str) -> Node:
    return compose(text, SOURCE)


def _node(key: str, value: str) -> Node | None:
    if value.lower() == LEFT_OUT:
        return None
    if value[0] not in "[{":
        return ScalarNode(TEXT, value)
    try:
        node: Node = compose(f"{key.rpartition('.')[2]}: {value}", SOURCE).value[0][1]
    except InputError as error:
        raise InputError(without_place(error, SOURCE), key) from None
    return node


def _with(section: Node | None, path: list[str], value: Node | None) -> Node:
    """Return a copy of a section with one value changed. An alias of it keeps the old value."""
    name, *rest = path
    entries = _entries(section)
    if rest:
        inner = dict(entries).get(name)
        if isinstance(inner, ScalarNode) and inner.value:
            raise InputError(f"is one word here, so it has no {rest[0]}. Write it as keys.", name)
        value = _with(inner, rest, value) if inner or value else None
    places = [k for k, (other, _) in enumerate(entries) if other == name] or [len(entries)]
    entries[places[0] : places[0] + 1] = [(name, value)] if value else []
    return MappingNode(MAPPING, [(ScalarNode(TEXT, key), node) for key, node in entries])


def _entries(section: Node | None, merging: bool = True) -> list[tuple[str, Node]]:
    """Return a section's keys and values, with those that it merges. Repeats are kept."""
    if not isinstance(section, MappingNode):
        return []
    entries = [(str(key.value).strip().lower(), value) for key, value in section.value]
    merged = dict(entries).get(MERGE)
    if not (merging and isinstance(merged, MappingNode)):
        return entries
    own = [entry for entry in entries if entry[1] is not merged or entry[0] != MERGE]
    return own + [entry for entry in _entries(merged, False) if entry[0] not in dict(own)]
