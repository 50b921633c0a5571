"""An operator for each operation, below autograd: its kernel, its shapes and its batching.

The operator `choldiff::rev` takes its tensors, and then the numbers of a `Storage`. Its
overload `sparse` has the two arrays of a sparse pattern among the tensors. A factorization has a
second operator, such as `choldiff::factor_or_raise`, which raises an error for a matrix that fails.
"""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
import torch
from torch import Tensor

from .. import _choldiff
from .._autodiff.calculus import CONSTANT, DIFFERENTIABLE
from .._core.failure import NotPositiveDefinite, error_for
from .._core.operations import OPERANDS, RESULTS, SCHEMES, Flag, Kind, Scheme
from .._core.operations import Operation as Op
from .._core.storage import ATTRIBUTES, INTEGER, REAL, Storage, broadcast
from . import _internals

TYPES = {torch.float32, torch.float64, torch.complex64, torch.complex128}
_REAL = {torch.complex64: torch.float32, torch.complex128: torch.float64}

library: Any = _internals.lasting(torch.library.Library("choldiff", "DEF"))
# By the operation, and by whether the matrix is sparse.
OPERATORS: dict[tuple[Op, bool], Any] = {}
RAISING: dict[tuple[Op, bool], Any] = {}


class Failed(NotPositiveDefinite, torch.linalg.LinAlgError):  # type: ignore[name-defined,misc]
    """It is caught as choldiff's error, and as PyTorch's."""


def real_type(dtype: torch.dtype) -> torch.dtype:
    return _REAL.get(dtype, dtype)


def _new_result(like: Tensor, kind: Kind, by_columns: bool, shape: Sequence[Any]) -> Tensor:
    """Laid out as the native kernels do. Not a transposed view, which refuses in-place edits."""
    axes, strides, step = list(range(len(shape))), [0] * len(shape), 1
    if by_columns:
        axes[-2:] = axes[-1], axes[-2]
    for axis in reversed(axes):
        strides[axis], step = step, step * torch.sym_max(shape[axis], 1)
    dtype = (
        torch.int32 if kind in INTEGER else real_type(like.dtype) if kind in REAL else like.dtype
    )
    return like.new_empty_strided(shape, strides, dtype=dtype)


def _new_results(op: Op, *arguments: Any, width: Any = None) -> Any:
    tensors, storage = arguments[:-ATTRIBUTES], Storage(*arguments[-ATTRIBUTES:])
    shapes = [a.shape for a in tensors]
    batch, own = broadcast(storage.batches(op, shapes)), storage.own_shapes(op, shapes)
    is_square = not (storage.is_sparse or storage.is_blocks)
    if width is not None:
        own[0] = (own[0][0], width)
    results = tuple(
        _new_result(tensors[0], kind, kind == Kind.TRIANGLE and is_square, (*batch, *shape))
        for kind, shape in zip(RESULTS[op], own, strict=True)
    )
    return results if len(results) > 1 else results[0]


def _as_numpy(a: Tensor) -> Any:
    """`a.numpy()` would stop its owner from ever resizing it."""
    return np.from_dlpack(a.detach().resolve_conj().resolve_neg())


def _through_numpy(op: Op, *arguments: Any) -> Any:
    """The kernel for a LibTorch that has no stable C interface."""
    arrays = [np.require(_as_numpy(a), requirements="A") for a in arguments[:-ATTRIBUTES]]
    storage, threads = Storage(*arguments[-ATTRIBUTES:]), torch.get_num_threads()
    found, has_failed = _choldiff.run((op, *storage), arrays, is_masked=True, threads=threads)
    results, upper = _new_results(op, *arguments), storage.scheme == Scheme.DENSE_UPPER
    if has_failed and storage.has(Flag.STANDS_IN):
        return tuple(torch.linalg.cholesky_ex(arguments[0].detach(), upper=upper, out=results))
    for to, result in zip(results if len(found) > 1 else [results], found, strict=True):
        to.copy_(torch.from_numpy(result))
    return results


def _or_raise(op: Op, operator: Any, *arguments: Any) -> Any:
    first, *others, status = operator(*arguments)
    if status.any() if status.dim() else status.item():
        arrays = [_as_numpy(a) for a in arguments[:-ATTRIBUTES]]
        raise error_for(op, Storage(*arguments[-ATTRIBUTES:]), arrays, _as_numpy(status), Failed)
    if op == Op.PIVOTED:
        # A pivoted factor loses the columns that are zero in every matrix.
        ranks = (first.diagonal(0, -2, -1) != 0).sum(-1)
        first = first[..., : int(ranks.max()) if ranks.numel() else 0].clone(
            memory_format=torch.contiguous_format
        )
    return first, *others, status


def _new_pivoted(*arguments: Any) -> Any:
    width = torch.library.get_ctx().new_dynamic_size()
    _internals.assume(width <= arguments[0].shape[-1])
    return _new_results(Op.PIVOTED, *arguments, width=width)


def _batched(op: Op, operator: Any, _: Any, axes: Sequence[int | None], *arguments: Any) -> Any:
    """An operand that is not mapped is broadcast by the kernel, and so is never copied."""
    tensors, storage = arguments[:-ATTRIBUTES], Storage(*arguments[-ATTRIBUTES:])
    operands = list(zip(tensors, axes, storage.operands(op), strict=False))
    batch_axes = [
        a.dim() - storage.own_axes(kind) - (axis is not None) for a, axis, kind in operands
    ]

    def in_front(a: Tensor, axis: int | None, missing: int) -> Tensor:
        if axis is None:
            return a
        a = a.movedim(axis, 0)[(slice(None), *[None] * missing)]
        return a.contiguous() if storage.is_sparse and axis else a

    missing = (max(batch_axes) - own for own in batch_axes)
    results = operator(*map(in_front, tensors, axes, missing), *storage)
    return results, 0 if len(RESULTS[op]) == 1 else (0,) * len(RESULTS[op])


def _define(op: Op, is_sparse: bool, name: str, fake: Callable[..., Any]) -> Any:
    overload = "sparse" if is_sparse else "default"
    kinds = [kind.name.lower() for kind in OPERANDS[op]]
    names = [f"{kind}{k}" for k, kind in enumerate(kinds)] + ["tree", "places"] * is_sparse
    parameters = [f"Tensor {name}" for name in names] + [f"int {name}" for name in Storage._fields]
    results = ", ".join(["Tensor"] * len(RESULTS[op]))
    library.define(f"{name}{'.sparse' * is_sparse}({', '.join(parameters)}) -> ({results})")
    operator = getattr(getattr(torch.ops.choldiff, name), overload)
    torch.library.register_fake(operator, fake, lib=library)
    torch.library.register_vmap(operator, partial(_batched, op, operator), lib=library)
    return operator


def _define_all() -> bool:
    """Returns whether the kernels are native."""
    for op in sorted(DIFFERENTIABLE | CONSTANT):
        for is_sparse in sorted({scheme == Scheme.SPARSE for scheme in SCHEMES[op]}):
            key, name, fake = (op, is_sparse), op.name.lower(), partial(_new_results, op)
            OPERATORS[key] = _define(op, is_sparse, name, fake)
            if Kind.STATUS in RESULTS[op]:
                fake = partial(_new_pivoted) if op == Op.PIVOTED else fake
                RAISING[key] = _define(op, is_sparse, f"{name}_or_raise", fake)
                library.impl(RAISING[key], partial(_or_raise, op, OPERATORS[key]), "CPU")
    names = [(op, op.name.lower() + ".sparse" * is_sparse) for op, is_sparse in OPERATORS]
    # Elsewhere, a search of PyTorch's extension module goes on to the libraries that it has loaded.
    libtorch = "torch_cpu.dll" if sys.platform == "win32" else torch._C.__file__
    if _choldiff.register_with_torch(libtorch, names):
        return True
    for (op, _), operator in OPERATORS.items():
        library.impl(operator, partial(_through_numpy, op), "CPU")
    return False


IS_NATIVE = _define_all()


def apply(op: Op, storage: Storage, *tensors: Tensor) -> Any:
    """The results of an operation. A factorization raises an error if a matrix fails."""
    key = op, bool(storage.is_sparse)  # The compiler of PyTorch 2.9 cannot hash a property.
    if key in RAISING:
        return RAISING[key](*tensors, *storage)
    return (OPERATORS[key](*tensors, *storage),)


def check(info: Tensor, name: str) -> None:
    """Raises PyTorch's own error for a matrix that failed."""
    _internals.check_errors(info, name, is_matrix=info.dim() == 0)
