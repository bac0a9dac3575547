"""The trajectory in space, flat or in perspective."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from orbpack.model.orbit import osculating_vectors
from orbpack.model.vectors import Array, cross

from .measures import Measure, distance_measure
from .style import BODY, BURN, COAST, FINAL, INITIAL, Style, legend_below
from .view import View

COPLANAR = math.cos(math.radians(0.5))
FACE_ON = math.cos(math.radians(35))  # seen from further off its axis, an orbit looks too thin
MOST_NUMBERED = 12  # places of burns
LONGEST_LABEL = 14  # letters
LABEL_GAP = 0.09  # of the picture's size: nearer burns share one label
OPEN_REACH = 1.25  # times the farthest point of the flight, to which an open conic is drawn
LONG_REACH = 4.0  # the same for an ellipse that is too long to show whole
TINY = 0.03  # of the picture's size: a shorter burn might be missed, and gets a dot
LAST_TURNS = 3
MOST_TURNS = 250  # that are drawn of the burns, and of the coasts: more would cover the page
LEAST_DEPTH = 0.3  # of the box's longest side

Mask = np.typing.NDArray[np.bool_]


def draw_flat(figure: Figure, view: View) -> str:
    figure.set_size_inches(7, 7)
    axes = figure.add_subplot()
    height = flat_panel(axes, view)
    figure.set_size_inches(7, np.clip(6.2 * height, 3.2, 7.5) + 1.3)
    legend_below(figure, axes)
    return view.title()


def flat_panel(axes: Axes, view: View) -> float:
    """Draw the flight on the plane that shows it best. Return its height over its width."""
    basis, names = _plane(view)
    length = _length(view)
    radius = (view.transfer.problem.body.radius or 0) * length.factor
    if radius:
        axes.add_patch(Circle((0, 0), radius, color=BODY, linewidth=0, zorder=1))
    axes.plot(0, 0, "+", color=INITIAL, markersize=5, markeredgewidth=0.6)
    points = _draw_flight(axes, view, lambda vectors: vectors @ basis.T * length.factor)
    axes.set(xlabel=length.label(names[0]), ylabel=length.label(names[1]))
    axes.set_aspect("equal")
    axes.margins(0.06)
    width, height = np.ptp(points, axis=0)
    return float(height / width)


def draw_perspective(figure: Figure, view: View) -> str:
    figure.set_size_inches(8.5, 6.5)
    axes: Any = figure.add_subplot(projection="3d", computed_zorder=False)
    length = _length(view)
    radius = (view.transfer.problem.body.radius or 0) * length.factor
    around, down = np.meshgrid(np.linspace(0, math.tau, 37), np.linspace(0, math.pi, 19))
    sphere = radius * np.array([np.cos(around), np.sin(around), np.cos(down)])
    sphere[:2] *= np.sin(down)
    axes.plot_surface(*sphere, color=BODY, shade=False, linewidth=0, antialiased=False, zorder=1)
    axes.plot(0, 0, 0, "+", color=INITIAL, markersize=5, markeredgewidth=0.6)
    points = _draw_flight(axes, view, lambda vectors: vectors * length.factor)
    low, high = np.minimum(points.min(axis=0), -radius), np.maximum(points.max(axis=0), radius)
    sides = np.maximum(high - low, LEAST_DEPTH * (high - low).max())
    for name, middle, side in zip("xyz", (low + high) / 2, sides, strict=True):
        limits = middle - side / 2, middle + side / 2
        axes.set(**{f"{name}lim": limits, f"{name}label": length.label(name)})
        axis = getattr(axes, f"{name}axis")
        axis.set_major_locator(MaxNLocator(max(3, round(6 * side / sides.max()))))
        axis.set_pane_color("white")
        axis.labelpad = 10
    axes.set_box_aspect(sides, zoom=1.15 - 0.3 * sides[2] / sides.max())
    axes.patch.set_visible(False)
    axes.view_init(*_viewpoint(view))
    legend_below(figure, axes)
    return view.title()


def _draw_flight(axes: Axes, view: View, place: Callable[[Array], Array]) -> Array:
    """Draw the two orbits, the coasts and the burns, and return every point of them."""
    samples, transfer = view.samples, view.transfer
    path, drawn = place(samples.position), []
    farthest = np.linalg.norm(samples.position, axis=1).max()
    names = ("initial orbit", "final orbit") if view.is_whole else ("orbit before", "orbit after")
    # A white edge keeps an orbit in sight beside a spiral's dense turns.
    edge = [withStroke(linewidth=2.4, foreground="white")] * view.is_crowded
    dashed: Style = {"linewidth": 1, "zorder": 4, "path_effects": edge}
    for row, name, colour in ((0, names[0], INITIAL), (-1, names[1], FINAL)):
        state = samples.position[row], samples.velocity[row], transfer.problem.body.mu
        drawn.append(place(_conic(*state, farthest, ahead=row == -1)))
        axes.plot(*drawn[-1].T, "--", color=colour, label=name, **dashed)
    # Lines thin as they multiply, so that a spiral shows its shading and is no blot.
    thin = min(1.0, (8 / np.clip(view.turns[-1], 1, MOST_TURNS)) ** 0.5)
    on = samples.throttle[:-1] > 0
    long_burns = on.any() and np.diff(view.turns)[on].sum() > view.turns[-1] / 3
    if not on.all():
        shown, label = _some_turns(view, ~on, "coast")
        axes.plot(*_steps(path, shown).T, color=COAST, linewidth=thin, label=label)
    if on.any():
        width = 1.5 * thin if long_burns else max(3 * thin, 1.2)
        shown, label = _some_turns(view, on, "burn")
        axes.plot(*_steps(path, shown).T, color=BURN, linewidth=width, label=label, zorder=5)
    if view.is_crowded:  # the last turns of a spiral lie apart, and would hardly show
        late = view.turns[:-1] > view.turns[-1] - LAST_TURNS
        axes.plot(*_steps(path, late & ~on).T, color=COAST, linewidth=0.8)
        axes.plot(*_steps(path, late & on).T, color=BURN, linewidth=1.0, zorder=5)
    middles = _burn_places(view, path)
    if transfer.is_impulsive:
        axes.plot(*middles.T, "*", color=BURN, markersize=12, label="impulse", zorder=5)
    else:
        turns = np.interp(view.spans, samples.time, view.turns) @ [-1, 1]
        tiny = math.tau * turns * np.linalg.norm(middles, axis=1) < TINY * np.ptp(path, 0).max()
        axes.plot(*middles[tiny].T, "o", color=BURN, markersize=3.5, zorder=5)
    if view.is_whole:
        ring: Style = {"markersize": 7, "fillstyle": "none", "markeredgewidth": 0.8, "zorder": 6}
        for end, marker, name in ((path[:1], "o", "departure"), (path[-1:], "s", "arrival")):
            if not (transfer.is_impulsive and any(np.allclose(end, each) for each in middles)):
                axes.plot(*end.T, marker, color="black", label=name, **ring)
    points = np.concatenate([path, *drawn])
    if len(transfer.burns) > 1:
        _number(axes, view.numbers, middles, np.ptp(points, axis=0).max())
    return points


def _some_turns(view: View, chosen: Mask, name: str) -> tuple[Mask, str]:
    """Return the chosen steps in as many revolutions as can be told apart, and their label."""
    turns = view.turns[:-1].astype(int)
    visited = np.unique(turns[chosen])
    if (stride := math.ceil(len(visited) / MOST_TURNS)) == 1:
        return chosen, name
    return chosen & np.isin(turns, visited[::stride]), f"{name} (1 revolution in {stride})"


def _steps(path: Array, chosen: Mask) -> Array:
    """Return the chosen steps between samples as one line, broken by rows of NaN."""
    kept = np.append(chosen, False) | np.append(False, chosen)
    broken = np.insert(path, np.flatnonzero(~chosen) + 1, np.nan, axis=0)
    return np.asarray(broken[np.insert(kept, np.flatnonzero(~chosen) + 1, kept[:-1][~chosen])])


def _burn_places(view: View, path: Array) -> Array:
    times = view.spans.mean(axis=1)
    return np.column_stack([np.interp(times, view.samples.time, column) for column in path.T])


def _number(axes: Axes, numbers: range, places: Array, size: float) -> None:
    """Write each burn's number outside it. Burns that lie together share a label."""
    groups: list[list[int]] = []
    for k, place in enumerate(places):
        near = (group for group in groups if math.dist(places[group[0]], place) < LABEL_GAP * size)
        if group := next(near, None):
            group.append(k)
        else:
            groups.append([k])
    texts = [_runs([numbers[k] for k in group]) for group in groups]
    if len(groups) > MOST_NUMBERED or max(map(len, texts)) > LONGEST_LABEL:
        return
    for group, text in zip(groups, texts, strict=True):
        place = max(places[group], key=lambda point: math.hypot(*point))
        outward = place / (math.hypot(*place) or 1)
        half_width = 0.008 * len(text) * abs(outward[0])  # of the text, in the picture's size
        box = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1}
        options = {"ha": "center", "va": "center", "weight": "bold", "bbox": box, "zorder": 7}
        write: Any = axes.text  # it takes two coordinates, or in perspective three
        write(*(place + (0.035 + half_width) * size * outward), text, color=BURN, **options)
        axes.update_datalim([(place + (0.02 + 2 * half_width) * size * outward)[:2]])


def _runs(numbers: list[int]) -> str:
    """Return rising numbers in short, as 1-4, 7."""
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
    return ", ".join(
        f"{run[0]}\N{EN DASH}{run[-1]}" if len(run) > 1 else f"{run[0]}" for run in runs
    )


def _conic(position: Array, velocity: Array, mu: float, farthest: float, ahead: bool) -> Array:
    """Return points of a state's orbit or, if it is too long, of the part ``ahead`` or behind."""
    momentum, eccentricity = osculating_vectors(position, velocity, mu)
    p, e = momentum @ momentum / mu, math.hypot(*eccentricity)
    normal = momentum / math.hypot(*momentum)
    apse = eccentricity if e > 1e-9 else cross(normal, np.eye(3)[np.abs(normal).argmin()])
    apse = apse / math.hypot(*apse)
    first, last = -math.pi, math.pi
    if p > LONG_REACH * farthest * (1 - e):
        edge = math.acos(np.clip((p / (OPEN_REACH * farthest) - 1) / e, -1, 1))
        here = math.atan2(position @ cross(normal, apse), position @ apse)
        first, last = (here, edge) if ahead else (-edge, here)
    # Crowded towards the far end, where a long ellipse turns quickly in few degrees.
    anomaly = first + (last - first) * np.sin(np.linspace(0, math.pi / 2, 721))[:, None] ** 2
    directions = np.cos(anomaly) * apse + np.sin(anomaly) * cross(normal, apse)
    return np.asarray(p / (1 + e * np.cos(anomaly)) * directions)


def _normals(view: View) -> Array:
    """Return the orbit's unit normals at the two ends, turned to the same side of the flight."""
    normals = np.cross(view.samples.position[[0, -1]], view.samples.velocity[[0, -1]])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    normals[1] *= math.copysign(1, normals[0] @ normals[1])
    return normals * math.copysign(1, normals[:, 2].sum())


def is_coplanar(view: View) -> bool:
    normals = np.cross(view.samples.position, view.samples.velocity)
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    return bool(np.abs(normals @ normals[0]).min() > COPLANAR)


def _plane(view: View) -> tuple[Array, tuple[str, str]]:
    """Return two unit rows that span the picture, and their names."""
    normals = _normals(view)
    if np.abs(normals[:, 2]).min() > (COPLANAR if is_coplanar(view) else FACE_ON):
        return np.eye(3)[:2], ("x", "y")
    normal = normals.sum(axis=0) / math.hypot(*normals.sum(axis=0))
    if normal[2] > COPLANAR:
        return np.eye(3)[:2], ("x", "y")
    node = cross(np.eye(3)[2], normal)
    node /= math.hypot(*node)
    plane = "the orbit's plane" if is_coplanar(view) else "the plane midway between the orbits"
    return np.array([node, cross(normal, node)]), (
        "along the line of nodes",
        f"across it, in {plane}",
    )


def _viewpoint(view: View) -> tuple[float, float]:
    """Return the elevation and azimuth that show both orbits open, and their planes apart."""
    elevation, azimuths = math.radians(24), np.radians([-60, -30, -120, -150, 30, 60, 120, 150])
    eyes = np.column_stack([np.cos(azimuths), np.sin(azimuths)]) * math.cos(elevation)
    openness = np.abs(
        np.column_stack([eyes, np.full(len(eyes), math.sin(elevation))]) @ _normals(view).T
    )
    best = np.minimum(openness.min(axis=1), math.sin(elevation)).round(2).argmax()
    return math.degrees(elevation), math.degrees(azimuths[best])


def _length(view: View) -> Measure:
    return distance_measure(view.units.length, np.abs(view.samples.position).max())
