"""Gain tables as CSV, in the units of the problem."""

import csv
import io

import numpy as np

from orbpack.model.guidance import COMMANDS, DEVIATIONS, Guidance

STATE = ("x", "y", "z", "vx", "vy", "vz", "mass")


def format_gain_table(guidance: Guidance) -> str:
    """Return a heading, and a row for each command at each node of each strategy."""
    nodes, text = guidance.nodes, io.StringIO()
    writer = csv.writer(text)
    gains = [f"{kind}_{name}" for kind in ("gain", "damped") for name in DEVIATIONS]
    writer.writerow(
        ["strategy", "node", "burn", "throttle", "time", *STATE, "command", "nominal", *gains]
    )
    places = (np.column_stack([nodes.time, nodes.state]) + 0.0).tolist()
    for strategy, law in guidance.laws.items():
        numbers = np.dstack([nodes.command[:, :, None], law.gain, law.damped_gain]) + 0.0
        for node, (place, rows) in enumerate(zip(places, numbers.tolist(), strict=True)):
            lead = [strategy, node, int(nodes.burn[node]), int(nodes.throttle[node]), *place]
            writer.writerows([*lead, name, *row] for name, row in zip(COMMANDS, rows, strict=True))
    return text.getvalue()
