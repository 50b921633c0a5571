"""The dense operations in JAX's own: for other platforms than the CPU, for exported programs, and
for tiny matrices. They are written in three primitives, which are JAX's or are unrolled.
"""

from collections.abc import Callable
from typing import Any, Protocol

import jax.numpy as jnp
from jax import Array, lax

from .._core.operations import OPERANDS, RESULTS, Flag, Form, Kind, Scheme
from .._core.operations import Operation as Op
from .._core.storage import Storage, broadcast
from . import _gram
from ._promotion import usual_promotion


class Primitives(Protocol):
    def cholesky(self, a: Array, as_lapack: bool) -> tuple[Array, Array]:
        """The factor of a lower triangle, or NaN in that triangle, and the status.

        With `as_lapack`, an infinite pivot is no failure.
        """

    def solve(self, a: Array, b: Array, lower: bool, unit: bool) -> Array:
        """A⁻¹B, for one triangle of `a`."""

    def product(self, a: Array, b: Array) -> Array: ...


class _Jax:
    def cholesky(self, a: Array, as_lapack: bool) -> tuple[Array, Array]:
        """JAX does not say which pivot failed, so the status of any failure is 1."""
        l = jnp.tril(lax.linalg.cholesky_p.bind(a))
        return l, jnp.isnan(_diagonal(l)).any(-1).astype(jnp.int32)

    def solve(self, a: Array, b: Array, lower: bool, unit: bool) -> Array:
        batch = broadcast([a.shape[:-2], b.shape[:-2]])
        a, b = (jnp.broadcast_to(x, (*batch, *x.shape[-2:])) for x in (a, b))
        return lax.linalg.triangular_solve(a, b, left_side=True, lower=lower, unit_diagonal=unit)

    def product(self, a: Array, b: Array) -> Array:
        return jnp.matmul(a, b, precision="highest")


JAX = _Jax()


def adjoint(a: Array) -> Array:
    return jnp.conj(a.mT)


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


def _solve(p: Primitives, l: Array, b: Array) -> Array:
    return p.solve(l, b, True, False)


def _solve_adjoint(p: Primitives, l: Array, b: Array) -> Array:
    return p.solve(adjoint(l), b, False, False)


def fwd(l: Array, a_dot: Array, p: Primitives = JAX) -> Array:
    """L Φ(L⁻¹ Σ̇ L⁻ᴴ)."""
    return p.product(l, _phi(_solve(p, l, adjoint(_solve(p, l, _hermitian_part(a_dot))))))


def rev(l: Array, l_bar: Array, p: Primitives = JAX) -> Array:
    """The Hermitian part of L⁻ᴴ Φ(Lᴴ L̄) L⁻¹."""
    halfway = _solve_adjoint(p, l, _phi(p.product(adjoint(l), l_bar)))
    return _hermitian_part(_solve_adjoint(p, l, adjoint(halfway)))


# They take the primitives, then lower triangles, and Hermitian matrices in the symmetric form.
_RULES: dict[Op, Callable[..., Array]] = {
    Op.GIVEN_FACTOR: lambda p, _, l: l,
    Op.FWD: lambda p, l, a_dot: fwd(l, a_dot, p),
    Op.REV: lambda p, l, l_bar: rev(l, l_bar, p),
    Op.FORWARD_TERM: lambda p, x, y: -2 * _hermitian_part(p.product(x, adjoint(y))),
    Op.REVERSE_TERM: lambda p, x, g: -2 * p.product(_hermitian_part(g), x),
    Op.DIAGONAL: lambda p, a: _diagonal(a),
    Op.EMBED: lambda p, d: _embed(d),
    Op.LOGDET: lambda p, l: 2 * jnp.log(_diagonal(l)).sum(-1),
    Op.LOGDET_FWD: lambda p, l, x: 2 * (_diagonal(x) / _diagonal(l)).sum(-1),
    Op.LOGDET_REV: lambda p, l, weight: _embed(2 * weight[..., None] / _diagonal(l)),
    Op.SOLVE_MATRIX: lambda p, _, l, b: _solve_adjoint(p, l, _solve(p, l, b)),
    Op.SOLVE_TRIANGULAR: _solve,
    Op.SOLVE_ADJOINT: _solve_adjoint,
    Op.PRODUCT: lambda p, a, z: p.product(a, z),
    Op.PRODUCT_ADJOINT: lambda p, a, z: p.product(adjoint(a), z),
    Op.OUTER: lambda p, x, y: p.product(x, adjoint(y)),
    Op.MATMUL: lambda p, a, x: p.product(_hermitian_part(a), x),
    Op.MATMUL_OUTER: lambda p, y_bar, x: _hermitian_part(p.product(y_bar, adjoint(x))),
}


# Those that the derivatives of a Gram factor need, where a Hermitian matrix is a lower triangle.
_TRIANGLE_RULES: dict[Op, Callable[..., Array]] = {
    **{
        op: _RULES[op]
        for op in (Op.SOLVE_TRIANGULAR, Op.SOLVE_ADJOINT, Op.PRODUCT, Op.PRODUCT_ADJOINT, Op.OUTER)
    },
    Op.MATMUL: lambda p, a, x: p.product(_lower(a) + adjoint(jnp.tril(a, -1)), x),
    Op.MATMUL_OUTER: lambda p, y_bar, x: _phi(2 * _hermitian_part(p.product(y_bar, adjoint(x)))),
    Op.GRAM: lambda p, m: _gram.factors(m)[0],
    Op.GRAM_FWD: lambda p, m, l, m_dot: _gram.fwd(p, m, l, m_dot),
    Op.GRAM_REV: lambda p, m, l, l_bar: _gram.rev(p, m, l, l_bar),
    Op.NONSINGULAR: lambda p, l: jnp.where(_gram.null_rows(l).any(-2, keepdims=True), jnp.nan, l),
}
# A singular factor and its rules must come from the same reflections, so these are never unrolled.
BY_REFLECTIONS = (Op.GRAM, Op.GRAM_FWD, Op.GRAM_REV, Op.NONSINGULAR)


def _rules(storage: Storage) -> dict[Op, Callable[..., Array]]:
    if storage.form == Form.SYMMETRIC:
        return _RULES
    return _TRIANGLE_RULES if storage.scheme == Scheme.DENSE_LOWER else {}


def has_rule(op: Op, storage: Storage) -> bool:
    return storage.is_dense and (op in (Op.FACTOR, Op.SUBSTITUTE) or op in _rules(storage))


def _substitute(p: Primitives, storage: Storage, a: Array, b: Array) -> Array:
    unit, right = storage.has(Flag.UNIT_DIAGONAL), storage.has(Flag.FROM_RIGHT)
    a, lower = (
        jnp.conj(a) if storage.has(Flag.CONJUGATED) else a,
        storage.scheme == Scheme.DENSE_LOWER,
    )
    # X A = B is Aᵀ Xᵀ = Bᵀ.
    a, lower = (a.mT, not lower) if storage.has(Flag.TRANSPOSED) != right else (a, lower)
    return p.solve(a, b.mT, lower, unit).mT if right else p.solve(a, b, lower, unit)


@usual_promotion()
def evaluate(
    p: Primitives, op: Op, storage: Storage, avals: list[Any], *operands: Array
) -> list[Array]:
    """The results, whose shapes and types are `avals`."""
    turned = adjoint if storage.scheme == Scheme.DENSE_UPPER else lambda a: a
    if op == Op.FACTOR:
        a = turned(operands[0])
        a = a if storage.form == Form.TRIANGLE else _hermitian_part(a)
        l, status = p.cholesky(a, as_lapack=storage.has(Flag.STANDS_IN))
        return [turned(l), status]
    if op == Op.SUBSTITUTE:
        return [_substitute(p, storage, *operands)]
    pairs = zip(OPERANDS[op], operands, strict=True)
    is_triangle = (Kind.FACTOR, Kind.TRIANGLE)
    y = _rules(storage)[op](
        p, *(_lower(turned(a)) if kind in is_triangle else a for kind, a in pairs)
    )
    y = turned(_lower(y)) if RESULTS[op][0] == Kind.TRIANGLE else y
    return [jnp.broadcast_to(y, avals[0].shape).astype(avals[0].dtype)]
