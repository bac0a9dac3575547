"""The quantities of a transfer that are drawn against time."""

from dataclasses import dataclass

import numpy as np

from orbpack.formats.units import unit_names
from orbpack.model import Body, InputError
from orbpack.model.frames import local_components
from orbpack.model.orbit import osculating_elements
from orbpack.model.transfer import law_of
from orbpack.model.vectors import Array
from orbpack.propagation.compiled import compiled
from orbpack.verify.flight import TIME
from orbpack.verify.reflight import propagate_transfer
from orbpack.verify.steering import steering_angle

from .measures import Measure, distance_measure, measure
from .view import View

MOST_ELEMENTS = 12_000  # samples: several to a pixel, and computed in a moment
SLIGHT = 2e-3  # an e or a sin(i) below this leaves its angle to wander without meaning
STEADY = 1e-6  # degrees: an angle that moves less is constant
CLEAR_GAP = 30  # degrees: more than the steering turns between samples
UNBOUND = 50  # times the farthest point of the flight: a larger apoapsis only flattens the curve


@dataclass(frozen=True, eq=False)
class Series:
    """One panel: named curves at the same times, NaN where they break.

    ``level`` is a value to mark with a line, under the name ``level_name``.
    """

    label: str
    time: Array
    curves: dict[str, Array]
    level: float | None = None
    level_name: str = ""


def mass(view: View) -> Series:
    """Return the mass or, for a spacecraft that has none, the delta-v so far."""
    samples, spacecraft = view.samples, view.transfer.problem.spacecraft
    if not spacecraft.uses_propellant:
        return delta_v(view)
    label = Measure(view.units.mass).label("mass")
    # A line far below the curve would flatten it.
    is_near = spacecraft.dry_mass > max(samples.mass.min() - 2 * np.ptp(samples.mass), 0)
    level = spacecraft.dry_mass if is_near else None
    return Series(label, samples.time, {"": samples.mass}, level, "dry mass")


def delta_v(view: View) -> Series:
    transfer, time = view.transfer, view.samples.time
    spacecraft, speed = transfer.problem.spacecraft, measure(view.units.speed, transfer.delta_v)
    if spacecraft.uses_propellant:
        used = spacecraft.exhaust_speed * np.log(spacecraft.mass / view.samples.mass)
    else:
        totals = np.cumsum([0, *(burn.delta_v for burn in transfer.burns)])
        used = np.repeat(totals[view.numbers[0] - 1 : view.numbers[-1] + 1], 2)
        time = np.concatenate([time[:1], view.spans.ravel(), time[-1:]])
    return Series(speed.label("delta-v used"), time, {"": used * speed.factor})


def switching(view: View) -> Series:
    transfer, units = view.transfer, view.units
    if transfer.is_impulsive:
        raise InputError("impulses have no switching function. Use --kind primer.")
    _require_costates(view)
    unit = f"{units.time}/{units.length}"
    if transfer.problem.objective == "time":
        unit = f"{units.time}^2/({units.length}\N{NO-BREAK SPACE}{units.mass})"
    label = Measure(unit).label("switching function")
    return Series(label, view.samples.time, {"": view.samples.switching_function}, 0.0)


def primer(view: View) -> Series:
    """Return the primer's length, on the scale on which thrust pays where it exceeds 1."""
    if view.samples.primer is not None:
        return Series("primer's length", view.samples.time, {"": view.samples.primer}, 1.0)
    _require_costates(view)
    flight = propagate_transfer(view.transfer, compiled)
    order = np.argsort(flight.rows[:, TIME], kind="stable")
    time, length = flight.rows[order, TIME] * flight.units.time, flight.primer[order]
    if view.transfer.problem.objective == "time":
        label, relative, level = "primer's length over its greatest", length / length.max(), None
    else:
        label, relative, level = (
            "primer's length over the threshold",
            length / flight.threshold[order],
            1.0,
        )
    return Series(
        label, view.samples.time, {"": np.interp(view.samples.time, time, relative)}, level
    )


def steering(view: View) -> list[Series]:
    """Return the thrust's angles on the burns: in the orbit's plane and, if it leaves it, out."""
    if view.transfer.is_impulsive:
        raise InputError("an impulse has one direction, which the report gives. Use --kind primer.")
    samples = view.samples
    vectors = samples.position, samples.velocity, samples.thrust_direction
    inward = _uncut(steering_angle(*vectors).round(10), view)  # tangential thrust leaves only noise
    normal = np.degrees(np.arcsin(np.clip(local_components(*vectors)[:, 2], -1, 1)))
    panels = [on_burns(view, "in-plane steering (deg)", inward, jump=180)]
    if np.abs(normal[view.burning]).max() > STEADY**0.5:
        panels.append(on_burns(view, "out-of-plane steering (deg)", normal))
    return panels


def _uncut(angles: Array, view: View) -> Array:
    """Return angles whose jump of 360 degrees lies, if it can, where no burn points."""
    used = np.sort(angles[view.burning])
    gaps = np.diff(used, append=used[0] + 360)
    if gaps[-1] >= CLEAR_GAP or gaps.max() < CLEAR_GAP:
        return angles
    moved = np.where(angles <= used[gaps.argmax()], angles + 360, angles)
    return moved - 360 if np.median(moved[view.burning]) > 270 else moved


def on_burns(view: View, label: str, values: Array, jump: float = np.inf) -> Series:
    """Return a value for each sample as a curve that breaks on the coasts, and at any ``jump``."""
    time, curve = view.samples.time, np.where(view.burning, values, np.nan)
    breaks = np.flatnonzero((view.samples.throttle[:-1] == 0) | (np.abs(np.diff(curve)) > jump))
    broken = np.insert(curve, breaks + 1, np.nan)
    return Series(label, np.insert(time, breaks + 1, time[breaks]), {"": broken})


def elements(view: View) -> list[Series]:
    samples = view.samples
    # Short burns have few of the samples, but nearly all of the change.
    pools = np.arange(len(samples.time)), np.flatnonzero(view.burning)
    picks = (np.linspace(0, len(pool) - 1, min(len(pool), MOST_ELEMENTS)) for pool in pools)
    rows = np.union1d(*(p[k.round().astype(int)] for p, k in zip(pools, picks, strict=True)))
    states = samples.position[rows], samples.velocity[rows]
    return elements_of(view.transfer.problem.body, samples.time[rows], *states)


def elements_of(body: Body, time: Array, position: Array, velocity: Array) -> list[Series]:
    """Return the orbit's size and e, and each of its angles that has a meaning and changes."""
    with np.errstate(divide="ignore"):
        a, e, i, raan, argp = np.transpose(
            [*map(osculating_elements, position, velocity, [body.mu] * len(time))]
        )
    panels = [*_sizes(body, time, position, velocity, a, e), Series("eccentricity", time, {"": e})]
    inclined = np.sin(np.radians(i)) > SLIGHT
    if np.ptp(i) > STEADY:
        panels.append(Series("inclination (deg)", time, {"": i}))
    for label, angle, defined in (
        ("ascending node (deg)", raan, inclined),
        ("argument of periapsis (deg)", argp, (e > SLIGHT) & (inclined | ~inclined.any())),
    ):
        curve = np.full(len(time), np.nan)
        curve[defined] = np.unwrap(angle[defined], period=360)
        if defined.any() and np.ptp(curve[defined]) > STEADY:
            usual = np.median(curve[defined]) if np.ptp(curve[defined]) < 360 else angle[defined][0]
            turns = np.round((usual - 90) / 360)
            panels.append(Series(label, time, {"": curve - 360 * turns}))
    return panels


def _sizes(
    body: Body, time: Array, position: Array, velocity: Array, a: Array, e: Array
) -> list[Series]:
    """Return the apses and a or, if the orbit opens, the distance and the energy."""
    units, radius = unit_names(body), np.linalg.norm(position, axis=1)
    if (e < 1).all() and (a * (1 + e)).max() < UNBOUND * radius.max():
        sizes, more = {"apoapsis": a * (1 + e), "semi-major axis": a, "periapsis": a * (1 - e)}, []
    else:
        energy = (velocity**2).sum(axis=1) / 2 - body.mu / radius
        label = Measure(f"{units.length}^2/{units.time}^2").label("energy")
        sizes, more = {"": radius}, [Series(label, time, {"": energy}, 0.0)]
    length = distance_measure(units.length, max(size.max() for size in sizes.values()))
    curves = {name: size * length.factor for name, size in sizes.items()}
    return [Series(length.label("radius"), time, curves), *more]


def _require_costates(view: View) -> None:
    if not law_of(view.transfer).by_costates:
        raise InputError("its steering is prescribed, with no costates. Use --kind steering.")
