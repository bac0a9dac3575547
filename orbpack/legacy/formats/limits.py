"""What the legacy formats cannot hold."""

import math

from orbpack.formats.units import STANDARD_GRAVITY
from orbpack.model import InputError, Orbit, Problem, Transfer
from orbpack.model.keys import as_typed, unhonoured
from orbpack.model.problem import inert_keys
from orbpack.model.transfer import refuse_estimate
from orbpack.physics.scale import precision_fault

from ..multipliers import is_polar

HONOURED = frozenset({"time", "forces.j2", "forces.drag"})
PLANAR_SINE = 1e-9  # of the inclination: less is rounding, and far below the checks' tolerance


def default_g0(problem: Problem) -> float:
    """Return the gravity that splits an exhaust speed, for a problem that names none."""
    return STANDARD_GRAVITY if problem.body.physical_units else 1.0


def require_computable(problem: Problem) -> None:
    """Refuse a file's numbers if they are so far apart that scaling them would overflow."""
    if fault := precision_fault(problem):
        raise InputError(f"{fault}. Check the exponents.")


def require_not_polar(*orbits: Orbit) -> None:
    if any(map(is_polar, orbits)):
        raise InputError("the legacy formats cannot hold a polar orbit (hz = 0). Use HDF5.")


def require_planar(*orbits: Orbit) -> None:
    """Refuse orbits that leave the plane z = 0, or that do not all turn the same way in it."""
    for orbit in orbits:
        if math.sin(math.radians(orbit.i)) > PLANAR_SINE or abs(orbit.i - orbits[0].i) > 90:
            raise InputError(
                f"a 2-D file cannot hold an orbit inclined at {orbit.i:g} degrees. "
                "Use the 3-D format (MPM3D.GUESS, mpmm3d)."
            )


def require_legacy_problem(problem: Problem) -> None:
    """Refuse a problem that asks for more than any of the FORTRAN programs knew."""
    orbits, craft = (problem.initial, problem.final), problem.spacecraft
    _refuse_first(
        (problem.final_energy is not None, "a final energy", "escape"),
        (problem.max_delta_v is not None, "max_delta_v", "impulse"),
        (math.isinf(craft.thrust), "a problem with no spacecraft or infinite thrust", "impulse"),
        (not craft.uses_propellant, "constant acceleration", "solve"),
        (problem.objective == "time", "objective: time", "solve"),
        (problem.max_time is not None, "max_time", "solve"),
        (problem.forces.eclipse, "eclipses", "solve"),
        (any(orbit.free for orbit in orbits), "a free element", "solve"),
        (any(orbit.true_anomaly is not None for orbit in orbits), "a fixed point", "solve"),
    )
    other = unhonoured(problem, HONOURED | inert_keys(problem))
    _refuse_first((other is not None, as_typed(other or ""), "solve"))


def require_legacy_transfer(transfer: Transfer) -> None:
    """Refuse a transfer that does not run from an ignition to a cut-off."""
    refuse_estimate(transfer, "a legacy program or format")
    require_legacy_problem(transfer.problem)
    starts_late = bool(transfer.burns) and transfer.burns[0].start > 0
    # Under two-body gravity a last coast is a wait on the final orbit, which the time implies.
    ends_late = transfer.final_coast > 0 and transfer.problem.forces.perturbed
    _refuse_first(
        (transfer.is_impulsive, "impulses", "impulse"),
        (starts_late, "a coast before the first burn", "solve"),
        (ends_late, "a coast after the last burn", "solve"),
    )


def _refuse_first(*faults: tuple[bool, str, str]) -> None:
    for found, what, command in faults:
        if found:
            raise InputError(
                f"the legacy programs and formats cannot hold {what}. Use orbpack {command}."
            )


def require_free_two_body(problem: Problem) -> None:
    require_legacy_problem(problem)
    if problem.forces:
        raise InputError(
            "this format cannot hold J2 or drag. Use BND3D.GUESS (bnd3d), or orbpack solve."
        )
    if problem.time is not None:
        raise InputError(
            "this format cannot hold a fixed time. Use BND3D.GUESS (bnd3d), or orbpack solve."
        )
