"""A matrix that a batch of vectors shares. Those vectors are as well the columns of one matrix, and
then no gradient needs a matrix for each of them.
"""

import math
from typing import Any

from .._core.storage import Shape


def shared_axes(batch: Shape, *others: Shape) -> list[int]:
    """The axes of `batch` along which every one of the other batches is broadcast."""

    def is_one(own: Shape, k: int) -> bool:
        return k < -len(own) or (type(own[k]) is int and own[k] == 1)

    axes = [k for k in range(-len(batch), 0) if all(is_one(own, k) for own in others)]
    return [k + len(batch) for k in axes if not is_one(batch, k)]


def side_by_side(module: Any, b: Any, axes: list[int]) -> Any:
    """The vectors along those axes as columns. Each of the axes is left with length 1."""
    moved = module.moveaxis(b, axes, list(range(-1 - len(axes), -1)))
    kept = moved.shape[: -1 - len(axes)]
    columns = module.reshape(moved, (*kept, math.prod(moved.shape[len(kept) :])))
    return columns[tuple(None if k in axes else slice(None) for k in range(b.ndim - 2))]
