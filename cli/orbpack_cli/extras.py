"""The libraries that only one command needs, and that an installation may lack."""

from importlib.util import find_spec

EXTRAS = {"plot": ("Matplotlib", ["matplotlib"]), "sweep": ("Dask", ["dask", "distributed"])}


def require_extra(extra: str) -> None:
    """Raise ``InputError``, with the command that installs it, if an extra is missing."""
    from orbpack.model import InputError

    library, modules = EXTRAS[extra]
    if not all(map(find_spec, modules)):
        raise InputError(
            f"orbpack {extra} needs {library}, which is not installed. "
            f'In the clone of orbpack, run: pip install ".[{extra}]"'
        )
