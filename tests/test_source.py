"""Rules for the source that no linter knows."""

import ast
import io
import re
import tokenize

import pytest

from support import ROOT

PACKAGE = ROOT / "orbpack"
# What a fault of the program raises, so that a catch of it may hide one.
BUGS = {"BaseException", "Exception", "ArithmeticError", "ZeroDivisionError", "OverflowError"}
BUGS |= {"FloatingPointError"}
SUSPECT = re.compile("|".join([*BUGS, "except:"]))  # only such files are worth parsing
DELIBERATE = {
    "formats/end_points.py: conic_elements": "a damaged file's samples may be no orbit",
    "formats/end_points.py: _elements": "likewise",
    "formats/hdf5/opening.py: _opened": "h5py overflows on a damaged length",
    "formats/yaml_syntax.py: compose": "PyYAML overflows on an escape beyond Unicode",
    "studies/dispatch.py: __iter__": "whatever a cluster raises stops the study, with its name",
    "studies/solving.py: solve_case": "the row says 'internal error', and other cases go on",
    "verify/scipy_flight.py: guarded": "SciPy's integrator takes NaN, but no exception",
}


def caught(tree):
    """Yield the function and the names of each ``suppress``, and each handler that may go on."""
    tuples = {
        node.targets[0].id: node.value
        for node in tree.body
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name)
    }

    def names(node):
        if isinstance(node, ast.Tuple):
            return {name for each in node.elts for name in names(each)}
        name = "BaseException" if node is None else ast.unparse(node).rpartition(".")[2]
        return names(tuples[name]) if name in tuples else {name}

    def walk(node, function):
        if isinstance(node, ast.ExceptHandler):
            last = node.body[-1]
            if not (isinstance(last, ast.Raise) and last.exc is None):
                yield function, names(node.type)
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith("suppress"):
            yield function, names(ast.Tuple(node.args))
        for child in ast.iter_child_nodes(node):
            yield from walk(child, node.name if isinstance(node, ast.FunctionDef) else function)

    return walk(tree, "")


def unexplained(source):
    """Return the module's numeric constants that have no comment on their line or just above."""
    tokens = tokenize.generate_tokens(io.StringIO(source).readline)
    comments = [token for token in tokens if token.type == tokenize.COMMENT]
    explained = {token.start[0] + (token.start[1] == 0) for token in comments}
    return [
        ast.unparse(node)
        for node in ast.parse(source).body
        if isinstance(node, ast.Assign | ast.AnnAssign)
        and is_numeric(node.value)
        and explained.isdisjoint(range(node.lineno, node.end_lineno + 1))
    ]


def is_numeric(node):
    """Return whether a value holds a number, other than zero, an index or a named argument."""
    if isinstance(node, ast.Constant):
        return type(node.value) in (int, float) and node.value != 0
    parts = () if isinstance(node, ast.Subscript | ast.keyword) else ast.iter_child_nodes(node)
    return any(map(is_numeric, parts))


def test_the_errors_of_a_bug_are_caught_only_where_there_is_a_reason():
    found = {
        f"{path.relative_to(PACKAGE).as_posix()}: {function}"
        for path in PACKAGE.rglob("*.py")
        if SUSPECT.search(source := path.read_text("utf-8"))
        for function, names in caught(ast.parse(source))
        if names & BUGS
    }
    assert found == DELIBERATE.keys()


@pytest.mark.parametrize(
    "body",
    [
        "try: g()\n    except: pass",
        "try: g()\n    except (OSError, ArithmeticError): return None",
        "try: g()\n    except LOST: raise NumericalError",
        "with contextlib.suppress(OverflowError): g()",
    ],
)
def test_each_way_to_catch_a_bug_is_seen(body):
    ((function, names),) = caught(ast.parse(f"LOST = (Exception,)\ndef f():\n    {body}"))
    assert function == "f"
    assert names & BUGS


def test_every_constant_of_the_search_has_a_reason():
    bare = [
        f"{path.relative_to(ROOT)}: {constant}"
        for path in sorted((PACKAGE / "search").rglob("*.py"))
        for constant in unexplained(path.read_text("utf-8"))
    ]
    assert not bare, "\n".join(bare)


def test_a_reason_serves_one_constant_only():
    source = "# why\nA = 1\nB = -2.0\nC = 3  # why\nD: float = 2 * C\nE, F = (4, 5)\nG = '#6'\n"
    assert unexplained(source) == ["B = -2.0", "D: float = 2 * C", "E, F = (4, 5)"]
