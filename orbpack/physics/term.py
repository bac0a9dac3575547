"""What every kind that has a formula shares: its parameters, which the kernel takes by name."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from orbpack.model.vectors import Array
from orbpack_kernels.terms import packed


@dataclass(frozen=True, eq=False)
class Term:
    """A kind whose fields are the parameters of its formula: each a ``float`` or a ``Vector``.

    ``keys`` are those of the problem file that it honours.
    """

    keys: ClassVar[tuple[str, ...]] = ()

    @property
    def parameters(self) -> dict[str, float | Array]:
        return {each.name: getattr(self, each.name) for each in fields(self)}

    @cached_property
    def packed(self) -> list[float]:
        """The kind and its parameters, as one entry in the kernel's list of terms."""
        return packed(type(self).__name__, self.parameters)

    def turned(self, axes: Array) -> Self:
        """Return the same in the frame whose axes are these rows."""
        vectors = {n: axes @ v for n, v in self.parameters.items() if isinstance(v, np.ndarray)}
        return replace(self, **vectors) if vectors else self
