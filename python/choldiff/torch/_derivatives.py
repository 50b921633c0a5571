"""The operators' derivatives, which are written in the same operators, and so go to any order."""

from collections.abc import Callable
from typing import Any, NamedTuple

import torch
from torch import Tensor

from . import _internals as internals
from ._operators import CHOLESKY_EX, FWD, REV, library


class _Call(NamedTuple):
    """An operator on its way down the dispatcher, with the modes that it was called in."""

    operator: Any
    keys: Any
    reverse_mode: bool
    forward_mode: bool

    def __call__(self, *arguments: Any) -> Any:
        keys = self.keys & internals.KEYS_BELOW_AUTOGRAD
        with internals.below_autograd():
            if not internals.in_transform():
                return self.operator.redispatch(keys, *arguments)
            # A Function runs with both modes off, but the outer transforms still need them.
            with torch.set_grad_enabled(self.reverse_mode):
                with internals.forward_mode(self.forward_mode):
                    return self.operator.redispatch(keys, *arguments)


def _save(ctx: Any, *tensors: Tensor) -> None:
    ctx.save_for_backward(*tensors)
    ctx.save_for_forward(*tensors)
    ctx.set_materialize_grads(False)


def _saved_primals(ctx: Any) -> list[Tensor]:
    """Without this level's tangents, which are what a jvp is about to give them."""
    return [internals.unpack_dual(a, 0)[0] for a in ctx.saved_tensors]


def _may_have_tangent(*tensors: Tensor) -> bool:
    return any(
        internals.is_batched(a) or internals.unpack_dual(a, 0)[1] is not None for a in tensors
    )


def _minus_twice(a: Tensor, b: Tensor) -> Tensor:
    # Autocast would multiply in half precision. Turning it off does not reach through `torch.func`.
    if a.dtype == torch.float32 and torch.is_autocast_enabled("cpu"):
        return -2 * (a.double() @ b.double()).float()
    return -2 * (a @ b)


class Factor(internals.Function):  # type: ignore[misc]
    @staticmethod
    def forward(ctx: Any, call: _Call, a: Tensor, upper: bool) -> tuple[Tensor, Tensor]:
        l, info = call(a, upper)
        ctx.upper = upper
        ctx.mark_non_differentiable(info)
        _save(ctx, l)
        return l, info

    @staticmethod
    def backward(ctx: Any, l_bar: Tensor | None, _: None) -> tuple[None, Tensor | None, None]:
        if l_bar is None:
            return None, None, None
        (l,) = ctx.saved_tensors
        operands = (l.mH, l_bar.mH) if ctx.upper else (l, l_bar)
        # An ordinary backward pass records nothing, and is spared a call through Python.
        if torch.is_grad_enabled() or internals.in_transform() or _may_have_tangent(l, l_bar):
            return None, REV(*operands), None
        with internals.below_autograd():
            return None, REV(*operands), None

    @staticmethod
    def jvp(ctx: Any, _call: None, a_dot: Tensor, _upper: None) -> tuple[Tensor, None]:
        # With forward mode left off, an outer jvp would see no dependence on the factor.
        with internals.forward_mode(True):
            (l,) = _saved_primals(ctx)
            return FWD(l.mH, a_dot).mH if ctx.upper else FWD(l, a_dot), None


class Sweep(internals.Function):  # type: ignore[misc]
    """Y = fwd(L, X) solves YLᴴ + LYᴴ = (X + Xᴴ)/2, and Y = rev(L, X) solves 2 tril(YL) = tril X."""

    @staticmethod
    def forward(ctx: Any, call: _Call, l: Tensor, x: Tensor) -> Tensor:
        y: Tensor = call(l, x)
        ctx.is_forward = call.operator is FWD
        _save(ctx, l, y)
        return y

    @staticmethod
    def backward(ctx: Any, y_bar: Tensor | None) -> tuple[None, Tensor | None, Tensor | None]:
        if y_bar is None:
            return None, None, None
        l, y = ctx.saved_tensors
        x_bar = (REV if ctx.is_forward else FWD)(l, y_bar)
        if not ctx.needs_input_grad[1]:
            return None, None, x_bar
        # L̄ = −2 tril(S F), for the Hermitian S and the triangle F among Y and X̄
        hermitian, triangle = (x_bar, y) if ctx.is_forward else (y, x_bar)
        return None, _minus_twice(hermitian, triangle).tril(), x_bar

    @staticmethod
    def jvp(ctx: Any, _call: None, l_dot: Tensor | None, x_dot: Tensor | None) -> Tensor:
        with internals.forward_mode(True):
            l, y = _saved_primals(ctx)
            if l_dot is not None:
                # What L̇ adds to the left of the equation goes over to the right.
                moved = _minus_twice(y, l_dot.tril().mH if ctx.is_forward else l_dot.tril())
                x_dot = moved if x_dot is None else x_dot + moved
            y_dot: Tensor = (FWD if ctx.is_forward else REV)(l, x_dot)
            return y_dot


def _is_differentiated(a: object) -> bool:
    if not isinstance(a, Tensor):
        return False
    # The tangent itself is asked for: while a graph is traced, no dual level seems to be open.
    return (a.requires_grad and torch.is_grad_enabled()) or internals.unpack_dual(a, 0)[
        1
    ] is not None


def _autograd_kernel(operator: Any, function: Any) -> Callable[..., Any]:
    def kernel(keys: Any, *arguments: Any) -> Any:
        call = _Call(operator, keys, torch.is_grad_enabled(), internals.is_forward_mode_on())
        if internals.in_transform():
            with internals.single_level():
                return function.apply(call, *arguments)
        if any(map(_is_differentiated, arguments)):
            return function.apply(call, *arguments)
        return call(*arguments)

    return kernel


def self_test() -> None:
    """Raises an error unless the machinery gives the first two derivatives of a square root."""
    with torch.inference_mode(False), torch.enable_grad():
        a = torch.full((1, 1), 4.0, dtype=torch.float64, device="cpu", requires_grad=True)
        (first,) = torch.autograd.grad(CHOLESKY_EX(a, False)[0].sum(), a, create_graph=True)
        (second,) = torch.autograd.grad(first.sum(), a)
    if (first.item(), second.item()) != (1 / 4, -1 / 32):
        raise RuntimeError("a derivative is wrong")


for _operator, _function in ((CHOLESKY_EX, Factor), (FWD, Sweep), (REV, Sweep)):
    library.impl(_operator, _autograd_kernel(_operator, _function), "Autograd", with_keyset=True)
