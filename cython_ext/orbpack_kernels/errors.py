"""The one error that a calculation raises on purpose."""


class NumericalError(Exception):
    """A flight or an iteration has left the domain of its equations.

    It is no ``ArithmeticError``, so that catching it cannot hide a fault of the program.
    """
