"""The look that all pictures share, and their turning into the bytes of a file."""

import io
import textwrap
import warnings
from collections.abc import Callable
from typing import Any

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import to_hex, to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

# From Okabe and Ito's palette, whose colours stay apart for colour-blind readers.
BURN, COAST, INITIAL, FINAL, EXTRA = "#D55E00", "#0072B2", "#555555", "#009E73", "#CC79A7"
SERIES = (COAST, BURN, FINAL, EXTRA, "#E69F00", "#56B4E9", INITIAL)
BODY, SHADE, FAINT = "#C5D3DE", "#F8DCC6", "#999999"

Style = dict[str, Any]

SETTINGS: Style = {
    "font.size": 9,
    "axes.titlesize": 9,
    "figure.titlesize": 10.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 7),
    "grid.color": "#E6E6E6",
    "grid.linewidth": 0.6,
    "lines.linewidth": 1.2,
    "figure.constrained_layout.h_pad": 0.07,
    "figure.constrained_layout.w_pad": 0.07,
    "legend.frameon": False,
    "savefig.dpi": 150,
    "agg.path.chunksize": 20_000,  # Agg refuses a longer scribble in one piece
    "text.parse_math": False,  # a dollar sign in the user's text is a dollar sign
    "pdf.fonttype": 42,  # the kind that journals accept
    "svg.hashsalt": "orbpack",
}
UNDATED = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}  # so that a file can be compared
LETTERS_PER_INCH = 11
TINT = 0.6  # the share of the colour, beside white


def render(draw: Callable[[Figure], str], suffix: str, title: str | None = None) -> bytes:
    """Return a picture as a PNG, SVG or PDF file. ``draw`` fills it, and returns its usual title.

    It uses no window system and none of the user's Matplotlib settings.
    """
    with style.context(["default", SETTINGS]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # it is drawn as a box
        figure = Figure(layout="constrained")
        usual = draw(figure)
        if text := usual if title is None else title:
            width = int(LETTERS_PER_INCH * figure.get_figwidth())
            figure.suptitle("\n".join(textwrap.fill(line, width) for line in text.splitlines()))
        stream = io.BytesIO()
        figure.savefig(stream, format=suffix, metadata=UNDATED.get(suffix))
    return stream.getvalue()


def tint(colour: str) -> str:
    """Return a colour pale enough for dark lines to show on it."""
    red, green, blue = (1 - TINT * (1 - part) for part in to_rgb(colour))
    return to_hex((red, green, blue))


def legend_below(figure: Figure, *panels: Axes) -> None:
    """Add one legend for the panels, where it can hide nothing."""
    entries: Style = {}
    for panel in panels:
        handles, labels = panel.get_legend_handles_labels()
        entries.update(zip(labels, handles, strict=True))
    if entries:
        columns = (
            len(entries) if len(entries) <= figure.get_figwidth() * 0.7 else -(-len(entries) // 2)
        )
        legend = figure.legend(
            list(entries.values()), list(entries), loc="outside lower center", ncols=columns
        )
        for line in legend.get_lines():
            line.set(linewidth=max(line.get_linewidth(), 1.2), alpha=1)


def plain_logarithmic(axis: Axis, decades: float) -> None:
    """Label a logarithmic axis with ordinary numbers, and enough of them."""
    steps = (1.0,) if decades > 2.5 else (1.0, 2.0, 5.0) if decades > 0.8 else range(1, 10)
    axis.set_major_locator(LogLocator(subs=tuple(steps), numticks=12))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())
