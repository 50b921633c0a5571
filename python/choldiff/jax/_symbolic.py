"""The dense operations in JAX's own, for other platforms than the CPU and for exported programs."""

from collections.abc import Callable
from typing import Any

import jax.numpy as jnp
from jax import Array, lax

from .._operations import OPERANDS, RESULTS, Form, Kind, Scheme
from .._operations import Operation as Op
from .._storage import Storage, broadcast


def adjoint(a: Array) -> Array:
    return jnp.conj(a.mT)


def product(a: Array, b: Array) -> Array:
    return jnp.matmul(a, b, precision="highest")


def _hermitian_part(a: Array) -> Array:
    return (a + adjoint(a)) / 2


def _phi(a: Array) -> Array:
    """The lower triangle, with its diagonal halved."""
    return (jnp.tril(a) + jnp.tril(a, -1)) / 2


def _diagonal(a: Array) -> Array:
    return jnp.real(jnp.diagonal(a, axis1=-2, axis2=-1))


def _embed(d: Array) -> Array:
    return jnp.where(jnp.eye(d.shape[-1], dtype=bool), jnp.real(d)[..., None], 0)


def _lower(a: Array) -> Array:
    """The lower triangle, with a real diagonal."""
    return jnp.tril(a, -1) + _embed(_diagonal(a)) if jnp.iscomplexobj(a) else jnp.tril(a)


def _solve(l: Array, b: Array, *, is_adjoint: bool = False, left: bool = True) -> Array:
    batch = broadcast([l.shape[:-2], b.shape[:-2]])
    l, b = (jnp.broadcast_to(a, (*batch, *a.shape[-2:])) for a in (l, b))
    return lax.linalg.triangular_solve(
        l, b, left_side=left, lower=True, transpose_a=is_adjoint, conjugate_a=is_adjoint
    )


def fwd(l: Array, a_dot: Array) -> Array:
    """L Φ(L⁻¹ Σ̇ L⁻ᴴ)."""
    inner = _solve(l, _solve(l, _hermitian_part(a_dot)), is_adjoint=True, left=False)
    return product(l, _phi(inner))


def rev(l: Array, l_bar: Array) -> Array:
    """The Hermitian part of L⁻ᴴ Φ(Lᴴ L̄) L⁻¹."""
    inner = _phi(product(adjoint(l), l_bar))
    return _hermitian_part(_solve(l, _solve(l, inner, is_adjoint=True), left=False))


# They take lower triangles, and Hermitian matrices in the symmetric form.
_RULES: dict[Op, Callable[..., Array]] = {
    Op.KNOWN: lambda _, l: l,
    Op.FWD: fwd,
    Op.REV: rev,
    Op.FORWARD_TERM: lambda x, y: -2 * _hermitian_part(product(x, adjoint(y))),
    Op.REVERSE_TERM: lambda x, g: -2 * product(_hermitian_part(g), x),
    Op.DIAGONAL: _diagonal,
    Op.EMBED: _embed,
    Op.LOGDET: lambda l: 2 * jnp.log(_diagonal(l)).sum(-1),
    Op.LOGDET_FWD: lambda l, x: 2 * (_diagonal(x) / _diagonal(l)).sum(-1),
    Op.LOGDET_REV: lambda l, weight: _embed(2 * weight[..., None] / _diagonal(l)),
    Op.SOLVE_MATRIX: lambda _, l, b: _solve(l, _solve(l, b), is_adjoint=True),
    Op.SOLVE_TRIANGULAR: _solve,
    Op.SOLVE_ADJOINT: lambda l, b: _solve(l, b, is_adjoint=True),
    Op.PRODUCT: product,
    Op.PRODUCT_ADJOINT: lambda a, z: product(adjoint(a), z),
    Op.OUTER: lambda x, y: product(x, adjoint(y)),
    Op.MATMUL: lambda a, x: product(_hermitian_part(a), x),
    Op.MATMUL_OUTER: lambda y_bar, x: _hermitian_part(product(y_bar, adjoint(x))),
}


def has_rule(op: Op, storage: Storage) -> bool:
    return storage.is_dense and (
        op == Op.FACTOR or (op in _RULES and storage.form == Form.SYMMETRIC)
    )


def _factor(a: Array, storage: Storage) -> list[Array]:
    """JAX does not say which pivot failed, so the status of any failure is 1."""
    l = jnp.tril(
        lax.linalg.cholesky_p.bind(a if storage.form == Form.TRIANGLE else _hermitian_part(a))
    )
    return [l, jnp.isnan(_diagonal(l)).any(-1).astype(jnp.int32)]


def evaluate(op: Op, storage: Storage, avals: list[Any], *operands: Array) -> list[Array]:
    """The results, whose shapes and types are `avals`."""
    turned = adjoint if storage.scheme == Scheme.DENSE_UPPER else lambda a: a
    if op == Op.FACTOR:
        l, status = _factor(turned(operands[0]), storage)
        return [turned(l), status]
    pairs = zip(OPERANDS[op], operands, strict=True)
    is_triangle = (Kind.FACTOR, Kind.TRIANGLE)
    y = _RULES[op](*(_lower(turned(a)) if kind in is_triangle else a for kind, a in pairs))
    y = turned(_lower(y)) if RESULTS[op][0] == Kind.TRIANGLE else y
    return [jnp.broadcast_to(y, avals[0].shape).astype(avals[0].dtype)]
