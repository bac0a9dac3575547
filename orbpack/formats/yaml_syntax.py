"""YAML text as a tree of nodes, with syntax errors in the user's terms."""

import re
from typing import TYPE_CHECKING

from orbpack.model import InputError

if TYPE_CHECKING:
    from yaml import BaseLoader, MarkedYAMLError, Node

MOST_LEVELS = 20  # a problem has four
MOST_VALUES = 1000  # keys, values and aliases; a problem has about a hundred at most
TIGHT_COLON = re.compile(r"\s*[A-Za-z_]\w*:\S")
TIGHT_COLON_ADVICE = "Put a space after the colon."
# YAML allows nothing after a list, so the unit of `position: [7000, 0, 0] km` is moved inside.
UNIT_AFTER_VECTOR = re.compile(
    r"""(\b(?:position|velocity)["']?[ \t]*:\s+\[[^][]*)\][ \t]*([a-z][a-z/]*)(?=[\s,}]|$)""", re.I
)


def compose(text: str, source: str) -> "Node":
    """Return the one document in ``text``.

    Nothing is constructed, so no scalar is given a type and no alias is expanded.
    """
    import yaml

    text = UNIT_AFTER_VECTOR.sub(r"\1, \2]", text)
    try:
        nodes = yaml.compose_all(text.expandtabs(), _limited_loader(source))
        documents: list[Node] = [node for node in nodes if node.value != ""]
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text.split("\n"), source) from None
    except yaml.reader.ReaderError as error:
        line = text.expandtabs().count("\n", 0, error.position) + 1
        raise InputError(
            f"{source}:{line}: control character U+{error.character:04X}. Remove it."
        ) from None
    except InputError:
        raise
    except (ValueError, OverflowError):
        raise InputError(f"{source}: not valid YAML. Check the escapes in quoted text.") from None
    if not documents:
        raise InputError(f"{source}: the file is empty. Give body, spacecraft, initial and final.")
    if len(documents) > 1:
        line = documents[1].start_mark.line + 1
        raise InputError(f"{source}:{line}: a second document starts here. Keep one in a file.")
    return documents[0]


def _limited_loader(source: str) -> type["BaseLoader"]:
    from yaml import BaseLoader

    class Loader(BaseLoader):
        levels = values = 0

        def compose_node(self, parent: "Node | None", index: "Node | int | None") -> "Node":
            self.levels, self.values = self.levels + 1, self.values + 1
            where = f"{source}:{self.peek_event().start_mark.line + 1}"  # type: ignore[no-untyped-call]
            if self.levels > MOST_LEVELS:
                raise InputError(f"{where}: nested over {MOST_LEVELS} deep. Check the brackets.")
            if self.values > MOST_VALUES:
                raise InputError(
                    f"{where}: more than {MOST_VALUES} keys, values and aliases. "
                    "Check the file's name."
                )
            node = super().compose_node(parent, index)
            self.levels -= 1
            return node

    return Loader


def _syntax_error(error: "MarkedYAMLError", lines: list[str], source: str) -> InputError:
    mark = error.problem_mark or error.context_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    what, advice = error.problem, "Check the indentation, colons and brackets."
    # The parser stops at the end of the file or of the next line; the fault is where it began.
    if error.context_mark and re.search("flow|quoted|simple key", error.context or ""):
        index = min(error.context_mark.line, index)
    tight = [n for n in (index, max(index - 1, 0)) if TIGHT_COLON.match(lines[n])]
    if tight:
        index, advice = tight[0], TIGHT_COLON_ADVICE
    elif lines[index].startswith("```"):
        advice = "Remove the Markdown fences."
    elif {" ", "\t"} <= {line[0] for line in lines if line.strip()}:
        advice = "Tabs make the indentation ambiguous. Indent with spaces."
    return InputError(f"{source}:{index + 1}: not valid YAML: {what}. {advice}")
