"""The Hamiltonians of the multi-arc method: elements, delta-v and time against a longitude.

The independent variable advances as the true longitude of a two-body coast does. Every system
that is flown takes the same parameters, so that one array serves a flight through them all.
"""

from dataclasses import replace

from sympy import Expr, Matrix, S, atan, cos, sin, sqrt, symbols

from .forces import Force, none, perturbations
from .hamiltonians import (
    INVERSE_EXHAUST,
    MASS,
    PLACE,
    PLACE_COSTATES,
    SPENT,
    System,
    equinoctial_terms,
    local_frame,
)

TIME, SPENT_COSTATE, TIME_COSTATE, THRUST = symbols("time lspent ltime thrust")
SHARPNESS, BLUR, DUSK, POINTS = symbols("sharpness blur dusk points")
SUN = ANOMALY, SUN_RATE, SUN_ECCENTRICITY = symbols("anomaly sun_rate sun_eccentricity")
SUN_AXES = symbols("sun0:6")
SHADOW = RADIUS, CONE_COSINE, CONE_SINE = symbols("radius cone_cosine cone_sine")
CONSTANTS = (SHARPNESS, BLUR, DUSK, POINTS, *SUN, *SUN_AXES, *SHADOW, THRUST, INVERSE_EXHAUST)


def coasting(force: Force, name: str) -> System:
    return _against_longitude(name, force, S.Zero)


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
    return replace(_system("kepler_coast", TIME_COSTATE * time), constants=(length,))


def powered(force: Force, name: str, light: Expr = S.One) -> System:
    """The engine's term, for full thrust or for a throttle that is smoothed.

    With the primer P and its threshold t, the term is the mean of sqrt((P -+ k t)^2 + (b t)^2),
    less t. A sharpness k and a blur b of zero make it P - t, a burn. With k^2 + b^2 = 1 it goes
    from the least energy at b = 1 to the least fuel, max(P - t, 0), at b = 0. It stays convex,
    smooth where the primer vanishes, and exact at full throttle.
    """
    primer, blur = equinoctial_terms(none)[2], (BLUR * SPENT_COSTATE) ** 2
    roots = (sqrt((primer + side * SHARPNESS * SPENT_COSTATE) ** 2 + blur) for side in (1, -1))
    gain = sum(roots) / 2 + SPENT_COSTATE
    return _against_longitude(name, force, light * THRUST / MASS * gain)


def sunlight() -> Expr:
    """Return a measure of the angle from the penumbra's edge, negative inside it."""
    axes = local_frame()[0]
    mean = ANOMALY + SUN_RATE * TIME
    true = mean + SUN_ECCENTRICITY * (2 * sin(mean) + 5 * SUN_ECCENTRICITY * sin(2 * mean) / 4)
    sun = cos(true) * Matrix(SUN_AXES[:3]) + sin(true) * Matrix(SUN_AXES[3:])
    p, f, g, _, _, lon = PLACE
    parallax = RADIUS * (1 + f * cos(lon) + g * sin(lon)) / p
    # A trial flight may pass below the surface, where the plain root would have no value.
    horizon = ((1 - parallax**2) ** 2 + S(10) ** -18) ** (S.One / 4)
    return axes[:, 0].dot(sun) + horizon * CONE_COSINE - parallax * CONE_SINE


def _against_longitude(name: str, force: Force, engine: Expr) -> System:
    pace, disturbance, _ = equinoctial_terms(force)
    return _system(name, PLACE_COSTATES[-1] + (TIME_COSTATE + disturbance + engine) / pace)


def _system(name: str, hamiltonian: Expr) -> System:
    costates = (*PLACE_COSTATES, SPENT_COSTATE, TIME_COSTATE)
    return System(name, hamiltonian, (*PLACE, SPENT, TIME), costates, CONSTANTS)


SYSTEMS = (
    coasting(none, "coasting"),
    kepler_coast(),
    coasting(perturbations, "drifting"),
    powered(none, "powered"),
    powered(perturbations, "disturbed"),
    powered(perturbations, "shaded", (1 + sunlight() / sqrt(sunlight() ** 2 + DUSK**2)) / 2),
    # The flow of an event's function is the jump that the costates make at that event.
    _system("switching", equinoctial_terms(none)[2] + SPENT_COSTATE),
    _system("sunlight", sunlight()),
)
