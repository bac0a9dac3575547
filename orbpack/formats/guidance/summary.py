"""The figures of `orbpack guide`, as plain values for JSON and for the report."""

import math
from typing import Any

import numpy as np

from orbpack.model import Transfer
from orbpack.model.guidance import Dispersion, Guidance, Simulation
from orbpack.model.vectors import Array

from ..units import unit_names


def summarise(guidance: Guidance, simulation: Simulation | None) -> dict[str, Any]:
    """Return the members of the JSON object. A figure that falls on a diverged flight is None."""
    transfer = guidance.transfer
    units = unit_names(transfer.problem.body)
    summary: dict[str, Any] = {
        "status": transfer.status,
        "nodes": len(guidance.nodes.time),
        "steering_limit": guidance.steering_limit,
        "burns": [vars(conditions) for conditions in guidance.conditions],
        "units": {**vars(units), "speed": units.speed},
    }
    if simulation:
        summary |= {"samples": len(simulation.errors.mass), "seed": simulation.seed}
        summary["strategies"] = {
            strategy: _outcome(dispersion, transfer)
            for strategy, dispersion in simulation.dispersions.items()
        }
    return summary


def _outcome(dispersion: Dispersion, transfer: Transfer) -> dict[str, object]:
    a, e, plane = np.abs(dispersion.element_errors.T)
    reserve = transfer.final_mass - transfer.problem.spacecraft.dry_mass
    return {
        "orbit_error": _spread(dispersion.orbit_error),
        "a_error": _spread(a),
        "e_error": _spread(e),
        "plane_error": _spread(plane),
        "extra_propellant": _spread(dispersion.extra_propellant),
        "delay": _spread(dispersion.delay),
        "limited": int(dispersion.limited.sum()),
        "out_of_propellant": int((dispersion.extra_propellant > reserve).sum()),
        "diverged": int(dispersion.diverged.sum()),
    }


def _spread(values: Array) -> dict[str, float | None]:
    """A diverged flight counts as the worst in the percentiles. The mean is of the others."""
    lost = np.isnan(values)
    ranked = np.percentile(np.where(lost, np.inf, values), [50, 99], method="inverted_cdf")
    figures = [*ranked.tolist(), math.nan if lost.all() else float(values[~lost].mean())]
    return {
        name: figure if math.isfinite(figure) else None
        for name, figure in zip(("median", "p99", "mean"), figures, strict=True)
    }
