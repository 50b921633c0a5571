"""What the two sparse factors of NumPy share."""

from typing import Any

from .._core.operands import Array, form_of
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.run import factored as factor_with
from .._core.run import run
from .._numpy.factor import Rules, Triangle
from ._analysis import Analysis


def on_entries(analysis: Analysis, operation: Op, a: Array) -> Array:
    """From a triangle's values to its entries in sorted columns, or back."""
    integers, count = analysis._columns
    return run(operation, analysis._storage._replace(entries=count), a, analysis._tree, integers)[0]


def factored(
    analysis: Analysis, values: Array, entries: Array | None = None, jitter: bool = False
) -> tuple[Array, Any]:
    """The values of L and its jitter, from those of Σ at `entries`, or at the analysed entries."""
    threads = analysis._check_memory(values.itemsize)
    pattern = analysis._tree, analysis._entries if entries is None else entries
    return factor_with(analysis._storage, values, *pattern, jitter=jitter, threads=threads)


class SparseRules(Rules[Triangle]):
    """A sparse factor."""

    def __init__(self, analysis: Analysis, l: Array, added: Any = 0.0) -> None:
        super().__init__(analysis._storage, l, added, analysis._tree, analysis._entries)
        self._analysis = analysis

    def _to_matrix(self, values: Array, form: Form) -> Triangle:
        """A Hermitian matrix on the entries of Σ, in the caller's form."""
        raise NotImplementedError

    def _to_gradient(self, operation: Op, form: Form, *vectors: Array) -> list[Any]:
        *values, t, vectors_bar = self._run(operation, *vectors)
        return [*values, self._to_matrix(t, form), vectors_bar]

    @property
    def values(self) -> Array:
        """A copy of the factor's entries, in the order of `analysis.factor_pattern`."""
        return on_entries(self._analysis, Op.GATHER_ENTRIES, self._l)

    def _move(self, operation: Op, form: Form, a: Array, entries: Array) -> Array:
        """From the entries of a matrix to the factor's pattern, or back."""
        return run(operation, self._storage.in_form(form), a, self._analysis._tree, entries)[0]

    def _sweep(self, operation: Op, spare: Array) -> Array:
        """It overwrites `spare` if it can, as another array of that size may be all memory."""
        fits = (spare.shape, spare.dtype) == (self._l.shape, self._l.dtype)
        operands = self._l, spare, *self._pattern
        threads = self._analysis._check_memory(self._l.itemsize)
        return run(operation, self._storage, *operands, in_place=fits, threads=threads)[0]

    def _inverse_fwd(self, l_dot: Any) -> Array:
        """The tangent of Σ⁻¹ on the whole of the factor's pattern."""
        moved = self._from_triangle("l_dot", l_dot)
        return self._run(Op.INVERSE_FWD, *self._run(Op.INVERSE), moved)[0]

    def _inverse_rev(self, z_bar: Array) -> Triangle:
        """The `l_bar` of the same."""
        return self._to_triangle(self._run(Op.INVERSE_REV, *self._run(Op.INVERSE), z_bar)[0])

    def _gradient(self, gradient: str, **given: Any) -> Triangle:
        """The result of `rev` for one triangle, or of `rev_fwd` for three."""
        form, triangles = (
            form_of(gradient, "filled"),
            [self._from_triangle(*x) for x in given.items()],
        )
        t = (
            self._run(Op.REV_FWD, *triangles)[0]
            if triangles[1:]
            else self._sweep(Op.REV, *triangles)
        )
        return self._to_triangle(t) if gradient == "filled" else self._to_matrix(t, form)
