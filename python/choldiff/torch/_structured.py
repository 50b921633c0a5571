"""The operations on a pattern, as one function for autograd."""

from functools import partial, reduce
from typing import Any

import torch
from torch import Tensor

from .._failure import NotPositiveDefinite
from .._structured import calculus
from .._structured.model import Framework
from .._structured.operations import Operations
from . import _internals as internals

_TYPES = (torch.float32, torch.float64, torch.complex64, torch.complex128)


class _Operation(torch.autograd.Function):
    @staticmethod
    def forward(on: Operations, name: str, *operands: Tensor) -> Tensor:
        try:
            y = on.evaluate(name, *(a.numpy(force=True) for a in operands))
        except NotPositiveDefinite as error:
            raise torch.linalg.LinAlgError(*error.args) from None  # type: ignore[attr-defined]
        return torch.from_numpy(y)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        on, ctx.operation, *operands = inputs
        ctx.bind = partial(_bind, on)
        ctx.save_for_backward(*operands, output)
        ctx.save_for_forward(*operands, output)
        ctx.set_materialize_grads(False)

    @staticmethod
    def backward(ctx: Any, y_bar: Tensor | None) -> tuple[Tensor | None, ...]:
        *operands, y = ctx.saved_tensors
        if y_bar is None:
            return (None,) * (2 + len(operands))
        wanted = ctx.needs_input_grad[2:]
        return None, None, *calculus.gradients(ctx.bind, ctx.operation, operands, y, y_bar, wanted)

    @staticmethod
    def jvp(ctx: Any, _on: None, _name: None, *dots: Tensor | None) -> Any:
        # With forward mode left off, an outer jvp would see no dependence on the operands.
        with internals.forward_mode(True):
            *operands, y = (internals.unpack_dual(a, 0)[0] for a in ctx.saved_tensors)
            return calculus.tangent(ctx.bind, ctx.operation, operands, y, dots)

    @staticmethod
    def vmap(
        info: Any, axes: tuple[int | None, ...], on: Operations, name: str, *operands: Tensor
    ) -> tuple[Tensor, int]:
        whole = (
            a.expand(info.batch_size, *a.shape) if axis is None else a.movedim(axis, 0)
            for a, axis in zip(operands, axes[2:], strict=True)
        )
        return _bind(on, name, *whole), 0


def _bind(on: Operations, name: str, *operands: Tensor) -> Tensor:
    y: Tensor = _Operation.apply(on, name, *operands)
    return y


def _promoted(*operands: Any) -> list[Tensor]:
    tensors = [torch.as_tensor(a) for a in operands]
    dtype = reduce(torch.promote_types, (a.dtype for a in tensors))
    if not (dtype.is_floating_point or dtype.is_complex):
        dtype = torch.get_default_dtype()
    if dtype not in _TYPES or not all(a.is_cpu and a.layout == torch.strided for a in tensors):
        raise TypeError(
            "this factor needs dense tensors on the CPU, of float32, float64, "
            "complex64 or complex128"
        )
    return [a.to(dtype) for a in tensors]


FRAMEWORK = Framework(
    torch,
    _promoted,
    torch.compiler.disable(_bind),
    constant=Tensor.detach,
    take=torch.take_along_dim,
    indices=Tensor.long,
)
