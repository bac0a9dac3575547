"""The readable report of a transfer."""

from orbpack.formats.end_points import arrival_of, departure_of
from orbpack.formats.json_result import verdict
from orbpack.formats.problem_file import has_mass
from orbpack.formats.units import inner_unit
from orbpack.model import Transfer
from orbpack.model.orbit import APSES
from orbpack.model.transfer import propellant_of

from .amounts import amount, duration, element
from .burn_table import alternative_table, burn_table, impulse_table
from .report_ends import ends_table
from .report_estimate import end_table, phase_table
from .report_problem import Row, problem_rows
from .tables import INDENT, table, wrapped

FOUND_DIGITS = 12  # so that a value pasted into the problem gives the same transfer

MEANINGS = {
    "extremal": "it meets every necessary condition of optimality",
    "feasible": "it reaches the final {goal}, but breaks a condition of optimality",
    "estimate": "orbit-averaged and not checked; solve without --averaged for the burns",
}


def format_report(transfer: Transfer) -> str:
    """Return the problem as it was understood, the burns, the totals, the checks and the notes."""
    solved = transfer.status != "failed"
    sections = {
        "Problem": table(problem_rows(transfer)),
        **_flight(transfer),
        "Other local optima": alternative_table(transfer) if transfer.alternatives else [],
        "Checks": _checks(transfer),
        "Notes": [line for note in transfer.notes for line in wrapped(note, f"{INDENT}- ")],
    }
    blocks = ["\n".join([title, *lines]) for title, lines in sections.items() if lines]
    meaning = f" ({MEANINGS[transfer.status].format(goal=goal_of(transfer))})" if solved else ""
    report = "\n\n".join([*blocks, f"Status: {transfer.status}{meaning}"])
    # Names and notes come from files, and a queue's log may be in any encoding.
    return report.encode("ascii", "backslashreplace").decode()


def _flight(transfer: Transfer) -> dict[str, list[str]]:
    problem, solved, impulsive = (
        transfer.problem,
        transfer.status != "failed",
        transfer.is_impulsive,
    )
    if flight := transfer.averaged:
        return {
            "Phases, and the mean orbit after each": phase_table(problem, flight),
            "Mean orbits": end_table(problem, flight),
            "Totals, as estimated by averaging over each revolution": table(_totals(transfer)),
        }
    return {
        f"{'Impulses' if impulsive else 'Burns'}, and the orbit after each": _burns(transfer),
        "Impulses as vectors": impulse_table(transfer) if impulsive else [],
        "Orbits at departure and arrival": ends_table(transfer) if solved else [],
        "Values found for what was free": table(_found(transfer)) if solved else [],
        "Totals": table(_totals(transfer)) if transfer.burns or solved else [],
    }


def goal_of(transfer: Transfer) -> str:
    return "orbit" if transfer.problem.final_energy is None else "energy"


def _burns(transfer: Transfer) -> list[str]:
    if transfer.burns:
        return burn_table(transfer)
    if transfer.status == "failed":
        return []
    if transfer.final_coast:
        return [f"{INDENT}None: a coast is enough."]
    return [f"{INDENT}None: the initial orbit is already the final one."]


def _found(transfer: Transfer) -> list[Row]:
    problem, rows = transfer.problem, []
    for label, orbit, end in (
        ("initial", problem.initial, departure_of(transfer)),
        ("final", problem.final, arrival_of(transfer)),
    ):
        elements = end and (end.mean if orbit.is_mean and end.mean else end.osculating)
        free = {*orbit.free, *(["true_anomaly"] if orbit.true_anomaly is None else [])}
        if problem.body.radius is None and not free.isdisjoint(APSES):
            free |= {"a", "e"}
        values = [
            element(name, value, problem.body, FOUND_DIGITS)
            for name, value in (elements or {}).items()
            if name.removesuffix("_altitude") in free
        ]
        rows += [(label, ", ".join(values))] if values else []
    return rows


def _totals(transfer: Transfer) -> list[Row]:
    body = transfer.problem.body
    rows = [*_masses(transfer), ("delta-v", amount(transfer.delta_v, "speed", body))]
    if not transfer.is_impulsive:
        rows += [*_loss(transfer), ("burn time", duration(transfer.burn_time, body))]
    if transfer.burns:
        coasts = {"first coast": transfer.burns[0].start, "final coast": transfer.final_coast}
        rows += [(name, duration(time, body)) for name, time in coasts.items() if time]
    rows.append(("transfer time", duration(transfer.transfer_time, body)))
    if transfer.averaged and all(figure.name != "revolutions" for figure in transfer.figures):
        rows.append(("revolutions", f"{transfer.averaged.revolutions[-1]:.1f}"))
    for figure in transfer.figures:
        value, kind = figure.value, figure.kind
        text = duration(value, body) if kind == "time" else amount(value, kind, body)
        rows.append((figure.name.replace("delta_v", "delta-v").replace("_", " "), text))
    return rows


def _masses(transfer: Transfer) -> list[Row]:
    body, craft = transfer.problem.body, transfer.problem.spacecraft
    if not has_mass(craft):
        return []
    unit = f" {inner_unit('mass')}" if body.physical_units else ""
    return [
        ("final mass", f"{transfer.final_mass:#.12g}{unit}"),
        ("propellant", amount(propellant_of(transfer), "mass", body)),
    ]


def _loss(transfer: Transfer) -> list[Row]:
    problem, impulsive = transfer.problem, transfer.impulsive_delta_v
    if not impulsive:
        return []
    body, loss = problem.body, transfer.delta_v - impulsive
    # A limit on time and other forces also change the delta-v, and not always upward.
    gravity_alone = not (problem.forces or problem.deadline or problem.objective == "time")
    return [
        ("impulsive delta-v", amount(impulsive, "speed", body)),
        (
            "gravity loss" if gravity_alone else "excess over impulsive",
            f"{amount(loss, 'speed', body, 6)} ({100 * loss / impulsive:.3g}%)",
        ),
    ]


def _checks(transfer: Transfer) -> list[str]:
    checks = transfer.checks
    rows = [(verdict(c), c.name, f"{c.value:.3g}", f"limit {c.limit:.3g}") for c in checks]
    lines = []
    for row, check in zip(table(rows), checks, strict=True):
        lines += [row, *(wrapped(check.detail, 5 * INDENT) if check.detail else [])]
    return lines
