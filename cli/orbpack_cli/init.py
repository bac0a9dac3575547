"""`orbpack init`."""

import os
import textwrap
from pathlib import Path
from shlex import quote

import click

from . import console
from .signals import uninterrupted
from .tables import WIDTH, table

# The examples to start from. Any other file of `configs/` may be named too.
FEATURED = {
    "tutorial": "five burns between two circles, in scaled units",
    "leo-to-geo": "an upper stage from a parking orbit to geostationary orbit",
    "deadline-j2": "the same stage against a deadline, with Earth's oblateness",
    "free-elements": "raise an apogee, leaving the other elements to the optimiser",
    "electric-gto-to-geo": "a low-thrust spiral of least propellant",
    "rendezvous": "from Earth's position and velocity to Mars's, in a given time",
    "impulse": "two impulses between inclined ellipses, in a given time",
    "escape": "from geostationary orbit to escape energy in the least time",
}


@click.command()
@click.argument("name", required=False)
@click.option(
    "-o", "--output", metavar="OUT.yaml", help="The file, by default NAME.yaml; - prints it."
)
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
def init(name: str | None, output: str | None, force: bool) -> int:
    """Write a commented problem file to start from.

    With no NAME, list the examples.

    \b
    Example:
      orbpack init leo-to-geo
      orbpack solve leo-to-geo.yaml
    """
    if name is None:
        if output is not None:
            raise click.UsageError("-o needs the NAME of an example.")
        console.print_result(_listing())
        return console.SOLVED

    from orbpack.formats.atomic import write_atomically
    from orbpack.model import InputError

    source = _find(name)
    text = _with_other_keys(source.read_text(encoding="utf-8"))
    if output == "-":
        console.print_result(text.rstrip())
        return console.SOLVED
    output = source.name if output is None else output
    if os.path.lexists(output) and not (force or Path(output).is_dir()):
        raise InputError(f"{output}: it exists. Give -o another name, or --force to replace it.")
    with uninterrupted():
        write_atomically(output, text.encode())
    run = f"orbpack {command_for(source)} {quote(output)}"
    console.print_result(f"Wrote {output}. To solve it: {run} -o {source.stem}.h5")
    return console.SOLVED


def examples() -> dict[str, Path]:
    """Return the files of `configs/`, which a build copies into this package."""
    folder = Path(__file__).parent / "examples"
    if not folder.is_dir():  # running from the clone
        folder = Path(__file__).parents[2] / "configs"
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}


def command_for(example: Path) -> str:
    from orbpack.formats.problem_file import load_problem

    if load_problem(example).final_energy is not None:
        return "escape"
    return "impulse" if "impulse" in example.stem else "solve"


def _listing() -> str:
    others = ", ".join(name for name in examples() if name not in FEATURED)
    return "\n".join(
        [
            "Examples, for orbpack init NAME:",
            *table(list(FEATURED.items())),
            "",
            *textwrap.wrap(f"Reference cases: {others}.", WIDTH, break_on_hyphens=False),
        ]
    )


def _find(name: str) -> Path:
    from difflib import get_close_matches

    from orbpack.formats.text import quoted
    from orbpack.model import InputError

    known, key = examples(), name.strip().lower().replace("_", "-").removesuffix(".yaml")
    if key in known:
        return known[key]
    near = [each for each in FEATURED if key and key in each] or get_close_matches(key, known, n=1)
    hint = f"Did you mean {' or '.join(near)}? " if near else ""
    raise InputError(f"no example is named {quoted(name)}. {hint}For the list, run: orbpack init")


def _with_other_keys(text: str) -> str:
    """Return an example with a closing comment on the keys that it does not use."""
    from orbpack.formats.problem_file import KEYS
    from orbpack.formats.problem_schema import MEANINGS

    unused = [(key, MEANINGS[key]) for key in KEYS if f"\n{key}:" not in f"\n{text}"]
    return "\n".join([text, "# Other keys:", *(f"# {line}" for line in table(unused)), ""])
