"""The text of every generated file."""

from pathlib import Path

from . import escape, layout, longitude, terms
from .cython_source import HEADER, rates_source, tableau_source
from .hamiltonians import cartesian, chart, equinoctial, fortran_model, reversal

FOLDER = Path(__file__).parents[1] / "orbpack_kernels" / "generated"


def generated() -> dict[str, str]:
    systems = [cartesian(), fortran_model(), equinoctial(), reversal(), chart(), *escape.SYSTEMS]
    systems += [longitude.kepler_coast(), *longitude.fused_systems()]
    engines = "".join(f'    "{name}",\n' for name in terms.unchanged_engines())
    texts = {
        **{f"{system.name}_rates": rates_source(system) for system in systems},
        "chain_rule": f"{longitude.lift_source()}\n\n{longitude.summed_source()}",
        "terms": terms.terms_source(),
        "header": layout.header_source(),
        "layouts": f"{layout.tables_source()}UNCHANGED_ENGINES = (\n{engines})\n",
        "dop853": tableau_source(),
    }
    return {f"{name}.pxi": f"{HEADER}\n{text}" for name, text in texts.items()}
