"""The work that depends on a pattern alone."""

import sys
from functools import cached_property
from typing import Any, Literal, TypeAlias

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from .. import _choldiff, _pickles
from .._operands import Array
from .._operations import Form, Scheme
from .._storage import Storage
from ._matrices import Sparse, Stored, index_type, matrix

Ordering: TypeAlias = Literal["amd", "metis", "natural"] | ArrayLike | None


def permutation_of(name: str, given: ArrayLike) -> Array:
    rows = np.asarray(given)
    if rows.ndim != 1 or (rows.dtype.kind not in "iu" and rows.size):
        raise ValueError(f"{name} must be a permutation: one axis of integers")
    return rows.astype(np.int64)


class Analysis:
    """An ordering and the pattern of the factor, for every matrix with the entries of `a`.

    `factor_sparse` takes it with the stored values, in NumPy, PyTorch and JAX.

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
        stored = Stored.of("a", a).kept()
        self._start(stored, _choldiff.Analysis(stored.pattern, name, given), limit)

    def _start(self, stored: Stored, inner: _choldiff.Analysis, limit: int | None) -> None:
        self._stored, self._inner, self._limit = stored, inner, limit
        self._storage = Storage(int(Scheme.SPARSE), int(Form.TRIANGLE), inner.size, stored.n)

    def __reduce__(self) -> tuple[Any, ...]:
        pattern = self._stored.fields()
        return _pickles.reduced("analysis", pattern=pattern, perm=self.perm, limit=self._limit)

    @cached_property
    def perm(self) -> Array:
        """The row of the matrix that each row of the factor stands for."""
        rows = self._inner.permutation().astype(np.int64)
        rows.flags.writeable = False
        return rows

    @property
    def factor_pattern(self) -> Sparse:
        """Ones at the entries of the factor of `a[perm][:, perm]`, in sorted columns.

        Its `data` is in the order of a sparse factor's `values`.
        """
        return self._factor_matrix(np.ones(self._columns[1]), self._stored.is_matrix)

    def _factor_matrix(self, values: Array, is_matrix: bool) -> Sparse:
        width = index_type(self._stored.n, len(values))
        indices: tuple[Array, Array] = (
            np.empty(self._stored.n + 1, width),
            np.empty(len(values), width),
        )
        self._inner.write_factor_pattern(indices)
        return matrix(values, *indices, is_matrix)

    def _check_memory(self, item_size: int) -> int:
        return self._inner.check_memory(item_size, self._limit)

    def _places(self, a: Stored, may_lack_entries: bool = False) -> Array:
        """The words for a matrix's entries, in the order of its values."""
        words = self._inner.entries(a.pattern, may_lack_entries)
        return words if a.order is None else words.reshape(-1, 4)[np.argsort(a.order)].ravel()

    @cached_property
    def _tree(self) -> Array:
        return self._inner.tree()

    @cached_property
    def _entries(self) -> Array:
        return self._places(self._stored)

    @cached_property
    def _columns(self) -> tuple[Array, int]:
        """The words for L's own entries, and how many those are."""
        return self._inner.columns()


def of_parts(stored: Stored, inner: _choldiff.Analysis, limit: int | None) -> Analysis:
    analysis = Analysis.__new__(Analysis)
    analysis._start(stored, inner, limit)
    return analysis


def unpickled(pattern: dict[str, Any], perm: Array, limit: int | None) -> Analysis:
    stored = Stored(values=np.empty(0), **pattern)
    return of_parts(stored, _choldiff.Analysis(stored.pattern, "given", perm), limit)


def of_words(n: int, entries: Array, columns: Array) -> Analysis:
    """The analysis that these words came from. Those for L's columns start with its permutation."""
    _, _, rows, cols = entries.reshape(-1, 4).T
    a = scipy.sparse.coo_array((np.ones(len(rows)), (rows, cols)), shape=(n, n))
    return Analysis(a, columns[2 : 2 + n], memory_limit=sys.maxsize)
