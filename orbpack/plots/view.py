"""A transfer, or some of its burns, made ready for drawing."""

from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from orbpack.formats.units import UnitNames, unit_names
from orbpack.model import InputError, Trajectory, Transfer
from orbpack.model.frames import impulse_vector
from orbpack.model.transfer import turns_along
from orbpack.model.vectors import Array

from .measures import Measure, measure

CROWDED = 40  # revolutions or burns, beyond which single ones cannot be told apart on a page


@dataclass(frozen=True, eq=False)
class View:
    """The ``samples`` of a transfer that belong to the burns with these ``numbers``, from 1."""

    transfer: Transfer
    samples: Trajectory
    numbers: range

    @classmethod
    def of(cls, transfer: Transfer, samples: Trajectory, burns: range | None = None) -> "View":
        count = len(transfer.burns)
        whole = cls(transfer, _with_both_sides(transfer, samples), range(1, count + 1))
        if burns is None:
            return whole
        if burns[-1] > count:
            raise InputError(f"--burns: the transfer has {count}. Give numbers up to that.")
        # Half of the coast on either side shows how each burn begins and ends.
        starts, ends = whole.spans.T
        edges = [-np.inf, *(ends[:-1] + starts[1:]) / 2, np.inf]
        return replace(whole.between(edges[burns[0] - 1], edges[burns[-1]]), numbers=burns)

    def between(self, since: float, until: float) -> "View":
        time = self.samples.time
        rows = np.flatnonzero((time >= since) & (time <= until))
        starts, ends = self.spans.T
        inside = np.array(self.numbers)[(ends >= since) & (starts <= until)]
        numbers = range(inside[0], inside[-1] + 1) if inside.size else range(0)
        return View(self.transfer, _rows(self.samples, rows), numbers)

    @property
    def units(self) -> UnitNames:
        return unit_names(self.transfer.problem.body)

    @property
    def is_whole(self) -> bool:
        return len(self.numbers) == len(self.transfer.burns)

    @cached_property
    def spans(self) -> Array:
        """The ignition and the cut-off of each burn in view."""
        burns = [self.transfer.burns[number - 1] for number in self.numbers]
        return np.reshape([(burn.start, burn.start + burn.duration) for burn in burns], (-1, 2))

    @cached_property
    def clock(self) -> Measure:
        return measure(self.units.time, self.samples.time[-1])

    @cached_property
    def burning(self) -> np.typing.NDArray[np.bool_]:
        """Whether each sample is on a burn, its cut-off included."""
        on = self.samples.throttle > 0
        return np.asarray(on | np.append(False, on[:-1]))

    @cached_property
    def turns(self) -> Array:
        """The revolutions flown up to each sample."""
        return turns_along(self.samples)

    @property
    def is_crowded(self) -> bool:
        return bool(max(self.turns[-1], len(self.numbers)) > CROWDED)

    def title(self) -> str:
        transfer = self.transfer
        count, kind = len(transfer.burns), "impulse" if transfer.is_impulsive else "burn"
        text = f"{count} {kind}{'s' * (count != 1)} in {totals(transfer)}"
        if not self.is_whole:
            first, last = self.numbers[0], self.numbers[-1]
            shown = f"{kind} {first}" if first == last else f"{kind}s {first} to {last}"
            text = f"{shown.capitalize()} of a transfer with {text}"
        return f"Not a solution: {text}" if transfer.status == "failed" else text


def totals(transfer: Transfer) -> str:
    """Return the time, the delta-v and any final mass, for a title."""
    units = unit_names(transfer.problem.body)
    parts = [
        measure(units.time, transfer.transfer_time).text(transfer.transfer_time),
        f"delta-v {measure(units.speed, transfer.delta_v).text(transfer.delta_v, 5)}",
    ]
    if transfer.problem.spacecraft.uses_propellant:
        parts.append(f"final mass {Measure(units.mass).text(transfer.final_mass, 5)}")
    return ", ".join(parts)


def _rows(samples: Trajectory, rows: np.typing.NDArray[np.intp]) -> Trajectory:
    columns = {each.name: getattr(samples, each.name) for each in fields(samples)}
    return replace(samples, **{k: v[rows] for k, v in columns.items() if v is not None})


def _with_both_sides(transfer: Transfer, samples: Trajectory) -> Trajectory:
    """Return samples that hold the state before each impulse and the state after it."""
    if not transfer.is_impulsive:
        return samples
    places = np.array([np.abs(samples.time - burn.start).argmin() for burn in transfer.burns])
    copies = np.ones(len(samples.time), dtype=int)
    np.add.at(copies, places, 1)
    doubled = _rows(samples, np.repeat(np.arange(len(copies)), copies))
    exhaust_speed = transfer.problem.spacecraft.exhaust_speed
    for row, burn in zip(places + np.arange(len(places)), transfer.burns, strict=True):
        doubled.velocity[row : row + 2] = burn.state[3:6], burn.state[3:6] + impulse_vector(burn)
        doubled.mass[row : row + 2] = burn.state[6] * np.exp([0, -burn.delta_v / exhaust_speed])
    return doubled
