"""Rewrite the generated parts of the compiled core."""

from pathlib import Path

from . import escape, longitude
from .cython_source import rates_source, tableau_source
from .forces import perturbations
from .hamiltonians import cartesian, chart, equinoctial, reversal

FOLDER = Path(__file__).parents[1] / "orbpack_kernels" / "generated"

SYSTEMS = cartesian(), cartesian(perturbations, "perturbed"), equinoctial(), reversal(), chart()

for system in (*SYSTEMS, *escape.SYSTEMS, *longitude.SYSTEMS):
    (FOLDER / f"{system.name}_rates.pxi").write_text(rates_source(system))
(FOLDER / "dop853.pxi").write_text(tableau_source())
