"""From SciPy's matrices to checked indices, and back."""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from .. import _choldiff
from .._operands import Array, numeric

try:
    import scipy.sparse
except ImportError as error:
    raise ImportError("choldiff.sparse needs SciPy: pip install 'choldiff[scipy]'") from error

Sparse: TypeAlias = Any


@dataclass(frozen=True)
class Stored:
    """A matrix as the caller stored it, in compressed columns or rows.

    A matrix in another format is sorted by column. `order` then has each value's place in the
    caller's `tocoo().data`.
    """

    n: int
    pointers: Array
    indices: Array
    by_columns: bool
    values: Array
    pattern: _choldiff.Pattern
    order: Array | None
    is_matrix: bool

    @staticmethod
    def of(name: str, a: Sparse) -> "Stored":
        """Checks the indices before SciPy uses them, as it trusts them."""
        if not scipy.sparse.issparse(a):
            raise TypeError(f"{name} is a {type(a).__name__}, but must be a SciPy sparse matrix")
        if len(a.shape) != 2 or a.shape[0] != a.shape[1]:
            raise ValueError(f"{name} has shape {a.shape}, but must be square")
        n, order, is_matrix = a.shape[0], None, scipy.sparse.isspmatrix(a)
        if a.format in ("csc", "csr"):
            # SciPy may keep spare room after the last entry.
            used = slice(a.indptr[-1] if len(a.indptr) else 0)
            pointers, indices, values = a.indptr, a.indices[used], a.data[used]
        else:
            coo = a.tocoo()
            order = np.argsort(coo.col, kind="stable")
            pointers = np.searchsorted(coo.col[order], np.arange(n + 1))
            indices, values = coo.row[order], coo.data[order]
        pointers, indices = (np.array(x, np.int64) for x in (pointers, indices))
        if len(values) != len(indices):
            raise ValueError(f"{name} has {len(indices)} indices, but {len(values)} values")
        by_columns = a.format != "csr"
        pattern = _choldiff.Pattern(n, pointers, indices, by_columns)
        values = numeric(name, values)
        return Stored(n, pointers, indices, by_columns, values, pattern, order, is_matrix)

    def places(self, both_triangles: bool) -> Sparse:
        """Its entries, each once and in sorted columns, and their mirror images too if asked."""
        kind = scipy.sparse.csc_array if self.by_columns else scipy.sparse.csr_array
        ones = np.ones(len(self.indices), bool)
        a = kind((ones, self.indices, self.pointers), shape=(self.n, self.n), copy=True)
        a = scipy.sparse.csc_array(a + a.T if both_triangles else a)
        a.sum_duplicates()
        return a


def matrix(values: Array, pointers: Array, rows: Array, is_matrix: bool) -> Sparse:
    """In compressed columns, with indices of its own."""
    kind = scipy.sparse.csc_matrix if is_matrix else scipy.sparse.csc_array
    narrow = np.int32 if max(len(rows), len(pointers)) < 2**31 else np.int64
    n = len(pointers) - 1
    return kind((values, rows.astype(narrow), pointers.astype(narrow)), shape=(n, n))
