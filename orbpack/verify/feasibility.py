"""The checks of the propellant and of the time, which every kind of flight has."""

from orbpack.model import Check, Problem, Transfer

from .tolerances import TIMING_SHARE, TOLERANCE, at_most, unit_of

LEAST_MASS = 1e-7  # of the initial mass: less is lost in the rounding of the burn times


def propellant_fault(problem: Problem, final_mass: float) -> str:
    """Return the shortfall of propellant in words, or nothing if there is none."""
    spacecraft, kg = problem.spacecraft, unit_of(problem, "kg")
    needed, held = spacecraft.mass - max(final_mass, 0), spacecraft.mass - spacecraft.dry_mass
    if needed > held:
        return (
            f"the transfer needs {needed:.6g}{kg} of propellant and there is {held:.6g}{kg},"
            f" {needed - held:.6g}{kg} short"
        )
    if not final_mass > LEAST_MASS * spacecraft.mass:
        return "the transfer needs the spacecraft's whole mass as propellant"
    return ""


def dry_mass_check(transfer: Transfer) -> Check:
    fault = propellant_fault(transfer.problem, transfer.final_mass)
    return Check(
        "dry_mass", transfer.final_mass, transfer.problem.spacecraft.dry_mass, not fault, fault
    )


def transfer_time_check(transfer: Transfer) -> list[Check]:
    asked, unit = transfer.problem.deadline, unit_of(transfer.problem, "s")
    if asked is None:
        return []
    miss = transfer.transfer_time / asked - 1
    miss, word = (abs(miss), "not") if transfer.problem.time else (max(miss, 0.0), "more than")
    fault = f"the transfer takes {transfer.transfer_time:.9g}{unit}, {word} {asked:.9g}{unit}"
    return [at_most("transfer_time", miss, TOLERANCE * TIMING_SHARE, fault)]
