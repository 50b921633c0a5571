"""The factor of a matrix that gains or loses k rows and columns, for NumPy, in O(n²k) flops."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from .._core.choices import checked_rows
from .._core.operands import Array, Operands, numeric
from .._core.operations import Operation as Op
from .._core.run import run
from .._core.storage import bordered, check_border, dense


def cholesky_append(
    l: ArrayLike, cross: ArrayLike, corner: ArrayLike, *, upper: bool = False
) -> Array:
    """The factor of [Σ cross; crossᴴ corner], from that of Σ. `cross` is n×k and `corner` is k×k.

    Raises `NotPositiveDefinite`, which names the row, if the new matrix has no factor.

    >>> cholesky_append([[2]], [[2]], [[2]])
    array([[2., 0.],
           [1., 1.]])
    """
    old, beside, last = Operands(l=l), numeric("cross", cross), numeric("corner", corner)
    check_border(old.n, beside.shape, last.shape)
    old.check_factor()
    if upper:
        a = bordered(np, *(x.swapaxes(-1, -2) for x in (old["l"], beside, last))).swapaxes(-1, -2)
    else:
        a = bordered(np, old["l"], beside.conj().swapaxes(-1, -2), last)
    return run(Op.APPEND, dense(upper, rank=old.n), a)[0]


def cholesky_delete(l: ArrayLike, rows: int | Iterable[int], *, upper: bool = False) -> Array:
    """The factor of Σ without some `rows` and their columns, from that of Σ.

    >>> cholesky_delete([[2, 0], [3, 4]], 0)
    array([[5.]])
    """
    old = Operands(l=l)
    chosen = np.array(checked_rows(old.n, rows), np.int32)
    (new,) = run(Op.DELETE, dense(upper), old["l"], chosen, on_bad_factor=old.check_factor)
    return new[..., : old.n - len(chosen), : old.n - len(chosen)]
