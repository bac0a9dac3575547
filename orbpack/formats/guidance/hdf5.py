"""Gain tables, and any simulated flights, as an HDF5 file."""

import os
from typing import Any

from orbpack.model.guidance import COMMANDS, DEVIATIONS, Guidance, Simulation
from orbpack.version import __version__

from ..atomic import write_atomically
from ..hdf5.layout import BURNS, ROOT_UNITS, constants
from ..problem_writer import format_problem
from ..text import StrPath
from ..units import unit_names

GUIDANCE_VERSION = 1  # not `format_version`, which would pass the file off as a result
GAIN_UNITS = "those of the command over those of the deviation: {time} for the clock, otherwise 1"
UNITS = {
    "time": "{time}",
    "state": BURNS["state"].units,
    "command": "1, 1/{time}, {time}",
    "deviation_map": "those of the deviation over those of the state and the time",
    "gain": GAIN_UNITS,
    "damped_gain": GAIN_UNITS,
    "position": "{length}",
    "velocity": "{length}/{time}",
    "mass": "{mass}",
    "thrust": "{mass} {length}/{time}^2",
    "pointing": "deg",
    "element_errors": "{length}, 1, deg",
    "extra_propellant": "{mass}",
    "delay": "{time}",
}


def save_guidance(guidance: Guidance, simulation: Simulation | None, path: StrPath) -> None:
    """Write the file. On ``InputError``, any earlier one at ``path`` is untouched."""
    import h5py

    problem = guidance.transfer.problem
    units = vars(unit_names(problem.body))
    groups: dict[str, Any] = {"nodes": guidance.nodes}
    groups |= {f"gains/{strategy}": law for strategy, law in guidance.laws.items()}
    attributes = {
        "kind": "guidance",
        "guidance_version": GUIDANCE_VERSION,
        "orbpack_version": __version__,
        "problem": format_problem(problem),
        "units": ROOT_UNITS.format_map(units),
        **constants(problem),
        "commands": list(COMMANDS),
        "deviations": list(DEVIATIONS),
        "swing_centre": guidance.swing_centre,
        "steering_limit": guidance.steering_limit,
        "stretch_limit": guidance.stretch_limit,
    }
    if simulation:
        groups["errors"] = simulation.errors
        groups |= {f"dispersion/{name}": each for name, each in simulation.dispersions.items()}
        attributes |= {} if simulation.seed is None else {"seed": simulation.seed}
    # In memory, for the same reasons as a result file.
    with h5py.File(os.urandom(16).hex(), "w", driver="core", backing_store=False) as file:
        file.attrs.update(attributes)
        for group, record in groups.items():
            for name, values in vars(record).items():
                dataset = file.create_dataset(f"{group}/{name}", data=values)
                dataset.attrs["units"] = UNITS.get(name, "1").format_map(units)
        file.flush()
        image = file.id.get_file_image()
    write_atomically(path, image)
