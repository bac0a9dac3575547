"""Pictures of an orbit-averaged estimate against time."""

import math
import textwrap

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from orbpack.formats.mean_orbits import NOISE
from orbpack.formats.units import unit_names
from orbpack.model import Transfer
from orbpack.model.averaged import AveragedFlight

from .histories import MOST_STACKED
from .measures import Measure, measure
from .series import Series, elements_of
from .style import BURN, COAST, EXTRA, FINAL, SHADE
from .view import totals

MOST_ELEMENTS = 3  # in an overview: the apses, and the first two angles that change
LABEL_WIDTH = 22  # letters, beside a low panel
THROTTLE = "share of the time with the engine on"


def draw_overview(figure: Figure, transfer: Transfer, flight: AveragedFlight) -> str:
    orbit = [each for each in _elements(transfer, flight) if "eccentricity" not in each.label]
    return _draw(figure, transfer, flight, [*orbit[:MOST_ELEMENTS], _usage(transfer, flight)[0]])


def draw_elements(figure: Figure, transfer: Transfer, flight: AveragedFlight) -> str:
    panels = [*_elements(transfer, flight), _usage(transfer, flight)[0]]
    return _draw(figure, transfer, flight, panels)


def draw_mass(figure: Figure, transfer: Transfer, flight: AveragedFlight) -> str:
    return _draw(figure, transfer, flight, _usage(transfer, flight))


def _elements(transfer: Transfer, flight: AveragedFlight) -> list[Series]:
    states = flight.points[:, :3], flight.points[:, 3:6]
    panels = elements_of(transfer.problem.body, flight.time, *states)
    shape = next(each for each in panels if each.label == "eccentricity").curves
    shape[""] = shape[""] * (shape[""] >= NOISE["e"])
    return [Series(f"mean {each.label}", each.time, each.curves) for each in panels]


def _usage(transfer: Transfer, flight: AveragedFlight) -> list[Series]:
    """Return any mass, and the delta-v so far."""
    units = unit_names(transfer.problem.body)
    speed = measure(units.speed, transfer.delta_v)
    mass = Series(Measure(units.mass).label("mass"), flight.time, {"": flight.points[:, 6]})
    used = Series(speed.label("delta-v used"), flight.time, {"": flight.delta_v * speed.factor})
    return [mass, used] if transfer.problem.spacecraft.uses_propellant else [used]


def _draw(figure: Figure, transfer: Transfer, flight: AveragedFlight, panels: list[Series]) -> str:
    """Draw the panels and then the throttle, in one column or in two."""
    clock = measure(unit_names(transfer.problem.body).time, flight.time[-1])
    time, count = flight.time * clock.factor, len(panels) + 1
    columns = 1 if count <= MOST_STACKED + 1 else 2
    rows = math.ceil(count / columns)
    figure.set_size_inches(5 + 3 * columns, 1 + max(3, 1.6 * rows))
    grid = figure.subplots(rows, columns, sharex=True, squeeze=False)
    places: list[Axes] = list(grid.T.flat)
    for axes, panel in zip(places, panels, strict=False):
        for colour, (name, curve) in zip((COAST, FINAL, EXTRA), panel.curves.items(), strict=False):
            axes.plot(time, curve, color=colour, label=name)
        if len(panel.curves) > 1:
            axes.legend(loc="best", fontsize=8, labelspacing=0.2)
        axes.set_ylabel(textwrap.fill(panel.label, LABEL_WIDTH))
    last = places[count - 1]
    last.fill_between(time, flight.throttle, color=SHADE)
    last.plot(time, flight.throttle, color=BURN)
    last.set(ylim=(0, 1.05), ylabel=textwrap.fill(THROTTLE, LABEL_WIDTH))
    for axes in places[count:]:
        axes.remove()
    for axes in {places[rows - 1], last}:
        axes.set_xlabel(clock.label("time from departure"))
        axes.tick_params(labelbottom=True)
    figure.align_ylabels()
    turns = f"{flight.revolutions[-1]:.0f} revolutions"
    return f"Orbit-averaged estimate\n{turns} in {totals(transfer)}"
