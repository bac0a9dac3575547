"""The Hamiltonians of the multi-arc method: elements, delta-v and time against a longitude.

The independent variable advances as the true longitude of a two-body coast does. Two-body gravity
and J2 alone have a fused Hamiltonian each. For any other list of terms, `lift` gives the Cartesian
quantities that the terms take, and `chain_rule` applies once to their total gradient.
"""

from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr, Matrix, S, Symbol, atan, cos, sin, sqrt, symbols

from orbpack.physics.forces.zonals import Oblateness
from orbpack.physics.symbols import State

from .cython_source import Block, canonical, routine
from .formulas import exact, symbolic, vector
from .hamiltonians import (
    FIRST_FORCE,
    MASS,
    PLACE,
    PLACE_COSTATES,
    SPENT,
    THRUST,
    TIME,
    System,
    local_frame,
    local_primer,
    local_state,
    pace,
    primer_length,
)
from .layout import header_places, places
from .tape import Tape

SPENT_COSTATE, TIME_COSTATE = symbols("lspent ltime")
STATES, COSTATES = (*PLACE, SPENT, TIME), (*PLACE_COSTATES, SPENT_COSTATE, TIME_COSTATE)
SHARPNESS, SMOOTHING, FORCE_SHARE = symbols("sharpness throttle_smoothing force_share")
COSTATE_PARTS = 4  # the last so many lifted quantities are costates


def gain(primer: Expr, costate: Expr) -> Expr:
    """Return the engine's term for a unit acceleration, at full thrust or with a smoothed throttle.

    With the primer P and its threshold t, which is minus the ``costate`` of delta-v, the term is
    the mean of sqrt((P -+ k t)^2 + (b t)^2), less t. A sharpness k and a smoothing b of zero make
    it P - t, a burn. With k^2 + b^2 = 1 it goes from the least energy at b = 1 to the least fuel,
    max(P - t, 0), at b = 0. It stays convex, smooth where the primer vanishes, and exact at full
    throttle.
    """
    smoothing = (SMOOTHING * costate) ** 2
    roots = (sqrt((primer + side * SHARPNESS * costate) ** 2 + smoothing) for side in (1, -1))
    return sum(roots) / 2 + costate


def system(name: str, hamiltonian: Expr, constants: Mapping[Symbol, str] | None = None) -> System:
    return System(name, hamiltonian, STATES, COSTATES, {**header_places(), **(constants or {})})


def inertial() -> tuple[State, Matrix]:
    """Return the state and the primer in the solver's frame."""
    (axes, position, velocity), (factor, primer) = local_frame(), local_primer()
    return State(vector(position), vector(velocity), MASS), factor * (axes @ primer)


def kepler_coast() -> System:
    """No motion, but a system whose rates are what a two-body coast of some length adds.

    The longitude's own advance is left out. The orbit must be an ellipse.
    """
    p, f, g, _, _, lon = PLACE
    length, root = symbols("length"), sqrt(1 - f**2 - g**2)

    def centre(at: Expr) -> Expr:
        """Return the true longitude less the mean one, in a form that is regular on a circle."""
        across, w = f * sin(at) - g * cos(at), 1 + f * cos(at) + g * sin(at)
        return 2 * atan(across / (w + root)) + root * across / w

    time = (sqrt(p) / root) ** 3 * (length + centre(lon) - centre(lon + length))
    return system("kepler_coast", TIME_COSTATE * time, {length: "parameters[0]"})


def fused_systems() -> list[System]:
    """Return a coast and a burn under two-body gravity and under J2 about z, and the engine."""
    bulge, values = symbolic(Oblateness)
    # In the local frame most components are zero, which halves the generated code.
    bulge = replace(bulge, pole=vector(local_frame()[0][2, :]))
    factor, primer = local_primer()
    push = FORCE_SHARE * factor * (vector(primer) @ bulge.acceleration(TIME, local_state()))
    engine = THRUST / MASS * gain(primer_length(), SPENT_COSTATE)
    terms = {
        "coasting": S.Zero,
        "powered": engine,
        "oblate_coasting": push,
        "oblate": push + engine,
    }
    constants = places(values, "parameters", FIRST_FORCE)
    flights = [system(name, _keplerian(term), constants) for name, term in terms.items()]
    return [*flights, system("plain_engine", engine / pace())]


def lift_source() -> str:
    tape = Tape()
    output = Block("z", [tape.record(exact(value)) for value in _lifted()])
    arguments = "const double* parameters, input_row y, output_row z, bint varied"
    inputs = [Block("y", (*STATES, *COSTATES))]
    return routine("lift", arguments, tape, header_places(), inputs, output)


def summed_source() -> str:
    """Return the rates, given the gradient ``slopes`` of the terms' sum by the lifted quantities.

    The sum is of the first degree in the costates among them, which gives its value.
    """
    tape, lifted = Tape(), _lifted()
    slopes = symbols(f"slope:{len(lifted)}")
    parts = [slope * value for slope, value in zip(slopes, lifted, strict=True)]
    hamiltonian = tape.record(exact(_keplerian(S.Zero) + sum(parts)))
    variables = (*STATES, *COSTATES)
    rates = Block("rate", canonical(tape, hamiltonian, variables))
    value = tape.record(exact(_keplerian(S.Zero) + sum(parts[-COSTATE_PARTS:])))
    arguments = (
        "const double* parameters, input_row y, input_row slopes, output_row rate, bint varied"
    )
    inputs = [Block("y", variables), Block("slopes", slopes)]
    return routine("chain_rule", arguments, tape, header_places(), inputs, rates, value)


def _lifted() -> list[Expr]:
    """Return time, position, velocity and mass, then the primer and delta-v's costate.

    The costates carry the time that a radian takes, so the terms need not know of it.
    """
    state, primer = inertial()
    costates = (costate / pace() for costate in (*primer, SPENT_COSTATE))
    return [TIME, *state.position, *state.velocity, state.mass, *costates]


def _keplerian(others: Expr) -> Expr:
    return PLACE_COSTATES[-1] + (TIME_COSTATE + others) / pace()
