"""Solves with a triangle that a batch shares. PyTorch's gradient would have a matrix for each."""

from collections.abc import Callable
from typing import Any

import torch
from torch import Tensor

from .._autodiff.shared import shared_axes, side_by_side


def axes_of(a: Tensor, b: Tensor) -> list[int]:
    """The batch axes of `b` that share `a`, if a gradient for that is wanted."""
    is_wanted = a.requires_grad and torch.is_grad_enabled() and 2 <= a.dim() <= b.dim()
    return shared_axes(b.shape[:-2], a.shape[:-2]) if is_wanted else []


def solve(by_columns: Callable[[Tensor, Tensor], Any], a: Tensor, b: Tensor) -> Tensor:
    """`by_columns(a, b)`, with the vectors that share a triangle side by side."""
    axes = axes_of(a, b)
    x: Tensor = by_columns(a, side_by_side(torch, b, axes) if axes else b)
    if not axes:
        return x
    x = x.squeeze(axes).unflatten(-1, [*(b.shape[k] for k in axes), b.shape[-1]])
    # PyTorch's own results have contiguous columns.
    return x.moveaxis(list(range(-1 - len(axes), -1)), axes).mT.contiguous().mT
