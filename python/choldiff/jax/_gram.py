"""The factor of M Mᴴ and its rules in JAX's own operations, for where there are no kernels.

`crates/sweeps/src/rules/gram.rs` explains the rules, and `null_pivots.rs` the test of a pivot.
"""

from typing import TYPE_CHECKING

import jax.numpy as jnp
import numpy as np
from jax import Array, lax

if TYPE_CHECKING:
    from ._symbolic import Primitives

MARGIN, PROBES = 8, 4


def _adjoint(a: Array) -> Array:
    return jnp.conj(a.mT)


def factors(m: Array) -> tuple[Array, Array]:
    """L and Q, by JAX's QR factorization. Columns of zeros make R square."""
    n, k = m.shape[-2:]
    wide = jnp.concatenate([m, jnp.zeros((*m.shape[:-1], max(n - k, 0)), m.dtype)], -1)
    q, r = jnp.linalg.qr(_adjoint(wide))
    signs = jnp.where(jnp.real(r.diagonal(0, -2, -1)) < 0, -1, 1)[..., None]
    return _adjoint(r * signs), _adjoint(q)[..., :k] * signs


def null_rows(l: Array) -> Array:
    """A column that marks each row whose pivot is only rounding error."""
    n, precision = l.shape[-1], np.finfo(l.dtype)
    pivots = jnp.real(l.diagonal(0, -2, -1))
    largest = abs(l).max(-1, initial=precision.tiny)
    l, scaled = l / largest[..., None], pivots / largest
    lengths = jnp.linalg.norm(l, axis=-1)
    signs = jnp.asarray(np.random.default_rng(0).choice([-1, 1], (n, PROBES)), l.dtype)

    def row(probes: Array, i: Array) -> tuple[Array, Array]:
        sums, length = (l[..., i, :, None] * probes).sum(-2), lengths[..., i]
        bound = MARGIN * precision.eps * (length + abs(sums).max(-1))
        is_null = (pivots[..., i] < precision.tiny) | (scaled[..., i] <= bound)
        solved = (length[..., None] * signs[i] - sums) / scaled[..., i, None]
        return probes.at[..., i, :].set(jnp.where(is_null[..., None], 0, solved)), is_null

    if n == 0:
        return jnp.zeros((*l.shape[:-1], 1), bool)
    _, marks = lax.scan(row, jnp.zeros((*l.shape[:-1], PROBES), l.dtype), jnp.arange(n))
    return jnp.moveaxis(marks, 0, -1)[..., None]


def _moving_entries(is_null: Array, a: Array) -> Array:
    """The lower triangle with a real diagonal, and the whole of each null pivot's row."""
    return jnp.where(is_null, a, jnp.where(_eye(a), jnp.real(a), jnp.tril(a)))


def _eye(a: Array) -> Array:
    return jnp.eye(a.shape[-1], dtype=bool)


def fwd(p: "Primitives", m: Array, l: Array, m_dot: Array) -> Array:
    is_null, x = null_rows(l), p.product(m_dot, _adjoint(factors(m)[1]))
    z = jnp.triu(p.solve(jnp.where(is_null, _eye(l), l), jnp.where(is_null, 0, x), True, False))
    omega = (_adjoint(z) - z) / (1 + _eye(l))
    return _moving_entries(is_null, x + p.product(l, omega))


def rev(p: "Primitives", m: Array, l: Array, l_bar: Array) -> Array:
    is_null = null_rows(l)
    l_bar = _moving_entries(is_null, l_bar)
    omega_bar = p.product(_adjoint(l), l_bar)
    z_bar = jnp.triu(_adjoint(omega_bar) - omega_bar) / (1 + _eye(l))
    solved = p.solve(_adjoint(jnp.where(is_null, _eye(l), l)), z_bar, False, False)
    return p.product(l_bar + jnp.where(is_null, 0, solved), factors(m)[1])
