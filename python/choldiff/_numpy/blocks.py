"""Block tridiagonal matrices, for NumPy."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._core import pickles as _pickles
from .._core import storage as _storage
from .._core.operands import Array, Gradient, form_of, numeric
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.run import factored
from .factor import Rules

Pair = tuple[ArrayLike, ArrayLike]


class Blocks(NamedTuple):
    """The diagonal blocks, and those below them. Sums and multiples are taken entry by entry."""

    diagonal: Array
    below: Array

    def __add__(self, other: Any) -> "Blocks":
        diagonal, below = other
        return Blocks(self.diagonal + diagonal, self.below + below)

    def __sub__(self, other: Any) -> "Blocks":
        return self + -Blocks(*map(np.asarray, other))

    def __mul__(self, number: Any) -> "Blocks":
        return Blocks(self.diagonal * number, self.below * number)

    def __neg__(self) -> "Blocks":
        return self * -1

    __radd__, __rmul__ = __add__, __mul__  # type: ignore[misc]


# NumPy's numbers then leave a product to `__rmul__`.
Blocks.__array_ufunc__ = None  # type: ignore[attr-defined]


def _adjoint(a: Array) -> Array:
    return a.conj().swapaxes(-1, -2)


class BlockFactor(Rules[Blocks]):
    """The factor of a block tridiagonal matrix, from `factor_block_tridiagonal`.

    Its values and every sensitivity are a pair `(diagonal, below)`, as Σ was. Only the lower
    triangle of a diagonal block is read, and a Hermitian result fills both.
    """

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickles.of_factor(self, "block tridiagonal", l=self._l)

    @property
    def _order(self) -> int:
        return int(_storage.order_of_blocks(*self._l.shape[-2:]))

    def _from_triangle(self, name: str, a: Any) -> Array:
        if not isinstance(a, tuple | list) or len(a) != 2:
            raise TypeError(f"{name} must be a pair: the diagonal blocks, and those below them")
        diagonal, below = (numeric(name, part) for part in a)
        if diagonal.shape[-3:] != (own := self.values.diagonal.shape[-3:]):
            raise ValueError(f"{name} has diagonal blocks {diagonal.shape}, but must have {own}")
        stacked: Array = _storage.stacked(np, diagonal, below)
        return stacked

    def _to_triangle(self, values: Array) -> Blocks:
        return Blocks(*_storage.unstacked(values))

    def _on_triangles(self, operation: Op, form: Form = Form.TRIANGLE, **given: Pair) -> Blocks:
        triangles = (self._from_triangle(name, a) for name, a in given.items())
        return self._to_triangle(self._run(operation, *triangles, form=form)[0])

    def _hermitian(self, operation: Op, **given: Pair) -> Blocks:
        diagonal, below = self._on_triangles(operation, Form.TRIANGLE, **given)
        return Blocks(diagonal + _adjoint(np.tril(diagonal, -1)), below)

    @property
    def values(self) -> Blocks:
        """The factor's blocks. They cannot be written."""
        view = self._l.view()
        view.flags.writeable = False
        return self._to_triangle(view)

    def fwd(self, a_dot: Pair) -> Blocks:
        """Forward mode: how the factor moves when Σ moves by `a_dot`."""
        return self._on_triangles(Op.FWD, a_dot=a_dot)

    def rev(self, l_bar: Pair, *, gradient: Gradient) -> Blocks:
        """Reverse mode: those blocks of the gradient with respect to Σ that are stored.

        `gradient` is "triangle" for that with respect to the stored lower triangle, "symmetric" for
        that with respect to a full matrix, or "mirrored".
        """
        return self._on_triangles(Op.REV, form_of(gradient), l_bar=l_bar)

    def rev_fwd(self, l_dot: Pair, t: Pair, l_bar_dot: Pair, *, gradient: Gradient) -> Blocks:
        """The step of a Hessian-vector product. `t` is the gradient in the form "triangle"."""
        return self._on_triangles(
            Op.REV_FWD, form_of(gradient), l_dot=l_dot, t=t, l_bar_dot=l_bar_dot
        )

    def selected_inverse(self) -> Blocks:
        """The stored blocks of Σ⁻¹. If Σ is a precision, they are covariances and lag-one
        covariances.
        """
        return self._hermitian(Op.INVERSE)

    def selected_inverse_fwd(self, z: Pair, l_dot: Pair) -> Blocks:
        """The tangent of the selected inverse `z`."""
        return self._hermitian(Op.INVERSE_FWD, z=z, l_dot=l_dot)

    def selected_inverse_rev(self, z: Pair, z_bar: Pair) -> Blocks:
        """The `l_bar` of the selected inverse `z`, from a gradient for each number of its
        blocks.
        """
        diagonal, below = self._to_triangle(self._from_triangle("z_bar", z_bar))
        return self._on_triangles(
            Op.INVERSE_REV, z=z, z_bar=(diagonal + _adjoint(np.triu(diagonal, 1)), below)
        )


def unpickled(l: Array) -> BlockFactor:
    return BlockFactor(_storage.blocks(l.shape), l)


def factor_block_tridiagonal(
    diagonal: ArrayLike, below: ArrayLike, *, jitter: bool = False
) -> BlockFactor:
    """The `Factorization` of the Hermitian matrix with T `diagonal` blocks of order d, of which the
    lower triangles are read, and T − 1 blocks `below` them. Vectors have T·d rows.
    `jitter` is as for `factor`.

    Raises `NotPositiveDefinite`, which names the block and the row, if the matrix has no factor.

    >>> f = factor_block_tridiagonal([[[4, 2], [2, 2]], [[2, 0], [0, 1]]], [[[0, 1], [0, 0]]])
    >>> f.selected_inverse().below  # the covariance between the two steps
    array([[[ 0.5, -1. ],
            [ 0. ,  0. ]]])
    """
    a = _storage.stacked(np, numeric("diagonal", diagonal), numeric("below", below))
    storage = _storage.blocks(a.shape)
    return BlockFactor(storage, *factored(storage, a, jitter=jitter))
