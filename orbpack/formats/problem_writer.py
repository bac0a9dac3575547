"""A problem as YAML text that reads back to an equal problem."""

from orbpack.model import Body, Forces, Orbit, Problem
from orbpack.model.body import NAMED_BODIES
from orbpack.model.orbit import ELEMENTS

from .problem_file import DRAG_KINDS
from .units import inner_unit

KINDS = {
    "mu": "gravitational parameter",
    "radius": "length",
    "mass": "mass",
    "thrust": "force",
    "exhaust_speed": "speed",
    "dry_mass": "mass",
    "a": "length",
    "time": "time",
    **DRAG_KINDS,
}


def format_problem(problem: Problem) -> str:
    """Return a problem file with every element spelt out and no digit lost."""
    body = problem.body
    lines = {
        "body": _body(body),
        "spacecraft": _braces(_numbers(vars(problem.spacecraft), body)),
        "initial": _orbit(problem.initial, body),
        "final": _orbit(problem.final, body),
        "burns": problem.burns,
        "time": problem.time and _quantity("time", problem.time, body),
        "forces": _forces(problem.forces, body) if problem.forces else None,
        "epoch": problem.epoch and problem.epoch.isoformat(),
    }
    return "".join(f"{key}: {value}\n" for key, value in lines.items() if value is not None)


def _body(body: Body) -> str:
    if body.name in NAMED_BODIES and body == Body.named(body.name):
        return body.name
    entries = _numbers({"mu": body.mu, "radius": body.radius, "j2": body.j2}, body)
    if body.name is not None:
        # Python's escapes are all YAML's too.
        escaped = body.name.encode("unicode_escape").decode().replace('"', '\\"')
        entries.append(f'name: "{escaped}"')
    return _braces(entries)


def _orbit(orbit: Orbit, body: Body) -> str:
    return _braces(_numbers({name: getattr(orbit, name) for name in ELEMENTS}, body))


def _forces(forces: Forces, body: Body) -> str:
    entries = ["j2: true"] if forces.j2 else []
    if forces.drag:
        entries.append(f"drag: {_braces(_numbers(vars(forces.drag), body))}")
    return _braces(entries)


def _numbers(values: dict[str, float | None], body: Body) -> list[str]:
    given = ((key, value) for key, value in values.items() if value is not None)
    return [f"{key}: {_quantity(key, value, body)}" for key, value in given]


def _quantity(key: str, value: float, body: Body) -> str:
    unit = f" {inner_unit(KINDS[key])}" if body.physical_units and key in KINDS else ""
    return f"{float(value)!r}{unit}"


def _braces(entries: list[str]) -> str:
    return "{" + ", ".join(entries) + "}"
