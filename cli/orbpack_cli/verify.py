"""`orbpack verify`."""

import json
from typing import TYPE_CHECKING

import click

from . import console

if TYPE_CHECKING:
    from orbpack.guidance.variation import SecondOrder
    from orbpack.model import Transfer

FAILURE = "Not verified"
VERIFIED = "Verified: an independent propagation agrees with the file."


@click.command()
@click.argument("path", metavar="FILE")
@console.json_option
@click.option(
    "--second-order", is_flag=True, help="Also test whether it is a local maximum or a saddle."
)
def verify(path: str, as_json: bool, second_order: bool) -> int:
    """Propagate a stored transfer again, and test it.

    This uses SciPy's integrator, not the solver's. The exit status is 1 if the file's status or
    numbers do not hold. A legacy file need only reach its final orbit through its nodes.
    With --second-order the status is also 1 for a saddle, but not for an inconclusive test.

    \b
    Example:
      orbpack verify leo-to-geo.h5
    """
    from orbpack.formats.hdf5 import ConsistencyError
    from orbpack.verify.verification import verify as verified

    from .outcome import conclude
    from .stored import judged, load_stored

    try:
        stored = load_stored(path)
        stored.require_exact("verify")
        if stored.kind == "hdf5" and (saved := stored.transfer()).status == "failed":
            raise ConsistencyError(
                f"{path}: it is stored as failed: {saved.reason or 'no reason'}."
            )
        transfer = judged(stored, verified)
    except (ConsistencyError, console.NoSolutionError) as error:
        console.print_failure(str(error), as_json, prefix=f"{FAILURE}: ")
        return console.NO_SOLUTION
    if second_order:
        return _conclude_second_order(transfer, as_json)
    status = conclude(transfer, as_json, FAILURE)
    if status == console.SOLVED and not as_json:
        console.print_result(f"\n{VERIFIED}")
    return status


def _conclude_second_order(transfer: "Transfer", as_json: bool) -> int:
    from orbpack.formats.json_result import format_json
    from orbpack.guidance.variation import second_order

    from .outcome import conclude

    result = second_order(transfer)
    if as_json:
        members = json.loads(format_json(transfer)) | {"second_order": vars(result)}
        console.print_result(json.dumps(members, indent=2))
    status = conclude(transfer, False, FAILURE, report=not as_json)
    if status != console.SOLVED:
        return status
    if not as_json:
        console.print_result(_describe(result, transfer))
    if result.verdict == "saddle":
        console.print_failure(f"it is a saddle: {result.detail}.", False, f"{FAILURE}: ")
        return console.NO_SOLUTION
    if result.verdict == "inconclusive":
        console.print_warnings([f"the second-order test is inconclusive: {result.detail}."])
    if not as_json:
        console.print_result(f"\n{VERIFIED}")
    return status


def _describe(result: "SecondOrder", transfer: "Transfer") -> str:
    from .amounts import duration
    from .tables import INDENT, table, wrapped

    verdict = "local maximum" if result.verdict == "maximum" else result.verdict
    rows = []
    if result.margin is not None:
        time = result.conjugate_point
        place = "none" if time is None else f"at time {duration(time, transfer.problem.body)}"
        rows = [
            ("margin", f"{result.margin:g}"),
            ("conjugate point", place),
            ("symmetries removed", str(result.symmetries)),
        ]
    sentence = f"{result.detail[0].upper()}{result.detail[1:]}."
    return "\n".join([f"\nSecond order: {verdict}", *wrapped(sentence, INDENT), *table(rows)])
