"""A study's curves and maps."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from orbpack.model import InputError
from orbpack.model.vectors import Array
from orbpack.studies.table import Table

from .study import Rows, Variable, find_column, groups, usual_result
from .style import FAINT, SERIES, Style, legend_below, plain_logarithmic

MAP_FROM = 8  # values of each of two keys: more curves than colours
MOST_PANELS = 12
MOST_DOTS = 60  # on a curve: more would hide the line
MOST_TICKS = 12  # an axis with no more values than this has a tick at each
WIDE_RESULT = 30  # the ratio of a result's ends from which its scale is logarithmic
COLOURS = "viridis"
FAILED: Style = {"marker": "x", "linestyle": "none", "label": "no solution"}


@dataclass(frozen=True, eq=False)
class Study:
    """What to draw: a ``result`` over ``keys``, of which the first lies across the page."""

    result: Variable
    keys: list[Variable]
    status: np.typing.NDArray[np.object_]
    command: str

    @classmethod
    def of(cls, table: Table, across: str | None, result: str | None) -> "Study":
        column = usual_result(table) if result is None else find_column(table, result, "--result")
        if not column.is_numeric:
            raise InputError(f"--result: {column.name} is text. Name a column of numbers.")
        keys = {key: Variable.of(table.columns[key]) for key in table.keys}
        names = [key for key in keys if len(np.unique(keys[key].values)) > 1]
        names.sort(key=lambda key: (keys[key].words is not None, -len(keys[key].levels)))
        if across is not None:
            first = find_column(table, across, "--against").name
            # Another column stands in for the key along which the curves run.
            names = [
                first,
                *([key for key in names if key != first] if first in names else names[1:]),
            ]
        variables = [Variable.of(table.columns[name]) for name in names or ["case"]]
        return cls(Variable.of(column), variables, table.columns["status"].values, table.command)

    @property
    def is_grid(self) -> bool:
        counts = [len(np.unique(key.values)) for key in self.keys]
        return math.prod(counts) == len(self.status)

    @property
    def suits_a_map(self) -> bool:
        return len(self.keys) > 1 and all(
            not key.words and len(key.levels) >= MAP_FROM for key in self.keys[:2]
        )

    def title(self) -> str:
        counts = Counter(self.status.tolist())
        words = {"failed": "with no solution", "pending": "not yet run"}
        parts = [f"{counts[status]} {words[status]}" for status in words if counts[status]]
        cases = f"{len(self.status)} case{'s' * (len(self.status) != 1)} of {self.command}"
        return ", ".join([cases, *parts])


def draw_curves(figure: Figure, study: Study) -> str:
    across, others = study.keys[0], study.keys[1:]
    curves = list(groups(others, np.full(len(study.status), True)))
    # Cases from a list may share no values, and then a line between two would mean nothing.
    joined = 2 * len(curves) <= len(study.status) and not across.words
    panels = _panels(figure, others[1:] if joined or study.is_grid else [], len(study.status))
    shades = None
    if others and not others[0].words and len(others[0].levels) > len(SERIES):
        shades = _colour_bar(figure, others[0], others[0].is_logarithmic)
    for axes, panel in panels:
        for k, (name, rows) in enumerate(groups(others[:1], np.full(len(panel), True))):
            colour: Any = SERIES[k % len(SERIES)]
            if shades:
                name, colour = "", shades.to_rgba(others[0].values[rows][0])
            _curve(axes, study, rows & panel, joined, color=colour, label=name)
        _mark_status(axes, study, panel)
        _scale(axes, "x", across)
        axes.set_ylabel(study.result.label)
        if _is_wide(study.result):
            _logarithmic(axes, "y", study.result)
        axes.label_outer()
    legend_below(figure, *(axes for axes, _ in panels))
    return study.title()


def _curve(axes: Axes, study: Study, rows: Rows, joined: bool, **style: Any) -> None:
    order = np.flatnonzero(rows)[np.argsort(study.keys[0].values[rows], kind="stable")]
    dots = "o" if not joined or len(order) <= MOST_DOTS else ""
    points = study.keys[0].values[order], study.result.values[order]
    axes.plot(*points, dots + ("-" if joined else ""), markersize=3 if joined else 5, **style)


def _mark_status(axes: Axes, study: Study, rows: Rows) -> None:
    across = study.keys[0].values
    if (feasible := rows & (study.status == "feasible")).any():
        ring: Style = {"markerfacecolor": "none", "markeredgewidth": 0.6, "color": FAINT}
        points = across[feasible], study.result.values[feasible]
        axes.plot(*points, "o", markersize=6, label="feasible, not extremal", **ring)
    if (failed := rows & (study.status == "failed")).any():
        floor: Style = {"transform": axes.get_xaxis_transform(), "clip_on": False, "color": "black"}
        axes.plot(across[failed], np.zeros(failed.sum()), **floor, **FAILED)


def draw_map(figure: Figure, study: Study) -> str:
    if len(study.keys) < 2:
        raise InputError("a map needs two keys that vary. Use --kind curves.")
    across, up, *others = study.keys
    panels = _panels(figure, others if study.is_grid else [], len(study.status))
    shades = _colour_bar(figure, study.result, _is_wide(study.result))
    paint: Style = {"cmap": shades.get_cmap(), "norm": shades.norm}
    for axes, rows in panels:
        _scale(axes, "x", across)
        _scale(axes, "y", up)
        x, y, z = (each.values[rows] for each in (across, up, study.result))
        if study.is_grid and not np.isnan([x, y]).any():
            cells = np.full((len(up.levels), len(across.levels)), np.nan)
            cells[np.searchsorted(up.levels, y), np.searchsorted(across.levels, x)] = z
            axes.pcolormesh(_edges(across), _edges(up), cells, rasterized=True, **paint)
            axes.grid(False)
            if study.suits_a_map and len(np.unique(z[np.isfinite(z)])) > MOST_TICKS:
                lines = axes.contour(
                    across.levels,
                    up.levels,
                    cells,
                    colors="white",
                    linewidths=0.6,
                    norm=shades.norm,
                )
                axes.clabel(lines, fontsize=7, fmt="%g")
        else:
            axes.scatter(x, y, c=z, **paint)
        if (failed := study.status[rows] == "failed").any():
            size = min(5, 150 / max(len(across.levels), len(up.levels)))
            axes.plot(x[failed], y[failed], color=FAINT, markersize=size, **FAILED)
        axes.label_outer()
    legend_below(figure, *(axes for axes, _ in panels))
    return study.title()


def _panels(figure: Figure, keys: list[Variable], cases: int) -> list[tuple[Axes, Rows]]:
    """Return a panel, with its cases, for each combination of the keys that no axis shows."""
    parts = list(groups(keys, np.full(cases, True)))
    if len(parts) > MOST_PANELS:
        names = " and ".join(key.name for key in keys)
        raise InputError(f"{names} would need {len(parts)} panels. Fix a key, with --where.")
    rows = math.ceil(len(parts) / (2 if len(parts) == 4 else 3))
    columns = math.ceil(len(parts) / rows)
    figure.set_size_inches(
        max(7.5, 1 + 3.4 * columns), max(5 if columns == 1 else 4, 1 + 2.6 * rows)
    )
    panels: list[tuple[Axes, Rows]] = []
    for k, (name, chosen) in enumerate(parts):
        first = panels[0][0] if panels else None
        axes = figure.add_subplot(rows, columns, k + 1, sharex=first, sharey=first, title=name)
        panels.append((axes, chosen))
    return panels


def _colour_bar(figure: Figure, variable: Variable, logarithmic: bool) -> ScalarMappable:
    levels = variable.levels
    shades = ScalarMappable(
        (LogNorm if logarithmic else Normalize)(*levels[[0, -1]]), colormaps[COLOURS]
    )
    bar = figure.colorbar(shades, ax=figure.axes, label=variable.label, aspect=30)
    if logarithmic:
        plain_logarithmic(bar.ax.yaxis, math.log10(levels[-1] / levels[0]))
    return shades


def _is_wide(result: Variable) -> bool:
    return bool(0 < WIDE_RESULT * result.levels[0] < result.levels[-1])


def _logarithmic(axes: Axes, side: str, variable: Variable) -> None:
    axes.set(**{f"{side}scale": "log"})
    decades = math.log10(variable.levels[-1] / variable.levels[0])
    plain_logarithmic(getattr(axes, f"{side}axis"), decades)


def _scale(axes: Axes, side: str, variable: Variable) -> None:
    axis, levels = getattr(axes, f"{side}axis"), variable.levels
    axis.set_label_text(variable.label)
    if variable.words:
        every = math.ceil(len(levels) / (2 * MOST_TICKS))
        slanted = side == "x" and sum(map(len, variable.words)) > 4 * MOST_TICKS
        slant = {"rotation": 30, "ha": "right"} if slanted else {}
        axis.set_ticks(levels[::every], variable.words[::every], **slant)
    elif variable.is_logarithmic:
        _logarithmic(axes, side, variable)
    elif (levels == levels.round()).all():
        axis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))


def _edges(variable: Variable) -> Array:
    """Return the bounds of cells that lie about the values, on their own scale."""
    places = np.log(variable.levels) if variable.is_logarithmic else variable.levels
    middles = (places[1:] + places[:-1]) / 2
    edges = np.array([2 * places[0] - middles[0], *middles, 2 * places[-1] - middles[-1]])
    return np.exp(edges) if variable.is_logarithmic else edges
