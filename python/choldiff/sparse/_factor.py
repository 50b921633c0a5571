"""A sparse factor, for NumPy and SciPy."""

import sys
from dataclasses import replace
from functools import cached_property
from typing import Any, Literal

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike

from .. import _choldiff
from .._core import pickles as _pickles
from .._core.operands import Array, Gradient, real_number
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.run import run
from .._core.storage import band
from ._analysis import Analysis, Ordering, of_parts, permutation_of
from ._matrices import Half, Sparse, Stored, index_type, matrix
from ._rules import SparseRules, factored, on_entries


def _on_fill(analysis: Analysis, name: str, a: Sparse) -> Array:
    """The values of a triangle in the factor's order."""
    columns = Stored.of(name, a).in_columns()
    entries = np.require(columns.values, columns.values.dtype.newbyteorder("="), ["C", "A"])
    values = np.zeros(analysis._storage.values, entries.dtype)
    analysis._inner.add_triangle((columns.pointers, columns.indices), entries, values)
    return values


def _check_one(values: Array) -> None:
    if values.ndim != 1:
        raise ValueError("a sparse result has no batch axes, and so its operands have none")


class Factor(SparseRules[Sparse]):
    """The factor of a sparse matrix, from `cholesky` or `from_factor`."""

    def __init__(self, analysis: Analysis, a: Stored, l: Array) -> None:
        super().__init__(analysis, l)
        # Results are given on the entries of `a`. Their places are kept, with one triangle or both.
        self._a = a
        self._results: dict[bool, tuple[Array, Array, Array]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        pattern = self._a.fields()
        return _pickles.reduced("sparse", analysis=self._analysis, pattern=pattern, l=self.values)

    @property
    def perm(self) -> Array:
        """The row of the matrix that each row of the factor stands for."""
        return self._analysis.perm

    @cached_property
    def L(self) -> Sparse:
        """A copy of the factor of `a[perm][:, perm]`, in compressed columns."""
        return self._to_triangle(self._l)

    def refactor(self, a: Sparse) -> "Factor":
        """The factor of another matrix with some or all of the entries, from the same analysis.

        An entry that is missing is zero. Results are then given on all the analysed entries, as a
        zero has a gradient too.
        """
        analysis, stored = self._analysis, self._analysis._read("a", a, self._a)
        if stored.pattern is self._a.pattern and stored.reading == self._a.reading:
            factor = Factor(analysis, self._a, factored(analysis, stored.values, self._entries)[0])
            factor._results, factor._entries = self._results, self._entries
            return factor
        integers, is_partial = analysis._places(stored)
        whole = replace(analysis._stored, is_matrix=stored.is_matrix)
        l, _ = factored(analysis, stored.values, integers)
        return Factor(analysis, whole if is_partial else stored.kept(), l)

    @cached_property
    def _entries(self) -> Array:
        return self._analysis._places(self._a)[0]

    def _from_triangle(self, name: str, a: Any) -> Array:
        return _on_fill(self._analysis, name, a)

    def _to_triangle(self, values: Array) -> Sparse:
        _check_one(values)
        entries = on_entries(self._analysis, Op.GATHER_ENTRIES, values)
        return self._analysis._factor_matrix(entries, self._a.is_matrix)

    def _from_matrix(self, name: str, a: Sparse, form: Form) -> Array:
        if form == Form.TRIANGLE:
            stored = self._analysis._read(name, a, self._a, is_direction=True)
        else:
            stored = Stored.of(name, a)
        return self._move(Op.SCATTER, form, stored.values, self._analysis._places(stored)[0])

    def _to_matrix(self, values: Array, form: Form) -> Sparse:
        _check_one(values)
        is_full = form != Form.TRIANGLE
        if is_full not in self._results:
            places = replace(Stored.of("a", self._a.places(is_full)), reading=self._a.reading)
            integers, _ = self._analysis._places(places)
            self._results[is_full] = integers, places.pointers, places.indices
        integers, pointers, rows = self._results[is_full]
        width, entries = (
            index_type(self._a.n, len(rows)),
            self._move(Op.GATHER, form, values, integers),
        )
        return matrix(entries, pointers.astype(width), rows.astype(width), self._a.is_matrix)

    def logdet_rev(self, weight: ArrayLike = 1.0) -> Sparse:
        """The `l_bar` of `weight` times `logdet`."""
        # The rule sees only L's diagonal, which is a band. So no second triangle is allocated.
        diagonal = self._diagonal(self._l).astype(self._l.dtype)[np.newaxis, self.perm]
        storage, factor = band(diagonal.shape, True), real_number("weight", weight)
        (bar,) = run(Op.LOGDET_REV, storage, diagonal, factor)
        _check_one(bar[..., 0, :])
        zeros = np.zeros(self._analysis._columns[1], bar.dtype)
        l_bar = self._analysis._factor_matrix(zeros, self._a.is_matrix)
        l_bar.data[l_bar.indptr[:-1]] = bar[0]
        return l_bar

    def fwd(self, a_dot: Sparse) -> Sparse:
        """Forward mode: how the factor moves when Σ moves by `a_dot`."""
        moved = self._from_matrix("a_dot", a_dot, Form.TRIANGLE)
        return self._to_triangle(self._sweep(Op.FWD, moved))

    def rev(self, l_bar: Sparse, gradient: Gradient | Literal["filled"] = "symmetric") -> Sparse:
        """Reverse mode: from a gradient with respect to `L`, that to `a`, on its pattern.

        `gradient` is "symmetric" for the gradient with respect to a full matrix, or "mirrored" as
        in Murray's paper. Those have both triangles. "triangle" is that with respect to the stored
        values, and is zero where one is not read. "filled" is T, which lies as `L` does.
        """
        return self._gradient(gradient, l_bar=l_bar)

    def rev_fwd(
        self,
        l_dot: Sparse,
        t: Sparse,
        l_bar_dot: Sparse,
        gradient: Gradient | Literal["filled"] = "symmetric",
    ) -> Sparse:
        """The step of a Hessian-vector product. `t` is the gradient in the form "filled"."""
        return self._gradient(gradient, l_dot=l_dot, t=t, l_bar_dot=l_bar_dot)

    def selected_inverse(self) -> Sparse:
        """Σ⁻¹ on the pattern of `a`, in both triangles."""
        return self._to_matrix(self._run(Op.INVERSE)[0], Form.MIRRORED)

    def selected_inverse_fwd(self, l_dot: Sparse) -> Sparse:
        """The tangent of `selected_inverse`."""
        return self._to_matrix(self._inverse_fwd(l_dot), Form.MIRRORED)

    def selected_inverse_rev(self, z_bar: Sparse) -> Sparse:
        """The `l_bar` of `selected_inverse`. Every entry of `z_bar` counts, in either triangle."""
        return self._inverse_rev(self._from_matrix("z_bar", z_bar, Form.MIRRORED))


def unpickled(analysis: Analysis, pattern: dict[str, Any], l: Array) -> Factor:
    values = on_entries(analysis, Op.SCATTER_ENTRIES, l)
    return Factor(analysis, Stored(values=np.empty(0), **pattern), values)


def cholesky(
    a: Sparse, ordering: Ordering = None, *, memory_limit: int | None = None, triangle: Half = None
) -> Factor:
    """Analyses and factors `a`. The other arguments are as for `Analysis`.

    Raises `NotPositiveDefinite`, with the row at fault, if it is not positive definite.
    """
    analysis = Analysis(a, ordering, memory_limit=memory_limit, triangle=triangle)
    l, _ = factored(analysis, Stored.of("a", a).values)
    return Factor(analysis, analysis._stored, l)


def from_factor(L: Sparse, perm: ArrayLike | None = None) -> Factor:
    """Copies a lower factor of `a[perm][:, perm]` that was computed elsewhere.

    Its pattern must be closed under elimination, and `a` is taken to have the same entries.
    """
    given, order = Stored.of("L", L), None if perm is None else permutation_of("perm", perm)
    inner = _choldiff.Analysis(
        Stored.of("L", given.places(False)).pattern, "either", "factor", order
    )
    # Σ's entries are in sorted columns, so SciPy keeps their order.
    _, _, rows, columns = inner.entries()[0].reshape(-1, 4).T
    kind = scipy.sparse.csc_matrix if given.is_matrix else scipy.sparse.csc_array
    a = Stored.of("a", kind((np.ones(len(rows)), (rows, columns)), shape=L.shape)).kept()
    analysis = of_parts(a, inner, sys.maxsize)
    factor = Factor(analysis, a, _on_fill(analysis, "L", L))
    factor._check_diagonal()
    return factor
