"""The primitives of `_symbolic` for tiny matrices, in elementwise operations that XLA can fuse.

A call of a kernel would divide the operations around it into separate loops, and inside a `scan`
that costs more than the arithmetic does.
"""

import math
from collections.abc import Sequence
from functools import reduce

import jax.numpy as jnp
from jax import Array

from .._core.storage import Shape

# The largest order and the most entries of an operand. Measured with `benches/operations.py`.
LARGEST = 4
MOST_ENTRIES = 64


def is_tiny(shapes: Sequence[Shape]) -> bool:
    """The first is that of a triangle, or of vectors. A length may be symbolic."""
    if not all(type(length) is int for shape in shapes for length in shape):
        return False
    is_small = all(0 < math.prod(shape) <= MOST_ENTRIES for shape in shapes)
    return is_small and max(shapes[0][-2:], default=1) <= LARGEST


def cholesky(a: Array, as_lapack: bool) -> tuple[Array, Array]:
    n, status = a.shape[-1], jnp.zeros(a.shape[:-2], jnp.int32)
    l = [[a[..., i, j] for j in range(n)] for i in range(n)]
    for j in range(n):
        for i in range(j, n):
            for k in range(j):
                l[i][j] = l[i][j] - l[i][k] * jnp.conj(l[j][k])
        root = jnp.sqrt(jnp.real(l[j][j]))
        is_pivot = (root > 0) & (as_lapack | (root < jnp.inf))
        status = jnp.where((status == 0) & ~is_pivot, j + 1, status)
        l[j][j] = root.astype(a.dtype)
        for i in range(j + 1, n):
            l[i][j] = l[i][j] / l[j][j]
    zero = jnp.zeros_like(l[0][0])
    entries = [
        jnp.where(status == 0, l[i][j], jnp.nan) if j <= i else zero
        for i in range(n)
        for j in range(n)
    ]
    return jnp.stack(entries, -1).reshape(a.shape), status


def solve(a: Array, b: Array, lower: bool, unit: bool) -> Array:
    # XLA gives each division a loop of its own. So there is one, which an adjoint solve shares.
    rows, reciprocals = dict[int, Array](), 1 / (a if lower else a.mT)
    for i in range(a.shape[-1])[:: 1 if lower else -1]:
        row = b[..., i, :]
        for k, known in rows.items():
            row = row - a[..., i, k, None] * known
        rows[i] = row if unit else row * reciprocals[..., i, i, None]
    return jnp.stack(jnp.broadcast_arrays(*(rows[i] for i in sorted(rows))), -2)


def product(a: Array, b: Array) -> Array:
    return reduce(jnp.add, (a[..., :, k, None] * b[..., None, k, :] for k in range(a.shape[-1])))
