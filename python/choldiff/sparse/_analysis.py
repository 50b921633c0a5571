"""The work that depends on a pattern alone."""

import sys
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .. import _choldiff
from .._operands import Array
from .._structured.operations import Structure
from ._matrices import Sparse, Stored

Ordering: TypeAlias = Literal["amd", "metis", "natural"] | ArrayLike | None


def permutation_of(name: str, given: ArrayLike) -> Array:
    rows = np.asarray(given)
    if rows.ndim != 1 or (rows.dtype.kind not in "iu" and rows.size):
        raise ValueError(f"{name} must be a permutation: one axis of integers")
    return rows.astype(np.int64)


class Analysis:
    """An ordering and the pattern of the factor, for every matrix with the entries of `a`.

    PyTorch and JAX take it with the stored values. For NumPy, `cholesky` makes one.

    `ordering` is "amd" (the default), "metis", "natural" or a permutation. A factor that would take
    more than `memory_limit` bytes with its workspace raises `MemoryError`. The default is 8 GiB.
    """

    def __init__(
        self, a: Sparse, ordering: Ordering = None, *, memory_limit: int | None = None
    ) -> None:
        name, given = "amd", None
        if isinstance(ordering, str):
            if ordering not in ("amd", "metis", "natural"):
                raise ValueError(
                    f'ordering is {ordering!r}, but must be "amd", "metis", "natural" '
                    "or a permutation"
                )
            name = ordering
        elif ordering is not None:
            given = permutation_of("ordering", ordering)
        if memory_limit is not None and memory_limit < 0:
            raise ValueError(f"memory_limit is {memory_limit}, but must not be negative")
        limit = None if memory_limit is None else int(min(memory_limit, sys.maxsize))
        self._start(Stored.of("a", a), name, given, limit)

    def _start(self, stored: Stored, name: str, given: Array | None, limit: int | None) -> None:
        self._stored, self._limit = stored, limit
        self._inner = _choldiff.Analysis(stored.pattern, name, given)
        self._structure = Structure(self._inner, stored.n, (self._inner.size, 1))

    @cached_property
    def perm(self) -> Array:
        """The row of the matrix that each row of the factor stands for."""
        rows = self._inner.permutation()
        rows.flags.writeable = False
        return rows

    def _check_memory(self, item_size: int) -> None:
        self._inner.check_memory(item_size, self._limit)

    def _on(self, entries: _choldiff.Entries, form: str) -> Structure:
        """What moves these entries to and from a triangle."""
        return Structure((entries, form), entries.size, self._structure.shape)

    @cached_property
    def _entries(self) -> _choldiff.Entries:
        return self._inner.entries(False)

    @cached_property
    def _factor_entries(self) -> tuple[_choldiff.Entries, Array, Array]:
        entries = self._inner.entries(True)
        return entries, *entries.compressed()
