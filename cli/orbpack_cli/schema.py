"""`orbpack schema`."""

import click

from . import console
from .signals import uninterrupted


@click.command()
@click.option("-o", "--output", metavar="OUT.json", help="Write it to this file instead.")
def schema(output: str | None) -> int:
    """Print the JSON Schema of the problem file.

    An editor with a YAML language server uses it for a file whose first line is
    "# yaml-language-server: $schema=problem.schema.json".

    \b
    Example:
      orbpack schema -o problem.schema.json
    """
    from orbpack.formats.atomic import write_atomically
    from orbpack.formats.problem_schema import format_schema

    if output is None:
        console.print_result(format_schema().rstrip())
    else:
        with uninterrupted():
            write_atomically(output, format_schema().encode())
    return console.SOLVED
