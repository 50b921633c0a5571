"""The derivatives of `torch.cholesky_solve`, with PyTorch's values but in O(n²k) flops.

For X = (LLᴴ)⁻¹B, PyTorch forms the n×n matrix B̄Xᴴ + XB̄ᴴ, and multiplies L by it. Here the same
products are taken in the other order. Some versions of PyTorch use one triangle of L and of its
gradient, and others both, so this asks which.
"""

from functools import cache
from typing import Any, NamedTuple

import torch
from torch import Tensor

from . import _internals as internals

_SOLVE = torch.ops.aten.cholesky_solve.default


class Rule(NamedTuple):
    """Whether the other triangle of L, and of its sensitivities, counts as zero."""

    is_masked: bool

    def lower(self, a: Tensor, upper: bool) -> Tensor:
        """L, or a tangent of it, from what is stored."""
        return self.masked(a.mH if upper else a)

    def masked(self, a: Tensor) -> Tensor:
        if not self.is_masked:
            return a
        # PyTorch is several times as fast along rows.
        return a.tril() if a.stride(-1) == 1 else a.mT.triu().mT

    def gradient(self, l: Tensor, upper: bool, x: Tensor, b_bar: Tensor) -> Tensor:
        """L̄ = −B̄(XᴴL) − X(B̄ᴴL)."""
        left, right = torch.cat([b_bar, x], -1), torch.cat([x, b_bar], -1)
        # Its adjoint is formed, so that L̄ has contiguous columns, as L usually does.
        l_bar = self.masked(((self.lower(l, upper).mH @ -right) @ left.mH).mH)
        return l_bar.mH if upper else l_bar

    def moved(self, l: Tensor, upper: bool, x: Tensor, l_dot: Tensor) -> Tensor:
        """Σ̇X = L̇(LᴴX) + L(L̇ᴴX)."""
        l, l_dot = self.lower(l, upper), self.lower(l_dot, upper)
        return l_dot @ (l.mH @ x) + l @ (l_dot.mH @ x)


@cache
def rule() -> Rule | None:
    """The one that agrees with this PyTorch's own, which must not have been taken over yet."""
    with torch.inference_mode(False), torch.enable_grad():
        l = torch.tensor(
            [[2.0, 3.0], [1.0, 1.0]], dtype=torch.float64, device="cpu", requires_grad=True
        )
        b = l.detach()[:, :1].clone().requires_grad_()
        x = torch.cholesky_solve(b, l)
        l_bar, b_bar = torch.autograd.grad(x, (l, b), l.detach()[:, 1:])
        rules = (Rule(True), Rule(False))
        return next((r for r in rules if r.gradient(l, False, x, b_bar).allclose(l_bar)), None)


class _Derivative(internals.Function):  # type: ignore[misc]
    @staticmethod
    def forward(ctx: Any, rule: Rule, call: internals.Redispatch, b: Tensor, l: Tensor) -> Tensor:
        x: Tensor = call(b, l)
        ctx.rule, (ctx.upper,) = rule, call.constants
        ctx.save_for_backward(l, x)
        ctx.save_for_forward(l, x)
        ctx.set_materialize_grads(False)
        return x

    @staticmethod
    def backward(ctx: Any, x_bar: Tensor | None) -> tuple[Tensor | None, ...]:
        if x_bar is None:
            return None, None, None, None
        l, x = ctx.saved_tensors
        b_bar = _SOLVE(x_bar, l, ctx.upper)
        return None, None, b_bar, ctx.rule.gradient(l, ctx.upper, x, b_bar)

    @staticmethod
    def jvp(ctx: Any, _rule: None, _call: None, b_dot: Tensor | None, l_dot: Tensor | None) -> Any:
        # As for choldiff's own operators, an outer jvp must see the dependence on the operands.
        with internals.forward_mode(True):
            l, x = (internals.unpack_dual(a, 0)[0] for a in ctx.saved_tensors)
            if l_dot is not None:
                moved = ctx.rule.moved(l, ctx.upper, x, l_dot)
                b_dot = -moved if b_dot is None else b_dot - moved
            return _SOLVE(b_dot, l, ctx.upper)


def apply(rule: Rule | None, keys: Any, b: Tensor, l: Tensor, upper: bool) -> Any:
    call = internals.Redispatch.of(_SOLVE, (upper,), keys)
    if not internals.in_transform():
        return _Derivative.apply(rule, call, b, l)
    with internals.single_level():
        return _Derivative.apply(rule, call, b, l)
