"""Three primitives, whose derivatives are written in the same three, and so go to any order.

`fwd` is the forward sweep of a tangent's Hermitian part, and `rev` the reverse sweep in the
symmetric form. They are linear in their second operand, and adjoint. The factor has as many axes as
that operand, and its batch axes broadcast to the operand's.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
from jax import Array
from jax.extend.core import Primitive
from jax.interpreters import ad, batching, mlir

from .. import _choldiff
from . import _symbolic
from ._symbolic import adjoint, product

factor_p: Any = Primitive("choldiff_factor")
fwd_p: Any = Primitive("choldiff_fwd")
rev_p: Any = Primitive("choldiff_rev")


def _handler(job: str) -> Any:
    jax.ffi.register_ffi_target(f"choldiff_{job}", _choldiff.xla_handler(job), platform="cpu")
    return jax.ffi.ffi_lowering(f"choldiff_{job}")


_FACTOR_HANDLERS = {False: _handler("factor"), True: _handler("factor_hermitian")}


def lower_factor(ctx: Any, a: Any, *, symmetrize: bool = False) -> Any:
    return _FACTOR_HANDLERS[symmetrize](ctx, a)


def _define(primitive: Any, on_cpu: Any, elsewhere: Callable[..., Array], *static: str) -> None:
    primitive.def_impl(jax.jit(primitive.bind, static_argnames=static))
    primitive.def_abstract_eval(lambda *operands, **_: operands[-1].update(weak_type=False))
    mlir.register_lowering(primitive, mlir.lower_fun(elsewhere, multiple_results=False))
    mlir.register_lowering(primitive, on_cpu, platform="cpu")


def factor_jvp(
    primals: tuple[Array], tangents: tuple[Array], *, symmetrize: bool = False
) -> tuple[Array, Array]:
    l = factor_p.bind(*primals, symmetrize=symmetrize)
    return l, fwd_p.bind(l, *tangents)


def _batched_factor(operands: tuple[Array], axes: tuple[int], **params: bool) -> tuple[Array, int]:
    return factor_p.bind(jnp.moveaxis(operands[0], axes[0], 0), **params), 0


def _sweep_jvp(
    primitive: Any, primals: tuple[Array, Array], tangents: tuple[Any, Any]
) -> tuple[Array, Array]:
    """Y = fwd(L, X) solves YLᴴ + LYᴴ = (X + Xᴴ)/2, and Y = rev(L, X) solves 2 tril(YL) = tril X."""
    (l, x), (l_dot, x_dot) = primals, tangents
    y = primitive.bind(l, x)
    if not isinstance(l_dot, ad.Zero):
        # What L̇ adds to the left of the equation goes over to the right.
        l_dot = jnp.tril(l_dot)
        moved = -2 * product(y, adjoint(l_dot) if primitive is fwd_p else l_dot)
        x_dot = moved if isinstance(x_dot, ad.Zero) else x_dot + moved
    return y, primitive.bind(l, x_dot)


def _transposed(other: Any, cotangent: Any, l: Array, x: Any) -> tuple[None, Any]:
    """JAX's transpose does not conjugate, so it is the adjoint between two conjugations."""
    if isinstance(cotangent, ad.Zero):
        return None, ad.Zero(x.aval)
    return None, jnp.conj(other.bind(l, jnp.conj(cotangent)))


def _batched_sweep(
    primitive: Any, operands: tuple[Array, Array], axes: tuple[int | None, int | None]
) -> tuple[Array, int]:
    l, x = (
        a[None] if axis is None else jnp.moveaxis(a, axis, 0)
        for a, axis in zip(operands, axes, strict=True)
    )
    if axes[1] is None:
        x = jnp.broadcast_to(x, (l.shape[0], *x.shape[1:]))
    return primitive.bind(l, x), 0


_define(factor_p, lower_factor, _symbolic.factor, "symmetrize")
ad.primitive_jvps[factor_p] = factor_jvp
batching.primitive_batchers[factor_p] = _batched_factor

_define(fwd_p, _handler("fwd_hermitian"), _symbolic.fwd)
_define(rev_p, _handler("rev_symmetric"), _symbolic.rev)
for _sweep, _other in ((fwd_p, rev_p), (rev_p, fwd_p)):
    ad.primitive_jvps[_sweep] = partial(_sweep_jvp, _sweep)
    ad.primitive_transposes[_sweep] = partial(_transposed, _other)
    batching.primitive_batchers[_sweep] = partial(_batched_sweep, _sweep)
