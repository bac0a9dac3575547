"""Pictures of a transfer against time."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.gridspec import SubplotSpec
from matplotlib.ticker import MaxNLocator

from orbpack.model.vectors import Array

from . import series
from .measures import measure
from .path import flat_panel
from .series import Series
from .style import BURN, COAST, EXTRA, FAINT, FINAL, INITIAL, SHADE, Style, legend_below, tint
from .view import View

DETAIL_TURNS = 3.25  # revolutions in a close-up
MAGNIFY_BELOW = 0.2  # of a panel's height: a smaller excursion over the level gets its own panel
MOST_LABELLED = 30  # burns
MOST_STACKED = 4  # panels in one column
LETTER_INCHES = 0.075
LABEL_WIDTH = 28  # letters beside a panel


def draw_overview(figure: Figure, view: View) -> str:
    figure.set_size_inches(11, 5.6)
    halves = figure.add_gridspec(1, 2, width_ratios=(1, 1.05))
    flat = figure.add_subplot(halves[0])
    flat_panel(flat, view)
    elements = series.elements(view)
    tilts = [each for each in elements if each.label.startswith("inclination")]
    panels = [elements[0], (tilts or elements[1:])[0], series.mass(view)]
    if view.transfer.is_impulsive:
        panels[-1] = series.primer(view)
    elif view.transfer.problem.final_energy is not None:
        panels[-1] = series.steering(view)[0]
    column = _column(halves[1], len(panels))
    _against_time(column, view, panels)
    _name(figure, column, panels)
    legend_below(figure, flat)
    return view.title()


def draw_elements(figure: Figure, view: View) -> str:
    panels = [*series.elements(view), series.mass(view)]
    if len(panels) <= MOST_STACKED:
        return _draw_stack(figure, view, panels)
    figure.set_size_inches(11, 6.5)
    halves, half = figure.add_gridspec(1, 2), (len(panels) + 1) // 2
    for side, some in enumerate((panels[:half], panels[half:])):
        column = _column(halves[side], len(some))
        _against_time(column, view, some)
        _name(figure, column, some)
    legend_below(figure, column[-1])
    return view.title()


def draw_mass(figure: Figure, view: View) -> str:
    panels = {each.label: each for each in (series.mass(view), series.delta_v(view))}
    return _draw_stack(figure, view, list(panels.values()))


def draw_switching(figure: Figure, view: View) -> str:
    return _draw_about_level(figure, view, series.switching(view))


def draw_primer(figure: Figure, view: View) -> str:
    return _draw_about_level(figure, view, series.primer(view))


def draw_steering(figure: Figure, view: View) -> str:
    panels = series.steering(view)
    grid = _grid(figure, len(panels), view.is_crowded, shared=True)
    for column, part in zip(grid, _parts(view), strict=True):
        _against_burn_time(column, part, panels)
    _name(figure, grid[0], panels)
    return view.title()


def _draw_about_level(figure: Figure, view: View, panel: Series) -> str:
    """Draw a curve that rises over its level on the burns and, if only slightly, those alone."""
    curve = panel.curves[""]
    above = curve.max() - (panel.level or 0.0)
    panels = [panel]
    if not view.transfer.is_impulsive and 0 < above < MAGNIFY_BELOW * np.ptp(curve):
        panels.append(series.on_burns(view, f"on the burns alone: {panel.label}", curve))
    grid = _grid(figure, len(panels), view.is_crowded, shared=False)
    for column, part in zip(grid, _parts(view), strict=True):
        _against_time(column[:1], part, panels[:1])
        if len(panels) > 1:
            _against_burn_time(column[1:], part, panels[1:])
    _name(figure, grid[0], panels)
    legend_below(figure, *(column[0] for column in grid))
    return view.title()


def _draw_stack(figure: Figure, view: View, panels: Sequence[Series]) -> str:
    (column,) = _grid(figure, len(panels), close_ups=False, shared=True)
    _against_time(column, view, panels)
    _name(figure, column, panels)
    legend_below(figure, column[-1])
    return view.title()


def _grid(figure: Figure, rows: int, close_ups: bool, shared: bool) -> list[list[Axes]]:
    """Return a column of panels and, with ``close_ups``, two narrower ones."""
    figure.set_size_inches(12 if close_ups else 8, 1 + max(3, 1.7 * rows, 2.4 * min(rows, 2)))
    widths = (1.8, 1, 1) if close_ups else (1,)
    grid = figure.subplots(
        rows, len(widths), sharex="col" if shared else False, squeeze=False, width_ratios=widths
    )
    if close_ups:
        for axes, name in zip(grid[0], ("All", "The start", "The end"), strict=True):
            axes.set_title(name, loc="left", pad=14)
        for axes in grid[:, 1:].flat:
            axes.xaxis.set_major_locator(MaxNLocator(4))
    return [list(column) for column in grid.T]


def _column(place: SubplotSpec, rows: int) -> list[Axes]:
    return list(np.ravel(np.array(place.subgridspec(rows, 1).subplots(sharex=True))))


def _name(figure: Figure, column: list[Axes], panels: Sequence[Series]) -> None:
    for axes, panel in zip(column, panels, strict=True):
        axes.set_ylabel(textwrap.fill(panel.label, LABEL_WIDTH))
    figure.align_ylabels(column)


def _parts(view: View) -> list[View]:
    """Return the view and, if it is crowded, a few revolutions at its first burn and its last."""
    if not view.is_crowded:
        return [view]
    time, turns = view.samples.time, view.turns
    first, last = np.interp([view.spans[0, 0], view.spans[-1, 1]], time, turns)
    limits = [first, first + DETAIL_TURNS], [last - DETAIL_TURNS, last]
    return [view, *(view.between(*np.interp(pair, turns, time).tolist()) for pair in limits)]


def _during(panel: Series, view: View) -> Series:
    rows = (panel.time >= view.samples.time[0]) & (panel.time <= view.samples.time[-1])
    curves = {name: curve[rows] for name, curve in panel.curves.items()}
    return replace(panel, time=panel.time[rows], curves=curves)


def _against_time(column: list[Axes], view: View, panels: Sequence[Series]) -> None:
    """Draw panels above one another, with the burns behind them."""
    clock, time = view.clock, view.samples.time
    for axes, whole in zip(column, panels, strict=True):
        panel = _during(whole, view)
        for colour, (name, curve) in zip((COAST, FINAL, EXTRA), panel.curves.items(), strict=False):
            style: Style = {"label": name, **_pen(view, curve, colour)}
            if view.transfer.is_impulsive:  # a value before or after a jump may last no time
                style |= {"marker": "o", "markersize": 4, "markevery": [0, -1]}
            axes.plot(panel.time * clock.factor, curve, **style)
        if len(panel.curves) > 1:
            axes.legend(handles=list(axes.get_lines()), loc="best", fontsize=8, labelspacing=0.2)
        if panel.level is not None:
            axes.axhline(panel.level, color=INITIAL, linewidth=0.7)
            corner = {"xycoords": ("axes fraction", "data"), "textcoords": "offset points"}
            note: Style = {"color": INITIAL, "fontsize": 8, **corner}
            axes.annotate(panel.level_name, (0.04, panel.level), (0, 3), **note)
        _mark_burns(axes, view)
        if time[-1] > time[0]:
            pad = 0.015 * (time[-1] - time[0])
            axes.set_xlim((time[0] - pad) * clock.factor, (time[-1] + pad) * clock.factor)
    column[-1].set_xlabel(clock.label("time from departure"))


def _against_burn_time(column: list[Axes], view: View, panels: Sequence[Series]) -> None:
    """Draw panels against the engine's own clock, on which the coasts take no room."""
    totals = np.cumsum([0, *(burn.duration for burn in view.transfer.burns)])
    clock = measure(view.units.time, totals[view.numbers[-1]])
    edges = totals[view.numbers[0] - 1 : view.numbers[-1] + 1] * clock.factor
    for axes, whole in zip(column, panels, strict=True):
        panel = _during(whole, view)
        time = np.interp(panel.time, view.spans.ravel(), np.repeat(edges, 2)[1:-1])
        axes.plot(time, panel.curves[""], **_pen(view, panel.curves[""], BURN))
        axes.margins(x=0)
        axes.yaxis.set_major_formatter("{x:g}")  # a common power would stand among the numbers
        for edge in () if view.is_crowded else edges[1:-1]:
            axes.axvline(edge, color=FAINT, linewidth=0.7)
    if len(view.transfer.burns) > 1 and len(view.numbers) <= MOST_LABELLED:
        edges = np.clip(edges, time[0], time[-1])
        _label_burns(column[0], edges, view.numbers)
    column[-1].set_xlabel(clock.label("time with the engine on"))


def _mark_burns(axes: Axes, view: View) -> None:
    spans = view.spans * view.clock.factor
    if view.transfer.is_impulsive:
        for time in spans[:, 0]:
            axes.axvline(time, color=BURN, linewidth=1, linestyle=":", label="impulse")
    elif not view.is_crowded and not view.burning.all():
        bars = [(start, end - start) for start, end in spans.tolist()]
        # The edge keeps a burn of less than a pixel in sight.
        style: Style = {"facecolor": SHADE, "edgecolor": SHADE, "linewidth": 1, "zorder": 0}
        axes.broken_barh(bars, (0, 1), transform=axes.get_xaxis_transform(), label="burn", **style)


def _label_burns(axes: Axes, edges: Array, numbers: range) -> None:
    """Number the burns above a panel, as many as have room."""
    style: Style = {"transform": axes.transAxes, "ha": "center", "va": "bottom", "fontsize": 8}
    shares, taken = (edges - edges[0]) / (edges[-1] - edges[0]), -1.0
    letter = LETTER_INCHES / (axes.get_position().width * axes.figure.bbox.width / axes.figure.dpi)
    for number, (start, end) in zip(numbers, pairwise(shares.tolist()), strict=True):
        text = f"burn {number}" if end - start > letter * len(f"burn {number} ") else str(number)
        middle, half = (start + end) / 2, letter * (len(text) + 1) / 2
        if middle - half > taken:
            axes.text(middle, 1.005, text, color=BURN, **style)
            taken = middle + half


def _oscillates(curve: Array) -> bool:
    """Return whether a curve crosses its own range so often that a full line would blot it."""
    return bool(np.nansum(np.abs(np.diff(curve))) > 20 * (np.nanmax(curve) - np.nanmin(curve)))


def _pen(view: View, curve: Array, colour: str) -> Style:
    """Return a line's style: thin and pale where it fills an area, which must hide nothing."""
    if view.is_crowded and _oscillates(curve):
        return {"color": tint(colour), "linewidth": 0.6}
    return {"color": colour}
