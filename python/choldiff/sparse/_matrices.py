"""From SciPy's matrices to checked indices, and back."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal, TypeAlias

import numpy as np
import scipy.sparse

from .. import _choldiff
from .._core.operands import Array, caller_level, numeric

Sparse: TypeAlias = Any
Half: TypeAlias = Literal["lower", "upper"] | None


def _coordinates(a: Sparse) -> Sparse:
    """`a.tocoo()`, but with the zeros that are stored on the diagonals of a DIA matrix."""
    if a.format != "dia":
        return a.tocoo()
    numbers = np.arange(1, a.data.size + 1).reshape(a.data.shape)
    coo = scipy.sparse.dia_array((numbers, a.offsets), shape=a.shape).tocoo()
    coo.data = a.data.ravel()[coo.data - 1]
    return coo


@dataclass(frozen=True)
class Stored:
    """A matrix as the caller stored it, in compressed columns or rows.

    A matrix in another format is sorted by column. `order` then has each entry's place in the
    caller's `tocoo().data`, which is how `values` stay. `reading` is the triangle that is read:
    "lower", "upper", or "either" for the lower and whatever it lacks from the upper.
    """

    n: int
    pointers: Array
    indices: Array
    by_columns: bool
    values: Array
    order: Array | None
    is_matrix: bool
    reading: str = "either"

    @staticmethod
    def of(name: str, a: Sparse) -> "Stored":
        """It shares the caller's arrays where it can. The indices are not checked yet."""
        if not scipy.sparse.issparse(a):
            raise TypeError(f"{name} is a {type(a).__name__}, but must be a SciPy sparse matrix")
        if len(a.shape) != 2 or a.shape[0] != a.shape[1]:
            raise ValueError(f"{name} has shape {a.shape}, but must be square")
        n, order, is_matrix = a.shape[0], None, not isinstance(a, scipy.sparse.sparray)
        if a.format in ("csc", "csr"):
            # SciPy may keep spare room after the last entry.
            used = slice(a.indptr[-1] if len(a.indptr) else 0)
            pointers, indices, values = a.indptr, a.indices[used], a.data[used]
        else:
            coo = _coordinates(a)
            order = np.argsort(coo.col, kind="stable")
            pointers = np.searchsorted(coo.col[order], np.arange(n + 1))
            indices, values = coo.row[order], coo.data
        width = np.int32 if pointers.dtype == indices.dtype == np.int32 else np.int64
        pointers, indices = (np.ascontiguousarray(x, width) for x in (pointers, indices))
        if len(values) != len(indices):
            raise ValueError(f"{name} has {len(indices)} indices, but {len(values)} values")
        return Stored(
            n, pointers, indices, a.format != "csr", numeric(name, values), order, is_matrix
        )

    @staticmethod
    def of_sum(terms: Sequence[Sparse]) -> "Stored":
        """Zeros on the lower triangle of a sum of these and a diagonal matrix."""
        if not terms:
            raise ValueError("a is empty, but must have one matrix or more")
        each = [Stored.of(f"a[{k}]", term) for k, term in enumerate(terms)]
        n = each[0].n
        for k, term in enumerate(each):
            if term.n != n:
                raise ValueError(f"a[{k}] is {term.n}×{term.n}, but a[0] is {n}×{n}")
        indices = _choldiff.Pattern.of_sum(n, [term.pattern for term in each])
        narrow: list[Array] = [x.astype(index_type(n, len(indices[1]))) for x in indices]
        pointers, rows = narrow
        return Stored(n, pointers, rows, True, np.zeros(len(rows)), None, each[0].is_matrix)

    @cached_property
    def pattern(self) -> _choldiff.Pattern:
        """Checks the indices, which must come before SciPy uses them, as it trusts them."""
        return _choldiff.Pattern(self.n, (self.pointers, self.indices), self.by_columns)

    def is_like(self, other: "Stored") -> bool:
        """Whether the two store the same entries in the same way."""
        mine, theirs = ((a.pointers, a.indices, a.order) for a in (self, other))
        are_equal = all(map(np.array_equal, mine, theirs))  # type: ignore[arg-type]
        return are_equal and (self.by_columns, self.is_matrix) == (
            other.by_columns,
            other.is_matrix,
        )

    def sorted(self, values: Array) -> Array:
        """Values in the caller's order, as a contiguous array in that of `indices`."""
        values = values if self.order is None else values[self.order]
        return np.require(values, values.dtype.newbyteorder("="), ["C", "A"])

    def reading_of(self, name: str, values: Array, is_direction: bool = False) -> str | None:
        """The triangle that holds these values, with a warning if both do and they disagree."""
        values = self.sorted(values)
        if entry := self.pattern.asymmetry(values, is_direction):
            i, j = entry
            warnings.warn(
                f"{name} is not symmetric or Hermitian: entries [{i}, {j}] and [{j}, {i}] "
                "disagree. An entry above the diagonal is read only if its mirror image is not "
                'stored. To read one triangle alone, analyse with triangle="lower" or "upper".',
                RuntimeWarning,
                stacklevel=caller_level(),
            )
        return self.pattern.reading(values)

    def check_reading(self, name: str, values: Array) -> None:
        """Warns unless these values are in the triangle that is read."""
        if self.reading_of(name, values) == "upper" != self.reading:
            warnings.warn(
                f"{name} are zero below the diagonal and not above it, but the lower triangle is "
                'read. To read the upper one, analyse with triangle="upper".',
                RuntimeWarning,
                stacklevel=caller_level(),
            )

    def holding(self, values: Array, reading: str) -> "Stored":
        """Other values for the same entries, whose indices are not checked again."""
        other = replace(self, values=values, reading=reading)
        vars(other)["pattern"] = self.pattern
        return other

    def kept(self) -> "Stored":
        """Its indices alone, in arrays that the caller cannot change."""
        own = {"pointers": self.pointers.copy(), "indices": self.indices.copy()}
        kept = self.holding(np.empty(0), self.reading)
        vars(kept).update(own)
        return kept

    def fields(self) -> dict[str, Any]:
        """What a pickle holds of it."""
        names = "n", "pointers", "indices", "by_columns", "order", "is_matrix", "reading"
        return {name: getattr(self, name) for name in names}

    def in_columns(self) -> "Stored":
        """The same matrix in compressed columns, with its values in their order."""
        if self.by_columns:
            return (
                self
                if self.order is None
                else replace(self, values=self.values[self.order], order=None)
            )
        _ = self.pattern
        a = scipy.sparse.csr_array((self.values, self.indices, self.pointers), shape=(self.n,) * 2)
        return Stored.of("a", a.tocsc())

    def places(self, both_triangles: bool) -> Sparse:
        """Its entries, each once and in sorted columns, and their mirror images too if asked."""
        _ = self.pattern
        kind = scipy.sparse.csc_array if self.by_columns else scipy.sparse.csr_array
        ones = np.ones(len(self.indices), bool)
        a = kind((ones, self.indices, self.pointers), shape=(self.n, self.n), copy=True)
        a = scipy.sparse.csc_array(a + a.T if both_triangles else a)
        a.sum_duplicates()
        return a


def index_type(n: int, entries: int) -> type:
    """What SciPy would choose."""
    return np.int32 if max(n + 1, entries) < 2**31 else np.int64


def matrix(values: Array, pointers: Array, rows: Array, is_matrix: bool) -> Sparse:
    """In compressed columns. It keeps the arrays that it is given."""
    kind = scipy.sparse.csc_matrix if is_matrix else scipy.sparse.csc_array
    return kind((values, rows, pointers), shape=(len(pointers) - 1,) * 2)
