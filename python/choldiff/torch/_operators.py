"""Three operators, below autograd: their kernels, their shapes and their batching.

`fwd` is the forward sweep of a tangent's Hermitian part, and `rev` the reverse sweep in the
symmetric form. They are adjoint, and give zeros for a factor that failed.
"""

from collections.abc import Callable
from typing import Any

import torch
from torch import Tensor

from .. import _choldiff
from . import _internals

LETTERS = {torch.float32: "s", torch.float64: "d", torch.complex64: "c", torch.complex128: "z"}

library: Any = torch.library.Library("choldiff", "DEF")
library.define("cholesky_ex(Tensor a, bool upper) -> (Tensor, Tensor)")
library.define("fwd(Tensor l, Tensor a_dot) -> Tensor")
library.define("rev(Tensor l, Tensor l_bar) -> Tensor")
CHOLESKY_EX = torch.ops.choldiff.cholesky_ex.default
FWD = torch.ops.choldiff.fwd.default
REV = torch.ops.choldiff.rev.default


def _column_major_like(a: Tensor) -> Tensor:
    """Laid out as PyTorch's factor is. Not a transposed view, which refuses in-place edits."""
    strides, step = [1, a.shape[-1]], a.shape[-1] * a.shape[-1]
    for size in reversed(a.shape[:-2]):
        strides.insert(0, step)
        step = step * size
    return a.new_empty_strided(a.shape, strides)


def _run(job: str, l: Tensor, x: Tensor, out: Tensor) -> list[tuple[int, int]]:
    # The extension module trusts what it is told of the memory.
    if l.shape != x.shape or l.dtype != x.dtype or l.device != x.device:
        raise ValueError(f"the factor is {l.dtype} {l.shape}, but its operand {x.dtype} {x.shape}")
    if x.dtype not in LETTERS or x.dim() < 2 or x.shape[-1] != x.shape[-2]:
        raise ValueError(f"choldiff has no kernel for {x.dtype} {x.shape}")
    tensors = (l.data_ptr(), l.stride()), (x.data_ptr(), x.stride()), (out.data_ptr(), out.stride())
    return _choldiff.on_tensors(job, LETTERS[x.dtype], x.shape, tensors, torch.get_num_threads())


def _new_factor(a: Tensor, upper: bool) -> tuple[Tensor, Tensor]:
    return _column_major_like(a), a.new_zeros(a.shape[:-2], dtype=torch.int32)


def factor(a: Tensor, upper: bool) -> tuple[Tensor, Tensor]:
    l, info = _new_factor(a, upper)
    # Uᵀ is the lower factor of Σᵀ.
    failures = _run("factor", a.mT, a.mT, l.mT) if upper else _run("factor", a, a, l)
    if failures:
        places, entries = torch.tensor(failures, device="cpu").unbind(1)
        info.view(-1)[places] = (entries + 1).int()
    return l, info


def _new_tangent(l: Tensor, a_dot: Tensor) -> Tensor:
    return _column_major_like(a_dot)


def _new_gradient(l: Tensor, l_bar: Tensor) -> Tensor:
    return l_bar.new_empty(l_bar.shape)


def _define_sweep(operator: Any, job: str, new: Callable[[Tensor, Tensor], Tensor]) -> None:
    def kernel(l: Tensor, x: Tensor) -> Tensor:
        out = new(l, x)
        _run(job, l, x, out)
        return out

    def batched(info: Any, axes: tuple[int | None, ...], *operands: Tensor) -> tuple[Tensor, int]:
        in_front = (
            a.expand(info.batch_size, *a.shape) if axis is None else a.movedim(axis, 0)
            for a, axis in zip(operands, axes, strict=True)
        )
        return operator(*in_front), 0

    library.impl(operator, kernel, "CPU")
    torch.library.register_fake(operator, new, lib=library)
    torch.library.register_vmap(operator, batched, lib=library)


def _batched_factor(_: Any, axes: tuple[int, None], a: Tensor, upper: bool) -> tuple[Any, Any]:
    return CHOLESKY_EX(a.movedim(axes[0], 0), upper), (0, 0)


def check(info: Tensor, name: str) -> None:
    """Raises PyTorch's own error for a matrix that failed."""
    _internals.check_errors(info, name, is_matrix=info.dim() == 0)


_define_sweep(FWD, "fwd_hermitian", _new_tangent)
_define_sweep(REV, "rev_symmetric", _new_gradient)
library.impl(CHOLESKY_EX, factor, "CPU")
torch.library.register_fake(CHOLESKY_EX, _new_factor, lib=library)
torch.library.register_vmap(CHOLESKY_EX, _batched_factor, lib=library)
