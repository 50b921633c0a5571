"""A sparse factor, for NumPy and SciPy."""

import sys
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .. import _choldiff
from .._operands import Array
from .._structured.factor import Rules
from .._structured.operations import run
from .._sweeps import Gradient, check_gradient
from ._analysis import Analysis, Ordering, permutation_of
from ._matrices import Sparse, Stored, matrix


def _scattered(analysis: Analysis, a: Stored, kind: str, form: str = "triangle") -> Array:
    on = analysis._on(analysis._inner.place(a.pattern, kind), form)
    return run(on, "scatter", [a.values[:, None]], on.shape)[0]


def _factored(analysis: Analysis, a: Stored) -> "Factor":
    analysis._check_memory(a.values.itemsize)
    (l,) = run(analysis._structure, "factor", [], _scattered(analysis, a, "matrix"))
    return Factor(analysis, a, l)


class Factor(Rules[Sparse]):
    """The factor of a sparse matrix, from `cholesky` or `from_factor`."""

    def __init__(self, analysis: Analysis, a: Stored, l: Array) -> None:
        super().__init__(analysis._structure, l)
        self._analysis, self._a = analysis, a
        self._results: dict[bool, tuple[_choldiff.Entries, Array, Array]] = {}

    @property
    def perm(self) -> Array:
        """The row of the matrix that each row of the factor stands for."""
        return self._analysis.perm

    @cached_property
    def L(self) -> Sparse:
        """A copy of the factor of `a[perm][:, perm]`, in compressed columns."""
        return self._triangle(self._l)

    def refactor(self, a: Sparse) -> "Factor":
        """The factor of another matrix with the same entries, from the same analysis."""
        factor = _factored(self._analysis, Stored.of("a", a))
        if factor._a.pattern == self._a.pattern:
            factor._results = self._results
        return factor

    def _gathered(self, values: Array, places: tuple[Any, Array, Array], form: str) -> Sparse:
        entries, pointers, rows = places
        if values.ndim != 2:
            raise ValueError("a sparse result has no batch axes, and so its operands have none")
        (data,) = run(self._analysis._on(entries, form), "gather", [values], (entries.size, 1))
        return matrix(data[:, 0], pointers, rows, self._a.is_matrix)

    def _values(self, name: str, a: Any) -> Array:
        return _scattered(self._analysis, Stored.of(name, a), "triangle")

    def _matrix_values(self, name: str, a: Any) -> Array:
        return _scattered(self._analysis, Stored.of(name, a), "sensitivity")

    def _triangle(self, values: Array) -> Sparse:
        return self._gathered(values, self._analysis._factor_entries, "triangle")

    def _matrix(self, values: Array, form: str) -> Sparse:
        if form == "filled":
            return self._triangle(values)
        is_full = form != "triangle"
        if is_full not in self._results:
            places = Stored.of("a", self._a.places(is_full))
            entries = self._analysis._inner.place(places.pattern, "matrix")
            self._results[is_full] = entries, places.pointers, places.indices
        return self._gathered(values, self._results[is_full], form)

    def rev(self, l_bar: Sparse, gradient: Gradient | Literal["filled"] = "symmetric") -> Sparse:
        """Reverse mode: from a gradient with respect to `L`, that to `a`, on its pattern.

        `gradient` is "symmetric" for the gradient with respect to a full matrix, or "mirrored" as
        in Murray's paper. Those have both triangles. "triangle" is that with respect to the stored
        values, and is zero where one is not read. "filled" is T, which lies as `L` does.
        """
        check_gradient(gradient, "filled")
        return self._matrix(self._t(l_bar), gradient)

    def rev_fwd(
        self,
        l_dot: Sparse,
        t: Sparse,
        l_bar_dot: Sparse,
        gradient: Gradient | Literal["filled"] = "symmetric",
    ) -> Sparse:
        """The step of a Hessian-vector product. `t` is the gradient in the form "filled"."""
        check_gradient(gradient, "filled")
        return self._matrix(self._t_dot(l_dot, t, l_bar_dot), gradient)

    def selected_inverse(self) -> Sparse:
        """Σ⁻¹ on the pattern of `a`, in both triangles."""
        # It is the gradient of log det Σ. A sweep in place spares two arrays of L's size.
        (t,) = self._run("logdet_rev", [np.ones((1, 1), self._l.dtype)], self._structure.shape)
        _choldiff.on_structure(self._structure.subject, "rev", [self._l[None]], [t[None]])
        return self._matrix(t, "symmetric")

    def selected_inverse_fwd(self, l_dot: Sparse) -> Sparse:
        """The tangent of `selected_inverse`."""
        values = self._values("l_dot", l_dot)
        return self._matrix(self._inverse("_fwd", self._inverse(), values), "mirrored")

    def selected_inverse_rev(self, z_bar: Sparse) -> Sparse:
        """The `l_bar` of `selected_inverse`. Every entry of `z_bar` counts, in either triangle."""
        values = _scattered(self._analysis, Stored.of("z_bar", z_bar), "sensitivity", "mirrored")
        return self._triangle(self._inverse("_rev", self._inverse(), values))


def cholesky(a: Sparse, ordering: Ordering = None, *, memory_limit: int | None = None) -> Factor:
    """Analyses and factors `a`. The other arguments are as for `Analysis`.

    Raises `numpy.linalg.LinAlgError`, with the row at fault, if it is not positive definite.
    """
    analysis = Analysis(a, ordering, memory_limit=memory_limit)
    return _factored(analysis, analysis._stored)


def from_factor(L: Sparse, perm: ArrayLike | None = None) -> Factor:
    """Copies a lower factor of `a[perm][:, perm]` that was computed elsewhere.

    Its pattern must be closed under elimination, and `a` is taken to have the same entries.
    """
    given = Stored.of("L", L)
    analysis, rows = (
        Analysis.__new__(Analysis),
        None if perm is None else permutation_of("perm", perm),
    )
    analysis._start(Stored.of("L", given.places(False)), "factor", rows, sys.maxsize)
    pointers, indices = analysis._entries.compressed()
    a = Stored.of("a", matrix(np.ones(len(indices)), pointers, indices, given.is_matrix))
    factor = Factor(analysis, a, _scattered(analysis, given, "triangle"))
    factor._check_diagonal()
    return factor
