"""The factor of Σ ± vvᴴ from that of Σ, and its rules, for NumPy. Each takes O(n²k) flops.

`v` is a vector if it has one axis, and else n×k.
"""

from functools import partial

from numpy.typing import ArrayLike

from .._core.failure import USE_GRAM
from .._core.operands import Array, Operands
from .._core.operations import Operation as Op
from .._core.run import on_factor, run
from .._core.storage import updating


def cholesky_update(
    l: ArrayLike, v: ArrayLike, *, downdate: bool = False, upper: bool = False
) -> Array:
    """The factor of Σ + vvᴴ, or with `downdate` of Σ − vvᴴ, by backward stable rotations.

    Raises `NotPositiveDefinite` if that is not positive definite. The diagonal of `l` must be
    positive. For a singular `l`, use `cholesky_gram`.

    >>> cholesky_update([[2, 0], [1, 3]], [0, 4])
    array([[2., 0.],
           [1., 5.]])
    """
    operands = Operands(["v"], l=l, v=v)
    check = partial(operands.check_factor, advice=USE_GRAM)
    return run(
        Op.UPDATE, updating(downdate, upper), *operands.arrays.values(), on_bad_factor=check
    )[0]


def cholesky_update_fwd(
    l: ArrayLike,
    v: ArrayLike,
    updated: ArrayLike,
    l_dot: ArrayLike,
    v_dot: ArrayLike,
    *,
    downdate: bool = False,
    upper: bool = False,
) -> Array:
    """The tangent of `cholesky_update`, whose result was `updated`.

    >>> cholesky_update_fwd([[2, 0], [1, 3]], [0, 4], [[2, 0], [1, 5]], [[0, 0], [0, 0]], [0, 5])
    array([[0., 0.],
           [0., 4.]])
    """
    operands = Operands(["v", "v_dot"], l=l, v=v, updated=updated, l_dot=l_dot, v_dot=v_dot)
    return on_factor(Op.UPDATE_FWD, updating(downdate, upper), operands, "updated")[0]


def cholesky_update_rev(
    l: ArrayLike,
    v: ArrayLike,
    updated: ArrayLike,
    updated_bar: ArrayLike,
    *,
    downdate: bool = False,
    upper: bool = False,
) -> tuple[Array, Array]:
    """The `l_bar` and `v_bar` of `cholesky_update`, whose result was `updated`.

    >>> cholesky_update_rev([[2, 0], [0, 3]], [0, 4], [[2, 0], [0, 5]], [[0, 0], [0, 5]])[1]
    array([0., 4.])
    """
    operands = Operands(["v"], l=l, v=v, updated=updated, updated_bar=updated_bar)
    l_bar, v_bar = on_factor(Op.UPDATE_REV, updating(downdate, upper), operands, "updated")
    return l_bar, v_bar
