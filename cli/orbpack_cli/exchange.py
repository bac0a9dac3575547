"""The part of `orbpack export` that writes CSV, OEM and OPM."""

from collections.abc import Callable, Mapping
from datetime import datetime
from pathlib import Path
from typing import TypeVar

from orbpack.formats.atomic import write_atomically
from orbpack.formats.exchange import reference as references
from orbpack.formats.exchange.oem import format_oem
from orbpack.formats.exchange.opm import format_opm, manoeuvres_of
from orbpack.formats.exchange.reference import UNKNOWN, Reference
from orbpack.formats.exchange.samples_csv import format_averaged_csv, format_csv
from orbpack.formats.exchange.utc import in_utc, require_datable
from orbpack.formats.text import quoted
from orbpack.model import InputError, Problem, Trajectory, Transfer
from orbpack.model.ephemeris import UnitSizes
from orbpack.model.keys import require_honoured
from orbpack.model.problem import uses_local_time
from orbpack.numerics.errors import NumericalError
from orbpack.propagation.ephemeris import ephemeris, largest_jump
from orbpack.verify.checks import KEYS

from . import console
from .signals import uninterrupted
from .solution import estimate_in, load_result, solution_in

# A file holds the flight that the checks make, whatever its forces, ends and limits.
HONOURED = KEYS
PLACEHOLDER_EPOCH = datetime(2000, 1, 1, 12)
METRE = 1e-3  # km
NOTABLE_SPREAD = 1.0  # degrees of steering within a burn

Options = Mapping[str, str | None]
Value = TypeVar("Value")


def export_exchange(path: str, kind: str, output: str, options: Options) -> None:
    """Write the solution in ``path``. ``options`` has the text of each option, by its name."""
    stored = load_result(path)
    if kind != "csv":
        stored.require_exact(f"an {kind.upper()}")
    if (estimate := estimate_in(stored)) and estimate.averaged:
        reference = _reference(estimate, Path(path).stem, options)
        _write(output, format_averaged_csv(estimate.problem, estimate.averaged, reference))
        return
    transfer, samples = solution_in(stored)
    with console.naming(path):
        require_honoured(transfer.problem, HONOURED, "export")
    reference = _reference(transfer, Path(path).stem, options)
    if kind == "csv":
        text, warnings = format_csv(transfer, samples, reference), list[str]()
    else:
        try:
            text, warnings = _message(kind, transfer, samples, reference, options)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
    _write(output, text)
    console.print_warnings(warnings)


def _write(output: str, text: str) -> None:
    # Excel takes a file with no byte-order mark to be in the local code page.
    data = text.encode("ascii" if text.isascii() else "utf-8-sig")
    with uninterrupted():
        write_atomically(output, data)


def _reference(transfer: Transfer, name: str, options: Options) -> Reference:
    problem = transfer.problem
    sizes = _parsed(options, "units", references.parse_sizes)
    if problem.body.physical_units:
        if sizes:
            raise InputError("--units: this problem is in km, kg and s already. Leave it out.")
        sizes = UnitSizes()
    epoch = _epoch(problem, _parsed(options, "epoch", _parse_epoch))
    if sizes is None and options["epoch"]:
        raise InputError("--epoch: dates need the size of the problem's units. Add --units.")
    if epoch and sizes:
        require_datable(epoch, transfer.transfer_time * sizes.time)
    center = (options["center"] or "").strip().upper() or references.center_of(problem, sizes)
    _parsed(options, "frame", references.require_inertial)
    frame = options["frame"] or references.default_frame(problem, center)
    name, identifier = options["name"] or name, options["object_id"] or UNKNOWN
    held = epoch if _is_of_epoch(problem, frame) else None
    return Reference(name, identifier, center, frame, epoch if sizes else None, sizes, held)


def _is_of_epoch(problem: Problem, frame: str) -> bool:
    return uses_local_time(problem) and bool(references.DATED_FRAMES.match(frame.strip()))


def _parsed(options: Options, name: str, parse: Callable[[str], Value]) -> Value | None:
    text = options[name]
    try:
        return None if text is None else parse(text)
    except InputError as error:
        raise InputError(f"--{name}: {error.reason}") from None


def _parse_epoch(text: str) -> datetime:
    try:
        return in_utc(datetime.fromisoformat(text.upper().removesuffix("UTC").strip()))
    except (ValueError, OverflowError):
        raise InputError(
            f"expected a date as 2030-01-31T12:00:00Z, found {quoted(text)}."
        ) from None


def _epoch(problem: Problem, given: datetime | None) -> datetime | None:
    stated = problem.epoch and in_utc(problem.epoch)
    if problem.forces.eclipse and given and given != stated:
        raise InputError("--epoch: the eclipses are those of the problem's epoch. Leave it out.")
    if uses_local_time(problem) and given and given != stated:
        raise InputError(
            "--epoch: the node of an ltan is that of the problem's epoch. Leave it out."
        )
    return given or stated


def _message(
    kind: str, transfer: Transfer, samples: Trajectory, reference: Reference, options: Options
) -> tuple[str, list[str]]:
    """Return an OEM or an OPM, and the warnings that its reader needs."""
    sizes = reference.sizes
    if sizes is None:
        raise InputError(
            f"an {kind.upper()} is in km, kg and s, and this problem has its own units. "
            "Give their sizes, as in --units 6600km,kg,849.3s."
        )
    if reference.center == UNKNOWN:
        raise InputError("the body has no name, and no planet has its mu. Add --center.")
    comments, warnings = [], []
    if reference.epoch is None:
        comments.append("The problem has no epoch, so the dates are placeholders.")
        warnings.append(
            f"the problem has no epoch, so it departs at {PLACEHOLDER_EPOCH} UTC. Add --epoch."
        )
    if uses_local_time(transfer.problem):
        if not reference.frame_epoch:
            warnings.append(
                "with ltan the states are in the equator and equinox of the epoch, and --frame "
                "does not rotate them. Leave it out."
            )
    elif not options["frame"] and reference.frame != references.EARTH_FRAME:
        warnings.append(
            "the frame of the problem's elements is not known, and other tools will not "
            "recognise the name that it was given. Add --frame, as in --frame ICRF."
        )
    epoch = reference.epoch or PLACEHOLDER_EPOCH
    require_datable(epoch, transfer.transfer_time * sizes.time)
    if kind == "opm":
        warnings += _opm_warnings(transfer, samples)
        return format_opm(transfer, samples, reference, epoch, comments), warnings
    try:
        segments = ephemeris(transfer, sizes)
    except NumericalError as error:
        raise console.NoSolutionError(f"the transfer cannot be propagated: {error}.") from None
    if not segments:
        raise InputError("the transfer takes no time, so it has no ephemeris. Export an OPM.")
    if (jump := largest_jump(segments)) > METRE:
        warnings.append(f"the transfer's arcs meet only to {jump / METRE:.3g} m.")
    return format_oem(transfer, segments, reference, epoch, comments), warnings


def _opm_warnings(transfer: Transfer, samples: Trajectory) -> list[str]:
    if not transfer.problem.spacecraft.uses_propellant:
        raise InputError(
            "an OPM states the mass that each manoeuvre uses. "
            "Give the problem a spacecraft with mass and isp, or export an OEM."
        )
    spread = max((each.spread for each in manoeuvres_of(transfer, samples)), default=0.0)
    warnings = []
    if spread >= NOTABLE_SPREAD:
        warnings.append(
            f"an OPM holds one direction for each burn, and the thrust strays from it by up to "
            f"{spread:.3g} degrees. An OEM has the exact trajectory."
        )
    if (share := transfer.problem.spacecraft.duty_cycle) < 1 and not transfer.is_impulsive:
        warnings.append(
            f"with spacecraft.duty_cycle, each manoeuvre's length is that for {share:g} of the "
            "thrust. At full thrust the engine must rest for part of it."
        )
    return warnings
