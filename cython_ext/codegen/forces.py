"""Every force besides point-mass gravity and thrust, as a Cartesian acceleration with mu = 1.

This is the one place for a new force. Every Hamiltonian can take it from here, and its adjoint
and variational terms follow by differentiation. Its constants become parameters of the generated
equations, after the Hamiltonian's own and in alphabetical order. The vectors may be in any frame,
so the body's `pole` is one of them.
"""

from collections.abc import Callable

from sympy import Expr, Matrix, exp, sqrt, symbols, zeros

Force = Callable[[Matrix, Matrix, Expr, Matrix], Matrix]


def none(position: Matrix, velocity: Matrix, mass: Expr, pole: Matrix) -> Matrix:
    return zeros(3, 1)


def j2(position: Matrix, velocity: Matrix, mass: Expr, pole: Matrix) -> Matrix:
    """The equatorial bulge. ``oblateness`` is 3/2 J2 R^2."""
    square, z = position.dot(position), position.dot(pole)
    shape = (1 - 5 * z**2 / square) * position + 2 * z * pole
    return -symbols("oblateness") / sqrt(square) ** 5 * shape


def drag(position: Matrix, velocity: Matrix, mass: Expr, pole: Matrix) -> Matrix:
    """An isothermal atmosphere at rest. ``drag`` is 1/2 density area cd at ``drag_radius``."""
    factor, reference, inverse_height = symbols("drag drag_radius inverse_height")
    thinning = exp(inverse_height * (reference - sqrt(position.dot(position))))
    return -factor * thinning * sqrt(velocity.dot(velocity)) / mass * velocity


def perturbations(position: Matrix, velocity: Matrix, mass: Expr, pole: Matrix) -> Matrix:
    return sum((force(position, velocity, mass, pole) for force in (j2, drag)), zeros(3, 1))
