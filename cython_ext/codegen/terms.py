"""A routine for each kind of force, engine, outage, steering law and limit, from its formula.

A term of the Hamiltonian takes the lifted quantities ``z`` and changes ``slopes``, the gradient by
them of the terms so far. The steering law starts the engine's term, the engine and the outages
multiply it, and the forces add to it.
"""

from collections.abc import Callable, Sequence
from typing import Any

from sympy import Expr, S, Symbol, sqrt, symbols

from orbpack.control.limits import LIMITS
from orbpack.control.steering import STEERINGS, AlongPrimer
from orbpack.physics.engines import ENGINES
from orbpack.physics.forces import FORCES
from orbpack.physics.outages import OUTAGES
from orbpack.physics.symbols import Elements, State
from orbpack.verify.forces import ACCELERATIONS

from .cython_source import RATES, Block, rates_source, routine, scalar_routine
from .formulas import exact, symbolic, vector
from .hamiltonians import THRUST, TIME, System, primer_length
from .layout import KINDS, UNITS, header_places, kernel_name, places
from .longitude import COSTATE_PARTS, COSTATES, FORCE_SHARE, SPENT_COSTATE, STATES, gain, inertial
from .tape import Tape

LIFTED = symbols("time rx ry rz vx vy vz mass lvx lvy lvz lspent")
STATE = State(vector(LIFTED[1:4]), vector(LIFTED[4:7]), LIFTED[7])
PRIMER = vector(LIFTED[8:11])
SLOPES = symbols(f"slope:{len(LIFTED)}")
SHADOW_SMOOTHING, ANGLE = symbols("shadow_smoothing angle")

TERM = "const double* parameters, const double* values, input_row z, output_row slopes, bint varied"
LIMIT = "const double* values, input_row y, output_row jump, bint varied"
REACH = "const double* values, const double* y, double angle"


def terms_source() -> str:
    """Return every kind's routines, and the functions that choose one by the kind's number."""
    groups: list[tuple[Sequence[Any], Callable[[Any], dict[str, str]]]] = [
        (STEERINGS, _steering),
        (ENGINES, _engine),
        (OUTAGES, _outage),
        (FORCES, _force),
        (ACCELERATIONS, _checked_force),
        (LIMITS, _limit),
    ]
    routines = {kind: write(kind) for kinds, write in groups for kind in kinds}
    roles = {"term": TERM, "rates": RATES, "limit": LIMIT, "reach": REACH}
    choices = [
        _choice(role, arguments, [kind for kind in KINDS if role in routines[kind]])
        for role, arguments in roles.items()
    ]
    return "\n\n".join([*(text for each in routines.values() for text in each.values()), *choices])


def _steering(kind: Any) -> dict[str, str]:
    law, values = symbolic(kind)
    term = THRUST / STATE.mass * gain(law.projection(PRIMER, STATE), LIFTED[-1])
    state, primer = inertial()
    # The primer's length is the same in the local frame, where it is far quicker to find.
    along = primer_length() if kind is AlongPrimer else law.projection(vector(primer), state)
    return {
        "term": _added(kind, values, term),
        "rates": _event(kind, values, along + SPENT_COSTATE),
    }


def _engine(kind: Any) -> dict[str, str]:
    engine, values = symbolic(kind)
    share = S(engine.share(TIME, STATE.position))
    return {} if share == 1 else {"term": _multiplied(kind, values, share)}


def _outage(kind: Any) -> dict[str, str]:
    outage, values = symbolic(kind)
    margin = outage.margin(TIME, STATE.position)
    share = (1 + margin / sqrt(margin**2 + SHADOW_SMOOTHING**2)) / 2
    event = _event(kind, values, outage.margin(TIME, inertial()[0].position))
    return {"term": _multiplied(kind, values, share), "rates": event}


def _force(kind: Any) -> dict[str, str]:
    force, values = symbolic(kind)
    return {"term": _added(kind, values, FORCE_SHARE * (PRIMER @ force.acceleration(TIME, STATE)))}


def _checked_force(kind: Any) -> dict[str, str]:
    """Its formula takes and gives the problem's own units. The checks need no sensitivities."""
    force, values = symbolic(kind)
    length, time, mass = units = symbols(UNITS)
    position, velocity = tuple(STATE.position * length), tuple(STATE.velocity * length / time)
    push = vector(force.at(TIME * time, position, velocity, STATE.mass * mass))
    term = PRIMER @ push * time**2 / length
    return {"term": _added(kind, (*units, *values), term, followed=())}


def _limit(kind: Any) -> dict[str, str]:
    """The routine sets the costates' jump, with its derivatives, and returns the multiplier."""
    limit, values = symbolic(kind)
    tape, start, name = Tape(), Elements(*STATES), kernel_name(kind)
    excess, stiffness = exact(limit.excess(start)), exact(limit.stiffness())
    if limit.is_on_orbit and excess.free_symbols & {start.longitude, start.delta_v, start.time}:
        raise ValueError(f"{name} reads more than the orbit: set is_on_orbit = False")
    multiplier = tape.record(stiffness * excess)
    number, square = tape.record(stiffness * excess**2 / 2).as_coeff_Mul()
    jump = [number * part for part in tape.gradient(square, STATES)]
    blocks = [Block("y", STATES, columns=len(STATES))], Block("jump", jump, columns=len(STATES))
    reads = {**places(values), **places(STATES, "y")}
    return {
        "limit": routine(f"{name}_limit", LIMIT, tape, places(values), *blocks, multiplier),
        "reach": scalar_routine(f"{name}_reach", REACH, reads, limit.is_reached(start, ANGLE)),
    }


def _added(
    kind: Any, values: Sequence[Symbol], term: Expr, followed: Sequence[int] | None = None
) -> str:
    tape = Tape()
    output = Block("slopes", _gradient(tape, term), followed)
    inputs = [Block("z", LIFTED, followed)]
    return routine(
        f"{kernel_name(kind)}_term", TERM, tape, _constants(values), inputs, output, operator="+="
    )


def _multiplied(kind: Any, values: Sequence[Symbol], share: Expr) -> str:
    tape = Tape()
    gradient, share = _gradient(tape, share), tape.record(exact(share))
    so_far = sum(a * b for a, b in list(zip(LIFTED, SLOPES, strict=True))[-COSTATE_PARTS:])
    parts = zip(SLOPES, gradient, strict=True)
    output = Block("slopes", [tape.record(slope * share + so_far * part) for slope, part in parts])
    inputs = [Block("z", LIFTED), Block("slopes", SLOPES)]
    return routine(f"{kernel_name(kind)}_term", TERM, tape, _constants(values), inputs, output)


def _event(kind: Any, values: Sequence[Symbol], function: Expr) -> str:
    """The flow of an event's function is the jump that the costates make at that event."""
    constants = places(values, "parameters")
    return rates_source(System(kernel_name(kind), function, STATES, COSTATES, constants))


def _gradient(tape: Tape, value: Expr) -> list[Expr]:
    number, symbol = tape.record(exact(value)).as_coeff_Mul()
    return [number * part for part in tape.gradient(symbol, LIFTED)]


def _constants(values: Sequence[Symbol]) -> dict[Symbol, str]:
    return {**header_places(), **places(values)}


def _choice(role: str, arguments: str, kinds: Sequence[Any]) -> str:
    names = ", ".join(argument.split()[-1] for argument in arguments.split(","))
    lines = [
        f"cdef double {role}_of_kind(",
        "    int kind,",
        f"    {arguments}",
        ") noexcept nogil:",
    ]
    for kind in kinds:
        call = f"{kernel_name(kind)}_{role}({names})"
        lines += [f"    if kind == {KINDS.index(kind)}:", f"        return {call}"]
    return "\n".join([*lines, "    return 0", ""])


def unchanged_engines() -> list[str]:
    """Return the engines that always give their whole thrust, which a fused Hamiltonian assumes."""
    return [kernel_name(kind) for kind in ENGINES if not _engine(kind)]
