"""The Hamiltonians of a burn, maximised over the thrust's direction, with mu = 1."""

from dataclasses import dataclass, replace

from sympy import Expr, Matrix, Symbol, cos, exp, sin, sqrt, symbols

from .forces import Force, none

POINT, POINT_COSTATES = symbols("rx ry rz vx vy vz"), symbols("lrx lry lrz lvx lvy lvz")
PLACE, PLACE_COSTATES = symbols("p f g h k lon"), symbols("lp lf lg lh lk llon")
SPENT, INVERSE_EXHAUST = symbols("spent inverse_exhaust")
MASS = exp(-SPENT * INVERSE_EXHAUST)  # the initial mass is 1


@dataclass(frozen=True)
class System:
    """A canonical system: state' = dH/dcostate and costate' = -dH/dstate.

    Sensitivities have a row of ``columns`` for each ``followed`` variable, by default for all.
    """

    name: str
    hamiltonian: Expr
    states: tuple[Symbol, ...]
    costates: tuple[Symbol, ...]
    constants: tuple[Symbol, ...]
    followed: tuple[Symbol, ...] = ()
    columns: int = 16

    @property
    def variables(self) -> tuple[Symbol, ...]:
        return (*self.states, *self.costates)

    @property
    def parameters(self) -> tuple[Symbol, ...]:
        of_forces = self.hamiltonian.free_symbols - {*self.variables, *self.constants}
        return (*self.constants, *sorted(of_forces, key=str))


def cartesian(force: Force = none, name: str = "cartesian") -> System:
    """Position, velocity and mass against time."""
    m, lm = symbols("m lm")
    constants = thrust, inverse_exhaust = symbols("thrust inverse_exhaust")
    coast, primer = _cartesian_terms(force, m)
    hamiltonian = coast + thrust * (primer / m - lm * inverse_exhaust)
    return System(name, hamiltonian, (*POINT, m), (*POINT_COSTATES, lm), constants)


def equinoctial(force: Force = none) -> System:
    """Modified equinoctial elements against delta-v. Symmetries give half its sensitivities."""
    pace, disturbance, primer = equinoctial_terms(force)
    coast = PLACE_COSTATES[-1] * pace + disturbance
    system = _against_delta_v("equinoctial", PLACE, PLACE_COSTATES, coast, primer)
    return replace(system, followed=(*PLACE, *PLACE_COSTATES), columns=8)


def equinoctial_terms(force: Force) -> tuple[Expr, Expr, Expr]:
    """Return the longitude's Keplerian rate, the force's term of the Hamiltonian, the primer."""
    p, f, g, h, k, lon = PLACE
    lp, lf, lg, lh, lk, llon = PLACE_COSTATES
    c, s = cos(lon), sin(lon)
    w, s2 = 1 + f * c + g * s, 1 + h**2 + k**2
    # Gauss's equations, transposed: the primer's radial, transverse and normal parts.
    direction = Matrix(
        [
            w * (lf * s - lg * c),
            2 * p * lp + (w + 1) * (lf * c + lg * s) + lf * f + lg * g,
            (h * s - k * c) * (llon - lf * g + lg * f) + s2 * (lh * c + lk * s) / 2,
        ]
    )
    # In the local frame most components are zero, which halves the generated code.
    position, velocity = Matrix([p / w, 0, 0]), Matrix([f * s - g * c, w, 0]) / sqrt(p)
    perturbation = force(position, velocity, MASS, local_frame()[0][2, :].T)
    primer = sqrt(p) / w * sqrt(direction.dot(direction))
    return w**2 / sqrt(p) ** 3, sqrt(p) / w * direction.dot(perturbation), primer


def reversal(force: Force = none) -> System:
    """The equinoctial system in position and velocity, for a burn that reverses the motion."""
    return _against_delta_v("reversal", POINT, POINT_COSTATES, *_cartesian_terms(force, MASS))


def chart() -> System:
    """No motion, but the generating function of the change from elements to position and velocity.

    Its "rates" are the Cartesian state, then minus the elements' costates.
    """
    _, position, velocity = local_frame()
    generator = Matrix(POINT_COSTATES).dot(position.col_join(velocity))
    return System("chart", generator, PLACE, POINT_COSTATES, ())


def _against_delta_v(
    name: str, states: tuple[Symbol, ...], costates: tuple[Symbol, ...], coast: Expr, primer: Expr
) -> System:
    """Divide the Hamiltonian in time by the thrust's acceleration.

    ``inertia`` is the initial mass over the thrust, so zero gives an impulse and the equations
    stay regular from there to any thrust. Time is free, and only keeps its place in an arc.
    """
    time, lspent, ltime, inertia = symbols("time lspent ltime inertia")
    hamiltonian = primer + lspent + inertia * MASS * coast
    constants = inertia, INVERSE_EXHAUST
    return System(name, hamiltonian, (*states, SPENT, time), (*costates, lspent, ltime), constants)


def _cartesian_terms(force: Force, mass: Expr) -> tuple[Expr, Expr]:
    """Return the Hamiltonian of a coast, and the primer's length."""
    r, v = Matrix(POINT[:3]), Matrix(POINT[3:])
    lr, lv = Matrix(POINT_COSTATES[:3]), Matrix(POINT_COSTATES[3:])
    disturbance = lv.dot(force(r, v, mass, Matrix([0, 0, 1])))
    return lr.dot(v) - lv.dot(r) / sqrt(r.dot(r)) ** 3 + disturbance, sqrt(lv.dot(lv))


def local_frame() -> tuple[Matrix, Matrix, Matrix]:
    """Return the radial, transverse and normal axes as columns, the position and the velocity."""
    p, f, g, h, k, lon = PLACE
    c, s = cos(lon), sin(lon)
    w, s2 = 1 + f * c + g * s, 1 + h**2 + k**2
    first = Matrix([1 - k**2 + h**2, 2 * h * k, -2 * k]) / s2
    second = Matrix([2 * h * k, 1 + k**2 - h**2, 2 * h]) / s2
    radial, transverse = c * first + s * second, c * second - s * first
    axes = Matrix.hstack(radial, transverse, Matrix([2 * k, -2 * h, 2 - s2]) / s2)
    return axes, p / w * radial, ((f * s - g * c) * radial + w * transverse) / sqrt(p)
