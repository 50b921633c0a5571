"""PyTorch as a framework for the factors, which are pytrees."""

from functools import partial
from typing import Any

import numpy as np
import torch
from torch import Tensor

from .._autodiff import model
from .._autodiff.framework import Framework
from .._core.operations import Form
from . import _internals
from ._operators import TYPES, apply, real_type


def _promoted(*operands: Any) -> list[Tensor]:
    """Python's own numbers take the precision of the tensors beside them."""
    # PyTorch warns of an array that cannot be written, so such a one is copied.
    given = [
        torch.as_tensor(np.require(a, requirements="W")) if isinstance(a, np.ndarray) else a
        for a in operands
    ]
    dtypes = [a.dtype for a in given if isinstance(a, Tensor)]
    dtype = dtypes[0] if dtypes else torch.get_default_dtype()
    for other in dtypes[1:]:
        dtype = dtype if other == dtype else torch.promote_types(dtype, other)
    if not (dtype.is_floating_point or dtype.is_complex):
        dtype = torch.get_default_dtype()
    if len(dtypes) < len(given):
        if any(torch.as_tensor(a).is_complex() for a in given):
            dtype = torch.promote_types(dtype, torch.complex64)
        given = [a if isinstance(a, Tensor) else torch.as_tensor(a, dtype=dtype) for a in given]
    if dtype not in TYPES or not all(a.is_cpu and a.layout == torch.strided for a in given):
        raise TypeError(
            "this factor needs dense tensors on the CPU, of float32, float64, "
            "complex64 or complex128"
        )
    return [a if a.dtype == dtype else a.to(dtype) for a in given]


def _real(x: Any, like: Tensor) -> Tensor:
    return torch.as_tensor(x, dtype=real_type(like.dtype), device=like.device)


def _take(a: Tensor, indices: Tensor, axis: int) -> Tensor:
    """`torch.take_along_dim` cannot be compiled for a length that depends on the data."""
    shape = list(a.shape)
    shape[axis] = indices.shape[axis]
    return a.gather(axis, indices.expand(shape))


def _prepare(analysis: Any, item_size: int) -> None:
    """Makes the arrays that `_pattern` reads. A compiled call runs it, and does not trace it."""
    analysis._check_memory(item_size)
    _ = analysis._tree, analysis._entries, analysis._columns


_internals.run_when_traced(_prepare)


def _pattern(analysis: Any, item_size: int) -> tuple[Tensor, Tensor, Tensor]:
    _prepare(analysis, item_size)
    tree, entries, columns = analysis._tree, analysis._entries, analysis._columns[0]
    return torch.from_numpy(tree), torch.from_numpy(entries), torch.from_numpy(columns)


FRAMEWORK = Framework(
    torch,
    apply,
    _promoted,
    _real,
    constant=lambda a: a.detach(),
    own=lambda a: a.clone(),
    take=_take,
    indices=lambda a: a.long(),
    pattern=_pattern,
    form=Form.TRIANGLE,
)


class DenseFactor(model.DenseFactor[Tensor]):
    _framework, _NAMESPACE = FRAMEWORK, "torch"


class GivenFactor(model.GivenFactor[Tensor]):
    _framework, _NAMESPACE = FRAMEWORK, "torch"


class BandedFactor(model.BandedFactor[Tensor]):
    _framework, _NAMESPACE = FRAMEWORK, "torch"


class BlockFactor(model.BlockFactor[Tensor]):
    _framework, _NAMESPACE = FRAMEWORK, "torch"


class SparseFactor(model.SparseFactor[Tensor]):
    _framework, _NAMESPACE = FRAMEWORK, "torch"


_CLASSES = DenseFactor, GivenFactor, BandedFactor, BlockFactor, SparseFactor
unpickled = partial(model.unpickled, _CLASSES)

for _kind in _CLASSES:
    _internals.register_pytree(
        _kind,
        lambda factor: (list(factor._arrays), factor._static),
        lambda arrays, static, kind=_kind: kind(tuple(static), list(arrays)),
        serialized_type_name=f"choldiff.torch.{_kind.__name__}",
    )
