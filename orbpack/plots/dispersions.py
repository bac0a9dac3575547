"""How flights with errors end under each strategy of guidance."""

import math
from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator

from orbpack.formats.units import unit_names
from orbpack.model import Problem
from orbpack.model.guidance import Dispersion, Strategy
from orbpack.model.vectors import Array

from .measures import measure
from .style import BURN, COAST, INITIAL, legend_below, plain_logarithmic

LOOKS = {"open_loop": (INITIAL, ":"), "burn_by_burn": (BURN, "--"), "whole_transfer": (COAST, "-")}
TAIL = 0.5  # percent at each end that may lie off the axis, so that one wild flight flattens none
NOISE = 1e-12  # an error that never exceeds this, in its own unit, is no error


def draw_dispersions(
    figure: Figure, problem: Problem, dispersions: Mapping[Strategy, Dispersion]
) -> str:
    """Draw the share of flights up to each value. Diverged flights keep a curve below 100%."""
    units, ends = unit_names(problem.body), list(dispersions.values())
    elements = np.abs([each.element_errors.T for each in ends]).swapaxes(0, 1)
    panels = [
        ("error of the final orbit, relative", "", np.array([d.orbit_error for d in ends]), True),
        ("extra propellant", units.mass, np.array([d.extra_propellant for d in ends]), False),
        ("delay of the arrival", units.time, np.array([d.delay for d in ends]), False),
        ("error of the semi-major axis", units.length, elements[0], True),
        ("error of the eccentricity", "", elements[1], True),
        ("error of the plane", "deg", elements[2], True),
    ]
    figure.set_size_inches(11, 6.2)
    grid = figure.subplots(2, 3, sharey=True, squeeze=False)
    for axes, (name, unit, values, logarithmic) in zip(grid.flat, panels, strict=True):
        finite = np.abs(values[np.isfinite(values)])
        chosen = measure(unit, float(np.percentile(finite, 100 - TAIL)) if finite.size else 0.0)
        axes.set_xlabel(chosen.label(name))
        if finite.max(initial=0) > NOISE:
            _cumulative(axes, dispersions, values * chosen.factor, logarithmic)
        else:
            words = "none" if finite.size else "every flight diverged"
            axes.text(0.5, 0.5, words, transform=axes.transAxes, ha="center", color=INITIAL)
            axes.set_xticks([])
    for axes in grid[:, 0]:
        axes.set(ylabel="flights up to this value (%)", ylim=(-2, 102))
    legend_below(figure, *grid.flat)
    count = len(ends[0].diverged)
    return f"{count} flight{'s' * (count != 1)} with errors, under each strategy of guidance"


def _cumulative(
    axes: Axes, dispersions: Mapping[Strategy, Dispersion], values: Array, logarithmic: bool
) -> None:
    limits = []
    for (strategy, ends), row in zip(dispersions.items(), values, strict=True):
        ranked, lost = np.sort(row[np.isfinite(row)]), int(ends.diverged.sum())
        label = strategy.replace("_", " ") + (f" ({lost} diverged)" if lost else "")
        shares = 100 * np.arange(len(ranked) + 1) / len(row)
        colour, dashes = LOOKS[strategy]
        steps = np.append(ranked[:1], ranked), shares[: len(ranked) and None]
        layer = 2 if dashes == "-" else 3  # where two agree, the dashes show on the solid line
        axes.step(*steps, dashes, where="post", color=colour, label=label, zorder=layer)
        if (shown := ranked[ranked > 0] if logarithmic else ranked).size:
            limits += np.percentile(shown, [TAIL, 100 - TAIL]).tolist()
    low, high = min(limits), max(limits)
    if logarithmic:
        axes.set(xscale="log", xlim=(low / 3.2, high * 3.2))
        plain_logarithmic(axes.xaxis, math.inf)
        axes.xaxis.set_major_locator(LogLocator(numticks=6))
    else:
        margin = 0.05 * ((high - low) or abs(high) or 1)
        axes.set_xlim(low - margin, high + margin)
        axes.xaxis.set_major_locator(MaxNLocator(5))
