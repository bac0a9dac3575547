"""`orbpack mpm2d3d`, `mp2bnd` and `bnd2mbcm`: each is one read and one write."""

import click

from orbpack.legacy.formats.recognition import Kind

from .. import console
from ..inputs import load_guess
from ..legacy_files import write_guess
from ..outputs import require_usable

HELP = """Convert {source}, or FILE, to {target}.

FILE may also be any other guess, an HDF5 result or a YAML problem.

\b
Example:
  orbpack {name}
"""


def _converter(name: str, source: str, given: Kind, target: str, wanted: Kind) -> click.Command:
    @click.command(name, help=HELP.format(name=name, source=source, target=target))
    @click.argument("path", metavar="[FILE]", default=source)
    @click.option(
        "-o", "--output", metavar="OUT", default=target, help=f"Write this, not {target}."
    )
    def convert(path: str, output: str) -> int:
        # The Modified Patched Method's files count only their multipliers, so these do too.
        guess = load_guess(path, given, from_multipliers=True)
        require_usable(output, guess.path, "input")
        write_guess(guess, wanted, output)
        console.print_result(f"Converted {guess.path} to {output}.")
        return console.SOLVED

    return convert


mpm2d3d = _converter("mpm2d3d", "MPM2D.GUESS", "pat2d", "MPM3D.GUESS", "pat3d")
mp2bnd = _converter("mp2bnd", "MPM3D.GUESS", "pat3d", "BND3D.GUESS", "bnd3d")
bnd2mbcm = _converter("bnd2mbcm", "BND3D.GUESS", "bnd3d", "MBCM3D.GUESS", "mbcm3d")
