"""A primitive for each operation, with the derivatives of the calculus.

Every operand of a primitive has the same number of batch axes. One of length 1 is broadcast by the
kernel, so a shared operand is never copied.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array
from jax.extend.core import Primitive
from jax.interpreters import ad, batching, mlir, xla

from .._autodiff import calculus
from .._autodiff.framework import Operations
from .._core.operations import OPERANDS, RESULTS
from .._core.operations import Operation as Op
from .._core.storage import INTEGER, REAL, Storage, broadcast
from . import _lowering, _sharding
from ._lowering import PRIMITIVES

TYPES = tuple(map(np.dtype, "fdFD"))


def apply(op: Op, storage: Storage, *operands: Array) -> list[Array]:
    """The results of an operation. A matrix that fails gets NaN."""
    batches = storage.batches(op, [a.shape for a in operands])
    axes = len(broadcast(batches))
    padded = [
        a if len(batch) == axes else jax.lax.expand_dims(a, range(axes - len(batch)))
        for a, batch in zip(operands, batches, strict=True)
    ]
    results: list[Array] = PRIMITIVES[op].bind(*_sharding.alike(padded, axes), storage=storage)
    return results


def _abstract(op: Op, *avals: Any, storage: Storage) -> list[Any]:
    shapes, scalar = [a.shape for a in avals], avals[0].dtype
    batch, real = broadcast(storage.batches(op, shapes)), np.finfo(scalar).dtype
    types = (
        np.dtype(np.int32) if k in INTEGER else real if k in REAL else scalar for k in RESULTS[op]
    )
    pairs = zip(storage.own_shapes(op, shapes), types, strict=True)
    return [_sharding.result(avals, len(batch), (*batch, *shape), dtype) for shape, dtype in pairs]


def _zero_tangent(a: Array) -> Any:
    return ad.Zero(jax.typeof(a).to_tangent_aval())


def _jvp(op: Op, primals: Sequence[Array], tangents: Sequence[Any], *, storage: Storage) -> Any:
    results, count = PRIMITIVES[op].bind(*primals, storage=storage), len(OPERANDS[op])
    ops, dot = Operations(apply, storage, tuple(primals[count:])), None
    if op in calculus.DIFFERENTIABLE:
        dots = [None if type(x) is ad.Zero else x for x in tangents[:count]]
        dot = calculus.tangent(ops, op, primals[:count], results[0], dots)
    zeros = [_zero_tangent(a) for a in results]
    return results, zeros if dot is None else [dot, *zeros[1:]]


def _transposed(op: Op, cotangents: Sequence[Any], *operands: Any, storage: Storage) -> list[Any]:
    """JAX's transpose does not conjugate, so it is the adjoint between two conjugations."""
    k, found = [ad.is_undefined_primal(a) for a in operands].index(True), [None] * len(operands)
    if type(cotangents[0]) is ad.Zero:
        return found
    ops, shape = Operations(apply, storage, operands[len(OPERANDS[op]) :]), operands[k].aval.shape
    gradient = jnp.conj(calculus.adjoint(jnp, ops, op, k, operands, jnp.conj(cotangents[0]), shape))
    # It is summed over the axes along which that operand was broadcast.
    gradient = jax.lax.expand_dims(gradient, range(len(shape) - gradient.ndim))
    shared = tuple(axis for axis, length in enumerate(shape) if length != gradient.shape[axis])
    return [
        *found[:k],
        gradient.sum(shared, keepdims=True) if shared else gradient,
        *found[k + 1 :],
    ]


def _batched(
    op: Op, _: Any, operands: Sequence[Array], axes: Sequence[int | None], *, storage: Storage
) -> Any:
    count = len(RESULTS[op])
    if all(axis is None for axis in axes):
        return PRIMITIVES[op].bind(*operands, storage=storage), [None] * count
    pairs = zip(operands, axes, strict=True)
    in_front = (a if axis is None else jnp.moveaxis(a, axis, 0) for a, axis in pairs)
    return apply(op, storage, *in_front), [0] * count


for _op in sorted(calculus.DIFFERENTIABLE | calculus.CONSTANT):
    PRIMITIVES[_op] = _primitive = Primitive(f"choldiff_{_op.name.lower()}")
    _primitive.multiple_results = True
    _primitive.def_impl(partial(xla.apply_primitive, _primitive))
    _primitive.def_abstract_eval(partial(_abstract, _op))
    ad.primitive_jvps[_primitive] = partial(_jvp, _op)
    ad.primitive_transposes[_primitive] = partial(_transposed, _op)
    batching.fancy_primitive_batchers[_primitive] = partial(_batched, _op)
    _lowering.register(_op)
    mlir.register_lowering(_primitive, partial(_lowering.without_kernels, _op))
    mlir.register_lowering(_primitive, partial(_lowering.on_cpu, _op), platform="cpu")
