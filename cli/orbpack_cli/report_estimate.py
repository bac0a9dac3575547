"""The report's tables for an orbit-averaged estimate."""

from orbpack.formats.mean_orbits import mean_orbit, phase_totals
from orbpack.formats.units import DAY, unit_names
from orbpack.model import Problem
from orbpack.model.averaged import AveragedFlight, phases_of

from .amounts import element
from .burn_table import Column, angle_cell, lines_of
from .tables import INDENT, column, table

DIGITS = 6  # more than an average can be trusted to
PHASE_DIGITS = 4
MOST_PHASES = 20  # a drift for each season of eclipses makes a few more than three
END_PHASES = 5  # shown at each end of a table that is cut


def end_table(problem: Problem, flight: AveragedFlight) -> list[str]:
    """Return the mean elements at departure and at arrival."""
    rows = []
    for label, sample in (("departure", 0), ("arrival", -1)):
        orbit = mean_orbit(problem, flight, sample)
        texts = [element(name, value, problem.body, DIGITS + 1) for name, value in orbit.items()]
        rows += [(label, ", ".join(texts[:5]))]
        rows += [("", ", ".join(texts[5:]))] if texts[5:] else []
    return table(rows)


def phase_table(problem: Problem, flight: AveragedFlight) -> list[str]:
    """Return a row for each phase of thrust or drift, with the mean orbit that it leaves."""
    phases, totals = phases_of(flight), phase_totals(problem, flight)
    if not phases:
        return [f"{INDENT}None: the initial orbit is already the final one."]
    count = len(phases)
    if count > MOST_PHASES:
        del phases[END_PHASES:-END_PHASES], totals[END_PHASES:-END_PHASES]
    units = unit_names(problem.body)
    clock, tick = ("d", DAY) if problem.body.physical_units else (units.time, 1.0)
    shares = [each["burn_time"] / (each["duration"] or 1.0) for each in totals]
    # The total sets the decimals, so that the little that a drift uses shows as zero.
    decimals = len(column([flight.delta_v[-1]], DIGITS - 1)[0].partition(".")[2])
    gains = [f"{each['delta_v']:z.{decimals}f}" for each in totals]
    columns = [
        ("phase", "", ["thrust" if phase.thrusts else "drift" for phase in phases]),
        ("length", clock, column([each["duration"] / tick for each in totals], PHASE_DIGITS)),
        ("revolutions", "", [f"{each['revolutions']:.1f}" for each in totals]),
        ("engine on", "", [f"{share:z.0%}" for share in shares]),
        ("delta-v", units.speed, gains),
        *_orbits(problem, [mean_orbit(problem, flight, phase.last) for phase in phases]),
    ]
    lines = lines_of(columns, problem.body)
    if count > MOST_PHASES:
        rest = f"{count - 2 * END_PHASES} more phases"
        lines.insert(-END_PHASES, f"{INDENT}... {rest} are in the --json output ...")
    return lines


def _orbits(problem: Problem, orbits: list[dict[str, float]]) -> list[Column]:
    radius, length = problem.body.radius, unit_names(problem.body).length
    sizes = column([orbit["a"] - (radius or 0.0) for orbit in orbits], DIGITS - 1)
    return [
        ("altitude" if radius else "a", length, sizes),
        ("e", "", [f"{orbit['e']:.5f}" for orbit in orbits]),
        *((name, "deg", [angle_cell(o[name]) for o in orbits]) for name in ("i", "raan")),
    ]
