"""A sparse factor for NumPy that takes and gives arrays of values, as the frameworks' do."""

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .._core import pickles as _pickles
from .._core.operands import Array, Gradient, numeric
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.run import run
from .._core.storage import check_analysis, check_values, vectors_hint
from ._analysis import Analysis
from ._rules import SparseRules, factored, on_entries


def _stored_values(analysis: Analysis, name: str, a: Any) -> Array:
    values = numeric(name, a)
    check_values(name, values.shape, len(analysis._stored.indices))
    return values


class ValuesFactor(SparseRules[Array]):
    """The factor of a sparse matrix, from `choldiff.factor_sparse`.

    A sensitivity of Σ has a number for each stored value, in their order. One of the factor has a
    number for each of `values`.
    """

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickles.of_factor(self, "sparse values", analysis=self._analysis, l=self.values)

    def _from_triangle(self, name: str, a: Any) -> Array:
        entries, count = numeric(name, a), self._analysis._columns[1]
        if entries.shape[-1:] != (count,):
            raise ValueError(
                f"{name} has shape {entries.shape}, but the factor has {count} entries"
            )
        return on_entries(self._analysis, Op.SCATTER_ENTRIES, entries)

    def _to_triangle(self, values: Array) -> Array:
        return on_entries(self._analysis, Op.GATHER_ENTRIES, values)

    def _scattered(self, name: str, a: Any, form: Form) -> Array:
        return self._move(
            Op.SCATTER, form, _stored_values(self._analysis, name, a), self._pattern[1]
        )

    def _to_matrix(self, values: Array, form: Form) -> Array:
        return self._move(Op.GATHER, form, values, self._pattern[1])

    def fwd(self, a_dot: ArrayLike) -> Array:
        """Forward mode: how the factor moves when the stored values move by `a_dot`."""
        return self._to_triangle(
            self._sweep(Op.FWD, self._scattered("a_dot", a_dot, Form.TRIANGLE))
        )

    def rev(self, l_bar: ArrayLike, *, gradient: Gradient | Literal["filled"]) -> Array:
        """Reverse mode: from a gradient with respect to `values`, that to Σ at each stored entry.

        `gradient` is "triangle" for that with respect to the stored values, "symmetric" for that
        with respect to a full matrix, or "mirrored". "filled" is T, which lies as `values` do.
        """
        return self._gradient(gradient, l_bar=l_bar)

    def rev_fwd(
        self,
        l_dot: ArrayLike,
        t: ArrayLike,
        l_bar_dot: ArrayLike,
        *,
        gradient: Gradient | Literal["filled"],
    ) -> Array:
        """The step of a Hessian-vector product. `t` is the gradient in the form "filled"."""
        return self._gradient(gradient, l_dot=l_dot, t=t, l_bar_dot=l_bar_dot)

    def selected_inverse(self) -> Array:
        """Σ⁻¹ at each stored entry, in the order of the values."""
        return self._to_matrix(self._run(Op.INVERSE)[0], Form.MIRRORED)

    def selected_inverse_fwd(self, z: ArrayLike, l_dot: ArrayLike) -> Array:
        """The tangent of the selected inverse `z`. That is worked out again, on all of the fill."""
        _stored_values(self._analysis, "z", z)
        return self._to_matrix(self._inverse_fwd(l_dot), Form.MIRRORED)

    def selected_inverse_rev(self, z: ArrayLike, z_bar: ArrayLike) -> Array:
        """The `l_bar` of the selected inverse `z`, from a gradient for each stored number."""
        _stored_values(self._analysis, "z", z)
        return self._inverse_rev(self._scattered("z_bar", z_bar, Form.MIRRORED))


def unpickled(analysis: Analysis, l: Array) -> ValuesFactor:
    return ValuesFactor(analysis, on_entries(analysis, Op.SCATTER_ENTRIES, l))


def factor(analysis: Analysis, values: ArrayLike, jitter: bool) -> ValuesFactor:
    analysis = check_analysis(analysis, np.shape(values))
    a = _stored_values(analysis, "values", values)
    if a.ndim == 1 and analysis._triangle is None:
        analysis._stored.check_reading("values", a)
    return ValuesFactor(analysis, *factored(analysis, a, jitter=jitter))


def matmul(analysis: Analysis, values: ArrayLike, x: ArrayLike) -> Array:
    analysis = check_analysis(analysis, np.shape(values))
    a, vectors, n = _stored_values(analysis, "values", values), numeric("x", x), analysis._stored.n
    if vectors.shape[-2:][:1] != (n,):
        hint = vectors_hint("x", vectors.shape, n)
        raise ValueError(f"x has shape {vectors.shape}, but the matrix is {n}×{n}{hint}")
    matrix = vectors if vectors.ndim > 1 else vectors[:, np.newaxis]
    (y,) = run(Op.MATMUL, analysis._storage, a, matrix, analysis._tree, analysis._entries)
    return y if vectors.ndim > 1 else y[..., 0]
