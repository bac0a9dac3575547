"""The Hamiltonians of an escape, which stays in one plane: polar coordinates against time."""

from sympy import Expr, cos, sin, sqrt, symbols

from .hamiltonians import System

STATES = r, theta, vr, vt, m = symbols("r theta vr vt m")
COSTATES = lr, ltheta, lvr, lvt, lm = symbols("lr ltheta lvr lvt lm")
ENGINE = thrust, inverse_exhaust = symbols("thrust inverse_exhaust")


def polar() -> System:
    """Thrust along the primer."""
    return System("polar", _hamiltonian(sqrt(lvr**2 + lvt**2)), STATES, COSTATES, ENGINE)


def steered() -> System:
    """Thrust at an ``angle`` outward from the velocity, which changes at the rate ``turn``."""
    angle, langle, turn = symbols("angle langle turn")
    along, across = lvr * vr + lvt * vt, lvr * vt - lvt * vr
    projection = (along * cos(angle) + across * sin(angle)) / sqrt(vr**2 + vt**2)
    hamiltonian = _hamiltonian(projection) + langle * turn
    return System("steered", hamiltonian, (*STATES, angle), (*COSTATES, langle), (*ENGINE, turn))


def _hamiltonian(projection: Expr) -> Expr:
    """Return the Hamiltonian, given the primer's ``projection`` on the thrust's direction."""
    coast = lr * vr + (ltheta * vt + lvr * (vt**2 - 1 / r) - lvt * vr * vt) / r
    return coast + thrust * (projection / m - lm * inverse_exhaust)


SYSTEMS = polar(), steered()
