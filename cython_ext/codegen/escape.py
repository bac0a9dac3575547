"""The Hamiltonians of an escape, which stays in one plane: polar coordinates against time."""

from sympy import Expr, sqrt, symbols

from orbpack.control.steering import AlongPrimer, FromVelocity
from orbpack.physics.symbols import State

from .formulas import vector
from .hamiltonians import System, own_constants

STATES = r, theta, vr, vt, m = symbols("r theta vr vt m")
COSTATES = lr, ltheta, lvr, lvt, lm = symbols("lr ltheta lvr lvt lm")
ENGINE = thrust, inverse_exhaust = symbols("thrust inverse_exhaust")
PRIMER = vector([lvr, lvt, 0])
# No steering law depends on the radius, and 1 keeps it out of the generated code.
STATE = State(vector([1, 0, 0]), vector([vr, vt, 0]), m)


def polar() -> System:
    """Thrust along the primer."""
    hamiltonian = _hamiltonian(AlongPrimer().projection(PRIMER, STATE))
    return System("polar", hamiltonian, STATES, COSTATES, own_constants(*ENGINE))


def steered() -> System:
    """Thrust at an ``angle`` outward from the velocity, which changes at the rate ``turn``."""
    angle, langle, turn = symbols("angle langle turn")
    # The angle keeps its side of the velocity even if a hard burn reverses the motion.
    projection = FromVelocity(angle).projection(PRIMER, STATE).subs(sqrt(vt**2), vt)
    hamiltonian = _hamiltonian(projection) + langle * turn
    return System(
        "steered", hamiltonian, (*STATES, angle), (*COSTATES, langle), own_constants(*ENGINE, turn)
    )


def _hamiltonian(projection: Expr) -> Expr:
    """Return the Hamiltonian, given the primer's ``projection`` on the thrust's direction."""
    coast = lr * vr + (ltheta * vt + lvr * (vt**2 - 1 / r) - lvt * vr * vt) / r
    return coast + thrust * (projection / m - lm * inverse_exhaust)


SYSTEMS = polar(), steered()
