"""The factor of Σ ± vvᴴ from that of Σ, and its rules, for NumPy. Each takes O(n²k) flops.

`v` is a vector if it has one axis, and else n×k.
"""

import numpy as np
from numpy.typing import ArrayLike

from . import _choldiff
from ._failure import raise_for
from ._operands import Array, Operands, lower_part


def _name(downdate: bool) -> str:
    return "downdate" if downdate else "update"


def _triangle(a: Array, upper: bool) -> Array:
    return lower_part(a.swapaxes(-1, -2)).swapaxes(-1, -2) if upper else lower_part(a)


def updated_factor(l: Array, v: Array, downdate: bool, upper: bool) -> Array:
    """For operands of one type and one batch shape."""
    new, minors = np.zeros(l.shape, l.dtype), np.zeros((*l.shape[:-2], 1, 1), l.dtype)
    _choldiff.rule(_name(downdate), upper, [l, v], [new, minors])
    is_factor = np.asarray((l.diagonal(0, -2, -1).real > 0).all(-1))

    def why(index: tuple[int, ...]) -> str:
        if not is_factor[index]:
            return "is no factor: its diagonal must be positive"
        if not (np.isfinite(_triangle(l[index], upper)).all() and np.isfinite(v[index]).all()):
            return "cannot be updated: l or v holds NaN or infinity"
        k = int(minors[index].real.item())
        return f"would not be positive definite and finite: its leading {k}×{k} minor is not"

    raise_for((minors[..., 0, 0] != 0) | ~is_factor, new, why)
    return new


def forward(inputs: list[Array], l_dot: Array, downdate: bool, upper: bool) -> Array:
    """`inputs` are L, V, L′ and V̇."""
    out = _triangle(l_dot, upper)
    _choldiff.rule(f"{_name(downdate)}_fwd", upper, inputs, [out])
    return out


def reverse(inputs: list[Array], bar: Array, downdate: bool, upper: bool) -> tuple[Array, Array]:
    """`inputs` are L, V and L′."""
    outputs = _triangle(bar, upper), np.zeros(inputs[1].shape, bar.dtype)
    _choldiff.rule(f"{_name(downdate)}_rev", upper, inputs, outputs)
    return outputs


def cholesky_update(
    l: ArrayLike, v: ArrayLike, *, downdate: bool = False, upper: bool = False
) -> Array:
    """The factor of Σ + vvᴴ, or with `downdate` of Σ − vvᴴ, by backward stable rotations.

    Raises `numpy.linalg.LinAlgError` if that is not positive definite.

    >>> cholesky_update([[2, 0], [1, 3]], [0, 4])
    array([[2., 0.],
           [1., 5.]])
    """
    operands = Operands(["v"], l=l, v=v)
    operands.check_factor()
    return updated_factor(operands["l"], operands["v"], bool(downdate), bool(upper))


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

    >>> cholesky_update_fwd([[2, 0], [1, 3]], [0, 4], [[2, 0], [1, 5]], np.zeros((2, 2)), [0, 5])
    array([[0., 0.],
           [0., 4.]])
    """
    operands = Operands(["v", "v_dot"], l=l, v=v, updated=updated, l_dot=l_dot, v_dot=v_dot)
    operands.check_factor("updated")
    inputs = [operands[k] for k in ("l", "v", "updated", "v_dot")]
    return forward(inputs, operands["l_dot"], bool(downdate), bool(upper))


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
    operands.check_factor("updated")
    inputs = [operands[k] for k in ("l", "v", "updated")]
    l_bar, v_bar = reverse(inputs, operands["updated_bar"], bool(downdate), bool(upper))
    return l_bar, operands.as_given(v_bar)
