"""The error for the matrices of a batch that fail. JAX goes on with the others."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.linalg import LinAlgError

from ._operands import Array

# What is wrong with the matrix at an index of the batch.
Why: TypeAlias = Callable[[tuple[int, ...]], str]


class NotPositiveDefinite(LinAlgError):
    """`failed` has the batch's shape. `left` is the result, with NaN for those that failed."""

    def __init__(self, failed: Array, left: Array, why: Why) -> None:
        index = tuple(np.argwhere(failed)[0].tolist())
        super().__init__(f"the matrix{f' {list(index)}' if index else ''} {why(index)}")
        self.left = left

    def __reduce__(self) -> tuple[Any, ...]:
        return LinAlgError, self.args


def raise_for(failed: Array, left: Array, why: Why) -> None:
    """If any matrix failed."""
    if failed.any():
        left[failed] = np.nan
        raise NotPositiveDefinite(failed, left, why)
