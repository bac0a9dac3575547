"""The Hamiltonians of a burn, maximised over the thrust's direction, with mu = 1."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from sympy import Expr, Matrix, S, Symbol, cos, exp, sin, sqrt, symbols

from orbpack.control.steering import AlongPrimer
from orbpack.physics.forces.drag import ExponentialDrag
from orbpack.physics.forces.zonals import POLE, Oblateness
from orbpack.physics.symbols import State, Vector

from .formulas import symbolic, vector
from .layout import TERM_HEAD, header_places, places

POINT, POINT_COSTATES = symbols("rx ry rz vx vy vz"), symbols("lrx lry lrz lvx lvy lvz")
PLACE, PLACE_COSTATES = symbols("p f g h k lon"), symbols("lp lf lg lh lk llon")
SPENT, TIME, THRUST, INVERSE_EXHAUST = symbols("spent time thrust inverse_exhaust")
MASS = exp(-SPENT * INVERSE_EXHAUST)  # the initial mass is 1
FIRST_FORCE = f"<int>parameters[AT_FORCES] + {TERM_HEAD} + "


@dataclass(frozen=True)
class System:
    """A canonical system: state' = dH/dcostate and costate' = -dH/dstate.

    ``constants`` says where each stands in the parameters. Sensitivities have a row of ``columns``
    for each ``followed`` variable, by default for all.
    """

    name: str
    hamiltonian: Expr
    states: tuple[Symbol, ...]
    costates: tuple[Symbol, ...]
    constants: Mapping[Symbol, str] = field(default_factory=header_places)
    followed: tuple[Symbol, ...] = ()
    columns: int = 16

    @property
    def variables(self) -> tuple[Symbol, ...]:
        return (*self.states, *self.costates)


def cartesian(force: Callable[[State], Vector] | None = None, name: str = "cartesian") -> System:
    """Position, velocity and mass against time."""
    m, lm = symbols("m lm")
    coast, primer = _cartesian_terms(m, force)
    hamiltonian = coast + THRUST * (primer / m - lm * INVERSE_EXHAUST)
    return System(name, hamiltonian, (*POINT, m), (*POINT_COSTATES, lm))


def fortran_model() -> System:
    """J2 about the z axis and drag, fused, so that the legacy programs' files keep every digit."""
    (bulge, first), (air, second) = symbolic(Oblateness, ""), symbolic(ExponentialDrag, "")
    bulge = replace(bulge, pole=vector(POLE.astype(int)))
    system = cartesian(
        lambda state: bulge.acceleration(TIME, state) + air.acceleration(TIME, state), "fortran"
    )
    values = (*first, *symbols(f"head:{TERM_HEAD}"), *second)
    return replace(
        system, constants={**system.constants, **places(values, "parameters", FIRST_FORCE)}
    )


def equinoctial() -> System:
    """Modified equinoctial elements against delta-v. Symmetries give half its sensitivities."""
    coast = PLACE_COSTATES[-1] * pace()
    system = _against_delta_v("equinoctial", PLACE, PLACE_COSTATES, coast, primer_length())
    return replace(system, followed=(*PLACE, *PLACE_COSTATES), columns=8)


def pace() -> Expr:
    """Return the rate of the true longitude on a two-body coast."""
    return inverse_radius() ** 2 / sqrt(PLACE[0]) ** 3


def inverse_radius() -> Expr:
    """Return p over the radius."""
    _, f, g, _, _, lon = PLACE
    return 1 + f * cos(lon) + g * sin(lon)


def local_primer() -> tuple[Expr, Matrix]:
    """Return a factor, and the primer's radial, transverse and normal parts without it.

    They are Gauss's equations, transposed.
    """
    p, f, g, h, k, lon = PLACE
    lp, lf, lg, lh, lk, llon = PLACE_COSTATES
    c, s, w, s2 = cos(lon), sin(lon), inverse_radius(), 1 + h**2 + k**2
    return sqrt(p) / w, Matrix(
        [
            w * (lf * s - lg * c),
            2 * p * lp + (w + 1) * (lf * c + lg * s) + lf * f + lg * g,
            (h * s - k * c) * (llon - lf * g + lg * f) + s2 * (lh * c + lk * s) / 2,
        ]
    )


def primer_length() -> Expr:
    factor, parts = local_primer()
    return factor * AlongPrimer().projection(vector(parts), local_state())


def local_state() -> State:
    """Return the state along its own radial, transverse and normal axes."""
    p, f, g, _, _, lon = PLACE
    w = inverse_radius()
    velocity = Matrix([f * sin(lon) - g * cos(lon), w, 0]) / sqrt(p)
    return State(vector([p / w, 0, 0]), vector(velocity), MASS)


def reversal() -> System:
    """The equinoctial system in position and velocity, for a burn that reverses the motion."""
    return _against_delta_v("reversal", POINT, POINT_COSTATES, *_cartesian_terms(MASS))


def chart() -> System:
    """No motion, but the generating function of the change from elements to position and velocity.

    Its "rates" are the Cartesian state, then minus the elements' costates.
    """
    _, position, velocity = local_frame()
    generator = Matrix(POINT_COSTATES).dot(position.col_join(velocity))
    return System("chart", generator, PLACE, POINT_COSTATES, {})


def _against_delta_v(
    name: str, states: tuple[Symbol, ...], costates: tuple[Symbol, ...], coast: Expr, primer: Expr
) -> System:
    """Divide the Hamiltonian in time by the thrust's acceleration.

    ``inertia`` is the initial mass over the thrust, so zero gives an impulse and the equations
    stay regular from there to any thrust. Time is free, and only keeps its place in an arc.
    """
    lspent, ltime, inertia = symbols("lspent ltime inertia")
    hamiltonian = primer + lspent + inertia * MASS * coast
    constants = own_constants(inertia, INVERSE_EXHAUST)
    return System(name, hamiltonian, (*states, SPENT, TIME), (*costates, lspent, ltime), constants)


def own_constants(*constants: Symbol) -> dict[Symbol, str]:
    """Return the places of the constants of a kernel with no terms. Its own enum names them."""
    return {each: f"parameters[{each.name.upper()}]" for each in constants}


def _cartesian_terms(
    mass: Expr, force: Callable[[State], Vector] | None = None
) -> tuple[Expr, Expr]:
    """Return the Hamiltonian of a coast, and the primer's length."""
    state = State(vector(POINT[:3]), vector(POINT[3:]), mass)
    r, v, lr, lv = *state[:2], vector(POINT_COSTATES[:3]), vector(POINT_COSTATES[3:])
    disturbance = lv @ force(state) if force else S.Zero
    return lr @ v - lv @ r / sqrt(r @ r) ** 3 + disturbance, AlongPrimer().projection(lv, state)


def local_frame() -> tuple[Matrix, Matrix, Matrix]:
    """Return the radial, transverse and normal axes as columns, the position and the velocity."""
    p, f, g, h, k, lon = PLACE
    c, s = cos(lon), sin(lon)
    w, s2 = inverse_radius(), 1 + h**2 + k**2
    first = Matrix([1 - k**2 + h**2, 2 * h * k, -2 * k]) / s2
    second = Matrix([2 * h * k, 1 + k**2 - h**2, 2 * h]) / s2
    radial, transverse = c * first + s * second, c * second - s * first
    axes = Matrix.hstack(radial, transverse, Matrix([2 * k, -2 * h, 2 - s2]) / s2)
    return axes, p / w * radial, ((f * s - g * c) * radial + w * transverse) / sqrt(p)
