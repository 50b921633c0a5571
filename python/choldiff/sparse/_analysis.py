"""The work that depends on a pattern alone."""

import importlib
import sys
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal, TypeAlias

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from .. import _choldiff
from .._core import pickles as _pickles
from .._core.operands import Array, numeric
from .._core.operations import Scheme
from .._core.storage import Storage
from ._matrices import Half, Sparse, Stored, index_type, matrix

Ordering: TypeAlias = Literal["amd", "metis", "auto", "natural"] | ArrayLike | None


def permutation_of(name: str, given: ArrayLike) -> Array:
    rows = np.asarray(given)
    if rows.ndim != 1 or (rows.dtype.kind not in "iu" and rows.size):
        raise ValueError(f"{name} must be a permutation: one axis of integers")
    return rows.astype(np.int64)


class Analysis:
    """An ordering and the pattern of the factor, for every matrix with the entries of `a`.

    `a` is a matrix, or a list of them. For a list, the pattern is the lower triangle of any sum of
    those and a diagonal matrix. `values` turns each term into an array, a model is arithmetic on
    those arrays, and `factor_sparse` takes the result, in NumPy, PyTorch and JAX.

    >>> import choldiff, scipy.sparse
    >>> r = scipy.sparse.csr_array([[1.0, -1, 0], [-1, 2, -1], [0, -1, 1]])
    >>> analysis = Analysis([r])
    >>> values = 2 * analysis.values(r)  # Σ = 2R + diag(1, 0, 3)
    >>> values[analysis.diagonal] += [1, 0, 3]
    >>> choldiff.factor_sparse(analysis, values).solve([1, 0, 3]).round(12)
    array([1., 1., 1.])

    Print an analysis for its order, the fill and the flops of its factor, and its ordering.

    `ordering` is "amd" (the default), "metis", "auto", "natural" or a permutation. "auto" tries
    METIS if AMD's factor is costly, and keeps the better. A factor that would take
    more than `memory_limit` bytes with its workspace raises `MemoryError`. The default is 8 GiB.

    `triangle` is "lower" or "upper" to read that triangle of every matrix, and ignore the other.
    Without it, a matrix whose triangles disagree gives a `RuntimeWarning`.
    """

    _nonzeros: "Analysis | None"

    def __init__(
        self,
        a: Sparse | Sequence[Sparse],
        ordering: Ordering = None,
        *,
        memory_limit: int | None = None,
        triangle: Half = None,
    ) -> None:
        name, given = "amd", None
        if isinstance(ordering, str):
            if ordering not in ("amd", "metis", "auto", "natural"):
                raise ValueError(
                    f'ordering is {ordering!r}, but must be "amd", "metis", "auto", "natural" '
                    "or a permutation"
                )
            name = ordering
        elif ordering is not None:
            given = permutation_of("ordering", ordering)
        if memory_limit is not None and memory_limit < 0:
            raise ValueError(f"memory_limit is {memory_limit}, but must not be negative")
        limit = None if memory_limit is None else int(min(memory_limit, sys.maxsize))
        if triangle not in (None, "lower", "upper"):
            raise ValueError(f'triangle is {triangle!r}, but must be "lower", "upper" or None')
        is_list = isinstance(a, Sequence)
        stored = Stored.of_sum(a) if isinstance(a, Sequence) else Stored.of("a", a)
        reading = (
            "either" if is_list else triangle or stored.reading_of("a", stored.values) or "either"
        )
        stored = stored.holding(stored.values, reading).kept()
        inner = _choldiff.Analysis(stored.pattern, reading, name, given)
        self._start(stored, inner, limit, triangle)
        if (
            not isinstance(a, Sequence)
            and a.format == "dia"
            and (coo := a.tocoo()).nnz < len(stored.indices)
        ):
            nonzeros = Stored.of("a", coo).holding(coo.data, reading).kept()
            self._nonzeros = of_parts(nonzeros, inner, limit, triangle)

    def _start(
        self, stored: Stored, inner: _choldiff.Analysis, limit: int | None, triangle: Half = None
    ) -> None:
        self._stored, self._inner, self._limit, self._triangle = stored, inner, limit, triangle
        # `tocoo` drops the zeros of a DIA matrix. This analysis is for the values it leaves.
        self._nonzeros = None
        self._storage = Storage(int(Scheme.SPARSE), order=stored.n, values=inner.size)

    def __repr__(self) -> str:
        return f"<Analysis: {self._inner}>"

    def __reduce__(self) -> tuple[Any, ...]:
        fields = {"perm": self.perm, "limit": self._limit, "triangle": self._triangle}
        nonzeros = self._nonzeros and self._nonzeros._stored.fields()
        return _pickles.reduced(
            "analysis", pattern=self._stored.fields(), nonzeros=nonzeros, **fields
        )

    def _for_values(self, shape: tuple[Any, ...]) -> "Analysis":
        """The analysis whose entries an array of this shape has the values of."""
        other = self._nonzeros
        return other if other and shape[-1:] == (len(other._stored.indices),) else self

    def values(self, a: Sparse) -> Array:
        """The Hermitian matrix `a`, in the order that `factor_sparse` takes, with zeros where it
        has no entry. It may be stored in any way. An entry outside the pattern raises `ValueError`.
        """
        own, given = self._stored, Stored.of("a", a)
        reading = self._triangle or given.reading_of("a", given.values) or "either"
        values = own.pattern.values_of(given.pattern, reading, given.sorted(given.values))
        return values if own.order is None else values[np.argsort(own.order)]

    @property
    def diagonal(self) -> Array:
        """Where each diagonal entry lies among the values."""
        places, order = self._stored.pattern.diagonal().astype(np.int64), self._stored.order
        return places if order is None else order[places]

    def matrix(self, values: ArrayLike) -> Sparse:
        """The Hermitian matrix of these values, with both triangles, in compressed columns."""
        own, given = self._stored, numeric("values", values)
        if given.shape != own.indices.shape:
            raise ValueError(f"values has shape {given.shape}, but must be {own.indices.shape}")
        both = own.places(both_triangles=True)
        entries = Stored.of("a", both).pattern.values_of(
            own.pattern, own.reading, own.sorted(given)
        )
        return matrix(entries, both.indptr, both.indices, own.is_matrix)

    def matmul_sparse(self, values: Any, x: Any) -> Any:
        """Σx, by the `matmul_sparse` of NumPy, PyTorch or JAX, whichever the arrays belong to."""
        owners = {
            kind.__module__.partition(".")[0] for a in (values, x) for kind in type(a).__mro__
        }
        name = ".torch" if "torch" in owners else ".jax" if owners & {"jax", "jaxlib"} else ""
        return importlib.import_module(f"choldiff{name}").matmul_sparse(self, values, x)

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

    def _read(self, name: str, a: Sparse, like: Stored, is_direction: bool = False) -> Stored:
        """A matrix, with the triangle to read. It shares the indices of `like` if it can."""
        stored = Stored.of(name, a)
        base = like if stored.is_like(like) else stored
        reading = self._triangle or base.reading_of(name, stored.values, is_direction)
        return base.holding(stored.values, reading or base.reading)

    def _places(self, a: Stored) -> tuple[Array, bool]:
        """The integers for a matrix's entries, in its values' order, and whether it lacks any."""
        integers, is_partial = self._inner.entries(a.pattern, a.reading)
        if a.order is not None:
            integers = integers.reshape(-1, 4)[np.argsort(a.order)].ravel()
        return integers, is_partial

    @cached_property
    def _tree(self) -> Array:
        return self._inner.tree()

    @cached_property
    def _entries(self) -> Array:
        return self._places(self._stored)[0]

    @cached_property
    def _columns(self) -> tuple[Array, int]:
        """The integers for L's own entries, and how many those are."""
        return self._inner.columns()


def of_parts(
    stored: Stored, inner: _choldiff.Analysis, limit: int | None, triangle: Half = None
) -> Analysis:
    analysis = Analysis.__new__(Analysis)
    analysis._start(stored, inner, limit, triangle)
    return analysis


def unpickled(
    pattern: dict[str, Any],
    perm: Array,
    limit: int | None,
    triangle: Half = None,
    nonzeros: dict[str, Any] | None = None,
) -> Analysis:
    stored = Stored(values=np.empty(0), **pattern)
    inner = _choldiff.Analysis(stored.pattern, stored.reading, "given", perm)
    analysis = of_parts(stored, inner, limit, triangle)
    if nonzeros is not None:
        analysis._nonzeros = of_parts(
            Stored(values=np.empty(0), **nonzeros), inner, limit, triangle
        )
    return analysis


def of_pattern(n: int, entries: Array, columns: Array) -> Analysis:
    """An analysis like the one that these integers came from.

    Those for L's columns start with its permutation, and an entry that is not read has a flag.
    """
    flags, _, rows, cols = entries.reshape(-1, 4).T
    is_read = flags & 4 == 0
    has_lower, has_upper = is_read[rows > cols].any(), is_read[rows < cols].any()
    triangle: Half = None if has_lower and has_upper else "upper" if has_upper else "lower"
    a = scipy.sparse.coo_array((np.zeros(len(rows)), (rows, cols)), shape=(n, n))
    return Analysis(a, columns[2 : 2 + n], memory_limit=sys.maxsize, triangle=triangle)
