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
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from orbpack.model import InputError
from orbpack.model.vectors import Array
from orbpack.studies.table import Table

from .study import Rows, Variable, find_column, groups, usual_result
from .style import FAINT, INITIAL, SERIES, Style, legend_below, plain_logarithmic

MAP_FROM = 8  # values of each of two keys: more curves than colours
MOST_PANELS = 12
MOST_DOTS = 60  # on a curve: more would hide the line
MOST_TICKS = 12
FEW = 6  # an axis with no more values has a tick at each, if they have room
WIDE_RESULT = 30  # the ratio of a result's ends from which its scale is logarithmic
MARKERS = "os^"
COLOURS = "viridis"
FAILED: Style = {"marker": "x", "linestyle": "none", "label": "no solution"}
HOLLOW: Style = {"markerfacecolor": "white", "linestyle": "none", "label": "feasible, not extremal"}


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
        words = {
            "estimate": "estimated by averaging",
            "failed": "with no solution",
            "pending": "not yet run",
        }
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
    series = list(groups(others[:1], np.full(len(study.status), True)))
    for axes, panel in panels:
        for k, (name, rows) in enumerate(series):
            style: Style = {
                "color": SERIES[k % len(SERIES)],
                "marker": MARKERS[k // len(SERIES) % len(MARKERS)],
            }
            if shades:
                style = {"color": shades.to_rgba(others[0].values[rows][0]), "marker": "o"}
            elif len(series) <= len(SERIES) * len(MARKERS):
                style["label"] = name
            _curve(axes, study, rows & panel, joined, style)
            _mark_failures(
                axes, study, rows & panel, style["color"], k % len(SERIES) if not shades else 0
            )
        if (study.status == "feasible").any():
            axes.plot([], [], "o", color=INITIAL, markersize=4.5, **HOLLOW)
        _scale(axes, "x", across)
        axes.set_ylabel(study.result.label)
        if _is_wide(study.result):
            _logarithmic(axes, "y", study.result)
        if (study.status == "failed").any():
            axes.plot([], [], color="black", **FAILED)
            axes.set_ymargin(0.12)  # room for the crosses
        axes.label_outer()
    legend_below(figure, *(axes for axes, _ in panels))
    return study.title()


def _curve(axes: Axes, study: Study, rows: Rows, joined: bool, style: Style) -> None:
    order = np.flatnonzero(rows)[np.argsort(study.keys[0].values[rows], kind="stable")]
    size = 5 if not joined else 3 if len(order) <= MOST_DOTS else 1
    points = study.keys[0].values[order], study.result.values[order]
    axes.plot(*points, linestyle="-" if joined else "none", markersize=size, **style)
    if (feasible := study.status[order] == "feasible").any():
        hollow: Style = style | HOLLOW | {"label": None, "markersize": size + 1.5}
        axes.plot(*(each[feasible] for each in points), **hollow)


def _mark_failures(axes: Axes, study: Study, rows: Rows, colour: Any, tier: int) -> None:
    """Put a cross at the foot of the panel for each case that has no value to stand at."""
    places = study.keys[0].values[rows & (study.status == "failed")]
    heights = np.full(len(places), 0.015 * (1 + tier))
    axes.plot(
        places, heights, "x", color=colour, markersize=4, transform=axes.get_xaxis_transform()
    )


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
                for label in axes.clabel(lines, fontsize=7, fmt="%g", colors="black"):
                    label.set_path_effects([withStroke(linewidth=2, foreground="white")])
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
    elif len(levels) <= FEW and np.diff(levels).min(initial=np.inf) > np.ptp(levels) / MOST_TICKS:
        axis.set_ticks(levels, [f"{level:g}" for level in levels])
    elif (levels == levels.round()).all():
        axis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))


def _edges(variable: Variable) -> Array:
    """Return the bounds of cells that lie about the values, on their own scale."""
    places = np.log(variable.levels) if variable.is_logarithmic else variable.levels
    middles = (places[1:] + places[:-1]) / 2
    edges = np.array([2 * places[0] - middles[0], *middles, 2 * places[-1] - middles[-1]])
    return np.exp(edges) if variable.is_logarithmic else edges
