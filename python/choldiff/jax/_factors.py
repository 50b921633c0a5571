"""JAX as a framework for the factors, which are pytrees."""

from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array

from .._autodiff import model
from .._autodiff.framework import Framework
from .._core.operations import Form
from ._primitives import TYPES, apply
from ._promotion import usual_promotion


@usual_promotion()
def _promoted(*operands: Any) -> list[Array]:
    arrays = [jnp.asarray(a) for a in operands]
    dtype = jnp.result_type(*arrays, float)
    if dtype not in TYPES:
        raise TypeError("this factor needs float32, float64, complex64 or complex128")
    return [jnp.asarray(a, dtype) for a in arrays]


def _pattern(analysis: Any, item_size: int) -> tuple[Array, Array, Array]:
    analysis._check_memory(item_size)
    tree, entries, columns = analysis._tree, analysis._entries, analysis._columns[0]
    return jnp.asarray(tree), jnp.asarray(entries), jnp.asarray(columns)


FRAMEWORK = Framework(
    jnp,
    apply,
    _promoted,
    real=lambda x, like: jnp.asarray(x, np.finfo(like.dtype).dtype),
    constant=jax.lax.stop_gradient,
    own=lambda a: a,
    take=jnp.take_along_axis,
    indices=lambda a: a.astype(int),
    pattern=_pattern,
    form=Form.SYMMETRIC,
)


class DenseFactor(model.DenseFactor[Array]):
    _framework, _NAMESPACE = FRAMEWORK, "jax"


class GivenFactor(model.GivenFactor[Array]):
    _framework, _NAMESPACE = FRAMEWORK, "jax"


class BandedFactor(model.BandedFactor[Array]):
    _framework, _NAMESPACE = FRAMEWORK, "jax"


class BlockFactor(model.BlockFactor[Array]):
    _framework, _NAMESPACE = FRAMEWORK, "jax"


class SparseFactor(model.SparseFactor[Array]):
    _framework, _NAMESPACE = FRAMEWORK, "jax"


_CLASSES = DenseFactor, GivenFactor, BandedFactor, BlockFactor, SparseFactor
unpickled = partial(model.unpickled, _CLASSES)

for _kind in _CLASSES:
    jax.tree_util.register_pytree_node(_kind, lambda f: (f._arrays, f._static), _kind)
