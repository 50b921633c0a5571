"""The operations on a pattern, as one primitive. It calls back to the host."""

from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array
from jax.extend.core import Primitive
from jax.interpreters import ad, batching, mlir

from .._failure import NotPositiveDefinite
from .._structured import calculus
from .._structured.model import Framework
from .._structured.operations import Operations
from ._symbolic import adjoint
from ._takeover import TYPES

operation_p: Any = Primitive("choldiff_structured")


def _bind(on: Operations, name: str, *operands: Array) -> Array:
    y: Array = operation_p.bind(*operands, on=on, name=name)
    return y


def _on_host(*operands: Array, on: Operations, name: str) -> Any:
    try:
        return on.evaluate(name, *map(np.asarray, operands))
    except NotPositiveDefinite as error:
        return error.left


def _abstract(*operands: Any, on: Operations, name: str) -> Any:
    shape = on.result_shape(name, [a.shape for a in operands])
    return jax.core.ShapedArray(shape, operands[-1].dtype)


def _called_back(*operands: Array, **params: Any) -> Any:
    result = _abstract(*operands, **params)
    like = jax.ShapeDtypeStruct(result.shape, result.dtype)
    return jax.pure_callback(partial(_on_host, **params), like, *operands)


def _jvp(
    operands: tuple[Array, ...], tangents: tuple[Any, ...], *, on: Operations, name: str
) -> tuple[Array, Array]:
    y, dots = _bind(on, name, *operands), [None if type(x) is ad.Zero else x for x in tangents]
    return y, calculus.tangent(partial(_bind, on), name, operands, y, dots)


def _transposed(cotangent: Any, *operands: Any, on: Operations, name: str) -> list[Any]:
    """JAX's transpose does not conjugate, so it is the adjoint between two conjugations."""
    k, results = [ad.is_undefined_primal(a) for a in operands].index(True), [None] * len(operands)
    if type(cotangent) is ad.Zero:
        return results
    gradient = calculus.adjoint(partial(_bind, on), name, k, operands[-1 - k], jnp.conj(cotangent))
    return [*results[:k], jnp.conj(gradient), *results[k + 1 :]]


def _batched(
    operands: tuple[Array, ...], axes: tuple[int | None, ...], *, on: Operations, name: str
) -> tuple[Array, int]:
    pairs = list(zip(operands, axes, strict=True))
    size = next(a.shape[axis] for a, axis in pairs if axis is not None)
    whole = (
        jnp.broadcast_to(a, (size, *a.shape)) if axis is None else jnp.moveaxis(a, axis, 0)
        for a, axis in pairs
    )
    return _bind(on, name, *whole), 0


def _promoted(*operands: Any) -> list[Array]:
    dtype = jnp.result_type(*(jnp.asarray(a) for a in operands), float)
    if dtype not in TYPES:
        raise TypeError("this factor needs float32, float64, complex64 or complex128")
    return [jnp.asarray(a, dtype) for a in operands]


operation_p.def_impl(lambda *operands, **params: jnp.asarray(_on_host(*operands, **params)))
operation_p.def_abstract_eval(_abstract)
mlir.register_lowering(operation_p, mlir.lower_fun(_called_back, multiple_results=False))
ad.primitive_jvps[operation_p] = _jvp
ad.primitive_transposes[operation_p] = _transposed
batching.primitive_batchers[operation_p] = _batched

FRAMEWORK = Framework(
    jnp,
    _promoted,
    _bind,
    constant=lambda a: jax.lax.stop_gradient((a + adjoint(a)) / 2),
    take=jnp.take_along_axis,
    indices=lambda a: a.astype(int),
)
