"""What the two sparse factors of NumPy share."""

from typing import Any

from .._factor import Rules, Triangle
from .._operands import Array
from .._operations import Form
from .._operations import Operation as Op
from .._run import run
from ._analysis import Analysis


def on_entries(analysis: Analysis, operation: Op, a: Array) -> Array:
    """From a triangle's values to its entries in sorted columns, or back."""
    words, count = analysis._columns
    return run(operation, analysis._storage._replace(order=count), a, analysis._tree, words)[0]


def factored(analysis: Analysis, values: Array, entries: Array | None = None) -> Array:
    """The values of L, from those of Σ at `entries`, or at the analysed entries."""
    threads = analysis._check_memory(values.itemsize)
    entries = analysis._entries if entries is None else entries
    return run(Op.FACTOR, analysis._storage, values, analysis._tree, entries, threads=threads)[0]


class SparseRules(Rules[Triangle]):
    """`entries` are the words for those of the matrix that was factored."""

    def __init__(self, analysis: Analysis, l: Array, entries: Array) -> None:
        super().__init__(analysis._storage, l, analysis._tree, entries)
        self._analysis = analysis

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
        operands = self._l, spare, *self._words
        threads = self._analysis._check_memory(self._l.itemsize)
        return run(operation, self._storage, *operands, in_place=fits, threads=threads)[0]

    def _t_dot(self, **given: Any) -> Array:
        return self._run(Op.REV_FWD, *(self._from_triangle(k, a) for k, a in given.items()))[0]
