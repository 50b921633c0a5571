"""The operations behind pivoted, jittered and updated factors, for NumPy's arrays.

A pattern here is a lower trapezoid: an n×r factor, or M = [V | L], whose diagonal starts after V.
"""

from dataclasses import dataclass

import numpy as np

from .. import _semidefinite, _update
from .._failure import NotPositiveDefinite
from .._operands import Array, lower_part, viewable
from .operations import Shapes


def _adjoint(a: Array) -> Array:
    return a.swapaxes(-1, -2).conj()


def _split(m: Array) -> tuple[Array, Array]:
    """L and V."""
    k = max(m.shape[-1] - m.shape[-2], 0)
    return m[..., k:], m[..., :k]


def _on_pattern(m: Array) -> Array:
    l, v = _split(m)
    return np.concatenate([v, lower_part(l)], -1)


@dataclass(frozen=True)
class Trapezoid:
    """In a downdate, every product takes V's columns with a minus sign."""

    downdate: bool = False

    def result_shape(self, name: str, shapes: Shapes) -> tuple[int, ...]:
        *batch, n, width = shapes[0]
        is_narrow = name in ("forward_term", "update", "update_fwd")
        return (*batch, n, min(n, width) if is_narrow else width)

    def evaluate(self, name: str, *operands: Array) -> Array:
        x, y = (viewable(operands[k], operands[k].dtype) for k in (0, -1))
        if name == "known":
            return y.copy()
        if name in ("fwd", "rev"):
            return _semidefinite.sweep_trapezoid(name, x, y)
        if name.endswith("term"):
            return self._term(name, _on_pattern(x), _on_pattern(y))
        (l, v), how = _split(x), (self.downdate, False)
        try:
            new = _update.updated_factor(l, v, *how)
        except NotPositiveDefinite as error:
            if name == "update":
                raise
            new = error.left
        if name == "update_fwd":
            l_dot, v_dot = _split(y)
            return _update.forward([l, v, new, v_dot], l_dot, *how)
        if name == "update_rev":
            return np.concatenate(_update.reverse([l, v, new], y, *how)[::-1], -1)
        return new

    def _term(self, name: str, x: Array, y: Array) -> Array:
        r = min(x.shape[-2:])
        if self.downdate:
            _split(x)[1][...] *= -1
        if name == "forward_term":
            return -lower_part(x @ _adjoint(y[..., :r, :]) + y @ _adjoint(x[..., :r, :]))
        product = y @ x[..., :r, :]
        product[..., :r, :] += _adjoint(y) @ x
        return -_on_pattern(product)


@dataclass(frozen=True)
class Pivoting:
    """Gives the pivots as a column of numbers, and then the trapezoid. It has no derivative."""

    most: int
    tol: float | None
    is_padded: bool

    def result_shape(self, name: str, shapes: Shapes) -> tuple[int, ...]:
        return (*shapes[0][:-1], 1 + self.most)

    def evaluate(self, name: str, *operands: Array) -> Array:
        l, piv, failed = _semidefinite.in_pivot_order(operands[0], self.most, self.tol)
        out = np.zeros((*piv.shape, 1 + (self.most if self.is_padded else l.shape[-1])), l.dtype)
        out[..., 0], out[..., 1 : 1 + l.shape[-1]] = piv, l
        out[..., 1:][failed] = np.nan
        if failed.any():
            raise NotPositiveDefinite(failed, out, lambda _: "holds NaN or infinity")
        return out


@dataclass(frozen=True)
class Jittering:
    """Gives the factor with a border, whose corner is the multiple. It has no derivative."""

    multiples: tuple[float, ...] | None

    def result_shape(self, name: str, shapes: Shapes) -> tuple[int, ...]:
        return (*shapes[0][:-2], shapes[0][-1] + 1, shapes[0][-1] + 1)

    def evaluate(self, name: str, *operands: Array) -> Array:
        a = viewable(operands[0], operands[0].dtype)
        out = np.zeros(self.result_shape(name, [a.shape]), a.dtype)
        added = _semidefinite.jittered_into(out[..., :-1, :-1], a, self.multiples, out)
        if added.any():
            out[..., -1, -1] = added / a.diagonal(0, -2, -1).real.mean(-1)
        return out
