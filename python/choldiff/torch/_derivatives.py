"""Gives each operator the derivatives of the calculus, in both modes and under every transform."""

from collections.abc import Callable
from typing import Any

import torch
from torch import Tensor

from .._autodiff import calculus, transpose
from .._autodiff.framework import Operations
from .._core.operations import OPERANDS
from .._core.operations import Operation as Op
from .._core.storage import ATTRIBUTES, Storage, dense
from . import _internals as internals
from ._operators import OPERATORS, RAISING, apply, library


def has_tangent(a: Tensor) -> bool:
    # The tangent itself is asked for: while a graph is traced, no dual level seems to be open.
    return internals.unpack_dual(a, 0)[1] is not None


def _unsaved(ctx: Any, saved: Any) -> tuple[Operations, list[Any], Any]:
    """The operations, the operands and the result. What the derivatives do not read is None."""
    op, count = ctx.op, len(OPERANDS[ctx.op])
    reads, reads_result = calculus.READS.get(op) or (range(count), False)
    operands: list[Any] = [None] * count
    for k, a in zip(reads, saved, strict=False):
        operands[k] = a
    ops = Operations(apply, Storage(*ctx.call.constants), tuple(saved[len(reads) + reads_result :]))
    return ops, operands, saved[len(reads)] if reads_result else None


class _Derivative(internals.Function):  # type: ignore[misc]
    """Only an operation's first result has one. Any other is a status."""

    @staticmethod
    def forward(ctx: Any, op: Op, call: internals.Redispatch, *tensors: Tensor) -> Any:
        results, count = call(*tensors), len(OPERANDS[op])
        reads, reads_result = calculus.READS.get(op) or (range(count), False)
        ctx.op, ctx.call, ctx.has_status = op, call, type(results) is tuple
        ctx.shapes = [a.shape for a in tensors[:count]]
        if ctx.has_status:
            ctx.mark_non_differentiable(results[1])
        result = [results[0] if ctx.has_status else results] if reads_result else []
        saved = [*(tensors[k] for k in reads), *result, *tensors[count:]]
        ctx.save_for_backward(*saved)
        ctx.save_for_forward(*saved)
        ctx.set_materialize_grads(False)
        return results

    @staticmethod
    def backward(ctx: Any, bar: Tensor | None, *_: None) -> tuple[Tensor | None, ...]:
        needs = ctx.needs_input_grad
        if bar is None:
            return (None,) * len(needs)
        saved = ctx.saved_tensors
        ops, operands, result = _unsaved(ctx, saved)
        wanted = [shape if needs[k] else None for k, shape in enumerate(ctx.shapes, 2)]
        arguments = torch, ops, ctx.op, operands, result, bar, wanted
        is_plain = not (torch.is_grad_enabled() or internals.in_transform())
        if is_plain and not any(internals.is_batched(a) or has_tangent(a) for a in (bar, *saved)):
            # An ordinary backward pass records nothing, and is spared calls through Python.
            with internals.below_autograd():
                found = transpose.gradients(*arguments)
        else:
            found = transpose.gradients(*arguments)
        # Autograd sums over the batch axes that an operand lacks, but adds none of length 1.
        found = [
            g if g is None or g.dim() >= len(shape) else g.reshape(shape)
            for g, shape in zip(found, ctx.shapes, strict=True)
        ]
        return None, None, *found, *[None] * len(ops.pattern)

    @staticmethod
    def jvp(ctx: Any, _op: None, _call: None, *dots: Tensor | None) -> Any:
        # With forward mode left off, an outer jvp would see no dependence on the operands. They are
        # taken without this level's tangents, which are what is being worked out.
        with internals.forward_mode(True):
            primals = [internals.unpack_dual(a, 0)[0] for a in ctx.saved_tensors]
            ops, operands, result = _unsaved(ctx, primals)
            dot = calculus.tangent(ops, ctx.op, operands, result, dots[: len(operands)])
        if dot is None:
            dot = torch.zeros_like(result)
        return (dot, None) if ctx.has_status else dot


def _autograd_kernel(op: Op, operator: Any) -> Callable[..., Any]:
    count = len(OPERANDS[op])

    def kernel(keys: Any, *arguments: Any) -> Any:
        tensors, call = (
            arguments[:-ATTRIBUTES],
            internals.Redispatch.of(operator, arguments[-ATTRIBUTES:], keys),
        )
        if internals.in_transform():
            with internals.single_level():
                return _Derivative.apply(op, call, *tensors)
        for a in tensors[:count]:
            if (call.reverse_mode and a.requires_grad) or has_tangent(a):
                return _Derivative.apply(op, call, *tensors)
        return call(*tensors)

    return kernel


def self_test() -> None:
    """Raises an error unless the machinery gives the first two derivatives of a square root."""
    with torch.inference_mode(False), torch.enable_grad():
        a = torch.full((1, 1), 4.0, dtype=torch.float64, device="cpu", requires_grad=True)
        l, _ = OPERATORS[Op.FACTOR, False](a, *dense(False))
        (first,) = torch.autograd.grad(l.sum(), a, create_graph=True)
        (second,) = torch.autograd.grad(first.sum(), a)
    if (first.item(), second.item()) != (1 / 4, -1 / 32):
        raise RuntimeError("a derivative is wrong")


for (_op, _), _operator in (*OPERATORS.items(), *RAISING.items()):
    if _op in calculus.DIFFERENTIABLE:
        library.impl(_operator, _autograd_kernel(_op, _operator), "Autograd", with_keyset=True)
