"""The reader of problem files.

A key that the model declares with `orbpack.model.keys.key` needs nothing here.
"""

import math
import os
import re
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from typing import get_args

from orbpack.model import Body, Forces, InputError, Problem, Spacecraft
from orbpack.model.keys import declared
from orbpack.model.orbit import bare
from orbpack.model.problem import Objective

from . import problem_orbits
from .declared_keys import read_declared, read_section, read_whole
from .text import StrPath, quoted, read_text, too_large
from .units import STANDARD_GRAVITY, split_quantity
from .yaml_fields import Field, Section
from .yaml_syntax import compose

MOST_BYTES = 256 * 1024  # a thousand times a usual problem, and still parsed in about a second

LIMIT_KINDS = {"time": "time", "max_time": "time", "max_delta_v": "speed"}
KEYS = (
    "body",
    "spacecraft",
    "initial",
    "final",
    "burns",
    *LIMIT_KINDS,
    "objective",
    "forces",
    "epoch",
    *declared(Problem),
)
BODY_KEYS = ("mu", *declared(Body), "name")
SPACECRAFT_KEYS = (
    "mass",
    "thrust",
    "isp",
    "g0",
    "exhaust_speed",
    "dry_mass",
    "acceleration",
    *declared(Spacecraft),
)
INFINITE = "infinite"  # an ideal engine's thrust or exhaust speed
ALTITUDE_SHARE = 0.5  # of the body's radius: a smaller radius of the air is an altitude by mistake
ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d([T ]\d\d:.*)?")


def load_problem(path: StrPath) -> Problem:
    """Read a YAML problem file. Raise ``InputError``, naming the line, if it cannot be used."""
    return parse_problem(read_text(path, MOST_BYTES), os.fspath(path))


def parse_problem(text: str, source: str) -> Problem:
    """Read a problem from YAML text, which errors call ``source``."""
    if len(text) > MOST_BYTES:  # as an HDF5 file may hold
        raise too_large(source, MOST_BYTES)
    node = compose(text, source)
    root = Field(node, source, node.start_mark.line + 1)
    top = root.section(KEYS)
    body = _read_body(top["body"])
    physical = body.physical_units
    spacecraft = Spacecraft.unspecified()
    if "spacecraft" in top:
        spacecraft = _read_spacecraft(top["spacecraft"], physical)
    forces = _read_forces(top["forces"], body) if "forces" in top else Forces()
    epoch = _read_epoch(top["epoch"]) if "epoch" in top else None
    problem = _read_ends(top, body, spacecraft, forces, epoch)
    burns = read_whole(top["burns"]) if "burns" in top else None
    time, max_time, max_delta_v = (
        top[key].quantity(kind, physical) if key in top else None
        for key, kind in LIMIT_KINDS.items()
    )
    objective = _read_objective(top["objective"]) if "objective" in top else problem.objective
    others = read_declared(top, Problem, physical)
    with root.blamed():
        if forces.drag and not has_mass(spacecraft):
            raise InputError("needs the spacecraft's mass. Give mass and thrust.", "forces.drag")
        return replace(
            problem,
            burns=burns,
            time=time,
            max_time=max_time,
            max_delta_v=max_delta_v,
            objective=objective,
            **others,
        )


def has_mass(spacecraft: Spacecraft) -> bool:
    """Return whether the mass is the user's, and not the unit that stands in for none."""
    return spacecraft.uses_propellant or (spacecraft.mass, spacecraft.dry_mass) != (1, 0)


def _read_ends(
    top: Section, body: Body, spacecraft: Spacecraft, forces: Forces, epoch: datetime | None
) -> Problem:
    start = top["initial"].section(problem_orbits.KEYS)
    end = top["final"].section(problem_orbits.FINAL_KEYS)
    if "energy" in end:
        orbit, energy = problem_orbits.read_escape(start, end, body)
        with top.parent.blamed():
            escape = Problem.escape(body, spacecraft, bare(orbit), energy)
            return replace(escape, initial=orbit, forces=forces, epoch=epoch)
    initial, final = problem_orbits.read_orbits(start, end, body, forces, epoch)
    with top.parent.blamed():
        return Problem(body, spacecraft, initial, final, forces=forces, epoch=epoch)


def _read_body(field: Field) -> Body:
    if not field.is_section:
        word = field.text()
        with field.blamed():
            return Body.named(word)
    section = field.section(BODY_KEYS)
    if "mu" not in section:
        raise section.missing("mu", "Add it, or name the body, as in body: earth.")
    text = section["mu"].text().strip()
    with section["mu"].blamed():
        physical = bool(split_quantity(text)[1])
    mu = section["mu"].quantity("gravitational parameter", physical)
    constants = read_declared(section, Body, physical)
    name = section["name"].text() if "name" in section else None
    with field.blamed():
        return Body(mu, **constants, name=name, physical_units=physical)


def _read_spacecraft(field: Field, physical: bool) -> Spacecraft:
    section = field.section(SPACECRAFT_KEYS)
    if "acceleration" in section:
        fault = "given with acceleration, which stands alone."
        section.require_only(["acceleration", "duty_cycle"], fault)
        size = _positive(section["acceleration"], "acceleration", physical)
        others = read_declared(section, Spacecraft, physical)
        with field.blamed():
            return replace(Spacecraft.constant_acceleration(size), **others)
    mass = section["mass"].quantity("mass", physical)
    if "thrust" not in section:
        raise section.missing("thrust", f"Add it. For impulses it may be {INFINITE}.")
    thrust = _quantity_or_infinite(section["thrust"], "force", physical)
    exhaust_speed = _read_exhaust_speed(section, physical)
    dry_mass = section["dry_mass"].quantity("mass", physical) if "dry_mass" in section else 0.0
    others = read_declared(section, Spacecraft, physical)
    with field.blamed():
        return Spacecraft(mass, thrust, exhaust_speed, dry_mass, **others)


def _read_exhaust_speed(section: Section, physical: bool) -> float:
    if "exhaust_speed" in section:
        for key in ("isp", "g0"):
            if key in section:
                raise section[key].error("given with exhaust_speed. Keep only one of the two.")
        return _quantity_or_infinite(section["exhaust_speed"], "speed", physical)
    if "isp" not in section:
        raise section.missing("isp", "Give isp or exhaust_speed.")
    isp = _positive(section["isp"], "time", physical)
    if "g0" in section:
        return isp * _positive(section["g0"], "acceleration", physical)
    if not physical:
        raise section["isp"].error(
            "standard gravity is unknown in your own units. Add g0, or give exhaust_speed instead."
        )
    return isp * STANDARD_GRAVITY


def _quantity_or_infinite(field: Field, kind: str, physical: bool) -> float:
    return math.inf if field.word() == INFINITE else field.quantity(kind, physical)


def _positive(field: Field, kind: str, physical: bool) -> float:
    """Return a value that the model sees only under another name, or as a factor."""
    value = field.quantity(kind, physical)
    if value <= 0:
        raise field.error("must be greater than zero.")
    return value


def _read_epoch(field: Field) -> datetime:
    text = re.sub(r" ?(UTC|Z)$", "+00:00", field.word().upper())
    if ISO_DATE.fullmatch(text):
        with suppress(ValueError):
            return datetime.fromisoformat(text)
    raise field.error(
        f"{quoted(field.text())} is not a date in ISO 8601 order. "
        "Write it as 2030-01-31 or 2030-01-31T12:00:00Z."
    )


def _read_objective(field: Field) -> Objective:
    objectives: tuple[Objective, ...] = get_args(Objective)
    for objective in objectives:
        if field.word() == objective:
            return objective
    raise field.error(f"unknown objective {quoted(field.text())}. Use fuel or time.")


def _read_forces(field: Field, body: Body) -> Forces:
    forces: Forces = read_section(field, Forces, body.physical_units)
    # Taken for a radius, an altitude would leave no air anywhere, and nothing would show it.
    if forces.drag and forces.drag.reference_radius < ALTITUDE_SHARE * (body.radius or 0):
        reason = "is deep inside the body. Give the distance from its centre, not the altitude."
        with field.blamed():
            raise InputError(reason, "drag.reference_radius")
    return forces
