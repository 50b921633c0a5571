"""The primitives in JAX's own operations, for platforms other than the CPU."""

import jax.numpy as jnp
from jax import Array, lax


def adjoint(a: Array) -> Array:
    return jnp.conj(a.mT)


def product(a: Array, b: Array) -> Array:
    return jnp.matmul(a, b, precision="highest")


def _hermitian_part(a: Array) -> Array:
    return (a + adjoint(a)) / 2


def _phi(a: Array) -> Array:
    """The lower triangle, with its diagonal halved."""
    return (jnp.tril(a) + jnp.tril(a, -1)) / 2


def _between(l: Array, a: Array, *, adjoint_first: bool) -> Array:
    """L⁻ᴴ A L⁻¹, or else L⁻¹ A L⁻ᴴ."""
    for left in (True, False):
        flip = left == adjoint_first
        a = lax.linalg.triangular_solve(
            jnp.broadcast_to(l, a.shape),
            a,
            left_side=left,
            lower=True,
            transpose_a=flip,
            conjugate_a=flip,
        )
    return a


def factor(a: Array, *, symmetrize: bool) -> Array:
    return jnp.tril(lax.linalg.cholesky_p.bind(_hermitian_part(a) if symmetrize else a))


def fwd(l: Array, a_dot: Array) -> Array:
    """L Φ(L⁻¹ Σ̇ L⁻ᴴ)."""
    return product(l, _phi(_between(l, _hermitian_part(a_dot), adjoint_first=False)))


def rev(l: Array, l_bar: Array) -> Array:
    """The Hermitian part of L⁻ᴴ Φ(Lᴴ L̄) L⁻¹."""
    inner = _phi(product(adjoint(l), jnp.tril(l_bar)))
    return _hermitian_part(_between(l, inner, adjoint_first=True))
