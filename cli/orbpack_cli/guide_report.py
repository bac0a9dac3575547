"""The readable report of `orbpack guide`."""

from typing import Any

from orbpack.model import Problem
from orbpack.model.guidance import Errors

from .amounts import amount
from .guide_errors import KINDS
from .tables import INDENT, table

STATISTICS = {"median": "median", "p99": "99th percentile", "mean": "mean"}
# Each figure's label, its unit, and the statistics that are shown of many flights.
FIGURES = {
    "orbit_error": ("final orbit's error", "relative", ("median", "p99")),
    "a_error": ("error in a", "{length}", ("median", "p99")),
    "e_error": ("error in e", "", ("median", "p99")),
    "plane_error": ("error in the plane", "deg", ("median", "p99")),
    "extra_propellant": ("propellant margin needed", "{mass}", ("median", "p99", "mean")),
    "delay": ("delay of arrival", "{time}", ("median", "p99")),
}
COUNTS = {
    "limited": "reached a limit on corrections",
    "out_of_propellant": "needed more propellant than there is",
    "diverged": "diverged",
}
SLIGHT_MISS = 1e-6  # the checks allow the nominal flight as much


def format_guide_report(summary: dict[str, Any], problem: Problem, errors: Errors | None) -> str:
    """Return the sections of a summary, with the ``errors`` as they were understood."""
    limit = amount(summary["steering_limit"], "angle", problem.body)
    tables = [("nodes", str(summary["nodes"])), ("steering limit", limit)]
    sections = {
        "Each burn as a transfer to its own orbit": _conditions(summary["burns"], problem),
        "Gain tables": table(tables + [("written to", name) for name in summary["files"]]),
    }
    if errors:
        drawn = summary["seed"] is not None
        title = "Standard deviations" if drawn else "Errors"
        sections[f"{title} (vectors are radial, transverse, normal)"] = _errors(errors, problem)
        title = f"{summary['samples']} flights, seed {summary['seed']}" if drawn else "The flight"
        sections[title] = _flights(summary, problem, drawn)
    report = "\n\n".join("\n".join([title, *lines]) for title, lines in sections.items())
    return report.encode("ascii", "backslashreplace").decode()  # file names may be anything


def warnings_of(summary: dict[str, Any]) -> list[str]:
    """Return what went badly in the flights under whole-transfer guidance."""
    guided, unguided = (summary["strategies"][name] for name in ("whole_transfer", "open_loop"))
    warnings = []
    if lost := guided["diverged"]:
        warnings.append(
            f"{lost} of {summary['samples']} flights diverged under whole-transfer guidance."
        )
    miss, open_miss = (outcome["orbit_error"]["median"] for outcome in (guided, unguided))
    if miss and open_miss and miss > max(SLIGHT_MISS, open_miss / 2):
        warnings.append(
            "guidance removes less than half of the miss: these errors are more than small"
            " changes to this transfer's burns can correct."
        )
    return warnings


def _conditions(burns: list[dict[str, Any]], problem: Problem) -> list[str]:
    rows = [("burn", "convexity", "normality", "conjugate point", "sufficient")]
    for number, burn in enumerate(burns, 1):
        time = burn["conjugate_point"]
        rows.append(
            (
                str(number),
                f"{burn['convexity']:.3f}",
                f"{burn['normality']:.1e}",
                "none" if time is None else amount(time, "time", problem.body, 6),
                "yes" if burn["passed"] else "no",
            )
        )
    return table(rows, right=True)


def _errors(errors: Errors, problem: Problem) -> list[str]:
    return table(
        [
            (name, ", ".join(amount(x, KINDS[name], problem.body, 4) for x in rows.ravel()))
            for name, rows in vars(errors).items()
        ]
    )


def _flights(summary: dict[str, Any], problem: Problem, drawn: bool) -> list[str]:
    outcomes = summary["strategies"].values()
    rows = [["", "", *(name.replace("_", " ") for name in summary["strategies"])]]
    for key, (label, unit, statistics) in FIGURES.items():
        if not _applies(key, problem):
            continue
        if unit and (problem.body.physical_units or "{" not in unit):
            label += f" ({unit.format_map(summary['units'])})"
        for statistic in statistics if drawn else ["median"]:
            figures = [outcome[key][statistic] for outcome in outcomes]
            cells = ["diverged" if figure is None else f"{figure:.3g}" for figure in figures]
            rows.append([label, STATISTICS[statistic] if drawn else "", *cells])
            label = ""
    for key, label in COUNTS.items():
        if _applies(key, problem):
            counts = [outcome[key] for outcome in outcomes]
            cells = [str(count) if drawn else "yes" if count else "no" for count in counts]
            rows.append([label, "flights" if drawn else "", *cells])
    lines = table(rows)
    if drawn and any(outcome["diverged"] for outcome in outcomes):
        lines.append(f"{INDENT}Diverged flights rank as the worst. The mean is of the others.")
    return lines


def _applies(key: str, problem: Problem) -> bool:
    if key in ("a_error", "e_error", "plane_error"):
        return problem.final_energy is None
    if key == "out_of_propellant":
        return problem.spacecraft.dry_mass > 0
    return key != "extra_propellant" or problem.spacecraft.uses_propellant
